// A header may hold two expressions. Its count reads the parent's columns, and its `until` reads the table's own.

import { printTableName } from '../../language/syntax/print-expression';
import { type CursorContext, readCursorContext } from './cursor-context';

/** Captures what has been typed of the condition, unless a comma outside its brackets has ended it. */
const IN_UNTIL = /\buntil\s*=((?:[^,([]|[([][^)\]]*(?:[)\]]|$))*)$/;
/** Captures what has been typed of a count that is still open. */
const IN_COUNT = /^\s*\S+\s*\{([^}]*)$/;
const PER = /\bper\s/;
/** Captures the parent's name in the rest of the line. */
const PARENT_FOLLOWS = /^[^\n]*?\bper\s+([^\s}]+)/;

/** The context of a cursor in one of a header's expressions, as if that were a column of the table that it reads. */
export function readHeaderExpression(
  context: CursorContext,
  code: string,
  cursor: number,
): CursorContext | undefined {
  if (!context.isHeader) return undefined;
  const inExpression = { ...context, isHeader: false };

  const condition = IN_UNTIL.exec(context.textBefore)?.[1];
  if (condition !== undefined) {
    return { ...inExpression, textBefore: `(${condition}`, table: tableAt(code, cursor) };
  }

  const count = IN_COUNT.exec(context.textBefore)?.[1];
  const parentName = PARENT_FOLLOWS.exec(code.slice(cursor))?.[1];
  if (count === undefined || PER.test(count) || !parentName) return undefined;
  const parent = context.tables.find(({ name }) => printTableName(name) === parentName);
  return { ...inExpression, textBefore: `(${count}`, table: parent };
}

/** The table whose header is being typed. That line may not parse yet, so a bare name stands in for it. */
function tableAt(code: string, cursor: number): CursorContext['table'] {
  const before = code.slice(0, code.lastIndexOf('\n', cursor - 1) + 1);
  const lineEnd = code.indexOf('\n', cursor);
  const after = lineEnd < 0 ? '' : code.slice(lineEnd);
  return readCursorContext(`${before}t${after}`, before.length + 1).table;
}
