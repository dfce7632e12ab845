// National bank account numbers, or BBANs.

import { splitWords } from '../../../core/text/split-words';
import { padWithZeros } from '../../../core/values/calendar';
import { characters, digits, mask, numerals, UPPER } from '../../patterns/characters';
import { concat, type Pattern, pick } from '../../patterns/pattern';
import type { Sampler } from '../../sampler';
import { TextSampler } from '../../samplers/text-sampler';
import {
  italianLetter,
  mod97,
  sumByWeights,
  weightedSum,
  withElevenTest,
  withGermanDigit,
  withLuhn,
  withTenTest,
} from '../check-digits';
import { expandRanges } from '../regions';
import { type FormsByCountry, form, formWithGaps } from './number-forms';

/** The two check digits of ISO 7064's MOD 97-10. */
export const mod97Digits = (body: string): string => padWithZeros(98 - mod97(`${body}00`));
const withMod97Digits = (body: string): string => body + mod97Digits(body);

/** The key of a French account, which West Africa's banks use too. */
const ribKey = (body: string): string => padWithZeros(97 - mod97(`${body}00`));

/** An account with no check digits that all banks share: so many capitals, then so many digits. */
const plain = (capitalCount: number, digitCount: number) => (): Sampler =>
  new TextSampler(concat(characters(UPPER, capitalCount), digits(digitCount)));

const atOneOfBanks = (banks: string, account: Pattern): Pattern =>
  concat(pick(splitWords(banks)), account);

/** The codes that the National Bank of Belgium had given to no bank in October 2022. */
const UNUSED_BELGIAN_CODES = `
  112 115-118 128 130 135-136 138-139 151-170 174 177 180-182 184 186-188 215-219 502-503
  505-506 511 516-520 526-529 531-537 539-540 542-545 547 561 580 582 584 589 602-604 606
  608-609 614-623 626-629 632-633 637 639 641 650 655-656 659-662 665 681 689-692 695 697-699
  710-718 720-721 723-724 818-822 827 829 841-843 846-849 854-858 861 864 867 869-870 872
  874-875 882 885-886 889 900-905 907 909 912 918-919 921 925 927 932-933 935 937-938 944
  946-947 962 965 970 972 985-988`;

function belgianAccount(): Sampler {
  const unused = new Set(expandRanges(UNUSED_BELGIAN_CODES));
  return formWithGaps(digits(10), (body) =>
    unused.has(body.slice(0, 3)) ? undefined : body + padWithZeros(mod97(body) || 97),
  );
}

/** A Czech or Slovak account is a bank, a prefix that most accounts leave empty, and a number. */
function czechAccount(banks: string): Sampler {
  return formWithGaps(atOneOfBanks(banks, mask('%########')), (body) => {
    const number = withElevenTest(body.slice(4), [6, 3, 7, 9, 10, 5, 8, 4, 2]);
    return number && `${body.slice(0, 4)}000000${number}`;
  });
}

function spanishDigit(part: string): string {
  const sum = weightedSum(part, (digit, position) => digit * 2 ** (9 - position));
  return '01987654321'[sum % 11];
}

/** Spain checks the branch and the account apart, and puts both digits between them. */
function withSpanishDigits(body: string): string {
  const branch = body.slice(0, 8);
  const account = body.slice(8);
  return branch + spanishDigit(branch) + spanishDigit(account) + account;
}

/** Gives the seven digits of the branch a check digit, and the account another. */
const withBothChecked = (body: string, ofBranch: number[], ofAccount: number[]): string =>
  withTenTest(body.slice(0, 7), ofBranch) + withTenTest(body.slice(7), ofAccount);

/** A Russian bank's code, then a person's rouble account, whose ninth digit checks it with the end of that code. */
function toRussianAccount(body: string): string {
  const bank = `04${body.slice(0, 7)}`;
  const account = (key: number): string => `40817810${key}${body.slice(7)}`;
  const sum = sumByWeights(bank.slice(-3) + account(0), [7, 1, 3]);
  return bank + account((sum * 3) % 10);
}

