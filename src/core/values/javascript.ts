// Conversion between the engine's values and those of the user's JavaScript.

import { types } from 'node:util';
import { Diagnostic } from '../errors/diagnostic';
import { MAX_NESTING } from '../model/limits';
import type { Type } from '../model/type';
import { DateTime, Duration, isInCalendar, isMoment, TimeOfDay } from './calendar';
import { Decimal, narrowBigint } from './decimal';
import { textOf } from './text';
import { checkSize, isDict, isList, type Value } from './value';

/** The number of significant digits that any double keeps. */
const EXACT_DIGITS = 15;

/** Converts a value from the user's code. Undefined, NaN and the infinities become null. */
export function fromJavaScript(value: unknown, depth = 0): Value {
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'bigint') return narrowBigint(value);
  if (typeof value === 'string' || types.isUint8Array(value)) {
    checkSize(value.length);
    return value;
  }
  if (typeof value === 'object') return fromObject(value, depth);
  throw unusableValue(`A ${typeof value} is not a value that a table can hold.`);
}

// `node:util` recognises objects from another realm, such as a notebook's, which `instanceof` does not.
function fromObject(object: object, depth: number): Value {
  if (isEngineScalar(object)) return object;
  if (types.isDate(object)) {
    if (isInCalendar(object.getTime())) return new DateTime(object.getTime());
    throw unusableValue('This Date is invalid, or outside the years 1 to 9999.');
  }
  if (types.isPromise(object)) {
    throw unusableValue('A promise is not a value, and generators cannot be async.');
  }
  if (depth >= MAX_NESTING) {
    throw unusableValue(`This value contains itself, or nests deeper than ${MAX_NESTING}.`);
  }

  const convert = (item: unknown): Value => fromJavaScript(item, depth + 1);
  if (types.isMap(object)) {
    return new Map([...object].map(([key, item]) => [convert(key), convert(item)]));
  }
  if (Symbol.iterator in object) return Array.from(object as Iterable<unknown>, convert);
  // A danfo.js Series.
  if ('$isSeries' in object && '$data' in object) return convert(object.$data);
  return new Map(Object.entries(object).map(([key, item]) => [key, convert(item)]));
}

function isEngineScalar(object: object): object is Extract<Value, object> {
  return (
    isMoment(object) ||
    object instanceof Decimal ||
    object instanceof TimeOfDay ||
    object instanceof Duration
  );
}

function unusableValue(message: string): Diagnostic {
  return new Diagnostic(
    'bad-value',
    message,
    'Use a number, a string, a boolean, a Date, an array, an object or null.',
  );
}

/**
 * Converts a value for the user's code. Times and durations become strings, and so does a decimal
 * that a number cannot hold exactly.
 */
export function toJavaScript(value: Value): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return inOwnRealm(value);
  if (isMoment(value)) return new Date(value.ms);
  if (value instanceof Decimal) {
    const significantDigits = String(value.units).replace(/^-|0+$/g, '');
    return significantDigits.length <= EXACT_DIGITS ? value.toNumber() : value.toString();
  }
  if (isList(value)) return value.map(toJavaScript);
  if (isDict(value)) {
    return Object.fromEntries([...value].map(([key, item]) => [textOf(key), toJavaScript(item)]));
  }
  return value.toString();
}

/** Under Jest's jsdom, the bytes that Node makes are no instance of the test's `Uint8Array`. */
function inOwnRealm(bytes: Uint8Array): Uint8Array {
  const isOwn = Object.prototype.isPrototypeOf.call(Uint8Array.prototype, bytes);
  return isOwn ? bytes : new Uint8Array(bytes);
}

/** Whether a column's numbers may have more digits than a JavaScript number keeps. */
export function exceedsDouble(type: Type): boolean {
  if (type.kind === 'integer') return type.big === true;
  return type.kind === 'decimal' && (type.precision ?? 0) > EXACT_DIGITS;
}

/**
 * Makes the function that converts one column's values, all to the same JavaScript type: a wide
 * integer is always a bigint, and a wide decimal always a string.
 */
export function converterFor(type: Type): (value: Value) => unknown {
  if (!exceedsDouble(type)) return toJavaScript;
  if (type.kind === 'integer') {
    return (value) => (Number.isInteger(value) ? BigInt(value as number) : value);
  }
  return (value) => (value === null ? null : textOf(value));
}
