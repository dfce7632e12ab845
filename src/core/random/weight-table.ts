import { indexFor, type Random } from './random';

/** Draws use 30 bits, so that all limits are small integers. */
const SCALE_BITS = 30;
const SCALE = 2 ** SCALE_BITS;
/** With this many slots for each entry, most look-ups need no step past their slot's first entry. */
const SLOTS_PER_ENTRY = 4;
const MAX_SLOT_BITS = 16;

/**
 * Chooses among many entries by weight, from one draw of 32 bits and in constant time. Each entry
 * owns one stretch of the draws, so the bits that choose it can also be found from its index.
 */
export class WeightTable {
  readonly size: number;
  /** Where each entry's stretch ends. */
  private readonly limits: Int32Array;
  /** For each slot, an equal stretch of the draws, the first entry that lies in it. */
  private readonly firstEntries: Int32Array;
  private readonly slotShift: number;

  /** Every entry can be drawn, however small its weight is. */
  constructor(weights: ArrayLike<number>) {
    this.size = weights.length;
    this.limits = limitsOf(weights);

    const slotBits = Math.min(MAX_SLOT_BITS, Math.ceil(Math.log2(this.size * SLOTS_PER_ENTRY)));
    this.slotShift = SCALE_BITS - slotBits;
    this.firstEntries = new Int32Array(2 ** slotBits);
    let entry = 0;
    for (let slot = 0; slot < this.firstEntries.length; slot++) {
      while (slot << this.slotShift >= this.limits[entry]) entry++;
      this.firstEntries[slot] = entry;
    }
  }

  /** The entry that 32 random bits choose. */
  indexFor(bits: number): number {
    const drawn = bits >>> 2;
    let index = this.firstEntries[drawn >>> this.slotShift];
    while (drawn >= this.limits[index]) index++;
    return index;
  }

  /** `indexFor` as source, for compiled patterns: it reads `x` and sets `index`. `nameFor` passes in a table. */
  indexSource(nameFor: (table: Int32Array) => string): string {
    return `index = ${nameFor(this.firstEntries)}[x >>> 2 >>> ${this.slotShift}];
      while (x >>> 2 >= ${nameFor(this.limits)}[index]) index++;`;
  }

  /** Random bits that choose this entry. */
  bitsFor(index: number, random: Random): number {
    const start = this.startOf(index);
    const bits = random.bits();
    const drawn = start + indexFor(this.limits[index] - start, bits);
    return (drawn << 2) | (bits & 3);
  }

  /** The chance that a draw chooses this entry. */
  shareOf(index: number): number {
    return (this.limits[index] - this.startOf(index)) / SCALE;
  }

  private startOf(index: number): number {
    return index === 0 ? 0 : this.limits[index - 1];
  }
}

/** Gives each entry one draw of its own, and shares out the rest by weight. */
function limitsOf(weights: ArrayLike<number>): Int32Array {
  const size = weights.length;
  let total = 0;
  for (let i = 0; i < size; i++) total += weights[i];

  const limits = new Int32Array(size);
  let weightSoFar = 0;
  for (let i = 0; i < size; i++) {
    weightSoFar += weights[i];
    limits[i] = i + 1 + Math.round((weightSoFar / total) * (SCALE - size));
  }
  return limits;
}
