// The forms of the entries in this folder's tables. docs/guessing.md says how they are matched.

import type { Range } from '../bounds';

/** Which columns an entry is for. Each list has spaces between names, and `_` within one. */
export interface Rule {
  /** What the column's name ends in. `first_name` also stands for `firstName` and `firstname`. */
  readonly names: string;
  /** What the column must be about, in the singular: the word before the name, or else its table. */
  readonly of?: string;
  /** Columns of which the table must have one too. The name must then stand alone. */
  readonly beside?: string;
  /** `alone` lets no other word come before the name, and `anywhere` lets others follow it. */
  readonly place?: 'alone' | 'anywhere';
}

export type TextSource =
  | { readonly kind: 'list'; readonly values: readonly string[] }
  | { readonly kind: 'pattern' | 'phrase' | 'prose'; readonly pattern: string }
  | { readonly kind: 'json' };

export interface TextRule extends Rule {
  /** A generator in the template language, or what one of the functions below returns. */
  readonly gives: string | TextSource;
  /** The least length of a column, to which longer values are cut. Without it, all must fit whole. */
  readonly minLength?: number;
}

export interface NumberRule extends Rule {
  readonly range: Range;
  /** The range for a type that has a fraction, where that differs. */
  readonly fractions?: Range;
  /** The usual values. A key, or a column that allows too few of them, draws from the range. */
  readonly values?: readonly number[];
  /** The numbers stand for something, so one near the default is no likelier than any other. */
  readonly isCode?: boolean;
  /** Even a default of 0 is the usual value, and does not mean "not yet known". */
  readonly isSetting?: boolean;
}

export interface JsonRule extends Rule {
  /** A dict or a list in the template language. */
  readonly gives: string;
}

/** A short list, with commas between its values. A column gets those that fit it. */
export function oneOf(values: string): TextSource {
  return { kind: 'list', values: values.split(/,\s+/) };
}

/** A regular expression with enough matches for a unique column. */
export function matching(pattern: string): TextSource {
  return { kind: 'pattern', pattern };
}

/** A regular expression for an English name or title. `<thing>` is what the column is about. */
export function phrase(...parts: string[]): TextSource {
  return { kind: 'phrase', pattern: parts.join(' ') };
}

/** A regular expression for English sentences. `<thing>` is what the column is about. */
export function prose(...parts: string[]): TextSource {
  return { kind: 'prose', pattern: parts.join(' ') };
}

/** JSON in a text column, in the shape that the rules for JSON give. */
export const JSON_TEXT: TextSource = { kind: 'json' };
