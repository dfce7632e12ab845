// Step 4: the type of a generator's call, nulls from its arguments aside.

import type { GeneratorTypes } from './generator-types';
import type { ElementType, IsShortNumber, Truth } from './literals';
import type { SplitAtCommas } from './read-column';
import type { Containing, Trim } from './text';

/** Each argument of a call as `[keyword, value]`. A list falls apart into its items. */
export type ArgumentsOf<Text> = KeywordAndValue<SplitAtCommas<Text>[number]>;

/** Splits `min=1`, but not a comparison or a call that has a keyword of its own. */
type KeywordAndValue<Piece> = Piece extends `${infer Keyword}=${infer Value}`
  ? Trim<Keyword> extends Containing<' ' | '(' | '<' | '>' | '!'>
    ? ['', Piece]
    : Value extends `=${string}`
      ? ['', Piece]
      : [Trim<Keyword>, Trim<Value>]
  : ['', Piece];

/** The generators whose integers are bigints if their bounds pass 2^53. */
type BoundedInteger = 'row_id' | 'random_int' | 'pyint' | 'randint';

/**
 * The type of a call of a built-in generator, or `unknown` for any other function. `NumberColumns`
 * are those of its arguments that name a column of numbers.
 */
export type CallType<Name, Arguments, NumberColumns> = Name extends 'choice' | 'random_element'
  ? ElementType<Arguments>
  : Name extends 'random_elements' | 'random_choices' | 'random_sample'
    ? ElementType<Arguments>[]
    : Name extends keyof GeneratorTypes
      ? Arguments extends ''
        ? GeneratorTypes[Name]
        : GeneratorTypes[Name] | WiderType<Name, ArgumentsOf<Arguments>, NumberColumns>
      : unknown;

/** What else a generator may give because of one of its arguments. */
type WiderType<Name, Argument, NumberColumns> = Argument extends [infer Keyword, infer Value]
  ? Name extends BoundedInteger
    ? true extends IsSmallBound<Name, Keyword, Value> | (Value extends NumberColumns ? true : false)
      ? never
      : bigint
    : Name extends 'random_number'
      ? Value extends Truth | UpTo15
        ? never
        : bigint
      : Name extends 'pydecimal'
        ? FitsNumber<Keyword, Value> extends true
          ? never
          : string
        : Name extends `uuid${number}`
          ? UuidType<Value>
          : Name extends 'date' | 'time'
            ? PatternCallType<Keyword, Value>
            : never
  : never;

/** Whether a bound is far from 2^53. What may be a counter's step adds up, so it must be shorter. */
type IsSmallBound<Name, Keyword, Value> = [Name, Keyword] extends ['row_id', 'step' | '']
  ? IsShortNumber<Value, '.........'>
  : IsShortNumber<Value>;

/** A count of digits from 0 to 6. */
type UpTo6 = `${0 | 1 | 2 | 3 | 4 | 5 | 6}`;

/** A count of digits from 0 to 9. */
type UpTo9 = UpTo6 | `${7 | 8 | 9}`;

/** A count of digits that a number always holds. */
type UpTo15 = UpTo9 | `${10 | 11 | 12 | 13 | 14 | 15}`;

/** Whether an argument of `pydecimal` keeps it to nine digits before the point and six after. */
type FitsNumber<Keyword, Value> = Keyword extends 'min_value' | 'max_value'
  ? IsShortNumber<Value, '........'>
  : Value extends Truth | (Keyword extends 'left_digits' ? UpTo9 : UpTo6)
    ? true
    : false;

/** What a UUID's `cast_to` may make of it. */
type UuidType<Value> = Value extends 'str' | "'str'" | 'None'
  ? never
  : bigint | number | Uint8Array;

/** `date` and `time` give text for a pattern. With numbers they are Python's classes. */
type PatternCallType<Keyword, Value> = Keyword extends 'pattern' | 'end_datetime'
  ? never
  : Value extends `'${string}'`
    ? never
    : unknown;
