// A migration in code may have dropped a few of the source's tables. If many are missing, the URL
// more likely names the wrong database.

import { failure } from '../../core/errors/diagnostic';
import type { SchemaTable } from '../../core/model/schema';
import { pluralize } from '../../core/text/count';
import type { LiveTables } from '../../outputs/database/live-tables';
import { findByName } from '../../sql/parse/name-index';
import type { LoadOptions } from '../types/load';
import { isMigrationHistory } from './migration-histories';

/** The share of the tables that a database must have, and of its columns that each of them must. */
const LEAST_SHARE = 1 / 2;
/** Emptying the wrong database costs more than adding to it. */
const LEAST_SHARE_TO_TRUNCATE = 2 / 3;

/** Refuses a database that lacks a table which the user named, or that has little of the source. */
export function checkRightDatabase(
  wanted: readonly SchemaTable[],
  live: LiveTables,
  options: LoadOptions,
): void {
  const missing = wanted.filter((table) => !live.find(table));
  if (options.tables && missing.length > 0) throw live.missingTableFailure(missing[0].name);

  const leastShare = options.truncate ? LEAST_SHARE_TO_TRUNCATE : LEAST_SHARE;
  const resemblesLive = (table: SchemaTable): boolean => {
    const lacking = columnsMissingFrom(live.find(table), table);
    return table.columns.length - lacking.length >= leastShare * table.columns.length;
  };
  // Every app that uses the same migration tool has the same table for it.
  const telling = wanted.filter((table) => !isMigrationHistory(table));
  const strangers = telling.filter((table) => !resemblesLive(table));
  const matching = telling.length - strangers.length;
  if (matching >= leastShare * telling.length) return;

  const doubt =
    `It matches ${matching} of the ${pluralize(telling.length, 'table')} to fill, ` +
    'so check that the URL names the right one.';
  if (missing.length > 0) throw live.missingTableFailure(missing[0].name, doubt);

  const [stranger] = strangers;
  const [column] = columnsMissingFrom(live.find(stranger), stranger);
  throw failure(
    'database',
    `The database's table ${stranger.name} has no column ${column}.`,
    `${doubt} To fill it as it is, give its URL as the source too.`,
  );
}

function columnsMissingFrom(live: SchemaTable | undefined, declared: SchemaTable): string[] {
  const names = declared.columns.map(({ name }) => name);
  return names.filter((name) => !findByName(live?.columns ?? [], name));
}
