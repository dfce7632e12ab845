// A catalog says what some SQL declares, in that SQL's words. A schema says what it means: types,
// defaults and checks are understood, and keys are joined to their tables.

import type { Catalog, CatalogColumn, CatalogTable } from '../../core/model/catalog';
import type { Schema, SchemaTable } from '../../core/model/schema';
import { resolveChecks, withLimitsOfChecks } from './checks';
import { withChecksOfParents } from './checks-of-parents';
import { clausesOfTable } from './clauses';
import { matchColumns } from './column-names';
import { columnOfCatalog } from './column-of-catalog';
import { resolveType } from './column-type';
import { distinctBy } from './distinct-by';
import { foreignKeysOfTriggers, resolveForeignKeys } from './foreign-keys';
import { resolveExclusions, resolveIndexes, resolveKey, resolvePrimaryKey } from './indexes';
import { otherObjectsOf } from './other-objects';
import { namesThatChoosePartition, partitionBounds } from './partition-bounds';
import { pathOf } from './path';
import { createScope, datasetNameOf, type Scope, spanInTable, type Warn } from './scope';

/** Resolves a catalog's tables. Keys that lead nowhere are left out, with a warning. */
export function schemaOfCatalog(catalog: Catalog, warn: Warn): Schema {
  const scope = createScope(catalog, warn);
  const resolved = [...scope.tables.all].map((table) => resolveTable(table, scope));
  const tables = withChecksOfParents(resolved, scope.dialect);
  const unfilledTables = catalog.tables.filter((table) => !scope.tables.all.has(table));
  return {
    dialect: catalog.dialect,
    tables,
    typeNames: [...catalog.types, ...catalog.domains].map(({ name }) => name),
    otherObjects: otherObjectsOf(catalog, tables, unfilledTables),
  };
}

function resolveTable(table: CatalogTable, scope: Scope): SchemaTable {
  const allColumns = [...table.columns, ...(table.partitionedBy ?? [])];
  const declaredColumns = distinctBy(allColumns, ({ name }) => name);
  const types = declaredColumns.map((column) => resolveType(effectiveTypeOf(column, table), scope));
  const columns = declaredColumns.map((column, index) =>
    columnOfCatalog(column, types[index], table, scope),
  );

  const checks = resolveChecks(table, columns, types, scope);
  const primaryKey = resolvePrimaryKey(table, columns, scope);
  const foreignKeys = [
    ...resolveForeignKeys(table, columns, scope),
    ...foreignKeysOfTriggers(table, columns, scope),
  ];
  const { indexes, omittedIndexes } = resolveIndexes(table, columns, scope);
  const { engine, auto_increment: nextNumber } = table.properties;

  return {
    name: datasetNameOf(table, scope),
    span: spanInTable(table),
    path: pathOf(table, scope.schemas),
    description: table.comment,
    columns: columns.map((column) => withLimitsOfChecks(column, checks)),
    primaryKey,
    primaryKeyOptions: table.primaryKeyOptions && resolveKey(table.primaryKeyOptions, columns),
    foreignKeys,
    indexes,
    exclusions: resolveExclusions(table, columns),
    checks,
    bounds: partitionBounds(table, scope.dialect),
    partitionColumns: matchColumns(columns, namesThatChoosePartition(table, scope.dialect)),
    fills: tablesFilledByTriggers(table, scope),
    engine: typeof engine === 'string' ? engine : undefined,
    nextNumber: /^\d+$/.test(String(nextNumber)) ? String(nextNumber) : undefined,
    clauses: [...clausesOfTable(table), ...omittedIndexes],
  };
}

/** A column's type as SQL. MariaDB has no other way to say JSON than a `longtext` with a check. */
function effectiveTypeOf({ name, type }: CatalogColumn, { checks }: CatalogTable): string {
  const isJson =
    type.toLowerCase() === 'longtext' &&
    checks.some(({ expression }) => expression.replaceAll('`', '') === `json_valid(${name})`);
  return isJson ? 'json' : type;
}

/** The names of the other tables into which a table's triggers insert rows. */
function tablesFilledByTriggers(table: CatalogTable, scope: Scope): string[] {
  return scope.triggers
    .allNamed(table.name)
    .flatMap(({ fills }) => fills)
    .flatMap((name) => scope.tables.allNamed(name))
    .filter((filledTable) => filledTable !== table)
    .map((filledTable) => datasetNameOf(filledTable, scope));
}
