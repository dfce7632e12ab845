// Bundles src/ as CommonJS, since a few large files start much faster than one file a module.
// Code that several entry points use goes into dist/chunks/ once. So a class is the same whichever
// entry point it came through, and an entry point loads only the chunks that it needs.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'rolldown';
import { INLINED_PACKAGES } from './bundle-libraries.mjs';
import { NODE_GLOBALS, portableCode } from './portable-code.mjs';

/** Each is src/NAME.ts, and becomes dist/NAME.js. */
const ENTRY_POINTS = [
  'index',
  'danfo',
  'register',
  'sdp',
  'kernel',
  'worker',
  'sqlite-process',
  'cli',
];

const isPackage = (id) => !id.startsWith('.') && !path.isAbsolute(id);

const isInstalledPackage = (id) => isPackage(id) && !INLINED_PACKAGES.includes(id);

export async function bundleCode(folder) {
  await build({
    input: Object.fromEntries(ENTRY_POINTS.map((name) => [name, `./src/${name}.ts`])),
    external: isInstalledPackage,
    plugins: [portableCode(folder)],
    platform: 'node',
    transform: { target: 'node20', inject: NODE_GLOBALS },
    checks: { pluginTimings: false },
    output: {
      dir: folder,
      format: 'cjs',
      chunkFileNames: 'chunks/[name].js',
      sourcemap: true,
      strict: true,
      esModule: true,
      // The source maps hold the comments, and Node need not read them at every start.
      comments: false,
      // V8 checks at each use that a top-level `const` is initialised, and not a `var`.
      topLevelVar: true,
    },
  });
  fs.chmodSync(path.join(folder, 'cli.js'), 0o755);
}
