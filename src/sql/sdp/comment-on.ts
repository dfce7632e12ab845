import type { Cursor } from '../parse/cursor';
import { findColumn } from './draft';
import type { Script } from './script';
import { castOrText } from './shared-clauses';
import type { Fields } from './types';
import { takeDotted, takeParts, takeTableName, takeToken, takeWrittenName } from './written';

const LONG_KINDS = [
  'MATERIALIZED VIEW',
  'FOREIGN TABLE',
  'EVENT TRIGGER',
  'ACCESS METHOD',
  'LARGE OBJECT',
];

/** Applies what follows COMMENT ON, and returns whether the JSON has a place for it. */
export function commentOn(cursor: Cursor, script: Script): boolean {
  const start = cursor.index;
  if (!cursor.seek('IS')) return false;
  const subject = cursor.over(cursor.tokens.slice(start, cursor.index - 1));
  const comment = cursor.takeString() ?? null;

  const kind = subject.take('TABLE', 'COLUMN');
  if (!kind) {
    script.add('comment_on', { comment_on: { comment, ...describeSubject(subject) } });
    return true;
  }

  const parts = takeParts(subject);
  const columnName = kind === 'COLUMN' ? parts.pop() : undefined;
  const draft = script.requireTable(
    { name: parts.at(-1) ?? '', schema: parts.at(-2) ?? null },
    cursor,
  );
  const owner = draft && columnName ? findColumn(draft.table, columnName) : draft?.table;
  if (!owner) return false;

  if (comment === null) delete owner.comment;
  else owner.comment = comment;
  return true;
}

function describeSubject(subject: Cursor): Fields {
  if (subject.sees('CAST')) return { object_type: 'CAST', object_name: castOrText(subject) };

  const kind = subject.take(...LONG_KINDS) ?? takeToken(subject).toUpperCase();
  if (kind !== 'CONSTRAINT') {
    const ahead = subject.fork();
    const { name, schema } = takeWrittenName(ahead);
    if (ahead.done) return { object_type: kind, schema, object_name: name };
    return { object_type: kind, object_name: subject.takeRest() };
  }

  const name = takeDotted(subject);
  subject.take('ON DOMAIN', 'ON');
  return { object_type: kind, constraint_name: name, ...takeTableName(subject) };
}
