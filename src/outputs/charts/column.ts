import { types } from 'node:util';
import { areDatesAtMidnight, cellText } from '../dataframes/cell-text';
import { isMissing } from '../dataframes/missing-values';

export type ColumnKind = 'number' | 'date' | 'text';

/** A frame's column, or its index. */
export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
  readonly values: readonly unknown[];
}

/** A column as the names of its distinct values. `codes` has each row's place among them, or NaN. */
export interface Categories {
  readonly labels: readonly string[];
  readonly codes: Float64Array;
}

/** Matches a month, a day or a time in ISO 8601, and captures the time of day and the zone. */
const ISO_DATE = /^\d{4}-\d\d(?:-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const DECIMAL = /^-?\d+(\.\d+)?$/;
/** Frames hold numbers as strings from this length on. Shorter digits are codes, such as postcodes. */
const WIDE_NUMBER_LENGTH = 16;
const DIGIT = /\d/;

/** The milliseconds of a Date or of an ISO text, which is in UTC unless it has a zone. Else NaN. */
function timeOf(value: unknown): number {
  if (types.isDate(value)) return value.getTime();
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
  if (areAll((value) => types.isDate(value) || !Number.isNaN(timeOf(value)))) return 'date';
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

/** So many labels are sorted by their numbers, as `Q2` before `Q10`. More would take seconds. */
const MAX_COLLATED = 5000;

/** Numbers, dates and labels that all have a digit are sorted. Others keep the order of the rows. */
function sortKeys(keys: unknown[], kind: ColumnKind): unknown[] {
  if (kind !== 'text') return Array.from(Float64Array.from(keys as number[]).sort());
  if (keys.length > MAX_COLLATED || !keys.every((key) => DIGIT.test(String(key)))) return keys;
  return (keys as string[]).toSorted(new Intl.Collator('en', { numeric: true }).compare);
}

export function categoriesOf(column: Column): Categories {
  // Wide numbers stay text, since two of them may round to the same double.
  const isWide = column.kind === 'number' && column.values.some((each) => typeof each === 'string');
  const kind = isWide ? 'text' : column.kind;
  const keys: ArrayLike<unknown> =
    kind === 'text'
      ? column.values.map((value) => (isMissing(value) ? Number.NaN : cellText(value, false)))
      : numbersOf(column);

  const places = new Map<unknown, number>();
  for (let row = 0; row < keys.length; row++) places.set(keys[row], 0);
  places.delete(Number.NaN);
  const distinct = sortKeys([...places.keys()], kind);
  for (let place = 0; place < distinct.length; place++) places.set(distinct[place], place);

  const codes = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) codes[row] = places.get(keys[row]) ?? Number.NaN;
  if (kind !== 'date') return { labels: distinct.map(String), codes };

  const dates = distinct.map((time) => new Date(time as number));
  const isDateOnly = areDatesAtMidnight(dates);
  return { labels: dates.map((date) => cellText(date, isDateOnly)), codes };
}
