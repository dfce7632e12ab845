import type { SchemaTable } from '../../core/model/schema';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { Dialect } from '../../sql/dialects/dialect';
import type { SqlTarget } from '../../sql/emit/sql-target';
import type { ByteWriter } from '../files/byte-writer';
import type { DeferredChecks, RowRefusals } from './row-refusals';

/** One row of a result. Each value is text, bytes or null. */
export type Row = (string | Uint8Array | null)[];

/** What a database tells of its tables. */
export interface Description {
  /** The statements that would create them. */
  readonly sql: string;
  /** Tables that exist but are missing from `sql`, each with the reason. */
  readonly unreadable?: ReadonlyMap<string, string>;
  /** Those of them that another session keeps locked. */
  readonly locked?: readonly string[];
}

/** Keeps the sequences that number some tables ahead of the rows that a load gives them. */
export interface Sequences {
  /**
   * Runs `plan` while no other program can insert, and then moves the sequences past the planned rows.
   * A running app then draws no number that the load is about to use.
   */
  reserve<T extends ReadonlyMap<SchemaTable, CompiledTable>>(plan: () => Promise<T>): Promise<T>;
  /** Moves a table's sequences past the rows that it now has. */
  advance(table: SchemaTable): Promise<void>;
}

export interface TruncateRequest {
  /** Children come before their parents. */
  readonly tables: readonly SchemaTable[];
  readonly target: SqlTarget;
  warn(message: string): void;
}

export interface TriggerRequest extends TruncateRequest {
  /** Whether the tables are emptied before they are filled. */
  readonly deletesRows: boolean;
}

/** A column that the database numbers, and the numbers that it gives to a new table. */
export interface Counter {
  readonly table: SchemaTable;
  readonly column: string;
  readonly start: number;
  readonly step: number;
}

export interface Truncated {
  /** Counters that cannot restart inside the transaction. Where the dataset lacks their columns, the load numbers them. */
  readonly countersNotRestarted: readonly Counter[];
  /** Refuses if a trigger has deleted rows from a table that the load does not fill. */
  checkOtherTables(): Promise<void>;
  /** Restarts those counters, once the old rows can no longer come back. */
  afterCommit?(): Promise<void>;
}

/** An open database. */
export interface Connection {
  readonly dialect: Dialect;
  /** The schema in which a name without one is looked for first. */
  readonly homeSchema?: string | null;
  /** The schemas that the URL names, if it names any. */
  readonly namedSchemas?: readonly string[] | undefined;
  /** The longest statement that the server takes. */
  readonly maxStatementBytes?: number;
  /** False if this user may not create temporary tables. */
  readonly mayCreateTemporaryTables?: boolean;
  readonly refusals: RowRefusals;
  readonly deferredChecks?: DeferredChecks;

  /** A table that `isNeeded` rejects, by its own name, is not waited for if another session has it locked. */
  describe(isNeeded?: (table: string) => boolean): Promise<Description>;
  /** Runs statements that give no rows. */
  run(sql: string): Promise<void>;
  /** Runs one INSERT, and gives the number of rows that it added. */
  insert(sql: string): Promise<number>;
  rows(sql: string): Promise<Row[]>;
  begin(): Promise<void>;
  /** Makes the triggers fit for a load, within its transaction. Gives the function that puts them back. */
  adaptTriggers?(request: TriggerRequest): Promise<() => Promise<void>>;
  commit(): Promise<void>;
  /** Streams rows in PostgreSQL's text format, and gives the number added. Undefined if the table cannot take them so. */
  copy?(
    table: string,
    columns: string,
    fill: (output: ByteWriter) => Promise<void>,
  ): Promise<number | undefined>;
  /** Whether this user may read and insert into a table, given by its quoted name. Missing where everyone may. */
  mayFill?(table: string): Promise<boolean>;
  /** Missing where the database moves its counters on by itself. */
  sequencesOf?(tables: readonly SchemaTable[], target: SqlTarget): Promise<Sequences>;
  /** Empties tables within the open transaction. */
  truncate(request: TruncateRequest): Promise<Truncated>;
  /** Ends the connection, and rolls back any transaction that is open. */
  close(): Promise<void>;
}
