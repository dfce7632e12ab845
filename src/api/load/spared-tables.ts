// Tables that a load leaves as they are, unless the user names them.

import { failure } from '../../core/errors/diagnostic';
import type { SchemaTable } from '../../core/model/schema';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { LiveTables } from '../../outputs/database/live-tables';
import type { LoadRequest, LoadScope } from './load-request';
import { isMigrationHistory, mayHoldMigrationHistory } from './migration-histories';

/** The tables that are left once those to spare are taken out, with a warning for each reason. */
export async function withoutSparedTables(
  { tables, source, live }: LoadScope,
  request: LoadRequest,
): Promise<readonly CompiledTable[]> {
  const { run, options } = request;
  if (options.tables !== undefined || !run.declaredSchema) return tables;
  const kept: CompiledTable[] = [];
  const sparedByReason = new Map<string, string[]>();
  for (const table of tables) {
    const found = live.find(source.table(table.name));
    const reason = found && (await reasonToSpare(found, live, request));
    if (reason) sparedByReason.set(reason, [...(sparedByReason.get(reason) ?? []), table.name]);
    else kept.push(table);
    if (found && !reason && isMigrationHistory(found)) {
      run.warn(
        `${table.name} is empty, so it gets made-up rows. If a migration tool reads it, leave it out with --exclude.`,
      );
    }
  }
  const sentences = [...sparedByReason].map(
    ([reason, names]) => `Left alone, since ${reason}: ${names.join(', ')}.`,
  );
  if (kept.length === 0 && sentences.length > 0) {
    throw failure(
      'database',
      `No table can be filled. ${sentences.join(' ')}`,
      'To insist on a table, name it with --table.',
    );
  }
  for (const sentence of sentences) run.warn(sentence);
  return kept;
}

async function reasonToSpare(
  table: SchemaTable,
  live: LiveTables,
  { run, connection }: LoadRequest,
): Promise<string | undefined> {
  if (run.isFromDatabase) {
    if (connection.namedSchemas?.includes(table.path[0].name) === false) {
      return 'the URL names another schema';
    }
    if ((await connection.mayFill?.(live.target.quotedName(table))) === false) {
      return 'this user may not read and insert rows there';
    }
  }
  const isHistory = mayHoldMigrationHistory(table) && (await live.hasRows(table));
  return isHistory ? 'the app keeps its migration history there' : undefined;
}
