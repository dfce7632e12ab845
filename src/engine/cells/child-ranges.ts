import { type Key, Random } from '../../core/random/random';
import { countAtMost } from '../../core/random/weights';
import { checkPassSize, PAUSE_EVERY, Pass, type PassCache, sharedArray, type Work } from './passes';

/** To save memory, only the first child row of each block of parents is stored. The others are counted again. */
const PARENTS_PER_BLOCK = 8;
const BYTES_PER_PARENT = Float64Array.BYTES_PER_ELEMENT / PARENTS_PER_BLOCK;

export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** The rows of `{2..5 per parent}`. It gives each parent from `min` to `max` rows, side by side. */
export class ChildRanges {
  private readonly random = new Random();
  /** The first child row of each block, and then the number of all rows. */
  private readonly blockStarts: Pass<Float64Array>;
  // The parent that was last looked up, and its children. Rows are mostly read in order, so the search goes on here.
  private parent = -1;
  private start = 0;
  private end = 0;

  constructor(
    private readonly parentRows: number,
    readonly min: number,
    readonly max: number,
    private readonly key: Key,
    passCache: PassCache,
  ) {
    if (min !== max) {
      const remedy = 'Give every parent the same number of rows, or use a plain count.';
      checkPassSize('A range of rows per parent', parentRows, BYTES_PER_PARENT, remedy);
    }
    this.blockStarts = new Pass(passCache, `child ranges ${key.low} ${key.high}`, () =>
      this.findBlockStarts(),
    );
  }

  /** The number of child rows in all. */
  get rows(): number {
    if (this.min === this.max) return this.parentRows * this.min;
    return this.blockStarts.get().at(-1) as number;
  }

  /** The parent row that a child row belongs to. */
  parentOf(row: number): number {
    if (this.min === this.max) return Math.floor(row / this.min);

    if (row < this.start || row > this.end) {
      this.moveToBlock(countAtMost(this.blockStarts.get(), row) - 1);
    }
    while (row >= this.end) this.moveToNextParent();
    return this.parent;
  }

  /** The child rows of a parent row: from `start` up to, but not including, `end`. */
  rangeOf(parent: number): RowRange {
    if (this.min === this.max) return { start: parent * this.min, end: (parent + 1) * this.min };

    if (parent < this.parent || parent > this.parent + PARENTS_PER_BLOCK) {
      this.moveToBlock(Math.floor(parent / PARENTS_PER_BLOCK));
    }
    while (this.parent < parent) this.moveToNextParent();
    return { start: this.start, end: this.end };
  }

  private moveToBlock(block: number): void {
    this.parent = block * PARENTS_PER_BLOCK - 1;
    this.end = this.blockStarts.get()[block];
    this.moveToNextParent();
  }

  private moveToNextParent(): void {
    this.parent++;
    this.start = this.end;
    this.end += this.childCountOf(this.parent);
  }

  private childCountOf(parent: number): number {
    return this.random.seek(this.key, parent, 0).between(this.min, this.max);
  }

  private *findBlockStarts(): Work<Float64Array> {
    const blockCount = Math.ceil(this.parentRows / PARENTS_PER_BLOCK);
    const blockStarts = sharedArray(Float64Array, blockCount + 1);
    let total = 0;
    for (let parent = 0; parent < this.parentRows; parent++) {
      total += this.childCountOf(parent);
      const nextBlock = Math.floor(parent / PARENTS_PER_BLOCK) + 1;
      blockStarts[nextBlock] = total;
      if (parent % PAUSE_EVERY === 0) yield;
    }
    return blockStarts;
  }
}
