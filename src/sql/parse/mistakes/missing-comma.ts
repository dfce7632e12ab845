// Without the comma between two items of a table, the second is lost, and its keys and its NOT NULL
// go to the first. These checks look at an item's tokens before it is read.

import type { CatalogTable } from '../../../core/model/catalog';
import { TYPE_NAMES } from '../../../core/model/type-names';
import type { CatalogBuilder } from '../catalog-builder';
import { startsColumnClause } from '../column-text';
import type { Cursor } from '../cursor';
import { findByName } from '../name-index';
import { startsProperty } from '../properties';
import { isIdentifier, type Token } from '../tokens';
import { mistake } from './mistake';

const wordsOf = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const OTHER_TYPES = wordsOf(
  'ENUM BIT YEAR XML INET CIDR MACADDR TSVECTOR HSTORE LTREE VECTOR GEOMETRY GEOGRAPHY POINT',
);
/** Words that the name of a type, or a name that looks like one, may rightly follow. */
const MAY_PRECEDE_TYPE = wordsOf(
  `WITH WITHOUT LOCAL AT BIG LONG LARGE UNSIGNED SIGNED NATIONAL NATIVE VARYING FOR TO AS DEFAULT
  CURRENT CHANGE REFERENCES CONSTRAINT COLLATE CHARSET SET AFTER BEFORE ENCODE USING ON IN NOT NULL NO
  AND OR IS LIKE BETWEEN CASE WHEN THEN ELSE UPDATE PRIMARY FOREIGN UNIQUE TABLESPACE POLICY SUB_TYPE
  INDEX`,
);
/** Words from the middle of clauses, with which a line may go on. */
const WITHIN_A_CLAUSE = wordsOf(
  `DEFERRABLE INITIALLY DEFERRED IMMEDIATE DELETE CASCADE RESTRICT ACTION SIMPLE FULL PARTIAL KEY
  CONFLICT REPLACE IGNORE ABORT FAIL ROLLBACK NULLS DISTINCT ALWAYS BY START INCREMENT MINVALUE
  MAXVALUE CYCLE ROW VALUE END TIME ZONE PRECISION VARYING ZEROFILL CHARACTER ASCII UNICODE`,
);
/** The first words of clauses, which no column has for its name unless a type follows. */
const ONLY_A_CLAUSE = ['NOT', 'NULL', 'DEFAULT', 'REFERENCES', 'COLLATE', 'ON', 'GENERATED ALWAYS'];
const KEY_LIST_WORD = /^(ASC|DESC|WITH|WITHOUT|COLLATE|NULLS|PERIOD)$/;
const KEY_WORD = /^(PRIMARY|UNIQUE|REFERENCES)$/;

/** Checks a column's definition. The cursor stands at its name. */
export function checkColumnCommas(item: Cursor, catalog: CatalogBuilder): void {
  const [name] = item.remaining;
  if (item.sees(...ONLY_A_CLAUSE) && item.peek(1) && !isType(item, 1, catalog)) {
    const message = `${name.text} starts a clause, but here it would name a column.`;
    throw mistake(item.source, name, message, 'Remove the comma before it, or add the name.');
  }

  // The fields of a STRUCT<…> are names with types too.
  const lastAngle = item.remaining.findLastIndex(({ key }) => key === '>');
  const ahead = item.fork();
  const mayBeTypeless = item.peek(1)?.startsLine && !isType(item, 1, catalog);
  ahead.index += Math.max(mayBeTypeless ? 1 : 2, lastAngle + 1);
  for (; !ahead.done; ahead.next()) {
    if (!startsAnotherColumn(ahead, catalog) && !startsIndex(ahead)) continue;

    const token = ahead.peek() as Token;
    const typeTokens = item.tokens.slice(item.index + 1, ahead.index);
    if (!item.dialect.typeAffinity || !isOnlyWords(item.over(typeTokens))) {
      throw missingComma(item, token);
    }
    catalog.warn(
      ahead.span,
      `A comma seems to be missing before ${token.text}. ` +
        `As it stands, SQLite takes that for a part of the type of ${name.text}.`,
    );
    return;
  }
}

/** Checks a constraint or an index of a table whose columns have been read. */
export function checkConstraintCommas(
  item: Cursor,
  table: CatalogTable,
  catalog: CatalogBuilder,
): void {
  const ahead = item.fork();
  ahead.skipUntil(() => ahead.atGroup);
  if (ahead.keyAt(-1) !== 'CHECK') checkNameCommas(ahead, table);
  ahead.next();

  // The name of a second index may be that of a type, and a condition may hold anything.
  for (; !ahead.done && !ahead.sees('KEY', 'INDEX', 'WHERE'); ahead.next()) {
    if (startsAnotherColumn(ahead, catalog)) throw missingComma(item, ahead.peek() as Token);
  }
}

/**
 * Checks the list of a key or an index that comes next. A name may follow one of its columns as an
 * operator class, so with a `table` only that table's columns count.
 */
