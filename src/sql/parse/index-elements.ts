// The list in brackets of a key or an index. A catalog holds it in two forms: its `columns` are the
// parts that decide whether two rows clash, and its `elements` are the list as it was declared,
// with each element's order, collation and operator class.

import type { CatalogKey, CatalogTable, IndexElement } from '../../core/model/catalog';
import type { Cursor } from './cursor';
import { findByName } from './name-index';
import { loneNumberIn } from './tokens';

/** Words that continue an expression, and so cannot name an operator class. */
const OPERATOR_WORD = /^(IS|ISNULL|NOTNULL|IN|AND|OR|NOT|LIKE|GLOB|BETWEEN|CASE|AT)$/;
const CASE_INSENSITIVE_COLLATION = /nocase|_ci\b/i;

/**
 * Takes an index's list, and returns its parts: a column's name where it is just that, else SQL.
 */
export function takeIndexParts(cursor: Cursor, table: CatalogTable): string[] {
  return cursor.takeList().map((item) => readIndexPart(item, table));
}

function readIndexPart(item: Cursor, table: CatalogTable): string {
  const operand = item.textOf(item.tokens.slice(0, countOperandTokens(item.fork())));
  const { column, length, collation = '' } = readElement(item, table);
  if (length) return `substr(${item.textOf([item.tokens[0]])}, 1, ${length})`;
  if (CASE_INSENSITIVE_COLLATION.test(collation)) return `lower(${operand})`;
  return column ?? operand;
}

/**
 * Gives a key the elements of the list that comes next, if any of them is more than a column's
 * name. The cursor does not move.
 */
export function noteElements(cursor: Cursor, key: CatalogKey, table: CatalogTable): void {
  const items = cursor.fork().takeList();
  const elements = items.map((item) => readElement(item, table));
  const isOnlyColumn = (element: IndexElement): boolean => Object.keys(element).join() === 'column';
  if (!elements.every(isOnlyColumn)) key.elements = elements;
}

function readElement(item: Cursor, table: CatalogTable): IndexElement {
  const length = countOperandTokens(item.fork());
  const element = readOperand(item.over(item.tokens.slice(0, length)), table);
  item.index = length;
  while (!item.done) readElementOption(item, element);
  return element;
}

/** Counts the tokens of the column or expression with which an element starts. */
function countOperandTokens(item: Cursor): number {
  const startsWithOperator = OPERATOR_WORD.test(item.key);
  item.takePath();
  item.takeGroup();
  const operatorFollows = item.peek()?.kind === 'symbol' || OPERATOR_WORD.test(item.key);
  if (item.index > 0 && !startsWithOperator && !operatorFollows) return item.index;

  item.skipUntil(() => item.sees('COLLATE', 'ASC', 'DESC', 'NULLS'));
  return Math.max(1, item.index);
}

function readOperand(operand: Cursor, table: CatalogTable): IndexElement {
  const [first, second] = operand.tokens;
  if (first.kind === 'group') return { expression: operand.takeRest() };

  const column = findByName(table.columns, first.text)?.name;
  if (!second) return { column: column ?? first.text };

  const prefixLength = operand.tokens.length === 2 && loneNumberIn(second);
  if (column && prefixLength) return { column, length: Number(prefixLength) };
  return { expression: operand.takeRest() };
}

function readElementOption(item: Cursor, element: IndexElement): void {
  if (item.take('ASC', 'AUTOINCREMENT')) return;
  if (item.take('DESC')) element.descending = true;
  else if (item.take('NULLS FIRST')) element.nulls = 'first';
  else if (item.take('NULLS LAST')) element.nulls = 'last';
  else if (item.take('COLLATE')) element.collation = item.takeQualifiedName()?.name ?? '';
  else if (item.take('WITH')) element.operator = item.takeRest();
  else element.operatorClass = readOperatorClass(item);
}

/** Reads a name with any arguments, or else one token of any kind. */
function readOperatorClass(item: Cursor): string {
  const start = item.index;
  if (item.takePath().length === 0) item.next();
  item.takeGroup();
  return item.textFrom(start);
}
