// Gives a file's text its types back. A column changes only if all of its text is of one kind, so
// that one postcode with a leading zero keeps every postcode a text.
import { types } from 'node:util';
import { parseMoment } from '../../../core/values/calendar';

/** Gives undefined for a text that is not of its kind. */
type Reader = (text: string) => unknown;

/** Matches a number without a plus sign or a leading zero, which mark codes and phone numbers. */
const NUMERAL = /^-?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const INTEGER = /^-?\d+$/;
/** Matches what adds no significant digit: a sign, leading and trailing zeros, a point, an exponent. */
const INSIGNIFICANT = /^[-0.]+|0*(?:[eE].*)?$|\./g;
/** The most digits with which a double is written. */
const DOUBLE_DIGITS = 17;
/** Matches a date as JSON.stringify writes it. */
const JSON_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
/** Matches the numbers that `toExcel` writes as text. */
const NUMBER_AS_TEXT = /^-?(?:\d{16}|Infinity)$/;

const BOOLEANS = new Map([
  ...['true', 'True', 'TRUE'].map((text) => [text, true] as const),
  ...['false', 'False', 'FALSE'].map((text) => [text, false] as const),
]);

/** A number that would lose digits is no number here, and stays a string as in a generated frame. */
function readNumber(padded: string): number | undefined {
  const text = padded.trim();
  const number = Number(text);
  if (text === 'Infinity' || text === '-Infinity') return number;
  if (!NUMERAL.test(text) || !Number.isFinite(number)) return undefined;
  if (INTEGER.test(text)) return Number.isSafeInteger(number) ? number : undefined;
  return text.replace(INSIGNIFICANT, '').length <= DOUBLE_DIGITS ? number : undefined;
}

function readDate(text: string): Date | undefined {
  const moment = parseMoment(text);
  return moment && new Date(moment.ms);
}

/** Reads a list or an object, but only if it would be written the same way again. */
function readNested(text: string): unknown {
  if (!text.startsWith('[') && !text.startsWith('{')) return undefined;
  try {
    const value = JSON.parse(text);
    return JSON.stringify(value) === text ? value : undefined;
  } catch {
    return undefined;
  }
}

const readBoolean: Reader = (text) => BOOLEANS.get(text);
const readJsonDate: Reader = (text) => (JSON_DATE.test(text) ? readDate(text) : undefined);
const readNumberAsText: Reader = (text) =>
  NUMBER_AS_TEXT.test(text) ? readNumber(text) : undefined;

/** Reads a column's strings with the first reader that takes them all. */
function readWithFirst(values: unknown[], readers: readonly Reader[]): unknown[] {
  for (const read of readers) {
    const results: unknown[] = [];
    const takesAll = values.every((value) => {
      const result = typeof value === 'string' ? read(value) : (value ?? null);
      results.push(result);
      return result !== undefined;
    });
    if (takesAll) return results;
  }
  return values;
}

/** Types a column of CSV, in which every value is text. */
export const typeTextColumn = (texts: unknown[]): unknown[] =>
  readWithFirst(texts, [readNumber, readBoolean, readDate, readNested]);

/** Types the values that a format with types of its own could hold only as text. */
export function reviveColumn(values: unknown[], format: 'json' | 'excel'): unknown[] {
  const readers = [format === 'json' ? readJsonDate : readNested];
  if (values.some(types.isDate)) readers.push(readDate);
  if (values.some((value) => typeof value === 'number')) readers.push(readNumberAsText);
  return readWithFirst(values, readers);
}
