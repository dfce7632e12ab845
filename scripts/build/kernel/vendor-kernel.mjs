// Installing tslab would put its TypeScript, `tsc` and @types/node into a user's project, and
// zeromq would add a build tool. So users get only what the kernel runs, inside this package.
// The folder is laid out as tslab's own, since tslab finds its files relative to its dist/.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { collectLicences } from '../licences.mjs';
import { patchConverter } from './patch-converter.mjs';

const TSLAB = 'node_modules/tslab';
const COMPILER = 'node_modules/@tslab/typescript-for-tslab';
const ZEROMQ = 'node_modules/zeromq';
const NODE_TYPES = 'node_modules/@types/node';
/** The types of `fetch`, which Node's types import. */
const FETCH_TYPES = 'node_modules/undici-types';

const NODE_20_ABI = 115;

/** The packages that have a bundle of their own, and its path from tslab's dist/. */
const SEPARATE_BUNDLES = {
  '@tslab/typescript-for-tslab': '../typescript/typescript.js',
  zeromq: '../zeromq/index.js',
};

const BUNDLE_OPTIONS = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
  legalComments: 'none',
  logLevel: 'error',
  banner: { js: '// Bundled and modified for fakermaker. See LICENSES.txt in vendor/tslab.' },
};

const LIBZMQ_NOTICE = `The binaries in zeromq/build are zeromq's, unchanged. They include libzmq, which is under the
Mozilla Public License 2.0. Its source is at https://github.com/zeromq/libzmq.`;

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const isDeclaration = (file) => file.endsWith('.d.ts');

function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

function copyFiles(files, source, target) {
  for (const file of files)
    write(path.join(target, file), fs.readFileSync(path.join(source, file)));
}

/** An esbuild plugin that keeps tslab's modules apart, so that their classes can be patched. */
const tslabModules = {
  name: 'tslab-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: id, importer }) => {
      const isFromTslab = path.dirname(importer) === fs.realpathSync(`${TSLAB}/dist`);
      if (!isFromTslab) return undefined;
      if (id.startsWith('.')) return { path: id, external: true };
      return id in SEPARATE_BUNDLES ? { path: SEPARATE_BUNDLES[id], external: true } : undefined;
    });
    bundler.onLoad({ filter: /tslab[\\/]dist[\\/]converter\.js$/ }, ({ path: file }) => ({
      contents: patchConverter(fs.readFileSync(file, 'utf8')),
    }));
  },
};

function bundleTslab(folder) {
  const { name, version, main, types } = readJson(`${TSLAB}/package.json`);
  write(path.join(folder, 'package.json'), JSON.stringify({ name, version, main, types }));
  copyFiles([types], TSLAB, folder);

  return build({
    ...BUNDLE_OPTIONS,
    entryPoints: [`${TSLAB}/dist/*.js`],
    outdir: path.join(folder, 'dist'),
    plugins: [tslabModules],
  });
}

/** Bundles the compiler, with the standard library's declarations, which it looks for beside itself. */
function bundleCompiler(folder) {
  const source = `${COMPILER}/lib`;
  const isStandardLibrary = (file) => file.startsWith('lib.') && isDeclaration(file);
  copyFiles(fs.readdirSync(source).filter(isStandardLibrary), source, folder);

  return build({
    ...BUNDLE_OPTIONS,
    entryPoints: [`${source}/typescript.js`],
    outdir: folder,
    minify: true,
    // Node prints the line of an uncaught error.
    lineLimit: 160,
    // The compiler tries to load these, and does without them.
    packages: 'external',
  });
}

/** Bundles zeromq with the binaries that its manifest lists for Node 20 and later. */
function bundleZeromq(folder) {
  const source = `${ZEROMQ}/build`;
  // The manifest's keys are JSON that describes a platform.
  const isCurrent = ([platform]) => JSON.parse(platform).abi >= NODE_20_ABI;
  const entries = Object.entries(readJson(`${source}/manifest.json`)).filter(isCurrent);
  write(path.join(folder, 'build', 'manifest.json'), JSON.stringify(Object.fromEntries(entries)));

  const binaries = entries.map(([, file]) => file.replaceAll('\\', '/'));
  copyFiles(binaries, source, path.join(folder, 'build'));
  write(path.join(folder, 'index.js'), fs.readFileSync('scripts/build/kernel/load-zeromq.cjs'));

  return build({
    ...BUNDLE_OPTIONS,
    entryPoints: [`${ZEROMQ}/lib/index.js`],
    outdir: path.join(folder, 'lib'),
  });
}

/** Copies Node's types, for a notebook whose project has none. */
function copyNodeTypes(folder) {
  const fetchFolder = path.join(folder, 'undici-types');
  copyFiles(fs.readdirSync(FETCH_TYPES).filter(isDeclaration), FETCH_TYPES, fetchFolder);

  const nodeFolder = path.join(folder, 'types', 'node');
  const { name, version, types, typesVersions } = readJson(`${NODE_TYPES}/package.json`);
  const manifest = JSON.stringify({ name, version, types, typesVersions });
  write(path.join(nodeFolder, 'package.json'), manifest);

  for (const file of fs.readdirSync(NODE_TYPES, { recursive: true }).filter(isDeclaration)) {
    const target = path.join(nodeFolder, file);
    const fetchPath = path.relative(path.dirname(target), fetchFolder).replaceAll('\\', '/');
    const declaration = fs.readFileSync(path.join(NODE_TYPES, file), 'utf8');
    write(target, declaration.replaceAll('"undici-types"', `"${fetchPath}"`));
  }
}

export async function vendorKernel(folder) {
  const bundles = await Promise.all([
    bundleTslab(folder),
    bundleCompiler(path.join(folder, 'typescript')),
    bundleZeromq(path.join(folder, 'zeromq')),
  ]);
  copyNodeTypes(folder);

  const bundledFiles = bundles.flatMap((bundle) => Object.keys(bundle.metafile.inputs));
  const licences = collectLicences([...bundledFiles, NODE_TYPES, FETCH_TYPES]);
  write(path.join(folder, 'LICENSES.txt'), `${LIBZMQ_NOTICE}\n\n${licences}`);
  copyFiles(['ThirdPartyNoticeText.txt'], COMPILER, path.join(folder, 'typescript'));
}
