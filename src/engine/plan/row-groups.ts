import type { RowGroups } from '../../language/expressions/compiled';
import type { RowRange } from '../cells/child-ranges';
import type { PlannedTable } from './planned';

/** The groups of a table's rows: those of each parent in a `per` table, and otherwise the whole table. */
export function rowGroupsOf({ rows, perParent }: PlannedTable): RowGroups {
  function groupOf(row: number): RowRange {
    // A row past the end, which an orphan reads, is a group of its own.
    if (row >= rows) return { start: row, end: row + 1 };
    if (!perParent) return { start: 0, end: rows };
    return perParent.ranges.rangeOf(perParent.ranges.parentOf(row));
  }

  return {
    firstRowOf: (row) => groupOf(row).start,
    sizeOf(row) {
      const { start, end } = groupOf(row);
      return end - start;
    },
  };
}
