// Sentences with a given number of words: a title, one clause, or several clauses on one theme.

import type { Random } from '../../core/random/random';
import { computed, concat, drawText, oneOf, type Pattern, toPattern } from '../patterns/pattern';
import type { Grammar } from './grammar';
import type { Language } from './language';

/** Every theme has titles of each length up to this. */
const MAX_TITLE_WORDS = 3;
/** Every theme has clauses of each length from the first of these to the second. */
const MIN_CLAUSE_WORDS = 4;
const MAX_CLAUSE_WORDS = 8;
/** A greater length with less than this share of a theme's clauses has too few wordings to use. */
const MIN_SHARE = 0.02;

/** A sentence of `usualCount` words, or of 60% to 140% as many. */
export function countedSentence(
  language: Language,
  usualCount: number,
  isVariable: boolean,
): Pattern {
  if (usualCount === 0) return toPattern('');

  const { fewest, most } = isVariable
    ? countsNear(usualCount)
    : { fewest: usualCount, most: usualCount };
  if (most > MAX_CLAUSE_WORDS) {
    return computed((random) => drawLongSentence(language, random.between(fewest, most), random));
  }

  const counts = Array.from({ length: most - fewest + 1 }, (_, i) => fewest + i);
  const phrases = counts.flatMap((count) => language.themes.map((theme) => phrase(theme, count)));
  return concat(oneOf(phrases), language.fullStop);
}

/** The counts from 60% to 140%, kept to titles or to clauses as the usual count is. */
function countsNear(usualCount: number): { fewest: number; most: number } {
  const fewest = Math.ceil((usualCount * 60) / 100);
  const most = Math.floor((usualCount * 140) / 100);
  if (usualCount <= MAX_TITLE_WORDS) return { fewest, most: Math.min(most, MAX_TITLE_WORDS) };
  return { fewest: Math.max(fewest, MIN_CLAUSE_WORDS), most };
}

/** A title or a clause of a length that every theme has, without a full stop. */
function phrase(theme: Grammar, wordCount: number, isCapitalised = true): Pattern {
  const slot = wordCount <= MAX_TITLE_WORDS ? 'title' : 'sentence';
  const variant = theme.withWords(slot, wordCount, isCapitalised);
  if (!variant) throw new Error(`The grammar has no ${slot} of ${wordCount} words.`);
  return variant.pattern;
}

function drawLongSentence(language: Language, wordCount: number, random: Random): string {
  const { themes, joiner, fullStop } = language;
  const theme = random.pick(themes);
  const joinsSentences = joiner.startsWith(fullStop);
  const clauses: string[] = [];
  for (let remaining = wordCount; remaining > 0; ) {
    const count = nextClauseLength(theme, remaining, random);
    const isCapitalised = clauses.length === 0 || joinsSentences;
    clauses.push(drawText(phrase(theme, count, isCapitalised), random));
    remaining -= count;
  }
  return clauses.join(joiner) + fullStop;
}

/** All the remaining words if one clause can hold them, and else a count that leaves enough for another. */
function nextClauseLength(theme: Grammar, remaining: number, random: Random): number {
  if (remaining <= MAX_CLAUSE_WORDS) return remaining;
  const share = theme.withWords('sentence', remaining)?.share ?? 0;
  if (share >= MIN_SHARE) return remaining;
  return random.between(MIN_CLAUSE_WORDS, Math.min(MAX_CLAUSE_WORDS, remaining - MIN_CLAUSE_WORDS));
}
