import type { Cursor } from './cursor';

/** Phrases that start an action wherever they stand. */
const ACTION_STARTS = [
  'ALTER',
  'ADD COLUMN',
  'ADD CONSTRAINT',
  'ADD PRIMARY',
  'ADD FOREIGN',
  'DROP COLUMN',
  'DROP CONSTRAINT',
  'MODIFY COLUMN',
  'CHANGE COLUMN',
  'RENAME COLUMN',
];

/** Splits the rest of an ALTER TABLE into its actions, also where no comma stands between two. */
export function takeActions(cursor: Cursor): Cursor[] {
  return cursor.takeItems().flatMap(splitAtVerbs);
}

function splitAtVerbs(item: Cursor): Cursor[] {
  const actions: Cursor[] = [];
  while (!item.done) {
    const { index: start, key: verb } = item;
    item.next();
    item.skipUntil(() => startsAction(item, verb));
    actions.push(item.over(item.tokens.slice(start, item.index)));
  }
  return actions;
}

function startsAction(item: Cursor, currentVerb: string): boolean {
  if (item.sees(...ACTION_STARTS)) return item.keyAt(-1) !== '.';
  // ALTER COLUMN goes on with these verbs, as in DROP DEFAULT.
  if (!/^(ADD|DROP|MODIFY|CHANGE)$/.test(currentVerb)) return false;

  const isName = /^(\.|COLUMN|AFTER|EXISTS|ADD|DROP|MODIFY|CHANGE)$/.test(item.keyAt(-1));
  if (isName || item.sees('DROP DEFAULT', 'DROP NOT', 'DROP IDENTITY')) return false;
  if (item.sees('ADD', 'DROP')) return true;
  return Boolean(item.sees('MODIFY', 'CHANGE') && item.peek()?.startsLine);
}
