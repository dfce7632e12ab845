import { countAtMost } from '../../core/random/weights';
import { isNumber, toFloat } from '../../core/values/numbers';
import type { Value } from '../../core/values/value';
import type { Candidates } from './candidates';
import { Fingerprint } from './fingerprints';
import {
  PAUSE_EVERY,
  Pass,
  type PassCache,
  type Preparation,
  sharedArray,
  type Work,
} from './passes';

/** Parent rows in the order of their hashes, and those hashes. */
interface HashIndex {
  readonly hashes: Float64Array;
  readonly rows: Uint32Array;
}

/** An index for `ref(…, having={…})`. It finds the candidates whose columns have the values that a child asks for. */
export class ParentGroups implements Preparation {
  private readonly pass: Pass<HashIndex>;
  private readonly hasher = new ValueHasher();

  constructor(
    private readonly candidates: Candidates,
    private readonly valuesOf: (parentRow: number) => readonly Value[],
    passCache: PassCache,
    passId: string,
  ) {
    this.pass = new Pass(passCache, passId, () => this.buildIndex());
  }

  run(): Work<unknown> {
    return this.pass.run();
  }

  followRevisions(): void {
    this.pass.redo();
  }

  /** The parent rows whose values have the same hash as these. Very rarely, the values themselves differ. */
  rowsLike(values: readonly Value[]): Uint32Array {
    const { hashes, rows } = this.pass.get();
    const hash = this.hasher.hashOf(values);
    return rows.subarray(countAtMost(hashes, hash - 1), countAtMost(hashes, hash));
  }

  private *buildIndex(): Work<HashIndex> {
    const { candidates } = this;
    const { size } = candidates;
    const unsorted = new Float64Array(size);
    for (let i = 0; i < size; i++) {
      unsorted[i] = this.hasher.hashOf(this.valuesOf(candidates.rowAt(i)));
      if (i % PAUSE_EVERY === 0) yield;
    }

    const order = Uint32Array.from(unsorted, (_, i) => i);
    order.sort((a, b) => unsorted[a] - unsorted[b] || a - b);

    const hashes = sharedArray(Float64Array, size);
    const rows = sharedArray(Uint32Array, size);
    for (let i = 0; i < size; i++) {
      hashes[i] = unsorted[order[i]];
      rows[i] = candidates.rowAt(order[i]);
    }
    return { hashes, rows };
  }
}

/** Hashes the values by which parents are grouped. */
export class ValueHasher {
  private readonly fingerprint = new Fingerprint();

  hashOf(values: readonly Value[]): number {
    const fingerprint = this.fingerprint.reset();
    // Equal numbers must hash alike, whatever their kind.
    for (const value of values) fingerprint.add(isNumber(value) ? toFloat(value) : value);
    return fingerprint.toNumber();
  }
}
