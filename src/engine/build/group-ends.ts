import { getOrCreate } from '../../core/runtime/once';
import type { AddedPlace } from '../../language/expressions/compiled';
import { type GroupKey, groupKeyOf, type ValueGroups } from '../cells/value-groups';
import type { PlannedColumn, PlannedTable, RowPlacer } from '../plan/planned';
import { asParentKey, headerParentOf, type KeysOf, targetOf } from './draft-parents';
import type { Drafter } from './drafter';

/** A way to group rows: by the table's header, or by a `by=`. */
type Grouping = PlannedTable | ValueGroups;

/**
 * Places a draft that is past its table's end, or that was given another group than its own. It goes to the end of
 * that group, where `position`, `previous`, `transition` and `timeline` go on from the row before it.
 */
export class GroupEnds implements RowPlacer {
  private readonly ends = new Map<Grouping, Map<GroupKey, AddedPlace>>();
  /** The groups that the draft has joined. */
  private readonly joined = new Map<Grouping, GroupKey>();

  /** `header` is the reference that a `per` header speaks of, and `parentRows` is the size of that parent. */
  constructor(
    private readonly table: PlannedTable,
    private readonly header: PlannedColumn | undefined,
    private readonly parentRows: number,
    private readonly drafter: Drafter,
    private readonly keysOf: KeysOf,
  ) {}

  get hasJoined(): boolean {
    return this.joined.size > 0;
  }

  inGroup(row: number): AddedPlace | undefined {
    const { table, header, drafter } = this;
    if (drafter.desk.draft?.row !== row) return undefined;
    const isMoved = header && drafter.isGiven(header);
    if (row < table.rows && !isMoved) return undefined;
    if (!table.perParent) return this.join(table, null, () => placeAfter(0, table.rows));

    const { ranges } = table.perParent;
    const hasOwnKey = header && (isMoved || this.parentRows === 0);
    const key = hasOwnKey ? asParentKey(header, header.cells.at(row)) : undefined;
    const parent = hasOwnKey
      ? this.keysOf(targetOf(header)).findPlanned(key ?? null)
      : headerParentOf(table, row, Math.max(1, this.parentRows));
    if (parent === undefined || this.parentRows === 0) {
      return this.join(table, `key ${groupKeyOf(key ?? null)}`, () => placeAfter(row, 0));
    }
    if (row < table.rows && parent === ranges.parentOf(row)) return undefined;
    const { start, end } = ranges.rangeOf(parent);
    return this.join(table, parent, () => placeAfter(start, end - start));
  }

  byValue(groups: ValueGroups, row: number): AddedPlace | undefined {
    const { table } = this;
    const { desk } = this.drafter;
    if (desk.draft?.row !== row) return undefined;

    const key = groups.keyAt(row);
    this.joined.delete(groups);
    if (row < table.rows && key === desk.withoutDraft(() => groups.keyAt(row))) return undefined;
    return this.join(groups, key, () => {
      const rows = desk.withoutDraft(() => groups.rowsWith(key, table.rows));
      return { ...placeAfter(row, rows.length), rowBefore: rows.at(-1) ?? null };
    });
  }

  /** Starts on a draft, which has joined no group. */
  open(): void {
    if (this.hasJoined) this.joined.clear();
    this.table.placer = this;
    if (this.table.original) this.table.original.placer = this;
  }

  /** Makes the draft the last row of its groups. `keptRow` is the number by which the next one reads it. */
  commit(keptRow: number | null): void {
    for (const [grouping, key] of this.joined) {
      const ends = this.ends.get(grouping) as Map<GroupKey, AddedPlace>;
      const place = ends.get(key) as AddedPlace;
      ends.set(key, { ...place, countBefore: place.countBefore + 1, rowBefore: keptRow });
    }
  }

  reset(): void {
    this.ends.clear();
  }

  private join(grouping: Grouping, key: GroupKey, plannedEnd: () => AddedPlace): AddedPlace {
    this.joined.set(grouping, key);
    const ends = getOrCreate(this.ends, grouping, () => new Map<GroupKey, AddedPlace>());
    return getOrCreate(ends, key, plannedEnd);
  }
}

const placeAfter = (start: number, size: number): AddedPlace => ({
  plannedStart: start,
  plannedSize: size,
  countBefore: size,
  rowBefore: size > 0 ? start + size - 1 : null,
});
