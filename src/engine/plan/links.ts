// A linked value is a cell of some column in some row: `price` in the own row, `ref(customers.id)` in a row that is
// drawn, or `customer_id.name` in the row that another column drew.

import type { SourceSpan } from '../../core/model/source-span';
import type { Value } from '../../core/values/value';
import type { Sampler } from '../../generators/sampler';
import type { Compiled, Draw, Link } from '../../language/expressions/compiled';
import type { Cells } from '../cells/cells';
import { referenceChainOf } from './column-chains';
import type { ColumnRead, ParentRow, PlannedColumn, ReadKind } from './planned';

/** Where a scope records what its expression reads. */
export interface ReadRecorder {
  readonly reads: ColumnRead[];
  note(fact: 'nullable'): void;
}

/** The way from a row to the cell that it shows. */
interface Route {
  /** Gives the target's row number, or null. */
  readonly rows: Sampler;
  readonly target: PlannedColumn;
  /** The target's cells, and any orphans at negative row numbers. */
  readonly cells: Cells;
  /** The row whose columns a dot reads, given the target's row. */
  readonly parent: ParentRow | undefined;
  readonly isReference: boolean;
}

export interface LinkedValue extends Compiled {
  readonly via: Route;
}

export const isLinked = (compiled: Compiled): compiled is LinkedValue => 'via' in compiled;

/** The `rows` with which a column is read in the reader's own row. */
export const OWN_ROW: Sampler = { draw: (_, row) => row };

/** Reads a column by its name, or after a dot. A further dot follows the column's own reference. */
export function linkToColumn(
  target: PlannedColumn,
  rows: Sampler,
  kind: ReadKind,
  reader: ReadRecorder,
): LinkedValue {
  const { parent } = target;
  // A value may be carried down a reference to its own table, from row to row. One from a pattern is never carried.
  const memory = kind === 'earlier' && !target.cells.pattern ? referenceChainOf(target) : undefined;
  const cells = memory ?? target.cells;
  if (target.nullable) reader.note('nullable');
  recordRead({ column: target, kind, memory }, reader);

  const kindAfterDot = parent?.isEarlier && kind !== 'any' ? 'earlier' : 'any';
  return follow({ rows, target, cells, parent, isReference: false }, kindAfterDot, reader);
}

/** Reads a column through a reference. A dot reads the row that was drawn. */
export function linkByReference(
  route: Omit<Route, 'isReference'>,
  kind: ReadKind,
  reader: ReadRecorder,
): LinkedValue {
  recordRead({ column: route.target, kind }, reader);
  return follow({ ...route, isReference: true }, kind, reader);
}

function recordRead(read: ColumnRead, reader: ReadRecorder): void {
  reader.reads.push(read);
  read.column.drawn?.enableCache(read.kind !== 'same');
}

function follow(route: Route, kindAfterDot: ReadKind, reader: ReadRecorder): LinkedValue {
  const { rows, target, cells, parent } = route;
  const drawRow: Draw = (random, row) => rows.draw(random, row);
  return {
    type: target.type,
    draw: thenLookUp(drawRow, (row) => cells.at(row)),
    link: parent && linkToParent(parent, thenLookUp(drawRow, parent.rowFor), kindAfterDot, reader),
    via: route,
  };
}

/** Draws a row number and looks something up by it. A null stays null. */
function thenLookUp(drawRow: Draw, lookUp: (row: number) => Value): Draw {
  return (random, row) => {
    const drawnRow = drawRow(random, row);
    return drawnRow === null ? null : lookUp(drawnRow as number);
  };
}

/** What a dot can read: the columns of the parent's row. */
function linkToParent(
  { table, isOptional }: ParentRow,
  drawRow: Draw,
  kind: ReadKind,
  reader: ReadRecorder,
): Link {
  return {
    table: table.name,
    columnNames: table.columnNames,
    column(name: string, span: SourceSpan) {
      if (isOptional) reader.note('nullable');
      return linkToColumn(table.column(name, span, kind), { draw: drawRow }, kind, reader);
    },
  };
}
