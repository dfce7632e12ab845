// Reads the `sql_name` of a table or a column, which is a name as it would stand in a statement.

import type { SqlName } from '../../core/model/schema';

/** One part of a name, in double quotes, brackets or backticks or else bare, and the dot after it. */
const PART =
  /\s*("(?:[^"]|"")+"|\[(?:[^\]]|\]\])+\]|`(?:[^`]|``)+`|[\p{L}_][\p{L}\p{N}_$]*)\s*(?:\.(?!$)|$)/guy;
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', '[': ']', '`': '`' };

/** The parts of `sales."Order Lines"`. Text that is no name in SQL is taken as one exact name. */
export function parseWrittenName(text: string): SqlName[] {
  return partsOf(text)?.map(unquote) ?? [{ name: text, exact: true }];
}

/** The dialect whose quotes some names have, or `generic`. */
export function dialectOfWrittenNames(names: readonly string[]): string {
  const parts = names.flatMap((name) => partsOf(name) ?? []);
  if (parts.some((part) => part.startsWith('['))) return 'mssql';
  return parts.some((part) => part.startsWith('`')) ? 'mysql' : 'generic';
}

function partsOf(text: string): string[] | undefined {
  const matches = [...text.matchAll(PART)];
  const isWhole = text !== '' && matches.map(([match]) => match).join('') === text;
  return isWhole ? matches.map(([, part]) => part) : undefined;
}

function unquote(part: string): SqlName {
  const closing = CLOSING_QUOTES[part[0]];
  if (closing === undefined) return { name: part, exact: false };
  return { name: part.slice(1, -1).replaceAll(closing + closing, closing), exact: true };
}
