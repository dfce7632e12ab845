import { localeSpellings } from '../../src/generators/locales/codes';
import { Locale } from '../../src/generators/locales/locale';

/** Every locale that we offer, once, with the country that it stands for. */
export function localesWithCountries() {
  return [...localeSpellings()]
    .filter(([lang, { code, approximates }]) => lang === (approximates ?? code))
    .map(([lang, code]) => ({ lang, country: new Locale(code, () => {}).homeCountry }));
}
