// The type that `with type=…` gives a column.

import type { NamedTypes } from './generator-types';
import type { Before, Containing } from './text';

/** The type of values of type `From` once they are cast to the type of this name, nulls aside. */
export type CastType<Name, From> = Name extends string
  ? Lowercase<Name> extends infer Lower extends string
    ? Lower extends `${string}[]` | Containing<'<'>
      ? unknown[]
      : ScalarType<Before<Before<Before<Lower, '('>, '['>, ' '>, Lower, From>
    : never
  : unknown;

/** Looks up the first word of a type's name. Integers past 2^53 stay bigints. */
type ScalarType<Word, Name, From> = Word extends keyof NamedTypes
  ? NamedTypes[Word] extends 'decimal'
    ? DecimalType<Name>
    : NamedTypes[Word] extends 'int64'
      ? [From] extends [number | null]
        ? number
        : number | bigint
      : NamedTypes[Word]
  : unknown;

/** A decimal of up to 15 digits is a number, and a wider one is a string. */
type DecimalType<Name> = Name extends `${string}(${infer Size})`
  ? Before<Size, ','> extends `${infer Digits extends number}`
    ? Digits extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15
      ? number
      : number extends Digits
        ? number | string
        : string
    : number | string
  : number | string;
