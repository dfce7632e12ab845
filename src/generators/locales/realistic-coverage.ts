// What `realistic=True` has of its own for a locale, for `fakermaker list --locales`.

import { commonNames } from '../parts/common-names';
import { placesOf } from '../places/place-table';
import type { LocaleCode } from './codes';
import { Locale } from './locale';
import { localeDataKeys } from './locale-data';

const hasTable = (topic: string, { code, language }: Locale): boolean =>
  localeDataKeys(topic).has(code) || localeDataKeys(topic).has(language);

const TESTS: Readonly<Record<string, (locale: Locale) => boolean>> = {
  names: (locale) => commonNames(locale, 'first') !== undefined,
  cities: (locale) => placesOf(locale) !== undefined,
  postcodes: (locale) => placesOf(locale)?.sites.some(({ postcode }) => postcode !== '') ?? false,
  phones: (locale) => localeDataKeys('phones').has(locale.homeCountry),
  jobs: (locale) => hasTable('jobs', locale),
  text: (locale) => hasTable('prose', locale),
  companies: (locale) => hasTable('companies', locale),
  products: (locale) => hasTable('products', locale),
};

export const REALISTIC_KINDS = Object.keys(TESTS);

/** The kinds of values for which the locale has realistic data. */
export function realisticKindsOf(code: LocaleCode): string[] {
  const locale = new Locale(code, () => {}, true);
  return REALISTIC_KINDS.filter((kind) => TESTS[kind](locale));
}
