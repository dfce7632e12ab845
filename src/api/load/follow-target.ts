// Migrations in code, DO blocks and queries change tables in ways that their SQL files do not show.
// So where the source and the database differ about a table, a load goes by the database.

import type { ForeignKey, Schema, SchemaTable } from '../../core/model/schema';
import { freeName } from '../../core/text/free-name';
import type { LiveTables } from '../../outputs/database/live-tables';
import { findByName } from '../../sql/parse/name-index';
import { followedTable } from '../../sql/schema/followed-table';
import { respelledTable } from '../../sql/schema/respelled-table';

export interface FollowedSchema {
  /** The source's own schema, if the database agrees with it. */
  readonly schema: Schema;
  /** By the name of each table that the source has, how the database's differs. */
  readonly differences: ReadonlyMap<string, readonly string[]>;
  /** The dataset's name for each table that was taken from the database alone. */
  readonly added: ReadonlyMap<SchemaTable, string>;
}

export interface FollowRequest {
  readonly live: LiveTables;
  /** Tables of the database that are to be filled, although the source does not describe them. */
  readonly undescribed: readonly SchemaTable[];
}

export function followTarget(source: Schema, request: FollowRequest): FollowedSchema {
  const { live } = request;
  const { counterparts, added } = pairTables(source, request);
  const counterpartOf = (name: string) => counterparts.get(live.target.table(name)) as SchemaTable;
  const sourceDialect = source.dialect ?? 'generic';
  const liveDialect = live.target.dialect.name;

  const differences = new Map<string, readonly string[]>();
  const tables = source.tables.map((declared) => {
    const found = live.find(declared);
    if (!found || counterparts.get(found) !== declared) return declared;
    const respelled = respelledTable(found, counterpartOf);
    const followed = followedTable({ declared, live: respelled, sourceDialect, liveDialect });
    if (followed.differences.length > 0) differences.set(declared.name, followed.differences);
    return followed.table;
  });
  if (differences.size === 0 && added.size === 0) return { schema: source, differences, added };

  for (const table of added.keys()) {
    tables.push({ ...respelledTable(table, counterpartOf), dialect: liveDialect });
  }
  const schema = { ...source, tables: withoutBrokenKeys(tables, source) };
  return { schema, differences, added };
}

/** Finds the dataset's table for each of the database's that it needs, and adds those that it lacks. */
function pairTables(source: Schema, { live, undescribed }: FollowRequest) {
  const counterparts = new Map<SchemaTable, SchemaTable>();
  for (const declared of source.tables) {
    const found = live.find(declared);
    if (found && !counterparts.has(found)) counterparts.set(found, declared);
  }

  const names = new Set(source.tables.map(({ name }) => name));
  const added = new Map<SchemaTable, string>();
  const add = (table: SchemaTable): void => {
    if (counterparts.has(table)) return;
    const name = freeName(table.name, (candidate) => names.has(candidate));
    names.add(name);
    added.set(table, name);
    counterparts.set(table, { ...table, name });
  };
  for (const table of undescribed) add(table);
  // The loop also visits the parents that it adds.
  for (const { foreignKeys } of counterparts.keys()) {
    for (const key of foreignKeys) add(live.target.table(key.table));
  }
  return { counterparts, added };
}

/** Drops the keys of the source that lead to a column which is gone, or is now of another kind. */
function withoutBrokenKeys(tables: readonly SchemaTable[], source: Schema): SchemaTable[] {
  const byName = new Map(tables.map((table) => [table.name, table]));
  const declaredByName = new Map(source.tables.map((table) => [table.name, table]));
  const kindOf = (parent: SchemaTable | undefined, name: string) =>
    findByName(parent?.columns ?? [], name)?.type.kind;

  const isSound = (table: SchemaTable, key: ForeignKey): boolean =>
    key.references.every((name, i) => {
      const kind = kindOf(byName.get(key.table), name);
      const isUnchanged = kind === kindOf(declaredByName.get(key.table), name);
      return kind !== undefined && (isUnchanged || kind === kindOf(table, key.columns[i]));
    });
  return tables.map((table) => {
    const isFromDatabase = (key: ForeignKey): boolean => key.enforced && Boolean(table.dialect);
    const keys = table.foreignKeys.filter((key) => isFromDatabase(key) || isSound(table, key));
    return { ...table, foreignKeys: keys };
  });
}
