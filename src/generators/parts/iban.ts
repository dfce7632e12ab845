// Bank accounts. An IBAN is a country, two check digits and the national number, or BBAN.

import type { Locale } from '../locales/locale';
import type { Pattern } from '../patterns/pattern';
import { convertedSampler, type Sampler } from '../sampler';
import { DOMESTIC_ACCOUNTS, IBAN_ACCOUNTS, mod97Digits } from './ids/account-numbers';

/** The country of a locale's banks. As in Python Faker, the default locale has British ones. */
export const bankCountry = ({ homeCountry }: Locale): string =>
  homeCountry === 'US' ? 'GB' : homeCountry;

/** The country of a locale's IBANs. One that has none gets British ones, with a warning. */
function ibanCountry(locale: Locale): string {
  const country = bankCountry(locale);
  if (country in IBAN_ACCOUNTS) return country;
  locale.warnForeign();
  return 'GB';
}

export function bbanSampler(locale: Locale): Sampler | Pattern {
  const build = DOMESTIC_ACCOUNTS[bankCountry(locale)] ?? IBAN_ACCOUNTS[ibanCountry(locale)];
  return build();
}

export function ibanSampler(locale: Locale): Sampler {
  const country = ibanCountry(locale);
  return convertedSampler(
    IBAN_ACCOUNTS[country](),
    (bban) => country + mod97Digits(`${bban}${country}`) + bban,
    true,
  );
}
