// Prints the tables of docs/performance.md. Arguments choose sections.
//
//   npm run bench -- [loops] [scale] [formats] [databases] [growth] [histories] [realistic] [factories] [slow]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startPostgres } from '../scripts/servers.mjs';
import { benchFactories } from './factories.mjs';
import { benchGrowth } from './growth.mjs';
import { benchHistories } from './histories.mjs';
import {
  measureCli,
  measureCommand,
  measureNode,
  OUT,
  SCRATCH,
  writeScratchFile,
  writeTemplate,
} from './measure.mjs';
import { benchRealistic } from './realistic.mjs';
import { formatTime, printHeading, printRow, timeAndMemory } from './report.mjs';

const PEOPLE = 'bench/people.fake';
const STORE = 'bench/store.fake';
const PAYMENTS = ['bench/memory.fake', '--table', 'payments'];

const ONE_THREAD = ['--out', OUT, '--threads', '1'];
const DISCARD = ['--out', os.devNull, '--format', 'csv'];
const THREE_RUNS = { runs: 3 };

const FORMATS = [
  ...['csv', 'tsv', 'excel-csv', 'csv.gz', 'json', 'jsonl', 'sql'],
  ...['parquet', 'delta', 'arrow', 'xlsx'],
];

const SLOW_COLUMNS = [
  'city',
  'credit_card_full',
  'text',
  'profile',
  'faker.commerce.productName',
  "f'{uniform():.3f}' as x",
  'random_int as x\ncheck(x < 1000)',
];

const measureLoop = (workload) => measureNode(['bench/loops.mjs', workload, OUT], THREE_RUNS);

function printComparison(name, loop, fakermaker) {
  const speedUp = `${(loop.seconds / fakermaker.seconds).toFixed(1)}x`;
  printRow(name, ...timeAndMemory(loop), ...timeAndMemory(fakermaker), speedUp);
}

function benchLoops() {
  const columns = ['Workload', 'Loop', 'Its memory', 'fakermaker', 'Its memory', 'Speed'];
  printHeading('Against a faker-js loop, on one thread', columns);

  const peopleLoop = measureLoop('people');
  const measurePeople = (...flags) => measureCli([PEOPLE, ...ONE_THREAD, ...flags]);
  printComparison('A flat table to CSV', peopleLoop, measurePeople());
  printComparison('The same, salted', peopleLoop, measurePeople('--repeat', '0.25'));
  printComparison('The same, to JSON Lines', peopleLoop, measurePeople('--format', 'jsonl'));
  printComparison('Relational, to CSV', measureLoop('store'), measureCli([STORE, ...ONE_THREAD]));

  const frameCode = `require('./').fakedata(require('fs').readFileSync('${PEOPLE}', 'utf8'))`;
  printComparison(
    'The flat table as a DataFrame',
    measureLoop('frame'),
    measureNode(['-e', frameCode]),
  );
  printComparison(
    'Start-up: ten rows, against only importing faker-js',
    measureNode(['-e', "require('@faker-js/faker')"], { runs: 15 }),
    measureCli([PEOPLE, '--rows', '10', '--format', 'csv'], { runs: 15 }),
  );
}

function benchScale() {
  printHeading('Threads and size', ['Run', 'Time', 'Peak memory']);
  const printRun = (name, args, options = THREE_RUNS) =>
    printRow(name, ...timeAndMemory(measureCli(args, options)));

  for (const [threads, label] of Object.entries({ 1: 'one thread', 2: 'two threads' })) {
    const args = [PEOPLE, '--rows', '5000000', '--out', OUT, '--threads', threads];
    printRun(`The flat table, 5 million rows, ${label}`, args);
  }
  for (const millions of [5, 50]) {
    const args = [...PAYMENTS, '--rows', `payments=${millions}000000`, ...DISCARD];
    printRun(`${millions} million salted rows, with a unique key and a parent of 5 million`, args);
  }
  for (const column of ['email', 'email*']) {
    const template = writeTemplate(`t {20_000_000}\n--\n${column}`);
    const args = [template, '--seed', '1', '--repeat', '0', ...DISCARD];
    printRun(`\`${column}\`, 20 million rows`, args, { runs: 1 });
  }
  for (const shard of [0, 999]) {
    const flags = ['--rows', 'payments=10000000000', '--shard', `${shard}/1000`, '--format', 'csv'];
    printRun(`Shard ${shard} of 1,000, of ten billion rows`, [...PAYMENTS, ...flags]);
  }
}

