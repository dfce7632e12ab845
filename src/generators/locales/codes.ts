import { Diagnostic } from '../../core/errors/diagnostic';
import { nearestNames } from '../../core/errors/suggest';
import { once } from '../../core/runtime/once';
import { splitWords } from '../../core/text/split-words';

/** faker-js's locales. A code that names no country has it after a colon. */
const FAKER_LOCALES = splitWords(`
  af_ZA ar:SA az:AZ bn_BD cs_CZ cy:GB da:DK de:DE de_AT de_CH dv:MV el:GR en:US en_AU en_AU_ocker
  en_BORK:US en_CA en_GB en_GH en_HK en_IE en_IN en_NG en_NP en_US en_ZA eo:US es:ES es_MX fa:IR
  fi:FI fr:FR fr_BE fr_CA fr_CH fr_LU fr_SN he:IL hr:HR hu:HU hy:AM id_ID it:IT ja:JP ka_GE ko:KR
  ku_ckb:IQ ku_kmr_latin:TR lv:LV mk:MK mn_MN_cyrl nb_NO ne:NP nl:NL nl_BE pl:PL pt_BR pt_PT ro:RO
  ro_MD ru:RU sk:SK sl_SI sr_RS_latin sv:SE ta_IN th:TH tr:TR uk:UA ur:PK uz_UZ_latin vi:VN yo_NG
  zh_CN zh_TW zu_ZA`);

/** Python Faker's codes for a country that faker-js has no data for. They get their language's. */
const LANGUAGE_ONLY = splitWords(`
  ar_AE ar_BH ar_DZ ar_EG ar_JO ar_PS de_LI de_LU el_CY en_BD en_KE en_MS en_NZ en_PH en_PK en_TH
  es_AR es_CA es_CL es_CO fr_DZ it_CH sr_BA`);

/** Other spellings, and faker-js's code for each. */
const ALIASES = {
  jp: 'ja',
  jp_JP: 'ja',
  ar_AA: 'ar',
  no: 'nb_NO',
  no_NO: 'nb_NO',
  dk_DK: 'da',
  fr_QC: 'fr_CA',
  uz_UZ: 'uz_UZ_latin',
  sr_RS: 'sr_RS_latin',
  mn_MN: 'mn_MN_cyrl',
};

/** Python Faker's codes for a language that faker-js has no data for. */
const PYTHON_ONLY = splitWords(`
  am_ET bg_BG bs_BA et_EE fil_PH ga_IE gu_IN ha_NG hi_IN ig_NG is_IS la lb_LU lt_LT mr_IN mt_MT
  ng_NG or_IN sq_AL sw tl_PH tw_GH`);

export interface LocaleCode {
  /** faker-js's code for the locale. */
  readonly code: string;
  readonly country: string;
  /** The code that was asked for, if only its language could be served. */
  readonly approximates?: string;
}

const LIST_HINT = '`fakermaker list --locales` shows them all.';
const MAX_SUGGESTIONS = 5;
const MAX_SUGGESTIONS_IN_LANGUAGE = 3;

/** The language of a code: `de` for `de_AT`. */
export const languageOf = (code: string): string => code.split('_')[0];

/** Python Faker's codes that end in no country's code: Catalonia's and Malaysia's. */
const MISNAMED_COUNTRIES: Readonly<Record<string, string>> = { es_CA: 'ES', en_MS: 'MY' };

/** The country of a code that names one: `AR` for `es_AR`. */
export const countryOfCode = (code: string): string =>
  MISNAMED_COUNTRIES[code] ?? code.split('_')[1];

export const LOCALES: readonly LocaleCode[] = FAKER_LOCALES.map((entry) => {
  const [code, country] = entry.split(':');
  return { code, country: country ?? code.split('_')[1] };
});

/** Every spelling that is accepted. The first locale of a language also answers to the language alone. */
export function localeSpellings(): Map<string, LocaleCode> {
  const spellings = new Map(LOCALES.map((locale) => [locale.code, locale]));
  const add = (spelling: string, locale: LocaleCode | undefined): void => {
    if (locale && !spellings.has(spelling)) spellings.set(spelling, locale);
  };

  for (const locale of LOCALES) {
    const { code, country } = locale;
    add(code.includes('_') ? languageOf(code) : `${code}_${country}`, locale);
  }
  for (const [alias, code] of Object.entries(ALIASES)) add(alias, spellings.get(code));
  for (const code of LANGUAGE_ONLY) {
    const locale = spellings.get(languageOf(code));
    add(code, locale && { ...locale, approximates: code });
  }
  return spellings;
}

/** Every column looks its locale up, so the spellings are indexed once. */
const localesByLowerCase = once(
  () =>
    new Map([...localeSpellings()].map(([spelling, locale]) => [spelling.toLowerCase(), locale])),
);

/** Finds the locale for a code in either case, with `-` or `_`. Throws if there is none. */
export function findLocale(wanted: string): LocaleCode {
  const normalized = wanted.trim().replaceAll('-', '_').toLowerCase();
  const locale = localesByLowerCase().get(normalized);
  if (locale) return locale;

  const isPythonOnly = PYTHON_ONLY.some(
    (code) => code.toLowerCase() === normalized || languageOf(code) === normalized,
  );
  if (isPythonOnly) {
    throw new Diagnostic(
      'unsupported-locale',
      `The locale ${wanted} is Python Faker's, but is unsupported here: faker-js has no data for it.`,
      `Choose another; ${LIST_HINT}`,
    );
  }

  const suggestions = suggestLocales(wanted, languageOf(normalized), [...localeSpellings().keys()]);
  throw new Diagnostic(
    'unknown-locale',
    `Unknown locale ${wanted}.`,
    `The nearest are ${suggestions.join(', ')}. ${LIST_HINT}`,
  );
}

/** Codes of the same language, then codes that are spelled alike, or else a few common ones. */
function suggestLocales(wanted: string, language: string, spellings: readonly string[]): string[] {
  const inLanguage = spellings
    .filter((spelling) => languageOf(spelling) === language)
    .slice(0, MAX_SUGGESTIONS_IN_LANGUAGE);
  const candidates = new Set([...inLanguage, ...nearestNames(wanted, spellings)]);
  return candidates.size > 0 ? [...candidates].slice(0, MAX_SUGGESTIONS) : ['en_US', 'de', 'ja'];
}
