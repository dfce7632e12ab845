import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import type { Field, GuessContext } from '../../guess/field';
import { generatorFor } from '../../guess/generator';
import type { Scalar } from '../scalar-of';
import { type Hints, textOf } from './hints';
import { iterationOf, type Position } from './iteration-of';
import { lengthsOf } from './lengths-of';
import { rangeOf } from './range-of';
import { regexOf } from './regex-of';

/** A primitive value, and all that is known of it. */
export interface HintedField {
  readonly field: Field;
  readonly scalar: Scalar;
  readonly position: Position;
  readonly hints: Hints;
}

/** The values that the hints describe, or undefined if they leave them to be guessed. */
export function hintedScalar(hinted: HintedField, context: GuessContext): Expression | undefined {
  const { field, scalar, hints } = hinted;
  const build = new Builder(field.span);
  if (scalar.type.kind === 'string') return hintedText(hinted, context);
  if (scalar.type.kind === 'bytes') return hintedBytes(hints, build);

  const counted = countedValues(hinted);
  if (counted) return counted;
  if (scalar.type.kind === 'boolean') return hintedBoolean(hints, build);
  const range = hints.take('range');
  return range && rangeOf(range, scalar, hints);
}

function countedValues({ scalar, position, hints }: HintedField): Expression | undefined {
  const iteration = hints.take('iteration');
  return iteration && iterationOf(iteration, scalar, position, hints);
}

function hintedBoolean(hints: Hints, build: Builder): Expression | undefined {
  const odds = hints.take('odds');
  if (!odds) return undefined;
  const chance = odds.asNumber();
  if (chance < 0 || chance > 1) odds.refuse('must be from 0 to 1', 'Write 25% as 0.25.');
  return build.compare(build.call('uniform'), '<', build.value(chance));
}

function hintedBytes(hints: Hints, build: Builder): Expression | undefined {
  const length = hints.take('length');
  if (!length) return undefined;
  const { shortest, longest } = lengthsOf(length, hints);
  const digits = build.call('regex', [build.value(`([0-9a-f]{2}){${shortest},${longest}}`)]);
  return build.call('bytes.fromhex', [digits]);
}

function hintedText(hinted: HintedField, context: GuessContext): Expression | undefined {
  const { field, hints } = hinted;
  const build = new Builder(field.span);
  const stem =
    countedValues(hinted) ?? patternedText(hinted, context) ?? sizedText(hinted, context);
  const prefix = hints.take('prefix');
  const suffix = hints.take('suffix');
  if (!prefix && !suffix) return stem;

  let text = stem ?? generatorFor(field, context);
  if (prefix) text = build.binary(build.value(textOf(prefix)), '+', text);
  if (suffix) text = build.binary(text, '+', build.value(textOf(suffix)));
  return text;
}

function patternedText({ hints }: HintedField, context: GuessContext): Expression | undefined {
  const regex = hints.take('regex');
  return regex && regexOf(regex, hints, context);
}

/** The text that the name suggests if it is sure to fit, or else letters. */
function sizedText({ field, hints }: HintedField, context: GuessContext): Expression | undefined {
  const length = hints.take('length');
  if (!length) return undefined;
  const { shortest, longest } = lengthsOf(length, hints);
  // No later step may replace this guess, since that could change its length.
  const guess = generatorFor(field, { ...context, noteGuess() {} });
  if (shortest <= 1 && (context.longest(guess) ?? Infinity) <= longest) return guess;

  const build = new Builder(field.span);
  return build.call('regex', [build.value(`[a-z]{${shortest},${longest}}`)]);
}
