import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { isNumeric } from '../../core/model/type';
import { boundsOf, fitRange, type Range } from './bounds';
import { type Field, isPlainAttribute } from './field';
import { isFlagName } from './flags';
import { numberRuleFor } from './guess-range';
import type { NumberRule } from './rules/rule';
import { usualNumber } from './usual-number';
import { endingIn, wordsOf } from './words';

const DEFAULT_RANGE: Range = [1, 1000];
const SMALL_RANGE: Range = [1, 20];
const WIDENED_RANGE: Range = [0, 100];
const WIDENED_KEY_RANGE: Range = [0, 1e9];
/** Limits that are at most this far apart are taken for the usual range of the values. */
const MAX_STATED_WIDTH = 1000;

const KEY_NAME = /(^| )(id|key|no|number)$/;
const COORDINATE_NAME = endingIn('lat(itude)?|lon(gitude)?|lng');
/** A type with more decimal places than this keeps them for sums, and its values are rounder. */
const MAX_USUAL_SCALE = 4;

export function numberGenerator(field: Field): Expression {
  const { type, name, span } = field;
  const build = new Builder(span);
  const start = counterStart(field);
  if (start !== undefined) {
    return build.counter({ start: start === 1 ? undefined : start, step: field.counter?.step });
  }

  const rule = numberRuleFor(field);
  const usual = usualNumber(field, rule);
  if (usual) return usual;

  const [low, high] = rangeToDraw(field, rule);
  if (type.kind === 'integer') {
    return build.call('random_int', [build.value(Math.ceil(low)), build.value(Math.floor(high))]);
  }

  const uniform = build.call('uniform', [build.value(low), build.value(high)]);
  const isCoordinate = COORDINATE_NAME.test(wordsOf(name));
  if (type.kind === 'decimal' && type.precision) {
    const hasSpareDigits = (type.scale ?? 0) > MAX_USUAL_SCALE && !isCoordinate && !field.role;
    if (!hasSpareDigits) return uniform;
  }

  // Rounding must not take a value past a bound, so the bounds must be round themselves.
  const digitChoices = isCoordinate ? [6] : [2, 4, 6];
  const digits = digitChoices.find((count) => isRounded(low, count) && isRounded(high, count));
  return digits ? build.call('round', [uniform, build.value(digits)]) : uniform;
}

/** Where a field starts to count, if it is a numeric key that can number the rows. */
export function counterStart(field: Field): number | undefined {
  const { type, limits, counter } = field;
  if (field.role !== 'unique' || field.isWidened || !isNumeric(type)) return undefined;
  if (limits.values || limits.partial) return undefined;
  if (type.kind !== 'integer' && !KEY_NAME.test(wordsOf(field.name))) return undefined;

  const [min, max] = boundsOf(field);
  if (max < 1) return undefined;
  const declaredStart = counter && counter.start <= max ? counter.start : 1;
  return Math.ceil(Math.max(1, min, declaredStart));
}

function rangeToDraw(field: Field, rule: NumberRule | undefined): Range {
  const allowed = boundsOf(field);
  if (field.isWidened) return fitRange(field.role ? WIDENED_KEY_RANGE : WIDENED_RANGE, allowed);

  const isFlag = field.type.kind === 'integer' && isFlagName(field.name) && !field.usual;
  if (isFlag) return fitRange([0, 1], allowed);
  const isTooNarrow = field.carriesKey && (rule?.isCode || !field.role);
  if (rule && !isTooNarrow) {
    const hasFraction = field.type.kind !== 'integer';
    return fitRange((hasFraction && rule.fractions) || rule.range, allowed);
  }

  const [min, max] = allowed;
  const hasBothLimits = field.limits.min !== undefined && field.limits.max !== undefined;
  if (hasBothLimits && max - min <= MAX_STATED_WIDTH) return allowed;

  return fitRange(isPlainAttribute(field) ? SMALL_RANGE : DEFAULT_RANGE, allowed);
}

function isRounded(value: number, digits: number): boolean {
  return Number(value.toFixed(digits)) === value;
}
