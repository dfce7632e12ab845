import type { SchemaTable } from '../../../core/model/schema';
import { wordsOf } from '../../guess/words';

/** The name of a column without what marks it as a key: "user" for `user_id`, `id_user` or `fk_user`. */
export interface ColumnStem {
  readonly words: string;
  /** Whether the name had such a mark. A bare `user` or `album` has none. */
  readonly isMarked: boolean;
}

const MARK_AFTER = /^(.+) (id|uuid|guid|fk|fkey)$/;
const MARK_BEFORE = /^(?:id|fk) (.+)$/;
/** Older applications run the mark into the name, as in `userid` and `idsite`. */
const JOINED_MARK_AFTER = /^(.*\w{3})id$/;
const JOINED_MARK_BEFORE = /^id(\w{3,})$/;
/** A table with fewer columns may have one first word by chance. */
const LEAST_PREFIXED_COLUMNS = 3;

export function stemOf(column: string, table: SchemaTable): ColumnStem {
  let words = withoutTablePrefix(wordsOf(column), table);
  let isMarked = false;
  // Both are taken off `fk_user_id`.
  for (const mark of [MARK_AFTER, MARK_BEFORE]) {
    const match = mark.exec(words);
    if (match) words = match[1];
    isMarked ||= match !== null;
  }
  if (isMarked) return { words, isMarked };

  const joined = JOINED_MARK_AFTER.exec(words) ?? JOINED_MARK_BEFORE.exec(words);
  return joined ? { words: joined[1], isMarked: true } : { words, isMarked: false };
}

const prefixes = new WeakMap<SchemaTable['columns'], string>();

/** Takes off a first word that every column of the table has, as "rev" in `rev_id` and `rev_page`. */
function withoutTablePrefix(words: string, { columns }: SchemaTable): string {
  let prefix = prefixes.get(columns);
  if (prefix === undefined) {
    const firstWord = `${words.split(' ')[0]} `;
    const isShared =
      columns.length >= LEAST_PREFIXED_COLUMNS &&
      columns.every(({ name }) => wordsOf(name).startsWith(firstWord));
    prefix = isShared ? firstWord : '';
    prefixes.set(columns, prefix);
  }
  return words.slice(prefix.length);
}
