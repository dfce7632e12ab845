// Measures how unlike a language some decoded text is. Each figure is roughly in bits: one more
// makes a reading half as likely. Only characters outside ASCII count, since code pages agree on the rest.
import { loadDependency } from '../runtime/load-dependency';
import type { CodePage } from './code-pages';

const IMPOSSIBLE = 40;
const FOREIGN_LETTER = 11;
const COMMON_SIGN = 7;
const RARE_SIGN = 14;
/** A letter in a text of many languages, such as a list of the world's cities. */
const LETTER_OF_ANY_LANGUAGE = 5;
const OUT_OF_PLACE = 8;
const UNUSUAL_PLACE = 3;

const FREQUENT_IDEOGRAPH = 6;
const EVERYDAY_SYLLABLE = 12;
const EVERYDAY_IDEOGRAPH = 11;
const RARE_IDEOGRAPH = 18;
/** The first byte value that the second byte of an everyday EUC character has. */
const EUC_FIRST_BYTE = 0xa1;

const NON_ASCII = /[^\0-\x7f]/gu;
/** What bytes turn into where the code page has no character for them. */
const UNASSIGNED = /[\ufffd\p{Cc}\p{Co}]/u;
const LETTER = /[\p{L}\p{M}]/u;
const ASCII_LETTER = /[a-z]/i;
const UPPER_CASE = /\p{Lu}/u;
const LOWER_CASE = /(?!ß)\p{Ll}/u;
const SIGN = /[€£¥°–—‘’“”„…«»\u00a0§®©™²³½¼×±µºª·•¿¡№´،、。，．・：（）「」\u3000]/;
const SIGN_INSIDE_WORD = /[’´–—\u00a0·、。，・：（）\u3000]/;
const VOWEL = /[aeiouyæøœı]/i;
const ONE_LETTER_WORD = /[àáåèéíóöø]/i;
const KANA = /[\u3041-\u30ff々０-９Ａ-Ｚ]/;
const HALF_WIDTH_KANA = /[\uff66-\uff9f]/;
const HANGUL = /[가-힣]/;

/** Places where a language that has the letter never puts it, such as ń before a vowel or ñ before a consonant. */
const MISPLACED =
  /[ńśź][aeouy]|[ñõ][bcdfgjkmnpsz]|(?<!\p{L})[ńğðãõ]|[ςםןךףץ]\p{L}|σ(?![\p{L}.])|(?<!\p{L})[ьъы]|[ìòù]\p{L}{2}/gu;
/** Pairs of vowels that are at home in a language. */
const USUAL_VOWELS = /ão|õe|ãe|ée|[iyu][^\0-\x7f]|í[ao]|ë|ï|ø[yj]/i;

interface Letter {
  readonly character: string;
  readonly before: string;
  readonly after: string;
}

/** The surprise of a text for each language of its code page. The key `*` is for a mix of them all. */
export function surpriseByLanguage(text: string, page: CodePage): Map<string, number> {
  const counts = new Map<string, number>();
  let surpriseOfPlaces = (text.match(MISPLACED)?.length ?? 0) * UNUSUAL_PLACE * 2;
  for (const { 0: character, index } of text.matchAll(NON_ASCII)) {
    counts.set(character, (counts.get(character) ?? 0) + 1);
    const before = text[index - 1] ?? ' ';
    const after = text[index + character.length] ?? ' ';
    surpriseOfPlaces += surpriseOfPlace({ character, before, after }, page);
  }

  const totalFor = (letters: string, isMixed: boolean): number => {
    let total = surpriseOfPlaces;
    for (const [character, count] of counts) {
      total += count * surpriseOfCharacter(character, letters, isMixed, page);
    }
    return total;
  };
  const languages = Object.entries(page.letters);
  const surprises = new Map(languages.map(([code, letters]) => [code, totalFor(letters, false)]));
  if (page.script === 'latin')
    surprises.set('*', totalFor(Object.values(page.letters).join(''), true));
  return surprises;
}

