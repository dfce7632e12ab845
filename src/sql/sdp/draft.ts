import type { Column, Fields, Table } from './types';
import { plainName, type WrittenName } from './written';

/** A table that later statements may still change. */
export interface Draft {
  /** The keys that every output mode has. */
  readonly table: Table;
  /** The clauses whose place depends on the output mode. */
  readonly clauses: Fields;
  /** Whether each index that has its own statement is clustered. Only the mode `mssql` shows it. */
  readonly clustering: Map<Fields, boolean>;
}

export function newDraft({ name, schema, project }: WrittenName): Draft {
  const table: Table = {
    table_name: name,
    schema,
    primary_key: [],
    columns: [],
    alter: {},
    checks: [],
    index: [],
    partitioned_by: [],
    tablespace: null,
  };
  return { table, clauses: project ? { project } : {}, clustering: new Map() };
}

export function findColumn(table: Table, name: string): Column | undefined {
  return table.columns.find((column) => plainName(column.name) === plainName(name));
}
