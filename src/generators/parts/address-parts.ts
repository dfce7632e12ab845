// The parts of an address. Under coherence, the state, postcode and city lie in the row's region.

import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import {
  inLane,
  oneOf,
  type Pattern,
  type PatternOrText,
  pick,
  weighted,
} from '../patterns/pattern';
import { LANES } from '../row-entity';
import { sharedByRow, uniqueValueOr } from './coherence';
import { japaneseStreetAddress } from './japanese-address';
import { placeholderPattern, templatePattern } from './locale-patterns';
import { ownPostcodes } from './postcode-rules';
import { anyPostcode, type Region, regionsOf } from './regions';

export const isJapanese = (locale: Locale): boolean => locale.language === 'ja';

/** A pattern for the row's region under coherence, and else for any of the regions. */
export function inRegion(
  { subject }: GeneratorContext,
  regions: readonly Region[],
  build: (region: Region) => PatternOrText,
): Pattern {
  if (!subject) return oneOf(regions.map(build));
  return inLane(LANES.region, weighted(regions.map((region) => [1, build(region)])));
}

export const postcodeIn = (context: GeneratorContext, region: Region): Pattern =>
  uniqueValueOr(context, 'postcode', sharedByRow(context, LANES.postcode, region.postcode));

export const cityIn = (context: GeneratorContext, region: Region): Pattern =>
  uniqueValueOr(context, 'city', sharedByRow(context, LANES.city, pick(region.cities)));

/** One of faker-js's names or codes of regions. Several locales list only those of the US, which warns. */
export function listedState(locale: Locale, path: string): Pattern {
  const list = locale.neutralData(path);
  const listsUSStates =
    list.includes('Rhode Island') || (list.includes('RI') && list.includes('WY'));
  if (listsUSStates && locale.country !== 'US') locale.warnForeign();
  return placeholderPattern(locale, path);
}

export function state(context: GeneratorContext): Pattern {
  const { locale } = context;
  const regions = regionsOf(locale);
  if (regions) return inRegion(context, regions, (region) => region.name);
  return listedState(locale, locale.country === 'IE' ? 'location.county' : 'location.state');
}

export function postcode(context: GeneratorContext): Pattern {
  const regions = regionsOf(context.locale);
  if (!regions) return placeholderPattern(context.locale, 'location.zipCode');
  if (!context.subject) return ownPostcodes(context.locale) ?? anyPostcode(regions);
  return inRegion(context, regions, (region) => postcodeIn(context, region));
}

/** A real city in Japan, and elsewhere one of faker-js's. */
export function city(context: GeneratorContext): Pattern {
  const regions = isJapanese(context.locale) ? regionsOf(context.locale) : undefined;
  if (!regions) return placeholderPattern(context.locale, 'location.city');
  if (!context.subject) return pick(regions.flatMap((region) => region.cities));
  return inRegion(context, regions, (region) => cityIn(context, region));
}

/** faker-js's templates for a street and a number: `normal` has no flat, and `full` has one. */
const streetTemplates = (locale: Locale): { normal: string; full: string } =>
  locale.neutralData('location.street_address');

export const streetAndNumber = (locale: Locale): Pattern =>
  templatePattern(streetTemplates(locale).normal, locale);

/** A street and a number, with a flat half the time if the locale has words for one. */
export function streetAddress({ locale }: GeneratorContext): Pattern {
  if (isJapanese(locale)) return japaneseStreetAddress();
  if (!locale.has('location.secondary_address')) return streetAndNumber(locale);
  return oneOf([streetAndNumber(locale), templatePattern(streetTemplates(locale).full, locale)]);
}
