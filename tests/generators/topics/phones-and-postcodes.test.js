import { parsePhoneNumberFromString } from 'libphonenumber-js/max';
import validator from 'validator';
import { expect, test } from 'vitest';
import { findLocale, localeSpellings } from '../../../src/generators/locales/codes';
import { Locale } from '../../../src/generators/locales/locale';
import { dataset } from '../../../src/index';
import { contextFor, drawn, samplerFor } from '../samplers';

const ROWS = 60;

/** Each locale once, and each code that a locale approximates. */
const LANGS = [
  ...new Set([...localeSpellings().values()].map(({ code, approximates }) => approximates ?? code)),
];

const realistic = (lang) => ({
  ...contextFor(lang),
  locale: new Locale(findLocale(lang), () => {}, true),
});

/** The type of a number, if it is a valid one of this country with no extension. */
function typeOf(text, country) {
  const number = parsePhoneNumberFromString(text, country);
  return number?.country === country && !number.ext ? number.getType() : undefined;
}

const isMobile = (text, country) => /^(FIXED_LINE_OR_)?MOBILE$/.test(typeOf(text, country));
const isOrdinary = (text, country) =>
  isMobile(text, country) || typeOf(text, country) === 'FIXED_LINE';

/** What is known of a country's postcodes where validator has no rule, or a looser one. */
const POSTCODE_FACTS = {
  AM: /^\d{4}$/,
  AR: /^[1-9]\d{3}$/,
  AT: /^[1-9]/,
  BE: /^[1-9]/,
  BH: /^[1-9]\d{2,3}$/,
  CL: /^\d{7}$/,
  CY: /^[1-9]\d{3}$/,
  CZ: /^[1-7]/,
  EG: /^\d{5}$/,
  GE: /^\d{4}$/,
  HU: /^[1-9]/,
  IL: /^\d{7}$/,
  IQ: /^\d{5}$/,
  JO: /^\d{5}$/,
  KR: /^[0-6]\d{4}$/,
  MD: /^MD-\d{4}$/,
  MK: /^[1-7]\d{3}$/,
  MN: /^\d{5}$/,
  MV: /^[0-2]\d{4}$/,
  NG: /^\d{6}$/,
  PH: /^\d{4}$/,
  PT: /^[1-9]/,
  RS: /^[1-3]\d{4}$/,
  RU: /^[1-6]/,
  SK: /^[089]/,
  TR: /^(0[1-9]|[1-7]\d|8[01])\d{3}$/,
  UZ: /^[12]\d{5}$/,
  VN: /^\d{5}$/,
};

/** Natives may write these marks, which validator does not take. */
const OPTIONAL_MARKS = { IN: ' ', IR: '-', SA: /-\d{4}$/ };

function isPostcode(text, country) {
  const plain = text.replace(OPTIONAL_MARKS[country] ?? '', '');
  const hasRule = validator.isPostalCodeLocales.includes(country);
  if (hasRule && !validator.isPostalCode(plain, country)) return false;
  return POSTCODE_FACTS[country]?.test(text) ?? true;
}

const wrongValues = (name, context, isRight) =>
  drawn(name, {}, context, ROWS).filter((value) => !isRight(value, context.locale.homeCountry));

test.each(LANGS)('realistic phones are valid in %s', (lang) => {
  const context = realistic(lang);
  expect(wrongValues('phone_number', context, isOrdinary)).toEqual([]);
  expect(wrongValues('basic_phone_number', context, isOrdinary)).toEqual([]);
  expect(wrongValues('cellphone_number', context, isMobile)).toEqual([]);

  const [callingCode] = drawn('country_calling_code', {}, context, 1);
  const isMsisdn = (digits, country) =>
    `+${digits}`.startsWith(callingCode) && isMobile(`+${digits}`, country);
  expect(wrongValues('msisdn', context, isMsisdn)).toEqual([]);

  const domains = samplerFor('phone_number', {}, context).domains();
  expect(domains.reduce((sum, { size }) => sum + size, 0)).toBeGreaterThan(2e6);
});

