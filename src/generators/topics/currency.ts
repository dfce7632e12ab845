import { listOf, STRING } from '../../core/model/type';
import { splitRecords } from '../data/split';
import {
  type GeneratorContext,
  generator,
  refuseArguments,
  simpleGenerator,
  type Topic,
  textGenerator,
} from '../generator';
import {
  allCountries,
  currencyNames,
  currencyText,
  currencyWeights,
  OF_COUNTRY,
} from '../items/countries';
import { itemIndex } from '../items/item';
import { currenciesByCode } from '../items/money';
import { optional, string } from '../parameters';
import { priceTag, realisticPriceTag } from '../parts/price-tag';
import { type Pattern, pick } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { listSampler } from '../samplers/list-sampler';

/** An entry of faker-js's list of currencies. */
type Currency = { code: string; name: string; symbol: string };

/** Each cryptocurrency as its code and its name. */
const COINS = splitRecords(`
  BTC:Bitcoin|ETH:Ethereum|LTC:Litecoin|XRP:XRP|ADA:Cardano|SOL:Solana|DOT:Polkadot
  DOGE:Dogecoin|XMR:Monero|XLM:Stellar|BCH:Bitcoin Cash|ETC:Ethereum Classic|ZEC:Zcash|DASH:Dash
  TRX:Tron|AVAX:Avalanche|ATOM:Cosmos|ALGO:Algorand|XTZ:Tezos|LINK:Chainlink|USDT:Tether
  USDC:USD Coin|DAI:Dai|FIL:Filecoin|NEO:Neo|EOS:EOS|NMC:Namecoin|PPC:Peercoin|VTC:Vertcoin
  UNI:Uniswap`);

const CURRENCY_GENERATORS = ['currency', 'currency_code', 'currency_name', 'currency_symbol'];

function currencyAndName(context: GeneratorContext): Sampler {
  const { locale } = context;
  if (!locale.isRealistic) {
    const known = locale.data<Currency[]>('finance.currency');
    return listSampler(known.map(({ code, name }) => [code, name]));
  }

  const names = currencyNames(locale);
  const pairs = allCountries().map(({ currency }, i) => [currency.code, names[i]]);
  if (!context.subject) return listSampler(pairs, currencyWeights(locale));
  return { draw: (random) => pairs[itemIndex(random, pairs.length)], isFixedByItem: true };
}

function currencyCode(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  if (locale.isRealistic)
    return currencyText(
      context,
      allCountries().map(({ currency }) => currency.code),
    );
  return pick(locale.neutralData<Currency[]>('finance.currency').map(({ code }) => code));
}

function currencyName(context: GeneratorContext): Sampler | Pattern {
  const { locale } = context;
  if (locale.isRealistic) return currencyText(context, currencyNames(locale));
  return pick(locale.data<Currency[]>('finance.currency').map(({ name }) => name));
}

/** There is none for a code that is no longer in use. */
function symbolInUse(code: string | null, context: GeneratorContext): Sampler | string | undefined {
  if (code !== null) return currenciesByCode().get(code.toUpperCase())?.symbol;
  return currencyText(
    context,
    allCountries().map(({ currency }) => currency.symbol),
  );
}

export const currencies: Topic = {
  cryptocurrency: simpleGenerator("A cryptocurrency's code and name.", listOf(STRING), () =>
    listSampler(COINS),
  ),
  cryptocurrency_code: textGenerator("A cryptocurrency's code.", () =>
    pick(COINS.map(([code]) => code)),
  ),
  cryptocurrency_name: textGenerator("A cryptocurrency's name.", () =>
    pick(COINS.map(([, name]) => name)),
  ),
  currency: simpleGenerator(
    "A currency's code and name.",
    listOf(STRING),
    currencyAndName,
    OF_COUNTRY,
  ),
  currency_code: textGenerator('An ISO 4217 currency code.', currencyCode, OF_COUNTRY),
  currency_name: textGenerator('The name of a currency.', currencyName, OF_COUNTRY),
  currency_symbol: generator({
    summary: 'The symbol of any currency, or of the given one. One that has none gets ¤.',
    parameters: { code: optional(string()) },
    returns: STRING,
    trait: OF_COUNTRY,
    build({ code }, context) {
      const { locale } = context;
      const symbol = locale.isRealistic ? symbolInUse(code, context) : undefined;
      if (symbol) return symbol;

      const known = locale.neutralData<Currency[]>('finance.currency');
      if (code === null) return pick(known.map(({ symbol }) => symbol).filter(Boolean));

      const currency = known.find((candidate) => candidate.code === code.toUpperCase());
      if (!currency) {
        refuseArguments(
          `Unknown currency code ${code}.`,
          'Use an ISO 4217 code such as USD or JPY.',
        );
      }
      return currency.symbol || '¤';
    },
  }),
  pricetag: textGenerator(
    "A price in the locale's currency.",
    (context) =>
      context.locale.isRealistic ? realisticPriceTag(context) : priceTag(context.locale),
    { ...OF_COUNTRY, varies: true, needs: CURRENCY_GENERATORS },
  ),
};
