// The types that the compiler works out from a template's text.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, read } from '../../support/command';
import { typeCheck } from '../../support/type-check';
import { CASES } from './inferred-cases';

const { dataset, TemplateError } = require(path.join(ROOT, 'dist'));

const PRELUDE = `import { dataset } from './index';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
`;
const ROWS_TO_CHECK = 8;

/** Writes a value as TypeScript. */
function toSource(value) {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Date) return 'new Date()';
  if (value instanceof Uint8Array) return 'new Uint8Array()';
  if (Array.isArray(value)) return `[${[...new Set(value.map(toSource))]}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const fields = Object.entries(value).map(([key, item]) => `${toSource(key)}: ${toSource(item)}`);
  return `{${fields}}`;
}

function firstRows(data, name) {
  const rows = [];
  for (const row of data.rows(name)) {
    if (rows.push(row) === ROWS_TO_CHECK) break;
  }
  return rows;
}

/** Code that compiles only if a template's real tables, columns and values fit its types. */
function agreement(text, index) {
  const data = dataset(text, { seed: 1, onWarning() {} });
  const tables = Object.fromEntries(data.tables.map(({ name }) => [name, firstRows(data, name)]));
  return `const inferred${index} = dataset(${toSource(text)}).records();
    const real${index}: typeof inferred${index} = ${toSource(tables)};\n`;
}

function runs(text) {
  try {
    return Boolean(dataset(text, { onWarning() {} }));
  } catch (error) {
    if (error instanceof TemplateError) return false;
    throw error;
  }
}

const filesIn = (folder, extension) =>
  fs
    .readdirSync(path.join(ROOT, folder))
    .filter((file) => file.endsWith(extension))
    .map((file) => read(ROOT, folder, file));

test('each kind of line gets its type, and its rows fit that', () => {
  const checks = CASES.map(
    ([text, row], index) => `${agreement(text, index)}
      const same${index}: Same<(typeof inferred${index})['t'][number], ${row}> = true;\n`,
  );
  const { errors, typeOf } = typeCheck(PRELUDE + checks.join(''));
  const explained = errors.map((error) =>
    error.replace(/^same(\d+)/, (_, index) => typeOf(`inferred${index}`)),
  );
  expect(explained).toEqual([]);
});

test('the templates of the manual and the examples are typed, and their rows fit', () => {
  const inManual = filesIn('docs', '.md')
    .flatMap((page) => [...page.matchAll(/```fake\r?\n(.*?)```/gs)])
    .map(([, text]) => text);
  const texts = [...inManual, ...filesIn('examples', '.fake')].filter(runs);
  expect(texts.length).toBeGreaterThan(20);

  const { errors, typeOf } = typeCheck(PRELUDE + texts.map(agreement).join(''));
  expect(errors).toEqual([]);
  expect(texts.filter((_, index) => typeOf(`inferred${index}`).includes('AnyTables'))).toEqual([]);
});

test('every generator gives values of its type', () => {
  const source = read(ROOT, 'src/api/types/inference/generator-types.ts').split('NamedTypes')[0];
  const names = [...source.matchAll(/^ {2}(\w+):/gm)].map(([, name]) => name);
  const texts = [];
  const usable = names.filter((name) => runs(`t\n--\n${name}`));
  while (usable.length > 0) texts.push(`t {4}\n--\n${usable.splice(0, 100).join('\n')}`);
  expect(texts.length).toBeGreaterThan(2);
  expect(typeCheck(PRELUDE + texts.map(agreement).join('')).errors).toEqual([]);
});

test.each(['released-uses', 'typed-uses'])('%s.ts compiles', (name) => {
  const code = read(import.meta.dirname, `${name}.ts.txt`).replace("'fakermaker'", "'./index'");
  expect(typeCheck(code).errors).toEqual([]);
});
