import type { CatalogForeignKey, CatalogTable } from '../../core/model/catalog';
import type { ForeignKey, SchemaColumn } from '../../core/model/schema';
import { NameIndex } from '../parse/name-index';
import { resolveConstraint } from './clauses';
import { hasColumns, matchColumns } from './column-names';
import { distinctBy } from './distinct-by';
import { ownBoundsOfPartitions, partitionsOf } from './partition-bounds';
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
    const { parent, partition } = findParent(key, table, scope);
    if (parent && columnsMatch(key, columns, parent)) {
      const resolved = resolveForeignKey(key, columns, datasetNameOf(parent, scope));
      foreignKeys.push(partition ? { ...resolved, partition } : resolved);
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

/** A key that names a partition leads to the partitioned table, which is the one that gets rows. */
function findParent(
  key: CatalogForeignKey,
  child: CatalogTable,
  scope: Scope,
): { parent?: CatalogTable | undefined; partition?: ForeignKey['partition'] } {
  const name = { name: key.table, schema: key.schema };
  const table = scope.tables.find(name, child.schema);
  if (table) return { parent: table };

  for (const parent of scope.tables.all) {
    const partition = new NameIndex(partitionsOf(parent)).find(name, child.schema);
    if (!partition) continue;
    const bounds = ownBoundsOfPartitions(parent, scope.dialect).get(partition);
    return { parent, partition: { name: partition.name, bounds } };
  }
  return {};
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
    enforced: !key.clientOnly,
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
