import fs from 'node:fs';
import path from 'node:path';
import { readSource } from '../../../core/input/read-source';
import type { Source } from '../../../core/model/source-span';
import { getOrCreate } from '../../../core/runtime/once';
import { parsePython } from './parse-python';
import type { PyImport, PyModule } from './syntax';

/** These are known by their names, even where a file nearby has one of them. */
const LIBRARIES = new Set(
  `abc collections dataclasses datetime decimal django enum flask_sqlalchemy gino ipaddress json orm
  ormar pathlib peewee piccolo playhouse pony pydal pydantic sqlalchemy sqlalchemy_utils sqlmodel
  time tortoise types typing typing_extensions uuid`.split(/\s+/),
);

/** Parses each module once, and finds the files that imports name. */
export class ModuleLoader {
  private readonly modules = new Map<string, PyModule>();
  private readonly found = new Map<string, PyModule | undefined>();

  constructor(private readonly warn: (message: string) => void) {}

  add(source: Source): PyModule {
    return getOrCreate(this.modules, path.resolve(source.name ?? '-'), () => parsePython(source));
  }

  /** The module at a path of files and folders that has no `.py`. */
  at(stem: string): PyModule | undefined {
    if (this.found.has(stem)) return this.found.get(stem);

    const file = [path.join(stem, '__init__.py'), `${stem}.py`].find(isFile);
    const module = file === undefined ? undefined : this.load(file);
    this.found.set(stem, module);
    return module;
  }

  /** The folder that an import's path starts in, if that is in the user's project. */
  rootOf({ path: [first], level, span }: PyImport): string | undefined {
    if (span.source.name === undefined) return undefined;

    const file = path.resolve(span.source.name);
    if (level > 0) return path.resolve(file, '../'.repeat(level));
    if (first === undefined || LIBRARIES.has(first)) return undefined;

    const candidates = foldersAround(file).filter((folder) => {
      const stem = path.join(folder, first);
      return `${stem}.py` !== file && (fs.existsSync(stem) || isFile(`${stem}.py`));
    });
    // Python does not search inside a package, so a folder that is none is the likelier root.
    return candidates.find((folder) => !isFile(path.join(folder, '__init__.py'))) ?? candidates[0];
  }

  private load(file: string): PyModule {
    return this.modules.get(file) ?? this.add(readSource(path.relative('.', file), this.warn));
  }
}

function foldersAround(file: string): string[] {
  const folder = path.dirname(file);
  return folder === path.dirname(folder) ? [] : [folder, ...foldersAround(folder)];
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
