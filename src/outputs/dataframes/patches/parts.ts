// danfo's results share rows with their source, so that a change to one shows in the other. The
// patches take a frame apart with these, which copy.
import type { Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf, type Label, positionsUpTo } from './create';
import { inferDtype } from './dtypes';

export interface InplaceOption {
  readonly inplace?: boolean;
}

/** The parts of a frame, in arrays that may be changed. */
export interface CopiedParts {
  names: string[];
  columns: unknown[][];
  dtypes: string[];
  index: Label[];
}

export const pick = <T>(items: readonly T[], positions: readonly number[]): T[] =>
  positions.map((position) => items[position]);

/** Copies the rows and columns at some positions, or else all of them. */
export function copyParts(
  frame: Frame,
  rows?: readonly number[],
  columns: readonly number[] = positionsUpTo(frame.$columns.length),
): CopiedParts {
  const copyRows = <T>(values: T[]): T[] => (rows ? pick(values, rows) : values.slice());
  return {
    names: pick(frame.$columns, columns),
    columns: pick(columnsOf(frame), columns).map(copyRows),
    dtypes: pick(frame.$dtypes, columns),
    index: copyRows(frame.$index),
  };
}

/** The positions of the items that pass a test. */
export const positionsWhere = <T>(items: readonly T[], test: (item: T) => boolean): number[] =>
  positionsUpTo(items.length).filter((position) => test(items[position]));

/** The dtype of values that come from columns of these dtypes. It changes only if it must. */
export function dtypeAfter(values: readonly unknown[], formerDtypes: readonly string[]): string {
  const known = formerDtypes.filter((dtype) => dtype !== 'undefined');
  if (known.length > 0 && values.every(isMissing)) return known[0];

  const inferred = inferDtype(values);
  return inferred === 'int32' && known.includes('float32') ? 'float32' : inferred;
}

/** Puts new values in one column of the parts. */
export function replaceColumn(parts: CopiedParts, column: number, values: unknown[]): void {
  parts.columns[column] = values;
  parts.dtypes[column] = dtypeAfter(values, [parts.dtypes[column]]);
}
