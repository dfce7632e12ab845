// Writes locale-data/names/. It needs `unzip`, `sqlite3`, `xz` and `bzip2`.
//
//   node scripts/locale-data/names.mjs FOLDER
//
// FOLDER holds checkouts of these GitHub repositories, each under its own name:
//
//   fivethirtyeight/data                fcf572c4fba05a42f1f34f415bd5e6dc389efd68
//   mine-cetinkaya-rundel/ukbabynames   199970dc97c49deabd0d8fba7e90704ffaadbd12
//   ThinkR-open/prenoms                 150254ea3e8f8a694d9168c0c9e71f802927040c
//   marcboquet/spanish-names            fb9664001e060e430a8e9314fc1992541f378297
//   datasets-br/prenomes                efa834caa90da43468f04f96fddc3830dda52173
//   MedidaSP/nomes-brasileiros-ibge     ea0678d8e410c44fb6c72324feadfec486bd555b

import fs from 'node:fs';
import { brazil, britain, france, spain, unitedStates } from './names/counted-tables.mjs';
import { china, japan, rankedTable } from './names/written-tables.mjs';

const TABLES = {
  en_US: unitedStates,
  en_GB: britain,
  fr_FR: france,
  es_ES: spain,
  pt_BR: brazil,
  de_DE: () => rankedTable('DE'),
  it_IT: () => rankedTable('IT'),
  ja_JP: japan,
  zh_CN: china,
};

const COLUMNS = 'list (female, male or last), name, bearers in a million, reading (if any)';

const nameIn = (entry) => entry.split(':')[0];

/** The lines of one list. A name that comes twice keeps its first entry. */
function linesOf(list, entries) {
  const byName = new Map();
  for (const [entry, weight] of entries) {
    const [name, ...reading] = entry.split(':');
    if (!byName.has(name)) byName.set(name, { name, weight, reading });
  }
  const names = [...byName.values()];
  const total = names.reduce((sum, { weight }) => sum + weight, 0);
  return names.map(({ name, weight, reading }) => {
    const bearers = Math.max(1, Math.round((weight / total) * 1e6));
    return [list, name, bearers, ...reading].join('\t');
  });
}

/** Keeps a given name only for the sex that it is commoner in, so that a name never seems to belie its row. */
function withoutSharedNames({ female, male, last }) {
  const sharesOf = (entries) => {
    const total = entries.reduce((sum, [, weight]) => sum + weight, 0);
    return new Map(entries.toReversed().map(([entry, weight]) => [nameIn(entry), weight / total]));
  };
  const femaleShares = sharesOf(female);
  const maleShares = sharesOf(male);
  const isFemale = ([entry]) =>
    (femaleShares.get(nameIn(entry)) ?? 0) > (maleShares.get(nameIn(entry)) ?? 0);
  return { female: female.filter(isFemale), male: male.filter((entry) => !isFemale(entry)), last };
}

const [checkouts] = process.argv.slice(2);
if (!checkouts) throw new Error('Give the folder of checkouts that the top of this script names.');

const folder = new URL('../../locale-data/names/', import.meta.url);
fs.mkdirSync(folder, { recursive: true });
for (const [key, build] of Object.entries(TABLES)) {
  const { source, ...lists } = build(checkouts);
  const lines = Object.entries(withoutSharedNames(lists)).flatMap(([list, entries]) =>
    linesOf(list, entries),
  );
  const text = [`# ${source}`, `# Columns: ${COLUMNS}`, ...lines, ''].join('\n');
  fs.writeFileSync(new URL(`${key}.tsv`, folder), text);
}
