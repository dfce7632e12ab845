import type { Schema } from '../core/model/schema';
import { inferFromSchema } from '../sources/sql/infer-from-schema';
import { columnsThatFree, withNullsIn } from '../sql/schema/null-keys';
import { prepareInferred } from './run/prepare-inferred';
import { deduplicateWarnings, type PreparedRun } from './run/prepare-run';
import type { SourceOptions } from './source-options';

/** Plans the rows for a schema, in a way that can be repeated for a database's own version of it. */
export function prepareSchema(schema: Schema, options: SourceOptions): PreparedRun {
  return planSchema(schema, { ...options, warn: deduplicateWarnings(options.warn) }, new Set());
}

/** `earlierWarnings` are those of the plan that this one replaces. */
function planSchema(
  schema: Schema,
  options: SourceOptions,
  earlierWarnings: ReadonlySet<string>,
): PreparedRun {
  const warnings = new Set<string>();
  const warn = (message: string): void => {
    warnings.add(message);
    options.warn(message);
  };
  const source = inferFromSchema(
    withoutKeysToSkippedTables(schema, options),
    options.guessReferences,
  );
  const run = prepareInferred({ ...source, declared: schema }, { ...options, warn });
  for (const message of earlierWarnings) {
    if (!warnings.has(message)) options.withdrawWarning?.(message);
  }

  const planWarnings = new Set(warnings);
  const { settings } = run;
  return {
    ...run,
    guessesReferences: options.guessReferences !== false,
    withSchema: (revised) => planSchema(revised, { ...options, settings }, planWarnings),
  };
}

/** An optional key is null if the user asks for no rows of its parent. */
function withoutKeysToSkippedTables(schema: Schema, { counts }: SourceOptions): Schema {
  const tables = schema.tables.map((table) => {
    const keys = table.foreignKeys.filter((key) => counts.byTable?.get(key.table) === 0);
    return withNullsIn(
      table,
      keys.flatMap((key) => columnsThatFree(table, key)),
    );
  });
  return { ...schema, tables };
}
