// A column that reads its own earlier rows is a chain. Computed naively, a cell would go back through every row before
// it, each one deeper in the stack. The classes here remember earlier cells, and compute missing ones from the front.
//
// Whether a column is a chain shows only when it is read, since a check can make one too: `check(x > previous(x))`.
// So a cell is first computed directly, and a column is taken for a chain when that leads back to it.

import { checkHeapOccasionally } from '../../core/errors/heap';
import type { Value } from '../../core/values/value';
import type { Cells } from './cells';
import { CHUNK_ROWS } from './compiled-table';

/** What is remembered of a table's rows for the sake of later ones. */
export interface RowMemory {
  /** Drops all that rests on this row or a later one, since the row has been revised. */
  forgetFrom(row: number): void;
}

/** A power of two. It lets each column of a chunk find what the first one computed. */
const RECENT_ROWS = 4 * CHUNK_ROWS;
const MIN_CHECKPOINT_SPACING = 16;
const MAX_CHECKPOINTS = 2 ** 20;
const NO_ROW = -1;

/** A column's cells, for readers in the very next row. Reading them in order takes a fixed amount of memory. */
export class NeighbourChain implements Cells, RowMemory {
  private readonly recentRows = new Float64Array(RECENT_ROWS).fill(NO_ROW);
  private readonly recentValues: Value[] = new Array(RECENT_ROWS).fill(null);
  /** Evenly spaced cells, which are kept only where a reader has jumped far into a group. */
  private readonly checkpoints = new Map<number, Value>();
  private readonly spacing: number;
  private highestRow = NO_ROW;
  private isComputing = false;

  constructor(
    private readonly cells: Cells,
    rows: number,
    private readonly firstRowOf: (row: number) => number,
  ) {
    this.spacing = Math.max(MIN_CHECKPOINT_SPACING, Math.ceil(rows / MAX_CHECKPOINTS));
  }

  at(row: number): Value {
    const known = this.recall(row);
    if (known !== undefined) return known;
    if (this.isComputing) return this.walkTo(row);

    this.isComputing = true;
    try {
      return this.compute(row);
    } finally {
      this.isComputing = false;
    }
  }

  forgetFrom(firstRow: number): void {
    if (this.highestRow - firstRow > RECENT_ROWS) {
      this.recentRows.fill(NO_ROW);
      for (const row of this.checkpoints.keys()) {
        if (row >= firstRow) this.checkpoints.delete(row);
      }
    } else {
      for (let row = firstRow; row <= this.highestRow; row++) {
        this.recentRows[row % RECENT_ROWS] = NO_ROW;
        this.checkpoints.delete(row);
      }
    }
    this.highestRow = Math.min(this.highestRow, firstRow - 1);
  }

  private recall(row: number): Value | undefined {
    const slot = row & (RECENT_ROWS - 1);
    if (this.recentRows[slot] === row) return this.recentValues[slot];
    return row % this.spacing === 0 ? this.checkpoints.get(row) : undefined;
  }

  /** Computes the rows from the last known one of the group, so that each finds the one before it. */
  private walkTo(lastRow: number): Value {
    const firstRow = this.firstRowOf(lastRow);
    let row = lastRow;
    while (row > firstRow && this.recall(row - 1) === undefined) row--;

    const isFar = lastRow - row >= this.spacing;
    for (; row < lastRow; row++) {
      const value = this.compute(row);
      if (isFar && row % this.spacing === 0) this.checkpoints.set(row, value);
    }
    return this.compute(lastRow);
  }

  private compute(row: number): Value {
    const value = this.cells.at(row);
    const slot = row & (RECENT_ROWS - 1);
    this.recentRows[slot] = row;
    this.recentValues[slot] = value;
    this.highestRow = Math.max(this.highestRow, row);
    return value;
  }
}

/** Cells are kept in pages, since one array cannot grow to any length. */
const PAGE_ROWS = 2 ** 14;

/** A column's cells, for readers in any later row. Once it proves to be a long chain, all of its cells are kept. */
export class ScatteredChain implements Cells, RowMemory {
  private readonly pages: Value[][] = [];
  private keptRows = 0;
  private depth = 0;

  /** `maxDepth` is how many cells may each wait for an earlier one. */
  constructor(
    private readonly cells: Cells,
    private readonly rows: number,
    private readonly maxDepth: number,
  ) {}

  at(row: number): Value {
    const isLongChain = this.keptRows > 0 || this.depth >= this.maxDepth;
    if (isLongChain && row < this.rows) {
      while (this.keptRows <= row) this.keepNextRow();
      return this.pages[Math.floor(row / PAGE_ROWS)][row % PAGE_ROWS];
    }

    this.depth++;
    try {
      return this.cells.at(row);
    } finally {
      this.depth--;
    }
  }

  forgetFrom(row: number): void {
    this.keptRows = Math.min(this.keptRows, row);
  }

  private keepNextRow(): void {
    const row = this.keptRows;
    const value = this.cells.at(row);
    const page = Math.floor(row / PAGE_ROWS);
    if (page === this.pages.length) {
      checkHeapOccasionally('A chain of this many rows');
      this.pages.push([]);
    }
    this.pages[page][row % PAGE_ROWS] = value;
    this.keptRows = Math.max(this.keptRows, row + 1);
  }
}
