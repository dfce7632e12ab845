import { englishLocale, type Locale } from '../locales/locale';
import { type Pattern, pick } from '../patterns/pattern';
import { toAscii } from './ascii-names';
import { dictionaryWords, localeWords } from './locale-words';

/** A word for a path or a slug: the locale's if it is written in Latin letters, and else English. */
export const asciiWord = (locale: Locale): Pattern =>
  locale.cached('ascii word', () => pickAscii(locale, localeWords));

/** The same from the whole dictionary, for a unique column that has used up the everyday words. */
export const rarerAsciiWord = (locale: Locale): Pattern =>
  locale.cached('rarer ascii word', () => pickAscii(locale, dictionaryWords));

function pickAscii(locale: Locale, wordsOf: (locale: Locale) => readonly string[]): Pattern {
  if (!locale.isLatin) locale.warnEnglish();
  const words = wordsOf(locale.isLatin ? locale : englishLocale(locale.isRealistic))
    .map((word) => toAscii(word, locale.language).toLowerCase())
    .filter((word) => /^[a-z]+$/.test(word));
  return pick(words);
}
