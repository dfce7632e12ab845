// The groups, the accessors and the encoders pass a column around with its name and its dtype.
import { freeName } from '../../../core/text/free-name';
import type { Frame } from '../danfo-bundle';
import { columnsOf, createFrame, createSeries, type Label, storeParts } from './create';
import { inferDtype } from './dtypes';

export interface Column {
  readonly name: string;
  readonly dtype: string;
  readonly values: unknown[];
}

/** A column whose values decide its dtype. */
export function columnOf(name: string, values: unknown[]): Column {
  return { name, values, dtype: values.length > 0 ? inferDtype(values) : 'int32' };
}

/** Copies a frame's columns. */
export function readColumns(frame: Frame): Column[] {
  return columnsOf(frame).map((values, i) => ({
    name: frame.$columns[i],
    dtype: frame.$dtypes[i],
    values: values.slice(),
  }));
}

/** Builds a frame. A name that comes again is numbered, so that every column can be reached. */
export function frameOf(columns: readonly Column[], index?: readonly Label[]): Frame {
  const names = new Set<string>();
  for (const { name } of columns) names.add(freeName(name, (candidate) => names.has(candidate)));
  return createFrame({
    names: [...names],
    columns: columns.map(({ values }) => values),
    dtypes: columns.map(({ dtype }) => dtype),
    index,
  });
}

/** Builds a Series with the name and the index of another, if there is one. */
export const seriesLike = (source: Frame | undefined, values: unknown[], dtype?: string): Frame =>
  createSeries({ values, dtype, name: source?.$columns[0], index: source?.$index }, source);

/** Gives a frame or a Series the values of another, for the option `inplace`. */
export function replaceContents(target: Frame, source: Frame): undefined {
  const { $columns: names, $dtypes: dtypes, $index: index } = source;
  storeParts(target, { names, columns: columnsOf(source), dtypes, index });
}
