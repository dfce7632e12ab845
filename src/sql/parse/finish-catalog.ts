// The last step of reading SQL. It spells every name as its column does, and fills in what SQL
// lets go unsaid, such as the columns that a foreign key refers to.

import type { Catalog, CatalogColumn, CatalogTable } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import type { ReadDialect } from './dialects/read-dialect';
import { followTriggers } from './follow-triggers';
import { findByName } from './name-index';

/** A table in which SQLite keeps a virtual table, such as `notes_idx`. Captures that one's name. */
const SHADOW_TABLE =
  /^(.+)_(content|segments|segdir|docsize|stat|data|idx|config|node|parent|rowid)$/;
const DRAWS_FROM_SEQUENCE = /^nextval\s*\(|next value for|\.nextval\b/i;

export function finishCatalog(catalog: CatalogBuilder, dialect: ReadDialect): Catalog {
  const tables = [...catalog.tables.all];
  for (const table of tables) {
    finishKeys(table, catalog);
    for (const column of table.columns) finishColumn(column, table, dialect);
    finishForeignKeys(table, catalog);
  }

  return {
    dialect: dialect.name,
    tables: tables.filter(
      (table) => !catalog.partitionParents.has(table) && !isInternalToSqlite(table, catalog),
    ),
    sequences: [...catalog.sequences.all],
    types: [...catalog.types.all],
    domains: [...catalog.domains.all],
    schemas: [...catalog.schemas.all],
    triggers: followTriggers(catalog.triggers, catalog.routines),
    otherObjects: [...catalog.otherObjects.all],
    warnings: catalog.warnings,
  };
}

function isInternalToSqlite({ name }: CatalogTable, catalog: CatalogBuilder): boolean {
  if (name.startsWith('sqlite_')) return true;
  const ownerName = SHADOW_TABLE.exec(name)?.[1] ?? '';
  return catalog.tables.allNamed(ownerName).some(({ virtual }) => virtual);
}

function spellAsColumns(names: readonly string[], table: CatalogTable | undefined): string[] {
  return names.map((name) => findByName(table?.columns ?? [], name)?.name ?? name);
}

/** The table that declares a partition's columns. Any other table is its own root. */
function rootOf(table: CatalogTable, catalog: CatalogBuilder): CatalogTable {
  let root = table;
  while (catalog.partitionParents.has(root)) {
    root = catalog.partitionParents.get(root) as CatalogTable;
  }
  return root;
}

function finishKeys(table: CatalogTable, catalog: CatalogBuilder): void {
  const root = rootOf(table, catalog);
  table.primaryKey = spellAsColumns(table.primaryKey, root);
  for (const key of [...table.uniques, ...table.indexes, ...table.foreignKeys]) {
    key.columns = spellAsColumns(key.columns, root);
  }

  const hasKeyOptions = Object.values(table.primaryKeyOptions ?? {}).some(Boolean);
  if (!hasKeyOptions || table.primaryKey.length === 0) delete table.primaryKeyOptions;
}

function finishColumn(column: CatalogColumn, table: CatalogTable, dialect: ReadDialect): void {
  const isInKey = table.primaryKey.includes(column.name);
  if (isInKey) column.nullable = false;

  const isRowId =
    dialect.integerKeyIsRowId &&
    isInKey &&
    table.primaryKey.length === 1 &&
    column.type.toLowerCase() === 'integer' &&
    !table.properties.without_rowid;
  if (isRowId || DRAWS_FROM_SEQUENCE.test(column.default ?? '')) column.identity ??= 'by default';
}

function finishForeignKeys(table: CatalogTable, catalog: CatalogBuilder): void {
  for (const key of table.foreignKeys) {
    const parent = catalog.tables.find({ name: key.table, schema: key.schema }, table.schema);
    if (!parent) continue;

    key.table = parent.name;
    key.schema = parent.schema;
    const references = key.references.length > 0 ? key.references : primaryKeyOf(parent, catalog);
    key.references = spellAsColumns(references, rootOf(parent, catalog));
  }
}

/** A partition that declares no primary key has that of the table above it. */
function primaryKeyOf(table: CatalogTable, catalog: CatalogBuilder): string[] {
  const above = catalog.partitionParents.get(table);
  return above && table.primaryKey.length === 0 ? primaryKeyOf(above, catalog) : table.primaryKey;
}
