// The tables in which migration tools record what they have applied. An app does not start with
// made-up rows there, and cannot migrate without its own.

import type { SchemaTable } from '../../core/model/schema';
import { splitWords } from '../../core/text/split-words';
import { toIndexedTable } from '../../sql/parse/name-index';

/** Names that only such a tool gives to a table. */
const HISTORIES = new Set(
  splitWords(`__diesel_schema_migrations __drizzle_migrations __efmigrationshistory
  __migrationhistory _prisma_migrations _sqlx_migrations _yoyo_log _yoyo_migration _yoyo_version
  adonis_schema adonis_schema_versions aerich alembic_version ar_internal_metadata
  atlas_schema_revisions bun_migration_locks
  bun_migrations d1_migrations databasechangelog databasechangeloglock django_migrations
  doctrine_migration_versions flyway_schema_history goose_db_version gorp_migrations knex_migrations
  knex_migrations_lock kysely_migration kysely_migration_lock kysely_migrations kysely_migrations_lock
  migratehistory migration_versions mikro_orm_migrations pgmigrations phinxlog play_evolutions
  play_evolutions_lock refinery_schema_history schema_migration schema_migrations seaql_migrations
  sequelizedata sequelizemeta south_migrationhistory typeorm_metadata typeorm_migrations yoyo_lock`),
);

/** Names that an app could also give to a table of its own. */
const LIKELY_HISTORIES = new Set(
  splitWords(`_migrations data_migrations db_version migration migration_history migration_log
  migrations migrations_lock schema_history schema_info schema_version schema_versions schemaversions`),
);
/** The columns by which a history differs from, say, the migrations of birds. */
const HISTORY_COLUMN =
  /version|migration|batch|checksum|hash|applied|apply|executed|script|locked/i;
/** With no more than these, a table can hold nothing but a history. */
const BARE_COLUMN = /^(id|name|filename|timestamp|run_on|created_at|updated_at)$/i;

const ownNameOf = (table: SchemaTable): string => toIndexedTable(table).name.toLowerCase();

/** Whether a table is a history by its name and its columns. */
export function isMigrationHistory(table: SchemaTable): boolean {
  if (HISTORIES.has(ownNameOf(table))) return true;
  if (!LIKELY_HISTORIES.has(ownNameOf(table)) || table.foreignKeys.length > 0) return false;
  const names = table.columns.map(({ name }) => name);
  return names.some((name) => HISTORY_COLUMN.test(name)) || names.every(isBare);
}

const isBare = (name: string): boolean => BARE_COLUMN.test(name);

/** Whether the rows that a table has may be a tool's, so that a load must keep them. */
export function mayHoldMigrationHistory(table: SchemaTable): boolean {
  return HISTORIES.has(ownNameOf(table)) || LIKELY_HISTORIES.has(ownNameOf(table));
}
