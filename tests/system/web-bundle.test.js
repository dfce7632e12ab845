// Installs the packed package, bundles it as users do, and compares Chromium's values with Node's.
import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { localeSpellings } from '../../src/generators/locales/codes';
import { output, ROOT, read, spawn } from '../support/command';
import { packedProject } from '../support/packed-project';
import { runSamples } from './web-bundle/run-samples';
import {
  englishGenerators,
  everyGenerator,
  LANGUAGE_SAMPLES,
  localSamples,
  SQL_SAMPLES,
  table,
} from './web-bundle/samples';

const MAX_GZIPPED_BYTES = 500_000;
const MAX_BYTES_OF_LOCALE = 60_000;
const PAGE = '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>';
const POLICY = "script-src 'self'";

let project;
let browser;
let library;

beforeAll(async () => {
  const runner = read(import.meta.dirname, 'web-bundle', 'run-samples.js');
  const files = { 'index.html': PAGE, 'run-samples.js': runner };
  project = packedProject({ files, packages: ['esbuild', 'vite'] });
  library = createRequire(path.join(project, 'main.js'))('fakermaker');
  browser = await chromium.launch({ executablePath: output(spawn('which', ['chromium'])).trim() });
  return () => browser.close();
});

/** Writes a script that imports some parts, and offers `runSamples` to a page or as a worker. */
function writeMain(parts) {
  const code = `
    ${parts.map((part) => `import 'fakermaker/${part}';`).join('\n')}
    import * as library from 'fakermaker';
    import { runSamples } from './run-samples.js';
    globalThis.runSamples = (samples) => runSamples(library, samples);
    globalThis.onmessage = async ({ data, ports }) => ports[0].postMessage(await runSamples(library, data));`;
  fs.writeFileSync(path.join(project, 'main.js'), code);
}

const runTool = (name, args) =>
  spawn(path.join(project, 'node_modules', '.bin', name), args, { cwd: project });

/** Each returns the code of main.js in one file, and insists that there is no warning. */
const BUNDLERS = {
  esbuild() {
    const result = runTool('esbuild', ['main.js', '--bundle', '--minify']);
    expect(result.stderr).toBe('');
    return output(result);
  },
  vite() {
    const result = runTool('vite', ['build', '--logLevel', 'warn']);
    // Vite remarks on any chunk over 500 kB before compression, which faker-js's English nearly is alone.
    expect(result.stderr.replace(/^.*\(!\) Some chunks are larger.*$/s, '')).toBe('');
    expect(result.stderr).not.toMatch(/externalized|eval/);
    output(result);
    const assets = path.join(project, 'dist', 'assets');
    return read(assets, fs.readdirSync(assets)[0]);
  },
};

function bundle(parts, bundler = 'esbuild') {
  writeMain(parts);
  return BUNDLERS[bundler]();
}

async function openPage(url) {
  const page = await browser.newPage({ timezoneId: 'America/St_Johns', locale: 'tr-TR' });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.stack));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
  });
  onTestFinished(() => page.close());
  await page.goto(url);
  expect(complaints).toEqual([]);
  return page;
}

