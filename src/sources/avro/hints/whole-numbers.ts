// Hints speak of an int or a long as Avro stores it, even where it stands for a date or a time.

import type { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { narrowBigint } from '../../../core/values/decimal';
import { snippet } from '../../guess/snippet';
import type { Scalar } from '../scalar-of';

const MS_PER_DAY = 86_400_000n;
/** The years 1 to 9999, in days from 1970. */
const FIRST_DAY = -719_162n;
const END_DAY = 2_932_897n;

/** The least number that a type can hold, and the first that is too great. */
export function wholeBoundsOf({ type, unitsPerStep = 1n }: Scalar): { min: bigint; end: bigint } {
  const unitsPerDay = MS_PER_DAY * unitsPerStep;
  if (type.kind === 'date') return { min: FIRST_DAY, end: END_DAY };
  if (type.kind === 'time') return { min: 0n, end: unitsPerDay };
  if (type.kind === 'datetime') return { min: FIRST_DAY * unitsPerDay, end: END_DAY * unitsPerDay };

  const bits = type.kind === 'integer' ? (type.bits ?? 64) : 32;
  const end = 2n ** BigInt(bits - 1);
  return { min: -end, end };
}

export function wholeLiteral(number: bigint, build: Builder): Expression {
  return build.value(narrowBigint(number));
}

/** The date or time that a stored number stands for. Any other number stays as it is. */
export function fromStored(stored: Expression, scalar: Scalar, build: Builder): Expression {
  const { type, unitsPerStep } = scalar;
  if (unitsPerStep === undefined) return stored;
  if (type.kind === 'date') {
    const days = build.call('timedelta', [], { days: stored });
    return build.binary(snippet('date(1970, 1, 1)', build.span), '+', days);
  }

  const milliseconds =
    unitsPerStep === 1n ? stored : build.binary(stored, '//', wholeLiteral(unitsPerStep, build));
  const elapsed = build.call('timedelta', [], { milliseconds });
  const moment = build.binary(snippet('datetime(1970, 1, 1)', build.span), '+', elapsed);
  return type.kind === 'time' ? build.method(moment, 'time') : moment;
}
