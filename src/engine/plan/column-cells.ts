// Gives a compiled expression its cells. Most columns draw their values. A linked column, such as a reference, draws
// row numbers instead, so that constraints can count its parents and a dot can follow it.

import { withSpan } from '../../core/errors/diagnostic';
import type { SourceSpan } from '../../core/model/source-span';
import { type Type, typeName } from '../../core/model/type';
import { castKeepsDistinct, createCaster } from '../../core/values/cast';
import { refuseArguments } from '../../generators/generator';
import type { Compiled } from '../../language/expressions/compiled';
import { type Cells, LinkedCells } from '../cells/cells';
import { DrawnCells } from '../cells/drawn-cells';
import type { ColumnScope } from './column-scope';
import type { LinkedValue } from './links';
import type { ParentRow, PlannedColumn } from './planned';
import { shapeSampler } from './shape-sampler';
import type { ColumnKeys } from './with-keys';

interface ColumnCells
  extends Pick<
    PlannedColumn,
    'type' | 'cells' | 'beneathNulls' | 'isLinked' | 'linkTarget' | 'parent' | 'references'
  > {
  readonly drawn: DrawnCells;
}

export function planDrawnCells(
  compiled: Compiled,
  keys: ColumnKeys,
  scope: ColumnScope,
  span: SourceSpan,
): ColumnCells {
  const { subject } = scope;
  // A part that another column gave, such as a unique first name, cannot be found from the stream alone.
  const directSampler = subject?.givenParts.size ? undefined : compiled.sampler;
  if (keys.also?.length) scope.note('random');

  const { sampler, type } = shapeSampler(directSampler ?? { draw: compiled.draw }, compiled, keys);
  const drawn = new DrawnCells(sampler, scope.key, scope.table.rows, span);
  if (directSampler) {
    drawn.subject = subject?.column.cells;
    drawn.lender = subject?.lender?.cells;
  }
  const beneathNulls = keys.null ? cellsBeneathNulls(drawn) : undefined;
  return { type, cells: drawn, beneathNulls, drawn, references: undefined };
}

export function planLinkedCells(
  linked: LinkedValue,
  keys: ColumnKeys,
  scope: ColumnScope,
  span: SourceSpan,
): ColumnCells {
  const { via } = linked;
  const { target } = via;
  const type = keys.type ?? linked.type;
  const parentRows = new DrawnCells(via.rows, scope.key, scope.table.rows, span);
  const cellsThrough = (rows: Cells): Cells =>
    castCells(new LinkedCells(rows, via.cells), linked.type, type, span);
  // A reference deals its parents to the rows that are not null, so nothing lies beneath the others.
  const hidesValues = Boolean(keys.null) && !via.isReference;
  if (keys.type && via.isReference) checkStillMatches(linked.type, keys.type);

  const hasOrphans = via.cells !== target.cells;
  const foreignKey = { table: target.table.name, column: target.name, enforced: !hasOrphans };
  const mayBeNull = Boolean(keys.null) || scope.facts.has('nullable');
  return {
    type,
    cells: cellsThrough(parentRows),
    beneathNulls: hidesValues ? cellsThrough(cellsBeneathNulls(parentRows)) : undefined,
    drawn: parentRows,
    isLinked: true,
    linkTarget: target,
    parent:
      via.parent && parentThrough(parentRows, via.parent, mayBeNull, target.table === scope.table),
    references: via.isReference ? foreignKey : undefined,
  };
}

const cellsBeneathNulls = (drawn: DrawnCells): Cells => ({ at: (row) => drawn.beneathNullAt(row) });

function castCells(cells: Cells, from: Type, to: Type, span: SourceSpan): Cells {
  if (typeName(from) === typeName(to)) return cells;
  const cast = createCaster(to);
  return { at: (row) => withSpan(span, () => cast(cells.at(row))) };
}

function checkStillMatches(parentType: Type, type: Type): void {
  if (castKeepsDistinct(parentType, type)) return;
  refuseArguments(
    `As ${typeName(type)}, this reference could no longer match its parent, which is ${typeName(parentType)}.`,
    "Put the type on the parent's column.",
  );
}

/** The row that a dot after a linked column reads. It goes to the target's row, and on from there. */
function parentThrough(
  targetRows: Cells,
  onward: ParentRow,
  mayBeNull: boolean,
  isInOwnTable: boolean,
): ParentRow {
  return {
    table: onward.table,
    isEarlier: onward.isEarlier && isInOwnTable,
    isOptional: onward.isOptional || mayBeNull,
    rowFor(row: number) {
      const targetRow = targetRows.at(row);
      return targetRow === null ? null : onward.rowFor(targetRow as number);
    },
  };
}
