// The installed package does the same under every test runner, runtime and bundler as under Node.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { output, read, scratch, spawn } from '../support/command';
import { packedProject } from '../support/packed-project';
import { PROJECT_FILES } from './runtimes/project-files';

const TOOLS = [
  '@babel/preset-env@7',
  '@types/jest@30',
  '@types/node@20',
  'bun@1',
  'deno@2',
  'esbuild@0.28',
  'jest@30',
  'jest-environment-jsdom@30',
  'ts-jest@29',
  'typescript@5.9',
  'vite@8',
  'vitest@4',
];

const JEST_IN_MODULE_MODE = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js'];

/** Each is a name, a program and its arguments. */
const RUNS = [
  [
    'node without require of ES modules',
    'node',
    '--no-experimental-require-module',
    'requires.cjs',
  ],
  ['node:test with fake timers', 'node', '--test', 'node-test.mjs'],
  ['jest', 'jest', 'requires.test.js'],
  ['jest with babel in jsdom', 'jest', '--env=jsdom', 'imports.test.js'],
  ['ts-jest', 'jest', '--preset=ts-jest', 'typed.test.ts'],
  ['jest with fake timers', 'jest', 'timers.test.js'],
  ['jest after resetModules', 'jest', 'reset.test.js'],
  ['jest with ES modules', 'node', ...JEST_IN_MODULE_MODE, 'module.test.mjs'],
  [
    'jest with ES modules in jsdom',
    'node',
    ...JEST_IN_MODULE_MODE,
    '--env=jsdom',
    'module.test.mjs',
  ],
  ['vitest with fake timers', 'vitest', 'run', 'vitest.test.mjs'],
  ['vitest in jsdom', 'vitest', 'run', '--environment=jsdom', 'vitest.test.mjs'],
  ['bun by require', 'bun', 'requires.cjs'],
  ['bun by import', 'bun', 'imports.mjs'],
  ['deno by require', 'deno', 'run', '--allow-all', 'requires.cjs'],
  ['deno by import', 'deno', 'run', '--allow-all', 'imports.mjs'],
];

const esbuild =
  (file, ...flags) =>
  (folder) => [
    'esbuild',
    'imports.mjs',
    '--bundle',
    '--platform=node',
    '--log-level=warning',
    `--outfile=${path.join(folder, file)}`,
    ...flags,
  ];
const vite = (folder) => [
  'vite',
  'build',
  '-c',
  'ssr.config.mjs',
  '--emptyOutDir',
  '--outDir',
  folder,
];

/** Each is a name, the bundle's file, and a function that gives the command for an output folder. */
const BUNDLES = [
  ['esbuild as CommonJS', 'bundle.cjs', esbuild('bundle.cjs')],
  [
    'esbuild as a minified ES module',
    'bundle.mjs',
    esbuild('bundle.mjs', '--format=esm', '--minify'),
  ],
  ['vite', 'bundle.mjs', vite],
];

let project;
let underNode;

function runProgram(name, [program, ...args], cwd = project) {
  const tool = path.join(project, 'node_modules', '.bin', program);
  const env = { RUN: name.replace(/\W/g, '-'), NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' };
  return spawn(program === 'node' ? process.execPath : tool, args, { cwd, env });
}

function outcomesOf(name, command, cwd = project) {
  output(runProgram(name, command, cwd));
  return JSON.parse(read(cwd, `${name.replace(/\W/g, '-')}.json`));
}

beforeAll(() => {
  project = packedProject({ files: PROJECT_FILES, packages: TOOLS });
  underNode = outcomesOf('node', ['node', 'imports.mjs']);
});

test('every part works under Node, and every error is of the one class', () => {
  for (const [label, outcome] of Object.entries(underNode)) {
    expect(outcome, label).not.toMatch(/^FAILED/);
    if (label.endsWith('error')) expect(outcome, label).toMatch(/^\{0: true, 1: true,/);
  }
  expect(underNode.sqlite).toMatch(/customers.*20/);
});

test.each(RUNS)('%s', (name, ...command) => {
  expect(outcomesOf(name, command)).toEqual(underNode);
});

test.each(BUNDLES)('a bundle from %s works away from node_modules', (name, file, commandFor) => {
  const away = scratch();
  const bundling = runProgram(name, commandFor(away));
  expect(output(bundling) + bundling.stderr).toBe('');
  expect(fs.existsSync(path.join(away, 'node_modules'))).toBe(false);

  expect(outcomesOf(name, ['node', file], away)).toEqual({
    ...underNode,
    sqlite: expect.stringContaining('Mark fakermaker as external'),
  });
});
