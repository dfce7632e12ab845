// Decides which tables a load fills, and by which description of them.

import type { Schema, SchemaTable } from '../../core/model/schema';
import type { LiveTables } from '../../outputs/database/live-tables';
import { movedToNamedSchema } from '../../outputs/database/named-schemas';
import { selectTables } from '../../outputs/files/select-tables';
import { SqlTarget } from '../../sql/emit/sql-target';
import { getRunSchema } from '../run/prepare-run';
import type { LoadOptions } from '../types/load';
import { EmptyParents } from './empty-parents';
import { type FollowedSchema, followTarget } from './follow-target';
import type { LoadRequest, LoadScope } from './load-request';
import { checkRightDatabase } from './missing-tables';
import { createMissingTables, readTarget } from './read-target';
import { withoutSparedTables } from './spared-tables';

/** How many of a table's differences its warning names. */
const DIFFERENCES_NAMED = 4;

/** Begins the load's transaction, reads the database's tables, and makes those that `create` asks for. */
export async function settleScope(request: LoadRequest): Promise<LoadScope> {
  const { run, connection, options } = request;
  const schema = movedToNamedSchema(getRunSchema(run), connection.namedSchemas);
  const source = new SqlTarget(schema, connection.dialect);
  const tables = run.tables.filter(({ name }) => isChosen(name, options));
  const wanted = tables.map(({ name }) => source.table(name));

  await connection.begin();
  let live = await readTarget(wanted, source, request);
  checkNamedTables(live, request);
  const missing = options.create ? wanted.filter((table) => !live.find(table)) : [];
  if (missing.length > 0) {
    await createMissingTables(missing, source, live, request);
    live = await readTarget(wanted, source, request);
  }

  const scope = { run, source, live, tables };
  // A template is the user's own word on its tables.
  if (!run.withSchema) return { ...scope, tables: await withoutSparedTables(scope, request) };
  checkRightDatabase(wanted, live, options);
  return fittedScope(scope, new Set(missing.map(({ name }) => name)), request);
}

function isChosen(name: string, { tables, exclude }: LoadOptions): boolean {
  return (tables?.includes(name) ?? true) && !exclude?.includes(name);
}

/** Refuses a name in `tables` or `exclude` that neither the source nor the database has. */
function checkNamedTables(live: LiveTables, { run, options }: LoadRequest): void {
  const names = [...(options.tables ?? []), ...(options.exclude ?? [])];
  const unknown = names.filter((name) => !live.target.table(name));
  // The database's spelling of one of the source's tables would choose nothing.
  const respelled = names.filter((name) =>
    run.declaredSchema?.tables.some((table) => live.find(table)?.name === name),
  );
  const doubtful = [...unknown, ...respelled];
  if (doubtful.length > 0) selectTables(run.tables, doubtful);
}

async function fittedScope(
  declared: LoadScope,
  created: ReadonlySet<string>,
  request: LoadRequest,
): Promise<LoadScope> {
  const { live, source } = declared;
  const { options } = request;
  const undescribed = undescribedTablesOf(declared, options);
  const followed = followTarget(source.schema, { live, undescribed });
  const present = declared.tables.filter(({ name }) => live.find(source.table(name)));
  const names = [
    ...present.map(({ name }) => name),
    ...undescribed.flatMap((table) => followed.added.get(table) ?? []),
  ];

  let scope = revisedScope(declared, followed.schema, names);
  const parents = await parentsToFill(scope, followed, options);
  scope = revisedScope(scope, followed.schema, [...names, ...parents]);
  scope = { ...scope, tables: await withoutSparedTables(scope, request) };
  // What `create` could not keep is followed too, so that the next load gives the same rows. It has warned of that.
  const existing = scope.tables.map(({ name }) => name).filter((name) => !created.has(name));
  warnOfDifferences(declared, existing, followed);

  const withNulls = await new EmptyParents(scope, options).schemaWithNulls();
  const filled = scope.tables.map(({ name }) => name);
  return revisedScope(scope, withNulls, filled);
}

/** The tables that the user names and the source lacks, and those whose columns it does not show. */
function undescribedTablesOf({ source, live }: LoadScope, options: LoadOptions): SchemaTable[] {
  const named = (options.tables ?? []).filter((name) => !source.table(name));
  const withoutColumns = (source.schema.otherObjects ?? []).filter(
    ({ kind }) => kind === 'table without columns',
  );
  const found = [
    ...named.map((name) => live.target.table(name)),
    ...withoutColumns.flatMap((table) => live.findNamed(table) ?? []),
  ];
  return [...new Set(found)].filter(({ name }) => isChosen(name, options));
}

/** A parent that only the database has is filled if it is empty, and the load cannot do without it. */
async function parentsToFill(
  scope: LoadScope,
  { added }: FollowedSchema,
  options: LoadOptions,
): Promise<string[]> {
  if (added.size === 0) return [];
  const names = scope.tables.map(({ name }) => name);
  const needed = await new EmptyParents(scope, options).neededBy(names);
  return [...added.values()].filter((name) => needed.includes(name) && isChosen(name, options));
}

/** The scope with these tables, planned again if the schema has changed. */
function revisedScope(scope: LoadScope, schema: Schema, names: readonly string[]): LoadScope {
  const isRevised = schema !== scope.source.schema;
  const run = isRevised ? { ...scope.run, ...scope.run.withSchema?.(schema) } : scope.run;
  const source = new SqlTarget(schema, scope.source.dialect);
  const tables = run.tables.filter(({ name }) => names.includes(name));
  return { ...scope, run, source, tables };
}

function warnOfDifferences(
  declared: LoadScope,
  filled: readonly string[],
  followed: FollowedSchema,
): void {
  const warn = (name: string, differences: readonly string[]): void => {
    const named = differences.slice(0, DIFFERENCES_NAMED);
    const rest = differences.length - named.length;
    const list = [...named, ...(rest > 0 ? [`and ${rest} more`] : [])].join(', ');
    declared.run.warn(`${name} differs from the source, so the database is followed: ${list}.`);
  };
  for (const name of filled) {
    const differences = followed.differences.get(name);
    if (differences) warn(name, differences);
    else if (!declared.source.table(name)) warn(name, ['only the database describes it']);
  }
  for (const { name } of declared.tables) {
    if (declared.live.find(declared.source.table(name))) continue;
    declared.run.warn(`${name} is left out, since the database lacks it. --create would make it.`);
  }
}