function surpriseOfCharacter(
  character: string,
  letters: string,
  isMixed: boolean,
  page: CodePage,
): number {
  if (UNASSIGNED.test(character)) return IMPOSSIBLE;
  if (SIGN.test(character)) return COMMON_SIGN;
  if (page.script === 'ideographs') return surpriseOfIdeograph(character, letters, page);

  const rank = Math.max(letters.indexOf(character), letters.indexOf(character.toLowerCase()));
  if (rank < 0) return LETTER.test(character) ? FOREIGN_LETTER : RARE_SIGN;
  if (isMixed) return LETTER_OF_ANY_LANGUAGE;
  return page.script === 'latin' ? 2 + Math.log2(rank + 1) * 0.7 : 3 + rank / 7;
}

function surpriseOfIdeograph(character: string, frequent: string, page: CodePage): number {
  if (frequent.includes(character)) return FREQUENT_IDEOGRAPH;
  if ('ja' in page.letters && KANA.test(character)) return FREQUENT_IDEOGRAPH;
  if (HALF_WIDTH_KANA.test(character)) return COMMON_SIGN;

  const bytes = loadDependency<typeof import('iconv-lite')>('iconv-lite').encode(
    character,
    page.name,
  );
  if (bytes.length !== 2) return RARE_IDEOGRAPH;
  const [first, last] = page.everyday as readonly [number, number];
  const code = bytes.readUInt16BE();
  const isExtension = first % 256 === EUC_FIRST_BYTE && bytes[1] < EUC_FIRST_BYTE;
  if (code < first || code > last || isExtension) return RARE_IDEOGRAPH;
  return HANGUL.test(character) ? EVERYDAY_SYLLABLE : EVERYDAY_IDEOGRAPH;
}

/** The surprise of a character's neighbours. */
function surpriseOfPlace(letter: Letter, { script }: CodePage): number {
  const { character, before, after } = letter;
  if (!LETTER.test(character) || SIGN.test(character)) {
    if (SIGN_INSIDE_WORD.test(character) && !UPPER_CASE.test(after))
      return apostropheAtStart(letter);
    return LETTER.test(before) && LETTER.test(after) ? OUT_OF_PLACE : 0;
  }

  const breaksCase =
    (LOWER_CASE.test(before) && UPPER_CASE.test(character)) ||
    (LOWER_CASE.test(character) && ASCII_LETTER.test(after) && UPPER_CASE.test(after));
  const surpriseOfCase = breaksCase ? OUT_OF_PLACE : 0;
  if (script === 'latin') return surpriseOfCase + surpriseOfLatinPlace(letter);

  const touchesLatin = ASCII_LETTER.test(before) || ASCII_LETTER.test(after);
  if (touchesLatin) return surpriseOfCase + OUT_OF_PLACE;
  const isAlone = !LETTER.test(before) && !LETTER.test(after);
  return surpriseOfCase + (isAlone ? UNUSUAL_PLACE : 0);
}

/** An apostrophe or a dash that starts a word is more likely a letter of another code page. */
function apostropheAtStart({ before, after }: Letter): number {
  return !LETTER.test(before) && ASCII_LETTER.test(after) ? UNUSUAL_PLACE : 0;
}

const isVowel = (character: string): boolean => VOWEL.test(character.normalize('NFD')[0]);
const isConsonant = (character: string): boolean => LETTER.test(character) && !isVowel(character);

/** Accented letters seldom follow each other, and vowels and consonants tend to take turns. */
function surpriseOfLatinPlace({ character, before, after }: Letter): number {
  const isAlone = !LETTER.test(before) && !LETTER.test(after);
  if (isAlone) return ONE_LETTER_WORD.test(character) ? 0 : OUT_OF_PLACE;

  const isInRun = before > '\x7f' && !ASCII_LETTER.test(after);
  const surpriseOfRun = isInRun ? OUT_OF_PLACE / 2 : 0;
  if (!isVowel(character)) {
    const hasNoVowel = !isVowel(before) && !isVowel(after);
    const isBesideConsonant = isConsonant(before) || isConsonant(after);
    return surpriseOfRun + (hasNoVowel && isBesideConsonant ? UNUSUAL_PLACE : 0);
  }
  const pairs = [before + character, character + after];
  const unusualPairs = pairs.filter((pair) => [...pair].every(isVowel) && !USUAL_VOWELS.test(pair));
  return surpriseOfRun + unusualPairs.length * UNUSUAL_PLACE;
}
