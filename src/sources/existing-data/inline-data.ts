import path from 'node:path';
import { Diagnostic } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { COUNTER_NAME } from '../../core/model/known-calls';
import type { Model, Table } from '../../core/model/model';
import { Decimal } from '../../core/values/decimal';
import { toTemplateSource } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import { DATA_KEYS, readDataKeys } from '../../engine/plan/data-keys';
import { TABLE_KEYS } from '../../engine/plan/with-keys';
import { type Columns, columnsOfValue } from './columns-of-data';
import { columnsOfPath } from './read-data-file';

/** The most items that a Set holds. */
const MAX_SET_SIZE = 2 ** 24;

/**
 * Reads each table of existing data into the model, as a hidden table whose columns are lists of
 * its values. `kinds` picks the tables: those from a `file`, and those from `data` passed in code.
 * `locale` is a hint to the encoding of a file.
 */
export function inlineData(
  model: Model,
  kinds: readonly ('file' | 'data')[],
  warn: (message: string) => void,
  diagnostics: Diagnostics,
  locale = '',
): Model {
  const inlineTable = (table: Table): Table => {
    const { rows } = table;
    if ((rows.kind !== 'file' && rows.kind !== 'data') || !kinds.includes(rows.kind)) return table;
    refuseOutputSettings(table);
    const keys = readDataKeys(table.settings);
    if (rows.kind === 'data') {
      refuseFileSettings(table);
      return withColumns(table, columnsOfValue(rows.data));
    }

    const file = resolvePath(rows.path, table.span.source.name);
    return withColumns(
      table,
      columnsOfPath(file, { table: table.name, keys, locale, warn }, table.settings),
    );
  };
  const tables = model.tables.map(
    (table) => diagnostics.attempt(table.span, () => inlineTable(table)) ?? table,
  );
  return { ...model, tables };
}

function refuseOutputSettings({ settings }: Table): void {
  const setting = settings.find(
    ({ name }) => Object.hasOwn(TABLE_KEYS, name) && !Object.hasOwn(DATA_KEYS, name),
  );
  if (!setting) return;
  throw new Diagnostic(
    'bad-argument',
    `${setting.name} has no effect on existing data, which is not written out.`,
    'Remove it.',
    setting.span,
  );
}

function refuseFileSettings({ settings }: Table): void {
  const setting = settings.find(({ name }) => name !== 'description');
  if (!setting) return;
  throw new Diagnostic(
    'bad-argument',
    `${setting.name} has no effect on data that is passed in code.`,
    'Remove it.',
    setting.span,
  );
}

/** A relative path starts from the template's folder. `-` is a file here, and not standard input. */
function resolvePath(file: string, templatePath = ''): string {
  if (path.isAbsolute(file)) return file;
  const resolved = path.join(path.dirname(templatePath), file.replaceAll('\\', '/'));
  return resolved === '-' ? './-' : resolved;
}

/** Each column becomes `values[row_id(0)]`. */
function withColumns(table: Table, data: Columns): Table {
  const { span } = table;
  const build = new Builder(span);
  const index = build.call(COUNTER_NAME, [build.value(0)]);
  const columns = [...data].map(([name, values]) => {
    const target: Expression = { kind: 'value', value: values, span };
    return build.column(name, { kind: 'index', target, index, span }, {}, areDistinct(values));
  });
  const [firstColumn = []] = data.values();
  return {
    ...table,
    rows: { kind: 'count', count: firstColumn.length },
    columns,
    settings: [
      ...table.settings.filter(({ name }) => name === 'description'),
      ...build.keywords({ hidden: true }),
    ],
  };
}

/** Whether the values differ, nulls aside. */
function areDistinct(values: readonly Value[]): boolean {
  const present = values.filter((value) => value !== null);
  return present.length < MAX_SET_SIZE && new Set(present.map(identityOf)).size === present.length;
}

/** A text that equal values share: 2.5 and 2.50 are one number. */
function identityOf(value: Value): string {
  const text = toTemplateSource(value);
  return value instanceof Decimal && value.scale > 0 ? text.replace(/\.?0*$/, '') : text;
}
