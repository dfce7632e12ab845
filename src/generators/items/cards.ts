// A row's card. The row's bits choose its provider and all its digits, so that `credit_card_full` can repeat them.

import { keyOf, Random } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import { CARD_SHARES, CARDS, type Card, REGIONAL_CARDS, USUAL_CARD_SHARES } from '../data/cards';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { withLuhn } from '../parts/check-digits';
import { timeBound } from '../parts/date-parameters';
import { formattedMoments } from '../parts/date-ranges';
import { digits } from '../patterns/characters';
import {
  computed,
  concat,
  drawText,
  inLane,
  type Pattern,
  type PatternOrText,
  pick,
  weighted,
} from '../patterns/pattern';
import type { Trait } from '../row-entity';
import type { Sampler } from '../sampler';
import { ITEM_LANE, type ItemKind } from './item';

export const OF_CARD: Trait = { entity: 'card', agrees: 'realistic' };

const ALL_CARDS = [...CARDS, ...REGIONAL_CARDS];
const CODE_LANE = ITEM_LANE + 1;
/** A number takes a lane for each of its parts, so it comes last. */
const NUMBER_LANE = CODE_LANE + 4;
const EXPIRY_KEY = keyOf('card expiry');

/** A provider as it is printed on the card: without a length or a second name. */
const brandOf = ({ provider }: Card): string =>
  provider.replace(/ (\d+ digit|\/ .*)$/, '').replace('VISA', 'Visa');

const BRANDS = ALL_CARDS.map(brandOf);

function cardWeights(locale: Locale, cardType: string | null): number[] {
  if (ALL_CARDS.some(({ type }) => type === cardType)) {
    return ALL_CARDS.map(({ type }) => Number(type === cardType));
  }
  const shares: Readonly<Record<string, number>> =
    CARD_SHARES[locale.homeCountry] ?? USUAL_CARD_SHARES;
  return ALL_CARDS.map(({ type }) => shares[type] ?? 0);
}

/** A text of a card of the given type, or of any card by its share. */
function ofAnyCard(
  locale: Locale,
  cardType: string | null,
  textOf: (card: Card) => PatternOrText,
): Pattern {
  const weights = cardWeights(locale, cardType);
  const options = ALL_CARDS.flatMap((card, i) =>
    weights[i] > 0 ? [[weights[i], textOf(card)] as const] : [],
  );
  return weighted(options);
}

const ofRowsCard = (textOf: (card: Card) => Pattern): Pattern =>
  inLane(ITEM_LANE, weighted(ALL_CARDS.map((card) => [1, textOf(card)])));

const ownBody = ({ prefixes, length }: Card): Pattern =>
  weighted(prefixes.map((prefix) => [1, concat(prefix, digits(length - prefix.length - 1))]));

function sharedBody({ prefixes, length }: Card): Pattern {
  const rest = (prefix: string): Pattern =>
    inLane(NUMBER_LANE + 1, digits(length - prefix.length - 1));
  const bodies = prefixes.map((prefix) => [1, concat(prefix, rest(prefix))] as const);
  return bodies.length === 1 ? bodies[0][1] : inLane(NUMBER_LANE, weighted(bodies));
}

const ownCode = (card: Card): Pattern => digits(card.type === 'amex' ? 4 : 3);
const sharedCode = (card: Card): Pattern => inLane(CODE_LANE, ownCode(card));

const rowsBody = once(() => ofRowsCard(sharedBody));
const rowsCode = once(() => ofRowsCard(sharedCode));

export function cardProvider(context: GeneratorContext, cardType: string | null): Pattern {
  if (!context.subject) return ofAnyCard(context.locale, cardType, brandOf);
  return inLane(ITEM_LANE, pick(BRANDS));
}

/** A card's number without its check digit. */
export const cardBody = (context: GeneratorContext, cardType: string | null): Pattern =>
  context.subject ? rowsBody() : ofAnyCard(context.locale, cardType, ownBody);

export const cardCode = (context: GeneratorContext, cardType: string | null): Pattern =>
  context.subject ? rowsCode() : ofAnyCard(context.locale, cardType, ownCode);

/** Draws expiry dates from the row's card, so that equal ranges give equal dates. */
export function cardExpiry(dates: Sampler): Sampler {
  const cardRandom = new Random();
  return {
    draw: (random, row) => dates.draw(cardRandom.seek(EXPIRY_KEY, random.subject >>> 0, 0), row),
  };
}

/** The lines of `credit_card_full`, with an empty one for the holder. */
export function cardLines(context: GeneratorContext, cardType: string | null): Pattern {
  const end = timeBound(null).read('+10y', context) as number;
  const dates = formattedMoments(context.now, end, '%m/%y');
  const { subject } = context;
  const expiry = subject ? cardExpiry(dates) : dates;

  const linesOf = (card: Card): Pattern => {
    const body = subject ? sharedBody(card) : ownBody(card);
    const code = subject ? sharedCode(card) : ownCode(card);
    const numberAndExpiry = computed(
      (random) => `${withLuhn(drawText(body, random))} ${expiry.draw(random, 0)}`,
    );
    return concat(brandOf(card), '\n\n', numberAndExpiry, `\n${card.codeName}: `, code, '\n');
  };
  return subject ? ofRowsCard(linesOf) : ofAnyCard(context.locale, cardType, linesOf);
}

export const CREDIT_CARDS: ItemKind = {
  mainGenerator: 'credit_card_number',
  rulingParameters: ['card_type'],
  replacesArguments: true,
  weights: ({ locale, args }) => cardWeights(locale, String(args.get('card_type')).toLowerCase()),
  lentText: (context) => cardLines(context, null),
};
