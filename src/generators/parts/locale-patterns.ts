// Compiles the templates in faker-js's locale data, such as
// `{{person.lastName}} {{location.street_suffix}}`, into patterns.

import type { Locale } from '../locales/locale';
import { DIGITS, mask, numerals, type Placeholders, UPPER } from '../patterns/characters';
import { concatAll, oneOf, type Pattern, type PatternOrText, pick } from '../patterns/pattern';
import { firstNames, forSex, lastNames } from './names';
import { ownPostcodes, possiblePostcodes } from './postcode-rules';

/** The placeholders of faker-js's masks. Unlike in Python Faker, `!` is a digit from 2 up. */
const FAKER_PLACEHOLDERS: Placeholders = new Map([
  ['#', DIGITS],
  ['!', DIGITS.slice(2)],
  ['?', UPPER],
  ['&', 'ABEGHJLNPRSTWXYZ'],
  ['*', DIGITS + UPPER],
]);

/** `{{name}}`. A `}}` before a parenthesis is still inside the JSON arguments of a call. */
const PLACEHOLDER = /\{\{(.*?)\}\}(?!\))/g;
const INTEGER_CALL = /^number\.int\((.*)\)$/;
const FIRST_DIGIT_OF_NUMBER = /(?<![#\d])#/g;
const PLAIN_PATH = /^[\w.]+$/;

/** Patterns that stand for some placeholders, in place of the locale's lists. */
export type Overrides = Readonly<Record<string, () => Pattern>>;

/** The methods that templates call, where the name does not lead straight to a list. */
const METHODS: Readonly<Record<string, (locale: Locale) => Pattern>> = {
  'person.firstName': (locale) => pick(firstNames(locale)),
  'person.lastName': (locale) => pick(lastNames(locale)),
  'person.last_name.generic': (locale) => pick(lastNames(locale)),
  'location.buildingNumber': (locale) => numberPattern(locale, 'location.building_number'),
  'location.secondaryAddress': (locale) => numberPattern(locale, 'location.secondary_address'),
  'location.street': (locale) => layoutPattern(locale, 'location.street_pattern'),
  'location.city': (locale) => layoutPattern(locale, 'location.city_pattern'),
  'location.zipCode': (locale) => ownPostcodes(locale) ?? listedPostcodes(locale),
};

/** The path of the data behind a method: `person.job_area` for `person.jobArea`. */
const dataPathOf = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** A mask from faker-js's data, such as `(!##) ###-####`. */
export const fakerMask = (text: string): Pattern => mask(text, FAKER_PLACEHOLDERS);

/** The postcodes of faker-js's masks, less those that cannot exist. */
const listedPostcodes = (locale: Locale): Pattern =>
  possiblePostcodes(locale, oneOf(locale.data('location.postcode').map(fakerMask)));

/** One of the masks at a path, in which no number starts with a zero. */
function numberPattern(locale: Locale, path: string): Pattern {
  const masks = locale.neutralData(path).map((text) => text.replace(FIRST_DIGIT_OF_NUMBER, '%'));
  return oneOf(masks.map((text) => templatePattern(text, locale, {}, mask)));
}

/** The pattern for a placeholder such as `location.city` or `company.legal_entity_type`. */
export function placeholderPattern(locale: Locale, name: string): Pattern {
  return locale.cached(`placeholder ${name}`, () => {
    if (Object.hasOwn(METHODS, name)) return METHODS[name](locale);

    const integerCall = INTEGER_CALL.exec(name);
    if (integerCall) {
      const { min, max } = JSON.parse(integerCall[1]);
      return numerals(min, max);
    }

    const data = locale.data<string[] | Record<string, string[]>>(dataPathOf(name));
    const texts = Array.isArray(data) ? data : forSex(data, undefined);
    const hasTemplates = texts.some((text) => text.includes('{{'));
    return hasTemplates ? oneOf(texts.map((text) => templatePattern(text, locale))) : pick(texts);
  });
}

/** The pattern for one template. `readText` reads what stands between its placeholders. */
export function templatePattern(
  template: string,
  locale: Locale,
  overrides: Overrides = {},
  readText: (text: string) => PatternOrText = String,
): Pattern {
  const parts = template.split(PLACEHOLDER).map((piece, i) => {
    const isText = i % 2 === 0;
    if (isText) return readText(piece);
    return overrides[piece]?.() ?? placeholderPattern(locale, piece);
  });
  return concatAll(parts);
}

const namesList = (placeholder: string): boolean =>
  PLAIN_PATH.test(placeholder) &&
  !Object.hasOwn(METHODS, placeholder) &&
  placeholder !== 'location.streetAddress';

/** Whether a template needs no English: the locale has its own words for each list that it names. */
export function hasNativeWords(template: string, locale: Locale): boolean {
  if (locale.language !== 'en' && template.includes(' and ')) return false;
  const placeholders = [...template.matchAll(PLACEHOLDER)].map((match) => match[1]);
  return placeholders.filter(namesList).every((name) => locale.has(dataPathOf(name)));
}

/** One of the templates at a path. Those that need English are left out, if others remain. */
export function layoutPattern(locale: Locale, path: string, overrides?: Overrides): Pattern {
  const templates = locale.neutralData(path);
  const native = templates.filter((template) => hasNativeWords(template, locale));
  const usable = native.length > 0 ? native : templates;
  return oneOf(usable.map((template) => templatePattern(template, locale, overrides)));
}
