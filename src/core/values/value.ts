import { Diagnostic } from '../errors/diagnostic';
import { MAX_VALUE_SIZE } from '../model/limits';
import * as types from '../model/type';
import { formatCount } from '../text/count';
import { CalendarDate, DateTime, Duration, TimeOfDay } from './calendar';
import { Decimal } from './decimal';
import { RelativeDelta } from './relative-delta';

/**
 * A cell inside the engine. An integer is a `bigint` only past 2^53. Dicts are Maps, so that no
 * key can reach a prototype.
 */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Decimal
  | CalendarDate
  | DateTime
  | TimeOfDay
  | Duration
  | RelativeDelta
  | Uint8Array
  | List
  | Dict;
export type List = readonly Value[];
export type Dict = ReadonlyMap<Value, Value>;

export const isList = (value: Value): value is List => Array.isArray(value);
export const isDict = (value: Value): value is Dict => value instanceof Map;

/** Finds the type that a value shows by itself. A whole number shows as an integer, even if it was a float. */
export function typeOf(value: Value): types.Type {
  if (value === null) return types.NULL;
  if (typeof value === 'string') return types.STRING;
  if (typeof value === 'boolean') return types.BOOLEAN;
  if (typeof value === 'bigint') return types.BIG_INTEGER;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? types.INTEGER : types.FLOAT;
  return typeOfObject(value);
}

function typeOfObject(value: Extract<Value, object>): types.Type {
  if (value instanceof Decimal) return types.DECIMAL;
  if (value instanceof CalendarDate) return types.DATE;
  if (value instanceof DateTime) return types.DATETIME;
  if (value instanceof TimeOfDay) return types.TIME;
  if (value instanceof Duration) return types.DURATION;
  if (value instanceof RelativeDelta)
    return value.hasTime ? types.RELATIVE_TIME : types.RELATIVE_DAYS;
  if (value instanceof Uint8Array) return types.BYTES;
  return isList(value) ? types.listOf(typeOfAll(value)) : types.OBJECT;
}

/** Finds the narrowest type that holds all the values. */
export function typeOfAll(values: List): types.Type {
  return values.reduce<types.Type>(
    (type, value) => types.commonType(type, typeOf(value)),
    types.NULL,
  );
}

/** Refuses a value that would pass the size limit, before it is built. */
export function checkSize(size: number): void {
  if (size <= MAX_VALUE_SIZE) return;
  throw new Diagnostic(
    'value-too-large',
    `This would make a value of ${formatCount(Math.round(size))} characters or items; ` +
      'the limit for one value is 16 MB.',
    'Ask for a shorter value.',
  );
}

/** Counts the characters and items in a value, at every depth, for `checkSize`. */
export function sizeOf(value: Value): number {
  if (typeof value === 'string') return value.length;
  if (!isList(value) && !isDict(value)) return 1;

  let size = 0;
  for (const item of value.values()) size += Math.max(1, sizeOf(item));
  return size;
}
