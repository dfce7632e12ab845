import { isNumber, toFloat } from './numbers';
import type { Value } from './value';

/** A value as a weight: a number from 0 up, or a boolean. Undefined for any other value. */
export function weightOf(value: Value): number | undefined {
  if (typeof value === 'boolean') return Number(value);
  return isNumber(value) && toFloat(value) >= 0 ? toFloat(value) : undefined;
}
