import type { RowGroups } from '../../language/expressions/compiled';
import type { RowRange } from '../cells/child-ranges';
import type { PlannedTable } from './planned';

/** Whether a table has a row. While `until` is looking for the table's end, that cannot be told from `rows`. */
export function hasRow({ rows, perParent }: PlannedTable, row: number): boolean {
  return perParent ? perParent.ranges.hasRow(row) : row < rows;
}

/** Whether a load has left a row out. The rows after it then go on from the one before it. */
export const isLeftOut = ({ revised }: PlannedTable, row: number): boolean =>
  revised?.isLeftOut(row) === true;

/** The groups of a table's rows: those of each parent in a `per` table, and otherwise the whole table. */
export function rowGroupsOf(table: PlannedTable): RowGroups {
  const ranges = table.perParent?.ranges;
  // A column that decides where its group ends cannot know that end, so it goes by the upper limit for good.
  const limitOf = table.perParent?.limitOf;

  function groupOf(row: number): RowRange {
    // A row past the end, which an orphan reads, is a group of its own.
    if (!hasRow(table, row)) return { start: row, end: row + 1 };
    if (!ranges) return { start: 0, end: table.rows };

    const parent = ranges.parentOf(row);
    const range = ranges.rangeOf(parent);
    return limitOf ? { start: range.start, end: range.start + limitOf(parent) } : range;
  }

  return {
    firstRowOf: (row) => groupOf(row).start,
    addedPlaceOf: (row) => table.placer?.inGroup(row),
    sizeOf(row) {
      const added = table.placer?.inGroup(row);
      if (added) return added.countBefore + 1;
      const { start, end } = groupOf(row);
      return end - start;
    },
  };
}
