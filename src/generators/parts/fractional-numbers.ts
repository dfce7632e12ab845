// Python Faker's pyfloat and pydecimal. Both draw a whole number of units of the last decimal place.

import { FLOAT, type Type } from '../../core/model/type';
import {
  Decimal,
  floorDivide,
  type Integer,
  narrowBigint,
  POWERS_OF_TEN,
  pow10,
} from '../../core/values/decimal';
import { type Arguments, refuseArguments } from '../generator';
import { decimal, flag, integer, optional } from '../parameters';
import type { Sampler } from '../sampler';
import { integerSampler } from '../samplers/integer-sampler';

export const FRACTIONAL_PARAMETERS = {
  left_digits: optional(integer(undefined, { min: 0, max: 500 })),
  right_digits: optional(integer(undefined, { min: 0, max: 500 })),
  positive: optional(flag()),
  min_value: optional(decimal()),
  max_value: optional(decimal()),
};

type FractionalArguments = Arguments<typeof FRACTIONAL_PARAMETERS>;

/** The numbers that the arguments allow. `low` and `high` are in units of the last decimal place. */
interface UnitRange {
  readonly low: bigint;
  readonly high: bigint;
  readonly leftDigits: number;
  /** The digits after the point. */
  readonly scale: number;
}

/** The digits that a double keeps. */
const FLOAT_DIGITS = 15;
/** The most digits before the point, when nothing says how many. */
const DEFAULT_LEFT_DIGITS = 9;

/** The digits before the point, of which 0.5 has none. */
function countLeftDigits(value: Decimal | null): number {
  if (!value) return 0;
  const whole = BigInt(value.units) / pow10(value.scale);
  return whole === 0n ? 0 : String(whole).replace('-', '').length;
}

/** The digits before the point that the numbers within a bound need. Those below 100 need two. */
function digitsWithin(bound: Decimal | null): number {
  if (!bound) return 0;
  const size = bound.units < 0 ? -BigInt(bound.units) : BigInt(bound.units);
  return size === 0n ? 0 : countLeftDigits(new Decimal(size - 1n, bound.scale));
}

function checkArguments(args: FractionalArguments): void {
  const { left_digits, right_digits, min_value: min, max_value: max } = args;
  if (left_digits === 0 && right_digits === 0) {
    refuseArguments('A number cannot have 0 digits in all.', 'Raise left_digits or right_digits.');
  }
  const digitsOfBounds = Math.max(digitsWithin(min), digitsWithin(max));
  if (left_digits !== null && digitsOfBounds > left_digits) {
    refuseArguments(
      `The bounds do not fit in left_digits=${left_digits}.`,
      `Use left_digits=${digitsOfBounds}, or leave it out.`,
    );
  }
  if (args.positive && min && min.units <= 0) {
    refuseArguments(
      'positive=True cannot go with a min_value of 0 or less.',
      'Remove positive, or raise min_value.',
    );
  }
  if (min && max && min.toNumber() >= max.toNumber()) {
    refuseArguments(
      `min_value (${min}) must be less than max_value (${max}).`,
      'Swap them, or widen the range.',
    );
  }
}

function chooseLeftDigits(args: FractionalArguments, digitsOfBounds: number): number {
  if (args.left_digits !== null) return args.left_digits;

  const isBoundedBelow = args.min_value !== null || args.positive === true;
  const isBoundedAbove = args.max_value !== null || args.positive === false;
  if (isBoundedBelow && isBoundedAbove) return digitsOfBounds;

  const usualDigits = Math.min(DEFAULT_LEFT_DIGITS, FLOAT_DIGITS - (args.right_digits ?? 0));
  return Math.max(digitsOfBounds + 1, usualDigits);
}

const unitsRoundedDown = (value: Decimal, scale: number): bigint =>
  floorDivide(BigInt(value.units) * pow10(scale), pow10(value.scale));

const unitsRoundedUp = (value: Decimal, scale: number): bigint =>
  -floorDivide(-BigInt(value.units) * pow10(scale), pow10(value.scale));

function unitRange(args: FractionalArguments): UnitRange {
  const { min_value: min, max_value: max } = args;
  const digitsOfBounds = Math.max(countLeftDigits(min), countLeftDigits(max));
  checkArguments(args);

  const leftDigits = chooseLeftDigits(args, digitsOfBounds);
  const scale = args.right_digits ?? Math.max(FLOAT_DIGITS - leftDigits, 0);
  const largest = pow10(leftDigits + scale) - 1n;

  let low = args.positive ? 1n : -largest;
  if (min) low = unitsRoundedUp(min, scale);
  let high = max ? unitsRoundedDown(max, scale) : largest;
  if (args.positive === false && high >= 0n) high = -1n;
  // A bound such as 100 goes with left_digits=2, but is itself never drawn.
  if (low < -largest) low = -largest;
  if (high > largest) high = largest;

  if (low > high) {
    refuseArguments(
      `No number with ${scale} decimal places meets these bounds.`,
      'Widen the range, raise right_digits, or remove positive.',
    );
  }
  return { low, high, leftDigits, scale };
}

export function floatSampler(args: FractionalArguments): Sampler {
  if ((args.left_digits ?? 0) + (args.right_digits ?? 0) > FLOAT_DIGITS) {
    refuseArguments(
      `A float holds at most ${FLOAT_DIGITS} digits.`,
      'Ask for fewer, or use pydecimal.',
    );
  }
  const { low, high, scale } = unitRange(args);
  const toFloat = (units: Integer): number => Number(units) / POWERS_OF_TEN[scale];
  return integerSampler(narrowBigint(low), narrowBigint(high), 1, toFloat, FLOAT);
}

export function decimalSampler(args: FractionalArguments): Sampler {
  const { low, high, leftDigits, scale } = unitRange(args);
  const type: Type = { kind: 'decimal', precision: Math.max(1, leftDigits + scale), scale };
  const hasExactLeftDigits = args.left_digits && !args.min_value && !args.max_value;
  if (!hasExactLeftDigits) {
    return integerSampler(
      narrowBigint(low),
      narrowBigint(high),
      1,
      (units) => new Decimal(units, scale),
      type,
    );
  }

  // The numbers nearer to zero than `gap` have too few digits. The draw is made with that gap
  // closed, and is then moved away from zero.
  const gap = pow10(leftDigits + scale - 1);
  const first = low < 0n ? low + gap - 1n : 0n;
  const last = high > 0n ? high - gap : -1n;
  const moveOutward = (units: Integer): Decimal => {
    const shift = units < 0 ? 1n - gap : gap;
    return new Decimal(narrowBigint(BigInt(units) + shift), scale);
  };
  return integerSampler(narrowBigint(first), narrowBigint(last), 1, moveOutward, type);
}
