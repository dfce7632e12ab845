// The parts of a column's definition that a catalog keeps as SQL: its type and its default.

import { Diagnostic } from '../../core/errors/diagnostic';
import { MAX_NESTING } from '../../core/model/limits';
import { TYPE_NAMES } from '../../core/model/type-names';
import type { Cursor } from './cursor';
import { isIdentifier } from './tokens';

/** Phrases that may follow the first word of a type, as in `DOUBLE PRECISION`. */
const TYPE_PHRASES = `PRECISION, VARYING, UNSIGNED, SIGNED, ZEROFILL, WITH TIME ZONE,
  WITHOUT TIME ZONE, WITH LOCAL TIME ZONE, FOR BIT DATA, LARGE OBJECT, ARRAY, RAW,
  CHARACTER VARYING, CHAR, VARCHAR, VARBINARY, BIG INT, INT, INTEGER, YEAR, MONTH, DAY, HOUR, MINUTE, SECOND,
  FRACTION, TO`.split(/,\s+/);

/** Words that start a clause of a column, and so end its type or its default. */
const CLAUSE_WORDS: ReadonlySet<string> = new Set(
  `NOT NULL DEFAULT PRIMARY UNIQUE CHECK REFERENCES FOREIGN CONSTRAINT COLLATE COMMENT GENERATED AS
  IDENTITY AUTO_INCREMENT AUTOINCREMENT ON ENCODE ENCRYPT OPTIONS WITH FIRST AFTER ENABLE DISTKEY
  SORTKEY INVISIBLE USING MASKING`.split(/\s+/),
);

/** Words with which an expression goes on. */
const JOINING_WORD =
  /^(CASE|WHEN|THEN|ELSE|END|AND|OR|IS|IN|LIKE|BETWEEN|AT|ZONE|FOR|WITH|WITHOUT)$/;

/** Nothing, or NULL with any brackets and cast. */
const NO_DEFAULT = /^(\(*null(::[\w ."]+)?\)*|)$/i;

export function startsColumnClause(cursor: Cursor): boolean {
  return CLAUSE_WORDS.has(cursor.key);
}

/** Reads a type as it is written. SQLite's columns, and computed ones, may have none. */
export function readType(cursor: Cursor): string {
  const start = cursor.index;
  if (startsColumnClause(cursor)) return '';
  if (cursor.takePath().length === 0) return '';
  if (cursor.keyAt(-1) === 'NATIONAL') cursor.take('CHARACTER');

  if (cursor.dialect.typeAffinity) skipFreeWords(cursor);

  while (!cursor.done) {
    if (cursor.sees('<', '[')) skipBracketedPart(cursor);
    else if (cursor.take('SRID')) cursor.next();
    else if (!cursor.takeGroup() && !cursor.take(...TYPE_PHRASES)) break;
  }
  return cursor.textFrom(start);
}

/**
 * Moves past the later words of a type such as SQLite's `NATIVE CHARACTER(70)`. After a type that
 * is whole, or on another line, a word is more likely a column that lacks its comma.
 */
function skipFreeWords(cursor: Cursor): void {
  const first = cursor.peek(-1);
  if (!first || first.startsLine || TYPE_NAMES.has(first.text.toLowerCase())) return;
  cursor.skipUntil(() => {
    const token = cursor.peek();
    return token?.kind !== 'word' || token.startsLine || startsColumnClause(cursor);
  });
}

/** Moves past the `<…>` of `ARRAY<int>`, or the `[…]` of `int[3]`. */
function skipBracketedPart(cursor: Cursor): void {
  let depth = 0;
  do {
    if (cursor.sees('<', '[')) depth++;
    if (cursor.sees('>', ']')) depth--;
    if (depth > MAX_NESTING) {
      const message = `This type nests deeper than the limit of ${MAX_NESTING}.`;
      throw new Diagnostic('too-deep', message, 'Simplify it.', cursor.span);
    }
    cursor.next();
  } while (depth > 0 && !cursor.done);
}

/** Reads an expression, up to the column's next clause. Returns null if it is NULL or missing. */
export function readDefault(cursor: Cursor): string | null {
  cursor.take('ON NULL');
  const start = cursor.index;
  if (cursor.key === 'NULL' || !startsColumnClause(cursor)) cursor.next();
  cursor.skipUntil(() => endsDefault(cursor));

  const sql = cursor.textFrom(start);
  return NO_DEFAULT.test(sql) ? null : sql;
}

function endsDefault(cursor: Cursor): boolean {
  if (cursor.sees('CHARACTER SET') || startsOtherLine(cursor)) return true;
  // A cast's type may go on with WITH.
  return startsColumnClause(cursor) && !cursor.sees('WITH TIME ZONE', 'WITH LOCAL');
}

/** Whether a line starts with a name that nothing joins to the expression before it. */
function startsOtherLine(cursor: Cursor): boolean {
  const token = cursor.peek();
  if (!token?.startsLine || !isIdentifier(token)) return false;
  const followsOperator = cursor.peek(-1)?.kind === 'symbol' && cursor.keyAt(-1) !== ']';
  return !followsOperator && !JOINING_WORD.test(cursor.key) && !JOINING_WORD.test(cursor.keyAt(-1));
}
