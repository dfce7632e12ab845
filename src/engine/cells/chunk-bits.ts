import { getOrCreate } from '../../core/runtime/once';
import type { Cells } from './cells';

/** The shared bits of a chunk's rows. Each subject is drawn once, for all the columns that follow it. */
export class ChunkBits {
  private readonly bitsBySubject = new Map<Cells, Int32Array>();

  constructor(
    private readonly start: number,
    private readonly end: number,
  ) {}

  of(subject: Cells): Int32Array {
    return getOrCreate(this.bitsBySubject, subject, () => {
      const bits = new Int32Array(this.end - this.start);
      for (let i = 0; i < bits.length; i++) bits[i] = subject.at(this.start + i) as number;
      return bits;
    });
  }
}
