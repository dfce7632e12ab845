// Salt makes a share of a column's values repeat, as in real data. With `repeat=0.25`, 100 rows hold 75 different
// values. Only the column's first so many draws are used, and this file works out how many.

import { Permutation } from '../../core/random/permutation';
import { type Key, Random, subKey } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import { widened } from '../../generators/patterns/narrowed';
import { drawText } from '../../generators/patterns/pattern';
import { expectedRepeats, type Spectrum } from '../../generators/patterns/spectrum';
import type { DrawMapping, DrawnCells } from './drawn-cells';
import { Fingerprint, FingerprintSet } from './fingerprints';
import { shareOf } from './nulls';
import { PAUSE_EVERY, type Pass, type Work } from './passes';
import { estimateSpectrum } from './spectrum-estimate';

/** Up to this many rows, distinct values are counted and not worked out from the generator's odds. */
const MAX_COUNTED_ROWS = 20_000;
const MIN_SAMPLE_SIZE = 60_000;
const MAX_SAMPLE_SIZE = 2_000_000;

/** Spreads the draws that are used through the table, by a shuffle. Each row that is left over repeats one of them. */
export class Salt implements DrawMapping {
  private readonly shuffle: Permutation;

  constructor(
    private readonly rows: number,
    key: Key,
    private readonly drawCount: Pick<Pass<number>, 'get'>,
  ) {
    this.shuffle = new Permutation(rows, subKey(key, 'salt'));
  }

  drawFor(rank: number): number {
    const drawCount = this.drawCount.get();
    if (drawCount === this.rows) return rank;
    const position = this.shuffle.at(rank);
    // This is `position % drawCount`, which is slower on doubles.
    return position - Math.floor(position / drawCount) * drawCount;
  }
}

/** How many different values the rows should hold, if the share `repeat` of them are repeats. */
export function distinctValuesWanted(rows: number, repeat: number): number {
  // Rounding removes the error of the subtraction: 1 - 0.9 is a hair less than 0.1.
  const distinctShare = Number((1 - repeat).toFixed(15));
  return Math.max(1, shareOf(rows, distinctShare));
}

/** How many draws hold the wanted number of distinct values: one a row, if the generator repeats enough by itself. */
export function* countDrawsNeeded(cells: DrawnCells, repeat: number): Work<number> {
  const rows = cells.nonNullRows;
  const wanted = distinctValuesWanted(rows, repeat);
  const knownSpectrum = rows > MAX_COUNTED_ROWS ? cells.sampler.spectrum?.() : null;
  if (knownSpectrum) return solveForDraws(knownSpectrum, wanted, rows);

  const valueAt = plainValuesOf(cells);
  const sampleSize = sampleSizeFor(rows);
  const seen = new FingerprintSet(sampleSize);
  const fingerprint = new Fingerprint();
  /** For each value that came more than once, by its slot in `seen`, how often it came. */
  const repeatCounts = new Map<number, number>();
  for (let draw = 0; draw < sampleSize; draw++) {
    const slot = seen.slotOf(fingerprint.reset().add(valueAt(draw)));
    if (seen.isTaken(slot)) repeatCounts.set(slot, (repeatCounts.get(slot) ?? 1) + 1);
    else if (seen.size === wanted) return draw;
    else seen.put(slot, fingerprint);
    if (draw % PAUSE_EVERY === 0) yield;
  }
  if (sampleSize === rows) return rows;

  const singles = seen.size - repeatCounts.size;
  const spectrum = estimateSpectrum(sampleSize, singles, [...repeatCounts.values()], rows);
  return solveForDraws(spectrum, wanted, rows);
}

/** A column's draws. A narrowed pattern is counted by its source, so that the values that it keeps stay in their rows. */
function plainValuesOf(cells: DrawnCells): (draw: number) => Value {
  const source = cells.pattern && widened(cells.pattern);
  if (!source || source === cells.pattern) return (draw) => cells.plainAt(draw);

  const random = new Random();
  return (draw) => drawText(source, random.seek(cells.key, draw, 0));
}

/** The repeats in a sample grow with the square of its size, so the size need only grow with the root of the rows. */
function sampleSizeFor(rows: number): number {
  const size = Math.max(MIN_SAMPLE_SIZE, Math.ceil(100 * Math.sqrt(rows)));
  return Math.min(rows, MAX_SAMPLE_SIZE, size);
}

/** The fewest draws, up to `rows`, that are expected to hold `wanted` distinct values. It is a binary search. */
function solveForDraws(spectrum: Spectrum, wanted: number, rows: number): number {
  let low = wanted;
  let high = rows;
  while (low < high) {
    const draws = Math.floor((low + high) / 2);
    const expectedDistinct = draws - expectedRepeats(spectrum, draws);
    if (expectedDistinct >= wanted - 0.5) high = draws;
    else low = draws + 1;
  }
  return low;
}
