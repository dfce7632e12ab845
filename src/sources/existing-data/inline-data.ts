import { Diagnostic } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import { Builder } from '../../core/model/builder';
import type { Expression, Node } from '../../core/model/expression';
import { COUNTER_NAME } from '../../core/model/known-calls';
import type { Column, Model, Table } from '../../core/model/model';
import { Decimal } from '../../core/values/decimal';
import { toTemplateSource } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import { DATA_KEYS, readDataKeys } from '../../engine/plan/data-keys';
import { TABLE_KEYS, tableKey } from '../../engine/plan/with-keys';
import { type Columns, columnsOfValue } from './columns-of-data';
import { columnsOfPath, resolvePath } from './read-data-file';
import { columnsOfWrittenTable } from './written-table';

/** The most items that a Set holds. */
const MAX_SET_SIZE = 2 ** 24;

/**
 * Reads each table of existing data into the model, as a hidden table whose columns are lists of
 * its values. `kinds` picks the tables: those from a `file`, those from `data` passed in code, and
 * those `written` in place. `locale` is a hint to the encoding of a file.
 */
export function inlineData(
  model: Model,
  kinds: readonly ('file' | 'data' | 'written')[],
  warn: (message: string) => void,
  diagnostics: Diagnostics,
  locale = '',
): Model {
  const inlineTable = (table: Table): Table => {
    const { rows } = table;
    if (rows.kind === 'written' && kinds.includes(rows.kind)) {
      return withWrittenColumns(table, rows.list);
    }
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

/** A table that is written in place is hidden as other existing data is, unless it has `hidden=False`. */
function withWrittenColumns(table: Table, list: Node<'list'>): Table {
  const build = new Builder(table.span);
  const saysIfHidden = table.settings.some(({ name }) => name === 'hidden');
  const isWrittenOut = saysIfHidden && !tableKey(table, 'hidden');
  refuseWrittenSettings(table, isWrittenOut);

  return {
    ...table,
    rows: { kind: 'count', count: list.items.length },
    columns: columnsOfWrittenTable(list).map(({ name, cells, values }) =>
      listedColumn(name, cells, values, build),
    ),
    settings: [...table.settings, ...(saysIfHidden ? [] : build.keywords({ hidden: true }))],
  };
}

const KEYS_OF_ANY_WRITTEN_TABLE = ['description', 'hidden'];
const KEYS_OF_OUTPUT = ['sql_name', 'file', 'files', 'rows_per_file'];

function refuseWrittenSettings({ settings }: Table, isWrittenOut: boolean): void {
  for (const { name, span } of settings) {
    const isOfOutput = KEYS_OF_OUTPUT.includes(name);
    if (KEYS_OF_ANY_WRITTEN_TABLE.includes(name) || (isOfOutput && isWrittenOut)) continue;
    throw new Diagnostic(
      'bad-argument',
      `${name} has no effect on this table, which is written in place.`,
      isOfOutput ? 'Add hidden=False to write the table out, or remove it.' : 'Remove it.',
      span,
    );
  }
}

/** The column `list[row_id(0)]`, where the list has these values. */
function listedColumn(
  name: string,
  list: Expression,
  values: readonly Value[],
  build: Builder,
): Column {
  const index = build.call(COUNTER_NAME, [build.value(0)]);
  const expression: Expression = { kind: 'index', target: list, index, span: build.span };
  return build.column(name, expression, {}, areDistinct(values));
}

function withColumns(table: Table, data: Columns): Table {
  const { span } = table;
  const build = new Builder(span);
  const columns = [...data].map(([name, values]) =>
    listedColumn(name, { kind: 'value', value: values, span }, values, build),
  );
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
