import { freeName } from '../../../core/text/free-name';
import type { NamedColumns } from '../patches/construction';
import { positionsUpTo } from '../patches/create';

/** Names a file's columns by its header, or else by their positions. `x, x` becomes `x, x_1`. */
export function columnsOfGrid(header: readonly unknown[], rows: unknown[][]): NamedColumns {
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  const names = new Set<string>();
  const isTaken = (name: string): boolean => names.has(name);
  const columns = positionsUpTo(width).map((column) => {
    const name = String(header[column] ?? column);
    names.add(freeName(name, isTaken, (occurrence) => `${name}_${occurrence - 1}`));
    return rows.map((row) => row[column] ?? null);
  });
  return { names: [...names], columns };
}
