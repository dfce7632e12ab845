import { areDatesAtMidnight, cellText } from '../dataframes/cell-text';
import { isMissing } from '../dataframes/missing-values';
import { type Column, type ColumnKind, numbersOf } from './column';

/** A column as the names of its distinct values. `codes` has each row's place among them, or NaN. */
export interface Categories {
  readonly labels: readonly string[];
  readonly codes: Float64Array;
}

const DIGIT = /\d/;
/** So many labels are sorted by their numbers, as `Q2` before `Q10`. More would take seconds. */
const MAX_COLLATED = 5000;

/** Numbers, dates and labels that all have a digit are sorted. Others keep the order of the rows. */
function sortKeys(keys: unknown[], kind: ColumnKind): unknown[] {
  if (kind !== 'text') return Array.from(Float64Array.from(keys as number[]).sort());
  if (keys.length > MAX_COLLATED || !keys.every((key) => DIGIT.test(String(key)))) return keys;
  return (keys as string[]).toSorted(new Intl.Collator('en', { numeric: true }).compare);
}

function textOrNaN(value: unknown): string | number {
  if (typeof value === 'string') return value;
  return isMissing(value) ? Number.NaN : cellText(value, false);
}

/** Distinct keys, and each row's place among them. */
interface Encoding {
  readonly distinct: unknown[];
  readonly codes: Float64Array;
}

/** Numbers the keys in the order in which they first appear. */
function encode(keys: ArrayLike<unknown>): Encoding {
  const places = new Map<unknown, number>([[Number.NaN, Number.NaN]]);
  const distinct: unknown[] = [];
  const codes = new Float64Array(keys.length);
  for (let row = 0; row < keys.length; row++) {
    let place = places.get(keys[row]);
    if (place === undefined) {
      place = distinct.push(keys[row]) - 1;
      places.set(keys[row], place);
    }
    codes[row] = place;
  }
  return { distinct, codes };
}

/** The rows' places among the same keys in another order. */
function recode({ distinct, codes }: Encoding, sorted: readonly unknown[]): Float64Array {
  const places = new Map(sorted.map((key, place) => [key, place]));
  const newCodes = distinct.map((key) => places.get(key));
  return codes.map((code) => newCodes[code] ?? Number.NaN);
}

export function categoriesOf(column: Column): Categories {
  // Wide numbers stay text, since two of them may round to the same double.
  const isWide = column.kind === 'number' && column.values.some((each) => typeof each === 'string');
  const kind = isWide ? 'text' : column.kind;
  const keys = kind === 'text' ? column.values.map(textOrNaN) : numbersOf(column);

  const found = encode(keys);
  const distinct = sortKeys(found.distinct, kind);
  const codes = distinct === found.distinct ? found.codes : recode(found, distinct);
  if (kind !== 'date') return { labels: distinct.map(String), codes };

  const dates = distinct.map((time) => new Date(time as number));
  const isDateOnly = areDatesAtMidnight(dates);
  return { labels: dates.map((date) => cellText(date, isDateOnly)), codes };
}
