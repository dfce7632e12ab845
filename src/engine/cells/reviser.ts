// How a loader has single rows drawn again, once a database has refused them. A revised row keeps its new values,
// so every cell that reads it afterwards sees those.

import type { Value } from '../../core/values/value';

/** Some columns of a table, which go into a database together. */
export interface Write {
  readonly table: string;
  readonly columns: readonly string[];
}

/** What a column may hold in place of a drawn value, as its declaration says. */
export interface PlainValues {
  readonly allowsNull: boolean;
  readonly default?: Value | undefined;
  /** The present time, where that is its default. */
  readonly clock?: Value | undefined;
}

/** How likely a redraw is to give a column its default, or else a null. A chance left out is the column's own. */
export interface Leaning {
  readonly defaults?: number;
  readonly nulls?: number;
}

/** Revises the rows of one table, in their order. No row may be revised once a later one has been written. */
export interface RowReviser {
  /** Whether any cell can change. Constants, counters and what written rows have read cannot. */
  readonly canRedraw: boolean;
  /** Changes a row as far as its constraints need, and until it reads no row that is left out. False if that fails. */
  mend(row: number): boolean;
  /** Draws a row again, and mends it. */
  redraw(row: number, leaning: Leaning): boolean;
  /** Gives a row the present time wherever that is the default, and mends it. False if it has no such column. */
  useClock(row: number): boolean;
  /** Makes the written columns null in a row. */
  clear(row: number): void;
  leaveOut(row: number): void;
  /** Leaves out this row and all after it. */
  leaveOutFrom(row: number): void;
  isLeftOut(row: number): boolean;
}

/** Revises the tables of one plan. The plan must have no other reader, since its cells change. */
export interface Reviser {
  /** The other tables whose cells a table reads directly. */
  tablesReadBy(table: string): string[];
  /** Whether a table has been revised, or reads one that has. Its rows must then be mended before they are written. */
  isAffected(table: string): boolean;
  /** Records a write. What it has read stands still from then on. */
  noteWritten(write: Write): void;
  /** Starts to revise the rows of a write. `plainValues` is by the name of a column. */
  open(write: Write, plainValues: ReadonlyMap<string, PlainValues>): RowReviser;
  /** Whether a written row reads a row of this table that was left out after it. */
  hasOrphansOf(table: string): boolean;
  /** Takes over the writes and revisions of an earlier plan of the same run, apart from those of some tables. */
  continueFrom(earlier: Reviser, except: ReadonlySet<string>): void;
}
