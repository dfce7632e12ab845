import type { CatalogForeignKey, CatalogTable } from '../../core/model/catalog';
import type { ForeignKey, SchemaColumn } from '../../core/model/schema';
import { resolveConstraint } from './clauses';
import { hasColumns, matchColumns } from './column-names';
import { distinctBy } from './distinct-by';
import { partitionsOf } from './partition-bounds';
import { datasetNameOf, type Scope, spanInTable } from './scope';

/**
 * Joins the foreign keys of a table and its partitions to their parents. Warns of any that fail.
 */
export function resolveForeignKeys(
  table: CatalogTable,
  columns: readonly SchemaColumn[],
  scope: Scope,
): ForeignKey[] {
  const allKeys = [table, ...partitionsOf(table)].flatMap(({ foreignKeys }) => foreignKeys);
  const declaredKeys = distinctBy(allKeys, (key) =>
    JSON.stringify([key.columns, key.schema, key.table, key.references]),
  );

  const foreignKeys: ForeignKey[] = [];
  for (const key of declaredKeys) {
    const parent = scope.tables.find({ name: key.table, schema: key.schema }, table.schema);
    if (parent && columnsMatch(key, columns, parent)) {
      foreignKeys.push(resolveForeignKey(key, columns, datasetNameOf(parent, scope)));
      continue;
    }

    const cause = parent
      ? `its columns do not match those of ${key.table}`
      : `the table ${key.table} is never created`;
    const message = `The key ${table.name} (${key.columns.join(', ')}) is not kept, since ${cause}.`;
    scope.warn(message, spanInTable(table, key));
  }
  return foreignKeys;
}

function columnsMatch(
  key: CatalogForeignKey,
  columns: readonly SchemaColumn[],
  parent: CatalogTable,
): boolean {
  return (
    key.references.length === key.columns.length &&
    hasColumns(columns, key.columns) &&
    hasColumns(parent.columns, key.references)
  );
}

function resolveForeignKey(
  key: CatalogForeignKey,
  columns: readonly SchemaColumn[],
  parentName: string,
): ForeignKey {
  return {
    ...resolveConstraint(key),
    columns: key.columns,
    table: parentName,
    references: key.references,
    enforced: true,
    onDelete: key.onDelete,
    onDeleteColumns: key.onDeleteColumns && matchColumns(columns, key.onDeleteColumns),
    onUpdate: key.onUpdate,
    match: key.match,
  };
}

/** The references to other tables that a table's triggers insist on, as a foreign key would. */
export function foreignKeysOfTriggers(
  table: CatalogTable,
  tableColumns: readonly SchemaColumn[],
  scope: Scope,
): ForeignKey[] {
  const requiredKeys = scope.triggers.allNamed(table.name).flatMap(({ requires }) => requires);

  const foreignKeys: ForeignKey[] = [];
  for (const key of requiredKeys) {
    const parent = scope.tables.find({ name: key.table, schema: null }, table.schema);
    if (!parent || parent === table) continue;

    const columns = matchColumns(tableColumns, key.columns);
    const references = matchColumns(parent.columns, key.references);
    if (columns.length !== key.columns.length || references.length !== columns.length) continue;

    const hasTheseColumns = (other: { columns: readonly string[] }): boolean =>
      columns.every((name) => other.columns.includes(name));
    if ([...table.foreignKeys, ...foreignKeys].some(hasTheseColumns)) continue;
    foreignKeys.push({ columns, references, table: datasetNameOf(parent, scope), enforced: false });
  }
  return foreignKeys;
}
