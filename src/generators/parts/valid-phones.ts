// Phone numbers that are valid in a country. Those that are kept for fiction come first, and only a
// unique column that has used them up goes on to the rest.

import type { Locale } from '../locales/locale';
import { type Pattern, weighted } from '../patterns/pattern';
import type { Sampler } from '../sampler';
import { TextSampler } from '../samplers/text-sampler';
import { type NumberRange, numbersIn, phonePlanOf, placesOf } from './phone-plan';

/** How a number is written: as natives do, so but never with a calling code, or as bare digits after it. */
export type PhoneStyle = 'usual' | 'national' | 'msisdn';

/** Most people give a mobile number when they are asked for their phone. */
const MOBILE_SHARE = 0.7;

function restyle(layout: string, style: PhoneStyle, callingCode: string): string {
  if (style === 'msisdn') return callingCode + placesOf(layout);
  return style === 'national' ? layout.replace(`+${callingCode} `, '') : layout;
}

/** Numbers of the locale's country: mobile ones, or those and fixed lines. */
export function validPhones(locale: Locale, kind: 'mobile' | 'any', style: PhoneStyle): Sampler {
  const { callingCode, fixed, mobile, fiction } = phonePlanOf(locale.homeCountry);
  const write = (ranges: readonly NumberRange[]): Pattern =>
    numbersIn(
      ranges.map((range) => ({ ...range, layout: restyle(range.layout, style, callingCode) })),
    );
  if (kind === 'mobile' && mobile.length > 0) return new TextSampler(write(mobile));

  const hasFiction = fiction.length > 0;
  const fixedLines = write(hasFiction ? fiction : fixed);
  const rarerNumbers = (): Pattern[] => (hasFiction ? [write(fixed)] : []);
  if (mobile.length === 0) return new TextSampler(fixedLines, rarerNumbers);

  const numbers = weighted([
    [MOBILE_SHARE, write(mobile)],
    [1 - MOBILE_SHARE, fixedLines],
  ]);
  return new TextSampler(numbers, rarerNumbers);
}
