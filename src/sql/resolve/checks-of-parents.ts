// A reference copies its parent's value, so it passes any check that the parent's column has too.
// That is usual where both are of one domain.

import type { Check, SchemaTable } from '../../core/model/schema';
import type { ReadDialect } from '../parse/dialects/read-dialect';
import { findByName } from '../parse/name-index';
import { namesInSql, renameInSql } from '../parse/names-in-sql';

/** Marks each check on a reference that its parent has already passed. */
export function withChecksOfParents(
  tables: readonly SchemaTable[],
  dialect: ReadDialect,
): SchemaTable[] {
  const byName = new Map(tables.map((table) => [table.name, table]));
  const isHeldByParent = (check: Check, table: SchemaTable): boolean =>
    table.foreignKeys.some((key) => {
      const parent = byName.get(key.table) as SchemaTable;
      return key.columns.some((column, i) => {
        const target = key.references[i];
        if (parent === table && column === target) return false;
        const demand = demandOn(column, check, table, dialect);
        if (demand === undefined) return false;
        return parent.checks.some((other) => demandOn(target, other, parent, dialect) === demand);
      });
    });

  return tables.map((table) => ({
    ...table,
    checks: table.checks.map((check) =>
      isHeldByParent(check, table) ? { ...check, heldByParent: true } : check,
    ),
  }));
}

/** A check's SQL with VALUE in the place of a column, if that is the only one that it reads. */
function demandOn(
  column: string,
  { sql = '' }: Check,
  table: SchemaTable,
  dialect: ReadDialect,
): string | undefined {
  if (!sql.toLowerCase().includes(column.toLowerCase())) return undefined;
  const read = namesInSql(sql, dialect.name).flatMap(
    ({ text }) => findByName(table.columns, text)?.name ?? [],
  );
  const readsOnlyColumn = read.length > 0 && read.every((name) => name === column);
  return readsOnlyColumn ? renameInSql(sql, dialect, column, 'value') : undefined;
}
