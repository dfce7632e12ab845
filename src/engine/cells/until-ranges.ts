import { type ChildCounts, createChildCounts, recordChildren } from './child-counts';
import { type ChildRanges, CountedRanges, type Parents, type RowRange } from './child-ranges';
import { passId } from './passes';

/**
 * The rows of a `per` table with `until`. Where a group ends is found by computing its rows, which in turn ask for
 * their parent. So the groups are found in order, and a question about a row tests only the rows before it. The rows
 * have their final numbers from the start, and none is computed that the table will not have.
 */
export class UntilRanges implements ChildRanges {
  private readonly id: string;
  private readonly counts: ChildCounts;
  /** Answers for the groups that have ended. */
  private readonly ended: CountedRanges;
  // The first group that has not ended, and its first row that has not been tested.
  private parent = 0;
  private start = 0;
  private untestedRow = 0;

  constructor(
    private readonly parents: Parents,
    /** The ranges that the header gives, which are upper limits. */
    private readonly limits: ChildRanges,
    private readonly endsGroup: (row: number) => boolean,
  ) {
    this.id = passId('until', parents.key.low, parents.key.high);
    const known = parents.passCache.get(this.id) as ChildCounts | undefined;
    this.counts = known ?? createChildCounts(parents.rows, true);
    this.ended = new CountedRanges(this.counts);
    if (known) {
      this.parent = parents.rows;
      this.start = this.ended.rows;
    }
    this.skipEmptyGroups();
  }

  get rows(): number {
    this.testRowsBefore(Infinity);
    this.parents.passCache.set(this.id, this.counts);
    return this.start;
  }

  hasRow(row: number): boolean {
    this.testRowsBefore(row);
    return !this.isComplete || row < this.start;
  }

  parentOf(row: number): number {
    this.testRowsBefore(row);
    return row < this.start ? this.ended.parentOf(row) : this.parent;
  }

  /** A group that has not ended yet is given at its upper limit. */
  rangeOf(parent: number): RowRange {
    if (parent < this.parent) return this.ended.rangeOf(parent);
    return { start: this.start, end: this.start + this.limitOf(parent) };
  }

  /** The most rows that a parent may have. */
  limitOf(parent: number): number {
    const { start, end } = this.limits.rangeOf(parent);
    return end - start;
  }

  private get isComplete(): boolean {
    return this.parent === this.parents.rows;
  }

  private testRowsBefore(end: number): void {
    while (!this.isComplete && this.untestedRow < end) {
      const row = this.untestedRow;
      const isAtLimit = row + 1 === this.start + this.limitOf(this.parent);
      const isLast = isAtLimit || this.endsGroup(row);
      // The test may have started a pass, as for a unique column, which has then tested this row and gone on.
      if (this.untestedRow !== row) continue;

      this.untestedRow++;
      if (!isLast) continue;
      this.endGroup();
      this.skipEmptyGroups();
    }
  }

  private skipEmptyGroups(): void {
    while (!this.isComplete && this.limitOf(this.parent) === 0) this.endGroup();
  }

  private endGroup(): void {
    recordChildren(this.counts, this.parent, this.start, this.untestedRow);
    this.start = this.untestedRow;
    this.parent++;
  }
}
