// danfojs-node downloads a native TensorFlow and a spreadsheet library when it is installed, and the
// overrides that prevent this work only in the root project. So users get it as a bundle, with its
// heavy dependencies in files of their own that load on first use.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { addSignatures } from './danfo-signatures.mjs';
import { collectLicences } from './licences.mjs';
import { portableImports } from './portable-code.mjs';

/** For each package that loads on first use, the module that is bundled in its place. */
const LAZY_PACKAGES = {
  '@tensorflow/tfjs-node': './scripts/vendor/tensorflow.cjs',
  mathjs: 'mathjs',
  xlsx: 'xlsx',
  request: 'request',
  'node-fetch': 'node-fetch',
  table: 'table',
};

const BUNDLE_OPTIONS = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  minify: true,
  keepNames: true,
  // Node prints the line of an uncaught error.
  lineLimit: 160,
  metafile: true,
  legalComments: 'none',
  logLevel: 'error',
  // Under a test runner's jsdom, the libraries would take these for signs of a browser.
  define: { window: 'undefined', document: 'undefined', self: 'undefined' },
  inject: ['scripts/vendor/text-codecs.mjs'],
  plugins: [portableImports],
};

const DANFO_DECLARATIONS = 'node_modules/danfojs-node/dist';

const lazyFileName = (id) => `${path.basename(id)}.js`;

/** An esbuild plugin that replaces each lazy package with a proxy for the package's own bundle. */
const lazyImports = {
  name: 'lazy-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: id, namespace }) => {
      if (namespace === 'lazy' && id.endsWith('.js')) return { path: id, external: true };
      return id in LAZY_PACKAGES ? { path: id, namespace: 'lazy' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path: id }) => {
      const loader = `() => require('./${lazyFileName(id)}')`;
      return {
        contents: `module.exports = require('./scripts/vendor/lazy.cjs')(${loader});`,
        resolveDir: '.',
      };
    });
  },
};

/** Turns the types that a declaration file imports from other packages into `any`. */
function removePackageTypes(declaration) {
  const referenceDirective = /^\/\/\/ <reference .*$/gm;
  const namedImport = /^import \{(.*)\} from ["'][^.].*$/gm;
  const defaultImport = /^import \w+ from ["'][^.].*$/gm;
  // Such as `stream.Writable`, outside comments.
  const memberOfDefaultImport = /(?<!\* .*)\b(?:stream|request)\.[A-Z]\w+/g;
  const declareAsAny = (name) => `type ${name.trim()}<T = any> = any;`;

  return declaration
    .replace(referenceDirective, '')
    .replace(namedImport, (_, names) => names.split(',').map(declareAsAny).join(' '))
    .replace(defaultImport, '')
    .replace(memberOfDefaultImport, 'any');
}

function copyDeclarations(folder) {
  for (const file of fs.readdirSync(DANFO_DECLARATIONS, { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue;

    const declaration = fs.readFileSync(path.join(DANFO_DECLARATIONS, file), 'utf8');
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, addSignatures(removePackageTypes(declaration), file));
  }
}

export async function bundleDanfo(folder) {
  const lazyBuilds = Object.entries(LAZY_PACKAGES).map(([id, entry]) =>
    build({
      ...BUNDLE_OPTIONS,
      stdin: { contents: `module.exports = require('${entry}');`, resolveDir: '.' },
      outfile: path.join(folder, lazyFileName(id)),
    }),
  );
  const mainBuild = build({
    ...BUNDLE_OPTIONS,
    entryPoints: ['scripts/vendor/danfo.cjs'],
    outfile: path.join(folder, 'danfo.js'),
    plugins: [lazyImports, portableImports],
  });
  const plotBuild = build({
    ...BUNDLE_OPTIONS,
    entryPoints: ['scripts/vendor/plot.mjs'],
    outfile: path.join(folder, 'plot.js'),
  });
  const globalsBuild = build({
    ...BUNDLE_OPTIONS,
    entryPoints: ['scripts/vendor/node-globals.cjs'],
    outfile: path.join(folder, 'node-globals.js'),
    inject: [],
  });
  const bundles = await Promise.all([...lazyBuilds, mainBuild, plotBuild, globalsBuild]);

  copyDeclarations(path.join(folder, 'types'));
  const bundledFiles = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
  fs.writeFileSync(path.join(folder, 'LICENSES.txt'), collectLicences(bundledFiles));
}
