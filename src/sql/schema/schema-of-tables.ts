// The schema that a template implies, for writing CREATE TABLE and for the targets of `convert`.

import { namesIn } from '../../core/model/expression';
import type { Model, Column as ModelColumn, Table as ModelTable } from '../../core/model/model';
import type { Check, Schema, SchemaColumn, SchemaTable, SqlName } from '../../core/model/schema';
import { haveSameNames } from '../../core/model/schema';
import { ANY, isOpenInteger, type Type } from '../../core/model/type';
import { once } from '../../core/runtime/once';
import { textOf } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import type { CompiledColumn, CompiledTable } from '../../engine/cells/compiled-table';
import { inferStorageType, sampleColumn } from '../../engine/cells/infer-storage-type';
import { columnKey, tableKey } from '../../engine/plan/with-keys';
import { conditionalKeysOf } from './conditional-keys';
import {
  findReferencedColumns,
  impliedForeignKeys,
  impliedPrimaryKey,
  uniqueSetsOf,
} from './implied-keys';
import { rangeOf } from './range-of';
import { dialectOfWrittenNames, parseWrittenName } from './written-name';

/** A name that needs no quotes in any database. */
const PLAIN_NAME = /^[a-z][a-z0-9_]*$/;

/** Describes the tables that are written. `model` is the template that they were compiled from. */
export function schemaOfTables(tables: readonly CompiledTable[], model: Model): Schema {
  const tablesByName = new Map(tables.map((table) => [table.name, table]));
  const modelTables = new Map(model.tables.map((table) => [table.name, table]));
  const referencedColumns = findReferencedColumns(tablesByName);

  const describeTable = (table: CompiledTable): SchemaTable => {
    // The copies of one table of the template are numbered: `orders_2`.
    const modelName = modelTables.has(table.name) ? table.name : table.name.replace(/_\d+$/, '');
    const modelTable = modelTables.get(modelName) as ModelTable;
    const primaryKey = impliedPrimaryKey(table, referencedColumns);
    const uniqueSets = uniqueSetsOf(table).filter((columns) => !haveSameNames(columns, primaryKey));
    return {
      name: table.name,
      span: modelTable.span,
      path: pathOf(table.name, modelTable),
      description: table.description,
      columns: table.columns.map((column) => describeColumn(column, table, modelTable)),
      primaryKey,
      foreignKeys: impliedForeignKeys(table, modelTable, tablesByName),
      conditionalKeys: conditionalKeysOf(table, modelTable),
      indexes: uniqueSets.map((columns) => ({ unique: true, columns })),
      checks: checksOf(table, modelTable),
    };
  };
  return { tables: tables.map(describeTable), dialectOfNames: dialectOfNamesIn(model) };
}

function dialectOfNamesIn({ tables }: Model): string | undefined {
  const written = tables.flatMap((table) => [
    tableKey(table, 'sql_name'),
    ...table.columns.map((column) => columnKey(column, 'sql_name')),
  ]);
  const names = written.filter((name) => name !== null);
  return names.length > 0 ? dialectOfWrittenNames(names) : undefined;
}

function pathOf(name: string, modelTable: ModelTable): SqlName[] {
  const written = tableKey(modelTable, 'sql_name');
  if (written === null) return [sqlNameOf(name)];

  const path = parseWrittenName(written);
  const last = path[path.length - 1];
  const copyNumber = name.slice(modelTable.name.length);
  return path.with(-1, { ...last, name: last.name + copyNumber });
}

function columnNameOf(name: string, modelColumn: ModelColumn | undefined): SqlName {
  const written = modelColumn && columnKey(modelColumn, 'sql_name');
  if (!written) return sqlNameOf(name);

  const parts = parseWrittenName(written);
  if (parts.length > 1) return { name, exact: true, inDatabase: written };
  return { name, exact: parts[0].exact, inDatabase: parts[0].name };
}

function sqlNameOf(name: string): SqlName {
  return { name, exact: !PLAIN_NAME.test(name) };
}

/** The template's checks that read only columns which are written. */
function checksOf(table: CompiledTable, { constraints }: ModelTable): Check[] {
  const writtenNames = new Set(table.columns.map(({ name }) => name));
  return constraints
    .filter((constraint) => constraint.kind === 'check')
    .filter(({ test }) => namesIn(test).every((name) => writtenNames.has(name)))
    .map(({ name, test, span }) => ({ name: name ?? undefined, test, span }));
}

function describeColumn(
  column: CompiledColumn,
  table: CompiledTable,
  modelTable: ModelTable,
): SchemaColumn {
  const modelColumn = modelTable.columns.find(({ name }) => name === column.name);
  const sample = once(() => sampleColumn(column, table.rows));

  // A column that is declared to hold anything is JSON, whatever a sample of it shows.
  const declaresType = modelColumn !== undefined && columnKey(modelColumn, 'type') !== null;
  const type =
    declaresType && column.type.kind === 'any' ? ANY : inferStorageType(column.type, sample);
  const range = modelColumn && !column.references ? rangeOf(modelColumn, type) : undefined;
  const hasLength = type.kind === 'string' || type.kind === 'bytes';

  return {
    ...columnNameOf(column.name, modelColumn),
    span: column.span,
    ...range,
    type: keepIntegerWidth(column.type, type),
    // A drawn power is an integer only until a sample shows a fraction.
    cellType: type.kind === 'float' && isOpenInteger(column.type) ? type : column.type,
    nullable: column.nullable && !column.key,
    description: column.description,
    longest: hasLength ? longestTextIn(sample().values) : undefined,
  };
}

/** An integer column keeps the width that the engine gives it, even if that is none. */
function keepIntegerWidth(engineType: Type, storageType: Type): Type {
  return engineType.kind === 'integer' && storageType.kind === 'integer' ? engineType : storageType;
}

function longestTextIn(values: readonly Value[]): number {
  let longest = 0;
  for (const value of values) longest = Math.max(longest, textOf(value).length);
  return longest;
}
