// Under `realistic=True`, user names and mailboxes in the forms that people choose.

import type { GeneratorContext } from '../generator';
import { characters, DIGITS, digits } from '../patterns/characters';
import { mapWords } from '../patterns/map-words';
import { concat, type Pattern, type PatternOrText, weighted } from '../patterns/pattern';
import { asciiNames } from './ascii-names';

/** For the languages that put the family name first, the share of user names that do so too. */
const FAMILY_FIRST_SHARES: Readonly<Record<string, number>> = { zh: 0.85, ko: 0.6, ja: 0.4 };
const USUAL_FAMILY_FIRST_SHARE = 0.06;

const initialOf = (name: string): string => name.slice(0, 1);

const numberOfLength = (length: number): Pattern =>
  length === 1
    ? characters(DIGITS.slice(1))
    : concat(characters(DIGITS.slice(1)), digits(length - 1));

/**
 * What follows the names. A unique column draws again for the same person, so the long numbers are
 * there for the thousands who have one name in a very large table.
 */
const numberOrNothing = (): Pattern =>
  weighted([
    [55, ''],
    [5, numberOfLength(1)],
    [26, numberOfLength(2)],
    [8, numberOfLength(3)],
    [3.5, numberOfLength(4)],
    [2.5, numberOfLength(6)],
  ]);

/** A name made from the row's person. In the commonest form, `joiner` stands between the two names. */
export function realisticUserName(context: GeneratorContext, joiner: string): Pattern {
  const { first, last } = asciiNames(context);
  const { language } = context.locale;
  const initial = mapWords(first, initialOf);
  const joined = (a: PatternOrText, b: PatternOrText): Pattern =>
    weighted([
      // Chinese names are so short that they are mostly written as one word.
      [language === 'zh' ? 1 : 6, concat(a, joiner, b)],
      [3, concat(a, b)],
      [1, concat(a, '_', b)],
    ]);
  const givenFirst = weighted([
    [7, joined(first, last)],
    [2, concat(initial, last)],
    [1, concat(initial, joiner, last)],
  ]);
  const familyFirstShare = FAMILY_FIRST_SHARES[language] ?? USUAL_FAMILY_FIRST_SHARE;
  const names = weighted([
    [1 - familyFirstShare, givenFirst],
    [familyFirstShare, joined(last, first)],
  ]);
  return concat(names, numberOrNothing());
}
