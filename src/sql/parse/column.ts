// The definition of a column: its name, its type, and its clauses in any order.

import type {
  CatalogColumn,
  CatalogConstraint,
  CatalogKey,
  CatalogTable,
  Properties,
} from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import { readDefault, readType, startsColumnClause } from './column-text';
import { readCheck } from './constraints';
import type { Cursor } from './cursor';
import { readReferences } from './foreign-keys';
import { takeGeneration } from './generated-columns';
import { type ConstraintName, takeConstraintName, takeKeyOption, UNNAMED } from './key-options';
import { addUnique, setPrimaryKey } from './keys';
import { setProperty, takeProperty } from './properties';
import { setSpan } from './spans';

const SERIAL_TYPE = /^(small|big)?serial\d?\b/i;
/** Clauses that belong to the check before them, and not to its column. */
const CHECK_OPTIONS = ['NO INHERIT', 'NOT ENFORCED', 'ENFORCED'];
const KEY_KINDS = [
  'PRIMARY KEY',
  'KEY',
  'UNIQUE KEY',
  'UNIQUE',
  'DISTINCT',
  'FOREIGN KEY',
  'REFERENCES',
];

/** Reads a column. Its constraints are added to the table, but the column is only returned. */
export function readColumn(
  cursor: Cursor,
  table: CatalogTable,
  catalog: CatalogBuilder,
): CatalogColumn | undefined {
  const { span } = cursor;
  const name = cursor.takeName();
  if (!name) {
    catalog.keepUnknown(table, cursor.takeRest(), span);
    return undefined;
  }

  cursor.take(':');
  const type = readType(cursor);
  const column: CatalogColumn = { name: name.text, type, nullable: true, default: null };
  if (name.kind !== 'word') column.quoted = true;
  if (SERIAL_TYPE.test(type)) {
    column.identity = 'by default';
    column.nullable = false;
  }
  readColumnClauses(cursor, column, table, catalog);
  return setSpan(column, span);
}

/** Reads what follows a column's type, up to MySQL's FIRST or AFTER. */
export function readColumnClauses(
  cursor: Cursor,
  column: CatalogColumn,
  table: CatalogTable,
  catalog: CatalogBuilder,
): void {
  let name = UNNAMED;
  while (!cursor.done && !cursor.sees('FIRST', 'AFTER')) {
    if (cursor.take('CONSTRAINT')) {
      name = cursor.sees('CHECK') ? UNNAMED : takeConstraintName(cursor);
      continue;
    }

    if (cursor.take('CHECK')) {
      const check = readCheck(cursor, name, table);
      while (cursor.sees(...CHECK_OPTIONS)) takeProperty(cursor, check);
    } else if (cursor.sees(...KEY_KINDS)) {
      readColumnKey(cursor, name, column, table, catalog);
    } else if (!takeAttribute(cursor, name, column) && !takeProperty(cursor, column)) {
      skipUnknownClause(cursor, column, catalog);
    }
    name = UNNAMED;
  }
}

function skipUnknownClause(cursor: Cursor, column: CatalogColumn, catalog: CatalogBuilder): void {
  const { index: start, span } = cursor;
  cursor.next();
  cursor.skipUntil(() => startsColumnClause(cursor));
  catalog.keepUnknown(column, cursor.textFrom(start), span);
}

function readColumnKey(
  cursor: Cursor,
  name: ConstraintName,
  column: CatalogColumn,
  table: CatalogTable,
  catalog: CatalogBuilder,
): void {
  const { span } = cursor;
  const kind = cursor.take(...KEY_KINDS);
  const key: CatalogKey = { ...name };
  if (cursor.sees('CLUSTERED', 'NONCLUSTERED')) takeKeyOption(cursor, key);
  // With a list, it is a table's constraint whose comma is missing.
  const columns = cursor.atGroup ? cursor.takeNames() : [column.name];

  if (kind === 'REFERENCES' || (kind === 'FOREIGN KEY' && cursor.take('REFERENCES'))) {
    readReferences(cursor, name, columns, table, catalog);
  } else if (kind === 'FOREIGN KEY') {
    catalog.warn(span, 'This FOREIGN KEY is not whole, so it is left out.');
  } else {
    const isPrimary = kind === 'PRIMARY KEY' || kind === 'KEY';
    const addedKey = isPrimary
      ? setPrimaryKey(table, key, columns)
      : addUnique(table, key, columns, span);
    // The cursor stays, since the key's clauses are the column's properties too.
    readKeyOptions(cursor.fork(), addedKey, column);
  }
}

function readKeyOptions(cursor: Cursor, key: CatalogKey, column: CatalogColumn): void {
  const order = cursor.take('ASC', 'DESC');
  if (order === 'DESC') key.elements = [{ column: column.name, descending: true }];
  while (takeKeyOption(cursor, key));
}

/** Takes a clause that concerns only the column, and returns whether one came next. */
function takeAttribute(cursor: Cursor, name: ConstraintName, column: CatalogColumn): boolean {
  if (cursor.take('NOT NULL')) readNotNull(cursor, name, column);
  else if (cursor.take('NULL')) column.nullable = true;
  else if (cursor.take('DEFAULT', 'WITH DEFAULT')) readColumnDefault(cursor, name, column);
  else if (cursor.take('COLLATE')) column.collation = cursor.takeQualifiedName()?.name ?? '';
  else if (cursor.take('COMMENT')) column.comment = cursor.takeString() ?? '';
  else if (cursor.take('ON UPDATE')) setProperty(column, 'on_update', readDefault(cursor) ?? true);
  else if (cursor.sees('OPTIONS')) readOptions(cursor, column);
  // A key has read these two already.
  else if (!cursor.take('DEFERRABLE', 'INITIALLY DEFERRED')) return takeGeneration(cursor, column);
  return true;
}

function readNotNull(cursor: Cursor, name: ConstraintName, column: CatalogColumn): void {
  const constraint: CatalogConstraint = { ...name };
  if (cursor.sees('ON CONFLICT')) takeProperty(cursor.fork(), constraint);
  if (constraint.name || constraint.properties) column.notNullConstraint = constraint;
  column.nullable = false;
}

function readColumnDefault(cursor: Cursor, name: ConstraintName, column: CatalogColumn): void {
  if (cursor.sees('ON NULL')) column.onNull = true;
  if (name.name) column.defaultConstraint = name;
  column.default = readDefault(cursor);
}

/** Reads BigQuery's `OPTIONS (…)` of a table or a column. Its `description` is the comment. */
export function readOptions(
  cursor: Cursor,
  owner: { comment?: string; properties?: Properties },
): void {
  const options = cursor.over(cursor.peek(1)?.inner ?? []).takeItems();
  const description = options.find(({ key }) => key === 'DESCRIPTION');
  description?.next();
  const comment = description?.takeString();
  if (comment !== undefined) owner.comment = comment;
  takeProperty(cursor, owner);
}
