import { splitWords } from '../../core/text/split-words';
import { type GeneratorContext, type Topic, textGenerator } from '../generator';
import type { Locale } from '../locales/locale';
import { fakerMask } from '../parts/locale-patterns';
import { phonePlanOf } from '../parts/phone-plan';
import { validPhones } from '../parts/valid-phones';
import { digits, mask, oneOfMasks } from '../patterns/characters';
import { narrowed } from '../patterns/narrowed';
import {
  concat,
  oneOf,
  type Pattern,
  type PatternOrText,
  pick,
  weighted,
} from '../patterns/pattern';
import { LOCAL, type Trait } from '../row-entity';
import type { Sampler } from '../sampler';

const CALLING_CODES = `
  1 7 20 27 30 31 32 33 34 36 39 40 41 43 44 45 46 47 48 49 51 52 53 54 55 56 57 58 60 61 62 63
  64 65 66 81 82 84 86 90 91 92 93 94 95 98 211 212 213 216 218 220 221 222 223 224 225 226 227
  228 229 230 231 232 233 234 235 236 237 238 239 240 241 242 243 244 245 248 249 250 251 252
  253 254 255 256 257 258 260 261 262 263 264 265 266 267 268 269 291 297 298 299 350 351 352
  353 354 355 356 357 358 359 370 371 372 373 374 375 376 377 378 380 381 382 385 386 387 389
  420 421 423 501 502 503 504 505 506 507 509 591 592 593 595 597 598 670 673 674 675 676 677
  678 679 685 686 850 852 853 855 856 880 886 960 961 962 963 964 965 966 967 968 970 971 972
  973 974 975 976 977 992 993 994 995 996 998`;

const US_BASIC_MASKS = ['$##$######', '$##-$##-####', '($##)$##-####'];
const US_MASKS = [...US_BASIC_MASKS, '$##.$##.####', '+1-$##-$##-####', '001-$##-$##-####'];
const JAPANESE_MOBILE_MASKS = ['090-%###-####', '080-%###-####', '070-%###-####'];
const JAPANESE_MASKS = [...JAPANESE_MOBILE_MASKS, '03-$###-####', '06-$###-####', '0$#-$##-####'];

/** Locales that faker-js gives another country's numbers in a style: Russia's, and France's. */
const FOREIGN_MASKS = ['az human', 'az national', 'fr_SN human', 'fr_SN national', 'fr_SN mobile'];
/** Locales none of whose masks gives a valid mobile number. */
const NO_MOBILE_MASKS = ['el', 'en_NP', 'mk'];
/** Locales and countries for which the masks are another country's, yet often give a valid mobile number. */
const FITTING_MOBILE_MASKS = [
  'en PH',
  'en PK',
  'es CL',
  'fr DZ',
  'sr_RS_latin BA',
  'ta_IN IN',
  'ur PK',
];
/** The countries for which Python Faker's `msisdn` has a form of its own. */
const OWN_MSISDN_COUNTRIES = ['BD', 'BR', 'UA'];

type MaskStyle = 'human' | 'national' | 'mobile';

/** A number in one of faker-js's styles. `human` serves where a locale lacks the style. */
function localNumber(locale: Locale, style: MaskStyle): Pattern {
  if (locale.language === 'ja') {
    return oneOfMasks(style === 'mobile' ? JAPANESE_MOBILE_MASKS : JAPANESE_MASKS);
  }
  const formats = locale.neutralData<Record<string, string[]>>('phone_number.format');
  const masks = formats[style] ?? formats.human;
  return oneOf(masks.map(fakerMask));
}

/** A US number, most often with an extension, as in Python Faker. */
function usNumber(): Pattern {
  const extension = weighted([
    [41, ''],
    [20, mask('x###')],
    [20, mask('x####')],
    [19, mask('x#####')],
  ]);
  return concat(oneOfMasks(US_MASKS), extension);
}

/** Whether numbers come from masks: only without `realistic=True`, and if they are the country's own. */
function usesMasks(locale: Locale, style: MaskStyle): boolean {
  if (locale.isRealistic || locale.homeCountry !== locale.country) return false;
  if (FOREIGN_MASKS.includes(`${locale.code} ${style}`)) return false;
  return locale.country === 'US' || locale.has('phone_number.format');
}

function phoneNumber(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  if (!usesMasks(locale, 'human')) return validPhones(context, 'any', 'usual');
  return locale.isUS ? usNumber() : localNumber(locale, 'human');
}

function basicPhoneNumber(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  if (!usesMasks(locale, 'national')) return validPhones(context, 'any', 'national');
  return locale.isUS ? oneOfMasks(US_BASIC_MASKS) : localNumber(locale, 'national');
}

function usesMobileMasks(locale: Locale): boolean {
  if (locale.isRealistic || NO_MOBILE_MASKS.includes(locale.code)) return false;
  const fits = FITTING_MOBILE_MASKS.includes(`${locale.code} ${locale.homeCountry}`);
  return fits || usesMasks(locale, 'mobile');
}

/** Of the numbers that masks give, only those are kept that a mobile phone can have. */
function cellphoneNumber(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  if (!usesMobileMasks(locale)) return validPhones(context, 'mobile', 'usual');

  const numbers = localNumber(locale, 'mobile');
  // The Japanese masks are ours, and give only valid numbers. All others are bare digits.
  if (locale.language === 'ja') return numbers;
  const { mobileRule } = phonePlanOf(locale.homeCountry);
  return narrowed(numbers, (number) => mobileRule.test(number));
}

function callingCode({ locale }: GeneratorContext): PatternOrText {
  if (locale.isRealistic) return `+${phonePlanOf(locale.homeCountry).callingCode}`;
  return concat('+', pick(splitWords(CALLING_CODES)));
}

function msisdn(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  const isValid = locale.isRealistic || OWN_MSISDN_COUNTRIES.includes(locale.homeCountry);
  return isValid ? validPhones(context, 'mobile', 'msisdn') : concat(mask('%'), digits(12));
}

/** The trait of a number whose area code is that of the row's place. */
const IN_AREA: Trait = { ...LOCAL, varies: true, isIncidental: true };

export const phone: Topic = {
  phone_number: textGenerator(
    "A phone number in one of the locale's formats.",
    phoneNumber,
    IN_AREA,
  ),
  basic_phone_number: textGenerator(
    'A phone number with no extension or country code.',
    basicPhoneNumber,
    IN_AREA,
  ),
  cellphone_number: textGenerator('A mobile phone number.', cellphoneNumber, IN_AREA),
  country_calling_code: textGenerator(
    "A country's calling code: the locale's with `realistic=True`.",
    callingCode,
  ),
  msisdn: textGenerator(
    'A mobile subscriber number: 13 digits, or a valid one with `realistic=True`.',
    msisdn,
    IN_AREA,
  ),
};
