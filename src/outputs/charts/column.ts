import { types } from 'node:util';
import { isMissing } from '../dataframes/missing-values';

export type ColumnKind = 'number' | 'date' | 'text';

/** A frame's column, or its index. */
export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
  readonly values: readonly unknown[];
}

/** Matches a month, a day or a time in ISO 8601, and captures the time of day and the zone. */
const ISO_DATE = /^\d{4}-\d\d(?:-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const DECIMAL = /^-?\d+(\.\d+)?$/;
/** Frames hold numbers as strings from this length on. Shorter digits are codes, such as postcodes. */
const WIDE_NUMBER_LENGTH = 16;

/** `instanceof` is far quicker, but misses the Dates of another context. */
const isDate = (value: unknown): value is Date => value instanceof Date || types.isDate(value);

/** The milliseconds of a Date or of an ISO text, which is in UTC unless it has a zone. Else NaN. */
function timeOf(value: unknown): number {
  if (isDate(value)) return value.getTime();
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  if (!match) return Number.NaN;
  const [text, timeOfDay, zone] = match;
  return Date.parse(timeOfDay && !zone ? `${text}Z` : text);
}

const isDecimal = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value));

/** Whether a column of text can be measured all the same: it has only digits, or only booleans. */
export const readsAsNumbers = ({ values }: Column): boolean =>
  values.every((value) => isMissing(value) || isDecimal(value) || typeof value === 'boolean');

/** The kind of a column by its values, since danfo guesses a dtype from the first rows. */
export function kindOf(values: readonly unknown[]): ColumnKind {
  const areAll = (test: (value: unknown) => boolean): boolean =>
    values.every((value) => isMissing(value) || test(value));

  if (areAll((value) => typeof value === 'number')) return 'number';
  if (areAll((value) => isDate(value) || !Number.isNaN(timeOf(value)))) return 'date';
  const isWide = (value: unknown): boolean =>
    typeof value === 'string' && value.length >= WIDE_NUMBER_LENGTH;
  return areAll(isDecimal) && values.some(isWide) ? 'number' : 'text';
}

/** A column's numbers, or the milliseconds of its dates. What is missing or infinite is NaN. */
export function numbersOf({ kind, values }: Column): Float64Array {
  const convert = kind === 'date' ? timeOf : Number;
  const numbers = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const number = values[row] === null ? Number.NaN : convert(values[row]);
    numbers[row] = Number.isFinite(number) ? number : Number.NaN;
  }
  return numbers;
}

/** The least and the greatest number of the lists, without NaN. */
export function extentOf(lists: readonly ArrayLike<number>[]): [min: number, max: number] {
  let min = Infinity;
  let max = -Infinity;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      if (list[i] < min) min = list[i];
      if (list[i] > max) max = list[i];
    }
  }
  return [min, max];
}
