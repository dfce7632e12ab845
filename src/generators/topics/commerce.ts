import { DECIMAL, type Type } from '../../core/model/type';
import { Decimal } from '../../core/values/decimal';
import {
  checkBoundsInOrder,
  type GeneratorContext,
  generator,
  refuseArguments,
  type Topic,
  textGenerator,
} from '../generator';
import { homeCountry } from '../items/countries';
import { itemIndex, itemText } from '../items/item';
import { type Currency, drawShopPrice, type UnitRange, unitsFor } from '../items/money';
import { productCategories, productKinds, productName } from '../items/products';
import { number, optional } from '../parameters';
import type { Trait } from '../row-entity';
import type { Domain, Sampler } from '../sampler';

const OF_PRODUCT: Trait = { entity: 'product', agrees: 'always' };

const MAX_PRICE = 1e12;
/** Where no product costs as much or as little as a lone bound, prices lie within this factor of it. */
const SPREAD = 4;
/** A unique column first uses up the prices that are up to this many dollars above its lowest. */
const USUAL_DOLLARS = 2000;

const bound = optional(number(undefined, { min: 0, max: MAX_PRICE }));

/** The bounds in the currency's smallest unit, rounded inwards. */
function allowedUnits(min: number | null, max: number | null, currency: Currency): UnitRange {
  if (min !== null && max !== null) checkBoundsInOrder(['min_value', min], ['max_value', max]);
  const unitsPerWhole = 10 ** currency.decimals;
  const nearest = (amount: number): number => Math.round(amount * unitsPerWhole);
  const atLeast = (amount: number): number =>
    nearest(amount) + Number(nearest(amount) / unitsPerWhole < amount);
  const atMost = (amount: number): number =>
    nearest(amount) - Number(nearest(amount) / unitsPerWhole > amount);

  const low = min === null ? 1 : atLeast(min);
  const high = atMost(max ?? MAX_PRICE);
  if (low > high) {
    refuseArguments(
      `No price in ${currency.code} lies within these bounds, since its smallest step is ${1 / unitsPerWhole}.`,
      'Widen min_value and max_value.',
    );
  }
  return { low, high };
}

/** The part of a kind's usual prices that is allowed, or else the allowed prices nearest to them. */
function narrowed(usual: UnitRange, allowed: UnitRange): UnitRange {
  const { low, high } = allowed;
  if (usual.high <= low) return { low, high: Math.min(high, low * SPREAD) };
  if (usual.low >= high) return { low: Math.max(low, Math.ceil(high / SPREAD)), high };
  return { low: Math.max(low, usual.low), high: Math.min(high, usual.high) };
}

function priceSampler(min: number | null, max: number | null, context: GeneratorContext): Sampler {
  const { currency } = homeCountry(context.locale);
  const allowed = allowedUnits(min, max, currency);
  const usualRanges = context.locale.cached('price ranges', () =>
    productKinds().map((kind) => ({
      low: unitsFor(kind.lowDollars, currency),
      high: unitsFor(kind.highDollars, currency),
    })),
  );
  const { length } = usualRanges;
  const followsProduct = context.subject !== undefined;
  const scale = currency.decimals;
  const type: Type = { kind: 'decimal', precision: 13 + scale, scale };

  const unitsFrom = (first: number, last: number): Domain => ({
    size: last - first + 1,
    at: (index) => new Decimal(first + index, scale),
    complete: true,
    exact: false,
  });
  return {
    type,
    draw(random) {
      const kind = followsProduct ? itemIndex(random, length) : random.index(length);
      const range = narrowed(usualRanges[kind], allowed);
      return new Decimal(drawShopPrice(range, currency, random), scale);
    },
    domains() {
      const lastUsual = allowed.low + unitsFor(USUAL_DOLLARS, currency);
      if (lastUsual >= allowed.high) return [unitsFrom(allowed.low, allowed.high)];
      const last = Math.min(allowed.high, lastUsual + 2 ** 32);
      return [unitsFrom(allowed.low, lastUsual), unitsFrom(lastUsual + 1, last)];
    },
  };
}

export const commerce: Topic = {
  price: generator({
    summary: "A price in the locale's currency, which suits the row's product.",
    parameters: { min_value: bound, max_value: bound },
    returns: DECIMAL,
    trait: { ...OF_PRODUCT, varies: true, needs: ['product_name', 'product_category'] },
    build: ({ min_value, max_value }, context) => priceSampler(min_value, max_value, context),
  }),
  product_category: textGenerator(
    "The category of the row's product.",
    (context) => {
      const categories = productCategories(context.locale);
      return itemText(context, categories, () => categories.map(() => 1));
    },
    OF_PRODUCT,
  ),
  product_name: textGenerator('A product of a made-up brand.', productName, OF_PRODUCT),
};
