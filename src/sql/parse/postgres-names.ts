// The names that PostgreSQL gives to constraints and indexes that have none.

/** PostgreSQL cuts names to this length. */
export const MAX_NAME_LENGTH = 63;

/** The name of a function at the start of an index's expression. */
const FUNCTION_NAME = /^\(*(?:\w+\.)?(\w+)\s*\(/;

/** Joins a table, its columns and a label such as `key`. The longer of the first two is cut. */
export function postgresName(table: string, parts: readonly string[], label: string): string {
  const columns = parts.map(columnNameOf).join('_');
  const underscores = columns ? 2 : 1;
  const room = MAX_NAME_LENGTH - label.length - underscores;

  let tableLength = table.length;
  let columnsLength = columns.length;
  while (tableLength + columnsLength > room) {
    if (tableLength > columnsLength) tableLength--;
    else columnsLength--;
  }
  const pieces = [table.slice(0, tableLength), columns.slice(0, columnsLength), label];
  return pieces.filter(Boolean).join('_');
}

function columnNameOf(part: string): string {
  if (!part.includes('(')) return part;
  return FUNCTION_NAME.exec(part)?.[1] ?? 'expr';
}
