import { wrongCall } from '../../core/errors/diagnostic';
import type { Catalog } from '../../core/model/catalog';
import type { Schema } from '../../core/model/schema';
import { schemaOfCatalog } from '../../sql/resolve/schema-of-catalog';
import type { Entry } from '../document/entry';
import type { InferredSource } from '../inferred-source';
import type { ReadContext } from '../read-context';
import { hasTopKey, sourceInputOf } from '../source-input';
import type { SourceKind } from '../source-kind';
import { readSqlCatalog } from '../sql/sql-source';
import { inferFromDataCheck } from './infer-from-data-check';

/** A data_check configuration, which fills one table of the database that --db names. */
export const dataCheckSource: SourceKind = {
  description: 'a data_check file',
  options: ['db', 'guessReferences'],
  detect: (input) => hasTopKey(input, ['table', 'business_key', 'iterations', 'columns']),
  read: async (input, context) => ({
    kind: 'inferred',
    source: await inferWithDatabase((input.document() as Entry).tolerantly(context.warn), context),
  }),
};

async function inferWithDatabase(document: Entry, context: ReadContext): Promise<InferredSource> {
  const { db } = context.options;
  if (db === undefined) {
    throw wrongCall(
      "A data_check configuration takes its table's columns from a database.",
      'Name it with --db, as a URL or as a file of CREATE TABLE statements.',
    );
  }

  const input = sourceInputOf(db, context);
  if (input.databaseUrl === undefined) {
    const catalog = readSqlCatalog(input, context.warn);
    return inferFromDataCheck(document, { schema: resolveQuietly(catalog) });
  }
  return context.databases.read(input.databaseUrl, async (database) => {
    const schema = resolveQuietly(await database.catalog());
    return inferFromDataCheck(document, { schema, query: database.firstColumn });
  });
}

/** Only one table is filled, so warnings about the whole schema would be noise. */
function resolveQuietly(catalog: Catalog): Schema {
  return schemaOfCatalog(catalog, () => {});
}
