// A Series is a frame of one column. So a calculation that is written over columns mends both.
import type { Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf, createSeries, deliver, type Label } from './create';
import { inferDtype } from './dtypes';

export interface Column {
  readonly name: string;
  readonly dtype: string;
  readonly values: unknown[];
}

interface ResultOptions {
  readonly inplace?: boolean;
  /** The source's own, if it is left out. */
  readonly index?: readonly Label[];
}

/** A frame's columns. Their values are the frame's own arrays, to be read only. */
export const namedColumnsOf = (frame: Frame): Column[] =>
  columnsOf(frame).map((values, i) => ({
    name: frame.$columns[i] ?? '0',
    dtype: frame.$dtypes[i] ?? inferDtype(values),
    values,
  }));

/** Returns a frame or a Series like `source` that has these columns, or with `inplace` gives them to it. */
export function withColumns(
  source: Frame,
  columns: readonly Column[],
  { inplace, index = source.$index }: ResultOptions = {},
): Frame | undefined {
  const ownArrays = inplace ? [] : columnsOf(source);
  const parts = {
    names: columns.map(({ name }) => name),
    dtypes: columns.map(({ dtype }) => dtype),
    columns: columns.map(({ values }) => (ownArrays.includes(values) ? values.slice() : values)),
    index,
  };
  return deliver(source, parts, { inplace });
}

/** The same for the rows of `source` that are at these positions. */
export function withRows(source: Frame, rows: readonly number[], options?: ResultOptions) {
  const columns = namedColumnsOf(source).map((column) => ({
    ...column,
    values: rows.map((row) => column.values[row]),
  }));
  const index = rows.map((row) => source.$index[row]);
  return withColumns(source, columns, { inplace: options?.inplace, index });
}

/** The dtype that fits the values. Missing ones say nothing about it. */
export const dtypeOfAll = (values: readonly unknown[], ifAllMissing: string): string =>
  values.every(isMissing) ? ifAllMissing : inferDtype(values);

/** The dtype of a column whose values were changed. Floats stay floats, even if all are now whole. */
export function dtypeAfterEdit(source: Column, values: readonly unknown[]): string {
  const dtype = dtypeOfAll(values, source.dtype);
  return dtype === 'int32' && source.dtype === 'float32' ? 'float32' : dtype;
}

/** The dtype of the numbers that were calculated from a column. */
export function numberDtype(source: Column, numbers: readonly unknown[]): string {
  return source.dtype === 'float32' ? 'float32' : dtypeOfAll(numbers, 'int32');
}

export const seriesOf = (values: unknown[], index?: readonly Label[]): Frame =>
  createSeries({ values, index, dtype: dtypeOfAll(values, 'float32') });
