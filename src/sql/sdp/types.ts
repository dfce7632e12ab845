// The JSON of simple-ddl-parser. Its keys are that library's, and so are in snake case.

/** Keys that depend on the statement's clauses and on the output mode. */
export type Fields = Record<string, unknown>;

export type Size = number | string | (number | string)[] | null;

export interface Reference extends Fields {
  table: string;
  /** It is `dataset` in the mode `bigquery`. */
  schema?: string | null;
  column?: string | null;
  on_delete: string | null;
  on_update: string | null;
  deferrable_initially: string | null;
}

export interface Column extends Fields {
  name: string;
  type: string;
  size: Size;
  references: Reference | null;
  unique: boolean;
  nullable: boolean;
  default: number | bigint | string | { next_value_for: string } | null;
  check: string | Fields | Fields[] | null;
}

export interface Table extends Fields {
  table_name: string;
  /** It is `dataset` in the mode `bigquery`. */
  schema?: string | null;
  primary_key: string[];
  columns: Column[];
  alter: Record<string, unknown[]>;
  checks: Fields[];
  index: Fields[];
  partitioned_by: (string | Fields)[];
  tablespace: string | Fields | null;
  constraints?: Record<string, Fields[]>;
  table_properties?: Fields;
}

/** A table, or a type, a sequence, a view or the like. */
export type Entity = Table | Fields;

export interface Groups {
  tables: Table[];
  types: Fields[];
  sequences: Fields[];
  domains: Fields[];
  schemas: Fields[];
  ddl_properties: Fields[];
  databases?: Fields[];
  tablespaces?: Fields[];
  views?: Fields[];
  drop_views?: Fields[];
  drop_databases?: Fields[];
  comment_on?: Fields[];
  comments?: string[];
}

export type OutputMode =
  | 'sql'
  | 'sqlite'
  | 'vertics'
  | 'postgres'
  | 'mysql'
  | 'mssql'
  | 'oracle'
  | 'ibm_db2'
  | 'bigquery'
  | 'snowflake'
  | 'redshift'
  | 'spark_sql'
  | 'hql'
  | 'athena'
  | 'databricks';
