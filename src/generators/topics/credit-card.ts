import { STRING } from '../../core/model/type';
import { DAY } from '../../core/values/calendar';
import { CARDS, type Card } from '../data/cards';
import { type GeneratorContext, generator, type Topic } from '../generator';
import { cardBody, cardCode, cardExpiry, cardLines, cardProvider, OF_CARD } from '../items/cards';
import { option, optional, string } from '../parameters';
import { withLuhn } from '../parts/check-digits';
import { timeBound } from '../parts/date-parameters';
import { formattedMoments } from '../parts/date-ranges';
import { fullName } from '../parts/full-name';
import { digits } from '../patterns/characters';
import { computed, concat, drawText, oneOf, type Pattern, pick } from '../patterns/pattern';
import { PERSONAL } from '../row-entity';
import type { Sampler } from '../sampler';
import { finishedText } from '../samplers/text-sampler';

const TEN_YEARS = 3652 * DAY;

const parameters = { card_type: optional(option(CARDS.map((card) => card.type))) };

/** The card of this type, or all cards for null. */
const cardsOf = (type: string | null): Card[] =>
  CARDS.filter((card) => type === null || card.type === type);

const withoutCheckDigit = ({ prefixes, length }: Card): Pattern =>
  oneOf(prefixes.map((prefix) => concat(prefix, digits(length - prefix.length - 1))));

const securityCode = (card: Card): Pattern => digits(card.type === 'amex' ? 4 : 3);

function fullCard(card: Card, holder: Pattern, expiry: Sampler): Pattern {
  const body = withoutCheckDigit(card);
  const numberAndExpiry = computed((random) => {
    const cardNumber = withLuhn(drawText(body, random));
    return `${cardNumber} ${expiry.draw(random, 0)}`;
  });
  const code = concat(`${card.codeName}: `, securityCode(card));
  return concat(card.provider, '\n', holder, '\n', numberAndExpiry, '\n', code, '\n');
}

/** The row's card if it has one, and else a card by its share, with the holder on its empty line. */
function realisticFullCard(
  cardType: string | null,
  holder: Pattern,
  context: GeneratorContext,
): Pattern {
  const lines =
    context.subject?.borrowed ?? cardLines({ ...context, subject: undefined }, cardType);
  return computed((random) => {
    const [provider, rest] = drawText(lines, random).split('\n\n');
    return `${provider}\n${drawText(holder, random)}\n${rest}`;
  });
}

export const creditCards: Topic = {
  credit_card_expire: generator({
    summary: "A card's expiry date.",
    parameters: { start: timeBound('now'), end: timeBound('+10y'), date_format: string('%m/%y') },
    returns: STRING,
    trait: { ...OF_CARD, needs: ['credit_card_full'] },
    build({ start, end, date_format }, context) {
      const dates = formattedMoments(start, end, date_format);
      return context.subject && context.locale.isRealistic ? cardExpiry(dates) : dates;
    },
  }),
  credit_card_full: generator({
    summary: "Four lines: a card's provider, holder, number and expiry date, and security code.",
    parameters,
    returns: STRING,
    trait: { ...PERSONAL, borrowsFrom: 'card' },
    build({ card_type }, context) {
      const expiry = formattedMoments(context.now, context.now + TEN_YEARS, '%m/%y');
      const holder = fullName(context, undefined, 0);
      if (context.locale.isRealistic) return realisticFullCard(card_type, holder, context);
      return oneOf(cardsOf(card_type).map((card) => fullCard(card, holder, expiry)));
    },
  }),
  credit_card_number: generator({
    summary: 'A card number with a valid check digit.',
    parameters,
    returns: STRING,
    trait: OF_CARD,
    build({ card_type }, context) {
      if (context.locale.isRealistic) return finishedText(cardBody(context, card_type), withLuhn);
      return finishedText(oneOf(cardsOf(card_type).map(withoutCheckDigit)), withLuhn);
    },
  }),
  credit_card_provider: generator({
    summary: "A card's provider.",
    parameters,
    returns: STRING,
    trait: OF_CARD,
    build({ card_type }, context) {
      if (context.locale.isRealistic) return cardProvider(context, card_type);
      return pick(cardsOf(card_type).map((card) => card.provider));
    },
  }),
  credit_card_security_code: generator({
    summary: "A card's security code: four digits for amex, and else three.",
    parameters,
    returns: STRING,
    trait: OF_CARD,
    build({ card_type }, context) {
      if (context.locale.isRealistic) return cardCode(context, card_type);
      return oneOf(cardsOf(card_type).map(securityCode));
    },
  }),
};
