// Reads a semantic view from its YAML, which may be ours, tablefaker's or written by hand.

import { suggest } from '../../../core/errors/suggest';
import type { Entry, Members } from '../../../sources/document/entry';
import { quoteByDoubling } from '../../../sql/dialects/dialect';
import { sqlName } from './sql-name';
import {
  COLUMN_ROLES,
  type ColumnRole,
  type Relationship,
  type View,
  type ViewColumn,
  type ViewTable,
} from './view';

/** What follows the first word of a type, as in `NUMBER(38, 0)` and `DOUBLE PRECISION`. */
const AFTER_TYPE_NAME = /[ (].*/s;

export function readView(document: Entry): View {
  const members = document.asMap();
  const tables = members.required('tables').asList().map(readTable);
  const relationships = itemsOf(members, 'relationships').map((entry) =>
    readRelationship(entry, tables),
  );
  return { tables, relationships };
}

const itemsOf = (members: Members | undefined, key: string): Entry[] =>
  members?.optional(key)?.asList() ?? [];

/** A name keeps its case only if the view has it in quotes. No other SQL of the file reaches a metric. */
function spell(name: string, written: Entry | undefined): string {
  return sqlName({ name, exact: written?.scalar === quoteByDoubling('"', name) });
}

function readTable(entry: Entry): ViewTable {
  const members = entry.asMap();
  if (members.has('table_name')) {
    entry.refuse(
      'is a table of a configuration, and not of a semantic view',
      'For the metrics of a configuration, run `fakermaker convert SOURCE --to metrics`.',
    );
  }

  const name = members.required('name').asText();
  const keyColumns = itemsOf(members.optional('primary_key')?.asMap(), 'columns');
  return {
    name,
    sql: spell(name, members.optional('base_table')?.asMap().optional('table')),
    primaryKey: keyColumns.map((column) => column.asText()),
    columns: [
      ...COLUMN_ROLES.flatMap((role) => readColumns(members, role, role)),
      // Snowflake's older name for facts.
      ...readColumns(members, 'measures', 'facts'),
    ],
  };
}

function readColumns(table: Members, key: string, role: ColumnRole): ViewColumn[] {
  return itemsOf(table, key).map((entry) => {
    const members = entry.asMap();
    const name = members.required('name').asText();
    const writtenType = members.optional('data_type')?.asText();
    const dataType = writtenType ?? (role === 'facts' ? 'NUMBER' : 'VARCHAR');
    const isEnum = members.optional('is_enum')?.asBoolean();
    const samples = itemsOf(members, 'sample_values').filter(({ scalar }) => scalar !== null);
    return {
      name,
      sql: spell(name, members.optional('expr')),
      role,
      dataType: dataType.replace(AFTER_TYPE_NAME, '').toUpperCase(),
      choices: isEnum ? samples.map(textOfChoice) : undefined,
    };
  });
}

const textOfChoice = (entry: Entry): string => (entry.scalar === '' ? '' : entry.asText());

function readRelationship(entry: Entry, tables: readonly ViewTable[]): Relationship {
  const members = entry.asMap();
  const pairs = itemsOf(members, 'relationship_columns').map((pair) => pair.asMap());
  return {
    child: readTableName(members.required('left_table'), tables),
    columns: pairs.map((pair) => pair.required('left_column').asText()),
    parent: readTableName(members.required('right_table'), tables),
    references: pairs.map((pair) => pair.required('right_column').asText()),
    isOneToOne: members.optional('relationship_type')?.scalar === 'one_to_one',
  };
}

function readTableName(entry: Entry, tables: readonly ViewTable[]): string {
  const written = entry.asText();
  const names = tables.map(({ name }) => name);
  if (names.includes(written)) return written;
  return (
    names.find((name) => name.toLowerCase() === written.toLowerCase()) ??
    entry.refuse(`is ${written}, which is no table of this view`, suggest(written, names))
  );
}
