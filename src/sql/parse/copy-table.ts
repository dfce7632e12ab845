// The ways in which a table gets its columns from others: LIKE, CLONE, INHERITS and AS SELECT.

import type { CatalogColumn, CatalogTable } from '../../core/model/catalog';
import { getOrCreate } from '../../core/runtime/once';
import type { CatalogBuilder } from './catalog-builder';
import type { Cursor } from './cursor';
import { findByName } from './name-index';
import { cloneWithSpans } from './spans';

/** Reads the name after LIKE or CLONE, and gives the table the columns of the one that is named. */
export function copyTable(
  cursor: Cursor,
  table: CatalogTable,
  catalog: CatalogBuilder,
  { withKeys }: { withKeys: boolean },
): void {
  const { span } = cursor;
  const name = cursor.takeQualifiedName();
  const original = catalog.findTable(name);
  table.like = name?.name ?? '';
  if (!original) {
    catalog.warn(
      span,
      `${table.name} is a copy of ${table.like}, which is never created, ` +
        'so its columns are not known.',
    );
    return;
  }

  table.columns.push(...cloneWithoutConstraintNames(original.columns));
  if (!withKeys) return;
  table.primaryKey = [...original.primaryKey];
  table.uniques = cloneWithSpans(original.uniques);
  table.indexes = cloneWithSpans(original.indexes);
  table.checks = [...table.checks, ...cloneWithSpans(original.checks)];
}

/** Reads the list after INHERITS, and gives the table the columns and checks of those tables. */
export function inheritTables(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const parents: CatalogTable[] = [];
  for (const item of cursor.takeList()) {
    const name = item.takeQualifiedName();
    const parent = catalog.findTableOrWarn(name, item.span);
    if (parent) parents.push(parent);
  }

  // A column stands where it is first declared, but the table's own definition of it wins.
  const inherited = parents.flatMap(({ columns }) => cloneWithSpans(columns));
  const declared = [...inherited, ...table.columns];
  const columns = declared
    .filter((column) => findByName(declared, column.name) === column)
    .map((column) => findByName(table.columns, column.name) ?? column);
  table.columns = [...new Set(columns)];

  for (const parent of parents) {
    // CHECK (false) keeps a parent empty, and is never inherited.
    const checks = parent.checks.filter(
      ({ expression, properties }) =>
        !properties?.no_inherit && expression.toLowerCase() !== 'false',
    );
    table.checks.push(...cloneWithSpans(checks));
    getOrCreate(catalog.inheritors, parent, () => []).push(table);
  }
  table.inherits = parents.map(({ name }) => name);
}

/**
 * Reads `AS SELECT …`. It is not run, so its columns are known only if it picks them from a table.
 */
export function readQuery(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const { span } = cursor;
  cursor.take('AS');
  const selected = findSelectedColumns(cursor.takeGroup() ?? cursor, catalog);
  cursor.takeRest();

  if (table.columns.length > 0) return;
  if (selected) {
    table.columns = cloneWithoutConstraintNames(selected);
  } else {
    const message = `${table.name} is made by a query, so its columns are not known.`;
    catalog.warnWhileTableLasts(table, span, message);
  }
}

function findSelectedColumns(query: Cursor, catalog: CatalogBuilder): CatalogColumn[] | undefined {
  query.take('SELECT DISTINCT', 'SELECT');
  const listStart = query.index;
  if (!query.seek('FROM')) return undefined;

  const items = query.over(query.tokens.slice(listStart, query.index - 1)).takeItems();
  const columns = catalog.findTable(query.takeQualifiedName())?.columns ?? [];
  if (columns.length === 0) return undefined;

  const selected = items.flatMap((item) =>
    item.key === '*' ? columns : [findByName(columns, item.takeRest())],
  );
  return selected.every((column) => column !== undefined) ? selected : undefined;
}

function cloneWithoutConstraintNames(columns: readonly CatalogColumn[]): CatalogColumn[] {
  const clones = cloneWithSpans(columns);
  for (const clone of clones) {
    delete clone.defaultConstraint;
    delete clone.notNullConstraint;
  }
  return clones;
}
