import type { Expression } from '../../core/model/expression';
import type { SourceSpan } from '../../core/model/source-span';
import type { Type } from '../../core/model/type';
import type { Limits } from '../../sql/schema/column-limits';

/** A column, or a member of a nested value, for which a generator is to be guessed. */
export interface Field {
  readonly name: string;
  /** The name of its table, or of the object that it is a member of. */
  readonly table: string;
  readonly type: Type;
  /** The special type that its text must spell, such as `uuid` or `inet`. */
  readonly holds?: string | undefined;
  /** The type as SQL declares it. */
  readonly declared?: string | undefined;
  readonly limits: Limits;
  /** Whether its length counts bytes of UTF-8, and not characters. */
  readonly countsBytes?: boolean | undefined;
  /** Whether it is `unique` by itself, or a `part` of a unique set of columns. */
  readonly role?: 'unique' | 'part' | undefined;
  /** How its identity or its sequence counts, if that is upwards. A step of 1 is left out. */
  readonly counter?: { readonly start: number; readonly step?: number | undefined } | undefined;
  /** Whether the generator that its name suggests had too few values, or missed a check. */
  readonly isWidened?: boolean | undefined;
  /** Whether it must vary enough to tell apart the rows of a unique set, or the items of a list. */
  readonly carriesKey?: boolean | undefined;
  /** Its default, if that is a constant and may be taken for a usual value. */
  readonly usual?: string | number | boolean | undefined;
  /** Whether its type was chosen for long texts, as `text` is in a table that also has `varchar`. */
  readonly isLong?: boolean | undefined;
  /** The columns of its table: the first word that they share, and their other words run together. */
  readonly siblings?:
    | { readonly prefix: string | undefined; readonly names: ReadonlySet<string> }
    | undefined;
  readonly span: SourceSpan;
}

/** A shorter name, such as `a` or `c1`, is a mere label, whose column may hold anything. */
const MIN_NAME_LENGTH = 3;

/**
 * Whether a field is a column of a database that no key or check asks variety of. Most such columns
 * whose names are not known hold an application's own codes, or small numbers.
 */
export function isPlainAttribute({ name, declared, role, isWidened, limits }: Field): boolean {
  const isWord = name.length >= MIN_NAME_LENGTH;
  return declared !== undefined && isWord && !role && !isWidened && !limits.partial;
}

/** Whether a field would cost its table rows if it had only a few values. */
export function needsManyValues({ role, carriesKey }: FieldIdentity): boolean {
  return role === 'unique' || Boolean(carriesKey);
}

/** A field before its type is known. */
export type FieldIdentity = Pick<Field, 'name' | 'table' | 'role' | 'carriesKey' | 'span'>;

/** The field for an item of a list: an item of `tags` is a `tag`, and need not be unique. */
export function itemOf<List extends FieldIdentity>(list: List): List {
  return {
    ...list,
    name: list.name.replace(/ies$/, 'y').replace(/s$/, ''),
    role: undefined,
    carriesKey: false,
  };
}

/** What guessing needs to know of the run. */
export interface GuessContext {
  readonly now: number;
  /** Is told of each guess, if a later step may replace it. */
  noteGuess?(expression: Expression, field: Field): void;
  /** The language of the run's locale, such as `en`. */
  readonly language: string;
  /** Whether the run has `realistic=True`. */
  readonly isRealistic?: boolean | undefined;
  /**
   * The most characters, or bytes, that a generator gives. Infinity if that is not known, and
   * undefined if the call does not compile.
   */
  longest(call: Expression, inBytes?: boolean): number | undefined;
}
