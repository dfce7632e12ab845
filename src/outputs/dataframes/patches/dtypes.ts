// danfo infers a dtype from what the values look like. It takes '00123' for a number, an integer
// column with a null for floats, and a list of Dates for a list of rows.
import { types } from 'node:util';
import type { DanfoBundle } from '../danfo-bundle';
import { withoutMissing } from '../missing-values';

/** How many of a column's first values decide its dtype, where they are all of one kind. */
export const INFERRED_FROM_ROWS = 100;

export const fitsInt32 = (value: unknown): boolean =>
  value === null || value === ((value as number) | 0);

export const isNumericDtype = (dtype: string): boolean => dtype === 'int32' || dtype === 'float32';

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
  const { is1DArray } = danfo.Utils.prototype;
  Object.assign(danfo.Utils.prototype, {
    is1DArray: (values: unknown[]) => types.isDate(values[0]) || is1DArray(values as never),
    $typeChecker: inferDtype,
  });
}
