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
/** The line that opens a model, a view, an enum or a composite type. Captures its name. */
const TYPE_LINE = /^[ \t]*(?:model|view|enum|type)[ \t]+([^\s{]+)/gm;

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
  if (!main) return blocks;

  const missing = missingTypesOf(blocks);
  const hasModel = blocks.some(({ keyword }) => keyword === 'model');
  if (!hasModel || missing.length > 0) {
    const others = otherPartsOf(main, named, warn);
    // A misspelt type is in no file, and its error must not be hidden by one in an unrelated file.
    const areNeeded = !hasModel || others.some((source) => declaresAny(source, missing));
    if (areNeeded) return [...blocks, ...others.flatMap(parsePrisma)];
  }
  return named.includes(main) ? blocks : [...parsePrisma(main).filter(isDatasource), ...blocks];
}

function missingTypesOf(blocks: readonly Block[]): string[] {
  const known = new Set([...SCALAR_TYPES, 'Unsupported', '', ...blocks.map(({ name }) => name)]);
  const used = blocks.flatMap(({ fields }) => fields.map(({ type }) => type));
  return used.filter((type) => !known.has(type));
}

function declaresAny({ text }: Source, names: readonly string[]): boolean {
  return [...text.matchAll(TYPE_LINE)].some(([, name]) => names.includes(name));
}

/** The files of the schema whose datasource is in `main`, apart from those that were named. */
function otherPartsOf(main: Source, named: readonly Source[], warn: Warn): Source[] {
  const namedPaths = new Set(named.map(({ name = '' }) => path.resolve(name)));
  const folder = path.dirname(main.name ?? '');
  const parts = filesUnder(folder)
    .map((file) => readSource(file, warn))
    .filter((source) => !hasDatasource(source));
  return [main, ...parts].filter(({ name = '' }) => !namedPaths.has(path.resolve(name)));
}

/** The .prisma files at any depth. Links to folders are not followed. */
function filesUnder(folder: string): string[] {
  const inner = entriesOf(folder).filter((entry) => entry.isDirectory());
  return [...filesIn(folder), ...inner.flatMap(({ name }) => filesUnder(path.join(folder, name)))];
}

function filesIn(folder: string): string[] {
  const files = entriesOf(folder).filter((entry) => entry.isFile() && isPrismaFile(entry.name));
  return files.map(({ name }) => path.join(folder, name)).sort();
}

/** The file with the datasource, in a folder or the one above it. */
function mainFileNear(folder: string, warn: Warn): Source | undefined {
  for (const place of [folder, path.join(folder, '..')]) {
    const sources = filesIn(place).map((file) => readSource(file, warn));
    const mains = sources.filter(hasDatasource);
    if (mains.length === 1) return mains[0];
  }
  return undefined;
}

/** A folder that the user did not name may be closed to them, which is no error. */
function entriesOf(folder: string): fs.Dirent[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !name.startsWith('.') && name !== 'node_modules');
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
