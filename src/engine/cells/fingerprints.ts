// Tells values apart by 64-bit hashes in a typed array: about 11 bytes a value, and no limit of 2^24
// entries as in a Set. Two values that share a hash cost one needless redraw and nothing else.
// The odd constants are arbitrary starting values and multipliers that mix bits well.

import { mix } from '../../core/random/random';
import { isMoment } from '../../core/values/calendar';
import { Decimal } from '../../core/values/decimal';
import { jsonOf } from '../../core/values/text';
import type { Value } from '../../core/values/value';

// Two views of the same eight bytes, through which a number is read as its bits.
const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

const TRAILING_ZEROS = /\.?0+$/;

/** A 64-bit hash of one or more values. One object is used again and again: `reset().add(a).add(b)`. */
export class Fingerprint {
  low = 0;
  high = 0;

  reset(): this {
    this.low = 0x2545f491;
    this.high = 0x4f6cdd1d;
    return this;
  }

  add(value: Value): this {
    if (typeof value === 'string') this.addText(value);
    else if (typeof value === 'number') this.addNumber(value);
    else if (isMoment(value)) this.addNumber(value.ms);
    else this.addText(canonicalText(value));
    return this;
  }

  /** 53 of its bits, which is as much as a double holds exactly. */
  toNumber(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }

  /** Adds the bytes up to `end`, four at a time. It overwrites the four after them, which must exist. */
  addBytes(view: DataView, end: number): this {
    let { low, high } = this;
    view.setInt32(end, 0, true);
    for (let at = 0; at < end; at += 4) {
      low = Math.imul(low ^ view.getInt32(at, true), 0x2c1b3c6d);
      low ^= low >>> 15;
      high = Math.imul((high << 13) | (high >>> 19), 0x5bd1e995) ^ low;
    }
    this.absorb(low, high ^ end);
    return this;
  }

  private addNumber(value: number): void {
    // Adding 0 turns -0 into 0.
    double[0] = value + 0;
    this.absorb(this.low ^ halves[0], this.high ^ halves[1]);
  }

  private addText(text: string): void {
    let { low, high } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      low = Math.imul(low ^ code, 0x01000193);
      high = Math.imul((high << 13) | (high >>> 19), 0x5bd1e995) ^ low;
    }
    this.absorb(low, high ^ text.length);
  }

  private absorb(low: number, high: number): void {
    const mixed = mix(high ^ mix(low));
    this.low = mix(low + mixed);
    this.high = mixed;
  }
}

/** A text that is the same for equal values, such as the decimals 1.50 and 1.5. */
export function canonicalText(value: Value): string {
  const hasFraction = value instanceof Decimal && value.scale !== 0;
  return hasFraction ? String(value).replace(TRAILING_ZEROS, '') : jsonOf(value);
}

const BYTES_PER_SLOT = 8;
/** More than a slot, since over a quarter of the slots stay free to keep searches short. */
export const BYTES_PER_FINGERPRINT = 11;
const SPARE_SLOTS = 8;

/** A set of fingerprints that is sized once. It is a hash table with linear probing. */
export class FingerprintSet {
  size = 0;
  /** Two integers a slot, `low | 1` and `high`. So the first is 0 only where the slot is free. */
  readonly slots: Int32Array;
  private readonly capacity: number;

  /** `slots` are those of a set that another thread has filled. */
  constructor(maxSize: number, slots?: Int32Array) {
    this.capacity = Math.ceil((maxSize * BYTES_PER_FINGERPRINT) / BYTES_PER_SLOT) + SPARE_SLOTS;
    this.slots = slots ?? new Int32Array(this.capacity * 2);
  }

  /** The slot that holds the fingerprint, or the free one where it belongs. */
  slotOf({ low, high }: Fingerprint): number {
    const { slots, capacity } = this;
    let slot = Math.floor((low >>> 0) * capacity * 2 ** -32);
    while (
      slots[slot * 2] !== 0 &&
      (slots[slot * 2] !== (low | 1) || slots[slot * 2 + 1] !== high)
    ) {
      slot = slot + 1 === capacity ? 0 : slot + 1;
    }
    return slot;
  }

  isTaken(slot: number): boolean {
    return this.slots[slot * 2] !== 0;
  }

  put(slot: number, { low, high }: Fingerprint): void {
    this.slots[slot * 2] = low | 1;
    this.slots[slot * 2 + 1] = high;
    this.size++;
  }

  has(fingerprint: Fingerprint): boolean {
    return this.isTaken(this.slotOf(fingerprint));
  }

  /** Adds a fingerprint, and returns whether it was new. */
  add(fingerprint: Fingerprint): boolean {
    const slot = this.slotOf(fingerprint);
    if (this.isTaken(slot)) return false;
    this.put(slot, fingerprint);
    return true;
  }
}
