// Sequences and schemas. Each is a name with options, which are kept as properties.

import type { CatalogColumn, CatalogObject, CatalogSequence } from '../../core/model/catalog';
import { type CatalogBuilder, emptyObject } from './catalog-builder';
import { noteCounterOptions } from './counter-options';
import type { Cursor } from './cursor';
import { isSameName, type NameIndex } from './name-index';
import { setProperty, takeValue } from './properties';
import type { Token } from './tokens';

/** The options whose value is a word. After any other, a word is the next option. */
const OPTION_WITH_WORD = /^(as|owned|authorization|clone)$/i;
/** The entries of a search path that are no schema of the user's. */
const BUILT_IN_SEARCH_ENTRY = /\$user|^pg_|^default$/i;

export function createSchema(cursor: Cursor, catalog: CatalogBuilder): void {
  const schema = createObject(cursor, catalog.schemas);
  if (schema && cursor.isUnterminated && cursor.dialect.schemaEnclosesStatements) {
    catalog.enclosingSchema = schema.name;
  }
}

/** Applies what follows SET search_path. */
export function setSearchPath(cursor: Cursor, catalog: CatalogBuilder): void {
  cursor.take('=', 'TO');
  // The whole list may be one string.
  const names = cursor.takeItems().flatMap(({ tokens }) => tokens[0].text.split(/, */));
  const firstSchema = names.find((name) => name && !BUILT_IN_SEARCH_ENTRY.test(name));
  catalog.searchPathSchema = firstSchema ?? null;
}

/** Applies what follows USE. Snowflake's `USE ROLE r` and the like name no database. */
export function useDatabase(cursor: Cursor, catalog: CatalogBuilder): void {
  const name = cursor.takeName();
  if (name && cursor.done) catalog.currentDatabase = name.text.toLowerCase();
}

export function createSequence(cursor: Cursor, catalog: CatalogBuilder): void {
  const options = cursor.fork();
  const sequence: CatalogSequence | undefined = createObject(cursor, catalog.sequences);
  if (!sequence) return;

  options.take('IF NOT EXISTS');
  options.takePath();
  noteCounterOptions(options, sequence);
  readOwnedBy(options, sequence);
}

export function alterSequence(cursor: Cursor, catalog: CatalogBuilder): void {
  cursor.take('IF EXISTS');
  const name = cursor.takeQualifiedName();
  if (!name) return;

  const sequence = catalog.sequences.find(name, catalog.currentSchema);
  const counterOwner = sequence ?? findColumnNumberedBy(name.name, catalog);
  if (counterOwner) noteCounterOptions(cursor, counterOwner);
  if (sequence) readOwnedBy(cursor, sequence);
}

/** Reads a name and its options, and adds the object to `objects` unless it is there already. */
function createObject(
  cursor: Cursor,
  objects: NameIndex<CatalogObject>,
): CatalogObject | undefined {
  cursor.take('IF NOT EXISTS');
  const isNamedForOwner = cursor.take('AUTHORIZATION');
  const name = cursor.takeQualifiedName();
  if (!name) return undefined;

  const object = emptyObject(name);
  if (isNamedForOwner) object.properties.authorization = name.name;
  while (!cursor.done) readOption(cursor, object);

  const exists = objects.allNamed(name.name).some(({ schema }) => isSameName(schema, name.schema));
  if (!exists) objects.add(object);
  return object;
}

function readOption(cursor: Cursor, object: CatalogObject): void {
  const word = cursor.take('NO') ? `no_${cursor.next()?.text}` : (cursor.next() as Token).text;
  cursor.take('BY', 'WITH');

  if (word.toLowerCase() === 'comment') {
    object.comment = cursor.takeString() ?? '';
  } else if (/^\w+$/.test(word)) {
    const valueFollows = cursor.peek()?.kind !== 'word' || OPTION_WITH_WORD.test(word);
    const hasValue = valueFollows && !word.startsWith('no_');
    setProperty(object, word.toLowerCase(), hasValue ? takeValue(cursor) : true);
  }
}

/** Notes the table of any `OWNED BY table.column` ahead. `OWNED BY NONE` forgets it. */
function readOwnedBy(cursor: Cursor, sequence: CatalogSequence): void {
  if (!cursor.seek('OWNED BY')) return;
  const table = cursor.takePath().at(-2);
  if (table) sequence.ownedBy = table.text;
  else delete sequence.ownedBy;
}

/** Finds the serial or identity column for which PostgreSQL makes a sequence of this name. */
function findColumnNumberedBy(
  sequence: string,
  catalog: CatalogBuilder,
): CatalogColumn | undefined {
  for (const table of catalog.tables.all) {
    const column = table.columns.find(
      ({ name, identity }) => identity && isSameName(`${table.name}_${name}_seq`, sequence),
    );
    if (column) return column;
  }
  return undefined;
}
