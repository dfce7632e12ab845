import { Diagnostic } from '../../core/errors/diagnostic';
import type { Columns } from './columns-of-data';
import type { Part } from './data-format';

export function countRows({ columns }: Part): number {
  const [first = []] = columns.values();
  return first.length;
}

/** Puts the rows of several files, each given with its name, one after another. */
export function joinParts(named: readonly (readonly [string, Part])[]): Part {
  // An empty JSON file does not tell its columns.
  const telling = named.filter(([, { columns }]) => columns.size > 0);
  if (telling.length === 0) {
    throw new Diagnostic(
      'bad-data',
      'This data is empty, so it has no columns.',
      'Give it at least one row.',
    );
  }
  const [[firstName, first], ...others] = telling;
  if (others.length === 0) return first;

  const names = [...first.columns.keys()];
  for (const [file, { columns }] of others) {
    const odd = [...names, ...columns.keys()].find(
      (name) => columns.has(name) !== first.columns.has(name),
    );
    if (odd === undefined) continue;
    throw new Diagnostic(
      'bad-data',
      `${firstName} and ${file} are not parts of one table: only one has a column ${odd}.`,
      "Name one file, or choose a table by the start of its files' names, as in table='orders'.",
    );
  }

  const parts = telling.map(([, part]) => part);
  const columns: Columns = new Map(
    names.map((name) => [name, parts.flatMap((part) => part.columns.get(name) ?? [])]),
  );
  return { ...first, columns, atRow: (row, message) => atRowOfParts(parts, row, message) };
}

function atRowOfParts(parts: readonly Part[], row: number, message: string): string {
  let rowInPart = row;
  for (const part of parts) {
    if (rowInPart < countRows(part)) return part.atRow?.(rowInPart, message) ?? message;
    rowInPart -= countRows(part);
  }
  return message;
}
