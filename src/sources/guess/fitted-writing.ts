import { maxLengthOf } from './bounds';
import type { Field } from './field';
import { snippet } from './snippet';
import type { TextGuess } from './text-guess';

/** A column that is shorter than this could cut a `catch_phrase`. */
export const LONGEST_SLOGAN = 64;

/** The limits for `text()`: the least that it takes, the most at which it gives a title, and its default. */
const TEXT_LIMIT = { least: 5, title: 24, usual: 200 };
const MAX_BYTES_PER_CHARACTER = 3;

/** With `realistic=True`, a title or whole sentences that fit a column, so that none is cut short. */
export function fittedWriting(kind: 'phrase' | 'prose', field: Field): TextGuess | undefined {
  const unitsPerCharacter = field.countsBytes ? MAX_BYTES_PER_CHARACTER : 1;
  const characters = Math.floor(maxLengthOf(field) / unitsPerCharacter);
  if (characters < TEXT_LIMIT.least) return undefined;

  // A title drops its full stop.
  const generator =
    kind === 'phrase'
      ? `text(${Math.min(characters, TEXT_LIMIT.title)})[:-1]`
      : `text(${Math.min(characters, TEXT_LIMIT.usual)})`;
  return { kind, expression: snippet(generator, field.span) };
}

/** Languages whose slogans open with two words that can stand alone, such as "Reliable support". */
const ADJECTIVE_FIRST = ['en', 'de'];
/** Languages whose slogans have too few characters to be cut. */
const COMPACT = ['ja', 'zh'];

/** What a short column gets in place of a whole slogan, if that could be cut in its language. */
export function shortSlogan(field: Field, language: string): TextGuess | undefined {
  if (COMPACT.includes(language)) return undefined;
  if (!ADJECTIVE_FIRST.includes(language)) return fittedWriting('phrase', field);
  const expression = snippet("' '.join(catch_phrase().split()[:2])", field.span);
  return { kind: 'phrase', expression };
}
