// Under `realistic=True`, user names and mailboxes in the forms that people choose.

import { once } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import { characters, DIGITS, digits, wholeNumbers } from '../patterns/characters';
import { mapWords } from '../patterns/map-words';
import { concat, type Pattern, pickByWeight, weighted } from '../patterns/pattern';
import { asciiNames } from './ascii-names';

/** For the languages that put the family name first, the share of user names that do so too. */
const FAMILY_FIRST_SHARES: Readonly<Record<string, number>> = { zh: 0.85, ko: 0.6, ja: 0.4 };
const USUAL_FAMILY_FIRST_SHARE = 0.06;

const initialOf = (name: string): string => name.slice(0, 1);

/** The weights of no number at all, and of the numbers of one, two and three digits. */
const SHORT_NUMBER_WEIGHTS = [55, 5 / 9, 26 / 90, 8 / 900];

const numberOfLength = (length: number): Pattern =>
  concat(characters(DIGITS.slice(1)), digits(length - 1));

/**
 * What follows the names. A unique column draws again for the same person, so the long numbers are
 * there for the thousands who have one name in a very large table. The short ones are one list,
 * since a pick is written faster than a choice.
 */
const numberOrNothing = once((): Pattern => {
  const shortNumbers = ['', ...wholeNumbers(1, 999).map(String)];
  const weights = shortNumbers.map(({ length }) => SHORT_NUMBER_WEIGHTS[length]);
  return weighted([
    [94, pickByWeight(shortNumbers, weights)],
    [3.5, numberOfLength(4)],
    [2.5, numberOfLength(6)],
  ]);
});

/** A name made from the row's person. In the commonest form, `joiner` stands between the two names. */
export function realisticUserName(context: GeneratorContext, joiner: string): Pattern {
  const { first, last } = asciiNames(context);
  const { language } = context.locale;
  const initial = mapWords(first, initialOf);
  // Chinese names are so short that they are mostly written as one word.
  const between = pickByWeight([joiner, '', '_'], [language === 'zh' ? 1 : 6, 3, 1]);
  const givenPart = weighted([
    [7, concat(first, between)],
    [3, concat(initial, pickByWeight(['', joiner], [2, 1]))],
  ]);
  const familyFirstShare = FAMILY_FIRST_SHARES[language] ?? USUAL_FAMILY_FIRST_SHARE;
  const names = weighted([
    [1 - familyFirstShare, concat(givenPart, last)],
    [familyFirstShare, concat(last, between, first)],
  ]);
  return concat(names, numberOrNothing());
}
