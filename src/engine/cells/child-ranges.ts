import { type Key, Random } from '../../core/random/random';
import { countAtMost } from '../../core/random/weights';
import {
  type ChildCounts,
  createChildCounts,
  PARENTS_PER_BLOCK,
  recordChildren,
  storedCountOf,
} from './child-counts';
import { PAUSE_EVERY, Pass, type PassCache, passId, type Work } from './passes';

export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** The rows of a `per` table. Those of each parent stand side by side. */
export interface ChildRanges {
  /** The number of child rows in all. */
  readonly rows: number;
  /** Whether the table has this row. An orphan reads one past the end. */
  hasRow(row: number): boolean;
  /** The parent row that a child row belongs to. */
  parentOf(row: number): number;
  /** The child rows of a parent row: from `start` up to, but not including, `end`. */
  rangeOf(parent: number): RowRange;
}

/** The parent table, and what names the streams and the passes of its children. */
export interface Parents {
  readonly rows: number;
  readonly key: Key;
  readonly passCache: PassCache;
}

/** The rows of `{3 per parent}`. */
export function equalRanges(parentRows: number, count: number): ChildRanges {
  const rows = parentRows * count;
  return {
    rows,
    hasRow: (row) => row < rows,
    parentOf: (row) => Math.floor(row / count),
    rangeOf: (parent) => ({ start: parent * count, end: (parent + 1) * count }),
  };
}

/** The rows of `{2..5 per parent}`. */
export function drawnRanges(parents: Parents, min: number, max: number): ChildRanges {
  const random = new Random();
  const countOf = (parent: number): number => random.seek(parents.key, parent, 0).between(min, max);
  return new CountedRanges(countAll(parents, countOf, false), countOf);
}

/** The rows of `{expression per parent}`. A count may be costly, so each is computed once and kept. */
export function computedRanges(parents: Parents, countOf: (parent: number) => number): ChildRanges {
  return new CountedRanges(countAll(parents, countOf, true));
}

function countAll(
  { rows, key, passCache }: Parents,
  countOf: (parent: number) => number,
  keepsCounts: boolean,
): ChildCounts {
  function* count(): Work<ChildCounts> {
    const counts = createChildCounts(rows, keepsCounts);
    let start = 0;
    for (let parent = 0; parent < rows; parent++) {
      const end = start + countOf(parent);
      recordChildren(counts, parent, start, end);
      start = end;
      if (parent % PAUSE_EVERY === 0) yield;
    }
    return counts;
  }

  return new Pass(passCache, passId('child ranges', key.low, key.high), count).get();
}

/** Ranges of differing sizes, which are found from the start of their block. */
export class CountedRanges implements ChildRanges {
  // The parent that was last looked up, and its children. Rows are mostly read in order, so the search goes on here.
  private parent = -1;
  private start = 0;
  private end = 0;

  constructor(
    private readonly counts: ChildCounts,
    private readonly countOf = (parent: number): number => storedCountOf(counts, parent),
  ) {}

  get rows(): number {
    const { blockStarts } = this.counts;
    return blockStarts[blockStarts.length - 1];
  }

  hasRow(row: number): boolean {
    return row < this.rows;
  }

  parentOf(row: number): number {
    if (row < this.start || row > this.end) {
      this.moveToBlock(countAtMost(this.counts.blockStarts, row) - 1);
    }
    while (row >= this.end) this.moveToNextParent();
    return this.parent;
  }

  rangeOf(parent: number): RowRange {
    if (parent < this.parent || parent > this.parent + PARENTS_PER_BLOCK) {
      this.moveToBlock(Math.floor(parent / PARENTS_PER_BLOCK));
    }
    while (this.parent < parent) this.moveToNextParent();
    return { start: this.start, end: this.end };
  }

  private moveToBlock(block: number): void {
    this.parent = block * PARENTS_PER_BLOCK - 1;
    this.end = this.counts.blockStarts[block];
    this.moveToNextParent();
  }

  private moveToNextParent(): void {
    this.parent++;
    this.start = this.end;
    this.end += this.countOf(this.parent);
  }
}
