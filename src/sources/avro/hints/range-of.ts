import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import type { Entry } from '../../document/entry';
import type { Scalar } from '../scalar-of';
import { type Hints, wholeNumberOf } from './hints';
import { fromStored, wholeBoundsOf, wholeLiteral } from './whole-numbers';

/** How wide a range is that has only one end: a number, or so many days. */
const OPEN_WIDTH = 1000;
const MS_PER_DAY = 86_400_000n;

type Ends = Record<string, Entry | undefined>;

/** An even draw from the hint `range`, which includes `min` and leaves out `max`. */
export function rangeOf(hint: Entry, scalar: Scalar, hints: Hints): Expression {
  const ends = hints.partsOf(hint, ['min', 'max']);
  if (!ends.min && !ends.max) hint.refuse('has neither min nor max', 'Add one of them.');

  const { type } = scalar;
  const build = new Builder(hint.span);
  if (type.kind === 'float') {
    const { low, end } = fractionalEnds(ends);
    if (low >= end) refuseEmpty(hint);
    return build.call('uniform', [build.value(low), build.value(end)]);
  }
  if (type.kind !== 'decimal') return wholeRange(hint, ends, scalar);

  // Counting in the last decimal place keeps a rounded value inside the range.
  const { precision = 0, scale = 0 } = type;
  const { low, end } = fractionalEnds(ends);
  const inUnits = (value: number): bigint =>
    BigInt(Math.ceil(Number((value * 10 ** scale).toPrecision(15))));
  const limit = 10n ** BigInt(precision);
  const units = drawBetween(greater(inUnits(low), 1n - limit), lesser(inUnits(end), limit), hint);
  return build.binary(units, '/', build.value(10 ** scale));
}

function fractionalEnds({ min, max }: Ends): { low: number; end: number } {
  const given = (min ?? max)?.asNumber() ?? 0;
  const width = Math.max(OPEN_WIDTH, Math.abs(given));
  if (min) return { low: given, end: max?.asNumber() ?? given + width };
  return { low: given > 0 ? 0 : given - width, end: given };
}

function wholeRange(hint: Entry, { min, max }: Ends, scalar: Scalar): Expression {
  const { type, unitsPerStep = 1n } = scalar;
  const bounds = wholeBoundsOf(scalar);
  const hasTime = type.kind === 'time' || type.kind === 'datetime';
  const width = BigInt(OPEN_WIDTH) * (hasTime ? MS_PER_DAY * unitsPerStep : 1n);

  const givenEnd = max && wholeNumberOf(max);
  const low = min ? wholeNumberOf(min) : openLow(givenEnd ?? 0n, width, scalar);
  const end = givenEnd ?? low + width;
  // Times are cut to the millisecond, which must not take one below min.
  const roundedLow = low + ((unitsPerStep - (low % unitsPerStep)) % unitsPerStep);
  const stored = drawBetween(greater(roundedLow, bounds.min), lesser(end, bounds.end), hint);
  return fromStored(stored, scalar, new Builder(hint.span));
}

/** A count with only a `max` starts at zero. */
function openLow(end: bigint, width: bigint, { type }: Scalar): bigint {
  return type.kind === 'integer' && end > 0n ? 0n : end - width;
}

function drawBetween(low: bigint, end: bigint, hint: Entry): Expression {
  if (low >= end) refuseEmpty(hint);
  const build = new Builder(hint.span);
  return build.call('randint', [wholeLiteral(low, build), wholeLiteral(end - 1n, build)]);
}

function refuseEmpty(hint: Entry): never {
  hint.refuse(
    'holds no value of its type',
    'Make max greater than min, since it is never reached, and keep both within the type.',
  );
}

const greater = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const lesser = (a: bigint, b: bigint): bigint => (a < b ? a : b);
