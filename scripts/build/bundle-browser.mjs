// Bundles src/ for browsers, as ES modules that import nothing from outside. A file in
// src/browser/swaps/ replaces the one at the same path in src/, and one in src/browser/node/
// replaces Node's module of that name. The build fails if any other of Node's modules is needed.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { browserParts } from './browser-parts.mjs';
import { collectLicences } from './licences.mjs';
import { POWER_FUNCTION, replacePowers } from './replace-powers.mjs';

const SOURCE = path.resolve('src');
const BROWSER = path.join(SOURCE, 'browser');
const PARTS = path.join(BROWSER, 'parts');
const BUILT = 'built:';
const MATH = path.join(BROWSER, 'math', 'index.ts');
/** The functions of `Math` that src/browser/math/ replaces. */
const MATH_FUNCTIONS =
  'acos asin atan atan2 cos cosh exp expm1 log log1p log2 log10 pow sin sinh tan tanh'.split(' ');

const nodeModuleFile = (name) => path.join(BROWSER, 'node', `${name}.ts`);

/** A plugin that resolves imports to their replacements for a browser. */
const platform = {
  name: 'platform',
  resolveId(id, importer) {
    if (id.startsWith('node:')) {
      const file = nodeModuleFile(id.slice('node:'.length));
      return fs.existsSync(file) ? file : { id, external: true, moduleSideEffects: false };
    }
    if (!id.startsWith('.') || !importer?.startsWith(SOURCE)) return null;

    const file = path.resolve(path.dirname(importer), `${id}.ts`);
    if (!fs.existsSync(file)) return null;
    const swap = path.join(BROWSER, 'swaps', path.relative(SOURCE, file));
    const isSwapped = fs.existsSync(swap) && !importer.startsWith(PARTS);
    // No module of src/ is imported for its effects, so one whose exports are unused is left out.
    return { id: isSwapped ? swap : file, moduleSideEffects: false };
  },
  transform: {
    filter: { id: /\.ts$/ },
    handler: (code, id) => (id.startsWith(BROWSER) ? null : replacePowers(code)),
  },
};

/** A plugin that serves the `built:` modules. */
const builtModules = (modules) => ({
  name: 'built-modules',
  resolveId: { filter: { id: /^built:/ }, handler: (id) => id },
  load: { filter: { id: /^built:/ }, handler: (id) => modules.get(id.slice(BUILT.length)) },
});

function refuseNodeModules(chunks) {
  for (const { fileName, imports } of chunks) {
    const needed = imports.filter((id) => id.startsWith('node:'));
    if (needed.length === 0) continue;
    throw new Error(
      `The browser's ${fileName} needs ${needed.join(', ')}. Swap the module that imports it: see src/browser/.`,
    );
  }
}

/**
 * Writes a file for each other spelling of a part, with `-` or `_`. There are none in another case,
 * because esbuild warns of files whose names differ only in that.
 */
function writeSpellings(folder, targets) {
  for (const [name, target] of targets) {
    for (const form of [name, name.replaceAll('_', '-')]) {
      const file = path.join(folder, `${form}.mjs`);
      if (!fs.existsSync(file)) fs.writeFileSync(file, `import '../${target}.mjs';\n`);
    }
  }
}

export async function bundleBrowser(folder) {
  const { modules, targets } = await browserParts();
  const builtParts = ['realistic', ...targets.values()];

  const { output } = await build({
    input: {
      index: './src/index.ts',
      sql: path.join(PARTS, 'sql.ts'),
      ascii: path.join(PARTS, 'ascii.ts'),
      ...Object.fromEntries(builtParts.map((name) => [name, BUILT + name])),
    },
    platform: 'browser',
    plugins: [builtModules(modules), platform],
    transform: {
      target: 'es2022',
      // A page has shared memory only if it is isolated, and a run there has only one thread.
      define: { SharedArrayBuffer: 'ArrayBuffer' },
      inject: {
        ...Object.fromEntries(MATH_FUNCTIONS.map((name) => [`Math.${name}`, [MATH, name]])),
        [POWER_FUNCTION]: [MATH, 'pow'],
        Buffer: [nodeModuleFile('buffer'), 'Buffer'],
        'process.constrainedMemory': [nodeModuleFile('os'), 'constrainedMemory'],
      },
    },
    checks: { pluginTimings: false },
    // A package that is not installed is only a warning to rolldown, and would break users' bundles.
    onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
    output: {
      dir: folder,
      format: 'esm',
      entryFileNames: '[name].mjs',
      chunkFileNames: 'chunks/[name]-[hash].mjs',
      comments: { legal: false, jsdoc: false, annotation: true },
    },
  });
  refuseNodeModules(output);
  writeSpellings(folder, targets);

  const bundledFiles = output.flatMap((chunk) => chunk.moduleIds);
  fs.writeFileSync(path.join(folder, 'LICENSES.txt'), collectLicences(bundledFiles));
  // Node has every part already, so there each import is of this empty module.
  fs.writeFileSync(path.join(folder, 'built-in.js'), "'use strict';\n");
  fs.writeFileSync(path.join(folder, 'built-in.d.ts'), 'export {};\n');
}
