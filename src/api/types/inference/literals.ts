// The types of values that are written out, as in `choice(['a', 'b'])` and `also=[None]`.

import type { Quote, SomeText } from './read-brackets';
import type { SplitAtCommas } from './read-column';
import type { Before, Containing, IsLonger, Trim } from './text';

/** A number without the underscores that group its digits. */
type Ungrouped<Text> = Text extends `${infer Start}_${infer End}`
  ? Ungrouped<`${Start}${End}`>
  : Text;

/** Whether a text is a number of so few characters that it is never a bigint. */
export type IsShortNumber<Text, Limit = '..............'> =
  IsLonger<Text, Limit> extends true
    ? false
    : Text extends Containing<'e' | 'E' | 'x'> | `_${string}`
      ? false
      : Ungrouped<Text> extends `${number}`
        ? true
        : false;

/** A truth value or null, as a template writes it. */
export type Truth = 'True' | 'true' | 'False' | 'false' | 'None' | 'null';

/** The type of a literal, or `unknown` for anything else. */
type LiteralType<Text> = Text extends `'${infer Body}'`
  ? Body extends Containing<Quote>
    ? unknown
    : Body extends SomeText
      ? string
      : Body
  : Text extends 'None' | 'null'
    ? null
    : Text extends Truth
      ? boolean
      : IsShortNumber<Text> extends true
        ? number
        : unknown;

/** The type of the items in the text of a list. */
export type ItemType<List> = LiteralType<SplitAtCommas<List>[number]>;

/** The type of the key in a dict's entry. One with a comma stands for many entries. */
type KeyType<Entry> =
  Entry extends Containing<','> ? unknown : LiteralType<Trim<Before<Entry & string, ':'>>>;

/** What may follow the first argument of a call. */
type ArgumentEnd = '' | `${'' | ' '},${string}`;

/** The type of what a call such as `choice` picks, from the text of its arguments. */
export type ElementType<Arguments> =
  Arguments extends `${'values' | 'elements'}${'=' | ' = '}${infer Rest}`
    ? FirstArgumentItem<Rest>
    : FirstArgumentItem<Arguments>;

/** The type of an item of the list, tuple, dict or string at the start of a text. */
type FirstArgumentItem<Text> = Text extends `[${infer List}]${infer After}`
  ? IfWhole<After, ItemType<List>>
  : Text extends `(${infer List extends Containing<','>})${infer After}`
    ? IfWhole<After, ItemType<List>>
    : Text extends `{${infer Entries}}${infer After}`
      ? IfWhole<After, KeyType<SplitAtCommas<Entries>[number]>>
      : Text extends `'${string}'${infer After}`
        ? IfWhole<After, string>
        : Text extends ''
          ? string
          : unknown;

/** The type, unless the argument goes on, as `[1] + others` does. */
type IfWhole<After, Type> = After extends ArgumentEnd ? Type : unknown;
