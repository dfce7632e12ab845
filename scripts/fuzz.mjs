// Feeds edited samples to each parser. Every input must end in a result or in a FakerMakerError, and
// soon. It prints the counts of each kind of input, and each input that fails.
//
//   npm run fuzz -- [COUNT] [SEED] [KIND…]
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { editSample } from './fuzz-edits.mjs';
import { SAMPLES } from './fuzz-samples.mjs';
import { seededRandom } from './seeded-random.mjs';

const { dataset, open, parseDdl, FakerMakerError } = createRequire(import.meta.url)('fakermaker');

const SLOW_MS = 10_000;
/** No row is generated of a table with this many, since its first row may need a pass over all. */
const LARGE_TABLE_ROWS = 1000;
const OPTIONS = { seed: 1, rows: 3, maxRetries: 20, onWarning() {} };
const TARGETS = ['template', 'sql', 'zod', 'sqlalchemy', 'json-schema', 'mermaid', 'catalog'];

const [count = '100000', seed = '1', ...chosenKinds] = process.argv.slice(2);
const random = seededRandom(Number(seed));

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fakermaker-fuzz-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true }));

function writeFile(name, text) {
  const file = path.join(folder, name);
  fs.writeFileSync(file, text);
  return file;
}

/** Generates the first row of each table, and now and then converts the dataset. */
function exercise(data) {
  for (const { name, rows } of data.tables) {
    if (rows < LARGE_TABLE_ROWS) data.rows(name).next();
  }
  if (random.below(4) === 0) data.convert(random.pick(TARGETS));
}

async function exerciseFile(text, options) {
  exercise(await open(writeFile('input', text), { ...OPTIONS, ...options }));
}

/** The schema for configurations that describe a table of an existing database. */
const schemaFile = writeFile('db.sql', 'CREATE TABLE t (a int, b date, c varchar(9))');

/** For each kind of input, the function that feeds one to its parser. */
const FEEDERS = {
  templates(text) {
    exercise(dataset(text, OPTIONS));
  },
  expressions(text) {
    exercise(dataset(`t\n--\nrow_id as n\nword as s\npast_date as d\n${text} as x`, OPTIONS));
  },
  async ddl(text) {
    const { dialect } = parseDdl(text);
    // Planning takes much longer than parsing, so only a third of the inputs get that far.
    if (random.below(3) === 0) await exerciseFile(text, { fromDialect: dialect });
  },
  async data(text) {
    writeFile('data', text);
    await exerciseFile("d from 'data'\nall from d");
  },
  async prisma(text) {
    exercise(await open(writeFile('schema.prisma', text), OPTIONS));
  },
  async python(text) {
    exercise(await open(writeFile('models.py', text), OPTIONS));
  },
  async importers(text) {
    await exerciseFile(text, text.startsWith('table:') ? { db: schemaFile } : {});
  },
};

/** Feeds one input. Returns the count to add it to, and for a failure what went wrong. */
async function tryInput(kind, text, inputNumber) {
  const startedAt = performance.now();
  let outcome = 'results';
  try {
    await FEEDERS[kind](text);
  } catch (error) {
    if (!(error instanceof FakerMakerError)) {
      const topOfStack = String(error?.stack).split('\n').slice(0, 3).join('\n');
      return { outcome: 'failures', problem: topOfStack };
    }
    outcome = 'refusals';
  }

  if (performance.now() - startedAt <= SLOW_MS) return { outcome };
  return { outcome: 'failures', problem: `Input ${inputNumber} took more than ${SLOW_MS} ms.` };
}

/** Quotes an input, with anything that repeats more than 20 times cut down to two. */
const quoteInput = (text) => JSON.stringify(text).replace(/(.{1,20}?)\1{20,}/g, '$1$1…');

async function fuzz(kind) {
  const counts = { results: 0, refusals: 0, failures: 0 };
  const printedProblems = new Set();
  for (let i = 0; i < Number(count); i++) {
    const text = editSample(SAMPLES[kind], random);
    const { outcome, problem } = await tryInput(kind, text, i);
    counts[outcome]++;
    if (problem && !printedProblems.has(problem)) {
      printedProblems.add(problem);
      console.log(`${problem}\n${quoteInput(text)}\n`);
    }
  }

  console.log(
    `${kind}: ${counts.results} results, ${counts.refusals} refusals, ${counts.failures} failures`,
  );
  if (counts.failures > 0) process.exitCode = 1;
}

const kinds = chosenKinds.length > 0 ? chosenKinds : Object.keys(FEEDERS);
for (const kind of kinds) await fuzz(kind);
