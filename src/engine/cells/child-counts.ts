import { checkPassSize, sharedArray } from './passes';

/** To save memory, only the first child row of each block of parents is stored. The others are added up again. */
export const PARENTS_PER_BLOCK = 8;
/** Stands in `small` for a count that needs more than a byte. */
const IS_LARGE = 255;

/** How many child rows each parent has. It is plain data, which threads share. */
export interface ChildCounts {
  /** The first child row of each block, and then the number of all rows. It is Infinity until that is known. */
  readonly blockStarts: Float64Array;
  /** A count for each parent. It is empty where a count is quickly drawn again. */
  readonly small: Uint8Array;
  readonly large: Map<number, number>;
}

export function createChildCounts(parentRows: number, keepsCounts: boolean): ChildCounts {
  const bytesPerParent = Float64Array.BYTES_PER_ELEMENT / PARENTS_PER_BLOCK + Number(keepsCounts);
  const remedy = 'Give every parent the same number of rows, or use a plain count.';
  checkPassSize('A range of rows per parent', parentRows, bytesPerParent, remedy);

  const blockCount = Math.ceil(parentRows / PARENTS_PER_BLOCK);
  return {
    blockStarts: sharedArray(Float64Array, blockCount + 1).fill(Infinity, 1),
    small: sharedArray(Uint8Array, keepsCounts ? parentRows : 0),
    large: new Map(),
  };
}

/** Records that a parent's children are the rows from `start` up to `end`. Parents must come in order. */
export function recordChildren(
  counts: ChildCounts,
  parent: number,
  start: number,
  end: number,
): void {
  counts.blockStarts[Math.floor(parent / PARENTS_PER_BLOCK) + 1] = end;
  if (counts.small.length === 0) return;

  const count = end - start;
  counts.small[parent] = Math.min(count, IS_LARGE);
  if (count >= IS_LARGE) counts.large.set(parent, count);
}

export function storedCountOf({ small, large }: ChildCounts, parent: number): number {
  return small[parent] === IS_LARGE ? (large.get(parent) as number) : small[parent];
}
