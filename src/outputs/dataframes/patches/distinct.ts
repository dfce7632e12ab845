// danfo's `unique`, `nUnique` and `valueCounts` take every Date for a different one, and label the
// count of '12 High Street' with the number 12. Its `dropDuplicates` takes quadratic time, and with
// `keep: 'last'` reverses the Series that it is called on. A frame has none.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { getOrCreate } from '../../../core/runtime/once';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing, withoutMissing } from '../missing-values';
import { namedColumnsOf, seriesOf, withColumns, withRows } from './column-results';
import { columnsOf } from './create';
import { columnsNamed } from './find-positions';
import { knownOptions, readOptions } from './options';
import { type InplaceOption, pick } from './parts';

interface ValueCount {
  readonly value: unknown;
  count: number;
}

interface DuplicateOptions extends InplaceOption {
  readonly columns?: unknown;
  readonly keep?: unknown;
}

/** A key that is the same for equal values, dates and lists too. The \0 keeps it apart from text. */
export function equalityKey(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return `\0${types.isDate(value) ? value.getTime() : JSON.stringify(value)}`;
}

/** Null, undefined and NaN are one value. */
export const distinctKey = (value: unknown): unknown =>
  isMissing(value) ? null : equalityKey(value);

/** Counts each distinct value, in the order of their first appearance. */
function countValues(values: readonly unknown[]): ValueCount[] {
  const counts = new Map<unknown, ValueCount>();
  for (const value of values) {
    const entry = getOrCreate(counts, distinctKey(value), () => ({ value, count: 0 }));
    entry.count++;
  }
  return [...counts.values()];
}

export const countDistinct = (values: readonly unknown[]): number =>
  new Set(values.map(distinctKey)).size;

/** The values that no other outnumbers. */
export function mostFrequent(values: readonly unknown[]): unknown[] {
  const entries = countValues(values);
  const highest = entries.reduce((most, { count }) => Math.max(most, count), 0);
  return entries.filter(({ count }) => count === highest).map(({ value }) => value);
}

function unique(this: Frame): Frame | undefined {
  const values = countValues(this.$data).map(({ value }) => value);
  return withColumns(this, [{ ...namedColumnsOf(this)[0], values }], { index: [...values.keys()] });
}

function valueCounts(this: Frame, options?: unknown): Frame {
  const { sort, dropNa, normalize } = readOptions('valueCounts', options, [
    'sort',
    'dropNa',
    'normalize',
  ]);
  const values = dropNa ? withoutMissing(this.$data) : this.$data;

  // An index holds only numbers and strings, and no label twice. So the labels are counted.
  const dateOnly = areDatesAtMidnight(values);
  const labels = values.map((value) => {
    if (isMissing(value)) return 'null';
    return typeof value === 'number' ? value : cellText(value, dateOnly);
  });
  const entries = countValues(labels);
  if (sort) entries.sort((a, b) => b.count - a.count);

  const counts = entries.map(({ count }) => (normalize ? count / values.length : count));
  const index = entries.map(({ value }) => value as string | number);
  return seriesOf(counts, index);
}

/** A key for each row, which is the same for rows that are equal in these columns. */
function rowKeys(frame: Frame, names: unknown): unknown[] {
  if (frame.$isSeries) return frame.$data.map(distinctKey);

  const columns = pick(columnsOf(frame), columnsNamed(frame, names ?? frame.$columns));
  const codes = columns.map((values) => {
    const known = new Map<unknown, number>();
    return values.map((value) => getOrCreate(known, distinctKey(value), () => known.size));
  });
  return frame.$index.map((_, row) => codes.map((column) => column[row]).join());
}

function dropDuplicates(this: Frame, options?: DuplicateOptions): Frame | undefined {
  const names = this.$isSeries ? ['keep', 'inplace'] : ['columns', 'keep', 'inplace'];
  const { columns, keep = 'first', inplace } = knownOptions('dropDuplicates', options, names);
  if (keep !== 'first' && keep !== 'last') {
    throw wrongCall(`dropDuplicates cannot keep ${keep}.`, "Use 'first' or 'last'.");
  }

  const keptRows = new Map<unknown, number>();
  for (const [row, key] of rowKeys(this, columns).entries()) {
    if (keep === 'last' || !keptRows.has(key)) keptRows.set(key, row);
  }
  const rows = [...keptRows.values()].sort((a, b) => a - b);
  return withRows(this, rows, { inplace });
}

export function patchDistinctValues({ BaseFrame, BaseSeries }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, { dropDuplicates });
  Object.assign(BaseSeries.prototype, { unique, valueCounts, dropDuplicates });
}
