// Phone numbers that are valid in a country. Those that are kept for fiction come first, and only a
// unique column that has used them up goes on to the rest.

import { getOrCreate } from '../../core/runtime/once';
import type { GeneratorContext } from '../generator';
import { computed, drawText, type Pattern, weighted } from '../patterns/pattern';
import { placesOf } from '../places/place-table';
import { LANES } from '../row-entity';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { areaCodeFinder, inAreas } from './area-codes';
import { digitsOf, type NumberRange, numbersIn, phonePlanOf } from './phone-plan';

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

function restyle(layout: string, style: PhoneStyle, callingCode: string): string {
  if (style === 'msisdn') return callingCode + digitsOf(layout);
  return style === 'national' ? layout.replace(`+${callingCode} `, '') : layout;
}

function mobileOrFixed({ mobile, fixed }: Ranges): Pattern {
  if (mobile.length === 0) return numbersIn(fixed);
  if (fixed.length === 0) return numbersIn(mobile);
  return weighted([
    [MOBILE_SHARE, numbersIn(mobile)],
    [1 - MOBILE_SHARE, numbersIn(fixed)],
  ]);
}

/** The numbers of an area. Where its fixed lines are not known, people have mobile phones. */
function rangesInArea(all: Ranges, areaCodes: readonly string[], country: string): Ranges {
  const mobile = MOBILES_HAVE_AREAS.includes(country) ? inAreas(all.mobile, areaCodes) : all.mobile;
  const fixed = inAreas(all.fixed, areaCodes);
  return mobile.length + fixed.length > 0 ? { mobile, fixed } : all;
}

/** Numbers of the row's place, if it has one and the country's area codes are known. */
function localNumbers({ locale, subject }: GeneratorContext, all: Ranges): Pattern | undefined {
  if (!subject || locale.homeCountry !== locale.country) return undefined;
  const places = placesOf(locale);
  const findAreaCodes = areaCodeFinder(locale.country);
  if (!places || !findAreaCodes) return undefined;

  const numbersByArea = new Map<readonly string[], Pattern>();
  const numbersBySite: (Pattern | undefined)[] = new Array(places.sites.length).fill(undefined);
  const numbersOfSite = (index: number): Pattern => {
    const areaCodes = findAreaCodes(places.sites[index]);
    return getOrCreate(numbersByArea, areaCodes, () =>
      mobileOrFixed(rangesInArea(all, areaCodes, locale.country)),
    );
  };
  return computed((random) => {
    const index = places.weights.indexFor(random.shared(LANES.region));
    numbersBySite[index] ??= numbersOfSite(index);
    return drawText(numbersBySite[index], random);
  });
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
