// Turns an answer into plain JSON, in the form that answer.py gives pandas' answers.
import { types } from 'node:util';

/** Null, undefined and NaN are all null. A frame has columns, an index and rows. */
export function plain(value) {
  if (value === null || value === undefined || Number.isNaN(value)) return null;
  if (value === Infinity || value === -Infinity) return { infinity: Math.sign(value) };
  if (types.isDate(value)) return { date: value.toISOString() };
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object') return value;

  if (value.$isSeries === true) return { index: plain(value.index), values: plain(value.values) };
  if (value.$isSeries === false) {
    return { columns: value.columns, index: plain(value.index), rows: plain(value.values) };
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** Sums in another order differ in their last digits. A 32-bit float differs by far more. */
const TOLERANCE = 1e-11;

/** A copy of an answer in which each number that is close to the expected one is that one. */
export function snapTo(expected, actual) {
  if (typeof actual === 'number' && typeof expected === 'number') {
    const isClose = Math.abs(actual - expected) <= TOLERANCE * Math.max(1, Math.abs(expected));
    return isClose ? expected : actual;
  }
  if (actual === null || typeof actual !== 'object') return actual;
  if (Array.isArray(actual)) return actual.map((item, i) => snapTo(expected?.[i], item));
  const entries = Object.entries(actual).map(([key, item]) => [key, snapTo(expected?.[key], item)]);
  return Object.fromEntries(entries);
}