/** The account numbers of the countries that have IBANs. */
export const IBAN_ACCOUNTS: Readonly<Record<string, () => Sampler>> = {
  AE: plain(0, 19),
  AT: plain(0, 16),
  AZ: plain(4, 20),
  BA: () => form(digits(14), withMod97Digits),
  BE: belgianAccount,
  BH: plain(4, 14),
  // The last two characters stand for a current or a savings account, and for its first holder.
  BR: () => new TextSampler(concat(digits(23), characters('CP'), '1')),
  CH: plain(0, 17),
  CY: plain(0, 24),
  CZ: () => czechAccount('0100 0300 0600 0800 2010 2700 3030 5500 6210'),
  DE: plain(0, 18),
  DK: plain(0, 14),
  EG: plain(0, 25),
  ES: () => form(digits(18), withSpanishDigits),
  FI: () => form(digits(13), withLuhn),
  FR: () => form(digits(21), (body) => body + ribKey(body)),
  GB: plain(4, 14),
  GE: plain(2, 16),
  GR: plain(0, 23),
  HR: () =>
    form(
      '2#####3########',
      (body) => withGermanDigit(body.slice(0, 6)) + withGermanDigit(body.slice(6)),
    ),
  HU: () => form(`1${'#'.repeat(21)}`, (body) => withBothChecked(body, [9, 7, 3, 1], [9, 7, 3, 1])),
  IE: plain(4, 14),
  IL: plain(0, 19),
  IQ: plain(4, 15),
  IR: () => new TextSampler(concat('0', numerals(11, 22), '0', digits(18))),
  IT: () => form(digits(22), (body) => italianLetter(body) + body),
  JO: plain(4, 22),
  LI: () => new TextSampler(concat('088', digits(14))),
  LU: plain(0, 16),
  LV: plain(4, 13),
  MD: plain(2, 18),
  MK: () => form(digits(13), withMod97Digits),
  MN: plain(0, 16),
  NL: plain(4, 10),
  NO: () => formWithGaps('%###%#####', (body) => withElevenTest(body, [5, 4, 3, 2, 7, 6])),
  PK: plain(4, 16),
  // Poland checks only the seven digits of the branch.
  PL: () => form(digits(23), (body) => withTenTest(body.slice(0, 7), [3, 9, 7, 1]) + body.slice(7)),
  PS: plain(4, 21),
  PT: () => form(digits(19), withMod97Digits),
  RO: plain(4, 16),
  RS: () => form(digits(16), withMod97Digits),
  RU: () => form(concat(mask('%###%##'), digits(11)), toRussianAccount),
  SA: plain(0, 20),
  SE: plain(0, 20),
  SI: () => form(digits(13), withMod97Digits),
  SK: () => czechAccount('0200 0900 1100 1111 5600 6500 7500 8330'),
  // In the key, S counts for 2 and N for 5.
  SN: () => form(digits(20), (body) => `SN${body}${ribKey(`25${body}`)}`),
  // The digit after the bank is reserved.
  TR: () => new TextSampler(concat(mask('000%#0'), digits(16))),
  UA: plain(0, 25),
};

/** The account numbers of some countries that have no IBANs. */
export const DOMESTIC_ACCOUNTS: FormsByCountry = {
  AR: () => form(`0${'#'.repeat(19)}`, (body) => withBothChecked(body, [7, 1, 3, 9], [3, 9, 7, 1])),
  BD: () => digits(13),
  CN: () => form(concat('62', digits(16)), withLuhn),
  IN: () => concat(mask('%'), digits(13)),
  MX: () =>
    form(atOneOfBanks('002 012 014 021 044 072', digits(14)), (body) =>
      withTenTest(body, [3, 7, 1]),
    ),
  PH: () => digits(16),
  TH: () => digits(10),
};