export function checkNameCommas(cursor: Cursor, table?: CatalogTable): void {
  const isColumn = (token: Token | undefined): token is Token => {
    if (!token || !isIdentifier(token) || KEY_LIST_WORD.test(token.key)) return false;
    return !table || findByName(table.columns, token.text) !== undefined;
  };
  for (const { tokens } of cursor.fork().takeList()) {
    const [first, second] = tokens;
    if (isColumn(first) && isColumn(second)) throw missingComma(cursor, second);
  }
}

/** Checks the lists of values in a statement, as in `ENUM ('a' 'b')` or `decimal(8 2)`. */
export function checkValueCommas(cursor: Cursor): void {
  for (const [index, { kind, inner }] of cursor.tokens.entries()) {
    if (kind !== 'group') continue;

    // Elsewhere, texts in a row may be parts of one.
    const listsTexts = /^(ENUM|SET|IN)$/.test(cursor.tokens[index - 1]?.key ?? '');
    const isValue = (token: Token | undefined): boolean =>
      token?.kind === 'number' || (listsTexts && token?.kind === 'string');
    const isOnlyValues = inner.every((token) => isValue(token) || token.key === ',');
    const second = inner.find((token, i) => isValue(token) && isValue(inner[i - 1]));
    if (second && isOnlyValues) throw missingComma(cursor, second);
    const doubled = inner.find(({ key }, i) => key === ',' && inner[i - 1]?.key === ',');
    if (doubled && isOnlyValues) {
      throw mistake(cursor.source, doubled, 'This comma is one too many.', 'Remove it.');
    }
    checkValueCommas(cursor.over(inner));
  }
}

function missingComma({ source }: Cursor, token: Token): Error {
  const written = source.text.slice(token.start, token.end);
  const remedy = 'Add it. If this is part of a name with spaces, put that name in quotes.';
  return mistake(source, token, `A comma is missing before ${written}.`, remedy);
}

/** Whether a name and a type come next, where the clauses of one column should go on. */
function startsAnotherColumn(cursor: Cursor, catalog: CatalogBuilder): boolean {
  const name = cursor.peek() as Token;
  const followsOperator = cursor.peek(-1)?.kind === 'symbol' && cursor.keyAt(-1) !== ']';
  if (!isIdentifier(name) || MAY_PRECEDE_TYPE.has(name.key) || followsOperator) return false;
  return isType(cursor, 1, catalog) || startsKeyOfUnknownType(cursor);
}

/** Whether a line starts with two words that no clause has, and a key follows that would move. */
function startsKeyOfUnknownType(cursor: Cursor): boolean {
  const isOperand = MAY_PRECEDE_TYPE.has(cursor.keyAt(-1)) && cursor.keyAt(-1) !== 'NULL';
  if (!cursor.peek()?.startsLine || isOperand || cursor.peek(1)?.kind !== 'word') return false;

  const type = cursor.fork();
  type.next();
  const isUnknown = (at: Cursor): boolean =>
    !startsColumnClause(at) && !startsProperty(at) && !WITHIN_A_CLAUSE.has(at.key);
  const hasKey = cursor.remaining.some(({ key }) => KEY_WORD.test(key));
  return hasKey && isUnknown(cursor) && isUnknown(type);
}

function isType(cursor: Cursor, offset: number, catalog: CatalogBuilder): boolean {
  const type = cursor.fork();
  type.index += offset;
  const first = type.peek();
  const name = first && isIdentifier(first) && type.takeQualifiedName();
  if (!name) return false;

  if (first.key === 'BINARY' || first.key === 'SET') return type.atGroup;
  // CHARACTER SET is a clause, and DATE '2024-01-31' a value.
  if (type.key === 'SET' || type.peek()?.kind === 'string') return false;
  if (TYPE_NAMES.has(first.key.toLowerCase()) || OTHER_TYPES.has(first.key)) return true;
  const isCreated = Boolean(catalog.types.find(name) ?? catalog.domains.find(name));
  return isCreated && (first.kind === 'name' || Boolean(cursor.peek(offset - 1)?.startsLine));
}

/** Whether MySQL's `KEY (a)` or `UNIQUE KEY name (a)` comes next, and not a column's own KEY. */
function startsIndex(cursor: Cursor): boolean {
  const before = cursor.keyAt(-1);
  const isIndexWord = cursor.key === 'KEY' || (cursor.key === 'INDEX' && before === 'UNIQUE');
  if (!isIndexWord || before === 'PRIMARY' || before === 'FOREIGN') return false;

  const rest = cursor.fork();
  rest.next();
  if (rest.atGroup) return before !== 'UNIQUE';
  return !startsColumnClause(rest) && !startsProperty(rest) && rest.peek(1)?.kind === 'group';
}

/** Whether a type has neither a size nor a clause yet, so that SQLite lets more words follow. */
function isOnlyWords(type: Cursor): boolean {
  type.skipUntil(() => type.atGroup || type.sees(...SQLITE_CLAUSES));
  return type.done;
}

const SQLITE_CLAUSES =
  'CONSTRAINT PRIMARY NOT NULL UNIQUE CHECK DEFAULT COLLATE REFERENCES AS'.split(' ');
