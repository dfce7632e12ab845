// Finds the files of a schema. Prisma joins all the .prisma files under a folder, with no imports.

import fs from 'node:fs';
import path from 'node:path';
import { listFolder } from '../../core/input/migrations/read-migrations';
import { readSource } from '../../core/input/read-source';
import type { Source } from '../../core/model/source-span';
import type { Warn } from '../read-context';
import type { SourceInput } from '../source-input';
import { parsePrisma } from './parse-prisma';
import { SCALAR_TYPES } from './providers';
import type { Block } from './syntax';

const DATASOURCE_LINE = /^[ \t]*datasource[ \t]+\w+[ \t]*\{/m;

export const isPrismaFile = (name: string): boolean => /\.prisma$/i.test(name);

const hasDatasource = ({ text }: Source): boolean => DATASOURCE_LINE.test(text);
const isDatasource = ({ keyword }: Block): boolean => keyword === 'datasource';
const folderOf = ({ name = '' }: Source): string => path.resolve(path.dirname(name));

/** The blocks of the named file or folder, and of the files around it that it cannot do without. */
export function readBlocks(input: SourceInput, warn: Warn): Block[] {
  const named = input.isFolder ? sourcesUnder(input.name, warn) : [input.file()];
  const blocks = named.flatMap(parsePrisma);
  if (!input.isFolder && !isPrismaFile(input.name)) return blocks;

  const folder = input.isFolder ? input.name : path.dirname(input.name);
  const main = named.find(hasDatasource) ?? mainFileNear(folder, warn);
  if (isComplete(blocks)) {
    const isElsewhere = main && !named.includes(main);
    return isElsewhere ? [...parsePrisma(main).filter(isDatasource), ...blocks] : blocks;
  }
  if (!main) return blocks;

  const namedPaths = new Set(named.map(({ name = '' }) => path.resolve(name)));
  const parts = sourcesUnder(path.dirname(main.name ?? ''), warn).filter(
    (source) => !hasDatasource(source),
  );
  const others = [main, ...parts].filter(({ name = '' }) => !namedPaths.has(path.resolve(name)));
  return [...blocks, ...others.flatMap(parsePrisma)];
}

/** Whether some blocks have a model, and declare every type that they use. */
function isComplete(blocks: readonly Block[]): boolean {
  const known = new Set([...SCALAR_TYPES, 'Unsupported', '', ...blocks.map(({ name }) => name)]);
  const hasModel = blocks.some(({ keyword }) => keyword === 'model');
  return hasModel && blocks.every(({ fields }) => fields.every(({ type }) => known.has(type)));
}

/** The file with the datasource, in a folder or the one above it. */
function mainFileNear(folder: string, warn: Warn): Source | undefined {
  for (const place of [folder, path.join(folder, '..')]) {
    const files = namesIn(place).filter(isPrismaFile);
    const sources = files.map((file) => readSource(path.join(place, file), warn));
    const mains = sources.filter(hasDatasource);
    if (mains.length === 1) return mains[0];
  }
  return undefined;
}

/** A folder that the user did not name may be closed to them, which is no error. */
function namesIn(folder: string): string[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  } catch {
    return [];
  }
}

/** A generated client keeps a copy of the whole schema, in a folder below the original. */
function sourcesUnder(folder: string, warn: Warn): Source[] {
  const files = listFolder(folder).filter(isPrismaFile).sort();
  const sources = files.map((file) => readSource(path.join(folder, file), warn));
  const mainFolders = sources.filter(hasDatasource).map(folderOf);
  const isCopy = (source: Source): boolean =>
    mainFolders.includes(folderOf(source)) &&
    mainFolders.some((above) => folderOf(source).startsWith(above + path.sep));
  return sources.filter((source) => !isCopy(source));
}
