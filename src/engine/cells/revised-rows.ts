import type { CellRevision, CellRevisions } from './drawn-cells';

/** Counts the reads of rows that must not be read. A cell is sound if computing it leaves the count as it was. */
export interface BadReads {
  count: number;
}

/** The rows of one table that are no longer as they were planned. */
export class RevisedRows {
  /** For each revised row, a revision for each of the table's drawn columns. */
  readonly cells = new Map<number, CellRevision[]>();
  readonly leftOut = new Set<number>();
  /** This row and all after it are left out. */
  leftOutFrom: number;

  constructor(private readonly rows: number) {
    this.leftOutFrom = rows;
  }

  get hasLeftOut(): boolean {
    return this.leftOut.size > 0 || this.leftOutFrom < this.rows;
  }

  /** Rows past the table's end are where orphans come from, and were never meant to be written. */
  isLeftOut(row: number): boolean {
    return this.leftOut.has(row) || (row >= this.leftOutFrom && row < this.rows);
  }

  /** What the column at this position needs in order to follow the revisions. */
  ofColumn(position: number, badReads: BadReads): CellRevisions {
    return {
      revisionFor: (row) => this.cells.get(row)?.[position],
      noteRead: (row) => {
        if (this.isLeftOut(row)) badReads.count++;
      },
    };
  }
}
