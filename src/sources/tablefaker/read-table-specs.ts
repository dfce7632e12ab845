import type { Diagnostics } from '../../core/errors/diagnostics';
import { Builder } from '../../core/model/builder';
import { literal } from '../../core/model/expression';
import type { Entry, Members } from '../document/entry';
import type { Warn } from '../read-context';
import { mergeRepeatedColumns, renameRepeatedTables } from './repeated-names';
import {
  COLUMN_KEYS,
  type ColumnSpec,
  codeOf,
  parseNullShare,
  sqlNameOf,
  type TableSpec,
} from './specs';

const TABLE_KEYS = [
  'table_name',
  'row_count',
  'start_row_id',
  'export_file_count',
  'export_file_row_count',
  'export_file_name',
  'description',
  'columns',
];
const DEFAULT_TABLEFAKER_ROWS = 10;
/** The words that Python's YAML reads as true or false, and ours as text. */
const OLD_BOOLEAN = /^(yes|Yes|YES|no|No|NO|on|On|ON|off|Off|OFF)$/;

/** Reads the `tables` of a tablefaker configuration, or throws the errors of all of them. */
export function readTableSpecs(tables: Entry, diagnostics: Diagnostics, warn: Warn): TableSpec[] {
  const entries = tables.asList();
  if (entries.length === 0) tables.refuse('is empty', 'Add a table.');
  const specs = readEach(entries, diagnostics, (entry) => readTable(entry, diagnostics, warn));
  diagnostics.throwIfAny();
  return renameRepeatedTables(specs, warn);
}

/** A flag, which Python also takes as a number. */
export function truthOf(entry: Entry | undefined): boolean | undefined {
  return typeof entry?.scalar === 'number' ? entry.scalar !== 0 : entry?.asBoolean();
}

/** An entry that cannot be read is left out, and its error is added to the diagnostics. */
function readEach<Spec>(
  entries: readonly Entry[],
  diagnostics: Diagnostics,
  read: (entry: Entry) => Spec,
): Spec[] {
  const specs: Spec[] = [];
  for (const entry of entries) diagnostics.attempt(entry.span, () => specs.push(read(entry)));
  return specs;
}

function readTable(entry: Entry, diagnostics: Diagnostics, warn: Warn): TableSpec {
  const keys = entry.asMap(TABLE_KEYS);
  const name = keys.required('table_name');
  const columns = keys.required('columns');
  const fileCount = keys.optional('export_file_count')?.asCount() ?? 1;
  const columnEntries = columns.asList();
  if (columnEntries.length === 0) columns.refuse('is empty', 'Add a column.');
  const specs = readEach(columnEntries, diagnostics, (column) => readColumn(column, warn));
  return {
    name: name.asText(),
    span: name.span,
    rows: {
      kind: 'count',
      count: keys.optional('row_count')?.asCount() ?? DEFAULT_TABLEFAKER_ROWS,
    },
    firstRowId: keys.optional('start_row_id')?.asNumber() ?? 1,
    columns: mergeRepeatedColumns(inOutputOrder(specs), warn),
    settings: new Builder(name.span).keywords({
      ...splitIntoFiles(fileCount, keys),
      file: keys.optional('export_file_name')?.scalar?.toString() || undefined,
      description: keys.optional('description')?.scalar?.toString() || undefined,
      sql_name: sqlNameOf(name.asText()),
    }),
  };
}

/** A count of files wins over a count of rows for each. */
function splitIntoFiles(fileCount: number, keys: Members): Record<string, number | undefined> {
  if (fileCount > 1) return { files: fileCount };
  return { rows_per_file: keys.optional('export_file_row_count')?.asCount(1) };
}

function readColumn(entry: Entry, warn: Warn): ColumnSpec {
  const keys = entry.asMap([...COLUMN_KEYS, 'null_percent']);
  const name = keys.required('column_name');
  // Here a null is a value, and is not missing.
  const data = keys.get('data') ?? keys.required('data');
  const nulls = keys.optional('null_percentage') ?? keys.optional('null_percent');
  return {
    name: name.asText(),
    span: name.span,
    data: dataOf(data),
    isKey: truthOf(keys.optional('is_primary_key')) ?? false,
    type: (keys.optional('parquet_type') ?? keys.optional('type'))?.asText(),
    nullShare: nulls ? parseNullShare(String(nulls.scalar), nulls.span, warn) : 0,
    description: keys.optional('description')?.scalar?.toString(),
  };
}

/** Text is Python, and any other value stands for itself. */
function dataOf(data: Entry): ColumnSpec['data'] {
  const { scalar, span } = data;
  if (typeof scalar === 'number' && data.asText().includes('.') && scalar >= 0) {
    return literal(scalar, span, true);
  }
  if (typeof scalar !== 'string' || !scalar.trim()) return data.asExpression();
  if (data.isPlain && OLD_BOOLEAN.test(scalar)) return literal(data.asBoolean(), span);
  return { text: scalar, span };
}

/**
 * tablefaker writes last each column, other than a key, whose code holds another's name anywhere,
 * and whatever reads its files by position counts on that.
 * Only the files' order follows it: values are worked out by
 * what they really read.
 */
function inOutputOrder(columns: readonly ColumnSpec[]): ColumnSpec[] {
  const isWrittenLast = (column: ColumnSpec): boolean => {
    const code = codeOf(column);
    if (column.isKey || code.includes('foreign_key(')) return false;
    if (code === 'auto' || code.includes('copy_from_fk(')) return true;
    return columns.some(({ name }) => name !== column.name && code.includes(name));
  };
  return [...columns.filter((column) => !isWrittenLast(column)), ...columns.filter(isWrittenLast)];
}
