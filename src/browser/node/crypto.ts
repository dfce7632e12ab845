// What the browser's build uses of node:crypto. A browser's own digests cannot be had without waiting.

import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';

const ALGORITHMS = { md5, sha1, sha256, sha512 };

interface Hash {
  update(data: string | Uint8Array): Hash;
  digest(): Uint8Array;
}

export function createHash(algorithm: keyof typeof ALGORITHMS): Hash {
  const state = ALGORITHMS[algorithm].create();
  return {
    update(data) {
      state.update(typeof data === 'string' ? new TextEncoder().encode(data) : data);
      return this;
    },
    digest: () => state.digest(),
  };
}

/** It only picks the seed of a run that has none, which need not be secret. */
export const randomInt = (limit: number): number => Math.floor(Math.random() * limit);
