import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { buildProgram } from '../src/apps/cli/program';
import { stronglyConnectedComponents } from '../src/core/runtime/strongly-connected-components';
import { listing, ROOT, read } from './support/command';

/** Each may import only from itself and from those before it. The entry points come last. */
const FOLDERS = [
  'core',
  'generators',
  'language',
  'engine',
  'sql',
  'sources',
  'outputs',
  'api',
  'apps',
  'browser',
  '.',
];

const files = listing(path.join(ROOT, 'src')).filter(
  (name) => name.endsWith('.ts') && !name.includes('generated/'),
);
const importsOf = (file) =>
  [...read(ROOT, 'src', file).matchAll(/(?:from |import\()'(\.[^']+)'/g)]
    .map(([, target]) => `${path.posix.join(path.posix.dirname(file), target)}.ts`)
    .filter((target) => files.includes(target));
const rank = (file) => FOLDERS.indexOf(file.includes('/') ? file.split('/')[0] : '.');

test('imports flow one way', () => {
  expect(files.filter((file) => rank(file) < 0)).toEqual([]);
  expect(
    files.flatMap((file) =>
      importsOf(file).flatMap((target) =>
        rank(target) > rank(file) ? `${file} -> ${target}` : [],
      ),
    ),
  ).toEqual([]);
});

test('no files import each other in a cycle', () =>
  expect(stronglyConnectedComponents(files, importsOf).filter((cycle) => cycle.length > 1)).toEqual(
    [],
  ));

test('the architecture page names only files that exist', () => {
  const paths = read(ROOT, 'docs', 'architecture.md').match(/(?<=`)(src|scripts|tests)\/[^`]*/g);
  expect(paths.length).toBeGreaterThan(20);
  expect(paths.filter((name) => !fs.existsSync(path.join(ROOT, name)))).toEqual([]);
});

test('every dependency is used', () => {
  const { dependencies, optionalDependencies } = JSON.parse(read(ROOT, 'package.json'));
  const source = files.map((file) => read(ROOT, 'src', file)).join('');
  expect(
    Object.keys({ ...dependencies, ...optionalDependencies }).filter(
      (name) => !source.includes(`'${name}`),
    ),
  ).toEqual([]);
});

test('the manual lists every code of an error, and no other', () => {
  const source = files.map((file) => read(ROOT, 'src', file)).join('');
  const used = Array.from(
    source.matchAll(/(?:Diagnostic|failure)\(\s*'([\w-]+)'|WRONG_CALL = '(.*)'/g),
    ([, code, other]) => code ?? other,
  );
  const listed = read(ROOT, 'docs', 'api.md')
    .split('| Codes')[1]
    .match(/(?<=`)[\w-]+(?=`)/g);
  expect(new Set([...listed, 'already-reported'])).toEqual(new Set(used));
});

// A name in this file is promised to users: it may gain lines, and never loses one.
test('the public names and flags', async () => {
  const [program, library] = [buildProgram(), require(path.join(ROOT, 'dist', 'index.js'))];
  const types = [
    ...fs
      .readFileSync(path.join(ROOT, 'dist', 'api', 'index.d.ts'), 'utf8')
      .matchAll(/^export (?:type )?(?:\{([^}]*)\}|interface (\w+))/gm),
  ];
  const lines = [
    ...Object.keys(library).map((name) => `export ${name}`),
    ...types.flatMap(([, list, name]) =>
      (name ?? list)
        .replace(/,\s*$/, '')
        .split(',')
        .map((each) => `type ${each.replace('type ', '').trim()}`),
    ),
    ...Object.keys(require(path.join(ROOT, 'dist', 'danfo.js'))).map((name) => `danfo ${name}`),
    ...Object.keys(library.dataset('t\n--\nname')).map((name) => `dataset.${name}`),
    ...[program, ...program.commands].flatMap((command) => [
      command.name(),
      ...command.options.map(({ flags }) => `${command.name()} ${flags}`),
    ]),
  ];
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('public-names.txt');
});
