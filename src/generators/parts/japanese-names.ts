// Japanese names in their three spellings. faker-js has only the kanji.

import { once } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import { FAMILY_NAMES, FEMALE_NAMES, MALE_NAMES, ROMANIZED_AS } from '../data/japanese-names';
import type { Locale } from '../locales/locale';
import type { NamePart } from '../row-entity';
import { readingsOf } from './common-names';

/** One name in three scripts. It is a list because the `*_name_pair` generators give it as it is. */
export type Spellings = readonly [kanji: string, kana: string, romanized: string];

/** Positions in `Spellings`. */
export const KANA = 1;
export const ROMANIZED = 2;

const SYLLABLES = `
  アa イi ウu エe オo カka キki クku ケke コko サsa シshi スsu セse ソso
  タta チchi ツtsu テte トto ナna ニni ヌnu ネne ノno ハha ヒhi フfu ヘhe ホho
  マma ミmi ムmu メme モmo ヤya ユyu ヨyo ラra リri ルru レre ロro ワwa ンn
  ガga ギgi グgu ゲge ゴgo ザza ジji ズzu ゼze ゾzo ダda ヂji ヅzu デde ドdo
  バba ビbi ブbu ベbe ボbo パpa ピpi プpu ペpe ポpo`;

const soundsByKana = once(
  () => new Map(splitWords(SYLLABLES).map((entry) => [entry[0], entry.slice(1)])),
);

const SMALL_KANA_VOWELS: Readonly<Record<string, string>> = { ャ: 'a', ュ: 'u', ョ: 'o' };
/** A small kana joins the syllable before it: kiョ is kyo, and shiョ is sho. */
const CONTRACTION = /(sh|ch|j)?i([ャュョ])/g;
/** A small tsu doubles the next consonant. */
const DOUBLED_CONSONANT = /ッ(.)/g;
const LONG_VOWEL = /o[ou]|uu/g;
const KATAKANA = /[ァ-ヶ]/;

/** Spells katakana in Hepburn as passports write it, without long vowels. */
function romanize(kana: string): string {
  const spelled = [...kana]
    .map((letter) => soundsByKana().get(letter) ?? letter)
    .join('')
    .replace(CONTRACTION, (_, consonant, small) => (consonant ?? 'y') + SMALL_KANA_VOWELS[small])
    .replace(DOUBLED_CONSONANT, '$1$1')
    .replace(LONG_VOWEL, (vowels) => vowels[0]);
  return ROMANIZED_AS[kana] ?? spelled[0].toUpperCase() + spelled.slice(1);
}

/** Parses entries such as `佐藤サトウ`. */
function parseNames(data: string): Spellings[] {
  return splitWords(data).map((entry) => {
    const kanaStart = entry.search(KATAKANA);
    const kana = entry.slice(kanaStart);
    return [entry.slice(0, kanaStart), kana, romanize(kana)];
  });
}

export const japaneseNames = once(() => ({
  last: parseNames(FAMILY_NAMES),
  female: parseNames(FEMALE_NAMES),
  male: parseNames(MALE_NAMES),
}));

const namesByKanji = once(() => {
  const { last, female, male } = japaneseNames();
  const index = (names: Spellings[]): Map<string, Spellings> =>
    new Map(names.map((name) => [name[0], name]));
  return { last: index(last), first: index([...female, ...male]) };
});

/** The names of the locale's table, which has the plain ones and more. */
function commonNamesByKanji(part: NamePart, locale: Locale): Map<string, Spellings> {
  return locale.cached(`spellings of ${part} names`, () => {
    const readings = [...readingsOf(locale, part)];
    return new Map(readings.map(([kanji, kana]) => [kanji, [kanji, kana, romanize(kana)]]));
  });
}

/** The three spellings of a name, or of a double-barrelled one. An unknown name stays as it is. */
export function spellingsOf(part: NamePart, kanji: string, locale?: Locale): Spellings {
  const names = locale?.isRealistic ? commonNamesByKanji(part, locale) : namesByKanji()[part];
  const spellings = names.get(kanji);
  if (spellings) return spellings;

  const halves = kanji.split('・').map((half) => names.get(half) ?? [half, half, half]);
  const kana = halves.map((half) => half[KANA]).join('・');
  const romanized = halves.map((half) => half[ROMANIZED]).join('-');
  return [kanji, kana, romanized];
}
