// Looks up the table, the columns and the queries that a data_check configuration names.

import { Diagnostic, messageOf } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { Expression } from '../../core/model/expression';
import type { Schema, SchemaColumn, SchemaTable } from '../../core/model/schema';
import type { SourceSpan } from '../../core/model/source-span';
import { createDatabaseValueReader } from '../../core/values/cast';
import { textOf } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import { findByName, indexTables } from '../../sql/parse/name-index';
import type { Entry } from '../document/entry';

/** The database that --db names. */
export interface TargetDatabase {
  readonly schema: Schema;
  /** Gives the first column of a query. It is missing if --db names a file of SQL. */
  query?(sql: string): Promise<Value[]>;
}

export function findTable(entry: Entry, schema: Schema): SchemaTable {
  const [name, namespace = null] = entry.asText().split('.').reverse();
  const match = indexTables(schema).find({ name, schema: namespace });
  if (match) return match.table;

  const names = schema.tables.map((table) => table.name);
  const message = `The database has no table ${entry.asText()}.`;
  throw new Diagnostic('unknown-name', message, suggest(name, names), entry.span);
}

export function findColumn(table: SchemaTable, name: string, span: SourceSpan): SchemaColumn {
  const match = findByName(table.columns, name);
  if (match) return match;

  const names = table.columns.map((column) => column.name);
  const message = `${table.name} has no column ${name}.`;
  throw new Diagnostic('unknown-name', message, suggest(name, names), span);
}

/** The list that a `from_query` gives. It is sorted, since a query's order is not fixed. */
export async function queryValues(
  query: Entry,
  { type }: SchemaColumn,
  database: TargetDatabase,
): Promise<Expression> {
  if (!database.query) {
    query.refuse('needs a database, but --db names a SQL file', "Give --db the database's URL.");
  }
  const values = await database
    .query(query.asText())
    .catch((error) =>
      query.refuse(`failed: ${messageOf(error)}`, 'It must be one query that only reads.'),
    );
  if (values.length === 0) {
    query.refuse('gives no rows', 'Fill that table first, or list the values.');
  }
  return {
    kind: 'value',
    value: values.map(createDatabaseValueReader(type)).sort(compareAsText),
    span: query.span,
  };
}

function compareAsText(a: Value, b: Value): number {
  return Number(textOf(a) > textOf(b)) - Number(textOf(a) < textOf(b));
}

/** The `sql_name` of the table that a configuration calls `schema.table`, in the case that the database has. */
export function sqlNameOf({ path }: SchemaTable, written: string): string {
  if (path.length < 2) return written;
  return path
    .map(({ name, exact }) => (exact ? `"${name.replaceAll('"', '""')}"` : name))
    .join('.');
}
