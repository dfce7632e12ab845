// The numbers that countries give to people, where those say nothing about the person.

import type { Random } from '../../../core/random/random';
import { characters, DIGITS, digits, mask, numerals } from '../../patterns/characters';
import { computed, concat, type Pattern, pick } from '../../patterns/pattern';
import type { Sampler } from '../../sampler';
import {
  italianLetter,
  spanishLetter,
  sumByWeights,
  toNextEleven,
  verhoeffDigit,
  weightedSum,
  with731Digit,
  withDigit,
  withEanDigit,
  withElevenTest,
  withGermanDigit,
  withLuhn,
  withMod11,
  withRemainderOfEleven,
} from '../check-digits';
import { TAXPAYER_IDS } from '../taxpayer-ids';
import { type FormsByCountry, fillLayout, form, formWithGaps } from './number-forms';

/** Appends the two check digits of Brazil's CPF. */
export const withCpfDigits = (body: string): string => withMod11(withMod11(body, 11), 11);

/** The weights that fall from 9 to 2, which many schemes of eight digits and a check digit use. */
export const FALLING_WEIGHTS = [9, 8, 7, 6, 5, 4, 3, 2];

/** Draws the ten digits of a German tax number: the first is not 0, and just one comes twice. */
function drawGermanTaxDigits(random: Random): string {
  for (;;) {
    const distinct = random.sample([...DIGITS], 9);
    const repeated = random.pick(distinct);
    const text = random.sample([...distinct, repeated], 10).join('');
    if (text[0] !== '0') return text;
  }
}

/** A National Insurance number, with the letters that its prefix may have. */
function britishInsuranceNumber(): Pattern {
  const prefixes = [...'ABCEGHJKLMNPRSTWXYZ']
    .flatMap((first) => [...'ABCEGHJKLMNPRSTWXYZ'].map((second) => first + second))
    .filter((prefix) => !['BG', 'GB', 'KN', 'NK', 'NT', 'TN', 'ZZ'].includes(prefix));
  return concat(pick(prefixes), mask(' ## ## ## '), characters('ABCD'));
}

/** A Chilean RUT of a person or a company, from its eight digits. */
export function toRut(body: string): string {
  const check = '0123456789K'[toNextEleven(sumByWeights(body, [3, 2, 7, 6, 5, 4]))];
  return `${fillLayout(body, '##.###.###')}-${check}`;
}

/** In the sum, the letter counts from 10, and the place of a second letter counts for 36. */
function toHongKongId(body: string): string {
  const ofLetters = 36 * 9 + Number.parseInt(body[0], 36) * 8;
  const sum = ofLetters + sumByWeights(body.slice(1), [7, 6, 5, 4, 3, 2]);
  return `${body}(${'0123456789A'[toNextEleven(sum)]})`;
}

/** Puts the check letter after the seven digits of an Irish number, and before its second letter, if any. */
export function withIrishLetter(body: string): string {
  const letters = 'WABCDEFGHIJKLMNOPQRSTUV';
  const number = body.slice(0, 7);
  const suffix = body.slice(7);
  const sum = sumByWeights(number, [8, 7, 6, 5, 4, 3, 2]) + 9 * letters.indexOf(suffix);
  return number + letters[sum % 23] + suffix;
}

function withIranianDigit(body: string): string {
  const remainder = weightedSum(body, (digit, position) => digit * (position + 2)) % 11;
  return body + (remainder < 2 ? remainder : 11 - remainder);
}

/** Appends the check digit of a Dutch citizen's or company's number, if there is one. */
export const withDutchDigit = (body: string): string | undefined =>
  withDigit(body, sumByWeights(body, FALLING_WEIGHTS) % 11);

/** New Zealand gives people and companies the same kind of tax number. */
export const newZealandTaxNumber = (): Sampler =>
  formWithGaps(concat(numerals(11, 149, 3), digits(5)), (body) =>
    withElevenTest(body, [3, 2, 7, 6, 5, 4]),
  );

function withRussianDigits(body: string): string {
  const withFirst = withRemainderOfEleven(body, [7, 2, 4, 10, 3, 5, 9, 4, 6, 8]);
  return withRemainderOfEleven(withFirst, [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8]);
}

const swissInsuranceNumber = (): Sampler =>
  form('756#########', (body) => fillLayout(withEanDigit(body), '###.####.####.##'));

export function withThaiDigit(body: string): string {
  const sum = weightedSum(body, (digit, position) => digit * (position + 2));
  return body + ((11 - (sum % 11)) % 10);
}

function withTurkishDigits(body: string): string {
  const withFirst = body + (sumByWeights(body, [7, 9]) % 10);
  return withFirst + (sumByWeights(withFirst, [1]) % 10);
}

export const SERIAL_IDS: FormsByCountry = {
  AR: () => concat(numerals(10, 49), digits(6)),
  AU: () =>
    formWithGaps('%#######', (body) =>
      withDigit(body, sumByWeights(body, [1, 4, 3, 7, 5, 8, 6, 9]) % 11),
    ),
  AZ: () => characters('0123456789ABCDEFGHJKLMNPQRSTUVWXYZ', 7),
  BD: () => mask('%## ### ####'),
  BR: () => form(digits(9), withCpfDigits),
  CA: () =>
    form(concat(characters('12345679'), digits(7)), (body) =>
      fillLayout(withLuhn(body), '### ### ###'),
    ),
  CH: swissInsuranceNumber,
  CL: () => form(concat(numerals(10, 27), digits(6)), toRut),
  CO: () => concat(numerals(10, 11), digits(8)),
  CY: () => form(concat(characters('09'), digits(7)), (body) => body + italianLetter(body)),
  DE: () => form(computed(drawGermanTaxDigits), withGermanDigit),
  ES: () => form(digits(8), (body) => body + spanishLetter(body)),
  GB: britishInsuranceNumber,
  GE: () => concat(numerals(1, 62, 2), '0', digits(8)),
  HK: () => form(concat(characters('ACDEGHKMPRVYZ'), digits(6)), toHongKongId),
  HR: () => form(digits(10), withGermanDigit),
  IE: () => form(concat(digits(7), pick(['', 'A'])), withIrishLetter),
  IL: () => form(concat(numerals(0, 3), mask('%######')), withLuhn),
  IN: () => form('$##########', (body) => body + verhoeffDigit(body)),
  IR: () => form('###%#####', withIranianDigit),
  JP: () => form(digits(11), (body) => withMod11(body, 7)),
  KE: () => concat(numerals(10, 41), digits(6)),
  LI: swissInsuranceNumber,
  MD: () => form('200#########', with731Digit),
  NG: () => form('%#########', (body) => body + verhoeffDigit(body)),
  NL: () => formWithGaps(concat(numerals(1, 6), digits(7)), withDutchDigit),
  NZ: newZealandTaxNumber,
  PH: () => mask('####-#######-#'),
  PT: () => form(concat(numerals(1, 2), digits(7)), (body) => withMod11(body, 9)),
  RU: () => form(concat(numerals(1, 79, 2), digits(8)), withRussianDigits),
  SA: () => form('1########', withLuhn),
  TH: () => form(concat(characters('13'), mask('%##########')), withThaiDigit),
  TR: () => form('%########', withTurkishDigits),
  US: TAXPAYER_IDS.SSN,
};
