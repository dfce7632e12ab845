// Names and values as the script spells them. A catalog drops their quotes, and this JSON keeps them.

import type { Cursor } from '../parse/cursor';
import type { Fields } from './types';

export interface WrittenName {
  readonly name: string;
  readonly schema: string | null;
  readonly project?: string;
}

/** Takes a dotted name, and returns its parts. Those that share one pair of backticks get none. */
export function takeParts(cursor: Cursor): string[] {
  const path = cursor.takePath();
  return path.map((part) => {
    const sharesQuotes = path.some((other) => other !== part && other.start === part.start);
    return sharesQuotes ? part.text : cursor.textOf([part]);
  });
}

export function takeDotted(cursor: Cursor): string {
  return takeParts(cursor).join('.');
}

export function takeWrittenName(cursor: Cursor): WrittenName {
  const parts = takeParts(cursor);
  return { name: parts.at(-1) ?? '', schema: parts.at(-2) ?? null, project: parts.at(-3) };
}

export function takeTableName(cursor: Cursor): Fields {
  const { name, schema } = takeWrittenName(cursor);
  return { schema, table_name: name };
}

/** Takes a list in brackets, and returns the SQL of each item. */
export function takeTexts(cursor: Cursor): string[] {
  return cursor.takeList().map((item) => item.takeRest());
}

/** Takes one token or one pair of brackets. Typographic quotes become plain ones. */
export function takeToken(cursor: Cursor): string {
  const token = cursor.next();
  if (!token) return '';
  const sql = cursor.textOf([token]);
  return sql.startsWith('‘') ? `'${token.text}'` : sql;
}

/** Takes any `=`, and then tokens with no space between them, such as `@stage/a=1/` or `-1`. */
export function takeValue(cursor: Cursor): string {
  cursor.take('=');
  const isString = cursor.peek()?.kind === 'string';
  let value = takeToken(cursor);
  while (!isString && cursor.touches() && cursor.key !== ',') value += takeToken(cursor);
  return value;
}

/** Takes `key = value` or `key value` pairs up to the end, with or without commas between them. */
export function takePairs(
  cursor: Cursor,
  readValue: (cursor: Cursor) => unknown = takeValue,
): Fields {
  const pairs: [string, unknown][] = [];
  while (!cursor.done) {
    if (cursor.take(',')) continue;
    const key = takeDotted(cursor) || takeToken(cursor);
    pairs.push([key, readValue(cursor)]);
  }
  return Object.fromEntries(pairs);
}

export function takeBracketedPairs(
  cursor: Cursor,
  readValue?: (cursor: Cursor) => unknown,
): Fields {
  const group = cursor.takeGroup();
  return group ? takePairs(group, readValue) : {};
}

/** Bare digits are a number, or a bigint if a number would round them. Other text stays. */
export function numberOrText(text: string): number | bigint | string {
  return /^\d+$/.test(text) ? wholeNumber(text) : text;
}

export function signedNumberOrText(text: string): number | bigint | string {
  return /^[+-]?\d+$/.test(text) ? wholeNumber(text) : text;
}

function wholeNumber(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

/** The form in which names are compared: without quotes or case. */
export function plainName(name: string | null | undefined): string {
  return (name ?? '').replace(/["`[\]]/g, '').toLowerCase();
}

/** Adds an item to one of an object's lists, which appear only once they have something. */
export function append<T>(lists: Record<string, T[]>, key: string, item: T): void {
  lists[key] ??= [];
  lists[key].push(item);
}
