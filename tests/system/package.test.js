import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { output, ROOT, read, scratch, spawn } from '../support/command';
import { Kernel } from '../support/kernel';
import { packedProject, tarball } from '../support/packed-project';

const KERNEL = 'node_modules/fakermaker/dist/kernel.js';
const TEMPLATE = 't {3}\n--\nrow_id\nemail';
const IMPORTS = `import { fakedata, dataset, TemplateError } from 'fakermaker';
import { concat, DataFrame } from 'fakermaker/danfo';`;
const REQUIRES = `const { fakedata } = require('fakermaker');
const { concat, DataFrame } = require('fakermaker/danfo');`;
const USE = `const { t } = fakedata(${JSON.stringify(TEMPLATE)}, { seed: 1 });
console.log(t instanceof DataFrame, concat({ dfList: [t, t], axis: 0 }).shape);`;
const TYPED = `${IMPORTS}\nimport 'fakermaker/register';
const frame: DataFrame = fakedata({ seed: 1 })\`t\`.t;
export const rows: number = frame.shape[0] + dataset('t').tables[0].rows;
export const line = (error: TemplateError): number | undefined => error.line;
export const both = concat({ dfList: [frame], axis: 0 });
// @ts-expect-error
fakedata('t').t.shape.toUpperCase();`;

/** The work tree as a repository of its own, so that uncommitted changes are tested too. */
function repository() {
  const git = (cwd, ...args) => output(spawn('git', args, { cwd }));
  const folder = scratch();

  const files = git(ROOT, 'ls-files', '-co', '--exclude-standard').trim().split('\n');
  for (const file of files) {
    const isDeleted = !fs.existsSync(path.join(ROOT, file));
    if (!isDeleted) fs.cpSync(path.join(ROOT, file), path.join(folder, file));
  }

  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  git(folder, 'init', '-q');
  git(folder, 'add', '.');
  git(folder, ...author, 'commit', '-qm', 'test');
  return folder;
}

async function expectKernelToWork(project) {
  const argv = [process.execPath, path.join(project, KERNEL), '{connection_file}'];
  const kernel = await Kernel.start(argv, project);
  try {
    expect(await kernel.printed(`${IMPORTS}\n${USE}`)).toBe('true [ 6, 2 ]');
    expect(await kernel.printed("import fs from 'node:fs'; fs.existsSync('.')")).toBe('true');
    expect((await kernel.execute('process.pid.trim()')).reply.ename).toBe('CompileError');
  } finally {
    kernel.stop();
  }
}

test('npm start works in a fresh clone', () => {
  expect(output(spawn('npm', ['start'], { cwd: repository() }))).toMatch(/readers {2}8 rows/);
});

