// The copy of tslab that the build puts in dist/vendor/tslab. Its files are loaded by a path that is
// worked out at run time, so that no bundler takes them into a user's bundle.

import { createRequire } from 'node:module';
import type * as TypeScript from 'typescript';
import { packageFile } from '../../../core/runtime/load-dependency';

interface MainModule {
  startKernel(options: { configPath: string; enableFindLocal: boolean }): void;
}

const bundledFile = (file: string): string => packageFile('dist', 'vendor', 'tslab', file);

function loadBundled<T>(file: string): T {
  const fullPath = bundledFile(file);
  return createRequire(fullPath)(fullPath);
}

export function loadBundledTslab(): MainModule {
  // tslab loads its sockets later, when a failure would be printed and the kernel left hanging.
  loadBundled('zeromq/index.js');
  return loadBundled('dist/main.js');
}

export function loadBundledCompiler(): typeof TypeScript {
  return loadBundled('typescript/typescript.js');
}

/** Loads the compiler of a copy of tslab, ours or a stock one, given the path of its jupyter.js. */
export function loadCompilerOf(jupyterFile: string): typeof TypeScript {
  if (jupyterFile === bundledFile('dist/jupyter.js')) return loadBundledCompiler();
  return createRequire(jupyterFile)('@tslab/typescript-for-tslab');
}
