// What a semantic view says. It is made from a schema or read from a file, and metrics are derived from it.

export type ColumnRole = 'dimensions' | 'time_dimensions' | 'facts';

/** The roles, in the order in which a table lists them. */
export const COLUMN_ROLES: readonly ColumnRole[] = ['dimensions', 'time_dimensions', 'facts'];

export interface View {
  readonly tables: readonly ViewTable[];
  readonly relationships: readonly Relationship[];
}

export interface ViewTable {
  readonly name: string;
  /** The name as a metric spells it. */
  readonly sql: string;
  readonly primaryKey: readonly string[];
  readonly columns: readonly ViewColumn[];
}

export interface ViewColumn {
  readonly name: string;
  /** The name as a metric spells it. */
  readonly sql: string;
  readonly role: ColumnRole;
  /** The type in Snowflake's words and without a size, such as `NUMBER`. */
  readonly dataType: string;
  /** The only values that the column can have. */
  readonly choices?: readonly string[] | undefined;
  /** The column is known to have no nulls. */
  readonly isRequired?: boolean | undefined;
  /** The column has PostgreSQL's type `money`, which AVG does not take. */
  readonly isMoney?: boolean | undefined;
}

export interface Relationship {
  readonly child: string;
  readonly columns: readonly string[];
  readonly parent: string;
  readonly references: readonly string[];
  readonly isOneToOne: boolean;
}
