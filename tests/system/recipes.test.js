import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { output, ROOT, read, scratch, spawn } from '../support/command';

const TEST_RECIPE = /^```ts\n(.*?)^```/ms;

test("the manual's recipe for a test compiles, and passes under vitest", () => {
  const [, recipe] = TEST_RECIPE.exec(read(ROOT, 'docs', 'projects.md'));
  const cwd = scratch({ 'package.json': '{"type": "module"}', 'shop.test.ts': recipe });
  const installed = (...parts) => path.join(ROOT, 'node_modules', ...parts);
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  fs.symlinkSync(ROOT, path.join(cwd, 'node_modules', 'fakermaker'), 'junction');
  fs.symlinkSync(installed('vitest'), path.join(cwd, 'node_modules', 'vitest'), 'junction');
  const node = (...args) => output(spawn(process.execPath, args, { cwd, env: { NO_COLOR: '1' } }));

  const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
  expect(node(installed('typescript', 'bin', 'tsc'), ...flags, 'shop.test.ts')).toBe('');
  expect(node(installed('vitest', 'vitest.mjs'), 'run')).toMatch(/2 passed/);
});
