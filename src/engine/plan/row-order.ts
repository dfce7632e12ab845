// The order in which `position`, `previous` and `transition` go through a table: by its groups, or by `by=`.

import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { type Expression, literalValueOf } from '../../core/model/expression';
import type { Key } from '../../core/random/random';
import { printName } from '../../language/syntax/print-expression';
import type { Cells } from '../cells/cells';
import { DrawnCells } from '../cells/drawn-cells';
import { checkPassSize } from '../cells/passes';
import { ValueGroups } from '../cells/value-groups';
import { byValueChainOf, chainForReader, neighbourChainOf } from './column-chains';
import { isSameRowRead } from './column-inputs';
import type { PlannedColumn } from './planned';
import type { ReferenceScope } from './reference-options';
import { hasRow, isLeftOut, rowGroupsOf } from './row-groups';

/** What `by=` keeps for a row: its number, its group and its cell. */
const BYTES_PER_GROUPED_ROW = 32;

/** What the calls that read a row's place need of their column's scope. */
export interface OrderScope extends ReferenceScope {
  readonly facts: ReadonlySet<string>;
  /** A scope for a part of the expression that is computed apart from it, with streams of its own. */
  createInner(): OrderScope;
  readonly key: Key;
}

export interface RowOrder {
  /** How many rows of the group come before this one. */
  countBefore(row: number): number;
  /** The row before this one in its group, or null for the first. */
  rowBefore(row: number): number | null;
  /** Records that the scope reads a column in the row before, and gives the cells to read. */
  readEarlier(column: PlannedColumn): Cells;
}

export function planRowOrder(by: Expression | undefined, scope: OrderScope): RowOrder {
  scope.note('positional');
  return by ? orderByValue(by, scope) : orderInGroups(scope);
}

function orderInGroups({ name, table, reads }: OrderScope): RowOrder {
  const { firstRowOf, addedPlaceOf } = rowGroupsOf(table);
  return {
    countBefore: (row) => addedPlaceOf(row)?.countBefore ?? row - firstRowOf(row),
    rowBefore(row) {
      const added = addedPlaceOf(row);
      if (added) return added.rowBefore;
      const firstRow = firstRowOf(row);
      let earlierRow = row - 1;
      while (earlierRow >= firstRow && isLeftOut(table, earlierRow)) earlierRow--;
      return earlierRow < firstRow ? null : earlierRow;
    },
    readEarlier(column) {
      const memory = chainForReader(column, name, neighbourChainOf);
      reads.push({ column, kind: 'previous', memory });
      return memory;
    },
  };
}

function orderByValue(by: Expression, scope: OrderScope): RowOrder {
  const { table, reads } = scope;
  const inner = scope.createInner();
  const isInGroup = (row: number): boolean => hasRow(table, row) && !isLeftOut(table, row);
  const groups = new ValueGroups(compileBy(by, inner), isInGroup);
  scope.passes.push(...inner.passes);
  reads.push(...inner.reads);
  for (const { column } of inner.reads.filter(isSameRowRead)) {
    reads.push({ column, kind: 'previous', memory: groups });
  }

  return {
    countBefore: (row) =>
      table.placer?.byValue(groups, row)?.countBefore ?? groups.countBefore(row),
    rowBefore(row) {
      const added = table.placer?.byValue(groups, row);
      return added ? added.rowBefore : groups.rowBefore(row);
    },
    readEarlier(column) {
      const memory = chainForReader(column, scope.name, byValueChainOf);
      reads.push({ column, kind: 'previous', memory });
      return memory;
    },
  };
}

/** The value of `by=` in each row. */
export function compileBy(by: Expression, scope: OrderScope): Cells {
  const { table, columnNames } = scope;
  const { draw, constant } = scope.compile(by);
  if (constant) {
    const remedy = adviseColumn(by, columnNames);
    throw new Diagnostic('bad-argument', 'by= needs a column to group the rows.', remedy, by.span);
  }
  const remedy = 'Make it a table of rows per parent, whose groups need no by=.';
  checkPassSize('Grouping with by=', table.rows, BYTES_PER_GROUPED_ROW, remedy);
  return new DrawnCells({ draw }, scope.key, table.rows, by.span);
}

/** The remedy for a `by=` that is the same in every row. A misspelt name has been read as text. */
function adviseColumn(by: Expression, columnNames: readonly string[]): string {
  const otherwise = 'Name a column, or leave out by=.';
  const text = literalValueOf(by);
  if (typeof text !== 'string') return otherwise;
  if (columnNames.includes(text)) return `Write ${printName(text)} without quotes.`;
  return suggest(text, columnNames, otherwise);
}
