// Reads the values that a table's unique keys already have in the database, so that new rows can avoid them.

import { Builder, substituteNames } from '../../core/model/builder';
import { type Expression, literalValueOf } from '../../core/model/expression';
import type { Table } from '../../core/model/model';
import { getSchemaColumn, type Index, type SchemaTable } from '../../core/model/schema';
import type { SourceSpan } from '../../core/model/source-span';
import { ANY } from '../../core/model/type';
import { inUtc } from '../../core/values/calendar';
import { createDatabaseValueReader } from '../../core/values/cast';
import { fromJavaScript } from '../../core/values/javascript';
import { isNumber, toFloat } from '../../core/values/numbers';
import { textOf } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import type { CustomGenerator } from '../../generators/custom-generator';
import type { LiveTables, Match } from '../../outputs/database/live-tables';
import { findByName } from '../../sql/parse/name-index';
import { isRunnable } from '../../sql/resolve/expressions/is-runnable';
import { translateSql } from '../../sql/resolve/expressions/translate-sql';

/** A unique key of the database's table. */
export interface UniqueKey extends Index {
  /** The dataset's names for its columns. */
  readonly datasetColumns: readonly string[];
}

/** A test of whether a new row's key is still free: `isFree` is called with the values of `args`. */
export interface KeyTest {
  readonly args: readonly Expression[];
  readonly isFree: CustomGenerator;
}

/** The unique keys whose columns the dataset all fills. */
export function filledUniqueKeysOf({ table, columns }: Match): UniqueKey[] {
  const datasetNames = new Map(
    [...columns].map(([datasetName, liveName]) => [liveName, datasetName]),
  );
  const indexes: Index[] = [{ unique: true, columns: table.primaryKey }, ...table.indexes];
  return indexes
    .filter((index) => index.unique && index.columns.length > 0)
    .filter((index) => index.columns.every((name) => datasetNames.has(name)))
    .map((index) => ({
      ...index,
      datasetColumns: index.columns.map((name) => datasetNames.get(name) as string),
    }));
}

export async function readKeyTest(
  live: LiveTables,
  table: SchemaTable,
  key: UniqueKey,
  span: SourceSpan,
): Promise<KeyTest> {
  const { columns, datasetColumns, parts, where } = key;
  const build = new Builder(span);
  const filter = where ? `WHERE ${where}` : '';
  const findColumn = (name: string) => findByName(table.columns, name);
  const expressions = parts?.map((sql) =>
    translateSql(sql, live.target.dialect.name, findColumn, span),
  );

  // An index on expressions, such as lower(email), is compared by those if the engine can compute them.
  if (parts && expressions?.every(isRunnable)) {
    const toDatasetColumn = (name: string): Expression =>
      build.name(datasetColumns[columns.indexOf(name)] ?? name);
    return {
      args: expressions.map((expression) => substituteNames(expression, toDatasetColumn)),
      isFree: testAgainst(
        await live.selectTexts(table, parts.join(', '), filter),
        parts.map(() => createDatabaseValueReader(ANY)),
        key,
      ),
    };
  }
  const readers = columns.map((name) =>
    createDatabaseValueReader(getSchemaColumn(table, name).type),
  );
  return {
    args: datasetColumns.map((name) => build.name(name)),
    isFree: testAgainst(await live.selectValues(table, columns, filter), readers, key),
  };
}

/** Whether a key has one value in every row, such as null, and that is taken. No redraw could change it. */
export function isConstantAndTaken(key: UniqueKey, model: Table, isFree: CustomGenerator): boolean {
  const values = key.datasetColumns.map((name) =>
    literalValueOf(findByName(model.columns, name)?.expression),
  );
  return !key.parts && !values.includes(undefined) && !isFree(values, undefined);
}

/** A key with a null in it never clashes with another, except under NULLS NOT DISTINCT. */
function testAgainst(
  existing: readonly Value[][],
  readers: readonly ((value: Value) => Value)[],
  { nullsNotDistinct }: UniqueKey,
): CustomGenerator {
  const clashing = nullsNotDistinct ? existing : existing.filter((row) => !row.includes(null));
  const taken = new Set(clashing.map(looseKeyOf));
  return (args) => {
    const values = readers.map((read, index) => read(fromJavaScript(args[index])));
    return !taken.has(looseKeyOf(values));
  };
}

/** A key as text that is loose enough for any collation: two keys that a database takes for one are one here too. */
export const looseKeyOf = (values: readonly Value[]): string => values.map(looseTextOf).join('\0');

function looseTextOf(value: Value): string {
  if (value === null) return '\u0001';
  if (isNumber(value)) return String(toFloat(value));
  const ACCENTS_AND_TRAILING_SPACES = /\p{M}| +$/gu;
  const withoutMidnight = textOf(inUtc(value)).replace('T00:00:00Z', '');
  return withoutMidnight.normalize('NFKD').replace(ACCENTS_AND_TRAILING_SPACES, '').toLowerCase();
}
