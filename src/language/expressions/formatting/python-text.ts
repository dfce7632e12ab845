// Writes values as Python's `str`, `repr` and `json.dumps` do. A value's type tells 2.0 from 2.

import { ANY, type Type } from '../../../core/model/type';
import { DAY, DateTime, Duration, TimeOfDay } from '../../../core/values/calendar';
import { jsonOf, quotePythonString, textOf, toTemplateSource } from '../../../core/values/text';
import { type Dict, isDict, isList, type Value } from '../../../core/values/value';
import { offsetSuffixOf } from '../../../core/values/zoned-date-time';

/** Python's `str`. */
export function pythonText(value: Value, type: Type): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    const isFloat = type.kind === 'float' || !Number.isSafeInteger(value);
    return isFloat ? pythonFloat(value) : String(value);
  }
  if (value instanceof DateTime)
    return `${value.date} ${pythonTime(value.time)}${offsetSuffixOf(value)}`;
  if (value instanceof TimeOfDay) return pythonTime(value);
  if (value instanceof Duration) return pythonDuration(value);
  if (isList(value)) return pythonList(value, type, pythonRepr);
  if (isDict(value)) return pythonDict(value, type, toTemplateSource, reprInDict);
  return toTemplateSource(value);
}

/** Dates in a dict are written as in a template. */
function reprInDict(value: Value, type: Type): string {
  const mayHoldFloats = typeof value === 'number' || isList(value) || isDict(value);
  return mayHoldFloats ? pythonText(value, type) : toTemplateSource(value);
}

/** Python's `repr`. */
export function pythonRepr(value: Value, type: Type): string {
  return typeof value === 'string' ? quotePythonString(value) : pythonText(value, type);
}

/** Python's `json.dumps`. A value that Python refuses, such as a date, is written as text. */
export function pythonJson(value: Value, type: Type = ANY): string {
  if (typeof value === 'number') return pythonText(value, type);
  if (isList(value)) return pythonList(value, type, pythonJson);
  if (isDict(value)) return pythonDict(value, type, (key) => pythonJson(textOf(key)), pythonJson);
  return jsonOf(value).replace(NOT_ASCII, unicodeEscape);
}

const NOT_ASCII = /[\x80-\uffff]/g;

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function pythonList(
  items: readonly Value[],
  listType: Type,
  writeItem: (item: Value, type: Type) => string,
): string {
  const itemType = listType.kind === 'list' ? listType.of : ANY;
  return `[${items.map((item) => writeItem(item, itemType)).join(', ')}]`;
}

function pythonDict(
  dict: Dict,
  type: Type,
  writeKey: (key: Value) => string,
  writeItem: (item: Value, type: Type) => string,
): string {
  // A key that is given twice leaves fewer members than were written.
  const types = type.kind === 'object' && type.written?.length === dict.size ? type.written : [];
  const members = [...dict].map(
    ([key, item], i) => `${writeKey(key)}: ${writeItem(item, types[i] ?? ANY)}`,
  );
  return `{${members.join(', ')}}`;
}

function pythonFloat(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) {
    // Python's exponent has at least two digits.
    return value.toExponential().replace(/(?<=e[+-])\d$/, '0$&');
  }
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** Writes a time, with any fraction of a second in six digits. */
export function pythonTime(time: TimeOfDay): string {
  const text = String(time);
  return text.includes('.') ? `${text}000` : text;
}

/** Writes a duration such as `2 days, 3:00:00`. Only the days can be negative. */
function pythonDuration({ ms }: Duration): string {
  const days = Math.floor(ms / DAY);
  const time = pythonTime(new TimeOfDay(ms - days * DAY)).replace(/^0/, '');
  if (days === 0) return time;
  return `${days} ${Math.abs(days) === 1 ? 'day' : 'days'}, ${time}`;
}

const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** Gets a string's characters as Python counts them. If each is one UTF-16 unit, the string itself serves. */
export function charactersOf(text: string): string | string[] {
  return HIGH_SURROGATE.test(text) ? [...text] : text;
}
