// Lets a notebook in any folder import fakermaker, whether or not it is installed there.

import path from 'node:path';
import type { System } from 'typescript';
import { loadDependency, packageFile } from '../../../core/runtime/load-dependency';
import { getCellRuntime } from './internals';

/** Matches `fakermaker` and its subpaths, such as `fakermaker/danfo`. */
const PACKAGE_MODULE = /^fakermaker(\/|$)/;

/** Makes the cells' `require` load this package from the copy that is running. */
export function exposePackageModules(): void {
  const runtime = getCellRuntime();
  if (runtime.resolvesFakermaker) return;

  runtime.resolvesFakermaker = true;
  runtime.require = new Proxy(runtime.require, {
    apply(tslabRequire, receiver, [id]) {
      return PACKAGE_MODULE.test(id) ? loadDependency(id) : tslabRequire.call(receiver, id);
    },
  });
}

/**
 * Shows this package to the cells' compiler as if it were in the notebook's node_modules, as tslab
 * does for itself. `fileSystem` is the compiler's view of the files.
 */
export function exposePackageTypes(fileSystem: System): void {
  const virtualFolder = path.join(process.cwd(), 'node_modules', 'fakermaker');

  for (const method of ['readFile', 'fileExists', 'directoryExists']) {
    const original = Reflect.get(fileSystem, method);
    Reflect.set(fileSystem, method, (file: string, ...rest: unknown[]) => {
      const pathInPackage = findPathInside(virtualFolder, file);
      return original(pathInPackage === undefined ? file : packageFile(pathInPackage), ...rest);
    });
  }

  const { realpath } = fileSystem;
  fileSystem.realpath = (file: string) => {
    const isVirtual = findPathInside(virtualFolder, file) !== undefined;
    return isVirtual || !realpath ? file : realpath(file);
  };
}

/** Returns a file's path relative to a folder, or nothing if the file is outside it. */
function findPathInside(folder: string, file: string): string | undefined {
  const relativePath = path.relative(folder, file);
  const isOutside = relativePath.startsWith('..') || path.isAbsolute(relativePath);
  return isOutside ? undefined : relativePath;
}
