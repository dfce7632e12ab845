// Guesses the legacy encoding of bytes that are not Unicode. Detectors that are made for prose are
// often wrong about data files, which have few letters outside ASCII. So the words that have any are
// read in each code page, and the reading that looks most like a language wins.
import { loadDependency } from '../runtime/load-dependency';
import { CODE_PAGES, type CodePage, LANGUAGE_RARITY } from './code-pages';
import { surpriseByLanguage } from './text-surprise';

const SAMPLE_BYTES = 2 ** 22;
const SAMPLE_WORD_BYTES = 6000;
/** Splits bytes, read as Latin-1, at those which are no part of a letter in any code page. */
const BETWEEN_WORDS = /[\0-/:-?]+/;
const HIGH_BYTE = /[\x80-\xff]/;

/** What speaks for the language of the run's locale, in bits. */
const LOCALE_BONUS = 7;
/** A reading that is less than this many bits behind the best may well be the right one. */
const CLEAR_LEAD = 5;
const MAX_RIVALS = 3;

export interface CodePageGuess {
  /** A name that iconv-lite knows. */
  readonly encoding: string;
  /** The encodings that give other letters, and fit almost as well. */
  readonly rivals: readonly string[];
}

export const countMatches = (text: string, pattern: RegExp): number =>
  text.match(pattern)?.length ?? 0;

/** Decodes bytes. iconv-lite is loaded only for an encoding other than UTF-8. */
export function decodeAs(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return bytes.toString();
  return loadDependency<typeof import('iconv-lite')>('iconv-lite').decode(bytes, encoding);
}

/** Returns the likeliest encoding. `locale`, such as `cs_CZ`, decides where the text leaves doubt. */
export function guessCodePage(bytes: Buffer, locale = ''): CodePageGuess {
  const sample = sampleWords(bytes);
  const readings = CODE_PAGES.map((page) => {
    const text = decodeAs(sample, page.name);
    return { encoding: page.name, text, surprise: surpriseOf(text, page, locale) };
  }).sort((left, right) => left.surprise - right.surprise);

  const distinct = readings.filter(
    (reading) => reading === readings.find(({ text }) => text === reading.text),
  );
  const [best, ...others] = distinct;
  const close = others.filter(({ surprise }) => surprise < best.surprise + CLEAR_LEAD);
  return {
    encoding: best.encoding,
    rivals: close.slice(0, MAX_RIVALS).map(({ encoding }) => encoding),
  };
}

/** The first words that have a byte outside ASCII. A word that is repeated is no more evidence. */
function sampleWords(bytes: Buffer): Buffer {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_WORD_BYTES);
  const words = bytes.toString('latin1', start, start + SAMPLE_BYTES).split(BETWEEN_WORDS);
  const distinct = new Set(words.filter((word) => HIGH_BYTE.test(word)));
  return Buffer.from([...distinct].join(' ').slice(0, SAMPLE_WORD_BYTES), 'latin1');
}

function surpriseOf(text: string, page: CodePage, locale: string): number {
  const hinted = locale === 'zh_TW' ? locale : locale.split('_')[0];
  const surprises = [...surpriseByLanguage(text, page)].map(
    ([language, surprise]) =>
      surprise + (language === hinted ? -LOCALE_BONUS : (LANGUAGE_RARITY[language] ?? 0)),
  );
  return page.rarity + Math.min(...surprises);
}
