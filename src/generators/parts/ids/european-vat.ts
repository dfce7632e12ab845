// The VAT numbers of Europe, each with the prefix that it has in trade between countries.

import { padWithZeros } from '../../../core/values/calendar';
import { characters, digits, mask, numerals } from '../../patterns/characters';
import { concat, type Pattern } from '../../patterns/pattern';
import type { Sampler } from '../../sampler';
import {
  italianLetter,
  mod97,
  spanishLetter,
  sumByWeights,
  toNextEleven,
  weightedSum,
  withDigit,
  withElevenTest,
  withGermanDigit,
  withLuhn,
  withMod11,
  withRemainderOfEleven,
  withTenTest,
} from '../check-digits';
import { type FormsByCountry, form, formWithGaps, laidOut } from './number-forms';
import { withDutchDigit, withIrishLetter } from './serial-ids';

/** A number whose check digit makes its weighted sum a multiple of eleven. */
const byElevenTest = (body: string | Pattern, weights: number[], layout: string): Sampler =>
  formWithGaps(body, (text) => laidOut(withElevenTest(text, weights), layout));

/** Austria's check digit is Luhn's for the number with a 0 after it, less 4. */
const toAustrian = (body: string): string =>
  `ATU${body}${(Number(withLuhn(`${body}0`).at(-1)) + 6) % 10}`;

function toBritish(body: string): string {
  const sum = weightedSum(body, (digit, position) => digit * (position + 2));
  const checkDigits = (97 - (sum % 97)) % 97;
  return `GB${body}${padWithZeros(checkDigits)}`;
}

function toCzech(body: string): string {
  const remainder = sumByWeights(body, [8, 7, 6, 5, 4, 3, 2]) % 11;
  return `CZ${body}${(11 - remainder) % 10}`;
}

/** A key of two digits, then the company's SIREN. */
function toFrench(body: string): string {
  const siren = withLuhn(body);
  const key = (12 + 3 * mod97(siren)) % 97;
  return `FR${padWithZeros(key)}${siren}`;
}

/** The weighted sum of a Latvian company's number leaves 3 when divided by eleven. */
function toLatvian(body: string): string | undefined {
  const sum = sumByWeights(body, [9, 1, 4, 8, 3, 10, 2, 5, 7, 6]);
  return withDigit(`LV${body}`, toNextEleven(sum + 8));
}

function toPolish(body: string): string | undefined {
  return withDigit(`PL${body}`, sumByWeights(body, [6, 5, 7, 2, 3, 4, 5, 6, 7]) % 11);
}

/** Slovenia writes 0 for a check digit of 10, and issues no number whose sum needs none. */
function toSlovenian(body: string): string | undefined {
  const check = toNextEleven(sumByWeights(body, [8, 7, 6, 5, 4, 3, 2]));
  return check === 0 ? undefined : `SI${body}${check % 10}`;
}

/** What follows a Swiss number, by the language. */
const SWISS_SUFFIXES: Readonly<Record<string, string>> = { de: 'MWST', fr: 'TVA', it: 'IVA' };

export const swissVat = (language: string): Sampler =>
  byElevenTest(
    concat(numerals(1, 4), digits(7)),
    [5, 4, 3, 2, 7, 6],
    `CHE-###.###.### ${SWISS_SUFFIXES[language]}`,
  );

export const EUROPEAN_VAT: FormsByCountry = {
  AT: () => form(digits(7), toAustrian),
  BE: () =>
    form(
      concat(numerals(2, 19, 2), digits(6)),
      (body) => `BE${body}${padWithZeros(97 - mod97(body))}`,
    ),
  CY: () =>
    form(concat(characters('01369'), mask('0######')), (body) => `CY${body}${italianLetter(body)}`),
  CZ: () => form(concat(numerals(0, 8), digits(6)), toCzech),
  DE: () => form('%#######', (body) => `DE${withGermanDigit(body)}`),
  DK: () => byElevenTest('%######', [2, 7, 6, 5, 4, 3], 'DK########'),
  ES: () => form(digits(8), (body) => `ES${body}${spanishLetter(body)}`),
  FI: () => byElevenTest(digits(7), [7, 9, 10, 5, 8, 4, 2], 'FI########'),
  FR: () => form(digits(8), toFrench),
  GB: () => form(digits(7), toBritish),
  GR: () =>
    form(digits(8), (body) => `EL${withRemainderOfEleven(body, [256, 128, 64, 32, 16, 8, 4, 2])}`),
  HR: () => form(digits(10), (body) => `HR${withGermanDigit(body)}`),
  HU: () => form('%######', (body) => `HU${withTenTest(body, [9, 7, 3, 1])}`),
  IE: () => form(concat(digits(7), characters('AH')), (body) => `IE${withIrishLetter(body)}`),
  IT: () => form(concat(digits(7), mask('0%#')), (body) => `IT${withLuhn(body)}`),
  LI: () => mask('5####'),
  LU: () => form('%#####', (body) => `LU${body}${padWithZeros(Number(body) % 89)}`),
  LV: () => formWithGaps(concat(characters('45'), digits(9)), toLatvian),
  MD: () => mask('0######'),
  MK: () => byElevenTest('40##########', [7, 6, 5, 4, 3, 2], 'MK#############'),
  NL: () =>
    formWithGaps(concat(characters('0128'), digits(7)), (body) =>
      laidOut(withDutchDigit(body), 'NL#########B01'),
    ),
  NO: () => byElevenTest(concat(characters('89'), digits(7)), [3, 2, 7, 6, 5, 4], 'NO#########MVA'),
  PL: () => formWithGaps('%%%######', toPolish),
  PT: () => form('5#######', (body) => `PT${withMod11(body, 9)}`),
  RO: () =>
    form('%#######', (body) => {
      const check = toNextEleven(sumByWeights(body, [5, 3, 2, 1, 7]));
      return `RO${body}${check % 10}`;
    }),
  RS: () => form('1#######', withGermanDigit),
  RU: () =>
    form(concat(numerals(1, 79, 2), digits(7)), (body) =>
      withRemainderOfEleven(body, [2, 4, 10, 3, 5, 9, 4, 6, 8]),
    ),
  SE: () => form('55#######', (body) => `SE${withLuhn(body)}01`),
  SI: () => formWithGaps('%######', toSlovenian),
  SK: () =>
    formWithGaps(concat(mask('%#'), characters('234789'), digits(6)), (body) =>
      withDigit(`SK${body}`, Number(body) % 11),
    ),
};
