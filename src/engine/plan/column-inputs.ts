// Follows the reads between columns. Each function lists the given columns and all that they read, directly or not,
// with every column after those that it reads.

import type { ColumnRead, PlannedColumn } from './planned';

export const isSameRowRead = (read: ColumnRead): boolean => read.kind === 'same';

/** The columns, and what they read in their own row. These are redrawn together. */
export const withSameRowInputs = (columns: readonly PlannedColumn[]): PlannedColumn[] =>
  withInputs(columns, isSameRowRead);

export const isOwnRowRead = (read: ColumnRead): boolean =>
  isSameRowRead(read) || read.kind === 'settled';

/** The columns, and all that they read in their own row, even what redrawing them leaves alone. */
export const withOwnRowInputs = (columns: readonly PlannedColumn[]): PlannedColumn[] =>
  withInputs(columns, isOwnRowRead);

/** The columns, and what they read in their own row or group. These change together between snapshots. */
export const withGroupInputs = (columns: readonly PlannedColumn[]): PlannedColumn[] =>
  withInputs(
    columns,
    (read) => isSameRowRead(read) || read.kind === 'previous' || read.followsSnapshots === true,
  );

/** The columns, and what they read in any row of any table. */
export const withAllInputs = (columns: readonly PlannedColumn[]): PlannedColumn[] =>
  withInputs(columns, () => true);

function withInputs(
  columns: readonly PlannedColumn[],
  isFollowed: (read: ColumnRead) => boolean,
): PlannedColumn[] {
  const visited = new Set<PlannedColumn>();
  const ordered: PlannedColumn[] = [];

  function visit(column: PlannedColumn): void {
    if (visited.has(column)) return;
    visited.add(column);
    for (const read of column.reads) {
      if (isFollowed(read)) visit(read.column);
    }
    ordered.push(column);
  }

  for (const column of columns) visit(column);
  return ordered;
}
