import { failure } from '../core/errors/diagnostic';
import { Diagnostics } from '../core/errors/diagnostics';
import type { Catalog } from '../core/model/catalog';
import type { Schema } from '../core/model/schema';
import { once } from '../core/runtime/once';
import { detectSourceKind } from '../sources/registry';
import { withRelatedColumns } from '../sources/related/with-related-columns';
import { sourceInputOf } from '../sources/source-input';
import type { SourceContent } from '../sources/source-kind';
import { schemaOfCatalog } from '../sql/resolve/schema-of-catalog';
import { prepareSchema } from './prepare-schema';
import { readContextOf } from './read-context';
import { prepareInferred } from './run/prepare-inferred';
import { getRunSchema, type PreparedRun, prepareModel } from './run/prepare-run';
import { refuseUnusedOptions, type SourceOptions } from './source-options';
import { reportWarnings, withWarningsReported } from './sql-warnings';

/** A source that has been read. Its rows are planned only if `prepare` is called. */
export interface OpenedSource {
  /** What its statements declare, if it is SQL. */
  readonly catalog?: Catalog | undefined;
  schema(): Schema;
  prepare(): PreparedRun;
}

/** Reads a file, a folder or a database. Its kind is detected from its name and its content. */
export async function openSource(name: string, options: SourceOptions): Promise<OpenedSource> {
  const context = readContextOf(options);
  const input = sourceInputOf(name, context);
  const kind = detectSourceKind(input);
  refuseUnusedOptions(options, kind);
  return openedContent(await kind.read(input, context), options);
}

function openedContent(content: SourceContent, options: SourceOptions): OpenedSource {
  switch (content.kind) {
    case 'model':
      return openedRun(
        once(() => {
          const diagnostics = new Diagnostics();
          return prepareModel(content.build(diagnostics), options, diagnostics);
        }),
      );
    case 'inferred':
      return openedRun(
        once(() =>
          prepareInferred(withRelatedColumns(content.source, options.guessReferences), options),
        ),
      );
    case 'catalog': {
      const opened = openedCatalog(content.catalog, content.name, options);
      if (!content.isFromDatabase) return opened;
      return { ...opened, prepare: once(() => ({ ...opened.prepare(), isFromDatabase: true })) };
    }
  }
}

/** A source that declares no schema, so that its schema is worked out from its planned tables. */
export function openedRun(prepare: () => PreparedRun): OpenedSource {
  return { prepare, schema: () => getRunSchema(prepare()) };
}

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
