// The arithmetic operators on values of every kind, as Python has them. Null gives null.

import type { Arithmetic } from '../../core/model/expression';
import { RELATIVE_TIME, type Type } from '../../core/model/type';
import { Duration, dateTimeOf, isMoment } from '../../core/values/calendar';
import { isNumber, toFloat } from '../../core/values/numbers';
import { checkSize, isList, type List, sizeOf, type Value } from '../../core/values/value';
import { calculate } from './arithmetic';
import { booleanToNumber } from './coerce';
import { calculateWithDates, shiftMoment } from './date-arithmetic';
import { throwWrongValues } from './errors';
import { percentFormat } from './formatting/percent-format';
import { calculateWithDeltas } from './relative-arithmetic';

type Operation = (left: Value, right: Value) => Value;

/** Applies an operator to two values. `isFloat` says that an operand is a float, even if its value is whole. */
export function applyOperator(
  operator: Arithmetic,
  leftValue: Value,
  rightValue: Value,
  isFloat: boolean,
): Value {
  if (leftValue === null || rightValue === null) return null;

  const left = booleanToNumber(leftValue);
  const right = booleanToNumber(rightValue);
  if (isNumber(left) && isNumber(right)) return calculate(operator, left, right, isFloat);
  return (
    calculateWithSequences(operator, left, right) ??
    calculateWithDates(operator, left, right) ??
    calculateWithDeltas(operator, left, right) ??
    throwWrongValues(operator, leftValue, rightValue)
  );
}

/** Joins or repeats strings and lists. Returns undefined for any other operation. */
function calculateWithSequences(
  operator: Arithmetic,
  left: Value,
  right: Value,
): Value | undefined {
  if (operator === '+') return concatenate(left, right);
  if (operator !== '*') return undefined;
  return isNumber(left) ? repeat(right, left) : repeat(left, right);
}

function concatenate(left: Value, right: Value): string | List | undefined {
  if (typeof left === 'string' && typeof right === 'string') {
    checkSize(left.length + right.length);
    return left + right;
  }
  if (isList(left) && isList(right)) {
    checkSize(sizeOf(left) + sizeOf(right));
    return [...left, ...right];
  }
  return undefined;
}

function repeat(sequence: Value, times: Value): string | List | undefined {
  if (typeof sequence !== 'string' && !isList(sequence)) return undefined;
  if (!isNumber(times) || !Number.isInteger(toFloat(times))) return undefined;

  const { length } = sequence;
  const count = length === 0 ? 0 : Math.max(0, toFloat(times));
  checkSize(sizeOf(sequence) * count);
  if (typeof sequence === 'string') return sequence.repeat(count);
  return Array.from({ length: count * length }, (_, index) => sequence[index % length]);
}

/** Picks the function for one use of an operator, from the types of its operands. */
export function operatorFor(operator: Arithmetic, leftType: Type, rightType: Type): Operation {
  if (operator === '%' && leftType.kind === 'string') {
    return (left, right) =>
      left === null || right === null ? null : percentFormat(String(left), right, rightType);
  }

  const isFloat = leftType.kind === 'float' || rightType.kind === 'float';
  const general: Operation = (left, right) => applyOperator(operator, left, right, isFloat);
  if (leftType === RELATIVE_TIME || rightType === RELATIVE_TIME) return alwaysWithTime(general);
  if (operator === '+' && leftType.kind === 'string') return fastConcatenation(general);
  if (operator === '+' && rightType.kind === 'duration') return fastShift(general);
  return fastArithmetic(operator, general);
}

/** `relativedelta(hours=n)` leaves a date a date where n is 0, but a column has one type in all its rows. */
function alwaysWithTime(general: Operation): Operation {
  return (left, right) => {
    const result = general(left, right);
    return isMoment(result) ? dateTimeOf(result) : result;
  };
}

// The commonest operations run for every cell, so they skip the search for what their operands are.
// Each falls back on the general operation.

/** A string this short is far below the size limit. */
const SHORT_STRING = 1e6;

function fastConcatenation(general: Operation): Operation {
  return (left, right) =>
    typeof left === 'string' &&
    typeof right === 'string' &&
    left.length + right.length < SHORT_STRING
      ? left + right
      : general(left, right);
}

function fastShift(general: Operation): Operation {
  return (left, right) =>
    isMoment(left) && right instanceof Duration
      ? shiftMoment(left, right.ms)
      : general(left, right);
}

function fastArithmetic(operator: Arithmetic, general: Operation): Operation {
  // Past 2^53 an integer result needs a bigint. Adding 0 turns -0 into 0.
  const keepIfSafe = (result: number, left: Value, right: Value): Value =>
    Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result + 0 : general(left, right);

  switch (operator) {
    case '+':
      return (left, right) =>
        typeof left === 'number' && typeof right === 'number'
          ? keepIfSafe(left + right, left, right)
          : general(left, right);
    case '-':
      return (left, right) =>
        typeof left === 'number' && typeof right === 'number'
          ? keepIfSafe(left - right, left, right)
          : general(left, right);
    case '*':
      return (left, right) =>
        typeof left === 'number' && typeof right === 'number'
          ? keepIfSafe(left * right, left, right)
          : general(left, right);
    default:
      return general;
  }
}