function benchFormats() {
  const sizeColumns = ['100,000 rows', 'Peak memory', '1,000,000 rows', 'Peak memory'];
  printHeading('Formats, for the flat table on one thread', [
    'Format',
    ...sizeColumns,
    'Rows a second',
  ]);

  for (const format of FORMATS) {
    const measureRows = (rows) =>
      measureCli([PEOPLE, ...ONE_THREAD, '--format', format, '--rows', rows], THREE_RUNS);
    const small = measureRows('100000');
    const large = measureRows('1000000');

    const thousandsPerSecond = Math.round(1000 / large.seconds);
    const rate = (thousandsPerSecond * 1000).toLocaleString('en');
    printRow(`\`${format}\``, ...timeAndMemory(small), ...timeAndMemory(large), rate);
  }
}

function benchLoad({ url, sql, client }) {
  const csvFile = path.join(SCRATCH, 'people.csv');
  measureCli([PEOPLE, '--out', csvFile], { runs: 1 });
  measureCli(['load', PEOPLE, url, '--create', '--rows', '0'], { runs: 1 });
  const options = { ...THREE_RUNS, before: () => sql('TRUNCATE people; CHECKPOINT') };

  const [psql, psqlFlags] = client;
  const copyCommand = `\\copy people FROM '${csvFile}' CSV HEADER`;
  const copy = measureCommand(psql, [...psqlFlags, '-c', copyCommand], options);
  printRow("The flat table from a CSV file, by psql's `\\copy`", formatTime(copy));

  const load = measureCli(['load', PEOPLE, url], options);
  printRow('The same rows, by `load`', formatTime(load));
}

function benchSqliteLoad() {
  const file = path.join(SCRATCH, 'people.db');
  const options = { ...THREE_RUNS, before: () => fs.rmSync(file, { force: true }) };
  const load = measureCli(['load', PEOPLE, `sqlite:${file}`, '--create'], options);
  printRow('The same rows into a new SQLite file', formatTime(load));
}

const tableDdl = (i) =>
  `CREATE TABLE t${i} (id serial PRIMARY KEY, email varchar(80) UNIQUE, city text, ` +
  'price numeric(8, 2) CHECK (price > 0), created_at timestamptz, up int);\n' +
  `ALTER TABLE t${i} ADD FOREIGN KEY (up) REFERENCES t${Math.floor(i / 2)};`;

function benchDdl(tableCount) {
  const tables = Array.from({ length: tableCount }, (_, i) => tableDdl(i));
  const file = writeScratchFile('schema.sql', tables.join('\n'));
  for (const target of ['catalog', 'template']) {
    const result = measureCli(['convert', file, '--to', target], THREE_RUNS);
    printRow(`${tableCount.toLocaleString('en')} tables, to a ${target}`, formatTime(result));
  }
}

async function benchDatabases() {
  printHeading('Databases and DDL', ['Run', 'Time']);
  const server = await startPostgres();
  try {
    benchLoad(server.create());
  } finally {
    await server.stop();
  }
  benchSqliteLoad();
  benchDdl(200);
  benchDdl(2000);
}

function benchSlowColumns() {
  printHeading('Slow columns, on one thread', ['One column of a million rows', 'Time']);
  for (const lines of SLOW_COLUMNS) {
    const template = writeTemplate(`t {1_000_000}\n--\n${lines}`);
    const result = measureCli([template, '--seed', '1', '--threads', '1', ...DISCARD], THREE_RUNS);
    printRow(`\`${lines.replace('\n', '`, `')}\``, formatTime(result));
  }
}

function printMachine() {
  const processor = `${os.availableParallelism()} cores of ${os.cpus()[0].model}`;
  const startUp = formatTime(measureNode(['-e', '0']));
  console.log(
    `Node ${process.version}, ${processor}, ${os.type()}. Node alone starts in ${startUp}.`,
  );
}

const SECTIONS = {
  loops: benchLoops,
  scale: benchScale,
  formats: benchFormats,
  databases: benchDatabases,
  growth: benchGrowth,
  histories: benchHistories,
  realistic: benchRealistic,
  factories: benchFactories,
  slow: benchSlowColumns,
};

const allNames = Object.keys(SECTIONS);
const chosenNames = process.argv.length > 2 ? process.argv.slice(2) : allNames;
const unknownName = chosenNames.find((name) => !allNames.includes(name));
if (unknownName) {
  throw new Error(`There is no section ${unknownName}. Choose from ${allNames.join(', ')}.`);
}

printMachine();
for (const name of chosenNames) await SECTIONS[name]();
