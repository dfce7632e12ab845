import type { Value } from '../../core/values/value';
import {
  checkPassSize,
  PAUSE_EVERY,
  Pass,
  type PassCache,
  type Preparation,
  sharedArray,
  type Work,
} from './passes';

/** A child's row number and, while the index is built, its parent's. */
const BYTES_PER_ROW = 8;
const NO_PARENT = -1;

/** A reference, as far as its index needs to know it. */
export interface IndexedReference {
  readonly parentRows: number;
  readonly childRows: number;
  /** The parent's row number, or null. */
  parentOf(childRow: number): Value;
}

/** The child rows in the order of their parents, and where each parent's start among them. */
interface SortedChildren {
  readonly rows: Uint32Array;
  readonly starts: Uint32Array;
}

/** Finds the rows that refer to a parent through a plain reference. One pass over the children sorts them by parent. */
export class ChildIndex implements Preparation {
  private readonly pass: Pass<SortedChildren>;

  constructor(
    private readonly reference: IndexedReference,
    passCache: PassCache,
    passId: string,
  ) {
    const rows = Math.max(reference.parentRows, reference.childRows);
    const remedy = 'Give the child table a header such as {0..5 per parent}, which needs no index.';
    checkPassSize('Finding the children of a plain reference', rows, BYTES_PER_ROW, remedy);
    this.pass = new Pass(passCache, passId, () => this.sortChildren());
  }

  run(): Work<unknown> {
    return this.pass.run();
  }

  followRevisions(): void {
    this.pass.redo();
  }

  /** The positions of a parent's children, which `rowAt` turns into rows in their table's order. */
  rangeOf(parentRow: number): { start: number; end: number } {
    const { starts } = this.pass.get();
    return { start: starts[parentRow], end: starts[parentRow + 1] };
  }

  rowAt(position: number): number {
    return this.pass.get().rows[position];
  }

  /** A counting sort, which keeps each parent's children in their order. */
  private *sortChildren(): Work<SortedChildren> {
    const { parentRows, childRows, parentOf } = this.reference;
    const parents = new Int32Array(childRows);
    const starts = sharedArray(Uint32Array, parentRows + 1);
    for (let row = 0; row < childRows; row++) {
      const parent = (parentOf(row) as number | null) ?? NO_PARENT;
      parents[row] = parent;
      if (parent !== NO_PARENT) starts[parent]++;
      if (row % PAUSE_EVERY === 0) yield;
    }

    // Each count becomes the end of its parent's range, and moves down to the start as that is filled backwards.
    for (let parent = 1; parent <= parentRows; parent++) starts[parent] += starts[parent - 1];
    const rows = sharedArray(Uint32Array, starts[parentRows]);
    for (let row = childRows - 1; row >= 0; row--) {
      const parent = parents[row];
      if (parent === NO_PARENT) continue;
      starts[parent]--;
      rows[starts[parent]] = row;
    }
    return { rows, starts };
  }
}
