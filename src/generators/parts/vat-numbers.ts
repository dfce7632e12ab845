// The number under which a company pays VAT, or the like tax of its country.

import { padWithZeros } from '../../core/values/calendar';
import type { GeneratorContext } from '../generator';
import { characters, digits, mask, numerals, UPPER } from '../patterns/characters';
import { concat, type Pattern, pick } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import {
  sumByWeights,
  toNextTen,
  weightedSum,
  withElevenTest,
  withLuhn,
  withMod11,
} from './check-digits';
import { EUROPEAN_VAT, swissVat } from './ids/european-vat';
import { type FormsByCountry, fillLayout, form, formWithGaps, laidOut } from './ids/number-forms';
import { newZealandTaxNumber, toRut, withThaiDigit } from './ids/serial-ids';

/** The check digits come first, and make the weighted sum leave 10 when divided by 89. */
function toAustralian(body: string): string {
  const sum = sumByWeights(body, [3, 5, 7, 9, 11, 13, 15, 17, 19]);
  return padWithZeros(99 - (sum % 89)) + body;
}

export const cnpj = (): Sampler =>
  form(concat(digits(8), '0001'), (body) =>
    fillLayout(withMod11(withMod11(body, 9), 9), '##.###.###/####-##'),
  );

function toColombian(body: string): string {
  const remainder = sumByWeights(body, [41, 37, 29, 23, 19, 17, 13, 7, 3]) % 11;
  return `${body}-${remainder < 2 ? remainder : 11 - remainder}`;
}

/** A state, the company's income tax number, and Luhn's check character in base 36. */
function indianVat(): Sampler {
  const taxNumber = concat(characters(UPPER, 3), 'C', characters(UPPER), mask('###%'));
  return form(concat(numerals(1, 24, 2), taxNumber, characters(UPPER), '1Z'), (body) => {
    let sum = 0;
    for (let i = 0; i < body.length; i++) {
      const product = Number.parseInt(body[i], 36) * (1 + (i % 2));
      sum += Math.floor(product / 36) + (product % 36);
    }
    return body + ((36 - (sum % 36)) % 36).toString(36).toUpperCase();
  });
}

/** The number of an issuer of invoices is T and the company's number, whose check digit comes first. */
const toJapanese = (body: string): string => `T${9 - (sumByWeights(body, [2, 1]) % 9)}${body}`;

function toKorean(body: string): string {
  const sum = sumByWeights(body, [1, 3, 7, 1, 3, 7, 1, 3, 5]) + Math.floor(Number(body[8]) / 2);
  return fillLayout(body + toNextTen(sum), '###-##-#####');
}

function toTurkish(body: string): string {
  const sum = weightedSum(body, (digit, position) => {
    const shifted = (digit + position + 1) % 10;
    return shifted === 0 ? 0 : (shifted * 2 ** (position + 1)) % 9 || 9;
  });
  return body + toNextTen(sum);
}

const VAT_NUMBERS: FormsByCountry = {
  ...EUROPEAN_VAT,
  AE: () => mask('100#########003'),
  AR: () =>
    formWithGaps('30########', (body) =>
      laidOut(withElevenTest(body, [5, 4, 3, 2, 7, 6]), '##-########-#'),
    ),
  AU: () => form(digits(9), toAustralian),
  BR: cnpj,
  CA: () => form(concat(characters('178'), digits(7)), (body) => `${withLuhn(body)}RT0001`),
  CL: () => form(concat(numerals(76, 99), digits(6)), toRut),
  CO: () => form(concat(characters('89'), digits(8)), toColombian),
  IL: () => form(concat('5', pick(['1', '2']), digits(6)), withLuhn),
  IN: indianVat,
  JP: () => form(digits(12), toJapanese),
  KR: () => form(concat(numerals(101, 899), numerals(81, 88), mask('###%')), toKorean),
  NZ: newZealandTaxNumber,
  PH: () => mask('###-###-###-000'),
  SA: () => mask('3#########00003'),
  TH: () => form('0%#5########', withThaiDigit),
  TR: () => form(digits(9), toTurkish),
  ZA: () => form('4########', withLuhn),
};

/** The number of the locale's country, or else a British one, with a warning. The default locale's is German. */
export function vatNumber({ locale }: GeneratorContext): Sampler | Pattern {
  const country = locale.homeCountry === 'US' ? 'DE' : locale.homeCountry;
  if (country === 'CH') return swissVat(locale.language);
  if (country in VAT_NUMBERS) return VAT_NUMBERS[country]();
  locale.warnForeign();
  return VAT_NUMBERS.GB();
}
