// Lets bundled code run wherever a user's tools put it: in a test runner's sandbox, or in a bundle.
import { isBuiltin } from 'node:module';
import path from 'node:path';

/** Starts the name of a file in dist/vendor/, until the place of the chunk that loads it is known. */
const VENDOR_PREFIX = 'vendor:';
const NODE_GLOBALS_FILE = `${VENDOR_PREFIX}node-globals.js`;

const REPLACED_GLOBALS = [
  'AnyArrayBuffer',
  'AnyDate',
  'AnyError',
  'AnyRangeError',
  'AnyUint8Array',
  'TextDecoder',
  'TextEncoder',
  'clearImmediate',
  'clearInterval',
  'clearTimeout',
  'setImmediate',
  'setInterval',
  'setTimeout',
];

/** For rolldown's `inject`: the globals that come from scripts/vendor/node-globals.cjs. */
export const NODE_GLOBALS = {
  ...Object.fromEntries(REPLACED_GLOBALS.map((name) => [name, [NODE_GLOBALS_FILE, name]])),
  'performance.now': [NODE_GLOBALS_FILE, 'now'],
  'process.nextTick': [NODE_GLOBALS_FILE, 'nextTick'],
};

/** Matches a test for a built-in class whose instances Node's modules make, and captures the class. */
const INSTANCE_TEST = /\binstanceof (ArrayBuffer|Date|Error|RangeError|Uint8Array)\b(?![.$])/g;

/** Matches a call such as `require("fs")`, and captures the module's name. */
const REQUIRE_CALL = /(?<![\w$.])require\("([^"]+)"\)/g;

/** Code that loads one of Node's modules, even in a bundle in ES format, which has no `require`. */
export function builtinModuleCode(id) {
  const name = JSON.stringify(id.startsWith('node:') ? id : `node:${id}`);
  return `(globalThis.process.getBuiltinModule?.(${name}) ?? require(${name}))`;
}

/** Globals that are read for every row. `Date` is not among them, since fake timers replace it. */
const BUSY_GLOBALS = [
  'Array',
  'BigInt',
  'Boolean',
  'Buffer',
  'JSON',
  'Map',
  'Math',
  'Number',
  'Object',
  'Set',
  'String',
  'Symbol',
  'Uint8Array',
];

/** Matches what must stay at the start of a file: a `#!` line and "use strict", if it has them. */
const FILE_OPENING = /^(#!.*\n)?("use strict";)?/;

/** Makes a chunk read the busy globals once. Under Jest each read is slow: a row took 12 times as long. */
function keepBusyGlobals(code) {
  const isUsed = (name) => new RegExp(`\\b${name}[.(]`).test(code);
  // A name may be declared in a list, as in `var Tree, Buffer;`.
  const isDeclared = (name) =>
    new RegExp(`^(class|function|const|let|var) ([\\w$]+, )*${name}\\b`, 'm').test(code);
  const names = BUSY_GLOBALS.filter((name) => isUsed(name) && !isDeclared(name));
  if (names.length === 0) return code;

  return code.replace(FILE_OPENING, `$&const { ${names.join(', ')} } = globalThis;`);
}

/** A rolldown plugin for code that is written to a folder in dist/. It moves no line. */
export function portableCode(outputFolder) {
  function requireVendored(id, chunk) {
    const chunkFolder = path.posix.dirname(`${outputFolder}/${chunk.fileName}`);
    const file = id.replace(VENDOR_PREFIX, 'dist/vendor/');
    const relativePath = path.posix.relative(chunkFolder, file);
    return `require("${relativePath.startsWith('.') ? '' : './'}${relativePath}")`;
  }

  function rewriteRequire(call, id, chunk) {
    if (id.startsWith(VENDOR_PREFIX)) return requireVendored(id, chunk);
    return isBuiltin(id) ? builtinModuleCode(id) : call;
  }

  return {
    name: 'portable-code',
    resolveId: {
      filter: { id: [/^vendor:/, /\/dist\/vendor\//] },
      handler: (id) => ({ id: id.replace(/^.*\/dist\/vendor\//, VENDOR_PREFIX), external: true }),
    },
    transform: {
      filter: { code: 'instanceof ' },
      handler: (code) => ({ code: code.replace(INSTANCE_TEST, 'instanceof Any$1'), map: null }),
    },
    renderChunk: (code, chunk) => ({
      code: keepBusyGlobals(code).replace(REQUIRE_CALL, (call, id) =>
        rewriteRequire(call, id, chunk),
      ),
      map: null,
    }),
  };
}

/** Packages that the bundled libraries try to load, and do without. */
export const ABSENT_PACKAGES = [
  'canvas',
  'cardinal',
  'encoding',
  'pg-native',
  'plotly.js-dist-min',
];

/** The code that stands for an absent package. A user's bundler would look for the real one. */
export function absentModuleCode(id) {
  const error = `new Error('Cannot find module ${id}')`;
  return `module.exports = {}; throw Object.assign(${error}, { code: 'MODULE_NOT_FOUND' });`;
}

/** An esbuild plugin that does for Node's modules and absent packages what is done under rolldown. */
export const portableImports = {
  name: 'portable-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path: id, namespace }) => {
      if (namespace === 'builtin') return { path: id, external: true };
      if (isBuiltin(id)) return { path: id, namespace: 'builtin' };
      return ABSENT_PACKAGES.includes(id) ? { path: id, namespace: 'absent' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: id }) => ({
      contents: `module.exports = ${builtinModuleCode(id)};`,
    }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, ({ path: id }) => ({
      contents: absentModuleCode(id),
    }));
  },
};
