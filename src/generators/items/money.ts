// Currencies that are in use, and amounts as shops set them.

import type { Random } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import { type DataRows, readLocaleData } from '../locales/locale-data';

export interface Currency {
  readonly code: string;
  readonly symbol: string;
  /** The decimals of a price. */
  readonly decimals: number;
  /** Roughly what goods that cost one US dollar cost. */
  readonly rate: number;
}

/** Amounts in a currency's smallest unit, both included. */
export interface UnitRange {
  readonly low: number;
  readonly high: number;
}

const MAX_DECIMALS = 2;
const UNKNOWN_RATE = 20;
/** Where a dollar's worth is this many units, shops show no cents. */
const MIN_RATE_WITHOUT_CENTS = 20;
const MAX_TRIES = 4;

/** The cents that prices end in. Those that are listed more often are more common. */
const USUAL_CENTS = [99, 99, 99, 99, 95, 49, 0, 99];
const CENTS_BY_CURRENCY: Readonly<Record<string, readonly number[]>> = {
  BRL: [90, 90, 90, 99, 0],
  CHF: [90, 95, 50, 0],
  CNY: [0, 0, 90, 90, 80],
  EUR: [99, 99, 99, 95, 90, 49, 0],
};

export const currenciesByCode = once((): ReadonlyMap<string, Currency> => {
  const rateRows = readLocaleData('money', 'rates') as DataRows;
  const rates = new Map(rateRows.map(([code, rate]) => [code, Number(rate)]));
  const rows = readLocaleData('currencies', 'codes') as DataRows;
  return new Map(
    rows.map(([code, symbol, digits]) => {
      const decimals = Math.min(MAX_DECIMALS, Number(digits));
      return [code, { code, symbol, decimals, rate: rates.get(code) ?? UNKNOWN_RATE }];
    }),
  );
});

/** What goods of this many US dollars cost, in the currency's smallest unit. */
export const unitsFor = (dollars: number, { rate, decimals }: Currency): number =>
  Math.round(dollars * rate * 10 ** decimals);

/** A price in a range. Low ones are more common, and it ends as a shop's would if the range allows. */
export function drawShopPrice(
  { low, high }: UnitRange,
  currency: Currency,
  random: Random,
): number {
  const lowest = Math.max(1, low);
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const units = lowest * Math.exp(Math.log(high / lowest) * random.float());
    const price = withShopEnding(units, currency, random);
    if (price >= lowest && price <= high) return price;
  }
  return random.between(low, high);
}

function withShopEnding(units: number, currency: Currency, random: Random): number {
  const unitsPerWhole = currency.decimals === 0 ? 1 : 100;
  const amount = units / unitsPerWhole;
  if (currency.decimals === 0 || currency.rate >= MIN_RATE_WITHOUT_CENTS) {
    return justUnderRound(amount, currency) * unitsPerWhole;
  }

  const cents = random.pick(CENTS_BY_CURRENCY[currency.code] ?? USUAL_CENTS);
  if (amount < 30) return Math.floor(amount) * unitsPerWhole + cents;
  const step = amount < 100 ? 5 : 10;
  const whole = Math.round(amount / step) * step - 1;
  return whole * unitsPerWhole + (cents >= 90 ? cents : 0);
}

/** An amount a little under one with two significant digits, such as 1,980 yen or 1,490 rupees. */
function justUnderRound(amount: number, { code }: Currency): number {
  let step = 10;
  while (step * 100 <= amount) step *= 10;
  const discount = code === 'JPY' ? step / 5 : step / 10;
  return Math.round(amount / step) * step - discount;
}
