import type { Columns } from '../columns-of-data';
import type { Part } from '../data-format';
import { countRows } from '../join-parts';
import { typedColumn } from '../typed-column';
import type { ListedPart } from './list-parts';

/** Adds the columns that the files leave to their paths, as in `year=2024/part-0.parquet`. */
export function withPartitionColumns(
  columns: Columns,
  listed: readonly ListedPart[],
  parts: readonly Part[],
): Columns {
  const names = new Set(listed.flatMap(({ partition }) => [...partition.keys()]));
  for (const name of names) {
    if (columns.has(name)) continue;
    const texts = listed.map(({ partition }) => partition.get(name) ?? null);
    const values = typedColumn(texts, false, () => {}, { nulls: [] });
    columns.set(
      name,
      parts.flatMap((part, i) => new Array(countRows(part)).fill(values[i])),
    );
  }
  return columns;
}
