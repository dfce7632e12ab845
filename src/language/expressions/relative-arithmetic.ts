// Arithmetic with `relativedelta`, as dateutil has it.

import type { Arithmetic } from '../../core/model/expression';
import {
  ANY,
  DATETIME,
  isNumeric,
  isRelativeDelta,
  RELATIVE_DAYS,
  RELATIVE_TIME,
  type Type,
} from '../../core/model/type';
import { DAY, Duration, isMoment } from '../../core/values/calendar';
import { isNumber, toFloat } from '../../core/values/numbers';
import { RelativeDelta } from '../../core/values/relative-delta';
import type { Value } from '../../core/values/value';
import { throwBadValue } from './errors';
import { amountsOf, deltaOfAmounts } from './library/relative-delta-function';

/** Applies an operator to a relative delta. Returns undefined if it means nothing for these values. */
export function calculateWithDeltas(
  operator: Arithmetic,
  left: Value,
  right: Value,
): Value | undefined {
  if (left instanceof RelativeDelta) return calculateFromDelta(operator, left, right);
  if (!(right instanceof RelativeDelta)) return undefined;
  if (operator === '-') return isMoment(left) ? scale(right, -1).addTo(left) : undefined;
  return operator === '+' || operator === '*'
    ? calculateFromDelta(operator, right, left)
    : undefined;
}

function calculateFromDelta(
  operator: Arithmetic,
  delta: RelativeDelta,
  other: Value,
): Value | undefined {
  if (isNumber(other)) {
    if (operator === '*') return scale(delta, toFloat(other));
    return operator === '/' ? divide(delta, toFloat(other)) : undefined;
  }
  if (other instanceof RelativeDelta && operator === '-') {
    // The parts that the left one sets win in a difference, and those of the right one in a sum.
    return add(scale(other, -1), delta);
  }
  if (operator !== '+') return undefined;
  if (isMoment(other)) return delta.addTo(other);
  if (other instanceof RelativeDelta) return add(delta, other);
  if (!(other instanceof Duration)) return undefined;

  const days = Math.floor(other.ms / DAY);
  return add(delta, new RelativeDelta(0, days, other.ms - days * DAY));
}

function add(left: RelativeDelta, right: RelativeDelta): RelativeDelta {
  const fixed = { ...left.fixed, ...right.fixed };
  const months = left.months + right.months;
  return new RelativeDelta(months, left.days + right.days, left.ms + right.ms, fixed);
}

/** dateutil multiplies each amount by itself and drops the fraction, so half of a year is nothing. */
function scale(delta: RelativeDelta, factor: number): RelativeDelta {
  if (factor === -1) return new RelativeDelta(-delta.months, -delta.days, -delta.ms, delta.fixed);
  const amounts = amountsOf(delta).map((amount) => Math.trunc(amount * factor));
  return deltaOfAmounts(amounts, delta.fixed);
}

function divide(delta: RelativeDelta, divisor: number): RelativeDelta {
  if (divisor !== 0) return scale(delta, 1 / divisor);
  return throwBadValue('This divides by zero.', 'Test the divisor first.');
}

/** The type of an operation in which one operand is a relative delta. */
export function typeWithDelta(left: Type, right: Type): Type {
  const delta = isRelativeDelta(right) ? right : left;
  const other = isRelativeDelta(right) ? left : right;
  if (other.kind === 'date') return delta === RELATIVE_TIME ? DATETIME : other;
  if (other.kind === 'datetime') return other;
  if (isNumeric(other) || other === RELATIVE_DAYS) return delta;
  return other.kind === 'duration' || other === RELATIVE_TIME ? RELATIVE_TIME : ANY;
}
