import { indexFor, type Random } from './random';

/** With this many slots for each entry, even a rare entry's share is near its weight. */
const SLOTS_PER_ENTRY = 8;
/** A short list still gets its shares to within one in 4,096. */
const MIN_SLOT_BITS = 12;

/**
 * Chooses among many entries by weight, with one look-up and no branch. The top bits of a draw name
 * a slot, and each entry owns a run of slots. So the bits that choose an entry can be found, too.
 */
export class WeightTable {
  readonly size: number;
  /** The entry that owns each slot. */
  private readonly entries: Uint16Array | Int32Array;
  /** Where each entry's run of slots ends. */
  private readonly ends: Int32Array;
  /** How many low bits of a draw play no part in choosing its slot. */
  private readonly shift: number;

  /** Every entry can be drawn, however small its weight is. */
  constructor(weights: ArrayLike<number>) {
    this.size = weights.length;
    const leastBits = this.size === 1 ? 0 : MIN_SLOT_BITS;
    const slotBits = Math.max(leastBits, Math.ceil(Math.log2(this.size * SLOTS_PER_ENTRY)));
    const slotCount = 2 ** slotBits;
    this.shift = 32 - slotBits;
    this.ends = shareOutSlots(weights, slotCount);

    this.entries = this.size <= 2 ** 16 ? new Uint16Array(slotCount) : new Int32Array(slotCount);
    for (let index = 0; index < this.size; index++) {
      this.entries.fill(index, this.startOf(index), this.ends[index]);
    }
  }

  /** The entry that 32 random bits choose. */
  indexFor(bits: number): number {
    return this.entries[bits >>> this.shift];
  }

  /** `indexFor` as source, for compiled patterns: it reads the bits in `x`, and sets `index`. */
  indexSource(nameFor: (array: ArrayLike<number>) => string): string {
    return `index = ${nameFor(this.entries)}[x >>> ${this.shift}];`;
  }

  /** Random bits that choose this entry. */
  bitsFor(index: number, random: Random): number {
    const start = this.startOf(index);
    const slot = start + indexFor(this.ends[index] - start, random.bits());
    return (slot << this.shift) | (random.bits() >>> (32 - this.shift));
  }

  /** The chance that a draw chooses this entry. */
  shareOf(index: number): number {
    return (this.ends[index] - this.startOf(index)) / this.entries.length;
  }

  private startOf(index: number): number {
    return index === 0 ? 0 : this.ends[index - 1];
  }
}

/** Gives one slot to each entry that is too rare to earn one, and the rest to the others by weight. */
function shareOutSlots(weights: ArrayLike<number>, slotCount: number): Int32Array {
  const all = Array.from(weights);
  const sum = (list: number[]): number => list.reduce((total, weight) => total + weight, 0);
  // At least half the slots are left for the others, so twice a slot's weight earns one.
  const leastWeight = (2 * sum(all)) / slotCount;
  const common = all.filter((weight) => weight >= leastWeight);
  const slotsPerWeight = (slotCount - (all.length - common.length)) / sum(common);

  let slotsSoFar = 0;
  return Int32Array.from(all, (weight) => {
    slotsSoFar += weight >= leastWeight ? weight * slotsPerWeight : 1;
    return Math.round(slotsSoFar);
  });
}
