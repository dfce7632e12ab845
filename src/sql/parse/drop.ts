// The DROP statement, and what dropping a table or a column does to all that refers to it.

import type {
  CatalogColumn,
  CatalogObject,
  CatalogTable,
  IndexElement,
} from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import { dropConstraint, INDEX_LISTS, indexedKeysOf } from './constraint-lookup';
import { Cursor, type QualifiedName } from './cursor';
import type { ReadDialect } from './dialects/read-dialect';
import { dropTriggersOfTable } from './drop-triggers';
import { findForeignKeysTo } from './foreign-keys';
import { findByName, isSameName, type NameIndex } from './name-index';
import { namesInSql } from './names-in-sql';
import { dropOtherObjects } from './other-objects';
import { detachPartition } from './partitions';

/** Applies what follows DROP. */
export function dropObjects(cursor: Cursor, catalog: CatalogBuilder): void {
  dropOtherObjects(cursor.fork(), catalog);

  const kind = cursor.next()?.key;
  cursor.take('CONCURRENTLY');
  cursor.take('IF EXISTS');
  const cascades = cursor.has('CASCADE');

  for (const item of cursor.takeItems()) {
    const name = item.takeQualifiedName();
    if (!name) continue;

    if (kind === 'TABLE') {
      const table = catalog.findTable(name);
      if (table) dropTable(table, cascades, catalog);
    } else if (kind === 'INDEX') {
      const owner = item.take('ON') ? catalog.findTable(item.takeQualifiedName()) : undefined;
      dropIndex(name.name, owner, catalog);
    } else if (kind === 'SCHEMA') {
      if (cascades) dropTablesOfSchema(name.name, catalog);
    } else {
      const isType = kind === 'TYPE' || kind === 'DOMAIN';
      if (isType && cascades) dropColumnsOfType(name, item, catalog);
      dropByName(kind, name, catalog);
    }
  }
}

function dropByName(kind: string | undefined, name: QualifiedName, catalog: CatalogBuilder): void {
  const removeFrom = <Item extends CatalogObject>(objects: NameIndex<Item>): void => {
    const object = objects.find(name, catalog.currentSchema);
    if (object) objects.remove(object);
  };

  if (kind === 'TYPE') removeFrom(catalog.types);
  if (kind === 'DOMAIN') removeFrom(catalog.domains);
  if (kind === 'SEQUENCE') removeFrom(catalog.sequences);
}

function dropColumnsOfType(
  type: QualifiedName,
  { dialect }: Cursor,
  catalog: CatalogBuilder,
): void {
  const hasType = (column: CatalogColumn): boolean => {
    if (!column.type.toLowerCase().includes(type.name.toLowerCase())) return false;
    const { name, schema } = Cursor.of(column.type, dialect).takeQualifiedName() ?? {};
    const isOtherSchema = schema && type.schema && !isSameName(schema, type.schema);
    return isSameName(name, type.name) && !isOtherSchema;
  };
  for (const table of catalog.tables.all) {
    for (const column of table.columns.filter(hasType)) dropColumn(table, column, dialect);
  }
}

/** Drops the foreign keys to a table whose columns or key a CASCADE has taken away. */
export function dropDanglingKeys(
  parent: CatalogTable,
  oldPrimaryKey: readonly string[],
  catalog: CatalogBuilder,
): void {
  const uniqueIndexes = parent.indexes.filter(({ unique }) => unique);
  const keys = [
    parent.primaryKey,
    ...[...parent.uniques, ...uniqueIndexes].map((key) => key.columns),
  ];
  const keyOf = (columns: readonly string[]): string => columns.toSorted().join().toLowerCase();
  const remaining = new Set(keys.map(keyOf));

  const dangling = findForeignKeysTo(parent, catalog).filter(
    ({ references }) => !remaining.has(keyOf(references.length > 0 ? references : oldPrimaryKey)),
  );
  for (const child of catalog.tablesMentioning(parent.name)) {
    child.foreignKeys = child.foreignKeys.filter((key) => !dangling.includes(key));
  }
}

function dropTablesOfSchema(schema: string, catalog: CatalogBuilder): void {
  const tables = [...catalog.tables.all].filter((table) => isSameName(table.schema, schema));
  for (const table of tables) dropTable(table, true, catalog);
}

function dropIndex(name: string, owner: CatalogTable | undefined, catalog: CatalogBuilder): void {
  if (owner) {
    dropConstraint(owner, name, INDEX_LISTS);
    return;
  }
  for (const table of catalog.tablesMentioning(name)) {
    if (dropConstraint(table, name, INDEX_LISTS)) return;
  }
  // An index that CREATE INDEX did not name has to be searched for.
  for (const table of catalog.tables.all) {
    if (dropConstraint(table, name, INDEX_LISTS)) return;
  }
}

/** Drops a table and its partitions. With CASCADE, the foreign keys to it go too. */
function dropTable(table: CatalogTable, cascades: boolean, catalog: CatalogBuilder): void {
  const droppedKeys = cascades ? findForeignKeysTo(table, catalog) : [];
  for (const child of catalog.tablesMentioning(table.name)) {
    child.foreignKeys = child.foreignKeys.filter((key) => !droppedKeys.includes(key));
  }
  for (const partition of table.partitions ?? []) dropTable(partition, false, catalog);
  detachPartition(table, catalog);
  dropTriggersOfTable(table, catalog);
  catalog.removeTable(table);
}

/** Drops a column, with the constraints and indexes that use it. */
export function dropColumn(table: CatalogTable, column: CatalogColumn, dialect: ReadDialect): void {
  const usesColumn = (nameOrSql = ''): boolean => {
    if (findByName(table.columns, nameOrSql)) return isSameName(nameOrSql, column.name);
    return namesInSql(nameOrSql, dialect.name).some(({ text }) => isSameName(text, column.name));
  };
  const elementUsesColumn = (element: IndexElement): boolean =>
    usesColumn(element.column ?? element.expression);
  const remainingParts = (parts: string[]): string[] => {
    if (dialect.dropColumnShrinksKeys) return parts.filter((part) => !usesColumn(part));
    return parts.some(usesColumn) ? [] : parts;
  };

  table.exclusions &&= table.exclusions.filter(
    ({ elements, where }) => !elements?.some(elementUsesColumn) && !usesColumn(where),
  );
  for (const key of indexedKeysOf(table)) {
    key.elements &&= key.elements.filter((element) => !elementUsesColumn(element));
  }

  table.primaryKey = remainingParts(table.primaryKey);
  for (const key of [...table.uniques, ...table.indexes]) {
    key.columns = key.include?.some(usesColumn) ? [] : remainingParts(key.columns);
  }

  table.uniques = table.uniques.filter(({ columns }) => columns.length > 0);
  table.indexes = table.indexes.filter(
    ({ columns, where }) => columns.length > 0 && !usesColumn(where),
  );
  table.foreignKeys = table.foreignKeys.filter(({ columns }) => !columns.some(usesColumn));
  table.checks = table.checks.filter(({ expression }) => !usesColumn(expression));
  table.columns = table.columns.filter((candidate) => candidate !== column);
}
