import path from 'node:path';
import { withSpan } from '../../core/errors/diagnostic';
import { readSource } from '../../core/input/read-source';
import type { Table } from '../../core/model/model';
import type { Entry, Members } from '../document/entry';
import { findNamedOrWarn } from '../document/find-named';
import { readDocument } from '../document/read-document';
import { tableNameOfFile } from '../document/table-name-of-file';
import { type InferredSource, inferredModelOptions } from '../inferred-source';
import type { KnownFunctions, Warn } from '../read-context';
import { asHidden, buildTables, emptyTable } from './build-tables';
import { readFieldRules } from './field-rules';
import { type FakemeTable, readFields } from './fields';
import { addImpliedRelations, readRelations } from './relations';
import { FakemeSettings } from './settings';

const TOP_KEYS = [
  'tables',
  'with_data',
  'settings',
  'rls',
  'appends',
  'auto_alias',
  'dump_schema',
  'field_rules',
  'paths_with_scripts',
];

/** The name for the rows that a table has of its own, before others are appended to them. */
const ownRowsName = (table: string): string => `${table}_own`;

/** Reads a fakeme configuration, or one BigQuery-style schema, which is a table named after its file. */
export function inferFromFakeme(
  file: Entry,
  warn: Warn,
  functions?: KnownFunctions,
): InferredSource {
  const document = file.tolerantly(warn);
  const top = document.isList ? undefined : document.asMap(TOP_KEYS);
  if (top) warnOfUnusedKeys(top, warn);
  const settings = new FakemeSettings(top?.optional('settings'), warn);
  const prefix = settings.get('path_prefix')?.asText() ?? '';
  const folder = path.join(path.dirname(document.span.source.name ?? ''), prefix);

  const tables = top
    ? tableEntriesOf(top.required('tables')).map((entry) => readTable(entry, folder, warn))
    : [tableOfSchemaFile(document, warn)];
  const dataFiles = top?.optional('with_data')?.asItems() ?? [];
  const dataTables = dataFiles.map((file) => tableOfDataFile(file, folder));
  const namedTables = [...tables, ...dataTables];
  const unions = readUnions(top?.optional('appends'), namedTables);
  for (const [name, { keySpan }] of settings.get('tables')?.asMap() ?? []) {
    findNamedOrWarn(namedTables, name, 'table', keySpan, warn);
  }

  const relations = readRelations(top?.optional('rls'), tables, [...namedTables, ...unions], warn);
  const autoAlias = top?.optional('auto_alias') ?? settings.get('auto_alias');
  if (autoAlias?.asBoolean() ?? true) addImpliedRelations(relations, tables);
  const rules = readFieldRules(top?.optional('field_rules'), tables, warn, functions);

  const options = inferredModelOptions(document.span);
  return {
    options,
    hasFixedRowCounts: true,
    build(context) {
      const generated = tables
        .flatMap((table) =>
          buildTables(table, settings.forTable(table.name), { relations, rules }, context),
        )
        .map((table) => giveWayToUnion(table, unions));
      return { model: { options, tables: [...dataTables, ...generated, ...unions] } };
    },
  };
}

function warnOfUnusedKeys(top: Members, warn: Warn): void {
  const scripts = top.optional('paths_with_scripts');
  if (scripts && scripts.asItems().length > 0) {
    warn('paths_with_scripts has no effect: the scripts are not read.', scripts.keySpan);
  }
  const dumpSchema = top.optional('dump_schema');
  if (dumpSchema?.asBoolean()) {
    warn(
      'dump_schema has no effect here. `fakermaker convert FILE --to bigquery` gives the schemas.',
      dumpSchema.keySpan,
    );
  }
}

/** Whether `tables` is itself a name and a schema, and not a list of those. */
export function isOneTable(tables: Entry): boolean {
  const [first, ...others] = tables.asItems();
  const schema = others.at(-1);
  if (typeof first?.scalar !== 'string' || !schema) return false;
  return schema.scalar === undefined || String(schema.scalar).endsWith('.json');
}

function tableEntriesOf(tables: Entry): Entry[] {
  return isOneTable(tables) ? [tables] : tables.asList();
}

/** Reads `[name, schema]`, `[dataset, name, schema]` or a map. A schema is a list, a map or a path. */
function readTable(entry: Entry, folder: string, warn: Warn): FakemeTable {
  const keys = entry.isMap ? entry.asMap(['name', 'schema', 'dataset']) : undefined;
  const [name, schema] = keys
    ? [keys.required('name'), keys.required('schema')]
    : entry.asList().slice(-2);
  if (!schema) {
    entry.refuse('needs a name and a schema', 'Write it as ["users", "users_schema.json"].');
  }

  const readSchemaFile = (): Entry =>
    readDocument(readSource(path.resolve(folder, schema.asText()), warn)).tolerantly(warn);
  const columns = schema.isList || schema.isMap ? schema : withSpan(schema.span, readSchemaFile);
  return { name: name.asText(), fields: readFields(columns, warn), span: name.span };
}

function tableOfSchemaFile(document: Entry, warn: Warn): FakemeTable {
  const { span } = document;
  return { name: tableNameOfFile(span.source.name), fields: readFields(document, warn), span };
}

function tableOfDataFile(entry: Entry, folder: string): Table {
  const file = entry.asText();
  const rows = { kind: 'file', path: path.resolve(folder, file) } as const;
  return emptyTable(tableNameOfFile(file), rows, entry.span);
}

/** Reads `appends`. A table that has rows of its own keeps them, before those that are appended. */
function readUnions(appends: Entry | undefined, tables: readonly { name: string }[]): Table[] {
  const unions: Table[] = [];
  for (const [name, entry] of appends?.asMap() ?? []) {
    const parts = entry.asItems().map((part) => part.asText());
    if (tables.some((table) => table.name === name)) parts.unshift(ownRowsName(name));
    unions.push(emptyTable(name, { kind: 'union', tables: parts }, entry.keySpan));
  }
  return unions;
}

/** Renames and hides a table if a union takes its name. */
function giveWayToUnion(table: Table, unions: readonly Table[]): Table {
  if (!unions.some(({ name }) => name === table.name)) return table;
  return asHidden({ ...table, name: ownRowsName(table.name) });
}
