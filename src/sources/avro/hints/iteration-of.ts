import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { narrowBigint } from '../../../core/values/decimal';
import type { Entry } from '../../document/entry';
import type { Scalar } from '../scalar-of';
import { type Hints, wholeNumberOf } from './hints';
import { fromStored, wholeBoundsOf, wholeLiteral } from './whole-numbers';

/** Which of a field's values this is: number `row * perRow + offset`, counting from 0. */
export interface Position {
  readonly perRow: number;
  readonly offset: number;
  /** How many rows the table has. */
  readonly rows: number;
}

/** Fractions are counted in whole units of their last decimal place, so that no error builds up. */
interface Iteration {
  readonly start: bigint;
  readonly initial: bigint;
  readonly step: bigint;
  readonly restart: bigint | undefined;
}

const MAX_DECIMAL_PLACES = 20;

/** The values of the hint `iteration`. A string counts as an int does. */
export function iterationOf(hint: Entry, scalar: Scalar, at: Position, hints: Hints): Expression {
  const build = new Builder(hint.span);
  const { type, unitsPerStep = 1n } = scalar;
  if (type.kind === 'boolean') {
    const { start } = hints.partsOf(hint, ['start']);
    const first = (start ?? refuseWithoutStart(hint)).asBoolean();
    const parity = build.binary(counter(0n, 1n, at, build), '%', build.value(2));
    return build.compare(parity, '==', build.value(first ? 0 : 1));
  }

  const parts = hints.partsOf(hint, ['start', 'restart', 'step', 'initial']);
  if (type.kind === 'float' || type.kind === 'decimal') {
    const numbers = Object.values(parts).map((part) => part?.asNumber() ?? 0);
    const places = Math.max(...numbers.map(decimalPlacesOf));
    const inUnits = (part: Entry): bigint => BigInt(Math.round(part.asNumber() * 10 ** places));
    const iteration = readIteration(hint, parts, inUnits, 10n ** BigInt(places));
    return build.binary(valuesOf(iteration, at, build), '/', build.value(10 ** places));
  }

  const iteration = readIteration(hint, parts, wholeNumberOf, 1n);
  if (iteration.step % unitsPerStep !== 0n || iteration.initial % unitsPerStep !== 0n) {
    hints.warn('The hint iteration is followed only to the millisecond.', hint.keySpan);
  }
  const restart = iteration.restart ?? overflowOf(iteration, scalar, at);
  const stored = valuesOf({ ...iteration, restart }, at, build);
  return type.kind === 'string' ? build.call('str', [stored]) : fromStored(stored, scalar, build);
}

function readIteration(
  hint: Entry,
  parts: Record<string, Entry | undefined>,
  read: (part: Entry) => bigint,
  one: bigint,
): Iteration {
  const start = read(parts.start ?? refuseWithoutStart(hint));
  const restart = parts.restart && read(parts.restart);
  if (restart === start) hint.refuse('restarts at its start', 'Change restart, or leave it out.');

  const descends = restart !== undefined && restart < start;
  const usualStep = descends ? -one : one;
  const step = parts.step ? read(parts.step) : usualStep;
  if (step === 0n) hint.refuse('has a step of 0', 'For one value, use options.');
  if (restart !== undefined && descends !== step < 0n) {
    hint.refuse('steps away from its restart', 'Change the sign of step.');
  }
  return { start, restart, step, initial: parts.initial ? read(parts.initial) : start };
}

function refuseWithoutStart(hint: Entry): never {
  hint.refuse('has no start', 'Add the key start.');
}

/** The end of the type, if the table's values reach it. They then start again. */
function overflowOf(
  { initial, step }: Iteration,
  scalar: Scalar,
  at: Position,
): bigint | undefined {
  const { min, end } = wholeBoundsOf(scalar);
  const last = initial + step * (BigInt(at.rows) * BigInt(at.perRow) - 1n);
  if (last >= end && initial < end) return end;
  return last < min && initial >= min ? min - 1n : undefined;
}

function valuesOf(iteration: Iteration, at: Position, build: Builder): Expression {
  const { start, initial, step, restart } = iteration;
  const unwrapped = counter(initial, step, at, build);
  if (restart === undefined) return unwrapped;

  // A remainder has the sign of its divisor, so this serves for counting down too.
  const travelled = counter(initial - start, step, at, build);
  const withinLap = build.binary(travelled, '%', wholeLiteral(restart - start, build));
  const wrapped = build.binary(wholeLiteral(start, build), '+', withinLap);
  const startsInLap = (initial - start) * step >= 0n && (restart - initial) * step > 0n;
  if (startsInLap) return wrapped;

  const first = wholeLiteral(initial, build);
  return build.conditional(build.compare(unwrapped, '==', first), first, wrapped);
}

function counter(first: bigint, step: bigint, at: Position, build: Builder): Expression {
  const start = narrowBigint(first + step * BigInt(at.offset));
  const rowStep = narrowBigint(step * BigInt(at.perRow));
  if (typeof start === 'number' && typeof rowStep === 'number') {
    return build.counter({
      start: start === 1 ? undefined : start,
      step: rowStep === 1 ? undefined : rowStep,
    });
  }

  const travelled = build.binary(build.counter({ start: 0 }), '*', build.value(rowStep));
  return build.binary(build.value(start), '+', travelled);
}

function decimalPlacesOf(number: number): number {
  let places = 0;
  while (places < MAX_DECIMAL_PLACES && Number(number.toFixed(places)) !== number) places++;
  return places;
}
