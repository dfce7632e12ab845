import { failure } from '../core/errors/diagnostic';
import type { Catalog } from '../core/model/catalog';
import type { Schema } from '../core/model/schema';
import { once } from '../core/runtime/once';
import { schemaOfCatalog } from '../sql/resolve/schema-of-catalog';
import type { OpenedSource } from './opened-run';
import { prepareSchema } from './prepare-schema';
import type { SourceOptions } from './source-options';
import { reportWarnings, withWarningsReported } from './sql-warnings';

/** A source of SQL, whose schema is known without planning. `name` is for messages. */
export function openedCatalog(
  catalog: Catalog,
  name: string,
  options: SourceOptions,
): OpenedSource {
  reportWarnings(catalog, options);
  const schema = once(() => resolveSchema(catalog, name, options));
  const prepare = once(() => prepareSchema(schema(), options));
  return { catalog, schema, prepare };
}

function resolveSchema(catalog: Catalog, name: string, options: SourceOptions): Schema {
  const schema = withWarningsReported(options, (warn) => schemaOfCatalog(catalog, warn));
  if (schema.tables.length > 0) return schema;
  throw failure(
    'no-tables',
    `${name} has no table with columns.`,
    'Give a source with CREATE TABLE statements. If it has some, name its dialect with --from-dialect.',
  );
}
