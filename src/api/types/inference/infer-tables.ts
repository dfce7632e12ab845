// Works out row types from the text of a template, in the compiler alone.
//
// The steps are read-lines.ts, read-column.ts, read-tables.ts, call-type.ts and column-type.ts. They
// need to be right only for a template that runs, and a step that cannot be sure says less.

import type { ColumnType, Scope } from './column-type';
import type { ReadLines } from './read-lines';
import type { Column, ReadTables, Table } from './read-tables';
import type { Flag, Setting } from './settings';
import type { Unsure } from './text';

/**
 * The row types of a template by table name, or `Fallback` if its text does not tell them.
 * `Custom` has the names of the user's generators.
 */
export type InferTables<Text extends string, Custom, Fallback> =
  IsOneLiteral<Text> extends true
    ? ReadTables<ReadLines<Text>> extends infer Tables
      ? [Tables] extends [never]
        ? Fallback
        : [Tables] extends [Table<string, unknown, boolean>]
          ? RowsByName<Tables, Custom>
          : Fallback
      : never
    : Fallback;

/** Whether a type is one known text, and not `string`, a pattern or a union. */
type IsOneLiteral<Text extends string, Whole = Text> =
  Record<never, never> extends Record<Text, true>
    ? false
    : Text extends unknown
      ? [Whole] extends [Text]
        ? true
        : false
      : never;

/** The row type of each table that is not hidden. */
type RowsByName<Tables extends Table, Custom> = Flat<{
  [Each in Tables as OutputNames<Each>]: RowOf<Each['columns'], Scope<Tables, Each, Custom>>;
}>;

/** The names of a table and of its snapshots. */
type OutputNames<Each extends Table> = Each['isHidden'] extends true
  ? never
  : Each['name'] | `${Each['name']}_${SnapshotNumbers<Setting<Each['settings'], 'snapshots'>>}`;

/** The numbers from 2 to a count of snapshots, or any number if the count is large. */
type SnapshotNumbers<
  Count,
  Made extends unknown[] = [1],
  Found extends number = never,
> = Count extends undefined | `${Made['length']}`
  ? Found
  : Made['length'] extends 50
    ? number
    : SnapshotNumbers<Count, [...Made, 1], Found | ([...Made, 1]['length'] & number)>;

/** A table's row. It is open if the name of a column, or whether it is hidden, is not certain. */
type RowOf<Columns, In extends Scope> =
  string extends ShownName<Columns>
    ? Record<string, unknown>
    : Flat<{ [Each in Extract<Columns, Column> as ShownName<Each>]: ColumnType<Each, In> }>;

/** The name of a column that is not hidden. */
type ShownName<Each> =
  Each extends Column<infer Name extends string, unknown, infer Settings>
    ? Flag<Settings, 'hidden'> extends Unsure
      ? string
      : Flag<Settings, 'hidden'> extends true
        ? never
        : Name
    : never;

/** Has editors and declaration files show an object's fields, and not how they were worked out. */
type Flat<Fields> = Fields extends unknown ? { [Name in keyof Fields]: Fields[Name] } : never;
