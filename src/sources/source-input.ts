import fs from 'node:fs';
import { readSource } from '../core/input/read-source';
import type { Source } from '../core/model/source-span';
import { once } from '../core/runtime/once';
import type { Entry, Members } from './document/entry';
import { isDocument } from './document/is-document';
import { readDocument } from './document/read-document';
import type { ReadContext, ReadOptions } from './read-context';

/**
 * The file, folder or URL that a user named. Its functions read a file on first use and keep the
 * result, so every kind of source can look, and standard input is read only once.
 */
export interface SourceInput {
  /** As the user wrote it. `-` is standard input. */
  readonly name: string;
  readonly options: ReadOptions;
  /** Its URL, if it is a database. */
  readonly databaseUrl: string | undefined;
  readonly isFolder: boolean;
  /** The text of a file. */
  file(): Source;
  /** The parsed file, if it is YAML or JSON. */
  document(): Entry | undefined;
  /** The keys at the top of the document, if it is a map. */
  topKeys(): Members | undefined;
}

export function sourceInputOf(name: string, context: ReadContext): SourceInput {
  const databaseUrl = context.databases.urlOf(name);
  const file = once(() => readSource(name, context.warn));
  const document = once(() => (isDocument(file()) ? readDocument(file()) : undefined));
  const topKeys = once(() => (document()?.isMap ? document()?.asUncheckedMap() : undefined));
  return {
    name,
    options: context.options,
    databaseUrl,
    isFolder: databaseUrl === undefined && isFolder(name),
    file,
    document,
    topKeys,
  };
}

export function isFolder(name: string): boolean {
  return name !== '-' && fs.existsSync(name) && fs.statSync(name).isDirectory();
}

/** Whether the input is a YAML or JSON map that has one of these keys. */
export function hasTopKey(input: SourceInput, keys: readonly string[]): boolean {
  return keys.some((key) => input.topKeys()?.has(key));
}
