import { Fingerprint, FingerprintSet } from '../cells/fingerprints';

const FIRST_CAPACITY = 256;

/** A set of fingerprints that grows without limit, outside the heap. */
export class TakenValues {
  private capacity = FIRST_CAPACITY;
  private set = new FingerprintSet(FIRST_CAPACITY);

  get size(): number {
    return this.set.size;
  }

  /** Its lowest bit must be set, as it is in a slot. Otherwise growing could move it away from where it is looked for. */
  has(fingerprint: Fingerprint): boolean {
    return this.set.has(fingerprint);
  }

  add(fingerprint: Fingerprint): void {
    if (this.set.size === this.capacity) this.grow();
    this.set.add(fingerprint);
  }

  private grow(): void {
    const { slots } = this.set;
    this.capacity *= 2;
    this.set = new FingerprintSet(this.capacity);

    const fingerprint = new Fingerprint();
    for (let at = 0; at < slots.length; at += 2) {
      if (slots[at] === 0) continue;
      fingerprint.low = slots[at];
      fingerprint.high = slots[at + 1];
      this.add(fingerprint);
    }
  }
}
