// danfo's `sample(n)` draws only from the first 2n rows, mistakes labels for positions, and loads
// TensorFlow to shuffle.
import { wrongCall } from '../../../core/errors/diagnostic';
import { keyOf, Random } from '../../../core/random/random';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { deliver, positionsUpTo } from './create';
import { knownOptions } from './options';
import { copyParts } from './parts';

/** danfo's default, with which a call that gives no seed draws the same rows each time. */
const DEFAULT_SEED = 1;
/** danfo's size for a shuffle of all rows. */
const ALL_ROWS = -1;

/** The first steps of a Fisher-Yates shuffle, so that every choice of rows is as likely as any other. */
function drawRows(rowCount: number, size: number, seed: unknown): number[] {
  const random = new Random().seek(keyOf('sample', String(seed)), 0, 0);
  const rows = positionsUpTo(rowCount);
  for (let i = 0; i < size; i++) {
    const other = random.between(i, rowCount - 1);
    const drawn = rows[other];
    rows[other] = rows[i];
    rows[i] = drawn;
  }
  return rows.slice(0, size);
}

async function sample(this: Frame, wanted = 5, options?: { seed?: unknown }): Promise<unknown> {
  const { seed = DEFAULT_SEED } = knownOptions('sample', options, ['seed']);
  const rowCount = this.$index.length;
  const size = wanted === ALL_ROWS ? rowCount : wanted;
  if (!Number.isInteger(size) || size < 0 || size > rowCount) {
    throw wrongCall(
      `sample cannot draw ${JSON.stringify(size)} of ${rowCount} rows.`,
      `Give a whole number up to ${rowCount}, as in sample(${Math.min(rowCount, 5)}, { seed: 1 }).`,
    );
  }
  return deliver(this, copyParts(this, drawRows(rowCount, size, seed)));
}

export function patchSampling({ BaseFrame, BaseSeries }: DanfoBundle): void {
  BaseFrame.prototype.sample = sample;
  BaseSeries.prototype.sample = sample;
}
