import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { maxLengthOf } from './bounds';
import type { Field, GuessContext } from './field';
import { flagGenerator, soundsLikeFlag } from './flags';
import { guessJsonText, hasJsonDefault } from './guess-json';
import { mostly } from './mostly';
import { DEFAULT_FAMILIES, DEFAULT_FORMS, FLAG_PAIRS, PLACEHOLDER } from './rules/defaults';
import type { TextGuess } from './text-guess';

const USUAL_PERCENT = 60;

/** The values that a text column's default suggests. Undefined if its name is the better guide. */
export function textByDefault(
  field: Field,
  byName: TextGuess | undefined,
  context: GuessContext,
): Expression | undefined {
  const { usual, span } = field;
  const maxLength = maxLengthOf(field);
  if (typeof usual !== 'string' || usual === '' || usual.length > maxLength) return undefined;
  if (field.role) return undefined;
  if (hasJsonDefault(field)) return guessJsonText(field);

  const build = new Builder(span);
  const fits = (text: string): boolean => text.length <= maxLength;
  const pair = FLAG_PAIRS.find((spellings) => spellings.includes(usual));
  if (pair?.every(fits) && isFlag(field, byName)) return flagGenerator(field, pair);

  const isOpenEnded = byName !== undefined && byName.kind !== 'list' && byName.kind !== 'json';
  if (isOpenEnded && PLACEHOLDER.test(usual)) return undefined;

  const family = DEFAULT_FAMILIES.find((values) => values.includes(usual));
  if (family && byName) return mostly(usual, family.filter(fits), build);

  const form = DEFAULT_FORMS.find(([shape]) => shape.test(usual));
  const other = form && build.call('regex', [build.value(form[1])]);
  if (!other || (context.longest(other) ?? Infinity) > maxLength) return build.value(usual);
  const isUsual = build.call('boolean', [build.value(USUAL_PERCENT)]);
  return build.conditional(isUsual, build.value(usual), other);
}

/** A default such as '0', 'F' or 'no' may also be a number, a sex or a language. */
function isFlag(field: Field, byName: TextGuess | undefined): boolean {
  if (soundsLikeFlag(field.name) || /^(true|false|yes|on|off|y)$/i.test(String(field.usual))) {
    return true;
  }
  const isDigit = field.usual === '0' || field.usual === '1';
  return !byName && (!isDigit || maxLengthOf(field) === 1);
}
