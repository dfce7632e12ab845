import {
  type ForeignKey,
  getSchemaColumn,
  type Schema,
  type SchemaColumn,
  type SchemaTable,
  uniqueKeysOf,
} from '../../../core/model/schema';
import type { Type } from '../../../core/model/type';
import { freeName } from '../../../core/text/free-name';
import { columnRole } from './column-role';
import { sqlName } from './sql-name';
import type { Relationship, View, ViewColumn, ViewTable } from './view';

const DATA_TYPES: Partial<Record<Type['kind'], string>> = {
  integer: 'NUMBER',
  float: 'FLOAT',
  decimal: 'DECIMAL',
  boolean: 'BOOLEAN',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  time: 'TIME',
  bytes: 'BINARY',
  list: 'ARRAY',
  object: 'OBJECT',
  any: 'VARIANT',
};

type Warn = (message: string) => void;

/** Describes a schema. The view's tables and columns are in the order of the schema's. */
export function viewOfSchema(schema: Schema, warn: Warn): View {
  const takenNames = new Set<string>();
  const tables = schema.tables.map((table) => {
    const name = freeName(shortestName(table, schema), (free) => takenNames.has(free));
    takenNames.add(name);
    return describeTable(table, name);
  });
  return { tables, relationships: relationshipsOf(schema, tables, warn) };
}

const ownName = ({ path }: SchemaTable): string => path[path.length - 1].name;

const joinsOf = ({ foreignKeys, conditionalKeys = [] }: SchemaTable): ForeignKey[] => [
  ...foreignKeys,
  ...conditionalKeys,
];

const columnName = ({ name, inDatabase }: SchemaColumn): string => inDatabase ?? name;

const namesInView = (table: SchemaTable, names: readonly string[]): string[] =>
  names.map((name) => columnName(getSchemaColumn(table, name)));

/** A table's name has that of its schema only if another table shares it. */
function shortestName(table: SchemaTable, { tables }: Schema): string {
  const isShared = tables.some((other) => other !== table && ownName(other) === ownName(table));
  return isShared ? table.path.map(({ name }) => name).join('_') : ownName(table);
}

function describeTable(table: SchemaTable, name: string): ViewTable {
  const { exact } = table.path[table.path.length - 1];
  return {
    name,
    sql: sqlName({ name, exact }),
    primaryKey: namesInView(table, table.primaryKey),
    columns: table.columns.map((column) => describeColumn(column, table)),
  };
}

function describeColumn(column: SchemaColumn, table: SchemaTable): ViewColumn {
  const { type, exact } = column;
  const name = columnName(column);
  const keyColumns = [...table.primaryKey, ...joinsOf(table).flatMap(({ columns }) => columns)];
  const isKey = keyColumns.includes(column.name) || column.identity !== undefined;
  return {
    name,
    sql: sqlName({ name, exact }),
    role: isKey ? 'dimensions' : columnRole(name, type),
    dataType: DATA_TYPES[type.kind] ?? 'VARCHAR',
    choices: type.kind === 'string' ? column.values : undefined,
    isRequired: !column.nullable,
    isMoney: column.declared?.toLowerCase() === 'money',
  };
}

export function isUniqueIn(table: SchemaTable, columns: readonly string[]): boolean {
  return uniqueKeysOf(table).some((key) => key.every((name) => columns.includes(name)));
}

function relationshipsOf(schema: Schema, tables: readonly ViewTable[], warn: Warn): Relationship[] {
  // A database lets one key be declared twice.
  const distinct = new Map<string, Relationship>();
  for (const [childIndex, child] of schema.tables.entries()) {
    for (const { columns, table: parentName, references } of joinsOf(child)) {
      const parentIndex = schema.tables.findIndex(({ name }) => name === parentName);
      const parent = schema.tables[parentIndex];
      if (!parent) continue;
      if (!isUniqueIn(parent, references)) {
        warn(
          `The reference from ${child.name} (${columns.join(', ')}) is left out: ${parentName} (${references.join(', ')}) is not unique, so a join would multiply rows.`,
        );
        continue;
      }

      const relationship = {
        child: tables[childIndex].name,
        columns: namesInView(child, columns),
        parent: tables[parentIndex].name,
        references: namesInView(parent, references),
        isOneToOne: isUniqueIn(child, columns),
      };
      distinct.set(JSON.stringify(relationship), relationship);
    }
  }
  return [...distinct.values()];
}
