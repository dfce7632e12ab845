import fs from 'node:fs';
import path from 'node:path';
import { namespaceOf } from './avro-types';

export const AVRO_EXTENSION = /\.(avsc|avpr)$/i;
const SCHEMA_FILE = /\.(avsc|avpr|avro|json)$/i;
/** What projects call the folder that holds all their schemas. */
const SCHEMA_FOLDER = /^(avro|avsc|schemas?)$/i;
/** Hidden folders, and those that hold copies or other people's files. */
const SKIPPED_FOLDER = /^(\.|node_modules$|target$|build$)/;
const MAX_FOLDERS = 500;
/** A larger file is data, and no schema. */
const MAX_SCHEMA_BYTES = 2 * 2 ** 20;

/**
 * The files that may define the types that a schema names, nearest first: those in its folder and
 * below, and then the rest of its tree of schemas. `fullName` is that of a type in the schema.
 */
export function neighbouringFiles(schemaFile: string, fullName: string): string[] {
  const folder = path.dirname(schemaFile);
  const root = path.join(folder, '../'.repeat(levelsToRoot(folder, fullName)));
  const files = new Set([folder, root].flatMap(filesUnder));
  files.delete(path.normalize(schemaFile));
  return [...files];
}

/** The root of a tree is a folder with a usual name, or the one where a namespace's folders start. */
function levelsToRoot(folder: string, fullName: string): number {
  const upwards = path.resolve(folder).split(path.sep).reverse();
  const namespace = namespaceOf(fullName).split('.').reverse();
  if (namespace.every((part, level) => part === upwards[level])) return namespace.length;
  return Math.max(
    0,
    upwards.findIndex((name) => SCHEMA_FOLDER.test(name)),
  );
}

function filesUnder(root: string): string[] {
  const files: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const name of namesIn(folder)) {
      const child = path.join(folder, name);
      const stats = statsOf(child);
      if (stats?.isDirectory()) {
        if (!SKIPPED_FOLDER.test(name) && folders.length < MAX_FOLDERS) folders.push(child);
      } else if (stats?.isFile() && SCHEMA_FILE.test(name) && stats.size <= MAX_SCHEMA_BYTES) {
        files.push(child);
      }
    }
  }
  return files;
}

/** A folder that cannot be read holds nothing for us. */
function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function statsOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}
