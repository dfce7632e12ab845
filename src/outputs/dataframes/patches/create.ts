// danfo's constructors guess what their data is from its first value. They take a list in a Series
// for a row, lose the dtypes of a frame without rows, and refuse an index in which a label comes
// twice. So the patches build their results with these, which guess nothing.
import { type Frame, loadDanfoBundle } from '../danfo-bundle';
import { inferDtype } from './dtypes';

export type Label = string | number;

/** What a frame is made of. It keeps the arrays in `columns`, so they must be new ones. */
export interface FrameParts {
  readonly names: readonly string[];
  readonly columns: readonly unknown[][];
  /** A dtype that is left out is inferred from the column's values. */
  readonly dtypes?: readonly (string | undefined)[];
  /** Counts from 0 if it is left out. */
  readonly index?: readonly Label[];
}

/** What a Series is made of. It keeps `values`, so that must be a new array. */
export interface SeriesParts {
  readonly values: unknown[];
  readonly name?: string;
  readonly dtype?: string;
  readonly index?: readonly Label[];
}

/** The numbers from 0 up to, but without, `count`. */
export function positionsUpTo(count: number): number[] {
  const positions = new Array(count);
  for (let i = 0; i < count; i++) positions[i] = i;
  return positions;
}

/** Turns columns into rows, or rows into columns. `count` is the length of each of the lists. */
export function transpose(lists: readonly (readonly unknown[])[], count: number): unknown[][] {
  const transposed: unknown[][] = new Array(count);
  for (let i = 0; i < count; i++) {
    const cells = new Array(lists.length);
    for (let j = 0; j < lists.length; j++) cells[j] = lists[j][i];
    transposed[i] = cells;
  }
  return transposed;
}

/** A frame's own arrays of values, column by column, to be read only. A Series has one. */
export function columnsOf(frame: Frame): unknown[][] {
  if (frame.$isSeries) return [frame.$data];

  const isKept =
    !frame.$config.isLowMemoryMode && frame.$dataIncolumnFormat.length === frame.$columns.length;
  if (isKept) return frame.$dataIncolumnFormat as unknown[][];
  return transpose(frame.$data as unknown[][], frame.$columns.length);
}

/** Replaces all that a frame or a Series holds. A Series takes one column. */
export function storeParts(frame: Frame, { names, columns, dtypes, index }: FrameParts): Frame {
  const rowCount = columns[0]?.length ?? index?.length ?? 0;
  frame.$data = frame.$isSeries ? columns[0] : transpose(columns, rowCount);
  frame.$dataIncolumnFormat = frame.$isSeries ? columns[0] : [...columns];
  frame.$index = index ? index.slice() : positionsUpTo(rowCount);
  frame.$columns = [...names];
  frame.$dtypes = columns.map((values, i) => dtypes?.[i] ?? inferDtype(values));
  if (!frame.$isSeries) frame.$setInternalColumnDataProperty();
  return frame;
}

/** Builds a DataFrame. It takes over the settings of `source`, such as how many rows to print. */
export function createFrame(parts: FrameParts, source?: Frame): Frame {
  const { BaseFrame } = loadDanfoBundle();
  return storeParts(new BaseFrame([], { config: { ...source?.$config } }), parts);
}

/** Builds a Series. It takes over the settings of `source`, such as how many rows to print. */
export function createSeries(parts: SeriesParts, source?: Frame): Frame {
  const { BaseSeries } = loadDanfoBundle();
  const { values, name = '0', dtype, index } = parts;
  const series = new BaseSeries([], { config: { ...source?.$config } });
  return storeParts(series, { names: [name], columns: [values], dtypes: [dtype], index });
}

/**
 * Ends a method as danfo's do: returns a new frame or Series, whichever `source` is, or with
 * `inplace` changes `source` itself.
 */
export function deliver(
  source: Frame,
  parts: FrameParts,
  options?: { readonly inplace?: boolean },
): Frame | undefined {
  if (options?.inplace) {
    storeParts(source, parts);
    return undefined;
  }
  if (source.$isSeries) return storeParts(createSeries({ values: [] }, source), parts);
  return createFrame(parts, source);
}