test.each(LANGS)('mobile numbers and postcodes can exist in %s', (lang) => {
  expect(wrongValues('cellphone_number', contextFor(lang), isMobile)).toEqual([]);
  expect(wrongValues('postcode', contextFor(lang), isPostcode)).toEqual([]);
});

test.each(['ar', 'az', 'fr_SN', 'sl_SI', 'es_AR', 'en_NZ'])(
  "phone_number is not another country's in %s",
  (lang) => expect(wrongValues('phone_number', contextFor(lang), isOrdinary)).toEqual([]),
);

function column(call, rows, options) {
  const data = dataset(`t {${rows}}\n--\n${call}`, { seed: 1, onWarning() {}, ...options });
  return [...data.rows('t')].map((row) => Object.values(row)[0]);
}

test.each(['postcode', 'postcode*'])('%s keeps the codes that were right', (line) => {
  // Finland and Sweden have one mask, and only in Finland may a code start with 0.
  const unmended = column(line, 2000, { lang: 'fi' });
  const mended = column(line, 2000, { lang: 'sv' });
  const changed = unmended.filter((code, row) => code !== mended[row]);
  expect(changed).toEqual(unmended.filter((code) => code.startsWith('0')));
});

test('a unique column can use every right postcode, and says when they are too few', () => {
  const codes = column('postcode*', 9000, { lang: 'de_AT' });
  expect(new Set(codes).size).toBe(9000);
  expect(codes.filter((code) => code.startsWith('0'))).toEqual([]);
  expect(() => column('postcode*', 9001, { lang: 'de_AT' })).toThrow(/only 9,?000 possible/);
});

test('numbers for fiction come first, and a unique column goes on to others', () => {
  const isFiction = (number) => number.includes(' 555-01');
  const options = { lang: 'en_CA', realistic: true };
  expect(column('phone_number*', 500, options).every(isFiction)).toBe(true);

  const numbers = column('phone_number*', 8000, options);
  expect(new Set(numbers).size).toBe(8000);
  expect(numbers.slice(-100).filter((number) => !isOrdinary(number, 'CA'))).toEqual([]);
});

function placedRows(columns, rows, lang) {
  const options = { seed: 1, lang, realistic: true };
  return [...dataset(`t {${rows}}\n--\ncity\n${columns}`, options).rows('t')];
}

test.each([
  ['en_US', 'US', 'Chicago', /^\((312|773)\) 555-01/],
  ['en_CA', 'CA', 'Toronto', /^\((416|647)\) 555-01/],
  ['en_AU', 'AU', 'Sydney', /^(04|\(02\))/],
  ['en_GB', 'GB', 'Birmingham', /^(07|0121 496 0)/],
  ['de', 'DE', 'Berlin', /^(01|030 )/],
  ['fr', 'FR', 'Paris', /^(0[67]|01 99 00)/],
  ['es', 'ES', 'Madrid', /^(6|91)/],
  ['pt_BR', 'BR', 'Salvador', /^\(71\)/],
  ['ja', 'JP', '大阪市', /^(0[7-9]0|06)-/],
  ['zh_CN', 'CN', '上海市', /^(1|021-)/],
])('area codes follow the city in %s', (lang, country, city, start) => {
  const rows = placedRows('phone_number as home\nphone_number as work', 600, lang);
  expect(rows.filter(({ home }) => !isOrdinary(home, country))).toEqual([]);

  const numbers = rows.filter((row) => row.city === city).flatMap((row) => [row.home, row.work]);
  expect(numbers.length).toBeGreaterThan(0);
  expect(numbers.filter((number) => !start.test(number))).toEqual([]);
});

test.each(['phone_number as phone*', 'phone_number as plain\nf"{plain}" as phone*'])(
  'beside a city, %j has more numbers than those for fiction',
  (columns) => {
    const phones = placedRows(columns, 6000, 'en_CA').map((row) => row.phone);
    expect(new Set(phones).size).toBe(6000);
  },
);
