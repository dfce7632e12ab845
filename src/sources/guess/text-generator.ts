import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { maxLengthOf } from './bounds';
import { type Field, type GuessContext, needsManyValues } from './field';
import { flagGenerator, isFlagName, isQuestion } from './flags';
import { guessJsonText, takesAnyJson } from './guess-json';
import { AMPLE_LENGTH, guessText } from './guess-text';
import { patternGenerator } from './pattern-generator';
import { snippet } from './snippet';
import { jsonText, specialText } from './special-text';
import { textByDefault } from './text-by-default';
import type { TextGuess } from './text-guess';
import { numberAsText, unknownText } from './unknown-text';

const UUID_LENGTH = 36;

const CODE_LENGTH = 8;
const CODE_SYMBOLS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
/** What is added to a believable key that has too few values, if it has `MIN_SUFFIXED_LENGTH`. */
const KEY_SUFFIX = '-#######';
const MIN_SUFFIXED_LENGTH = 20;
/** What is added from the start to a key whose generator is known to have few values. */
const SHORT_SUFFIX = '%!!';

export function textGenerator(field: Field, context: GuessContext): Expression {
  const { limits, span } = field;
  const build = new Builder(span);
  const maxLength = maxLengthOf(field);

  const special = specialText(field);
  if (special) return special;
  if (limits.json) {
    return takesAnyJson(field) ? guessJsonText(field) : jsonText(limits.json, maxLength, build);
  }

  let text: Expression | undefined;
  if (limits.pattern !== undefined) {
    text = patternGenerator(limits.pattern, span, context, maxLength);
  }
  text ??= padToShortest(textByName(field, context), field);
  return limits.casing ? build.method(text, limits.casing) : text;
}

function textByName(field: Field, context: GuessContext): Expression {
  const { name, role, span } = field;
  const build = new Builder(span);
  const maxLength = maxLengthOf(field);
  if (maxLength === UUID_LENGTH && (role || /id$/i.test(name))) return build.call('uuid4');

  const byName = guessText(field, context) ?? numberAsText(field);
  const byDefault = textByDefault(field, byName, context);
  if (byDefault) return byDefault;
  const isSurelyFlag = !byName || maxLength === 1 ? isFlagName(name) : isQuestion(name);
  if (isSurelyFlag && !needsManyValues(field) && maxLength > 0) {
    return flagGenerator(field, maxLength === 1 ? ['N', 'Y'] : ['0', '1']);
  }

  const guess = byName ?? unknownText(field, context);
  if (!guess) return randomCode(field);
  if (role || field.carriesKey) return keyText(guess, field, context);
  // JSON and numbers are made to fit, since a cut would break them.
  if (guess.kind === 'json' || guess.kind === 'number') return guess.expression;
  return cutTo(maxLength, guess.expression, field, context);
}

/** A guess for a column of a key, with a number after it if it has too few values. */
function keyText(guess: TextGuess, field: Field, context: GuessContext): Expression {
  const { isWidened, span } = field;
  const build = new Builder(span);
  const maxLength = maxLengthOf(field);
  if (guess.kind === 'json') return jsonText('object', maxLength, build);

  const hasFewValues = ['list', 'phrase', 'prose'].includes(guess.kind);
  const needsSuffix = isWidened || (hasFewValues && needsManyValues(field));
  if (!needsSuffix) return cutTo(maxLength, guess.expression, field, context);
  if (maxLength < MIN_SUFFIXED_LENGTH) return randomCode(field);

  const isIdentifier = guess.values?.every((value) => /^[^A-Z ]+$/.test(value));
  const separator = isIdentifier ? '-' : ' ';
  const suffix = isWidened ? KEY_SUFFIX : separator + SHORT_SUFFIX;
  const stem = cutTo(maxLength - suffix.length, guess.expression, field, context);
  return build.binary(stem, '+', snippet(`numerify('${suffix}')`, span));
}

function randomCode(field: Field): Expression {
  const placeholders = '?'.repeat(Math.min(maxLengthOf(field), CODE_LENGTH));
  return snippet(`lexify('${placeholders}', letters='${CODE_SYMBOLS}')`, field.span);
}

function padToShortest(text: Expression, field: Field): Expression {
  const { shortest = 0 } = field.limits;
  if (shortest <= 1) return text;
  const build = new Builder(field.span);
  const width = Math.min(shortest, maxLengthOf(field));
  return build.method(text, 'ljust', build.value(width), build.value('x'));
}

/** Cuts a generator's texts to a length, if any could be longer. */
function cutTo(
  maxLength: number,
  text: Expression,
  { countsBytes, span }: Field,
  context: GuessContext,
): Expression {
  if (maxLength >= AMPLE_LENGTH) return text;
  const longest = context.longest(text, countsBytes) ?? Infinity;
  if (longest <= maxLength) return text;

  const build = new Builder(span);
  if (!countsBytes) return build.slice(text, null, maxLength);
  const isAscii = longest < Infinity && longest === context.longest(text);
  if (isAscii) return build.slice(text, null, maxLength);

  // Decoding drops a character that the cut has split.
  const bytes = build.slice(build.method(text, 'encode'), null, maxLength);
  return build.call(build.attribute(bytes, 'decode'), [], { errors: 'ignore' });
}
