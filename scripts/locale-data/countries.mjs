// Derives locale-data/countries/ and locale-data/currencies/ from the Unicode CLDR.
import fs from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const ROOT = new URL('../../locale-data/', import.meta.url);
const SOURCE = `Unicode CLDR ${require('cldr-core/package.json').version}, Unicode License v3.`;

/** Our keys. One that the CLDR spells differently has its spelling after a colon. */
const LANGUAGES =
  `af ar az bn cs cy da de el en es fa fi fr he hr hu hy id it ja ka ko lv mk mn nb:no ne nl pl
  pt pt_PT:pt-PT ro ru sk sl sr:sr-Latn sv ta th tr uk ur uz vi zh zh_TW:zh-Hant`.split(/\s+/);

/** ISO 3166 leaves the numbers from this one on to private use. */
const FIRST_PRIVATE_NUMBER = 900;
/** Codes that ISO 3166 reserves and has not assigned. */
const RESERVED = ['AC', 'CP', 'CQ', 'DG', 'EA', 'IC', 'TA'];
/** Regions whose short name is the one on forms. */
const KNOWN_BY_SHORT_NAME = ['HK', 'MO', 'PS'];

const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental[name];
const codeMappings = supplemental('codeMappings');
const territoryInfo = supplemental('territoryInfo');
const currencyData = supplemental('currencyData');

function isAssigned(code) {
  const { _alpha3, _numeric } = codeMappings[code] ?? {};
  return Boolean(_alpha3) && Number(_numeric) < FIRST_PRIVATE_NUMBER && !RESERVED.includes(code);
}

/** The first legal tender that is still in use. Antarctica has none, and gets the US dollar. */
function currencyOf(country) {
  const entries = currencyData.region[country].flatMap(Object.entries);
  const current = entries.find(([, use]) => !use._to && use._tender !== 'false');
  return current?.[0] ?? 'USD';
}

function write(file, columns, rows) {
  const url = new URL(`${file}.tsv`, ROOT);
  const lines = [`# ${SOURCE}`, `# Columns: ${columns}.`, ...rows.map((row) => row.join('\t'))];
  fs.mkdirSync(new URL('.', url), { recursive: true });
  fs.writeFileSync(url, `${lines.join('\n')}\n`);
}

const currencyTexts = (tag) =>
  require(`cldr-numbers-full/main/${tag}/currencies.json`).main[tag].numbers.currencies;
const countryNames = (tag) =>
  require(`cldr-localenames-full/main/${tag}/territories.json`).main[tag].localeDisplayNames
    .territories;

const countries = Object.keys(territoryInfo).filter(isAssigned).sort();
const currencies = [...new Set(countries.map(currencyOf))].sort();
const english = currencyTexts('en');

write(
  'countries/codes',
  'alpha-2, alpha-3, currency, GDP in millions of dollars',
  countries.map((code) => {
    const millions = Math.ceil(territoryInfo[code]._gdp / 1e6);
    return [code, codeMappings[code]._alpha3, currencyOf(code), millions];
  }),
);
write(
  'currencies/codes',
  'code, symbol, decimals',
  currencies.map((code) => {
    const symbol = english[code]['symbol-alt-narrow'] ?? english[code].symbol ?? code;
    const { _digits } = currencyData.fractions[code] ?? currencyData.fractions.DEFAULT;
    return [code, symbol, _digits];
  }),
);

for (const language of LANGUAGES) {
  const [key, tag = key] = language.split(':');
  const names = countryNames(tag);
  const nameOf = (code) =>
    (KNOWN_BY_SHORT_NAME.includes(code) && names[`${code}-alt-short`]) || names[code];
  write(
    `countries/${key}`,
    'name, in the order of codes.tsv',
    countries.map((code) => [nameOf(code) ?? countryNames('en')[code]]),
  );

  const texts = currencyTexts(tag);
  write(
    `currencies/${key}`,
    'name, in the order of codes.tsv',
    currencies.map((code) => [texts[code]?.displayName ?? english[code].displayName]),
  );
}
