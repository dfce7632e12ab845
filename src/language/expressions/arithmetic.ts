// Python's arithmetic on numbers: integers never overflow, and division and remainders round down.
// Those of decimals round toward zero.

import type { Arithmetic } from '../../core/model/expression';
import { Decimal, floorDivide, type Integer, narrowBigint, pow10 } from '../../core/values/decimal';
import { type Numeric, requireFinite, toFloat } from '../../core/values/numbers';
import { decimalPower } from './decimal-power';
import { throwBadValue } from './errors';

/** Python prints no integer longer than 4,300 digits, which is about this many bits. */
const MAX_BITS = 14_300;
const INTEGER_LIMIT = 2n ** BigInt(MAX_BITS);
/** The most decimal places that two operands may have together. */
const MAX_SCALE = 1000;
/** A quotient is worked out to at least this many digits before it becomes a float. */
const QUOTIENT_DIGITS = 60;

/** Applies an operator to two numbers. `isFloat` says that an operand is a float, even if its value is whole. */
export function calculate(
  operator: Arithmetic,
  left: Numeric,
  right: Numeric,
  isFloat: boolean,
): Numeric {
  if (isFloat || !isExact(left) || !isExact(right)) return calculateFloats(operator, left, right);
  if (operator === '/') return divideExactly(left, right);

  // Doubles are much faster than bigints, and exact for whole numbers up to 2^53.
  if (typeof left === 'number' && typeof right === 'number' && operator !== '**') {
    const result = FLOAT_OPERATORS[operator](left, right);
    if (Math.abs(result) <= Number.MAX_SAFE_INTEGER) return requireFinite(result);
  }

  if (isWhole(left) && isWhole(right)) {
    if (operator === '**' && right < 0) return calculateFloats(operator, left, right);
    return calculateIntegers(operator, BigInt(left), BigInt(right));
  }
  return calculateDecimals(operator, Decimal.of(left), Decimal.of(right));
}

function isWhole(value: Numeric): value is Integer {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

function isExact(value: Numeric): boolean {
  return value instanceof Decimal || isWhole(value);
}

/** The float that is nearest to the true quotient. Making floats of the operands first would round three times. */
function divideExactly(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number')
    return calculateFloats('/', left, right);

  const dividend = Decimal.of(left);
  const divisor = Decimal.of(right);
  const scale = Math.max(dividend.scale, divisor.scale);
  const top = unitsAt(dividend, scale);
  const bottom = unitsAt(divisor, scale);
  if (bottom === 0) throwDivisionByZero();
  if (typeof top === 'number' && typeof bottom === 'number') return top / bottom + 0;

  const shift = QUOTIENT_DIGITS + String(bottom).length;
  return requireFinite(Number(`${(BigInt(top) * pow10(shift)) / BigInt(bottom)}e-${shift}`));
}

function throwTooLarge(): never {
  return throwBadValue('This integer would have more than 4,300 digits.', 'Use smaller numbers.');
}

function throwDivisionByZero(): never {
  return throwBadValue('This divides by zero.', 'Guard it, as in `a / b if b else None`.');
}

function calculateFloats(operator: Arithmetic, left: Numeric, right: Numeric): number {
  return requireFinite(FLOAT_OPERATORS[operator](toFloat(left), toFloat(right)));
}

const FLOAT_OPERATORS: Readonly<Record<Arithmetic, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => (right ? left / right : throwDivisionByZero()),
  '//': (left, right) => (right ? floorDivideFloats(left, right) : throwDivisionByZero()),
  '%': (left, right) => (right ? floorRemainder(left, right) : throwDivisionByZero()),
  '**': (left, right) => (left === 0 && right < 0 ? throwDivisionByZero() : left ** right),
};

/** Python's remainder has the sign of the divisor, and JavaScript's that of the dividend. */
function floorRemainder(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  const signsDiffer = remainder < 0 !== divisor < 0;
  return remainder !== 0 && signsDiffer ? remainder + divisor : remainder;
}

/** `Math.floor(1 / 0.1)` is 10, but 0.1 is a little more than a tenth, so Python's `1 // 0.1` is 9. */
function floorDivideFloats(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  const signsDiffer = dividend < 0 !== divisor < 0;
  const truncated = (dividend - remainder) / divisor;
  const quotient = remainder !== 0 && signsDiffer ? truncated - 1 : truncated;

  // The quotient is whole but for a rounding error. From 2^52 on, a double has no halves.
  return Math.ceil(Math.abs(dividend / divisor) < 2 ** 52 ? quotient - 0.5 : quotient);
}

function calculateIntegers(operator: Arithmetic, left: bigint, right: bigint): Integer {
  const result = applyToBigints(operator, left, right);
  return result >= INTEGER_LIMIT || result <= -INTEGER_LIMIT
    ? throwTooLarge()
    : narrowBigint(result);
}

/** `/` never comes here, since it gives a float. */
function applyToBigints(operator: Arithmetic, left: bigint, right: bigint): bigint {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '**') return power(left, right);

  if (right === 0n) throwDivisionByZero();
  const quotient = floorDivide(left, right);
  return operator === '//' ? quotient : left - quotient * right;
}

/** Refuses a huge power before it is computed, which could take hours. */
function power(base: bigint, exponent: bigint): bigint {
  const log2OfBase = base.toString(2).replace('-', '').length - 1;
  if (Number(exponent) * log2OfBase > MAX_BITS) throwTooLarge();
  return base ** exponent;
}

function calculateDecimals(operator: Arithmetic, left: Decimal, right: Decimal): Decimal {
  if (operator === '**') return raiseDecimal(left, right);

  const productScale = left.scale + right.scale;
  if (productScale > MAX_SCALE) throwTooLarge();
  if (operator === '*') {
    return new Decimal(calculate('*', left.units, right.units, false) as Integer, productScale);
  }

  const scale = Math.max(left.scale, right.scale);
  if (operator === '+' || operator === '-') {
    const units = calculate(operator, unitsAt(left, scale), unitsAt(right, scale), false);
    return new Decimal(units as Integer, scale);
  }

  const dividend = left.unitsAt(scale);
  const divisor = right.unitsAt(scale);
  if (divisor === 0n) throwDivisionByZero();
  if (operator === '//') return new Decimal(narrowBigint(dividend / divisor), 0);
  return new Decimal(narrowBigint(dividend % divisor), scale);
}

/** A root has only the digits of a float. */
function raiseDecimal(base: Decimal, exponent: Decimal): Decimal {
  if (base.units === 0 && exponent.units < 0) throwDivisionByZero();
  const units = BigInt(exponent.units);
  const one = pow10(exponent.scale);
  if (units % one === 0n) return decimalPower(base, units / one);
  return Decimal.of(calculateFloats('**', base, exponent));
}

function unitsAt(decimal: Decimal, scale: number): Integer {
  return decimal.scale === scale ? decimal.units : narrowBigint(decimal.unitsAt(scale));
}
