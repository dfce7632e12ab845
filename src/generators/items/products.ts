// The catalogue of products. Its kinds, such as kettles, and their prices are the same in every language.

import { once } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { type DataRows, localeDataKeys, readLocaleData } from '../locales/locale-data';
import { characters, digits } from '../patterns/characters';
import { concat, inLane, type Pattern, pick } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { homeCountry } from './countries';
import { ITEM_LANE, type ItemKind, type ItemRequest } from './item';

interface ProductKind {
  readonly key: string;
  readonly category: string;
  /** The group of variants that suit it, such as woods. */
  readonly variants: string;
  readonly lowDollars: number;
  readonly highDollars: number;
}

/** A language's texts, by what they are and their key, such as `kind toaster`. */
type Texts = ReadonlyMap<string, readonly string[]>;

/** The order of a variant's forms. */
const GENDERS = ['m', 'f', 'mp', 'fp'];
const SERIES = `Classic Plus Pro Select Original Premium Essential Signature Prime Studio Urban Nova
  Eco Max Neo Elite Basic Edition Origin Smart`.split(/\s+/);
/** Model numbers leave out I, O and Q, which look like digits. */
const MODEL_LETTERS = 'ABCDEFGHJKLMNPRSTUVWXYZ';
/** A unique column takes at most this share of a form's names, so that few draws are wasted. */
const MAX_SHARE_TAKEN = 0.8;

export const productKinds = once((): readonly ProductKind[] =>
  (readLocaleData('products', 'kinds') as DataRows).map(([key, category, variants, low, high]) => ({
    key,
    category,
    variants,
    lowDollars: Number(low),
    highDollars: Number(high),
  })),
);

/** Each table replaces rows of the one before. English also holds the brands that languages share. */
function textsOf(locale: Locale): Texts {
  const ownKeys = [locale.language, locale.isUS ? 'en_US' : locale.code];
  if (!ownKeys.some((key) => localeDataKeys('products').has(key))) locale.warnEnglish();
  const rows = ['en', ...ownKeys].flatMap((key) => readLocaleData('products', key) ?? []);
  return new Map(rows.map(([what, key, ...texts]) => [`${what} ${key}`, texts]));
}

/** A variant such as `{} noir/noire/noirs/noires`, in the form for a gender. */
function inflect(variant: string, gender: string): string {
  const inflectWord = (word: string): string => word.split('/')[GENDERS.indexOf(gender)] ?? word;
  return variant.split(' ').map(inflectWord).join(' ');
}

function namesOfKind(kind: ProductKind, texts: Texts): string[] {
  const read = (key: string): readonly string[] => texts.get(key) as readonly string[];
  const [noun, gender = 'm'] = read(`kind ${kind.key}`);
  const isBrandFirst = read('layout name')[0] === 'before';
  const variants = read(`variants ${kind.variants}`).map((variant) => inflect(variant, gender));
  return read(`brands ${kind.category}`).flatMap((brand) =>
    variants.map((variant) =>
      isBrandFirst
        ? `${brand} ${variant.replace('{}', noun)}`
        : variant.replace('{}', `${noun} ${brand}`),
    ),
  );
}

/** The category of each kind. */
export function productCategories(locale: Locale): readonly string[] {
  return locale.cached('product categories', () => {
    const texts = textsOf(locale);
    return productKinds().flatMap(({ category }) => texts.get(`category ${category}`) ?? []);
  });
}

/** Every name, kind by kind. All kinds have equally many, so the bits that choose a name choose its kind too. */
function productNames(locale: Locale): readonly string[] {
  return locale.cached('product names', () => {
    const texts = textsOf(locale);
    return productKinds().flatMap((kind) => namesOfKind(kind, texts));
  });
}

/** Names of products. They gain a series or a model number where a unique column needs many. */
export function productName({ locale, subject }: GeneratorContext): Sampler | Pattern {
  const names = productNames(locale);
  const withSeries = concat(pick(names), ' (', pick(SERIES), ')');
  const withModel = concat(pick(names), ' (', characters(MODEL_LETTERS, 2), '-', digits(3), ')');
  if (!subject) return new TextSampler(pick(names), () => [withSeries, withModel]);

  const wantedPerKind = subject.item?.distinctPerEntry ?? 0;
  const plainPerKind = (names.length / productKinds().length) * MAX_SHARE_TAKEN;
  if (wantedPerKind <= plainPerKind) return inLane(ITEM_LANE, pick(names));
  return inLane(ITEM_LANE, wantedPerKind <= plainPerKind * SERIES.length ? withSeries : withModel);
}

/** Only kinds that can cost what the price's bounds allow, or all if none can. */
function weights({ locale, args }: ItemRequest): readonly number[] {
  const { rate } = homeCountry(locale).currency;
  const min = Number(String(args.get('min_value') ?? 0));
  const max = Number(String(args.get('max_value') ?? Infinity));
  const fits = productKinds().map(
    (kind) => kind.lowDollars * rate < max && kind.highDollars * rate > min,
  );
  return fits.includes(true) ? fits.map(Number) : fits.map(() => 1);
}

export const PRODUCTS: ItemKind = {
  mainGenerator: 'price',
  rulingParameters: ['min_value', 'max_value'],
  weights,
};
