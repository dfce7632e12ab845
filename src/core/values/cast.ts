// Conversion of values to a column's declared type, as `with type=…` and SQL columns need it.

import { Diagnostic } from '../errors/diagnostic';
import { type Type, typeName } from '../model/type';
import {
  DateTime,
  Duration,
  dateTimeOf,
  isMoment,
  type Moment,
  parseMoment,
  parseTime,
  TimeOfDay,
} from './calendar';
import { Decimal, POWERS_OF_TEN, pow10 } from './decimal';
import { compareNumbers, isNumber, type Numeric, quickUnits, toFloat, truncate } from './numbers';
import { quoteForMessage, textOf } from './text';
import { isDict, isList, type Value } from './value';

/** Converts a value that is not null. Returns undefined if it does not fit. */
type Cast = (value: Value) => Value | undefined;

/**
 * Makes a function that converts values to a type, and refuses one that does not fit. Extra decimal
 * places are rounded, as in SQL.
 */
export function createCaster(type: Type, remedy = defaultRemedy(type)): (value: Value) => Value {
  const cast = castTo(type);
  return (value) => {
    const result = value === null ? null : cast(value);
    if (result !== undefined) return result;
    throw new Diagnostic(
      'does-not-fit',
      `${quoteForMessage(value)} does not fit the type ${typeName(type)}.`,
      remedy,
    );
  };
}

function defaultRemedy(type: Type): string {
  return type.kind === 'integer'
    ? 'Narrow the generator, round(…) its values, or choose a wider type.'
    : 'Narrow the generator, or choose a wider type.';
}

function castTo(type: Type): Cast {
  switch (type.kind) {
    case 'integer':
      return integerCast(integerRange(type));
    case 'decimal':
      return decimalCast(type.precision, type.scale);
    case 'float':
      return floatCast(type.bits);
    case 'string':
      return stringCast(type.length ?? Infinity);
    case 'list':
      return listCast(type.of);
    default:
      return PLAIN_CASTS[type.kind];
  }
}

/** The casts to the types that have no size or other parameter. */
const PLAIN_CASTS = {
  boolean: (value) => BOOLEANS.get(typeof value === 'string' ? value.toLowerCase() : value),
  date(value) {
    const moment = readMoment(value);
    return moment && dateTimeOf(moment).date;
  },
  datetime(value) {
    const moment = readMoment(value);
    return moment && dateTimeOf(moment);
  },
  time(value) {
    if (value instanceof TimeOfDay) return value;
    if (value instanceof DateTime) return value.time;
    return typeof value === 'string' ? parseTime(value) : undefined;
  },
  duration: (value) => (value instanceof Duration ? value : undefined),
  bytes(value) {
    if (value instanceof Uint8Array) return value;
    return typeof value === 'string' ? Buffer.from(value) : undefined;
  },
  object: (value) => (isDict(value) ? value : undefined),
  any: (value) => value,
  null: (value) => value,
} satisfies Record<string, Cast>;

const BOOLEANS = new Map<Value, boolean>([
  [true, true],
  [false, false],
  [1, true],
  [0, false],
  ['true', true],
  ['false', false],
]);

function readNumber(value: Value): Numeric | undefined {
  if (isNumber(value)) return value;
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'string' ? Decimal.parse(value.trim()) : undefined;
}

function readMoment(value: Value): Moment | undefined {
  if (isMoment(value)) return value;
  return typeof value === 'string' ? parseMoment(value) : undefined;
}

/** The least and the greatest value of an integer type, or undefined if it has no fixed size. */
export function integerRange(type: {
  bits?: number;
  unsigned?: boolean;
}): [min: bigint, max: bigint] | undefined {
  if (!type.bits) return undefined;
  const count = 2n ** BigInt(type.bits);
  return type.unsigned ? [0n, count - 1n] : [-count / 2n, count / 2n - 1n];
}

function integerCast(range: [bigint, bigint] | undefined): Cast {
  const [min, max] = range ?? [-Infinity, Infinity];
  // Most values are small integers, and comparing those with a bigint is slow.
  const floatMin = Number(min);
  const floatMax = Number(max);

  return (value) => {
    if (typeof value === 'number' && Number.isSafeInteger(value)) {
      return value >= floatMin && value <= floatMax ? value : undefined;
    }
    const number = readNumber(value);
    if (number === undefined) return undefined;
    const whole = truncate(number);
    const fits = compareNumbers(whole, number) === 0 && whole >= min && whole <= max;
    return fits ? whole : undefined;
  };
}

function decimalCast(precision: number | undefined, scale: number | undefined): Cast {
  const unitsLimit =
    precision === undefined ? Infinity : (POWERS_OF_TEN[precision] ?? pow10(precision));

  return (value) => {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    if (scale === undefined) return Decimal.of(number);

    const units = typeof number === 'number' ? quickUnits(number, scale) : undefined;
    const decimal =
      units === undefined ? Decimal.of(number).withScale(scale) : new Decimal(units, scale);
    return decimal.units < unitsLimit && decimal.units > -unitsLimit ? decimal : undefined;
  };
}

/** Only a 32-bit float has `bits`. Its values must be in its range, but keep all their digits. */
function floatCast(bits: number | undefined): Cast {
  return (value) => {
    const number = readNumber(value);
    if (number === undefined) return undefined;
    const float = toFloat(number);
    return Number.isFinite(bits ? Math.fround(float) : float) ? float : undefined;
  };
}

function stringCast(maxLength: number): Cast {
  return (value) => {
    const text = textOf(value);
    // The limit is in characters, and there are never more of those than UTF-16 units.
    return text.length <= maxLength || [...text].length <= maxLength ? text : undefined;
  };
}

function listCast(itemType: Type): Cast {
  const castItem = createCaster(itemType);
  return (value) => (isList(value) ? value.map(castItem) : undefined);
}

/** Whether a cast keeps different values different, so that a unique column stays unique. */
export function castKeepsDistinct(from: Type, to: Type): boolean {
  if (to.kind === 'any') return true;
  if (from.kind === 'any' || from.kind === 'list') return false;
  if (from.kind === 'decimal' && to.kind === 'decimal') {
    return (to.scale ?? Infinity) >= (from.scale ?? Infinity);
  }
  if (from.kind === 'integer' && to.kind === 'decimal') return true;
  return from.kind === to.kind || to.kind === 'string';
}

/** PostgreSQL writes bytes as `\x` and hexadecimal digits. */
const HEX_PREFIX = '\\x';

/** Makes a function that reads a database's text as its column's type. A value that does not fit stays as it is. */
export function createDatabaseValueReader(type: Type): (value: Value) => Value {
  const cast = createCaster(type);
  return (value) => {
    if (typeof value === 'string') {
      if (type.kind === 'boolean') return value.startsWith('1') || value.startsWith('t');
      if (type.kind === 'bytes' && value.startsWith(HEX_PREFIX)) {
        return Buffer.from(value.slice(HEX_PREFIX.length), 'hex');
      }
    }
    try {
      return cast(value);
    } catch (error) {
      if (error instanceof Diagnostic) return value;
      throw error;
    }
  };
}
