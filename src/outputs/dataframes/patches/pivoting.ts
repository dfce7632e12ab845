// danfo cannot spread a column's values across columns. This lays out the result of a `groupby`.
import { wrongCall } from '../../../core/errors/diagnostic';
import { getOrCreate } from '../../../core/runtime/once';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { checkColumns, checkDistinctNames } from './check-columns';
import { namedColumnsOf } from './column-results';
import { createFrame } from './create';
import { distinctKey } from './distinct';
import { checkChoice, knownOptions } from './options';
import { sortOrderFor } from './value-order';

interface PivotOptions {
  readonly index?: unknown;
  readonly columns?: unknown;
  readonly values?: unknown;
  readonly aggFunc?: string;
}

interface Groupable extends Frame {
  groupby(names: string[], options: object): { agg(operations: object): Frame };
}

const OPERATIONS = 'mean sum count size nunique median min max std var prod first last'.split(' ');

/** The distinct values in order, and a way to find the position of each. */
function headingsOf(values: readonly unknown[]) {
  const distinct = new Map<unknown, unknown>();
  for (const value of values) getOrCreate(distinct, distinctKey(value), () => value);
  const sorted = [...distinct.values()].sort(sortOrderFor(values));
  const positions = new Map(sorted.map((value, i) => [distinctKey(value), i]));
  return { sorted, positionOf: (value: unknown) => positions.get(distinctKey(value)) as number };
}

/** Spreads a frame of three columns: the rows' keys, the columns' keys and the cells. */
function spread(summary: Frame, source: Frame): Frame {
  const [down, across, cells] = namedColumnsOf(summary);
  const rows = headingsOf(down.values);
  const headings = headingsOf(across.values);
  const grid = headings.sorted.map(() => new Array(rows.sorted.length).fill(null));
  for (const [i, cell] of cells.values.entries()) {
    grid[headings.positionOf(across.values[i])][rows.positionOf(down.values[i])] = cell;
  }

  const dateOnly = areDatesAtMidnight(headings.sorted);
  const names = [down.name, ...headings.sorted.map((value) => cellText(value, dateOnly))];
  checkDistinctNames(names, 'Rename that column, or replace that value, before pivotTable.');
  const dtypes = [down.dtype, ...grid.map(() => cells.dtype)];
  return createFrame({ names, columns: [rows.sorted, ...grid], dtypes }, source);
}

function pivotTable(this: Groupable, options?: PivotOptions): Frame {
  const optionNames = ['index', 'columns', 'values', 'aggFunc'];
  const {
    index,
    columns,
    values,
    aggFunc = 'mean',
  } = knownOptions('pivotTable', options, optionNames);
  const names = [index, columns, values];
  if (names.some((name) => typeof name !== 'string') || index === columns) {
    throw wrongCall(
      'pivotTable needs one column name each for index, columns and values, and the first two must differ.',
      "Call it as pivotTable({ index: 'month', columns: 'plan', values: 'total', aggFunc: 'sum' }).",
    );
  }
  checkChoice('The option aggFunc of pivotTable', aggFunc, OPERATIONS);

  const [down, across, cells] = checkColumns(this, names);
  return spread(this.groupby([down, across], { dropna: true }).agg({ [cells]: aggFunc }), this);
}

export function patchPivoting({ BaseFrame }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, { pivotTable });
}
