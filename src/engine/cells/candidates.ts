import { Permutation } from '../../core/random/permutation';
import { type Key, type Random, subKey } from '../../core/random/random';
import { countAtMost } from '../../core/random/weights';
import { shareOf } from './nulls';
import {
  checkPassSize,
  PAUSE_EVERY,
  Pass,
  type PassCache,
  type Preparation,
  sharedArray,
  type Work,
} from './passes';
import type { BadReads } from './revised-rows';

/** A row number and a running total, rounded up. */
const BYTES_PER_PARENT = 16;

/** Which of a parent's rows a reference may draw, and how often. */
export interface ParentSelection {
  readonly parentRows: number;
  /** Whether a row may be drawn. Without it, all may. */
  readonly isAllowed: ((row: number) => boolean) | undefined;
  /** The share of the allowed rows that are used. */
  readonly coverage: number;
  readonly weightOf: ((row: number) => number) | undefined;
}

interface CandidateList {
  /** Row numbers in ascending order. */
  readonly rows: Uint32Array;
  /** Running totals of the rows' weights. It is empty if there are none. */
  readonly weightTotals: Float64Array;
}

/** Draws an index among the first `size` candidates. */
export type CandidatePicker = (random: Random, size: number) => number;

/** The parent rows that a reference draws from. Unless that is all of them, evenly, one pass lists them. */
export class Candidates implements Preparation {
  readonly pass: Pass<CandidateList> | undefined;
  private badReads: BadReads | undefined = undefined;

  constructor(
    private readonly selection: ParentSelection,
    private readonly key: Key,
    passCache: PassCache,
  ) {
    const { parentRows, isAllowed, coverage, weightOf } = selection;
    if (!isAllowed && coverage === 1 && !weightOf) return;

    const remedy =
      'Draw from all of a column that has no nulls, without where, coverage or weights.';
    checkPassSize('This reference', parentRows, BYTES_PER_PARENT, remedy);
    this.pass = new Pass(passCache, `candidates ${key.low} ${key.high}`, () =>
      this.listCandidates(),
    );
  }

  *run(): Work {
    if (this.pass) yield* this.pass.run();
  }

  /** The list stays as it is, since shuffles rest on its length. */
  followRevisions(badReads: BadReads): void {
    this.badReads = badReads;
  }

  /** Notes that a row has been drawn, which a revision may have made unfit. */
  noteDrawn(row: number): void {
    if (this.badReads && this.selection.isAllowed?.(row) === false) this.badReads.count++;
  }

  get size(): number {
    return this.pass ? this.pass.get().rows.length : this.selection.parentRows;
  }

  /** Running totals of the weights, for a selection that has them. */
  get weightTotals(): Float64Array {
    return (this.pass as Pass<CandidateList>).get().weightTotals;
  }

  rowAt(index: number): number {
    if (!this.pass) return index;
    const row = this.pass.get().rows[index];
    this.noteDrawn(row);
    return row;
  }

  /** How many candidates have a lower row number. */
  countBefore(row: number): number {
    if (this.pass) return countAtMost(this.pass.get().rows, row - 1);
    return Math.min(row, this.selection.parentRows);
  }

  /** Lists the allowed rows, and then drops in place those that are not covered or that weigh nothing. */
  private *listCandidates(): Work<CandidateList> {
    const { parentRows, coverage, weightOf } = this.selection;
    const rows = yield* this.listAllowedRows();
    const weightTotals = sharedArray(Float64Array, weightOf ? parentRows : 0);
    const shuffle = new Permutation(rows.length, subKey(this.key, 'coverage'));
    const coveredCount = Math.max(1, shareOf(rows.length, coverage));

    let count = 0;
    let total = 0;
    for (let i = 0; i < rows.length; i++) {
      const isCovered = coverage === 1 || shuffle.at(i) < coveredCount;
      const weight = isCovered ? (weightOf?.(rows[i]) ?? 1) : 0;
      if (weight > 0) {
        total += weight;
        if (weightOf) weightTotals[count] = total;
        rows[count++] = rows[i];
      }
      if (i % PAUSE_EVERY === 0) yield;
    }
    return { rows: rows.subarray(0, count), weightTotals: weightTotals.subarray(0, count) };
  }

  private *listAllowedRows(): Work<Uint32Array> {
    const { parentRows, isAllowed } = this.selection;
    const rows = sharedArray(Uint32Array, parentRows);
    let count = 0;
    for (let row = 0; row < parentRows; row++) {
      if (!isAllowed || isAllowed(row)) rows[count++] = row;
      if (row % PAUSE_EVERY === 0) yield;
    }
    return rows.subarray(0, count);
  }
}
