import type { SchemaTable } from '../../core/model/schema';
import { BUSY_WAIT_MS, busyFailure } from '../../outputs/database/busy';
import { LiveTables } from '../../outputs/database/live-tables';
import { createTables } from '../../sql/emit/create-tables';
import { loadOrder } from '../../sql/emit/load-order';
import type { SqlTarget } from '../../sql/emit/sql-target';
import type { LoadRequest } from './load-request';

/** The database's tables. It is refused if it will not tell of one that is wanted. */
export async function readTarget(
  wanted: readonly SchemaTable[],
  source: SqlTarget,
  { run, connection, url, options }: LoadRequest,
): Promise<LiveTables> {
  const parents = wanted.flatMap(({ foreignKeys }) =>
    foreignKeys.flatMap((key) => source.table(key.table) ?? []),
  );
  const live = await LiveTables.of(connection, url, [...wanted, ...parents]);
  for (const table of wanted) live.checkReadable(table);
  // The source was read without these tables, though the user asked for all.
  if (run.isFromDatabase && !options.tables && live.locked.length > 0) {
    throw busyFailure(`The table ${live.locked[0]}`, BUSY_WAIT_MS);
  }
  return live;
}

export async function createMissingTables(
  missing: readonly SchemaTable[],
  source: SqlTarget,
  live: LiveTables,
  { run, connection }: LoadRequest,
): Promise<void> {
  const existing = new Set(
    source.schema.tables.filter((table) => live.find(table)).map(({ name }) => name),
  );
  const { before, after } = createTables(loadOrder(missing), source, run.warn, existing);
  for (const step of [...before, ...after]) {
    if (step.kind === 'statement') await connection.run(step.sql);
  }
  if (!connection.dialect.ddlInTransaction) await connection.begin();
}
