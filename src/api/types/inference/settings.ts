// Reads the `with key=value` at the end of a header or a column, and quoted names.

import type { SomeText } from './read-brackets';
import type { Unsure } from './text';

/** The tokens after `with`. */
export type SettingsOf<Tokens> = Tokens extends [infer First, ...infer Rest]
  ? First extends 'with'
    ? Rest
    : SettingsOf<Rest>
  : [];

/** The one token that is a key's value, or undefined if the key is not there. */
export type Setting<Settings, Key> = Settings extends [infer First, ...infer Rest]
  ? [First, Rest] extends [Key, ['=', infer Value, ...infer After]]
    ? After extends [] | [string, '=', ...string[]]
      ? Value
      : Unsure
    : Setting<Rest, Key>
  : undefined;

/** The value of a key that is true or false. */
export type Flag<Settings, Key, Default = false> =
  Setting<Settings, Key> extends infer Value
    ? Value extends undefined
      ? Default
      : Value extends 'True' | 'true'
        ? true
        : Value extends 'False' | 'false'
          ? false
          : Unsure
    : never;

/** The text of a word, a string or a quoted name. It is `string` if that has escapes. */
export type Unquoted<Token> = Token extends `${"'" | '`'}${infer Body}`
  ? Body extends SomeText
    ? string
    : Body
  : Token;
