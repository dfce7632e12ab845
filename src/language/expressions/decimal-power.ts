// A decimal to a whole power, which Python rounds to 28 significant digits.

import { Decimal, divideToEven, narrowBigint, pow10 } from '../../core/values/decimal';
import { throwBadValue } from './errors';

const SIGNIFICANT_DIGITS = 28;
/** The steps keep this many digits, so that their errors cannot reach those of the result. */
const WORKING_DIGITS = 80;
/** How far the point may lie from the last digit. */
const MAX_PLACES = 1000;

/** `units / 10^scale`, where the scale may be negative. */
interface Scaled {
  readonly units: bigint;
  readonly scale: number;
}

const ONE: Scaled = { units: 1n, scale: 0 };

const countDigits = (units: bigint): number => String(units < 0n ? -units : units).length;

function toDigits({ units, scale }: Scaled, digits: number): Scaled {
  const excess = countDigits(units) - digits;
  if (excess <= 0) return { units, scale };
  // Rounding 99…9 up gives one digit more.
  return toDigits({ units: divideToEven(units, pow10(excess)), scale: scale - excess }, digits);
}

const multiply = (left: Scaled, right: Scaled): Scaled =>
  toDigits({ units: left.units * right.units, scale: left.scale + right.scale }, WORKING_DIGITS);

/** A quotient that comes out even has no trailing zeros. */
function reciprocal(value: Scaled): Scaled {
  const shift = 2 * WORKING_DIGITS;
  let units = pow10(shift) / value.units;
  let scale = shift - value.scale;
  while (units % 10n === 0n) {
    units /= 10n;
    scale--;
  }
  return { units, scale };
}

/** The base must not be zero if the exponent is negative. */
export function decimalPower(base: Decimal, exponent: bigint): Decimal {
  if (base.units === 0) return new Decimal(exponent === 0n ? 1 : 0, 0);

  let result = ONE;
  let square: Scaled = { units: BigInt(base.units), scale: base.scale };
  for (let rest = exponent < 0n ? -exponent : exponent; rest > 0n; rest /= 2n) {
    if (rest % 2n === 1n) result = multiply(result, square);
    square = multiply(square, square);
  }

  const { units, scale } = toDigits(
    exponent < 0n ? reciprocal(result) : result,
    SIGNIFICANT_DIGITS,
  );
  if (!(Math.abs(scale) <= MAX_PLACES)) {
    throwBadValue('This decimal would have more than 1,000 digits.', 'Use a power nearer to 0.');
  }
  return new Decimal(narrowBigint(units * pow10(Math.max(0, -scale))), Math.max(0, scale));
}
