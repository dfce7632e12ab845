import { splitWords } from '../../core/text/split-words';
import { splitRecords } from './split';

export interface Card {
  /** The card's name as `card_type`. */
  readonly type: string;
  readonly provider: string;
  readonly length: number;
  /** What the provider calls the security code. */
  readonly codeName: string;
  readonly prefixes: readonly string[];
}

const readCards = (text: string): Card[] =>
  splitRecords(text).map(([type, provider, length, codeName, prefixes]) => ({
    type,
    provider,
    length: Number(length),
    codeName,
    prefixes: splitWords(prefixes),
  }));

/** The cards that `card_type` can name. */
export const CARDS: readonly Card[] = readCards(`
  amex:American Express:15:CID:34 37
  diners:Diners Club / Carte Blanche:14:CVC:300 301 302 303 304 305 36 38
  discover:Discover:16:CVC:6011 65
  jcb:JCB 16 digit:16:CVC:353 354 355 356 357 358
  jcb15:JCB 15 digit:15:CVC:2131 1800
  jcb16:JCB 16 digit:16:CVC:353 354 355 356 357 358
  maestro:Maestro:12:CVV:5018 5020 5038 5612 5893 6304 6759 6761 6762 6763
  mastercard:Mastercard:16:CVV:51 52 53 54 55 223 229 23 24 25 26 270 271
  visa:VISA 16 digit:16:CVC:4
  visa13:VISA 13 digit:13:CVC:4
  visa16:VISA 16 digit:16:CVC:4
  visa19:VISA 19 digit:19:CVC:4`);

/** Cards that are common in one country, and are drawn only with `realistic=True`. */
export const REGIONAL_CARDS: readonly Card[] = readCards(`
  elo:Elo:16:CVV:504175 506699 509048 636297 636368
  unionpay:UnionPay:16:CVN:621 622 625 628`);

/** Model-written: rough shares of each country's cards, in percent. */
export const CARD_SHARES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  AU: { visa: 52, mastercard: 40, amex: 8 },
  BR: { mastercard: 51, visa: 33, elo: 14, amex: 2 },
  CA: { visa: 53, mastercard: 41, amex: 6 },
  CN: { unionpay: 92, visa: 4, mastercard: 3, amex: 0.5, jcb: 0.5 },
  DE: { visa: 48, mastercard: 46, amex: 6 },
  ES: { visa: 57, mastercard: 41, amex: 2 },
  FR: { visa: 55, mastercard: 42, amex: 3 },
  GB: { visa: 58, mastercard: 38, amex: 4 },
  JP: { visa: 50, jcb: 27, mastercard: 19, amex: 3, diners: 1 },
  US: { visa: 53, mastercard: 29, amex: 11, discover: 7 },
};

export const USUAL_CARD_SHARES = { visa: 54, mastercard: 42, amex: 4 };
