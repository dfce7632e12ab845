// What a framework finds out about its tables. catalog-of-facts.ts makes a catalog of them.

import type { SourceSpan } from '../../core/model/source-span';

export interface ColumnFacts {
  name: string;
  span: SourceSpan;
  /** PostgreSQL's type, such as `varchar(20)`. Without one, a foreign key's column has its parent's. */
  type?: string | undefined;
  /** The type of a foreign key's column if its parent is not among the models. */
  typeWithoutParent?: string | undefined;
  nullable: boolean;
  /** As SQL. See `sqlDefault`. */
  default?: string | undefined;
  primaryKey?: boolean | undefined;
  /** The database numbers the column, if it is an integer. */
  identity?: boolean | undefined;
  unique?: boolean | undefined;
  index?: boolean | undefined;
  /** The only values that it takes. They become a check, unless there is an `enumName`. */
  choices?: readonly (string | number)[] | undefined;
  /** The name of an enum type to declare for the choices. The column has that type, or an array of it. */
  enumName?: string | undefined;
  /** The SQL of a generated column. */
  generated?: string | undefined;
  comment?: string | undefined;
  references?: Reference | undefined;
}

export interface Reference {
  table: string;
  schema?: string | undefined;
  /** The parent's columns. The default is its primary key. */
  columns?: readonly string[] | undefined;
  /** As SQL, such as `SET NULL`. */
  onDelete?: string | undefined;
  onUpdate?: string | undefined;
  name?: string | undefined;
}

export interface KeyFacts {
  columns: readonly string[];
  name?: string | undefined;
  span?: SourceSpan | undefined;
}

export interface TableFacts {
  name: string;
  schema?: string | undefined;
  span: SourceSpan;
  comment?: string | undefined;
  columns: ColumnFacts[];
  /** The default is the columns that have `primaryKey`. */
  primaryKey?: readonly string[] | undefined;
  uniques: KeyFacts[];
  indexes: (KeyFacts & { unique?: boolean | undefined; where?: string | undefined })[];
  /** Conditions in PostgreSQL's SQL. See `sqlName` and `sqlValue`. */
  checks: { expression: string; name?: string | undefined; span: SourceSpan }[];
  /** Those that no column's `references` gives. */
  foreignKeys: (KeyFacts & { references: Reference })[];
}

export function emptyTable(name: string, span: SourceSpan): TableFacts {
  return { name, span, columns: [], uniques: [], indexes: [], checks: [], foreignKeys: [] };
}
