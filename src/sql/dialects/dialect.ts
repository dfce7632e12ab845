import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import type { Moment } from '../../core/values/calendar';
import { inUtc } from '../../core/values/calendar';
import type { Value } from '../../core/values/value';
import type { Quoting } from '../../engine/encode/quoting';
import type { DdlRules } from './ddl-rules';

/** The fixed text of one INSERT. Each row is `open`, its values and `)`. */
export interface InsertText {
  readonly head: string;
  readonly open: string;
  readonly between: string;
  readonly tail: string;
}

/** The statements that stand before and after something. */
export type Surrounding = readonly [before: readonly string[], after: readonly string[]];

/** How rows go in whose NOT NULL keys form a cycle. */
export type CycleMethod =
  /** Any key can be put off until the commit. */
  | 'defer'
  /** Only a key that is declared DEFERRABLE can be. */
  | 'defer if deferrable'
  /** Keys are checked at the end of a statement, which may fill several tables. */
  | 'one statement'
  /** Checks are turned off, and look at the new rows when they come on again. */
  | 'suspend and recheck'
  /** Checks are turned off, and never look at the new rows. */
  | 'suspend';

/** A foreign key's table, and its name if the database is known to have given it that one. */
export interface KeyName {
  readonly table: string;
  readonly name?: string | undefined;
}

/** What differs between the databases that SQL is written for. Table and column names arrive quoted. */
export interface Dialect {
  readonly name: string;
  /** Other names that users may give for it, in lower case. */
  readonly aliases?: readonly string[];
  /** Quotes the name of a table or a column. */
  quote(name: string): string;
  /** The case in which an unquoted name is stored. */
  fold(name: string): string;
  /** The most bytes that a name may have. */
  readonly maxNameBytes: number;

  /** How plain strings and dates are quoted, where that is all that they need. */
  readonly quoting?: Quoting;
  /** Writes a string literal. */
  string(text: string): string;
  /** Writes a binary literal from its hexadecimal digits. */
  bytes(hex: string): string;
  boolean(value: boolean): string;
  /** Writes the literal of a date or a timestamp. */
  moment(value: Moment): string;
  /** A literal that a column of this type needs in place of the usual one. */
  special?(value: Value, column: SchemaColumn): string | undefined;
  /** Whether `special` may have a say in this column. */
  isSpecial?(column: SchemaColumn): boolean;

  /** Chooses the SQL type of a column that comes from a template, or from another dialect. */
  typeOf(column: SchemaColumn, table: SchemaTable): string;
  readonly ddl: DdlRules;
  /** Whether CREATE TABLE can be rolled back. Elsewhere it ends the transaction. */
  readonly ddlInTransaction: boolean;

  /** Between the columns of a row, and between its values. */
  readonly comma: string;
  /** The statements that begin and commit a script. Of the first, the last one starts the transaction. */
  readonly transaction: Surrounding;
  /** The most rows in one INSERT. */
  rowsPerInsert(table: SchemaTable): number;
  /** The fixed text of an INSERT into these columns. */
  insert(name: string, columns: string, table: SchemaTable): InsertText;
  /** Lets rows bring their own identity values, and moves the counters past them. */
  aroundInserts?(
    name: string,
    table: SchemaTable,
    quoted: (column: SchemaColumn) => string,
  ): Surrounding;
  /** The same for one identity, where it takes a change to the table's definition, which ends the transaction. */
  restateIdentity?(table: string, name: string, column: SchemaColumn): Surrounding;
  readonly cycles: CycleMethod;
  /** Puts off the foreign keys of tables that refer to each other. */
  deferring(keys: readonly KeyName[]): Surrounding;
}

/** Puts a text between two marks, and doubles the marks within it: `'it''s'`. */
export const quoteByDoubling = (mark: string, text: string): string =>
  mark + text.replaceAll(mark, mark + mark) + mark;
/** Writes a date or a timestamp without its T and Z: `2026-06-15 12:00:00`. */
export const withoutZone = (value: Moment): string =>
  String(inUtc(value)).replace('T', ' ').replace('Z', '');

/** Standard SQL, from which each dialect states its differences. */
export const STANDARD = {
  quote: (name: string): string => quoteByDoubling('"', name),
  fold: (name: string): string => name,
  string: (text: string): string => quoteByDoubling("'", text),
  bytes: (hex: string): string => `X'${hex}'`,
  boolean: (value: boolean): string => (value ? '1' : '0'),
  moment: (value: Moment): string => `'${withoutZone(value)}'`,
  ddlInTransaction: true,
  comma: ', ',
  rowsPerInsert: (): number => 500,
  insert: (name: string, columns: string): InsertText => ({
    head: `INSERT INTO ${name} (${columns}) VALUES\n`,
    open: '(',
    between: ',\n',
    tail: '',
  }),
  deferring: (): Surrounding => [['SET CONSTRAINTS ALL DEFERRED'], []],
};
