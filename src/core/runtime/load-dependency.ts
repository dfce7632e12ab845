// Loads libraries on first use, and finds this package's files. Nothing here looks at the disk until
// it is called, because a user's bundler may have moved this code far from the package.

import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { version } from '../../../package.json';
import { once } from './once';

const MANIFEST = 'fakermaker/package.json';

/** A loader for each library that the build bundles. See scripts/build/bundle-libraries.mjs. */
const bundledLibraries = once(
  (): Record<string, (() => unknown) | undefined> =>
    require('../../../dist/vendor/libraries/index.js'),
);

/** Node's own `require`, from the running file. A bundle in ES format has no `__filename`. */
const nodeRequire = once(() => {
  const runningFile = typeof __filename === 'string' ? __filename : process.argv[1];
  return createRequire(path.resolve(runningFile ?? 'index.js'));
});

/** Where this version of the package is installed. A bundle may have no such folder near it. */
const findPackageFolder = once((): string | undefined => {
  try {
    const isThisVersion = nodeRequire()(MANIFEST).version === version;
    return isThisVersion ? path.dirname(nodeRequire().resolve(MANIFEST)) : undefined;
  } catch {
    return undefined;
  }
});

/** Whether the package's own files are at hand, which threads and child processes start from. */
export const hasPackageFiles = (): boolean => findPackageFolder() !== undefined;

/** The path of a file in this package, wherever it is installed. */
export function packageFile(...parts: string[]): string {
  const folder = findPackageFolder();
  if (folder !== undefined) return path.join(folder, ...parts);

  throw new Error(
    "This needs fakermaker's own files, which a bundle cannot hold. Mark fakermaker as external in the bundler, and install it where the bundle runs.",
  );
}

/** Loads a dependency at the moment it is first needed, which keeps start-up short. */
export function loadDependency<T>(id: string): T {
  const loadBundled = bundledLibraries()[id];
  if (loadBundled) return loadBundled() as T;
  if (isBuiltin(id)) return nodeRequire()(id);

  // What is left is installed with the package: the native SQLite, and its own entry points.
  return createRequire(packageFile('package.json'))(id);
}
