// Ages, drawn as they are spread in a country's population.

import { WeightTable } from '../../core/random/weight-table';
import type { CalendarDate } from '../../core/values/calendar';
import { AGE_CURVES, USUAL_AGE_CURVE } from '../data/age-curves';
import { checkBoundsInOrder } from '../generator';
import type { Locale } from '../locales/locale';
import { wholeNumbers } from '../patterns/characters';
import type { AgeLimits } from '../row-birthday';
import { type Domain, type Sampler, StepSampler } from '../sampler';
import { MAX_AGE } from './date-ranges';

const ADULT_AGE = 18;
const YEARS_IN_BAND = 5;
/** The share of the very old who live another year. */
const SURVIVAL = 0.65;
/** Ages that nobody reaches are all as likely, for arguments that ask for them. */
const LEAST_WEIGHT = 1e-5;

export interface AgeRange {
  readonly min: number;
  readonly max: number;
}

/** Fills in the limits that were left out. Only adults are meant, unless the upper limit is a child's. */
export function adultRange(limits: AgeLimits): AgeRange {
  const max = limits.max ?? Math.max(MAX_AGE, limits.min ?? 0);
  const min = limits.min ?? (max > ADULT_AGE ? ADULT_AGE : 0);
  checkBoundsInOrder(['minimum_age', min], ['maximum_age', max]);
  return { min, max };
}

/** How common an age is. The curve runs straight from the middle of each band to that of the next. */
function weightOfAge(curve: readonly number[], age: number): number {
  const position = Math.max(0, (age - 2) / YEARS_IN_BAND);
  const last = curve.length - 1;
  if (position >= last) {
    return Math.max(LEAST_WEIGHT, curve[last] * SURVIVAL ** ((position - last) * YEARS_IN_BAND));
  }
  const band = Math.floor(position);
  return curve[band] + (curve[band + 1] - curve[band]) * (position - band);
}

/** The weights of the ages in a range, from its lowest on. */
export function ageWeights(locale: Locale, { min, max }: AgeRange): WeightTable {
  return locale.cached(`ages ${locale.homeCountry} ${min} ${max}`, () => {
    const curve = AGE_CURVES[locale.homeCountry] ?? USUAL_AGE_CURVE;
    return new WeightTable(wholeNumbers(min, max).map((age) => weightOfAge(curve, age)));
  });
}

/** The values of an even sampler, for one that favours some of them. */
export const unevenDomains = (even: Sampler): Domain[] =>
  (even.domains?.() ?? []).map((domain) => ({
    size: domain.size,
    at: (index, random) => domain.at(index, random),
    complete: true,
    exact: false,
  }));

export function ageSampler(locale: Locale, range: AgeRange): Sampler {
  const weights = ageWeights(locale, range);
  return {
    draw: (random) => range.min + weights.indexFor(random.bits()),
    domains: () => unevenDomains(new StepSampler(range.min, range.max - range.min + 1)),
  };
}

/** The whole years from a birth to a day. */
export function ageOn(today: CalendarDate, born: CalendarDate): number {
  const untilBirthday = born.month - today.month || born.day - today.day;
  return today.year - born.year - Number(untilBirthday > 0);
}
