import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { Column, Table } from '../../core/model/model';
import type { SchemaColumn } from '../../core/model/schema';
import type { SourceSpan } from '../../core/model/source-span';
import { typeName } from '../../core/model/type';
import type { Entry, Members } from '../document/entry';
import { type BuildContext, DEFAULT_INFERRED_ROWS, type InferredSource } from '../inferred-source';
import { cutToLength, defaultGenerator, fakerCall } from './column-generators';
import {
  findColumn,
  findTable,
  queryValues,
  sqlNameOf,
  type TargetDatabase,
} from './target-database';

const TOP_KEYS = ['table', 'rows', 'business_key', 'iterations', 'columns'];
const COLUMN_KEYS = ['faker', 'faker_args', 'from_query', 'values', 'add_values', 'next'];

/** What the configuration says of one column. */
interface ColumnConfiguration {
  /** Missing if the column is not listed. */
  readonly keys?: Members;
  readonly span: SourceSpan;
  /** The result of its `from_query`. */
  queriedValues?: Expression;
}

/** Infers the one table that a configuration names. The columns that it lists come first. */
export async function inferFromDataCheck(
  document: Entry,
  database: TargetDatabase,
): Promise<InferredSource> {
  const top = document.asMap(TOP_KEYS);
  const name = top.required('table');
  const { span } = name;
  const declared = findTable(name, database.schema);

  const configurations = new Map<SchemaColumn, ColumnConfiguration>();
  for (const [columnName, entry] of top.optional('columns')?.asMap() ?? []) {
    const column = findColumn(declared, columnName, entry.keySpan);
    configurations.set(column, { keys: columnKeysOf(entry), span: entry.keySpan });
  }
  for (const column of declared.columns) {
    if (column.generated === undefined && !configurations.has(column)) {
      configurations.set(column, { span });
    }
  }
  const keyEntries = top.optional('business_key')?.asItems().filter(isFilledIn) ?? [];
  const key = keyEntries.map((entry) => findColumn(declared, entry.asText(), entry.span));
  const iterations = top.optional('iterations')?.asMap(['count']).optional('count')?.asCount() || 1;
  await runQueries(configurations, database);

  const options = [{ name: 'repeat', value: '0', span }];
  const table: Omit<Table, 'columns'> = {
    name: name.asText(),
    rows: { kind: 'count', count: top.optional('rows')?.asCount() ?? DEFAULT_INFERRED_ROWS },
    constraints: [],
    settings: new Builder(span).keywords({
      snapshots: iterations > 1 ? iterations : undefined,
      sql_name: name.asText().includes('.') ? sqlNameOf(declared, name.asText()) : undefined,
    }),
    span,
  };
  return {
    options,
    hasFixedRowCounts: true,
    build(context) {
      const columns = [...configurations].map(([column, configuration]) =>
        buildColumn(column, configuration, { isKey: key.includes(column), iterations }, context),
      );
      return { model: { options, tables: [{ ...table, columns }] } };
    },
  };
}

/** data_check takes an empty text or list for a key that is left out. */
function isFilledIn(entry: Entry): boolean {
  return entry.isList ? entry.asList().length > 0 : entry.scalar !== '';
}

function columnKeysOf(entry: Entry): Members {
  const keys = entry.asMap(COLUMN_KEYS);
  for (const [key, value] of keys) {
    if (!isFilledIn(value)) keys.delete(key);
  }
  return keys;
}

async function runQueries(
  configurations: ReadonlyMap<SchemaColumn, ColumnConfiguration>,
  database: TargetDatabase,
): Promise<void> {
  for (const [column, configuration] of configurations) {
    const query = configuration.keys?.optional('from_query');
    if (query && !configuration.keys?.optional('values')) {
      configuration.queriedValues = await queryValues(query, column, database);
    }
  }
}

/** `values` wins over `from_query`, which wins over `faker`, which wins over the type's default. */
function buildColumn(
  column: SchemaColumn,
  { keys, span, queriedValues }: ColumnConfiguration,
  { isKey, iterations }: { isKey: boolean; iterations: number },
  context: BuildContext,
): Column {
  const build = new Builder(span);
  const values = keys?.optional('values')?.asExpression() ?? queriedValues;
  const call = values ? undefined : keys && fakerCall(keys, column, build);
  const configured = values
    ? build.call('choice', [values])
    : call && cutToLength(call, column, build, context.warn);
  const next = keys?.optional('next');
  if (next && iterations === 1) {
    context.warn('next has no effect, since there is only one iteration.', next.span);
  }

  return build.column(column.name, configured ?? defaultGenerator(column, isKey, build, context), {
    key: isKey || undefined,
    type: typeSetting(column, configured !== undefined, values !== undefined),
    also: keys?.optional('add_values')?.asExpression(),
    next: iterations > 1 ? next?.asText() : undefined,
  });
}

/** The declared type, unless the generator is sure to give it or no cast leads to it. */
function typeSetting(
  { type, holds }: SchemaColumn,
  isListed: boolean,
  hasValues: boolean,
): string | undefined {
  if (type.kind === 'string') {
    const needsCast = !holds && (hasValues || type.length !== undefined);
    return needsCast ? typeName(type) : undefined;
  }
  const isNested = type.kind === 'object' || type.kind === 'any';
  return type.kind === 'list' || (isListed && isNested) ? undefined : typeName(type);
}
