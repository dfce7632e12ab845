// danfo compares with JavaScript's `<` and `===`. To those, no two Dates are equal, a date is neither
// before nor after an ISO string, and the wide integer '99999999999999999' is above '100000000000000000'.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { parseMoment } from '../../../core/values/calendar';
import { isMissing } from '../missing-values';
import { equalityKey } from './distinct';
import { shown } from './shown-value';

/** Negative if `a` comes first, 0 if neither does. Neither value may be missing. */
export type Order = (a: unknown, b: unknown) => number;

/** Matches a number written with digits alone, such as -12.50. */
const NUMERAL = /^-?\d+(\.\d+)?$/;
/** A numeral of up to this many characters fits a 64-bit number, and so is never held as text. */
const MAX_NARROW_LENGTH = 15;

export const isNumeral = (value: unknown): value is string =>
  typeof value === 'string' && NUMERAL.test(value);

export const isNumberLike = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';

/** Whether the values are numbers that are held as text because some are too wide. */
export const areWideNumbers = (values: readonly unknown[]): boolean =>
  values.every((value) => isMissing(value) || isNumeral(value)) &&
  values.some((value) => isNumeral(value) && value.length > MAX_NARROW_LENGTH);

function plainOrder(a: unknown, b: unknown): number {
  if ((a as number) < (b as number)) return -1;
  return (a as number) > (b as number) ? 1 : 0;
}

/** Compares numbers and numerals, by all their digits where 64 bits cannot tell them apart. */
export function numericOrder(a: unknown, b: unknown): number {
  const roughOrder = plainOrder(Number(a), Number(b));
  if (roughOrder !== 0 || !isNumeral(String(a)) || !isNumeral(String(b))) return roughOrder;

  const numerals = [a, b].map((value) => String(value).split('.'));
  const places = Math.max(...numerals.map(([, fraction = '']) => fraction.length));
  const [scaledA, scaledB] = numerals.map(([whole, fraction = '']) =>
    BigInt(whole + fraction.padEnd(places, '0')),
  );
  return plainOrder(scaledA, scaledB);
}

/** The milliseconds since 1970 of a Date, of an ISO string, or of a number that is them already. */
export function timeOf(value: unknown): number {
  if (types.isDate(value)) return value.getTime();
  if (typeof value === 'number') return value;

  const moment = typeof value === 'string' ? parseMoment(value) : undefined;
  if (moment) return moment.ms;
  throw wrongCall(
    `${shown(value)} is not a date.`,
    "Give a Date, or an ISO string such as '2025-03-07' or '2025-03-07T14:30:00Z'.",
  );
}

/** The order in which `lt` and its siblings compare. It refuses values that have none. */
export function compareValues(a: unknown, b: unknown): number {
  if (typeof a === typeof b && typeof a !== 'object') return plainOrder(a, b);
  if (types.isDate(a) || types.isDate(b)) return timeOf(a) - timeOf(b);
  if ([a, b].every((value) => isNumberLike(value) || isNumeral(value))) return numericOrder(a, b);

  throw wrongCall(
    `${shown(a)} is neither less nor greater than ${shown(b)}.`,
    'Compare numbers with numbers, text with text, and dates with dates.',
  );
}

/** The order for comparing a column's values with others. */
export function comparisonFor(values: readonly unknown[]): Order {
  if (!areWideNumbers(values)) return compareValues;
  return (a, b) => (isNumeral(b) ? numericOrder(a, b) : compareValues(a, b));
}

/** The order for sorting values. Those of mixed kinds, lists and objects are sorted as text. */
export function sortOrderFor(values: readonly unknown[]): Order {
  const areAll = (test: (value: unknown) => boolean): boolean =>
    values.every((value) => isMissing(value) || test(value));

  if (areAll(isNumberLike)) return plainOrder;
  if (areAll(types.isDate)) return (a, b) => timeOf(a) - timeOf(b);
  if (areWideNumbers(values)) return numericOrder;
  return (a, b) => plainOrder(String(a), String(b));
}

/** Whether two values that are present are equal. A date equals its ISO string, and true equals 1. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (types.isDate(a) && typeof b === 'string') return a.getTime() === timeOf(b);
  if (types.isDate(b) && typeof a === 'string') return b.getTime() === parseMoment(a)?.ms;
  if (isNumberLike(a) && isNumberLike(b)) return plainOrder(a, b) === 0;
  return equalityKey(a) === equalityKey(b);
}
