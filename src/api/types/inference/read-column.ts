// Step 2: reads the tokens of one column's line.

import type { Unquoted } from './settings';
import type { Containing, Trim } from './text';

/** A call that is the whole of a column: a function's name, and the text of its arguments. */
export type Call<Name = string, Arguments = string> = ['call', Name, Arguments];

/** A column that is more than one call, with the tokens of its expression. */
export type Expression<Tokens = string[]> = ['expression', Tokens];

/** What a column's line says. `Alias` is undefined if it has no `as`. */
export type ColumnLine<Source, Alias, Labels, Settings> = [Source, Alias, Labels, Settings];

/** A token after which square brackets are a list, and not labels. */
type Operator =
  | 'and'
  | 'or'
  | 'not'
  | 'in'
  | 'is'
  | 'if'
  | 'else'
  | '='
  | `${string}${'+' | '-' | '/' | '%' | '<' | '>'}`;

/** Tokens that begin with what may follow an expression. Any other star multiplies. */
type Modifiers =
  [] | ['*'] | ['as' | 'with', ...string[]] | ['*', 'as' | 'with' | `[${string}`, ...string[]];

/** Reads a column's line, by first finding where its expression ends. */
export type ReadColumn<
  Tokens,
  Head extends unknown[] = [],
  NeedsValue = true,
> = Tokens extends Modifiers
  ? ReadModifiers<Tokens, Head>
  : Tokens extends [infer First, ...infer Rest]
    ? [First, NeedsValue] extends [`[${string}`, false]
      ? ReadModifiers<Tokens, Head>
      : ReadColumn<Rest, [...Head, First], IsOperator<First>>
    : never;

/** Whether a token is an operator, and not a string or brackets that end like one. */
type IsOperator<Token> = Token extends `${"'" | '`' | '(' | '[' | ']' | '{'}${string}`
  ? false
  : Token extends Operator
    ? true
    : false;

/** Reads the name, the labels and any late arguments, which may come in any order. */
type ReadModifiers<
  Tokens,
  Head extends unknown[],
  Alias = undefined,
  Labels extends unknown[] = [],
> = Tokens extends ['as', infer Name, ...infer Rest]
  ? ReadModifiers<Rest, Head, Unquoted<Name>, Labels>
  : Tokens extends ['with', ...infer Settings]
    ? Finish<Head, Alias, Labels, Settings>
    : Tokens extends [infer First, ...infer Rest]
      ? First extends `${'[' | ']['}${infer List}`
        ? ReadModifiers<Rest, Head, Alias, [...Labels, ...SplitAtCommas<List>]>
        : ReadModifiers<Rest, First extends `(${string}` ? [...Head, First] : Head, Alias, Labels>
      : Finish<Head, Alias, Labels, []>;

/** Puts a line together. In `uuid4[1]`, which has no other name, the brackets are a label. */
type Finish<Head, Alias, Labels, Settings> = [Head, Alias] extends [
  [...infer Start, `][${infer Label}`],
  undefined,
]
  ? ColumnLine<SourceOf<Start>, Alias, [Label], Settings>
  : ColumnLine<SourceOf<Head>, Alias, Labels, Settings>;

/** Tells a call from any other expression. */
type SourceOf<Head> = Head extends [infer Name]
  ? Call<Name, ''>
  : Head extends [infer Name, `(${infer Arguments}`]
    ? Call<Name, Arguments>
    : Expression<Head>;

/** The pieces of a text between its commas. After 300, the rest is one piece. */
export type SplitAtCommas<Text, Pieces extends unknown[] = []> = Text extends '' | ' '
  ? Pieces
  : Pieces['length'] extends 300
    ? [...Pieces, Text]
    : Text extends `${infer Piece},${infer Rest}`
      ? SplitAtCommas<Rest, [...Pieces, Trim<Piece>]>
      : [...Pieces, Trim<Text>];

/** The name that a column without `as` starts from. It is `string` if that is not certain. */
export type DefaultName<Source> =
  Source extends Call<infer Name>
    ? Name extends `faker.${string}.${infer Method}`
      ? Method
      : Name extends Containing<'.' | "'">
        ? string
        : Unquoted<Name>
    : string;
