// The countries for which it is known which postcodes belong to each state.

import { getOrCreate } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';
import { AUSTRALIA, CANADA, GERMANY, JAPAN, US_STATES } from '../data/regions';
import { splitRecords } from '../data/split';
import type { Locale } from '../locales/locale';
import { characters, digits, wholeNumbers } from '../patterns/characters';
import { concat, oneOf, type Pattern, partsOf, pick } from '../patterns/pattern';

/** A state, province or prefecture. */
export interface Region {
  readonly name: string;
  readonly code: string;
  /** The region's postcodes. The first part of the pattern is the prefix that tells it from others. */
  readonly postcode: Pattern;
  /** Some of the region's cities. Only Japan's are known. */
  readonly cities: readonly string[];
}

/** Makes the pattern of a region's postcodes from its prefixes, as the data lists them. */
type PostcodeFormat = (prefixes: string) => Pattern;

/** Every numeral in ranges such as `060-069 071-071`, with its leading zeros. */
export function expandRanges(ranges: string): string[] {
  return splitWords(ranges).flatMap((range) => {
    const [first, last = first] = range.split('-');
    const numbers = wholeNumbers(Number(first), Number(last));
    return numbers.map((number) => String(number).padStart(first.length, '0'));
  });
}

function numericPostcodes(ranges: string, length: number): Pattern {
  const prefixes = expandRanges(ranges);
  return concat(pick(prefixes), digits(length - prefixes[0].length));
}

export const zipCodesIn: PostcodeFormat = (ranges) => numericPostcodes(ranges, 5);

function canadianPostcodes(firstLetters: string): Pattern {
  const letter = characters('ABCEGHJKLMNPRSTVWXYZ');
  const digit = digits(1);
  return concat(pick(splitWords(firstLetters)), digit, letter, ' ', digit, letter, digit);
}

const japanesePostcodes: PostcodeFormat = (ranges) =>
  concat(pick(expandRanges(ranges)), '-', digits(4));

/** By language and country, because the regions' names are in one language. */
const COUNTRIES: Readonly<Record<string, { data: string; format: PostcodeFormat }>> = {
  'en US': { data: US_STATES, format: zipCodesIn },
  'en CA': { data: CANADA, format: canadianPostcodes },
  'en AU': { data: AUSTRALIA, format: (ranges) => numericPostcodes(ranges, 4) },
  'de DE': { data: GERMANY, format: (ranges) => numericPostcodes(ranges, 5) },
  'ja JP': { data: JAPAN, format: japanesePostcodes },
};

const regionsByData = new Map<string, Region[]>();

/** Parses one of the lists in `data/regions.ts`, once. */
export function parseRegions(data: string, format: PostcodeFormat): Region[] {
  return getOrCreate(regionsByData, data, () =>
    splitRecords(data).map(([name, code, prefixes, cities]) => ({
      name,
      code,
      postcode: format(prefixes),
      cities: cities ? splitWords(cities) : [],
    })),
  );
}

/** The locale's regions, if it is known which postcodes each has. */
export function regionsOf(
  locale: Pick<Locale, 'language' | 'country'>,
): readonly Region[] | undefined {
  const country = COUNTRIES[`${locale.language} ${locale.country}`];
  return country && parseRegions(country.data, country.format);
}

function postcodePrefixes({ postcode }: Region): readonly string[] {
  const [prefix] = partsOf(postcode);
  if (prefix.kind === 'words') return prefix.words;
  return prefix.kind === 'text' ? [prefix.text] : [];
}

const partsAfterPrefix = ({ postcode }: Region): Pattern[] => partsOf(postcode).slice(1);

/** A text that is the same for regions whose postcodes go on in the same way after the prefix. */
const shapeAfterPrefix = (region: Region): string =>
  partsAfterPrefix(region)
    .map((part) => (part.kind === 'words' ? part.words.length : part.kind))
    .join();

/** A postcode of any of the regions. Where they differ only in a prefix, all are equally likely. */
export function anyPostcode(regions: readonly Region[]): Pattern {
  const shape = shapeAfterPrefix(regions[0]);
  if (regions.some((region) => shapeAfterPrefix(region) !== shape)) {
    return oneOf(regions.map((region) => region.postcode));
  }
  const prefixes = new Set(regions.flatMap(postcodePrefixes));
  return concat(pick([...prefixes]), ...partsAfterPrefix(regions[0]));
}

const MAX_PREFIX_LENGTH = 3;

/** The key of a postcode prefix, marked so that it cannot be taken for a region's code. */
const prefixKey = (prefix: string): string => `${prefix}…`;

const lookups = new WeakMap<readonly Region[], Map<string, number>>();

function buildLookup(regions: readonly Region[]): Map<string, number> {
  const lookup = new Map<string, number>();
  for (const [index, region] of regions.entries()) {
    const prefixKeys = postcodePrefixes(region).map(prefixKey);
    for (const key of [region.name, region.code, ...region.cities, ...prefixKeys]) {
      lookup.set(key, index);
    }
  }
  return lookup;
}

/** The index of the region with this name, code, city or postcode, or -1. */
export function findRegionIndex(regions: readonly Region[], text: string): number {
  const lookup = getOrCreate(lookups, regions, () => buildLookup(regions));
  let index = lookup.get(text);
  for (let length = MAX_PREFIX_LENGTH; index === undefined && length > 0; length--) {
    index = lookup.get(prefixKey(text.slice(0, length)));
  }
  return index ?? -1;
}
