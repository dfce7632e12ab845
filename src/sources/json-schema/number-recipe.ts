import type { Schema } from '../../core/json-schema/schema';
import { Builder } from '../../core/model/builder';
import { FLOAT, INTEGER, type Type } from '../../core/model/type';
import { isNumber } from '../../core/values/numbers';
import { type Field, needsManyValues } from '../guess/field';
import { generatorFor } from '../guess/generator';
import { numberRuleFor } from '../guess/guess-range';
import { recipeFor } from '../guess/value-recipe';
import { allOf, examplesOf, largest, meetsAll, type Parts, smallest } from './parts';
import { type Maker, type Recipe, recipeOfValues, type Slot } from './recipe';

/** How far a number that is not whole keeps from an exclusive bound, if the range is wide. */
const FRACTION_STEP = 0.0001;
/** The decimal digits that a double is sure to hold. */
const EXACT_DIGITS = 15;
/** The multiples of one step that are tried, for one that is a multiple of the other steps too. */
const MAX_COMMON_FACTOR = 1_000_000;
/** The formats of narrow integers, such as `int32` and `uint8`. */
const INTEGER_FORMAT = /^(u?)int(8|16|32)$/;

interface Bounds {
  readonly low: number;
  readonly high: number;
  readonly excludesLow: boolean;
  readonly excludesHigh: boolean;
}

/** The recipe for an `integer` or a `number`. */
export function numberRecipe(
  parts: Parts,
  slot: Slot,
  isInteger: boolean,
  maker: Maker,
): Recipe | undefined {
  const bounds = boundsOf(parts);
  const multiples = allOf(parts, 'multipleOf').filter((step) => step > 0);
  if (multiples.length > 0) {
    return multipleRecipe(isInteger ? [...multiples, 1] : multiples, bounds, slot, maker);
  }

  const limits = isInteger ? stepsAllowed(bounds, 1) : fractionsAllowed(bounds);
  const { min = -Infinity, max = Infinity } = limits;
  if (min > max) return undefined;
  if (min === max || min > Number.MAX_SAFE_INTEGER || max < Number.MIN_SAFE_INTEGER) {
    return extremeRecipe(parts, bounds, [min, max], slot);
  }

  const [format = ''] = allOf(parts, 'format');
  const field: Field = {
    ...slot,
    name: format === 'unix-time' ? 'epoch' : slot.name,
    type: isInteger ? integerTypeOf(format, limits) : FLOAT,
    limits,
  };
  const isKnown = numberRuleFor(field) || needsManyValues(field) || max - min < Infinity;
  const examples = isKnown ? [] : examplesOf(parts).filter(isNumber);
  const guessed = recipeFor(field, maker.context);
  return { ...guessed, ...recipeOfValues(examples, new Builder(slot.span)) };
}

function integerTypeOf(format: string, { min = 0, max = 0 }: Field['limits']): Type {
  const [, unsigned, bits] = INTEGER_FORMAT.exec(format) ?? [];
  if (!bits) return INTEGER;
  // Where a format and the bounds contradict each other, the bounds hold.
  const ceiling = 2 ** (unsigned ? Number(bits) : Number(bits) - 1);
  if (min >= ceiling || max < (unsigned ? 0 : -ceiling)) return INTEGER;
  return { kind: 'integer', bits: Number(bits), unsigned: unsigned !== '' };
}

function boundsOf(parts: Parts): Bounds {
  const above = largest(parts, 'exclusiveMinimum', -Infinity);
  const below = smallest(parts, 'exclusiveMaximum');
  const low = largest(parts, 'minimum', above);
  const high = Math.min(below, smallest(parts, 'maximum'));
  return { low, high, excludesLow: low === above, excludesHigh: high === below };
}

/** For a range with one value, or past the whole numbers that a double can tell apart. */
function extremeRecipe(
  parts: Parts,
  { low, high }: Bounds,
  ends: readonly number[],
  slot: Slot,
): Recipe | undefined {
  const candidates = new Set([...ends, low * 2, high * 2, low / 2 + high / 2]);
  const values = [...candidates].filter(
    (value) => Number.isFinite(value) && meetsAll(value, parts),
  );
  return recipeOfValues(values, new Builder(slot.span));
}

function multipleRecipe(
  multiples: readonly number[],
  bounds: Bounds,
  slot: Slot,
  maker: Maker,
): Recipe | undefined {
  const step = commonMultipleOf(multiples);
  if (step === undefined) return undefined;
  const limits = stepsAllowed(bounds, step);
  if ((limits.min ?? -Infinity) > (limits.max ?? Infinity)) return undefined;

  const build = new Builder(slot.span);
  const factor = generatorFor(
    { ...slot, name: step === 1 ? slot.name : '', type: INTEGER, limits },
    maker.context,
  );
  const multiple = step === 1 ? factor : build.binary(factor, '*', build.value(step));
  if (multiples.every(Number.isInteger)) return { expression: multiple };

  const rounded = Number.isInteger(step)
    ? multiple
    : build.call('round', [multiple, build.value(placesOf(step))]);
  const check: Schema = { allOf: multiples.map((multipleOf) => ({ multipleOf })) };
  const expression = maker.trials.guard(
    rounded,
    multiples.length === 1 ? { multipleOf: step } : check,
  );
  return expression && { expression };
}

function commonMultipleOf(steps: readonly number[]): number | undefined {
  const widest = Math.max(...steps);
  for (let factor = 1; factor <= MAX_COMMON_FACTOR; factor++) {
    const multiple = withoutRoundingError(widest * factor);
    if (steps.every((step) => Number.isInteger(withoutRoundingError(multiple / step))))
      return multiple;
  }
  return undefined;
}

/** The decimal places of a number. */
function placesOf(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1] ?? '').length - Number(exponent));
}

/** The first and the last multiple of `step` that the bounds allow, in steps. */
function stepsAllowed(bounds: Bounds, step: number): Field['limits'] {
  const inSteps = (bound: number): number =>
    step === 1 ? bound : withoutRoundingError(bound / step);
  const low = inSteps(bounds.low);
  const high = inSteps(bounds.high);
  return {
    min: toLimit(bounds.excludesLow ? Math.floor(low) + 1 : Math.ceil(low)),
    max: toLimit(bounds.excludesHigh ? Math.ceil(high) - 1 : Math.floor(high)),
  };
}

/** Inclusive limits, which keep from an exclusive bound by a step that suits the scale of the range. */
function fractionsAllowed({ low, high, excludesLow, excludesHigh }: Bounds): Field['limits'] {
  const usualStep = Math.min(FRACTION_STEP, (high - low) / 100);
  const inside = (bound: number, direction: number): number => {
    const leastStep = Math.abs(bound) * 10 ** (1 - EXACT_DIGITS);
    return withoutRoundingError(bound + direction * Math.max(usualStep, leastStep));
  };
  return {
    min: toLimit(excludesLow ? inside(low, 1) : low),
    max: toLimit(excludesHigh ? inside(high, -1) : high),
  };
}

function toLimit(bound: number): number | undefined {
  return Number.isFinite(bound) ? bound : undefined;
}

function withoutRoundingError(value: number): number {
  return Number(value.toPrecision(EXACT_DIGITS));
}
