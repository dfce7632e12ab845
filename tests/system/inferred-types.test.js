// Holds inferred types against the rows of the manual's templates and of every generator.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, read } from '../support/command';
import { agreement } from '../support/rows-as-source';
import { typeCheck } from '../support/type-check';

const { dataset, TemplateError } = require(path.join(ROOT, 'dist'));

const PRELUDE = "import { dataset } from './index';\n";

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
