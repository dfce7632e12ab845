import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { maxLengthOf } from './bounds';
import type { Field, GuessContext } from './field';
import { fittedWriting, LONGEST_SLOGAN, shortSlogan } from './fitted-writing';
import { guessJsonText } from './guess-json';
import { type Named, qualifiersOf, thingOf, wordListOf } from './name-reading';
import { RuleIndex } from './rule-index';
import { REALISTIC_TEXT_RULES } from './rules/realistic';
import type { TextRule } from './rules/rule';
import { TEXT_RULES } from './rules/text';
import { snippet } from './snippet';
import type { TextGuess } from './text-guess';
import { wordsOf } from './words';

/** No guessed generator gives texts of this length, so they need no measuring or cutting. */
export const AMPLE_LENGTH = 1000;
/** The least lengths for `text()` and `sentence()`, which write in any language. */
const PROSE_LENGTH = { text: 200, sentence: 20 };

/** `max_users` is a number, and no user. */
const AMOUNT = /^(max|min|num|nb|total) .*[^s]s$/;

const index = new RuleIndex(TEXT_RULES);
const realisticIndex = new RuleIndex(REALISTIC_TEXT_RULES);

/** The rules for a text column's name, the best first. */
export function textRulesFor(named: Named): TextRule[] {
  if (AMOUNT.test(wordsOf(named.name))) return [];

  const rules = index.matches(named);
  if (rules.length > 0) return rules;

  // A column that is called `team` holds the name of one.
  const hasSubject = qualifiersOf(wordListOf(named.name), named).length > 0;
  if (!hasSubject) return [];
  return index.matches({ ...named, name: `${named.name} name` }).filter((rule) => rule.of);
}

/** The generator that a text column's name suggests, such as `email()` for `contactEmail`. */
export function guessText(field: Field, context: GuessContext): TextGuess | undefined {
  const realisticRules = context.isRealistic ? realisticIndex.matches(field) : [];
  for (const rule of [...realisticRules, ...textRulesFor(field)]) {
    const guess = applyRule(rule, field, context);
    if (guess) return guess;
  }
  return undefined;
}

/** The generator of addresses for a column of some length, in the template language. */
export function guessEmail(maxLength: number): string | undefined {
  const rules = index.matches({ name: 'email', table: '' });
  const gives = rules.find(({ minLength = 0 }) => minLength <= maxLength)?.gives;
  return typeof gives === 'string' ? gives : undefined;
}

/** Undefined if the field is too short for the rule. */
export function applyRule(
  { gives, minLength }: Pick<TextRule, 'gives' | 'minLength'>,
  field: Field,
  context: GuessContext,
): TextGuess | undefined {
  const maxLength = maxLengthOf(field);
  if (maxLength < (minLength ?? 0)) return undefined;
  if (typeof gives !== 'string' && gives.kind === 'list') return listThatFits(gives.values, field);
  if (typeof gives !== 'string' && gives.kind === 'json') {
    return maxLength < 2 ? undefined : { kind: 'json', expression: guessJsonText(field) };
  }

  const kind = typeof gives === 'string' ? 'generator' : gives.kind;
  const isEnglishOnly = kind === 'phrase' || kind === 'prose';
  if (isEnglishOnly && context.language !== 'en') {
    const fitted = context.isRealistic ? fittedWriting(kind, field) : undefined;
    return fitted ?? inOwnLanguage(kind, field);
  }
  if (context.isRealistic && gives === 'catch_phrase()' && maxLength < LONGEST_SLOGAN) {
    const slogan = shortSlogan(field, context.language);
    if (slogan) return slogan;
  }

  const expression =
    typeof gives === 'string' ? snippet(gives, field.span) : patternCall(gives.pattern, field);
  if (minLength !== undefined || maxLength >= AMPLE_LENGTH) return { kind, expression };
  const longest = context.longest(expression, field.countsBytes) ?? Infinity;
  return longest <= maxLength ? { kind, expression } : undefined;
}

function listThatFits(all: readonly string[], field: Field): TextGuess | undefined {
  const maxLength = maxLengthOf(field);
  const lengthOf = (text: string): number =>
    field.countsBytes ? new TextEncoder().encode(text).length : text.length;
  const values = all.filter((value) => lengthOf(value) <= maxLength);
  if (values.length < 2) return undefined;

  const build = new Builder(field.span);
  return { kind: 'list', values, expression: build.call('choice', [build.value(values)]) };
}

function patternCall(pattern: string, field: Field): Expression {
  const build = new Builder(field.span);
  return build.call('regex', [build.value(pattern.replace('<thing>', () => thingOf(field)))]);
}

function inOwnLanguage(kind: 'phrase' | 'prose', field: Field): TextGuess {
  const maxLength = maxLengthOf(field);
  let generator = 'word().title()';
  if (kind === 'prose' && maxLength >= PROSE_LENGTH.sentence) {
    generator = maxLength >= PROSE_LENGTH.text ? 'text()' : 'sentence()';
  }
  return { kind, expression: snippet(generator, field.span) };
}
