import { splitWords } from '../../core/text/split-words';
import { ADJECTIVES, ADVERBS, NOUNS, VERBS } from '../data/japanese-words';
import type { Locale } from '../locales/locale';
import { readWording } from './regional-wording';

export const PARTS_OF_SPEECH = ['noun', 'verb', 'adjective', 'adverb'] as const;
export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

const JAPANESE_WORDS = { noun: NOUNS, verb: VERBS, adjective: ADJECTIVES, adverb: ADVERBS };

const SHORT_ENGLISH_WORD = /^[a-z]{2,10}$/;
const SINGLE_WORD = /^[\p{L}\p{M}]+$/u;

/** The words to draw from: everyday ones under `realistic=True`, if the language has a list of them. */
export function localeWords(locale: Locale, partOfSpeech?: PartOfSpeech | null): readonly string[] {
  if (!locale.isRealistic) return dictionaryWords(locale, partOfSpeech);
  return locale.cached(`everyday words ${partOfSpeech}`, () => {
    const rows = readWording('words', locale);
    if (!rows) return dictionaryWords(locale, partOfSpeech);
    const wanted = rows.filter(([part]) => !partOfSpeech || part === partOfSpeech);
    return [...new Set(wanted.flatMap(([, words]) => splitWords(words)))];
  });
}

/** Real words of the locale's language, or of English: all of them, or those of one part of speech. */
export function dictionaryWords(
  locale: Locale,
  partOfSpeech?: PartOfSpeech | null,
): readonly string[] {
  return locale.cached(`words ${partOfSpeech}`, () => {
    const parts = partOfSpeech ? [partOfSpeech] : PARTS_OF_SPEECH;
    if (locale.language === 'ja') return parts.flatMap((part) => splitWords(JAPANESE_WORDS[part]));

    const useLorem = !partOfSpeech && !locale.has('word.noun') && hasNativeLorem(locale);
    const words = useLorem ? locale.data('lorem.word') : wordsOfParts(locale, parts);
    const usable = locale.language === 'en' ? SHORT_ENGLISH_WORD : SINGLE_WORD;
    return [...new Set(words)].filter((word) => usable.test(word));
  });
}

/** The words of those parts of speech that the locale has. If it has none, they are English. */
function wordsOfParts(locale: Locale, parts: readonly PartOfSpeech[]): string[] {
  const nativeParts = parts.filter((part) => locale.has(`word.${part}`));
  const usedParts = nativeParts.length > 0 ? nativeParts : parts;
  return usedParts.flatMap((part) => locale.data(`word.${part}`));
}

/** Several locales fill their lorem list with Latin, which is not their language. */
function hasNativeLorem(locale: Locale): boolean {
  if (!locale.has('lorem.word')) return false;
  const words = locale.data('lorem.word');
  return !words.includes('ipsum') && !words.includes('voluptatem');
}
