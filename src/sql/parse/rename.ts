// The statements that rename something, and what a new name does to all that refers to it.

import type { CatalogColumn, CatalogTable } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import {
  type ConstraintList,
  findConstraints,
  INDEX_LISTS,
  indexedKeysOf,
  recordDefaultNames,
} from './constraint-lookup';
import { Cursor, type QualifiedName, qualifiedNameOf } from './cursor';
import { mssql } from './dialects/mssql';
import type { ReadDialect } from './dialects/read-dialect';
import { findForeignKeysTo } from './foreign-keys';
import { type ConstraintName, setConstraintName, takeConstraintName } from './key-options';
import { findByName, isSameName } from './name-index';
import { renameInSql } from './names-in-sql';
import type { Token } from './tokens';

/** Applies what follows RENAME TABLE: `a TO b, c TO d`. */
export function renameTables(cursor: Cursor, catalog: CatalogBuilder): void {
  for (const item of cursor.takeItems()) {
    const { span } = item;
    const table = catalog.findTableOrWarn(item.takeQualifiedName(), span);
    item.take('TO');
    const newName = item.takeQualifiedName();
    if (table && newName) renameTable(table, newName, catalog);
  }
}

/** Applies what follows ALTER INDEX, if that renames it. */
export function renameIndex(cursor: Cursor, catalog: CatalogBuilder): void {
  cursor.take('IF EXISTS');
  const oldName = cursor.takeQualifiedName()?.name ?? '';
  if (!cursor.take('RENAME TO')) return;
  const newName = takeConstraintName(cursor);
  if (!newName.name) return;

  for (const table of catalog.tables.all) renameConstraint(table, oldName, newName, INDEX_LISTS);
}

/** Applies SQL Server's `EXEC sp_rename 'table.old', 'new', 'COLUMN'`. */
export function renameByProcedure(cursor: Cursor, catalog: CatalogBuilder): void {
  const strings = cursor.tokens.filter(({ kind }) => kind === 'string').map(({ text }) => text);
  const [oldText = '', newText = '', objectKind = ''] = strings;
  const oldPath = Cursor.of(oldText, mssql).takePath();
  const [newName] = Cursor.of(newText, mssql).takePath();
  if (!newName) return;

  const mayBeTable = !/column|index/i.test(objectKind);
  const table = mayBeTable && catalog.findTable(qualifiedNameOf(oldPath));
  if (table) {
    renameTable(table, { name: newName.text, schema: null, quoted: true }, catalog);
    return;
  }

  const owner = catalog.findTable(qualifiedNameOf(oldPath.slice(0, -1)));
  const column = owner && findByName(owner.columns, oldPath[oldPath.length - 1].text);
  if (column) renameColumn(owner, column, newName, mssql, catalog);
}

/** Renames the constraints that have a name in some of a table's lists, and its primary key. */
export function renameConstraint(
  table: CatalogTable,
  oldName: string,
  newName: ConstraintName,
  lists?: readonly ConstraintList[],
): void {
  for (const constraint of findConstraints(table, oldName, lists)) {
    setConstraintName(constraint, newName);
  }
  const primaryKey = table.primaryKeyOptions;
  if (primaryKey && isSameName(primaryKey.name ?? `${table.name}_pkey`, oldName)) {
    setConstraintName(primaryKey, newName);
  }
}

export function renameTable(
  table: CatalogTable,
  { name, schema, quoted }: QualifiedName,
  catalog: CatalogBuilder,
): void {
  for (const key of findForeignKeysTo(table, catalog)) {
    key.table = name;
    key.schema = schema ?? key.schema;
  }
  for (const child of catalog.tablesMentioning(table.name)) catalog.noteMention(name, child);
  for (const dependent of [...catalog.triggers, ...catalog.otherObjects.all]) {
    if (isSameName(dependent.table, table.name)) dependent.table = name;
  }

  recordDefaultNames(table);
  catalog.tables.rename(table, name);
  table.schema = schema ?? table.schema;
  if (quoted) table.quoted = true;
  else delete table.quoted;
}

/** Puts a column's new name in the place of its old one. */
interface Renamer {
  inName(name: string): string;
  inSql(sql: string): string;
}

export function renameColumn(
  table: CatalogTable,
  column: CatalogColumn,
  newName: Token,
  dialect: ReadDialect,
  catalog: CatalogBuilder,
): void {
  const renamer: Renamer = {
    inName: (name) => (isSameName(name, column.name) ? newName.text : name),
    inSql: (sql) => renameInSql(sql, dialect, column.name, newName.text),
  };

  recordDefaultNames(table);
  renameInKeys(table, renamer);
  renameInExpressions(table, renamer);
  for (const key of findForeignKeysTo(table, catalog)) {
    key.references = key.references.map(renamer.inName);
  }

  column.name = newName.text;
  if (newName.kind === 'word') delete column.quoted;
  else column.quoted = true;
}

function renameInKeys(table: CatalogTable, { inName, inSql }: Renamer): void {
  table.primaryKey = table.primaryKey.map(inName);
  for (const unique of table.uniques) unique.columns = unique.columns.map(inName);
  for (const key of table.foreignKeys) {
    key.columns = key.columns.map(inName);
    key.onDeleteColumns &&= key.onDeleteColumns.map(inName);
  }
  for (const index of table.indexes) {
    index.columns = index.columns.map((part) =>
      findByName(table.columns, part) ? inName(part) : inSql(part),
    );
  }

  for (const key of indexedKeysOf(table)) {
    key.include &&= key.include.map(inName);
    for (const element of key.elements ?? []) {
      if (element.column !== undefined) element.column = inName(element.column);
      element.expression &&= inSql(element.expression);
    }
  }
}

function renameInExpressions(table: CatalogTable, { inSql }: Renamer): void {
  for (const check of table.checks) check.expression = inSql(check.expression);
  for (const column of table.columns) column.generated &&= inSql(column.generated);
  for (const key of [...table.indexes, ...(table.exclusions ?? [])]) key.where &&= inSql(key.where);
  if (table.partitionBy) table.partitionBy.keys = table.partitionBy.keys.map(inSql);
}
