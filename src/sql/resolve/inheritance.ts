// What a table must meet because of its relatives: the tables that it inherits from, and its partitions.

import type { CatalogCheck, CatalogTable } from '../../core/model/catalog';
import { findByName, isSameName } from '../parse/name-index';
import { partitionsOf } from './partition-bounds';
import type { Scope } from './scope';

/** The tables that a table inherits from, at any distance. */
function ancestorsOf(table: CatalogTable, scope: Scope): CatalogTable[] {
  const family = new Set([table]);
  // The loop also visits the parents that it adds.
  for (const { inherits = [], schema } of family) {
    for (const name of inherits) {
      const parent = scope.tables.find({ name, schema: null }, schema);
      if (parent) family.add(parent);
    }
  }
  return [...family].slice(1);
}

/** Whether an ancestor or a partition forbids nulls in a column, whatever the table itself says. */
export function isRequiredByRelative(name: string, table: CatalogTable, scope: Scope): boolean {
  const relatives = [...ancestorsOf(table, scope), ...partitionsOf(table)];
  return relatives.some(
    ({ columns, primaryKey }) =>
      findByName(columns, name)?.nullable === false ||
      primaryKey.some((part) => isSameName(part, name)),
  );
}

/** The checks of a table's ancestors, including those that were added after it was made. */
export function inheritedChecksOf(table: CatalogTable, scope: Scope): CatalogCheck[] {
  const checks = ancestorsOf(table, scope).flatMap((ancestor) => ancestor.checks);
  return checks.filter(
    ({ expression, properties }) => !properties?.no_inherit && expression.toLowerCase() !== 'false',
  );
}
