// A country's valid phone numbers, as locale-data/phones/ lists them.

import { getOrCreate } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import { type DataRows, readLocaleData } from '../locales/locale-data';
import { mask } from '../patterns/characters';
import { concat, type Pattern, pick, weighted } from '../patterns/pattern';

/** Numbers that are written alike. Any digits may follow one of the prefixes, which have one length. */
export interface NumberRange {
  /** How a number is written, with `#` for each digit after the trunk prefix. */
  readonly layout: string;
  readonly prefixes: readonly string[];
}

export interface PhonePlan {
  readonly callingCode: string;
  /** Matches the digits of every valid mobile number, ordinary or not. */
  readonly mobileRule: RegExp;
  readonly fixed: readonly NumberRange[];
  /** It is empty where mobile numbers are in the ranges of fixed lines, as in the US. */
  readonly mobile: readonly NumberRange[];
  /** Fixed lines that are never given to anyone. Few countries have any. */
  readonly fiction: readonly NumberRange[];
}

const plansByCountry = new Map<string, PhonePlan>();

/** The plan of a locale's country. Every such country has one. */
export function phonePlanOf(country: string): PhonePlan {
  return getOrCreate(plansByCountry, country, () => {
    const rows = readLocaleData('phones', country) as DataRows;
    const rowsOf = (kind: string): DataRows => rows.filter((row) => row[0] === kind);
    const rangesOf = (kind: string): NumberRange[] =>
      rowsOf(kind).map(([, layout, prefixes]) => ({ layout, prefixes: splitWords(prefixes) }));

    const [[, callingCode]] = rowsOf('code');
    const [[, rule]] = rowsOf('rule');
    return {
      callingCode,
      mobileRule: new RegExp(`^${rule}$`),
      fixed: rangesOf('fixed'),
      mobile: rangesOf('mobile'),
      fiction: rangesOf('fiction'),
    };
  });
}

/** The `#` of a layout, and nothing else. */
export const digitsOf = (layout: string): string => layout.replace(/[^#]/g, '');

const sizeOf = ({ layout, prefixes }: NumberRange): number =>
  prefixes.length * 10 ** (digitsOf(layout).length - prefixes[0].length);

/** The range's prefixes as they are written, with any trunk prefix and separators. */
export function writtenPrefixes({ layout, prefixes }: NumberRange): string[] {
  const separators = layout.split('#');
  return prefixes.map((prefix) => [...prefix].map((digit, i) => separators[i] + digit).join(''));
}

/** The part of a range's layout that follows a written prefix. */
export const freeLayoutOf = ({ layout, prefixes }: NumberRange): string =>
  layout.split('#').slice(prefixes[0].length).join('#');

/** What follows a written prefix. */
export const endingsOf = (range: NumberRange): Pattern => mask(freeLayoutOf(range));

const numbersInRange = (range: NumberRange): Pattern =>
  concat(pick(writtenPrefixes(range)), endingsOf(range));

/** The numbers of some ranges, each as likely as the next. */
export const numbersIn = (ranges: readonly NumberRange[]): Pattern =>
  weighted(ranges.map((range) => [sizeOf(range), numbersInRange(range)]));
