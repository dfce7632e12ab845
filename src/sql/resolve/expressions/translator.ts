// What the parts of the translation from SQL to expressions share.

import type { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { MAX_NESTING } from '../../../core/model/limits';
import type { SchemaColumn } from '../../../core/model/schema';
import type { Type } from '../../../core/model/type';
import type { Cursor } from '../../parse/cursor';

/** The limit on nesting, on a chain of operators, and on the branches of a CASE. */
export const MAX_DEPTH = MAX_NESTING / 4;

/** Finds a column by how some SQL spells it. */
export type ColumnFinder = (name: string) => Pick<SchemaColumn, 'name' | 'type'> | undefined;

/** The state of one translation. */
export interface Translator {
  readonly build: Builder;
  readonly findColumn: ColumnFinder;
  /** The kind of a node's type, if the node is a column or a part of a date. */
  kindOf(node: Expression): Type['kind'] | undefined;
  /** Translates all that a cursor has left, with any AND and OR. The cursor does not move. */
  translateRest(cursor: Cursor): Expression;
  /** Translates a nested part, unless it is nested too deep. */
  descend(translatePart: () => Expression): Expression;
}

export class Untranslatable extends Error {}

/** Abandons the translation of the nearest part of an AND or an OR. */
export function giveUp(): never {
  throw new Untranslatable();
}
