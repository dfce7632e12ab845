// Shows what realistic=True costs: the same templates with the option and without it.
import { measureCli, OUT, writeTemplate } from './measure.mjs';
import { formatTime, printHeading, printRow } from './report.mjs';

const FLAGS = ['--seed', '1', '--repeat', '0', '--threads', '1', '--format', 'csv', '--out', OUT];
const LOCALES = ['en_US', 'de', 'ja'];

const COLUMNS = {
  People: ['name', 'sex', 'email', 'user_name', 'date_of_birth', 'phone_number', 'job'],
  Places: ['address', 'city', 'postcode', 'latitude', 'longitude', 'timezone'],
  Business: ['company', 'company_email', 'credit_card_number', 'currency_code', 'iban'],
  Text: ['sentence', 'text'],
};

const RUNS = 5;

const fastest = (results) => results.toSorted((a, b) => a.seconds - b.seconds)[0];

/** The two are run in turn, so that a slow spell of the machine meets both. */
function printComparison(name, args) {
  const measure = (...flags) => measureCli([...args, ...FLAGS, ...flags], { runs: 1 });
  const pairs = Array.from({ length: RUNS }, () => [measure(), measure('--realistic')]);
  const plain = fastest(pairs.map(([first]) => first));
  const realistic = fastest(pairs.map(([, second]) => second));
  const ratio = (realistic.seconds / plain.seconds).toFixed(2);
  printRow(name, formatTime(plain), formatTime(realistic), ratio);
}

export function benchRealistic() {
  const columns = ['A million rows', 'Without', 'With', 'Ratio'];
  printHeading('`realistic=True`, to CSV on one thread', columns);
  for (const lang of LOCALES) {
    printComparison(`The flat table, ${lang}`, ['bench/people.fake', '--lang', lang]);
  }
  printComparison('Relational', ['bench/store.fake']);
  for (const [name, lines] of Object.entries(COLUMNS)) {
    printComparison(name, [writeTemplate(`t {1_000_000}\n--\n${lines.join('\n')}`)]);
  }
}
