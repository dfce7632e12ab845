// A key to a table without rows can only be null.

import { Builder } from '../../core/model/builder';
import { literalValueOf } from '../../core/model/expression';
import type { Check, ForeignKey, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { conjunctsOf, limitsOfCondition } from './limits-of-condition';

/** Whether a table refuses every row: it has no partitions, or has `CHECK (false)`. */
export function takesNoRows({ bounds, checks }: SchemaTable): boolean {
  return bounds === 'false' || checks.some(({ test }) => literalValueOf(test) === false);
}

/** Whether a column's declaration, its checks and its table's partitions all allow a null. */
export function acceptsNull(table: SchemaTable, name: string): boolean {
  const column = getSchemaColumn(table, name);
  if (!column.nullable || column.generated !== undefined) return false;
  if (table.partitionColumns?.includes(name)) return false;
  const conditions = table.checks.flatMap(({ test }) => (test ? conjunctsOf(test) : []));
  return conditions.every((test) => limitsOfCondition(test, column, 0)?.nulls !== 'never');
}

/** The columns in which nulls free a row from a key. There are none if every row needs a parent. */
export function columnsThatFree(table: SchemaTable, key: ForeignKey): string[] {
  const optional = key.columns.filter((name) => acceptsNull(table, name));
  if (key.match === 'FULL') return optional.length === key.columns.length ? optional : [];

  // A column that another key has too, such as a tenant's, keeps its value if one null is enough.
  const isShared = (name: string): boolean =>
    table.foreignKeys.some((other) => other.table !== key.table && other.columns.includes(name));
  const unshared = optional.filter((name) => !isShared(name));
  return unshared.length > 0 ? unshared : optional;
}

/** A table whose rows all have nulls in these columns, without the keys that this frees them from. */
export function withNullsIn(table: SchemaTable, names: readonly string[]): SchemaTable {
  if (names.length === 0) return table;
  const foreignKeys = table.foreignKeys.filter(
    ({ columns }) => !columns.some((name) => names.includes(name)),
  );
  const nullChecks = [...new Set(names)].map((name): Check => {
    const { span } = getSchemaColumn(table, name);
    const build = new Builder(span);
    return { span, test: build.isNull(build.name(name)) };
  });
  return { ...table, foreignKeys, checks: [...nullChecks, ...table.checks] };
}
