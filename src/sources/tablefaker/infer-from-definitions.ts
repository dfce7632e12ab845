import { Diagnostic } from '../../core/errors/diagnostic';
import { Diagnostics } from '../../core/errors/diagnostics';
import { suggest } from '../../core/errors/suggest';
import { readCsv, spanOfLine } from '../../core/input/read-csv';
import type { Expression } from '../../core/model/expression';
import type { Source, SourceSpan } from '../../core/model/source-span';
import { INTEGER, STRING } from '../../core/model/type';
import { parseType } from '../../core/model/type-names';
import { KeyTolerance } from '../document/key-tolerance';
import { tableNameOfFile } from '../document/table-name-of-file';
import type { GuessContext } from '../guess/field';
import { generatorFor } from '../guess/generator';
import {
  DEFAULT_INFERRED_ROWS,
  type InferredSource,
  inferredModelOptions,
} from '../inferred-source';
import type { ReadContext, Warn } from '../read-context';
import { mergeRepeatedColumns } from './repeated-names';
import { COLUMN_KEYS, type ColumnSpec, parseNullShare, type TableSpec } from './specs';
import { translateTables } from './translate-tables';

/** One row of the file, which defines a column. */
interface Definition {
  /** The cell under a header. A blank one is undefined. */
  get(key: string): string | undefined;
  readonly span: SourceSpan;
}

/** Reads tablefaker's CSV of column definitions, which is one table. A column without `data` is guessed. */
export function inferFromDefinitions(
  source: Source,
  { functions, warn }: ReadContext,
): InferredSource {
  const csv = readCsv(source, warn);
  const header = csv.header.map((name) => name.toLowerCase().replaceAll(' ', '_'));
  const headerLine = csv.rows.length > 0 ? Math.max(1, csv.rows[0].line - 1) : 1;
  const span = spanOfLine(source, headerLine);
  checkHeader(header, span, warn);
  if (csv.rows.length === 0) {
    throw new Diagnostic(
      'no-columns',
      'This file defines no columns.',
      'Add a row for each.',
      span,
    );
  }

  const definitions = csv.rows.map(
    ({ fields, line }): Definition => ({
      get: (key) => fields[header.indexOf(key)]?.trim() || undefined,
      span: spanOfLine(source, line),
    }),
  );
  const name = tableNameOfFile(source.name);
  const options = inferredModelOptions(span);
  return {
    options,
    build(context) {
      const columns = definitions.map((definition) =>
        columnSpecOf(definition, name, context, context.warn),
      );
      const table: TableSpec = {
        name,
        rows: { kind: 'count', count: DEFAULT_INFERRED_ROWS },
        firstRowId: 1,
        columns: mergeRepeatedColumns(columns, context.warn),
        settings: [],
        span,
      };
      const configuration = {
        tables: [table],
        functions,
        imports: new Map(),
        infersAttributes: true,
        warn: context.warn,
      };
      return { model: { options, tables: translateTables(configuration, new Diagnostics()) } };
    },
  };
}

function checkHeader(header: readonly string[], span: SourceSpan, warn: Warn): void {
  const keys = header.filter((key) => key !== '');
  const members = new Map(keys.map((key) => [key, { keySpan: span }]));
  if (members.has('column_name')) {
    new KeyTolerance(warn).checkKeys(members, COLUMN_KEYS);
    return;
  }

  // Without that header, this may be a file of data, and no definitions at all.
  const key = keys.find((name) => !COLUMN_KEYS.includes(name));
  if (key) {
    throw new Diagnostic('unknown-option', `Unknown key ${key}.`, suggest(key, COLUMN_KEYS), span);
  }
}

function columnSpecOf(
  definition: Definition,
  table: string,
  context: GuessContext,
  warn: Warn,
): ColumnSpec {
  const { get, span } = definition;
  const name = get('column_name');
  if (!name) {
    throw new Diagnostic('bad-source', 'This row has no column_name.', 'Give it one.', span);
  }

  const code = get('data');
  const nulls = get('null_percentage');
  return {
    name,
    data: code ? { text: code, span } : guessData(name, table, definition, context),
    isKey: /^(true|yes|1)$/i.test(get('is_primary_key') ?? ''),
    type: get('parquet_type') ?? get('type'),
    nullShare: nulls ? parseNullShare(nulls, span, warn) : 0,
    description: get('description'),
    span,
  };
}

function guessData(
  name: string,
  table: string,
  { get, span }: Definition,
  context: GuessContext,
): Expression {
  const isId = name === 'id';
  const type = parseType(get('type') ?? '') ?? (isId ? INTEGER : STRING);
  return generatorFor(
    { name, table, type, limits: {}, role: isId ? 'unique' : undefined, span },
    context,
  );
}
