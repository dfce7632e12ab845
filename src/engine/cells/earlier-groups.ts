import { countAtMost } from '../../core/random/weights';
import { getOrCreate } from '../../core/runtime/once';
import type { Value } from '../../core/values/value';
import type { Candidates } from './candidates';
import { ValueHasher } from './parent-groups';

/** Some rows of a table in ascending order, of which only the first `count` may be drawn. */
export interface RowGroup {
  readonly rows: ArrayLike<number>;
  readonly count: number;
}

/**
 * An index for `ref(…, having={…})` within one table. It cannot be a pass, since the later rows may
 * depend on this very reference. So it takes in rows only up to the one that asks.
 */
export class EarlierGroups {
  private readonly hasher = new ValueHasher();
  private readonly rowsByHash = new Map<number, number[]>();
  private indexedCandidates = 0;

  constructor(
    private readonly candidates: Candidates,
    private readonly valuesOf: (row: number) => readonly Value[],
  ) {}

  /** The rows before `row` whose values have the same hash as these. */
  rowsLike(values: readonly Value[], row: number): RowGroup {
    this.indexRowsBefore(row);
    const rows = this.rowsByHash.get(this.hasher.hashOf(values)) ?? [];
    return { rows, count: countAtMost(rows, row - 1) };
  }

  private indexRowsBefore(row: number): void {
    const wanted = this.candidates.countBefore(row);
    while (this.indexedCandidates < wanted) {
      const earlierRow = this.candidates.rowAt(this.indexedCandidates);
      const hash = this.hasher.hashOf(this.valuesOf(earlierRow));
      getOrCreate(this.rowsByHash, hash, () => []).push(earlierRow);
      this.indexedCandidates++;
    }
  }
}
