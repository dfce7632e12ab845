// Bundles the libraries that src/ loads on first use. Many are ES modules, which Jest cannot
// require, and most bring far more files than run. index.js lists them as literal `require` calls
// inside functions, which a user's bundler can follow and which cost nothing until they are called.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from 'esbuild';
import { build } from 'rolldown';
import { collectLicences } from './licences.mjs';
import { ABSENT_PACKAGES, absentModuleCode, NODE_GLOBALS, portableCode } from './portable-code.mjs';

/** The names that `loadDependency` takes, besides faker-js's locales and `OTHER_BUNDLES`. */
const LIBRARIES = [
  '@dagrejs/dagre',
  '@eslint-community/regexpp',
  '@lezer/python',
  'any-ascii',
  'apache-arrow',
  'csv-parse/sync',
  'fflate',
  'hyparquet-compressors',
  'hyparquet-writer',
  'hyparquet-writer/src/snappy.js',
  'hyparquet-writer/src/thrift.js',
  'hyparquet/src/assemble.js',
  'hyparquet/src/column.js',
  'hyparquet/src/convert.js',
  'hyparquet/src/metadata.js',
  'hyparquet/src/schema.js',
  'iconv-lite',
  'mysql2',
  'pg',
  'pg-copy-streams',
  'pluralize',
  'saxes',
  'string-width',
  'yaml',
  'yazl',
];

/** What other steps of the build write into dist/vendor/. */
const OTHER_BUNDLES = {
  danfo: '../danfo.js',
  plot: '../plot.js',
  'locale-data': '../locale-data/index.js',
};

/** The packages that src/ imports, and so are bundled with it. Their licences are kept here. */
export const INLINED_PACKAGES = ['commander', 'ohm-js'];

const ENTRY_PREFIX = '\0library:';
const ABSENT_PREFIX = '\0absent:';

function listFakerLocales() {
  const files = fs.readdirSync('node_modules/@faker-js/faker/dist/locale');
  const codes = files.filter((file) => file.endsWith('.js')).map((file) => path.parse(file).name);
  return codes.map((code) => `@faker-js/faker/locale/${code}`);
}

/** Turns `hyparquet/src/schema.js` into `hyparquet-src-schema`. */
const fileNameOf = (id) => id.replace('@', '').replace(/\.js$/, '').replaceAll('/', '-');

/** A rolldown plugin whose entry points each export what `require` gives for a library. */
const libraryEntries = {
  name: 'library-entries',
  resolveId(id) {
    if (id.startsWith(ENTRY_PREFIX)) return id;
    return ABSENT_PACKAGES.includes(id) ? ABSENT_PREFIX + id : null;
  },
  load(id) {
    if (id.startsWith(ENTRY_PREFIX)) {
      return `module.exports = require('${id.slice(ENTRY_PREFIX.length)}');`;
    }
    return id.startsWith(ABSENT_PREFIX) ? absentModuleCode(id.slice(ABSENT_PREFIX.length)) : null;
  },
};

/** A rolldown plugin that drops white space. Lines stay short, as Node prints that of an uncaught error. */
const compactCode = {
  name: 'compact-code',
  async renderChunk(code) {
    const options = {
      minifyWhitespace: true,
      lineLimit: 160,
      charset: 'utf8',
      legalComments: 'none',
    };
    return (await transform(code, options)).code;
  },
};

function writeIndex(folder, ids) {
  const files = [
    ...ids.map((id) => [id, `./${fileNameOf(id)}.js`]),
    ...Object.entries(OTHER_BUNDLES),
  ];
  const loaders = files.map(([id, file]) => `  '${id}': () => require('${file}'),\n`);
  fs.writeFileSync(path.join(folder, 'index.js'), `module.exports = {\n${loaders.join('')}};\n`);
}

export async function bundleLibraries(folder) {
  const ids = [...LIBRARIES, ...listFakerLocales()];
  const isFakerLocale = (id) => !LIBRARIES.includes(id);
  const entryOf = (id) => (isFakerLocale(id) ? id : ENTRY_PREFIX + id);

  const { output } = await build({
    input: Object.fromEntries(ids.map((id) => [fileNameOf(id), entryOf(id)])),
    platform: 'node',
    transform: { target: 'node20', inject: NODE_GLOBALS },
    checks: { pluginTimings: false },
    plugins: [libraryEntries, portableCode(folder), compactCode],
    output: {
      dir: folder,
      format: 'cjs',
      chunkFileNames: 'shared/[name].js',
      strict: true,
      comments: false,
      minify: false,
    },
  });
  writeIndex(folder, ids);

  const bundledFiles = output.flatMap((chunk) => chunk.moduleIds ?? []);
  const inlinedFolders = INLINED_PACKAGES.map((name) => `node_modules/${name}`);
  const licences = collectLicences([...bundledFiles, ...inlinedFolders]);
  fs.writeFileSync(path.join(folder, 'LICENSES.txt'), licences);
}
