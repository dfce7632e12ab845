// A table that can hold no rows leaves the keys to it null, and the tables that need it empty.

import { literal } from '../../core/model/expression';
import type { ForeignKey, SchemaTable } from '../../core/model/schema';
import { columnsThatFree, takesNoRows, withNullsIn } from '../../sql/schema/null-keys';
import type { Warn } from '../read-context';

export interface ClosedTables {
  /** All the tables, none of which refers to one that can hold no rows. */
  readonly tables: readonly SchemaTable[];
  /** Tells which of them stay empty for want of a parent. */
  report(warn: Warn): void;
}

export function withoutKeysToClosedTables(tables: readonly SchemaTable[]): ClosedTables {
  const closed = new Set(tables.filter(takesNoRows).map(({ name }) => name));
  const missingParents = new Map<SchemaTable, string>();
  // The loop also visits the tables that it adds.
  for (const parent of closed) {
    for (const table of tables) {
      const isNeeded = (key: ForeignKey): boolean =>
        key.table === parent && columnsThatFree(table, key).length === 0;
      if (closed.has(table.name) || !table.foreignKeys.some(isNeeded)) continue;
      closed.add(table.name);
      missingParents.set(table, parent);
    }
  }

  const revise = (table: SchemaTable): SchemaTable => {
    if (closed.has(table.name)) return closedTable(table);
    const keys = table.foreignKeys.filter((key) => closed.has(key.table));
    return withNullsIn(
      table,
      keys.flatMap((key) => columnsThatFree(table, key)),
    );
  };
  return {
    tables: tables.map(revise),
    report(warn) {
      for (const [{ name, span }, parent] of missingParents) {
        warn(`${name} gets no rows, since each needs one of ${parent}, which can hold none.`, span);
      }
    },
  };
}

function closedTable(table: SchemaTable): SchemaTable {
  const { span } = table;
  return { ...table, foreignKeys: [], checks: [{ span, test: literal(false, span) }] };
}
