// What must be there before a table: its schema, extensions, types and sequences.

import {
  type CreatedType,
  createdTypesOf,
  type SchemaTable,
  type Sequence,
  type SqlName,
} from '../../core/model/schema';
import { counterOptionsText, joinWords } from '../dialects/clause-writers';
import { hasCreatedType } from './column-type';
import { keepsSequences } from './identities';
import type { SqlTarget } from './sql-target';

const DEFAULT_SCHEMAS: Readonly<Record<string, string>> = { postgres: 'public', mssql: 'dbo' };

/** Whether a schema is one that a new database has already. */
export const isDefaultSchema = (name: string): boolean =>
  /^(public|dbo|main|pg_catalog)$/i.test(name);

/** Lists the extensions that a table needs. A table from another dialect gets plain types, and needs none. */
export function extensionsOf(table: SchemaTable, target: SqlTarget): string[] {
  if (!target.isNative) return [];
  return target.dialect.ddl.extensionsOf?.(table) ?? [];
}

/** Writes the statements that a table needs before it. Several tables may need the same. */
export function prerequisites(table: SchemaTable, target: SqlTarget): string[] {
  const types = createdTypesOf(table).filter((createdType) =>
    hasCreatedType({ createdType }, target),
  );
  const sequences = table.columns
    .filter((column) => keepsSequences(column, table, target))
    .flatMap((column) => column.sequences ?? []);
  return [
    ...schemaStatements(target.pathOf(table), target),
    ...extensionsOf(table, target).flatMap((name) => extensionStatements(name, target)),
    ...types.flatMap((type) => [
      ...schemaStatements(target.objectPathOf(type.path), target),
      typeStatement(type, target),
    ]),
    ...sequences.flatMap((sequence) => [
      ...schemaStatements(sequence.path, target),
      sequenceStatement(sequence, target),
    ]),
  ];
}

/** Creates the schema that a path names. */
function schemaStatements(path: readonly SqlName[], target: SqlTarget): string[] {
  const schema = path.at(-2);
  if (!schema || isThereAlready(schema.name, target)) return [];
  const sql = target.dialect.ddl.createSchema?.(target.quote(schema), schema.name);
  return sql ? [sql] : [];
}

/** A `sql_name` may hold the default schema of another kind of database, which this one lacks. */
function isThereAlready(name: string, { schema, dialect }: SqlTarget): boolean {
  if (schema.dialectOfNames === undefined) return isDefaultSchema(name);
  return name.toLowerCase() === DEFAULT_SCHEMAS[dialect.name];
}

function extensionStatements(name: string, target: SqlTarget): string[] {
  const declared = target.schema.otherObjects?.find(
    (object) => object.kind === 'extension' && object.name === name,
  );
  const creation = `CREATE EXTENSION IF NOT EXISTS ${name}`;
  if (!declared?.schema) return [creation];
  const schema = { name: declared.schema, exact: false };
  return [
    ...schemaStatements([schema, { name, exact: true }], target),
    `${creation} WITH SCHEMA ${target.quote(schema)}`,
  ];
}

function typeStatement(
  { path, values, fields = [], range }: CreatedType,
  target: SqlTarget,
): string {
  const start = `CREATE TYPE ${target.objectNameOf(path)} AS`;
  if (values) return `${start} ENUM (${values.map(target.dialect.string).join(', ')})`;
  if (range !== undefined) return `${start} ${range}`;
  const definitions = fields.map((field) => `${target.quote(field)} ${field.declared}`);
  return `${start} (${definitions.join(', ')})`;
}

function sequenceStatement({ path, options }: Sequence, target: SqlTarget): string {
  const type = options.type && `AS ${options.type}`;
  return joinWords(
    'CREATE SEQUENCE IF NOT EXISTS',
    target.objectNameOf(path),
    type,
    counterOptionsText(options),
  );
}

/** Writes the statements that tie a table's own sequences to its columns, once the table is there. */
export function ownershipStatements(table: SchemaTable, target: SqlTarget): string[] {
  return table.columns
    .filter((column) => keepsSequences(column, table, target))
    .flatMap((column) => {
      const owner = `${target.quotedName(table)}.${target.quote(column)}`;
      const owned = (column.sequences ?? []).filter((sequence) => sequence.owned);
      return owned.map(
        ({ path }) => `ALTER SEQUENCE ${target.objectNameOf(path)} OWNED BY ${owner}`,
      );
    });
}
