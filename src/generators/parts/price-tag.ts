import { keyOf, Random } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import type { GeneratorContext } from '../generator';
import { allCountries, homeCountry } from '../items/countries';
import { itemIndex } from '../items/item';
import { type Currency, drawShopPrice, unitsFor } from '../items/money';
import type { Locale } from '../locales/locale';
import { mask, oneOfMasks } from '../patterns/characters';
import { concat, type Pattern, pick } from '../patterns/pattern';
import type { Domain, Sampler } from '../sampler';

/** How some countries write a price. */
interface PriceFormat {
  readonly countries: string;
  readonly before?: string;
  readonly thousands: string;
  /** The decimal point. A currency without cents has none. */
  readonly point?: string;
  readonly after?: string;
}

/** The first format also serves the countries that are not listed. */
const PRICE_FORMATS: readonly PriceFormat[] = [
  { countries: 'US CA AU MX HK', before: '$', thousands: ',', point: '.' },
  { countries: 'GB', before: '£', thousands: ',', point: '.' },
  { countries: 'IE', before: '€', thousands: ',', point: '.' },
  { countries: 'DE AT ES IT GR NL BE LU SI HR', thousands: '.', point: ',', after: ' €' },
  { countries: 'FR FI PT SK LV', thousands: ' ', point: ',', after: ' €' },
  { countries: 'JP', before: '¥', thousands: ',' },
  { countries: 'CN', before: '¥', thousands: ',', point: '.' },
  { countries: 'KR', before: '₩', thousands: ',' },
  { countries: 'BR', before: 'R$ ', thousands: '.', point: ',' },
  { countries: 'CH', before: 'CHF ', thousands: "'", point: '.' },
  { countries: 'RU', thousands: ' ', point: ',', after: ' ₽' },
  { countries: 'PL', thousands: ' ', point: ',', after: ' zł' },
  { countries: 'SE NO DK', thousands: ' ', point: ',', after: ' kr' },
];

/** With `realistic=True` a tag's symbol is its currency's, so these only say where that goes. */
const REALISTIC_FORMATS: readonly PriceFormat[] = [
  ...PRICE_FORMATS,
  { countries: 'AR CL CO ID TR', before: '¤', thousands: '.', point: ',' },
  { countries: 'RO MD RS MK BA VN', thousands: '.', point: ',', after: ' ¤' },
  { countries: 'CZ HU UA AM GE AZ UZ SN DZ', thousands: ' ', point: ',', after: ' ¤' },
];

const USUAL_TAGS = 512;
const LOWEST_DOLLARS = 2;
const HIGHEST_DOLLARS = 600;

const formatOf = (formats: readonly PriceFormat[], country: string): PriceFormat | undefined =>
  formats.find(({ countries }) => splitWords(countries).includes(country));

export function priceTag(locale: Locale): Pattern {
  const format = formatOf(PRICE_FORMATS, locale.country);
  if (!format) locale.warnForeign();
  const { before = '', thousands, point, after = '' } = format ?? PRICE_FORMATS[0];

  const largeAmounts = ['%##', `%${thousands}###`, `%#${thousands}###`];
  if (!point) return concat(before, oneOfMasks(largeAmounts), after);
  return concat(before, oneOfMasks(['#', '%#', ...largeAmounts]), mask(`${point}##`), after);
}

/** An amount in the currency's smallest unit, as the format writes it. */
function writeAmount(units: number, { decimals }: Currency, format: PriceFormat): string {
  const digits = String(units).padStart(decimals + 1, '0');
  const wholeLength = digits.length - decimals;
  let text = decimals === 0 ? '' : (format.point ?? '.') + digits.slice(wholeLength);
  let end = wholeLength;
  for (; end > 3; end -= 3) text = format.thousands + digits.slice(end - 3, end) + text;
  return digits.slice(0, end) + text;
}

/** Writes prices in a currency. A foreign one takes the place of the locale's own symbol. */
function tagWriter(currency: Currency, locale: Locale): (units: number) => string {
  const format = formatOf(REALISTIC_FORMATS, locale.homeCountry) ?? PRICE_FORMATS[0];
  const { symbol } = currency;
  if (format.after) return (units) => `${writeAmount(units, currency, format)} ${symbol}`;

  const endsInLetter = /\p{L}$/u.test(symbol);
  const before = endsInLetter || format.before?.endsWith(' ') ? `${symbol} ` : symbol;
  return (units) => before + writeAmount(units, currency, format);
}

/** Writes a currency's prices, and lists the usual ones, each as often as a shop would set it. */
interface Tags {
  readonly write: (units: number) => string;
  readonly usual: () => readonly string[];
}

function tagsIn(currency: Currency, locale: Locale): Tags {
  return locale.cached(`price tags in ${currency.code}`, () => {
    const write = tagWriter(currency, locale);
    const range = {
      low: unitsFor(LOWEST_DOLLARS, currency),
      high: unitsFor(HIGHEST_DOLLARS, currency),
    };
    const usual = once(() => {
      const random = new Random().seek(keyOf('price tags'), 0, 0);
      return Array.from({ length: USUAL_TAGS }, () =>
        write(drawShopPrice(range, currency, random)),
      );
    });
    return { write, usual };
  });
}

/** A price as a shop would set it, in the row's currency or else in the locale's. */
export function realisticPriceTag({ locale, subject }: GeneratorContext): Sampler {
  const countries = subject ? allCountries() : [homeCountry(locale)];
  const tags = countries.map(({ currency }) => tagsIn(currency, locale));
  const tagOf = (random: Random): Tags => tags[itemIndex(random, tags.length)];

  const amountsFrom = (first: number, size: number): Domain => ({
    size,
    at: (index, random) => tagOf(random).write(first + index),
    complete: true,
    exact: false,
  });
  return {
    draw: (random) => random.pick(tagOf(random).usual()),
    pattern: subject ? undefined : pick(tags[0].usual()),
    domains: () => [amountsFrom(1, 1e5), amountsFrom(1e5 + 1, 1e10)],
  };
}