/** Opens a page that runs a bundle under a policy that forbids `eval`. */
async function openBundle(code) {
  const server = http.createServer(({ url }, response) => {
    const [type, body] = url === '/' ? ['text/html', PAGE] : ['text/javascript', code];
    response.setHeader('Content-Security-Policy', POLICY);
    response.setHeader('Content-Type', `${type}; charset=utf-8`).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return openPage(`http://127.0.0.1:${server.address().port}/`);
}

const runIn = (page, samples) => page.evaluate((given) => globalThis.runSamples(given), samples);

async function expectAsInNode(results, samples) {
  const expected = await runSamples(library, samples);
  const differences = samples
    .map((sample, i) => ({ sample, browser: results[i], node: expected[i] }))
    .filter(({ browser, node }) => JSON.stringify(browser) !== JSON.stringify(node));
  expect(differences).toEqual([]);
  // Equal errors would prove little, so nearly all samples must give values.
  expect(expected.filter(({ json }) => json).length).toBeGreaterThan(samples.length * 0.9);
}

const comparePage = async (page, samples) => expectAsInNode(await runIn(page, samples), samples);

describe.each(Object.keys(BUNDLERS))('a bundle from %s', (bundler) => {
  test('is small enough, and a second locale adds little', () => {
    const sizeWith = (parts) => gzipSync(bundle(parts, bundler)).length;
    const english = sizeWith([]);
    expect(english).toBeLessThanOrEqual(MAX_GZIPPED_BYTES);
    expect(sizeWith(['locale/de']) - english).toBeLessThanOrEqual(MAX_BYTES_OF_LOCALE);
  });

  test('gives the values of Node, and adds no global', async () => {
    const page = await openBundle(bundle([], bundler));
    await comparePage(page, [...englishGenerators(200), ...LANGUAGE_SAMPLES]);
    const names = ['Buffer', 'process', 'global', 'require'];
    expect(await page.evaluate((all) => all.filter((name) => name in globalThis), names)).toEqual(
      [],
    );
  });

  test('takes locales, realistic data and SQL by import', async () => {
    const page = await openBundle(
      bundle(['locale/ja-JP', 'realistic/ja', 'realistic/de_DE', 'sql'], bundler),
    );
    await comparePage(page, [
      ...everyGenerator({ lang: 'ja' }),
      ...everyGenerator({ realistic: true }),
      ...everyGenerator({ lang: 'de', realistic: true }),
      ...SQL_SAMPLES,
    ]);
  });
});

test("Vite's development server shares one copy between the parts", async () => {
  writeMain(['locale/de', 'sql']);
  const viteFile = path.join(project, 'node_modules', 'vite', 'dist', 'node', 'index.js');
  const vite = await import(pathToFileURL(viteFile));
  const options = { root: project, logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } };
  const server = await (await vite.createServer(options)).listen();
  onTestFinished(() => server.close());

  const page = await openPage(server.resolvedUrls.local[0]);
  await comparePage(page, [...localSamples({ lang: 'de' }), ...LANGUAGE_SAMPLES, ...SQL_SAMPLES]);
});

test.each(['worker', 'service worker'])('a %s gives the values of Node', async (kind) => {
  async function runInWorker([kind, samples]) {
    const { serviceWorker } = navigator;
    if (kind !== 'worker') await serviceWorker.register('/main.js');
    const worker = kind === 'worker' ? new Worker('/main.js') : (await serviceWorker.ready).active;
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(samples, [port2]);
    return new Promise((resolve) => {
      port1.onmessage = ({ data }) => resolve(data);
    });
  }
  const page = await openBundle(bundle([]));
  const results = await page.evaluate(runInWorker, [kind, LANGUAGE_SAMPLES]);
  await expectAsInNode(results, LANGUAGE_SAMPLES);
});

test('every spelling of a locale can be imported, and gives the values of Node', async () => {
  const spellings = [...localeSpellings().keys()];
  const forms = spellings.flatMap((each) => [each, each.replaceAll('_', '-')]);
  const parts = forms.flatMap((form) => [`locale/${form}`, `realistic/${form}`]);
  const samples = spellings.flatMap((lang) => [
    ...localSamples({ lang }),
    ...localSamples({ lang, realistic: true }),
  ]);
  await comparePage(await openBundle(bundle(parts)), samples);
});

test.each(['de_AT', 'en_AU', 'es_AR', 'ru', 'zh_CN'])(
  'one import is enough for %s',
  async (lang) => {
    await comparePage(await openBundle(bundle([`locale/${lang}`])), localSamples({ lang }));
    const page = await openBundle(bundle([`realistic/${lang}`]));
    await comparePage(page, localSamples({ lang, realistic: true }));
  },
);

test.each([
  ['locale/pt_BR', { text: table('name'), options: { lang: 'pt-br' } }],
  ['locale/fr', { text: `%%fakedata lang=fr_FR\n${table('name')}` }],
  ['realistic', { text: table('city'), options: { realistic: true } }],
  ['ascii', { text: table("slug('Ωμέγα 会社') as x") }],
  ...SQL_SAMPLES.map((sample) => ['sql', sample]),
])('an error names the import of %s, which then works', async (part, sample) => {
  const [refusal] = await runIn(await openBundle(bundle([])), [sample]);
  expect(refusal).toEqual({
    code: 'needs-import',
    message: expect.stringContaining(`import 'fakermaker/${part}';`),
  });
  await comparePage(await openBundle(bundle([part])), [sample]);
});

test('what needs Node says so', async () => {
  const uses = ['fakedata', 'frames', 'write', 'load', 'open'];
  const samples = [
    ...uses.map((use) => ({ text: table('name'), use })),
    { text: `plans from 'plans.csv'\n\n${table('ref(plans.id) as plan')}` },
  ];
  const results = await runIn(await openBundle(bundle([])), samples);
  expect(results.map(({ code }) => code)).toEqual(samples.map(() => 'needs-node'));
  expect(results[0].message).toContain('records()');
});

test('in Node the parts do nothing, and they have types', () => {
  const parts = ['locale/de', 'realistic', 'realistic/de', 'sql', 'ascii'];
  const imports = parts.map((part) => `import 'fakermaker/${part}';`).join('\n');
  const runNode = (args) => output(spawn(process.execPath, args, { cwd: project }));
  expect(runNode(['--input-type=module', '-e', imports])).toBe('');

  fs.writeFileSync(path.join(project, 'parts.ts'), imports);
  const tsc = path.join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
  const flags = ['--noEmit', '--module', 'nodenext', '--noUncheckedSideEffectImports'];
  expect(runNode([tsc, ...flags, 'parts.ts'])).toBe('');
});
