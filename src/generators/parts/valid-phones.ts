// Phone numbers that are valid in a country. Those that are kept for fiction come first, and only a
// unique column that has used them up goes on to the rest.

import { keyOf, Random } from '../../core/random/random';
import { getOrCreate } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import { mask } from '../patterns/characters';
import { concat, drawText, inLane, type Pattern, pickFrom, weighted } from '../patterns/pattern';
import { type PlaceTable, placesOf } from '../places/place-table';
import { LANES } from '../row-entity';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { type AreaCodeFinder, areaCodeFinder, inAreas } from './area-codes';
import {
  digitsOf,
  endingsOf,
  freeLayoutOf,
  type NumberRange,
  numbersIn,
  phonePlanOf,
  writtenPrefixes,
} from './phone-plan';

/** How a number is written: as natives do, the same but never with a calling code, or as bare digits after that code. */
export type PhoneStyle = 'usual' | 'national' | 'msisdn';

/** The numbers that a column draws from. One of the two lists may be empty. */
interface Ranges {
  readonly mobile: readonly NumberRange[];
  readonly fixed: readonly NumberRange[];
}

/** Most people give a mobile number when they are asked for their phone. */
const MOBILE_SHARE = 0.7;
/** Where a mobile number starts with an area code, although it has a range of its own. */
const MOBILES_HAVE_AREAS = ['BR'];

/** The digits that tell the lines of one exchange apart. */
const LINE_DIGITS = 4;
/** A site has the same exchange under every seed. */
const EXCHANGES_KEY = keyOf('exchanges');

function restyle(layout: string, style: PhoneStyle, callingCode: string): string {
  if (style === 'msisdn') return callingCode + digitsOf(layout);
  return style === 'national' ? layout.replace(`+${callingCode} `, '') : layout;
}

const mostlyMobile = (mobile: Pattern, fixed: Pattern): Pattern =>
  weighted([
    [MOBILE_SHARE, mobile],
    [1 - MOBILE_SHARE, fixed],
  ]);

function mobileOrFixed({ mobile, fixed }: Ranges): Pattern {
  if (mobile.length === 0) return numbersIn(fixed);
  if (fixed.length === 0) return numbersIn(mobile);
  return mostlyMobile(numbersIn(mobile), numbersIn(fixed));
}

/** Something about each site, which is built only once for the sites of one area. */
function bySite<T>(
  { sites }: PlaceTable,
  findAreaCodes: AreaCodeFinder,
  build: (areaCodes: readonly string[]) => T,
): T[] {
  const byArea = new Map<readonly string[], T>();
  return sites.map(findAreaCodes).map((codes) => getOrCreate(byArea, codes, () => build(codes)));
}

/** Where all numbers are in one range, as in the US, each site has one prefix. That compiles to bytes. */
function onePrefixPerSite(
  range: NumberRange,
  places: PlaceTable,
  findAreaCodes: AreaCodeFinder,
): Pattern {
  const choices = bySite(places, findAreaCodes, (areaCodes) => {
    const local = range.prefixes.filter((prefix) =>
      areaCodes.some((code) => prefix.startsWith(code)),
    );
    return writtenPrefixes(local.length > 0 ? { ...range, prefixes: local } : range);
  });
  const prefixes = choices.map((ofSite, index) => ofSite[index % ofSite.length]);
  return concat(inLane(LANES.region, pickFrom(prefixes, places.weights)), endingsOf(range));
}

/** The longest ending of a layout, of at most four digits, that is free in all the ranges. */
function sharedEnding(ranges: readonly NumberRange[]): string {
  const endings = ranges.map(freeLayoutOf);
  let ending = endings[0];
  const isShared = (): boolean => endings.every((other) => other.endsWith(ending));
  while (digitsOf(ending).length > LINE_DIGITS || !isShared()) ending = ending.slice(1);
  return ending;
}

/**
 * Numbers in the area of the row's site, or else those of `elsewhere`. As with a real exchange, the
 * numbers of a site differ only in their last digits. That compiles to bytes.
 */
function numbersInArea(
  ranges: readonly NumberRange[],
  elsewhere: readonly NumberRange[],
  places: PlaceTable,
  findAreaCodes: AreaCodeFinder,
): Pattern {
  const ending = sharedEnding([...ranges, ...elsewhere]);
  const numbersElsewhere = numbersIn(elsewhere);
  const numbersBySite = bySite(places, findAreaCodes, (areaCodes) => {
    const local = inAreas(ranges, areaCodes);
    return local.length > 0 ? numbersIn(local) : numbersElsewhere;
  });

  const random = new Random();
  const exchanges = numbersBySite.map((numbers, site) => {
    const number = drawText(numbers, random.seek(EXCHANGES_KEY, site, 0));
    return number.slice(0, number.length - ending.length);
  });
  return concat(inLane(LANES.region, pickFrom(exchanges, places.weights)), mask(ending));
}

/** Numbers of the row's place, if it has one and the country's area codes are known. */
function localNumbers(
  { locale, subject }: GeneratorContext,
  { mobile, fixed }: Ranges,
): Pattern | undefined {
  const country = locale.homeCountry;
  const places = subject && placesOf(locale);
  const findAreaCodes = places && areaCodeFinder(country);
  if (!places || !findAreaCodes) return undefined;

  const inRowsArea = (ranges: readonly NumberRange[]): Pattern =>
    ranges.length === 1
      ? onePrefixPerSite(ranges[0], places, findAreaCodes)
      : numbersInArea(ranges, ranges, places, findAreaCodes);
  if (mobile.length === 0) return inRowsArea(fixed);

  const mobiles = MOBILES_HAVE_AREAS.includes(country) ? inRowsArea(mobile) : numbersIn(mobile);
  if (fixed.length === 0) return mobiles;
  // Where an area's fixed lines are not known, people have mobile phones.
  return mostlyMobile(mobiles, numbersInArea(fixed, mobile, places, findAreaCodes));
}

/** Numbers of the locale's country: mobile ones, or those and fixed lines. */
export function validPhones(
  context: GeneratorContext,
  kind: 'mobile' | 'any',
  style: PhoneStyle,
): Sampler {
  const { callingCode, fixed, mobile, fiction } = phonePlanOf(context.locale.homeCountry);
  const styled = (ranges: readonly NumberRange[]): NumberRange[] =>
    ranges.map((range) => ({ ...range, layout: restyle(range.layout, style, callingCode) }));

  const hasFixedLines = kind === 'any' || mobile.length === 0;
  const hasFiction = hasFixedLines && fiction.length > 0;
  const plainLines = hasFiction ? fiction : fixed;
  const ranges = { mobile: styled(mobile), fixed: hasFixedLines ? styled(plainLines) : [] };
  const rarerNumbers = (): Pattern[] => (hasFiction ? [numbersIn(styled(fixed))] : []);
  return new TextSampler(localNumbers(context, ranges) ?? mobileOrFixed(ranges), rarerNumbers);
}