describe.each([
  ['a tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(repository())}`],
])('installed from %s', (_, origin) => {
  let cwd;
  const npx = (...args) => output(spawn('npx', ['--no', '--', ...args], { cwd }));

  beforeAll(() => {
    const files = {
      'use.mjs': `${IMPORTS}\n${USE}`,
      'use.cjs': `${REQUIRES}\n${USE}`,
      'typed.ts': TYPED,
      'typed.mts': TYPED,
      't.fake': TEMPLATE,
    };
    const packages = ['old@npm:typescript@5.0', 'current@npm:typescript@latest'];
    cwd = packedProject({ files, packages, origin: origin() });
  });

  test.each(['use.mjs', 'use.cjs'])('%s runs without a warning', (file) => {
    expect(spawn(process.execPath, [file], { cwd })).toMatchObject({
      stdout: 'true [ 6, 2 ]\n',
      stderr: '',
    });
  });

  test.each([
    ['old', 'typed.ts', '--module', 'commonjs', '--moduleResolution', 'node10'],
    ['old', 'typed.mts', '--module', 'node16'],
    ['current', 'typed.ts', '--module', 'esnext', '--moduleResolution', 'bundler'],
    ['current', 'typed.ts', 'typed.mts', '--module', 'nodenext'],
  ])('the types hold under the %s TypeScript: %s', (version, ...args) => {
    // The project has none of Node's types, which ours must not need.
    const flags = ['--strict', '--noEmit', '--target', 'es2022'];
    const tsc = `node_modules/${version}/bin/tsc`;
    expect(output(spawn(process.execPath, [tsc, ...flags, ...args], { cwd }))).toBe('');
  });

  test('the command runs', () =>
    expect(npx('fakermaker', 't.fake', '-f', 'csv')).toMatch(/^row_id,email\n1,/));

  test('the kernel runs a notebook in another folder', () => {
    const prefix = scratch();
    npx('fakermaker', 'install-kernel', '--prefix', prefix);
    const elsewhere = scratch({ 'n.ipynb': read(ROOT, 'notebooks', 'quickstart.ipynb') });
    const env = { JUPYTER_PATH: path.join(prefix, 'share', 'jupyter') };
    const args = ['--to', 'markdown', '--execute', '--stdout', 'n.ipynb'];
    const markdown = output(spawn('jupyter-nbconvert', args, { cwd: elsewhere, env }));
    expect(markdown).toContain('price_sum');
  });
});

describe('installed alone', () => {
  let cwd;
  const list = (folder) => fs.readdirSync(path.join(cwd, folder));
  beforeAll(() => {
    cwd = packedProject();
  });

  test('it takes 100 MB or less', () => {
    const usage = output(spawn('du', ['-sm', 'node_modules'], { cwd }));
    expect(Number.parseInt(usage, 10)).toBeLessThanOrEqual(100);
  });

  test('it brings only SQLite, and so no compiler and no types', () => {
    const { packages } = JSON.parse(read(cwd, 'package-lock.json'));
    expect(Object.keys(packages).filter(Boolean)).toEqual([
      'node_modules/@photostructure/sqlite',
      'node_modules/fakermaker',
      'node_modules/node-addon-api',
      'node_modules/node-gyp-build',
    ]);
  });

  test("it links no command but its own, and those of SQLite's loader", () => {
    const commands = list('node_modules/.bin');
    expect(commands.filter((name) => !name.startsWith('node-gyp-build'))).toEqual(['fakermaker']);
  });

  test.each(['fakermaker', 'fakermaker/danfo'])('%s has the same names by import', (id) => {
    const code = `import * as imported from '${id}';
      import { createRequire } from 'node:module';
      const required = createRequire(import.meta.url)('${id}');
      const differs = (name) => name !== 'default' && imported[name] !== required[name];
      console.log(Object.keys(required).filter(differs));`;
    const args = ['--input-type=module', '--eval', code];
    expect(output(spawn(process.execPath, args, { cwd }))).toBe('[]\n');
  });

  describe('its kernel, in a folder with no types', () => {
    let kernel;
    beforeAll(async () => {
      const folder = scratch({
        'node_modules/first/index.js': '',
        'own.ts': 'export const n = 1;',
      });
      // The specs of earlier releases have these arguments too.
      const argv = [process.execPath, path.join(cwd, KERNEL), '{connection_file}'];
      kernel = await Kernel.start(argv, folder);
    });
    afterAll(() => kernel?.stop());

    test.each([
      ["import os from 'node:os'; const n: number = os.EOL", "'string' is not assignable"],
      ["const s: string = new Response('').status", "'number' is not assignable"],
      ["import * as tslab from 'tslab'; tslab.display.html(1)", "'number' is not assignable"],
    ])('checks the types of %s', async (code, message) => {
      expect((await kernel.execute(code)).reply.evalue).toContain(message);
    });

    test("completes Node's names", async () => {
      const request = { code: 'process.hrt', cursor_pos: 11 };
      expect((await kernel.request('complete_request', request)).reply.matches).toContain('hrtime');
    });

    test("has tslab's display", async () => {
      const code = "import * as tslab from 'tslab'; tslab.display.html('<b>a</b>')";
      expect((await kernel.execute(code)).displays).toEqual([{ 'text/html': '<b>a</b>' }]);
    });

    test('takes in files that change and packages that come while it runs', async () => {
      const use = "import { n } from './own'; import { m } from 'later'; n + m";
      expect((await kernel.execute(use)).reply.evalue).toContain("Cannot find module 'later'");

      // The cell ends once the kernel has heard of the changes, so that it would print any error.
      const change = await kernel.execute(`import fs from 'node:fs';
      const changed = new Promise((resolve) => fs.watch('.', (_, name) => name === 'done' && resolve(0)));
      fs.writeFileSync('own.ts', 'export const n = 2;');
      fs.mkdirSync('node_modules/later');
      fs.writeFileSync('node_modules/later/index.js', 'exports.m = 40;');
      fs.writeFileSync('done', '');
      await changed;`);
      expect(change).toMatchObject({ reply: { status: 'ok' }, stderr: '' });
      await expect.poll(() => kernel.printed(use), { timeout: 30_000 }).toBe('42');
    });
  });
});

describe('beside other tools', () => {
  let cwd;
  const npx = (...args) => output(spawn('npx', ['--no', '--', ...args], { cwd }));
  beforeAll(() => {
    const packages = [
      'publint',
      '@arethetypeswrong/cli',
      'typescript@5.9',
      '@types/node@24',
      'pnpm@10',
    ];
    cwd = packedProject({ packages });
  });

  test('the project keeps its tsc', () =>
    expect(npx('tsc', '--version')).toMatch(/^Version 5\.9\./));

  test('publint finds nothing', () =>
    expect(npx('publint', 'run', tarball(), '--strict')).toContain('All good!'));

  test('arethetypeswrong finds nothing', () =>
    expect(npx('attw', tarball())).toContain('No problems found'));

  test("the kernel works with the project's types of Node", () => expectKernelToWork(cwd));

  test("the kernel works in pnpm's strict layout", async () => {
    const project = scratch({ 'package.json': '{}', '.npmrc': 'hoist=false' });
    npx('pnpm', '--dir', project, 'add', tarball(), '--store-dir', scratch());
    await expectKernelToWork(project);
  });
});
