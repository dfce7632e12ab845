import { type Key, Random } from './random';

/** The draws for the rows from `start` up to `end`, which are known to lie between `low` and `high`. */
interface Split {
  start: number;
  end: number;
  low: number;
  high: number;
  /** The middle row, and its draw. */
  row: number;
  value: number;
}

/**
 * Even draws from 0 to 1, sorted within each group of rows, of which any one is computed alone. The middle one of
 * sorted draws has a beta distribution, and given that, each half is again a set of sorted draws. So a row takes one
 * beta draw for each halving. The last path is kept, so rows in order take one each.
 */
export class SortedDraws {
  private readonly random = new Random();
  private readonly path: Split[] = [];

  constructor(private readonly key: Key) {}

  /** The draw of a row in the group from `start` up to `end`. */
  at(row: number, start: number, end: number): number {
    const { path } = this;
    if (path[0]?.start !== start || path[0].end !== end) {
      path.length = 0;
      path.push(this.split(start, end, 0, 1));
    }

    let last = path[path.length - 1];
    while (row < last.start || row >= last.end) {
      path.pop();
      last = path[path.length - 1];
    }
    while (row !== last.row) {
      last =
        row < last.row
          ? this.split(last.start, last.row, last.low, last.value)
          : this.split(last.row + 1, last.end, last.value, last.high);
      path.push(last);
    }
    return last.value;
  }

  /** Draws a row anew, at most halfway to each neighbour. The order then holds even if they are drawn anew too. */
  redraw(random: Random, row: number, start: number, end: number): number {
    const value = this.at(row, start, end);
    const low = row === start ? 0 : (this.at(row - 1, start, end) + value) / 2;
    const high = row === end - 1 ? 1 : (value + this.at(row + 1, start, end)) / 2;
    return Math.min(high, low + (high - low) * random.float());
  }

  private split(start: number, end: number, low: number, high: number): Split {
    const row = Math.floor((start + end) / 2);
    const random = this.random.seek(this.key, row, 0);
    const before = sumOfGaps(random, row - start + 1);
    const after = sumOfGaps(random, end - row);
    const value = Math.min(high, low + (high - low) * (before / (before + after)));
    return { start, end, low, high, row, value };
  }
}

/** Up to this many gaps, drawing each is faster than drawing their sum. */
const FEW_GAPS = 6;
/** Keeps a fraction away from 0 and 1, so that a gap is neither endless nor empty. */
const HALF_STEP = 2 ** -33;

const openFraction = (random: Random): number => (random.bits() >>> 0) / 2 ** 32 + HALF_STEP;

/** The sum of so many exponential gaps. That has a gamma distribution, drawn by Marsaglia and Tsang's method. */
function sumOfGaps(random: Random, count: number): number {
  if (count <= FEW_GAPS) {
    let product = 1;
    for (let gap = 0; gap < count; gap++) product *= openFraction(random);
    return -Math.log(product);
  }

  const center = count - 1 / 3;
  for (;;) {
    const radius = Math.sqrt(-2 * Math.log(openFraction(random)));
    const normal = radius * Math.cos(2 * Math.PI * openFraction(random));
    const cube = (1 + normal / Math.sqrt(9 * center)) ** 3;
    const limit = normal ** 2 / 2 + center * (1 - cube + Math.log(cube));
    if (cube > 0 && Math.log(openFraction(random)) < limit) return center * cube;
  }
}
