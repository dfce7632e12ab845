// Which postcodes can exist in each country. faker-js's masks allow many that cannot, and some of
// its locales have only another country's.

import type { Locale } from '../locales/locale';
import { narrowed } from '../patterns/narrowed';
import type { Pattern } from '../patterns/pattern';
import { regexPattern } from '../patterns/regex';

const FOUR_DIGITS_FROM_1000 = /^[1-9]\d{3}$/;
const NO_LEADING_ZERO = /^[1-9]/;
const NO_TWO_LEADING_ZEROS = /^(?!00)/;

/** What a postcode from faker-js's masks must match. Most name the first digits that are in use. */
const RULES: Readonly<Record<string, RegExp | undefined>> = {
  AT: FOUR_DIGITS_FROM_1000,
  BE: FOUR_DIGITS_FROM_1000,
  BR: NO_TWO_LEADING_ZEROS,
  CN: /^(0[1-7]|1[0-356]|2[0-7]|3[0-6]|4[0-7]|5[1-7]|6[1-7]|7[1-5]|8[13-5])/,
  CZ: /^[1-7]/,
  // Below 1000, only a few large receivers have codes.
  DK: /^(0[89]|[1-9])/,
  // 98 is Monaco and the Pacific, which have postal services of their own.
  FR: /^(0[1-9]|[1-8]|9[0-5]|97[1-46])/,
  HR: /^[1-5]/,
  HU: FOUR_DIGITS_FROM_1000,
  ID: NO_LEADING_ZERO,
  // An Eircode has none of the letters that could be mistaken for another or for a digit.
  IE: /^[ACDEFHKNPRTVWXY]\d\d [\dACDEFHKNPRTVWXY]{4}$/,
  // Israel has had seven digits since 2013.
  IL: /^[1-9]\d{6}$/,
  IN: /^(?!10|29|35|5[45]|6[56]|8[6-9])[1-9]/,
  // No code has a 2, a 0 in its first half, a 5 in fifth place, or starts with four equal digits.
  IR: /^(?!(\d)\1{3})[13-9]{4}[1346-9]-?[013-9]{5}$/,
  // Korea has had five digits since 2015.
  KR: /^(0[1-9]|[1-5]\d|6[0-3])\d{3}$/,
  LU: FOUR_DIGITS_FROM_1000,
  LV: /^LV-[1-5]/,
  MD: /^MD-[2-7]/,
  MK: /^[1267]/,
  MV: /^([01]|2[0-3])/,
  MX: NO_TWO_LEADING_ZEROS,
  NP: /^(10|2[12]|3[2-4]|4[45]|5[67])/,
  PK: NO_LEADING_ZERO,
  PT: NO_LEADING_ZERO,
  RO: NO_TWO_LEADING_ZEROS,
  RS: /^[1-3]/,
  RU: /^[1-46]/,
  SA: /^[1-8]/,
  SE: NO_LEADING_ZERO,
  SI: /^[1-689]/,
  SK: /^[089]\d\d ?\d\d$/,
  TH: /^([1-8]|9[0-6])/,
  TR: /^(0[1-9]|[1-7]|8[01])/,
  TW: NO_LEADING_ZERO,
  UA: NO_TWO_LEADING_ZEROS,
  UZ: /^(1|2[0-3])/,
  ZA: /^(?!0000)\d{4}$/,
};

/** The postcodes of the countries whose locale has none, or has another country's. */
const OWN_FORMS: Readonly<Record<string, string | undefined>> = {
  AM: '[0-3]\\d{2}[1-9]',
  AR: '[1-9]\\d{3}',
  BA: '[78]\\d{4}',
  BD: '[1-8]\\d{3}',
  BH: '([1-9]|1[0-2])\\d{2}',
  CL: '[1-9]\\d{6}',
  CO: '(05|08|11|13|15|17|18|19|20|23|25|27|41|44|47|50|52|54|63|66|68|70|73|76)\\d{4}',
  CY: '[1-8]\\d{3}',
  DZ: '(0[1-9]|[1-3]\\d|4[0-8])\\d{3}',
  EG: '[1-8][1-5]\\d{3}',
  IQ: '(10|3[1246]|4[1246]|5[12468]|6[1246])0\\d{2}',
  JO: '[1-7][1-7]\\d{3}',
  KE: '[0-9]0[1-9]\\d{2}',
  LI: '94(8[5-9]|9[0-7])',
  MN: '[12468][1-7]\\d{3}',
  MY: '(0[1256]|[1-9]\\d)\\d{2}0',
  NG: '[1-9]\\d{5}',
  NZ: '(0[1-9]|[1-8]\\d|9[0-8])\\d{2}',
  PH: '[1-9]\\d{3}',
  PS: 'P[1-9]\\d{2}',
};

/** The postcodes of countries that have a locale with right ones, for their locales that have none. */
const BORROWED_FORMS: Readonly<Record<string, string | undefined>> = {
  CH: '[1-9]\\d{3}',
  IN: '[1-8]\\d{5}',
  LU: '[1-9]\\d{3}',
  PK: '[1-9]\\d{4}',
  TH: '[1-9]\\d{3}0',
  TR: '\\d{5}',
};

/** With `realistic=True`, these lose the separator or the extension that forms turn down. */
const PLAIN_FORMS: Readonly<Record<string, string | undefined>> = {
  IN: '[1-8]\\d{5}',
  IR: '[13-9]{4}[1346-9][013-9]{5}',
  SA: '[1-8]\\d{4}',
};

/** The pattern without the postcodes that cannot exist in the locale's country. */
export function possiblePostcodes({ homeCountry }: Locale, pattern: Pattern): Pattern {
  const rule = RULES[homeCountry];
  return rule ? narrowed(pattern, (postcode) => rule.test(postcode)) : pattern;
}

function ownFormOf(locale: Locale): string | undefined {
  const { homeCountry } = locale;
  if (locale.isRealistic && PLAIN_FORMS[homeCountry]) return PLAIN_FORMS[homeCountry];
  if (OWN_FORMS[homeCountry]) return OWN_FORMS[homeCountry];

  const hasOwnMasks = homeCountry === locale.country && locale.has('location.postcode');
  return hasOwnMasks ? undefined : BORROWED_FORMS[homeCountry];
}

/** The postcodes of the locale's country, if faker-js's masks for the locale do not serve. */
export function ownPostcodes(locale: Locale): Pattern | undefined {
  const form = ownFormOf(locale);
  return form === undefined ? undefined : possiblePostcodes(locale, regexPattern(form));
}
