// Reorders one list of numbers so that it has given rank correlations with others. Each row gets a score, which is a
// weighted sum of its partners' ranks and some noise, and the nth lowest score takes the nth lowest number. Ties and
// gaps spoil any formula for the weights, so they are corrected by what they achieve. NaN stands for a null.

import type { Random } from '../../core/random/random';

const CLOSE_ENOUGH = 0.002;
const MAX_CORRECTIONS = 40;
const SOLVER_SWEEPS = 200;
/** Some noise always stays, to break the ties of the partners. */
const LEAST_NOISE = 1e-6;

/** The indexes of the numbers that are not NaN, from the lowest number to the highest. */
function ascendingOrder(numbers: Float64Array): Uint32Array {
  const indexes = Uint32Array.from(numbers.keys()).filter((i) => !Number.isNaN(numbers[i]));
  return indexes.sort((a, b) => numbers[a] - numbers[b] || a - b);
}

/** Each number's rank as a share from 0 to 1. Equal numbers share their mean rank. */
function ranksOf(numbers: Float64Array): Float64Array {
  const order = ascendingOrder(numbers);
  const ranks = new Float64Array(numbers.length).fill(Number.NaN);
  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && numbers[order[end]] === numbers[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = (start + end) / 2 / order.length;
  }
  return ranks;
}

/** Pearson's correlation over the rows that have both numbers. It is 0 if either never varies. */
function correlationOf(left: Float64Array, right: Float64Array): number {
  const rows = Uint32Array.from(left.keys()).filter((i) => !Number.isNaN(left[i] + right[i]));
  const leftMean = rows.reduce((sum, i) => sum + left[i], 0) / rows.length;
  const rightMean = rows.reduce((sum, i) => sum + right[i], 0) / rows.length;
  let product = 0;
  let leftSquares = 0;
  let rightSquares = 0;
  for (const i of rows) {
    product += (left[i] - leftMean) * (right[i] - rightMean);
    leftSquares += (left[i] - leftMean) ** 2;
    rightSquares += (right[i] - rightMean) ** 2;
  }
  return product / Math.sqrt(leftSquares * rightSquares) || 0;
}

/** Spearman's correlation over the rows that have both numbers. */
export function rankCorrelation(left: Float64Array, right: Float64Array): number {
  const ranksBeside = (numbers: Float64Array, other: Float64Array): Float64Array =>
    ranksOf(numbers.map((number, i) => (Number.isNaN(other[i]) ? Number.NaN : number)));
  return correlationOf(ranksBeside(left, right), ranksBeside(right, left));
}

/** The largest gap between the distribution functions of two lists, from 0 to 1. */
export function distributionGap(left: Float64Array, right: Float64Array): number {
  const [a, b] = [left, right].map((list) => list.filter((x) => !Number.isNaN(x)).sort());
  let gap = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const next = Math.min(a[i], b[j]);
    while (a[i] === next) i++;
    while (b[j] === next) j++;
    gap = Math.max(gap, Math.abs(i / a.length - j / b.length));
  }
  return gap;
}

export const largestMiss = (wanted: readonly number[], got: readonly number[]): number =>
  Math.max(...wanted.map((value, i) => Math.abs(value - got[i])));

/** Tukey's approximation of the point below which this share of a bell curve lies. */
const normalScore = (share: number): number => 4.91 * (share ** 0.14 - (1 - share) ** 0.14);

/** Solves `matrix * weights = aims` by Gauss-Seidel sweeps, which stay finite even if two partners are the same. */
function solveWeights(matrix: readonly number[][], aims: readonly number[]): number[] {
  const weights = aims.map(() => 0);
  for (let sweep = 0; sweep < SOLVER_SWEEPS; sweep++) {
    for (const [i, row] of matrix.entries()) {
      weights[i] += aims[i] - row.reduce((sum, entry, j) => sum + entry * weights[j], 0);
    }
  }
  return weights;
}

/** Matches one block of rows after another. Each starts from the corrections that the last one ended with. */
export class RankMatcher {
  private aims: readonly number[];

  constructor(private readonly wanted: readonly number[]) {
    this.aims = wanted;
  }

  /** For each row, the row whose number it takes. A row with NaN keeps its own. */
  match(own: Float64Array, partners: readonly Float64Array[], random: Random): Uint32Array {
    const ownOrder = ascendingOrder(own);
    const ownRanks = ranksOf(own);
    const noise = own.map((number) =>
      Number.isNaN(number) ? number : normalScore(random.float()),
    );
    const partnerRanks = partners.map(ranksOf);
    const scores = partnerRanks.map((ranks) =>
      ranks.map((rank) => normalScore(Number.isNaN(rank) ? random.float() : rank)),
    );
    const matrix = scores.map((a) => scores.map((b) => (a === b ? 1 : correlationOf(a, b))));

    let { aims } = this;
    let best = { miss: Infinity, sources: Uint32Array.from(own.keys()) };
    for (let round = 0; round < MAX_CORRECTIONS && best.miss > CLOSE_ENOUGH; round++) {
      const order = ascendingOrder(blend(scores, noise, matrix, aims));
      const sources = Uint32Array.from(own.keys());
      for (let i = 0; i < order.length; i++) sources[order[i]] = ownOrder[i];

      const movedRanks = ownRanks.map((_, row) => ownRanks[sources[row]]);
      const got = partnerRanks.map((ranks) => correlationOf(movedRanks, ranks));
      const miss = largestMiss(this.wanted, got);
      if (miss < best.miss) {
        best = { miss, sources };
        this.aims = aims;
      }
      aims = aims.map((aim, i) => aim + this.wanted[i] - got[i]);
    }
    return best.sources;
  }
}

/** A score for each row that has about the correlation `aims[i]` with `scores[i]`. */
function blend(
  scores: readonly Float64Array[],
  noise: Float64Array,
  matrix: readonly number[][],
  aims: readonly number[],
): Float64Array {
  const weights = solveWeights(matrix, aims);
  const explained = weights.reduce((sum, weight, i) => sum + weight * aims[i], 0);
  const noiseWeight = Math.max(LEAST_NOISE, Math.sqrt(Math.max(0, 1 - explained)));
  return noise.map((value, row) =>
    weights.reduce((sum, weight, i) => sum + weight * scores[i][row], noiseWeight * value),
  );
}
