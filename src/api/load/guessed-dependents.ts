// A database does not protect the references that no key declares, so --truncate looks for them itself.

import { getSchemaColumn, type SchemaTable } from '../../core/model/schema';
import type { Connection } from '../../outputs/database/connection';
import type { LiveTables } from '../../outputs/database/live-tables';
import { truncateRefusal } from '../../outputs/database/truncation';
import { guessReferences } from '../../sources/sql/references/guess-references';

/** Refuses to empty tables to which the rows of another seem to refer. */
export async function refuseIfGuessedKeysRefer(
  emptied: readonly SchemaTable[],
  live: LiveTables,
  connection: Connection,
): Promise<void> {
  const { target } = live;
  const children = new Set<string>();
  const parents = new Set<string>();
  for (const [child, keys] of guessReferences(target.schema.tables)) {
    if (emptied.includes(child)) continue;
    for (const key of keys) {
      const parent = emptied.find(({ name }) => name === key.table);
      if (!parent || !(await live.hasRows(parent))) continue;
      if ((await connection.mayFill?.(target.quotedName(child))) === false) continue;

      const column = target.quote(getSchemaColumn(child, key.columns[0]));
      const rows = await connection.rows(
        `SELECT 1 FROM ${target.quotedName(child)} WHERE ${column} IS NOT NULL LIMIT 1`,
      );
      if (rows.length === 0) continue;
      children.add(child.name);
      parents.add(parent.name);
    }
  }
  if (children.size === 0) return;

  const childList = [...children].join(', ');
  throw truncateRefusal(
    `by the names of their columns, rows of ${childList} refer to ${[...parents].join(', ')}, which they would lose`,
    `Load or empty ${childList} too. If those are no references, add --no-guess-references.`,
  );
}
