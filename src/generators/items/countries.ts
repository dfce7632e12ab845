// A row's country, which also gives it its currency.

import { once } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { type DataRows, localeDataKeys, readLocaleData } from '../locales/locale-data';
import type { Trait } from '../row-entity';
import type { Sampler } from '../sampler';
import { type ItemKind, type ItemRequest, itemText } from './item';
import { type Currency, currenciesByCode } from './money';

export interface Country {
  readonly alpha2: string;
  readonly alpha3: string;
  readonly currency: Currency;
  readonly gdp: number;
}

export const OF_COUNTRY: Trait = { entity: 'country', agrees: 'realistic' };

/** The share of rows that are in the locale's own country, or its currency, beyond its usual weight. */
const HOME_SHARE = 0.3;
/** Rough shares of payments, in percent. The other currencies share `OTHER_CURRENCIES` by GDP. */
const COMMON_CURRENCIES: Readonly<Record<string, number>> = {
  USD: 32,
  EUR: 24,
  GBP: 8,
  JPY: 5,
  CNY: 4,
  CAD: 3,
  AUD: 3,
  CHF: 2,
};
const OTHER_CURRENCIES = 19;

export const allCountries = once((): readonly Country[] =>
  (readLocaleData('countries', 'codes') as DataRows).map(([alpha2, alpha3, currency, gdp]) => ({
    alpha2,
    alpha3,
    currency: currenciesByCode().get(currency) as Currency,
    gdp: Number(gdp),
  })),
);

export const homeCountry = (locale: Locale): Country =>
  locale.cached(
    'home country',
    () => allCountries().find(({ alpha2 }) => alpha2 === locale.homeCountry) as Country,
  );

/** A topic's names in the locale's language, or else in English. */
function namesIn(topic: string, locale: Locale): string[] {
  const keys = [locale.code, locale.language];
  if (!keys.some((key) => localeDataKeys(topic).has(key))) locale.warnEnglish();
  return (readLocaleData(topic, ...keys, 'en') as DataRows).map(([name]) => name);
}

export const countryNames = (locale: Locale): readonly string[] =>
  locale.cached('country names', () => namesIn('countries', locale));

/** The name of each country's currency. */
export function currencyNames(locale: Locale): readonly string[] {
  return locale.cached('currency names', () => {
    const names = namesIn('currencies', locale);
    const codes = [...currenciesByCode().keys()];
    return allCountries().map(({ currency }) => names[codes.indexOf(currency.code)]);
  });
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

function favouringHome(weights: readonly number[], locale: Locale): number[] {
  const home = allCountries().indexOf(homeCountry(locale));
  const bonus = (sum(weights) * HOME_SHARE) / (1 - HOME_SHARE);
  return weights.with(home, weights[home] + bonus);
}

const countryWeights = (locale: Locale): number[] =>
  favouringHome(
    allCountries().map(({ gdp }) => gdp + 1),
    locale,
  );

/** Weights of the countries that give each currency its share. */
export function currencyWeights(locale: Locale): readonly number[] {
  return locale.cached('currency weights', () => {
    const groupOf = ({ currency }: Country): string =>
      currency.code in COMMON_CURRENCIES ? currency.code : 'other';
    const gdpByGroup = new Map<string, number>();
    for (const country of allCountries()) {
      gdpByGroup.set(groupOf(country), (gdpByGroup.get(groupOf(country)) ?? 0) + country.gdp);
    }

    const weights = allCountries().map((country) => {
      const share = COMMON_CURRENCIES[country.currency.code] ?? OTHER_CURRENCIES;
      return (share * (country.gdp + 1)) / (gdpByGroup.get(groupOf(country)) as number);
    });
    return favouringHome(weights, locale);
  });
}

function weights(request: ItemRequest): readonly number[] {
  const { locale, generators } = request;
  const namesCountry = generators.has('country') || generators.has('country_code');
  const onlyHome = allCountries().map((country) => Number(country === homeCountry(locale)));
  if (namesCountry && request.hasPlace) return onlyHome;

  const usual = namesCountry ? countryWeights(locale) : currencyWeights(locale);
  const code = String(request.args.get('code')).toUpperCase();
  if (currenciesByCode().has(code)) {
    return allCountries().map(({ currency }, i) => (currency.code === code ? usual[i] : 0));
  }
  return request.hasPrice && !namesCountry && !request.isInUnique ? onlyHome : usual;
}

export const COUNTRIES: ItemKind = {
  mainGenerator: 'country',
  rulingParameters: ['code'],
  weights,
};

/** The text of the row's country, given one for each country. */
export const countryText = (context: GeneratorContext, texts: readonly string[]): Sampler =>
  itemText(context, texts, () => countryWeights(context.locale));

/** The text of the row's currency, given one for each country. */
export const currencyText = (context: GeneratorContext, texts: readonly string[]): Sampler =>
  itemText(context, texts, () => currencyWeights(context.locale));
