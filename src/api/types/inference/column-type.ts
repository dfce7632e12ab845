// Step 5: the type of a column, from its source, the columns that it reads, and its `with` keys.
//
// `Scope` is what a column can see. `Hops` counts the columns that were followed to reach it.

import type { ArgumentsOf, CallType } from './call-type';
import type { CastType } from './cast-type';
import type { ItemType } from './literals';
import type { Call, Expression } from './read-column';
import type { Column, Link, Table } from './read-tables';
import type { Flag, Setting, Unquoted } from './settings';
import type { Before, Containing, Trim, WithoutEnd } from './text';

/** All the tables, the column's own table, and the names of the user's generators. */
export type Scope<Tables = unknown, Home = Table, Custom = unknown> = {
  tables: Tables;
  home: Home;
  custom: Custom;
};

/** The type of a column's values. */
export type ColumnType<Subject, In extends Scope, Hops extends string = ''> =
  Subject extends Column<unknown, infer Source, infer Settings>
    ?
        | WithCast<
            WithEdges<SourceType<Source, Settings, In, Hops>, Setting<Settings, 'also'>>,
            Setting<Settings, 'type'>
          >
        | (Setting<Settings, 'null'> extends undefined | Zero ? never : null)
    : unknown;

/** A share of nothing. */
type Zero = '0' | '0.0';

/** Adds the values of `also`. Among dates, a string is read as a date. */
type WithEdges<Type, Also> = Also extends undefined
  ? Type
  : Also extends `[${infer List}`
    ? [Type] extends [Date | null]
      ? Type | (null extends ItemType<List> ? null : never)
      : Type | ItemType<List> | (bigint extends Type ? number : never)
    : unknown;

/** Follows `type`, which leaves nulls as they are. */
type WithCast<Type, Name> = Name extends undefined
  ? Type
  : CastType<Unquoted<Name>, Type> | (null extends Type ? null : never);

/** The type of what a column draws. */
type SourceType<Source, Settings, In extends Scope, Hops extends string> =
  Source extends Link<infer Parent, infer Name>
    ? ParentType<Parent, Name, In, Hops>
    : Source extends Call<infer Name, infer Arguments extends string>
      ? Name extends In['custom']
        ? unknown
        : Name extends 'ref'
          ? ReferenceType<Arguments, Settings, In, Hops>
          :
              | CallType<Name, Arguments, NumberColumns<ArgumentsOf<Arguments>[1], In, Hops>>
              | NullFromArguments<Arguments, In, Hops>
              | (Name extends 'age' ? NullFromBirthday<In['home']['columns'], In, Hops> : never)
      : unknown;

/** The type of a named column. A long chain of columns, or a cycle, ends in `unknown`. */
type TypeOfColumn<Owner, Name, In extends Scope, Hops extends string> = Hops extends '.....'
  ? unknown
  : [Owner] extends [never]
    ? unknown
    : Owner extends Table
      ? [Extract<Owner['columns'], Column<Name>>] extends [never]
        ? unknown
        : ColumnType<
            Extract<Owner['columns'], Column<Name>>,
            Scope<In['tables'], Owner, In['custom']>,
            `${Hops}.`
          >
      : never;

/** A parent's nulls are never drawn, unless the header gives each parent its rows. */
type ParentType<Parent, Name, In extends Scope, Hops extends string> =
  TypeOfColumn<Extract<In['tables'], Table<Parent>>, Name, In, Hops> extends infer Type
    ? In['home']['isPerParent'] extends true
      ? Type
      : Exclude<Type, null>
    : never;

/** A name in a reference, without its backticks. */
type PlainName<Text> = Trim<Text> extends `\`${infer Name}\`` ? Name : Trim<Text>;

/** The type of `ref(table.column)`. It is null where `having` finds no parent. */
type ReferenceType<Arguments extends string, Settings, In extends Scope, Hops extends string> =
  Before<Arguments, ','> extends `${infer Parent}.${infer Name}`
    ?
        | ParentType<PlainName<Parent>, PlainName<Name>, In, Hops>
        | (Arguments extends Containing<'having=' | 'having ='> ? null : never)
        | (PlainName<Parent> extends In['home']['name'] ? NullInFirstRow<Settings> : never)
    : unknown;

/** A reference to its own table starts with a null, unless it may have none. */
type NullInFirstRow<Settings> =
  Setting<Settings, 'null'> extends Zero
    ? never
    : Flag<Settings, 'key'> extends true
      ? never
      : null;

/** Those of the values that name a column of numbers. */
type NumberColumns<Value, In extends Scope, Hops extends string> =
  Value extends NamesIn<In['home']['columns']>
    ? TypeOfColumn<In['home'], Value, In, Hops> extends number | null
      ? Value
      : never
    : never;

/** A generator gives null in a row where one of its arguments is null. */
type NullFromArguments<Arguments, In extends Scope, Hops extends string> = Arguments extends ''
  ? never
  : NullFromValue<Bare<ArgumentsOf<Arguments>[1]>, In, Hops>;

/** An argument without the brackets of a list or a tuple that it starts or ends. */
type Bare<Value> = Value extends `${'[' | '('}${infer Rest}`
  ? WithoutEnd<Trim<Rest>, ']'>
  : WithoutEnd<Value, ']'>;

/** Null if a value is a column that has nulls, or works anything out from a column or a call. */
type NullFromValue<Value, In extends Scope, Hops extends string> =
  Value extends NamesIn<In['home']['columns']>
    ? null extends TypeOfColumn<In['home'], Value, In, Hops>
      ? null
      : never
    : NullUnlessConstant<WithoutString<Value>, NamesIn<In['home']['columns']>>;

/** Null for a text that calls or names something. The `d` of an offset such as `-30d` does not. */
type NullUnlessConstant<
  Text,
  Names extends string,
> = Text extends `${'+' | '-'}${number}${'y' | 'M' | 'w' | 'd' | 'h' | 'm' | 's'}`
  ? never
  : Text extends Containing<'(' | '`' | Names>
    ? null
    : never;

/** A value without the first string in it, whose words name no column. */
type WithoutString<Value> = Value extends `${infer Start}'${string}'${infer End}`
  ? `${Start}${End}`
  : Value;

/** The names of columns. */
type NamesIn<Columns> = Columns extends Column<infer Name extends string> ? Name : never;

/** An age follows the row's date of birth, which its arguments may make null. */
type NullFromBirthday<Columns, In extends Scope, Hops extends string> =
  Columns extends Column<unknown, Call<'date_of_birth', infer Arguments>>
    ? NullFromArguments<Arguments, In, Hops>
    : Columns extends Column<unknown, Expression<infer Tokens extends string[]>>
      ? Extract<Tokens[number], Containing<'date_of_birth'>> extends never
        ? never
        : null
      : never;
