import type { Cells } from './cells';
import { Fingerprint } from './fingerprints';

/** Which row holds each value of a unique constraint. Unlike `SeenValues`, it lets a row change its value. */
export class UniqueClaims {
  private readonly rowsByHash = new Map<number, number>();
  private readonly hashesByRow: Float64Array;
  private readonly fingerprint = new Fingerprint();

  constructor(
    private readonly columns: readonly Cells[],
    rows: number,
  ) {
    this.hashesByRow = new Float64Array(rows).fill(Number.NaN);
  }

  /** Whether no other row holds the row's value. As in SQL, one with a null is always free. */
  isFree(row: number): boolean {
    const hash = this.hashOf(row);
    return hash === undefined || (this.rowsByHash.get(hash) ?? row) === row;
  }

  /** Gives a row its present value, which must be free, in place of any that it held. */
  claim(row: number): void {
    const hash = this.hashOf(row);
    if (hash === this.hashesByRow[row]) return;
    this.release(row);
    if (hash === undefined) return;
    this.rowsByHash.set(hash, row);
    this.hashesByRow[row] = hash;
  }

  release(row: number): void {
    this.rowsByHash.delete(this.hashesByRow[row]);
    this.hashesByRow[row] = Number.NaN;
  }

  private hashOf(row: number): number | undefined {
    const values = this.columns.map((cells) => cells.at(row));
    if (values.includes(null)) return undefined;
    const fingerprint = this.fingerprint.reset();
    for (const value of values) fingerprint.add(value);
    return fingerprint.toNumber();
  }
}
