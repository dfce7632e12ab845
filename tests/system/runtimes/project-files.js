// The files of a project that runs exercise.cjs in every way that runtimes.test.js tries. Each run
// is given its name in the environment, and leaves its outcomes in a file of that name.
import fs from 'node:fs';

const REQUIRES = `const fakermaker = require('fakermaker');
const danfo = require('fakermaker/danfo');
const exercise = require('./exercise.cjs');
`;

const IMPORTS = `import * as fakermaker from 'fakermaker';
import * as danfo from 'fakermaker/danfo';
import exercise from './exercise.cjs';
`;

const RUN = 'exercise(process.env.RUN, fakermaker, danfo)';
const TEST = `test('the exercise', () => ${RUN}, 120_000);\n`;

const RESET_MODULES = `test('the exercise, in a second copy', () => {
  require('fakermaker').fakedata('people {1}\\n--\\nname');
  jest.resetModules();
  ${REQUIRES}
  return ${RUN};
}, 120_000);
`;

const TYPESCRIPT_TEST = `import * as fakermaker from 'fakermaker';
import * as danfo from 'fakermaker/danfo';
const exercise: (...args: unknown[]) => Promise<void> = require('./exercise.cjs');
${TEST}`;

const VITE_CONFIG = `export default {
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: { ssr: 'imports.mjs', rollupOptions: { output: { entryFileNames: 'bundle.mjs' } } },
};
`;

export const PROJECT_FILES = {
  'exercise.cjs': fs.readFileSync(new URL('exercise.cjs', import.meta.url)),
  'requires.cjs': `${REQUIRES}${RUN};\n`,
  'imports.mjs': `${IMPORTS}${RUN};\n`,
  'node-test.mjs': `import { mock, test } from 'node:test';\n${IMPORTS}mock.timers.enable();\n${TEST}`,
  'requires.test.js': REQUIRES + TEST,
  'imports.test.js': IMPORTS + TEST,
  'module.test.mjs': IMPORTS + TEST,
  'typed.test.ts': TYPESCRIPT_TEST,
  'timers.test.js': `jest.useFakeTimers();\n${REQUIRES}${TEST}`,
  'reset.test.js': RESET_MODULES,
  'vitest.test.mjs': `import { test, vi } from 'vitest';\n${IMPORTS}vi.useFakeTimers();\n${TEST}`,
  'babel.config.js': `module.exports = {
  presets: process.env.RUN.includes('babel') ? [['@babel/preset-env', { targets: { node: 'current' } }]] : [],
};\n`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      module: 'commonjs',
      target: 'es2022',
      strict: true,
      types: ['jest', 'node'],
    },
  }),
  'ssr.config.mjs': VITE_CONFIG,
};
