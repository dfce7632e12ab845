// Writes the code of the parts that a page adds by import: each locale, and its realistic data.
import fs from 'node:fs';
import path from 'node:path';
import { allFakers } from '@faker-js/faker';
import anyAscii from 'any-ascii';
import { build } from 'esbuild';
import { listFiles } from './stamps.mjs';

/** The tables that belong to no locale. */
const SHARED_KEYS = ['codes', 'kinds', 'legal-forms', 'rates'];
/** The topics that some generator reads without `realistic=True`. */
const EVERYDAY_TOPICS = ['jobs', 'money', 'phones', 'products'];
/** Latin letters with their accents, and punctuation, as ranges of code points. */
const COMMON_RANGES = [
  [0x80, 0x36f],
  [0x1e00, 0x1eff],
  [0x2000, 0x206f],
  [0x20a0, 0x20bf],
];

const IMPORT_PARTS = `import { importedParts } from ${JSON.stringify(path.resolve('src/browser/imported-parts.ts'))};`;

const read = (file) => fs.readFileSync(file, 'utf8');

/** Runs the TypeScript that knows the locales, and whose tables each one borrows. */
async function importLocaleRules() {
  const contents = `
    export { localeSpellings, countryOfCode, languageOf } from './locales/codes';
    export { BORROWED_TABLES } from './parts/common-names';
    export { SISTERS } from './places/street-style';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: 'src/generators' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['*/libraries/index.js'],
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Every table of locale-data/. Its comments, which name its source, are left to the package's copy. */
function readTables() {
  const files = listFiles('locale-data').filter((file) => file.endsWith('.tsv'));
  return files.map((file) => ({
    topic: path.basename(path.dirname(file)),
    key: path.basename(file, '.tsv'),
    text: read(file).replace(/^#.*\r?\n/gm, ''),
  }));
}

/** The tables that a locale may read, besides the English ones that it falls back on. */
function tablesOf({ code, country, approximates }, tables, rules) {
  const language = rules.languageOf(code);
  const homeCountry = approximates ? rules.countryOfCode(approximates) : country;
  const regions = [`${language}_${country}`, `${language}_${homeCountry}`];
  const ownKeys = [code, language, country, homeCountry, ...regions, ...SHARED_KEYS];
  const borrowedKeys = {
    names: regions.flatMap((region) => Object.values(rules.BORROWED_TABLES[region] ?? {})),
    streets: regions.map((region) => rules.SISTERS[region]),
  };
  return tables.filter(
    ({ topic, key }) => ownKeys.includes(key) || borrowedKeys[topic]?.includes(key),
  );
}

function isCommon(character) {
  const codePoint = character.codePointAt(0);
  return COMMON_RANGES.some(([first, last]) => codePoint >= first && codePoint <= last);
}

const spellingsOf = (characters) =>
  JSON.stringify(Object.fromEntries(characters.map((each) => [each, anyAscii(each)])));

function commonCharacters() {
  return COMMON_RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)),
  );
}

/** A statement that adds the ASCII spellings of a text's rarer characters, in both cases. */
function addSpellings(text) {
  const distinct = [...new Set(text.match(/\P{ASCII}/gu))].join('');
  const inBothCases = new Set(distinct + distinct.toLowerCase() + distinct.toUpperCase());
  const rare = [...inBothCases].filter((each) => each > '\x7f' && !isCommon(each));
  return rare.length > 0 ? `Object.assign(importedParts.spellings, ${spellingsOf(rare)});` : '';
}

/** `ownWords` are the words that the generators' code has for languages in other scripts. */
function localeCode(code, ownWords) {
  const { rawDefinitions } = allFakers[code];
  const english = allFakers.en.rawDefinitions;
  const ownEntries = Object.entries(rawDefinitions).flatMap(([topic, entries]) =>
    Object.entries(entries).filter(([key, entry]) => entry !== english[topic]?.[key]),
  );
  const isLatin = rawDefinitions.metadata.script === 'Latn';
  return `${IMPORT_PARTS}
    import { faker } from '@faker-js/faker/locale/${code}';
    importedParts.fakers.${code} = faker;
    ${addSpellings(JSON.stringify(ownEntries) + (isLatin ? '' : ownWords))}`;
}

const isEveryday = ({ topic, key }) => EVERYDAY_TOPICS.includes(topic) || key === 'codes';
const pathOf = ({ topic, key }) => `${topic}/${key}`;
const tableModule = (table) => `table/${pathOf(table)}`;
const localePart = ({ code }) => `locale/${code}`;
const realisticPart = ({ code, approximates }) => `realistic/${approximates ?? code}`;

const tableCode = ({ topic, key, text }) => `${IMPORT_PARTS}
  importedParts.tables['${topic}/${key}'] = ${JSON.stringify(text)};
  ${addSpellings(text)}`;

const importAll = (names) => names.map((name) => `import 'built:${name}';`).join('\n');

/** Each part's name, such as `locale/de`, with the tables that it adds and the parts that it needs. */
function listParts(tables, rules) {
  const spellings = rules.localeSpellings();
  const english = tablesOf(spellings.get('en_US'), tables, rules);
  const builtIn = english.filter(isEveryday);
  const parts = new Map([['realistic', { tables: english, needs: [] }]]);

  for (const locale of spellings.values()) {
    const own = tablesOf(locale, tables, rules);
    // Several countries may share a locale, as Argentina and Spain do.
    const earlier = parts.get(localePart(locale))?.tables ?? [];
    const everyday = [...earlier, ...own.filter(isEveryday)];
    parts.set(localePart(locale), { code: locale.code, tables: everyday, needs: [] });
    parts.set(realisticPart(locale), { tables: own, needs: [localePart(locale), 'realistic'] });
  }
  for (const part of parts.values()) {
    part.tables = part.tables.filter((table) => !builtIn.includes(table));
  }
  return { builtIn, parts };
}

/** The code of `built:facts`, which src/browser/built-facts.d.ts describes. */
function factsCode(tables, builtIn, parts) {
  const partsOfTables = Object.fromEntries(tables.map(({ topic }) => [topic, {}]));
  for (const table of tables) {
    const holder = [...parts].find(([, part]) => part.tables.includes(table));
    if (!holder && !builtIn.includes(table)) throw new Error(`No part holds ${pathOf(table)}.`);
    partsOfTables[table.topic][table.key] = holder?.[0] ?? '';
  }
  const texts = Object.fromEntries(builtIn.map((table) => [pathOf(table), table.text]));
  return `export const PARTS_OF_TABLES = ${JSON.stringify(partsOfTables)};
    export const BUILT_IN_TABLES = ${JSON.stringify(texts)};
    export const COMMON_SPELLINGS = ${spellingsOf(commonCharacters())};`;
}

/**
 * Returns the code of each `built:NAME` module by its name, and by each name that users may import,
 * such as `locale/de_DE`, the module that it stands for.
 */
export async function browserParts() {
  const rules = await importLocaleRules();
  const tables = readTables();
  const { builtIn, parts } = listParts(tables, rules);
  const ownWords = listFiles('src/generators').map(read).join('');

  const modules = new Map(tables.map((table) => [tableModule(table), tableCode(table)]));
  modules.set('facts', factsCode(tables, builtIn, parts));
  for (const [name, part] of parts) {
    const imports = importAll([...part.needs, ...part.tables.map(tableModule)]);
    modules.set(name, part.code ? imports + localeCode(part.code, ownWords) : imports);
  }

  const targets = new Map();
  for (const [spelling, locale] of rules.localeSpellings()) {
    targets.set(`locale/${spelling}`, localePart(locale));
    targets.set(`realistic/${spelling}`, realisticPart(locale));
  }
  return { modules, targets };
}
