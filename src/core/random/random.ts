// Every draw of every cell passes through here, so it is all 32-bit integer arithmetic that V8
// keeps in registers. Changing any constant changes every seeded value.

/** 64 bits that name one column's streams. */
export interface Key {
  readonly low: number;
  readonly high: number;
}

const TWO_32 = 2 ** 32;
/** What a stream's counter advances by: 2^32 divided by the golden ratio, which visits every 32-bit value. */
const STEP = 0x9e3779b9 | 0;
/** Multiplying by these undoes each multiplication in `mix`. */
const INVERSE_OF_FIRST_FACTOR = 0x333c4925;
const INVERSE_OF_SECOND_FACTOR = 0x97132227;

/** A bijection on 32-bit integers in which each input bit affects each output bit. */
export function mix(input: number): number {
  let x = Math.imul(input ^ (input >>> 16), 0x21f0aaad);
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
  return x ^ (x >>> 15);
}

/** Scales 32 random bits to an index from 0 to `size - 1`. */
export const indexFor = (size: number, bits: number): number =>
  ((bits >>> 0) * size * (1 / TWO_32)) | 0;

/** The 32 bits in one lane of a subject. See `Random.shared`. */
export const sharedBits = (subject: number, lane: number): number =>
  mix((subject + Math.imul(lane, STEP)) | 0);

/** The subject that has these bits in one of its lanes. It undoes `sharedBits`, and so `mix`. */
export function subjectWith(lane: number, bits: number): number {
  let x = Math.imul(bits ^ (bits >>> 15) ^ (bits >>> 30), INVERSE_OF_SECOND_FACTOR);
  x = Math.imul(x ^ (x >>> 15) ^ (x >>> 30), INVERSE_OF_FIRST_FACTOR);
  return ((x ^ (x >>> 16)) - Math.imul(lane, STEP)) | 0;
}

/** The key for a path such as seed, table and column. */
export function keyOf(...path: string[]): Key {
  // The starting values are digits of pi.
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  for (const part of path) {
    // Each part's length goes in first, so that ('ab', 'c') and ('a', 'bc') differ.
    for (let i = -1; i < part.length; i++) {
      const input = i < 0 ? ~part.length : part.charCodeAt(i);
      low = mix(low + input) ^ high;
      high = mix(high + STEP + low);
    }
  }
  return { low, high };
}

/** A key for another purpose of the same column, such as placing its nulls. The two are independent. */
export const subKey = (key: Key, purpose: string): Key => keyOf(`${key.low} ${key.high}`, purpose);

/** A stream of random numbers that can jump to any cell at no cost. Its state is 64 bits. */
export class Random {
  /** The position in the stream. Each draw advances it. */
  counter = 0;
  /** Which stream this is. It stays the same within a cell. */
  stream = 0;
  /** Under coherence, the bits that all of a row's columns share: who or where the row describes. */
  subject = 0;
  /** The shared bits of an item from which the subject borrows a part, as an email does a company's domain. */
  lender = 0;

  /** Goes to the start of one cell's stream. Each `attempt` at a cell has a stream of its own. */
  seek(key: Key, row: number, attempt: number): this {
    const counter = mix(row ^ key.low);
    const rowHighBits = (row / TWO_32) | 0;
    this.stream = mix(
      (counter ^ key.high) + Math.imul(rowHighBits, 0x632be5ab) + Math.imul(attempt, 0x85157af5),
    );
    this.counter = counter;
    return this;
  }

  /** 32 random bits, signed. */
  bits(): number {
    const counter = (this.counter + STEP) | 0;
    this.counter = counter;
    let x = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad) ^ this.stream;
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return x ^ (x >>> 15);
  }

  /** 32 bits that depend only on the subject and the lane, so every column of a row finds the same there. */
  shared(lane: number): number {
    return sharedBits(this.subject, lane);
  }

  /** A fraction from 0 up to, but not including, 1, with 53 bits. */
  float(): number {
    return ((this.bits() >>> 5) * 2 ** 26 + (this.bits() >>> 6)) / 2 ** 53;
  }

  /** An index into a list. One draw, so it is even only for sizes far below 2^32. */
  index(size: number): number {
    return indexFor(size, this.bits());
  }

  /** A whole number from 0 to `size - 1`, for any size up to 2^53. */
  below(size: number): number {
    return size <= 2 ** 21 ? this.index(size) : Math.floor(this.float() * size);
  }

  /** A whole number from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  /** A whole number from 0 to `size - 1`, of any size. It draws 32 spare bits, so that the remainder is even. */
  bigBelow(size: bigint): bigint {
    let drawn = 0n;
    for (let range = 1n; range < size << 32n; range <<= 32n) {
      drawn = (drawn << 32n) | BigInt(this.bits() >>> 0);
    }
    return drawn % size;
  }

  /** True with the given probability. */
  chance(probability: number): boolean {
    return this.bits() >>> 0 < probability * TWO_32;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** `count` of the items in random order, each at most once. */
  sample<T>(items: readonly T[], count: number): T[] {
    // This is a Fisher-Yates shuffle that records its swaps, and so need not copy the list.
    const moved = new Map<number, number>();
    return Array.from({ length: count }, (_, i) => {
      const j = this.between(i, items.length - 1);
      const chosen = moved.get(j) ?? j;
      moved.set(j, moved.get(i) ?? i);
      return items[chosen];
    });
  }
}

/** `Random.bits` as source, for compiled patterns: it steps `counter`, reads `stream`, and leaves the bits in `x`. */
export const BITS_SOURCE = `counter = counter + ${STEP} | 0;
  x = Math.imul(counter ^ counter >>> 16, 0x21f0aaad) ^ stream;
  x = Math.imul(x ^ x >>> 15, 0x735a2d97);
  x ^= x >>> 15;`;

/** `sharedBits` as source, for compiled patterns: it reads `subject`, and leaves the bits in `x`. */
export const sharedBitsSource = (lane: number): string =>
  `x = subject + ${Math.imul(lane, STEP)} | 0;
  x = Math.imul(x ^ x >>> 16, 0x21f0aaad);
  x = Math.imul(x ^ x >>> 15, 0x735a2d97);
  x ^= x >>> 15;`;
