// What a Prisma schema says, as it was written.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { SourceSpan } from '../../core/model/source-span';

/** A `model`, `view`, `type`, `enum`, `datasource` or `generator`. */
export interface Block {
  readonly keyword: string;
  readonly name: string;
  readonly span: SourceSpan;
  readonly comment: string | undefined;
  /** The fields of a model, or the members of an enum, whose type is empty. */
  readonly fields: Field[];
  /** Those that start with `@@`. */
  readonly attributes: Attribute[];
  /** The lines such as `provider = "mysql"`. */
  readonly settings: Map<string, Value>;
}

export interface Field {
  readonly name: string;
  readonly span: SourceSpan;
  readonly comment: string | undefined;
  readonly type: string;
  /** The SQL inside `Unsupported("…")`. */
  readonly sqlType?: string | undefined;
  readonly isList: boolean;
  readonly isOptional: boolean;
  readonly attributes: readonly Attribute[];
}

export interface Attribute {
  /** Without its `@`, such as `id` or `db.VarChar`. */
  readonly name: string;
  readonly span: SourceSpan;
  readonly items: readonly Item[];
}

export interface Value {
  readonly kind: 'string' | 'number' | 'name' | 'call' | 'list' | 'object';
  /** A string's content, a number's digits, or the name. */
  readonly text: string;
  readonly span: SourceSpan;
  /** A call's arguments, or what is in a list or an object. */
  readonly items: readonly Item[];
}

/** A value between brackets, with its key if it is written as `key: value`. */
export interface Item extends Value {
  readonly key: string | undefined;
}

export function mistake(message: string, remedy: string, span: SourceSpan): Diagnostic {
  return new Diagnostic('bad-source', message, remedy, span);
}
