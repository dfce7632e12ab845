// Draws the shared bits of a row's item, such as its country. generators/items/item.ts has the idea.

import { type Random, subjectWith } from '../../core/random/random';
import { WeightTable } from '../../core/random/weight-table';
import { ITEM_LANE } from '../../generators/items/item';
import type { Domain } from '../../generators/sampler';

/** Bits stay this far from the edges of an entry's share, so that rounding cannot tip them into the next. */
const EDGE_MARGIN = 1e-4;

/** Chooses among an item's entries by weight, and gives bits that say which it chose. */
export class ItemBits implements Domain {
  readonly size: number;
  readonly complete = true;
  readonly exact = false;
  /** The entries whose weight is above 0. */
  readonly drawable: readonly number[];
  private readonly table: WeightTable;

  constructor(weights: readonly number[]) {
    this.size = weights.length;
    this.drawable = [...weights.keys()].filter((entry) => weights[entry] > 0);
    this.table = new WeightTable(this.drawable.map((entry) => weights[entry]));
  }

  draw(random: Random): number {
    return this.at(this.drawable[this.table.indexFor(random.bits())], random);
  }

  /** Bits that choose this entry, whatever its weight. */
  at(entry: number, random: Random): number {
    const fraction = (random.bits() >>> 0) / 2 ** 32;
    const position = entry + EDGE_MARGIN + fraction * (1 - 2 * EDGE_MARGIN);
    return subjectWith(ITEM_LANE, ((position / this.size) * 2 ** 32) | 0);
  }
}
