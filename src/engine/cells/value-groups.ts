// The groups of `by=`: the rows that have the same value. As in SQL's PARTITION BY, the nulls are one group.

import { checkHeapOccasionally } from '../../core/errors/heap';
import { countAtMost } from '../../core/random/weights';
import { getOrCreate } from '../../core/runtime/once';
import { isMoment } from '../../core/values/calendar';
import type { Value } from '../../core/values/value';
import type { Cells } from './cells';
import type { RowMemory } from './chains';
import { canonicalText } from './fingerprints';
import { PAUSE_EVERY, type Work } from './passes';

/** A value in a form that a Map finds again. */
export type GroupKey = string | number | bigint | boolean | null;

/** Starts the key of a list, a decimal or the like, to keep it apart from a text that reads the same. */
const NOT_TEXT = '\0';

export function groupKeyOf(value: Value): GroupKey {
  if (value === null || typeof value !== 'object') return value as GroupKey;
  return NOT_TEXT + (isMoment(value) ? value.ms : canonicalText(value));
}

/** Counts the rows of each group. */
export function* countGroupSizes(values: Cells, rows: number): Work<Map<GroupKey, number>> {
  const sizes = new Map<GroupKey, number>();
  for (let row = 0; row < rows; row++) {
    const key = groupKeyOf(values.at(row));
    sizes.set(key, (sizes.get(key) ?? 0) + 1);
    if (row % PAUSE_EVERY === 0) yield;
  }
  return sizes;
}

/**
 * Finds the earlier rows of a row's group. It takes in only the rows before the one that asks, and reads that one's
 * value afresh. So the value may rest on earlier rows, and a check may still draw it again.
 */
export class ValueGroups implements RowMemory {
  private readonly rowsByKey = new Map<GroupKey, number[]>();
  /** The group of each row that has been taken in. */
  private readonly groupByRow: number[][] = [];

  constructor(
    private readonly values: Cells,
    /** False for a row past the end, which an orphan reads, and for one that a load has left out. */
    private readonly isInGroup: (row: number) => boolean,
  ) {}

  /** How many rows of the group come before this one. */
  countBefore(row: number): number {
    return countAtMost(this.groupOf(row), row - 1);
  }

  /** The row before this one in its group, or null for the first. */
  rowBefore(row: number): number | null {
    const rows = this.groupOf(row);
    return rows[countAtMost(rows, row - 1) - 1] ?? null;
  }

  keyAt(row: number): GroupKey {
    return groupKeyOf(this.values.at(row));
  }

  /** All the rows of a group, in a table of so many rows. */
  rowsWith(key: GroupKey, tableRows: number): readonly number[] {
    while (this.groupByRow.length < tableRows) this.takeInNextRow();
    return this.rowsByKey.get(key) ?? [];
  }

  forgetFrom(row: number): void {
    while (this.groupByRow.length > row) this.groupByRow.pop()?.pop();
  }

  private groupOf(row: number): readonly number[] {
    if (!this.isInGroup(row)) return [];
    while (this.groupByRow.length < row) this.takeInNextRow();
    return this.rowsByKey.get(groupKeyOf(this.values.at(row))) ?? [];
  }

  private takeInNextRow(): void {
    const row = this.groupByRow.length;
    if (!this.isInGroup(row)) {
      this.groupByRow.push([]);
      return;
    }

    const key = groupKeyOf(this.values.at(row));
    // Reading the value may have started a pass, which has then taken in this row and more.
    if (this.groupByRow.length !== row) return;

    if (row % PAUSE_EVERY === 0) checkHeapOccasionally('Grouping this many rows with by=');
    const group = getOrCreate(this.rowsByKey, key, () => []);
    group.push(row);
    this.groupByRow.push(group);
  }
}
