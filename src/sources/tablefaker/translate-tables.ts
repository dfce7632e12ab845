import { Diagnostic } from '../../core/errors/diagnostic';
import type { Diagnostics } from '../../core/errors/diagnostics';
import { Builder } from '../../core/model/builder';
import { calleeOf, childrenOf, type Expression } from '../../core/model/expression';
import type { Column, Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { BlockTranslator, type TranslatedCode } from './block-translator';
import { countKeyValues } from './count-key-values';
import { autoSourcesOf, type ColumnSpec, isAuto, isCode, sqlNameOf } from './specs';
import { translateOrStandIn } from './stand-in';
import { type Configuration, TableScope } from './table-scope';
import { Twins } from './twins';

const INTEGER_GENERATORS = ['randint', 'random_int', 'random_digit', 'pyint', 'row_id'];
const FRACTIONAL_GENERATORS = [
  'uniform',
  'normal',
  'lognormal',
  'exponential',
  'pyfloat',
  'pydecimal',
];

/** Turns tablefaker's tables into the model's, or throws the errors of all their columns. */
export function translateTables(configuration: Configuration, diagnostics: Diagnostics): Table[] {
  const twins = new Twins(configuration.tables);
  const tables = configuration.tables.map((table) =>
    translateTable(new TableScope(table, configuration, twins), diagnostics),
  );
  diagnostics.throwIfAny();
  return tables;
}

function translateTable(scope: TableScope, diagnostics: Diagnostics): Table {
  const { name, rows, settings, span } = scope.table;
  const columns: Column[] = [];
  for (const spec of scope.table.columns) {
    diagnostics.attempt(spec.span, () => columns.push(...translateColumn(spec, scope)));
  }
  return {
    name,
    rows,
    columns: [...withoutImpossibleKey(columns, scope), ...scope.hiddenColumns],
    constraints: [],
    settings,
    span,
  };
}

/** tablefaker never checks a key, so a file may mark columns that have fewer values than the table has rows. */
function withoutImpossibleKey(columns: Column[], { table, configuration }: TableScope): Column[] {
  const keyNames = table.columns.filter(({ isKey }) => isKey).map(({ name }) => name);
  const key = columns.filter(({ name }) => keyNames.includes(name));
  if (key.length === 0 || table.rows.kind !== 'count') return columns;

  const counts = key.map(({ expression }) => countKeyValues(expression, configuration.tables));
  const possibleKeys = counts.reduce((product, count) => product * count);
  if (possibleKeys >= table.rows.count) return columns;

  configuration.warn(
    `The primary key of ${table.name} (${keyNames.join(', ')}) has too few values for ${table.rows.count} rows, so it repeats, and is no key in SQL.`,
    key[0].span,
  );
  return columns.map((column) => ({
    ...column,
    settings: column.settings.filter(({ name }) => name !== 'key'),
  }));
}

/** Gives the column, and then its twin if it has one. */
function translateColumn(spec: ColumnSpec, scope: TableScope): Column[] {
  const build = new Builder(spec.span);
  const { expression, isUnique } = translateOrStandIn(spec, scope, () =>
    translateData(spec, scope),
  );
  const type = typeOfPandas(spec.type);
  const value = castAsPandas(expression, type, build);
  const settings = {
    key: spec.isKey || undefined,
    type,
    null: spec.nullShare || undefined,
    description: spec.description,
    sql_name: sqlNameOf(spec.name),
  };

  const twin = scope.twinOf(spec.name);
  if (!twin) return [build.column(spec.name, value, settings, isUnique)];
  return [
    build.column(spec.name, build.name(twin), settings),
    build.column(twin, value, { hidden: true }, isUnique),
  ];
}

function translateData(spec: ColumnSpec, scope: TableScope): TranslatedCode {
  const { name, data } = spec;
  if (!isCode(data)) return { expression: data, isUnique: false };
  if (isAuto(spec)) return { expression: autoValue(name, data.span, scope), isUnique: false };
  return new BlockTranslator(name, scope).translate(data);
}

function autoValue(column: string, span: SourceSpan, scope: TableScope): Expression {
  if (!scope.configuration.infersAttributes) {
    throw new Diagnostic(
      'bad-source',
      'auto is used, but inferring attributes is turned off.',
      'Set infer_entity_attrs_by_name to true and leave out --infer-attrs false, or use copy_from_fk.',
      span,
    );
  }
  for (const { key, attribute } of autoSourcesOf(column)) {
    const parent = scope.parentOf(key);
    if (parent) return scope.parentValue(parent, key, attribute, new Builder(span));
  }
  throw new Diagnostic(
    'bad-source',
    `auto finds no foreign key for ${column}.`,
    'Name the column as customer_email, beside a customer_id that is a foreign_key; or use copy_from_fk.',
    span,
  );
}

/** pandas cuts a fraction off for an integer, and takes a number's truth for a `bool`. */
function castAsPandas(value: Expression, type: string | undefined, build: Builder): Expression {
  if (type === 'bool' && INTEGER_GENERATORS.includes(calleeOf(value) ?? '')) {
    return build.call('bool', [value]);
  }
  const mustTruncate = /^u?int/i.test(type ?? '') && mayBeFractional(value);
  return mustTruncate ? build.call('int', [value]) : value;
}

/** pandas' `int` has 64 bits, and its `object` is no type at all. */
function typeOfPandas(type: string | undefined): string | undefined {
  if (type === 'object') return undefined;
  return type?.toLowerCase() === 'int' ? 'int64' : type;
}

function mayBeFractional(node: Expression): boolean {
  if (node.kind === 'binary' && node.operator === '/') return true;
  if (node.kind === 'literal' && node.float) return true;
  return (
    FRACTIONAL_GENERATORS.includes(calleeOf(node) ?? '') || childrenOf(node).some(mayBeFractional)
  );
}
