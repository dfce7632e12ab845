// danfo infers a dtype from what the values look like. It takes '00123' for a number, an integer
// column with a null for floats, and a list of Dates for a list of rows.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import type { DanfoBundle } from '../danfo-bundle';
import { withoutMissing } from '../missing-values';

/** How many of a column's first values decide its dtype, where they are all of one kind. */
export const INFERRED_FROM_ROWS = 100;

export const fitsInt32 = (value: unknown): boolean =>
  value === null || value === ((value as number) | 0);

export const isNumericDtype = (dtype: string): boolean => dtype === 'int32' || dtype === 'float32';

/** Stands in for a value that a join lacks: NaN for numbers, as in danfo and pandas, or null. */
export const blankFor = (dtype: string): unknown => (isNumericDtype(dtype) ? Number.NaN : null);

const DTYPES = ['int32', 'float32', 'string', 'boolean', 'datetime'];

export function checkDtype(dtype: unknown): string {
  if (dtype === 'undefined' || DTYPES.includes(dtype as string)) return dtype as string;
  throw wrongCall(`There is no dtype ${dtype}.`, suggest(String(dtype), DTYPES));
}

/** Whether data is a list of single values, going by its first. */
function isFlatList(data: unknown): boolean {
  if (!Array.isArray(data) || data.length === 0) return false;
  return typeof data[0] !== 'object' || data[0] === null || types.isDate(data[0]);
}

/** Infers a dtype from the JavaScript types of the values that are present. */
export function inferDtype(values: readonly unknown[]): string {
  if (values.length === 0) return 'undefined';

  const present = withoutMissing(values);
  if (present.length === 0) return 'float32';
  if (present.every((value) => typeof value === 'number')) {
    return present.every(fitsInt32) ? 'int32' : 'float32';
  }
  if (present.every((value) => typeof value === 'boolean')) return 'boolean';
  return present.every(types.isDate) ? 'datetime' : 'string';
}

export function patchDtypeInference({ danfo }: DanfoBundle): void {
  Object.assign(danfo.Utils.prototype, {
    is1DArray: isFlatList,
    $typeChecker: inferDtype,
  });
}
