import { maxLengthOf } from './bounds';
import { type Field, type GuessContext, isPlainAttribute } from './field';
import { COUNT, numberRuleFor } from './guess-range';
import { applyRule } from './guess-text';
import { oneOf, type TextRule } from './rules/rule';
import { UNKNOWN_TEXT } from './rules/writing';
import { snippet } from './snippet';
import type { TextGuess } from './text-guess';

/** A column that is shorter than this gets one of a few codes, since few words would fit. */
const MIN_WORD_LENGTH = 5;
/** A column whose texts must be longer than this gets a paragraph, and not a word. */
const LONG_WORD_LENGTH = 10;
/** A longer number is a moment, which text columns seldom hold as digits. */
const MAX_AMOUNT_DIGITS = 9;
/** What a `char` column of exactly some length was most likely made for. */
const BY_FIXED_LENGTH: ReadonlyMap<number, string> = new Map([
  [32, 'md5()'],
  [36, 'uuid4()'],
  [40, 'sha1()'],
  [64, 'sha256()'],
]);
const FIXED_LENGTH_TYPE = /^(n?char|character|bpchar)\s*\(/i;

/** Digits, for a text column whose name is that of an amount, such as `quota` or `max_users`. */
export function numberAsText(field: Field): TextGuess | undefined {
  const rule = numberRuleFor(field);
  // A plural such as `upgrades` is more likely a list than a count.
  if (rule === COUNT || field.isLong) return undefined;
  if (!rule || rule.isCode || field.role) return undefined;

  const [low, high] = rule.range;
  const room = Math.min(maxLengthOf(field), MAX_AMOUNT_DIGITS);
  if (Math.max(String(low).length, String(high).length) > room) return undefined;
  return { kind: 'number', expression: snippet(`str(random_int(${low}, ${high}))`, field.span) };
}

/** A guess by type and length, for a name that says nothing. Undefined where a code is best. */
export function unknownText(field: Field, context: GuessContext): TextGuess | undefined {
  const gives = sourceFor(field, context);
  return gives ? applyRule({ gives, minLength: 0 }, field, context) : undefined;
}

function sourceFor(field: Field, context: GuessContext): TextRule['gives'] | undefined {
  const { limits, role, declared = '' } = field;
  const maxLength = maxLengthOf(field);
  const digest = FIXED_LENGTH_TYPE.test(declared) && BY_FIXED_LENGTH.get(maxLength);
  if (digest) return digest;
  if ((limits.shortest ?? 0) > LONG_WORD_LENGTH) return 'paragraph(5)';
  if (role) return undefined;

  const isShort = maxLength < MIN_WORD_LENGTH;
  if (!isPlainAttribute(field)) return isShort ? undefined : 'word()';
  if (isShort) return oneOf('A, B, C, D');
  if (field.isLong) return UNKNOWN_TEXT.long;
  return context.language === 'en' ? UNKNOWN_TEXT.short : 'word()';
}
