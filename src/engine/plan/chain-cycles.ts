import type { ColumnRead, PlannedColumn, ReadKind } from './planned';

/** Where a series of reads ends up: in the row that it started from, in an earlier one, or in any. */
type Reach = 'same' | 'earlier' | 'any';

function reachAfter(reach: Reach, kind: ReadKind): Reach {
  if (kind === 'same' || kind === 'settled') return reach;
  const isEarlier = kind === 'earlier' || kind === 'previous';
  return isEarlier && reach !== 'any' ? 'earlier' : 'any';
}

/** Whether a series of reads can only lead to earlier rows, and so may come back to the column that it left. */
export function leadsToEarlierRows(reads: readonly ColumnRead[]): boolean {
  return reads.reduce<Reach>((reach, { kind }) => reachAfter(reach, kind), 'same') === 'earlier';
}

/**
 * Finds reads by which a column comes back to itself other than in an earlier row. Planning sees only the first way to
 * each column, so a harmless way through `previous` can hide a second one.
 */
export function findHiddenCycle(
  column: PlannedColumn,
  ownReads: readonly ColumnRead[],
): ColumnRead[] | undefined {
  const visited = { same: new Set(), earlier: new Set(), any: new Set() };

  function search(reads: readonly ColumnRead[], from: Reach): ColumnRead[] | undefined {
    for (const read of reads) {
      const reach = reachAfter(from, read.kind);
      if (read.column === column && reach !== 'earlier') return [read];
      if (read.column === column || visited[reach].has(read.column)) continue;

      visited[reach].add(read.column);
      const rest = search(read.column.reads, reach);
      if (rest) return [read, ...rest];
    }
    return undefined;
  }

  return search(ownReads, 'same');
}
