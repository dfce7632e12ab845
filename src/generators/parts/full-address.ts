import { splitWords } from '../../core/text/split-words';
import type { GeneratorContext } from '../generator';
import type { Locale } from '../locales/locale';
import { mask, numerals } from '../patterns/characters';
import { concat, oneOf, type Pattern, pick, weighted } from '../patterns/pattern';
import {
  city,
  cityIn,
  inRegion,
  isJapanese,
  postcode,
  postcodeIn,
  streetAddress,
  streetAndNumber,
} from './address-parts';
import { layoutPattern } from './locale-patterns';
import { lastNames } from './names';
import { type Region, regionsOf } from './regions';

/** The English-speaking countries whose layout in faker-js is their own. */
const OWN_ENGLISH_LAYOUTS = ['GB', 'IE', 'HK'];

/** Countries that have no layout in faker-js and write the postcode after the town. */
export const POSTCODE_LAST = new Set(
  splitWords('BD GH ID IN IR KR LV MN MV NG NP PK SA TH TW VN ZA'),
);

/** A whole address in the locale's order. */
export function fullAddress(context: GeneratorContext): Pattern {
  const { locale } = context;
  const regions = regionsOf(locale);
  const street = streetAddress(context);

  if (regions && isJapanese(locale)) {
    const prefectureAndCity = inRegion(context, regions, (region) =>
      concat(region.name, cityIn(context, region)),
    );
    return concat(prefectureAndCity, street);
  }
  if (regions && locale.language === 'en') return addressWithStateCode(context, regions, street);

  const trustsLayout = locale.language !== 'en' || OWN_ENGLISH_LAYOUTS.includes(locale.country);
  if (trustsLayout && locale.has('location.postal_address')) {
    return layoutPattern(locale, 'location.postal_address', {
      'location.streetAddress': () => streetAndNumber(locale),
      'location.zipCode': () => postcode(context),
    });
  }

  return POSTCODE_LAST.has(locale.country)
    ? concat(street, '\n', city(context), ' ', postcode(context))
    : concat(street, '\n', postcode(context), ' ', city(context));
}

/** An address as in the US, Canada and Australia. In the US a few are military, unless coherent. */
function addressWithStateCode(
  context: GeneratorContext,
  regions: readonly Region[],
  street: Pattern,
): Pattern {
  const cityName = city(context);
  const stateAndPostcode = inRegion(context, regions, (region) =>
    concat(region.code, ' ', postcodeIn(context, region)),
  );
  const civilian = concat(street, '\n', cityName, ', ', stateAndPostcode);
  if (!context.locale.isUS || context.subject) return civilian;
  return weighted([
    [25, civilian],
    [3, militaryAddress(context.locale)],
  ]);
}

export const shipPrefix = (): Pattern => pick(['USS', 'USNS', 'USNV', 'USCGC']);
export const armyPostBox = (): Pattern => mask('PSC ####, Box ####');
export const diplomaticPostBox = (): Pattern => mask('Unit #### Box ####');

function militaryAddress(locale: Locale): Pattern {
  const unit = oneOf([
    concat(shipPrefix(), ' ', pick(lastNames(locale)), '\nFPO '),
    concat(armyPostBox(), '\nAPO '),
    concat(diplomaticPostBox(), '\nDPO '),
  ]);
  const stateAndZipCode = oneOf([
    mask('AA 340##'),
    mask('AE 09###'),
    concat('AP 96', numerals(2, 6), mask('##')),
  ]);
  return concat(unit, stateAndZipCode);
}
