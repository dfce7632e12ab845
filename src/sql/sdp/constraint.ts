// Reads a table's constraint or index. CREATE TABLE and ALTER TABLE then put it in different places.

import { TYPE_NAMES } from '../../core/model/type-names';
import type { Cursor } from '../parse/cursor';
import { loneNumberIn } from '../parse/tokens';
import { type Parent, takeParent } from './references';
import { takeCondition } from './shared-clauses';
import type { Fields } from './types';
import { takeDotted, takeToken } from './written';

export type KeyPart = { name: string; order: string; nulls: string };

interface Key {
  readonly kind: 'primary key' | 'unique' | 'index';
  readonly parts: KeyPart[];
  readonly isClustered: boolean;
  /** Whether it has a name after CONSTRAINT, and not only its index's. */
  readonly isNamed: boolean;
}

export type Constraint = { readonly name: string | null; readonly columns: string[] } & (
  | Key
  | { readonly kind: 'foreign key'; readonly parent: Parent }
  | { readonly kind: 'check'; readonly statement: string | Fields }
  | { readonly kind: 'other' }
);

const INDEX_WORDS = ['KEY', 'INDEX', 'FULLTEXT', 'SPATIAL'];
const KINDS = ['PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE', 'CHECK'];

export function seesConstraint(cursor: Cursor): boolean {
  if (cursor.sees('CONSTRAINT', 'EXCLUDE USING', ...KINDS)) return true;
  if (!cursor.sees(...INDEX_WORDS)) return false;

  // A column may be called key or index, as in `key varchar(10)`.
  const list = cursor.remaining.slice(1, 5).find(({ kind }) => kind === 'group');
  if (!list || list.inner[0]?.kind === 'number') return false;
  const isTypeName = TYPE_NAMES.has(cursor.keyAt(1).toLowerCase());
  return !isTypeName || cursor.dialect.name === 'mysql';
}

/** Takes a constraint, up to the options that follow its list. */
export function takeConstraint(cursor: Cursor): Constraint {
  const isNamed = cursor.take('CONSTRAINT') !== undefined && !cursor.sees(...KINDS);
  const ownName = isNamed ? takeDotted(cursor) : null;
  const phrase = cursor.take(...KINDS, ...INDEX_WORDS);
  if (!phrase) return { kind: 'other', name: ownName, columns: [] };
  if (phrase === 'CHECK') {
    return { kind: 'check', name: ownName, columns: [], statement: takeCondition(cursor) };
  }

  cursor.take('KEY', 'INDEX');
  const hasIndexName =
    !cursor.atGroup && !cursor.sees('CLUSTERED', 'NONCLUSTERED', 'USING', 'NULLS');
  const indexName = hasIndexName ? takeToken(cursor) : null;
  const isClustered = cursor.take('CLUSTERED') !== undefined;
  cursor.skipUntil(() => cursor.atGroup);
  const parts = takeKeyParts(cursor);
  const named = { name: ownName ?? indexName, columns: parts.map((part) => part.name) };

  if (phrase === 'FOREIGN KEY') {
    if (!cursor.take('REFERENCES')) return { ...named, kind: 'other' };
    return { ...named, kind: 'foreign key', parent: takeParent(cursor) };
  }
  const key = { ...named, parts, isClustered, isNamed };
  if (phrase === 'PRIMARY KEY') return { ...key, kind: 'primary key' };
  return { ...key, kind: phrase === 'UNIQUE' ? 'unique' : 'index' };
}

export function takeKeyParts(cursor: Cursor): KeyPart[] {
  return cursor.takeList().map((item) => {
    const order = item.has('DESC') ? 'DESC' : 'ASC';
    const nulls = item.fork().seek('NULLS FIRST') ? 'FIRST' : 'LAST';
    return { name: takeOperand(item), order, nulls };
  });
}

/** Takes a column without its prefix length or operator class, or else an expression. */
function takeOperand(item: Cursor): string {
  const second = item.peek(1);
  const first = takeToken(item);
  if (!second || second.kind === 'word' || loneNumberIn(second)) return first;
  item.skipUntil(() => item.sees('ASC', 'DESC', 'NULLS', 'COLLATE'));
  return item.textFrom(0);
}

export function describeIndex(name: string | null, parts: KeyPart[], unique: boolean): Fields {
  const columns = parts.map((part) => part.name);
  return { index_name: name, unique, columns, detailed_columns: parts };
}
