import { STRING } from '../../core/model/type';
import { splitWords } from '../../core/text/split-words';
import { JAPANESE_BANKS } from '../data/japanese-words';
import { splitEntries } from '../data/split';
import {
  type GeneratorContext,
  generator,
  refuseArguments,
  type Topic,
  textGenerator,
} from '../generator';
import { flag, option, optional, unsupported } from '../parameters';
import { toNextTen, weightedSum } from '../parts/check-digits';
import { bankCountry, bbanSampler, ibanSampler } from '../parts/iban';
import { characters, DIGITS, digits, numerals, UPPER } from '../patterns/characters';
import { concat, type Pattern, pick } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { finishedText } from '../samplers/text-sampler';

const ENGLISH_BANKS = `
  Barclays|HSBC|Lloyds Bank|NatWest|Santander|Nationwide|Standard Chartered|Metro Bank|Monzo
  Starling Bank|TSB|Halifax|Bank of Scotland|Virgin Money|Co-operative Bank|JPMorgan Chase
  Bank of America|Citibank|Wells Fargo|U.S. Bank|PNC Bank|Capital One`;

function bankName({ locale }: GeneratorContext): Pattern {
  if (locale.language === 'ja') return pick(splitWords(JAPANESE_BANKS));
  locale.warnEnglish();
  return pick(splitEntries(ENGLISH_BANKS));
}

const ROUTING_WEIGHTS = [7, 3, 1];

/** A US routing number, which starts with one of the twelve Federal Reserve districts. */
function routingNumber(): Sampler {
  return finishedText(concat(numerals(1, 12, 2), digits(6)), (body) => {
    const sum = weightedSum(body, (digit, position) => digit * ROUTING_WEIGHTS[position % 3]);
    return body + toNextTen(sum);
  });
}

function swiftCode(
  { locale }: GeneratorContext,
  length: number | null,
  isPrimary: boolean,
): Pattern {
  if (isPrimary && length === 8) {
    refuseArguments(
      'primary marks the branch, which an 8-character code does not have.',
      'Use length=11, or remove primary.',
    );
  }
  const location = concat(
    characters(`${UPPER}23456789`),
    characters(UPPER.replace('O', '') + DIGITS),
  );
  const code = concat(characters(UPPER, 4), bankCountry(locale), location);
  if (isPrimary) return concat(code, 'XXX');
  return length === 11 ? concat(code, characters(UPPER + DIGITS, 3)) : code;
}

const use_dataset = unsupported(
  false,
  'use_dataset=True needs a list of real banks, and none is included.',
);

export const banks: Topic = {
  aba: textGenerator('A US routing number with a valid check digit.', routingNumber),
  bank: textGenerator('The name of a bank.', bankName),
  bank_country: textGenerator(
    "The country of the locale's banks. GB for the default locale.",
    ({ locale }) => bankCountry(locale),
  ),
  bban: textGenerator('A national account number.', ({ locale }) => bbanSampler(locale)),
  iban: textGenerator('An IBAN with valid check digits.', ({ locale }) => ibanSampler(locale)),
  swift: generator({
    summary: 'A SWIFT code of 8 or 11 characters. A `primary` office ends in XXX.',
    parameters: { length: optional(option([8, 11])), primary: flag(false), use_dataset },
    returns: STRING,
    build: ({ length, primary }, context) => swiftCode(context, length, primary),
  }),
  swift11: generator({
    summary: 'A SWIFT code with a branch.',
    parameters: { primary: flag(false), use_dataset },
    returns: STRING,
    build: ({ primary }, context) => swiftCode(context, 11, primary),
  }),
  swift8: generator({
    summary: 'A SWIFT code without a branch.',
    parameters: { use_dataset },
    returns: STRING,
    build: (_, context) => swiftCode(context, 8, false),
  }),
};
