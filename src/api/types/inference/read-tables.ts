// Step 3: groups the lines into tables, names their columns, and finds the owners of labels.

import type { ColumnLine, DefaultName, ReadColumn } from './read-column';
import type { Flag, SettingsOf, Unquoted } from './settings';
import type { Before, Containing, Unsure } from './text';

/** A column. Its `Source` is a `Call`, an `Expression` or a `Link`. */
export type Column<Name = string, Source = unknown, Settings = unknown> = [Name, Source, Settings];

/** The source of a column that draws from the owner of its label. */
export type Link<TableName = string, ColumnName = string> = ['link', TableName, ColumnName];

/** A table, with the union of its columns. One of existing data has a column of any name. */
export type Table<
  Name = string,
  Columns = unknown,
  IsHidden = unknown,
  IsPerParent = unknown,
  Settings = unknown,
> = {
  name: Name;
  columns: Columns;
  isHidden: IsHidden;
  isPerParent: IsPerParent;
  settings: Settings;
};

/** A name, and then any count and `with`. SQL above an empty comment does not fit this. */
type HeaderLine =
  | [string]
  | [string, 'with' | `${'{' | '<'}${string}`, ...string[]]
  | [Containing<'<'>, ...string[]];

/** The line below a header. */
type Divider = ['--' | `--${string}-`];

/** A line such as `sizes from ['S', 'M']`. */
type Import = [string, 'from', ...string[]];

/** A `unique(…)` or a `check(…)`, which is no column. */
type Constraint =
  ['unique' | 'check', `(${string}`] | ['unique' | 'check', `(${string}`, 'as', string];

/** A line of SQL, or a divider of other characters than hyphens. */
type Foreign = ['CREATE' | 'create' | 'Create' | `${'' | '-' | '--'}ー${string}`, ...string[]];

/** The union of a template's tables. `Owners` has a `[label, link]` for each label so far. */
export type ReadTables<Lines, Tables = never, Owners = never> = Lines extends []
  ? Tables
  : Lines extends [infer Header extends HeaderLine, Divider, ...infer Rest]
    ? ReadBody<Rest> extends [infer Body extends unknown[], infer Later]
      ? NameColumns<Body, TableName<Header>, AliasOf<Body[number]>, Owners> extends [
          infer Columns,
          infer AllOwners,
        ]
        ? ReadTables<Later, Tables | TableOf<Header, Columns, false>, AllOwners>
        : never
      : Unsure
    : Lines extends [infer Line extends Import, ...infer Later]
      ? ReadTables<Later, Tables | TableOf<Line, Column, IsData<Line>>, Owners>
      : Unsure;

/** Gives the columns' lines up to the next table, and the lines from there on. */
type ReadBody<Lines, Body extends unknown[] = []> = Lines extends
  | []
  | [unknown, Divider, ...unknown[]]
  | [Import, ...unknown[]]
  ? [Body, Lines]
  : Lines extends [infer Line, ...infer Rest]
    ? Line extends Foreign
      ? Unsure
      : ReadBody<Rest, Line extends Constraint ? Body : [...Body, ReadColumn<Line>]>
    : never;

/** The name in a header, which may run into its count, as in `people<10>`. */
type TableName<Header> = Header extends [infer Name extends string, ...unknown[]]
  ? Name extends `\`${string}`
    ? Unquoted<Name>
    : Before<Name, '<'>
  : never;

/** Whether an import is of data, which is hidden by default, and not a union of tables. */
type IsData<Line extends Import> = Line[2] extends 'r' | `${"'" | '[' | ']['}${string}`
  ? true
  : false;

/** Makes a table from its header. */
type TableOf<Header, Columns, IsHiddenByDefault> = Header extends [unknown, ...infer Rest]
  ? Table<
      TableName<Header>,
      Columns,
      Flag<SettingsOf<Rest>, 'hidden', IsHiddenByDefault>,
      [Extract<Rest[number], 'per' | `{${Containing<'per'>}`>] extends [never] ? false : true,
      SettingsOf<Rest>
    >
  : never;

/** The name after a line's `as`. */
type AliasOf<Line> =
  Line extends ColumnLine<unknown, infer Alias extends string, unknown, unknown> ? Alias : never;

/** Gives the union of a table's columns, and the owners of labels with this table's added. */
type NameColumns<Body, Home, Taken, Owners, Columns = never> = Body extends [
  ColumnLine<infer Source, infer Alias, infer Labels extends unknown[], infer Settings>,
  ...infer Rest,
]
  ? (Alias extends string ? Alias : FreeName<DefaultName<Source>, Taken>) extends infer Name
    ? NameColumns<
        Rest,
        Home,
        Taken | Name,
        Owners | NewOwners<Labels[number], Owners, Link<Home, Name>>,
        Columns | Column<Name, FirstOwner<Labels, Owners, Source>, Settings>
      >
    : never
  : [Columns, Owners];

/** The first free name of `city`, `city1`, `city2` and so on. Past 30, the search takes too long. */
type FreeName<Base, Taken, Tried extends unknown[] = []> = string extends Base | Taken
  ? string
  : `${Base & string}${Tried extends [] ? '' : Tried['length']}` extends infer Name
    ? Name extends Taken
      ? Tried['length'] extends 30
        ? string
        : FreeName<Base, Taken, [...Tried, 0]>
      : Name
    : never;

/** Gives a column those of its labels that have no owner yet. */
type NewOwners<Label, Owners, Owner> = Label extends unknown
  ? [Extract<Owners, [Label, unknown]>] extends [never]
    ? [Label, Owner]
    : never
  : never;

/** The link to the owner of the first label that has one, or else the column's own source. */
type FirstOwner<Labels, Owners, Source> = Labels extends [infer Label, ...infer Rest]
  ? [Extract<Owners, [Label, unknown]>] extends [never]
    ? FirstOwner<Rest, Owners, Source>
    : Extract<Owners, [Label, unknown]>[1]
  : Source;
