// A correlated column has the draws that it would have anyway, dealt to other rows. So it keeps its distribution, its
// repeats and its nulls. One pass finds the order, and measures the cells as they come out under their constraints.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { SourceSpan } from '../../core/model/source-span';
import { Permutation } from '../../core/random/permutation';
import { Random, subKey } from '../../core/random/random';
import { isNumber, toFloat } from '../../core/values/numbers';
import type { Cells } from './cells';
import type { DrawnCells, RowOrder } from './drawn-cells';
import { distributionGap, largestMiss, RankMatcher, rankCorrelation } from './match-ranks';
import { Pass, type PassCache, type Preparation, sharedArray, type Work } from './passes';

/** Rows are sorted in random blocks of at most this size, which keeps the time linear. */
const BLOCK_ROWS = 20_000;
/** The correlation is promised within `TOLERANCE` from this many rows up. */
const PROMISED_ROWS = 5000;
const TOLERANCE = 0.03;
/** Fewer rows than this say nothing of whether a correlation can hold. */
const LEAST_JUDGED_ROWS = 30;
const CLOSE_ENOUGH = 0.008;
const MAX_ROUNDS = 12;
const SHARED_SWEEPS = 3;
/** How many rows, and how many draws in each, are tried in the search for a row that tells draws apart. */
const PROBES = 40;

export interface Partner {
  readonly name: string;
  readonly cells: Cells;
  readonly wanted: number;
}

export interface CorrelationOptions {
  readonly label: string;
  readonly span: SourceSpan;
  readonly drawn: DrawnCells;
  readonly cells: Cells;
  readonly partners: readonly Partner[];
  /** Whether one draw gives different values in different rows, as that of `randint(0, stock)` does. */
  readonly dependsOnRow: boolean;
  readonly passCache: PassCache;
}

/** The rows by which an order is judged, and their numbers before any draw had moved. */
interface Unmoved {
  readonly sample: Uint32Array;
  readonly before: Float64Array;
}

/** The columns that constraints redraw together with the correlated one. */
export interface RedrawnTogether {
  readonly columns: readonly DrawnCells[];
  /** The correlations among them, each after those of its partners. The first one's pass finds all their orders. */
  readonly correlations: readonly Correlation[];
  /** Whether the constraints read nothing but the one column, and so hold in any order once they are settled. */
  readonly holdInAnyOrder: boolean;
  /** Drops every verdict on a row, since the draws have moved. */
  restart(): void;
}

export class Correlation implements RowOrder, Preparation {
  redrawn: RedrawnTogether | undefined = undefined;
  private readonly pass: Pass<Uint32Array[]>;
  /** The order that the pass is trying. */
  private trial: Uint32Array | undefined = undefined;
  private order: Uint32Array | undefined = undefined;

  constructor(private readonly options: CorrelationOptions) {
    const { low, high } = options.drawn.key;
    const id = `correlation ${options.label} ${low} ${high}`;
    this.pass = new Pass(options.passCache, id, () => this.findOrders());
  }

  get movesAttempts(): boolean {
    return this.redrawn?.holdInAnyOrder === true && !this.options.dependsOnRow;
  }

  private get group(): readonly Correlation[] {
    return this.redrawn?.correlations ?? [this];
  }

  run(): Work<unknown> {
    return this.group[0].pass.run();
  }

  sourceOf(row: number): number {
    if (this.trial) return this.trial[row];
    this.order ??= this.group[0].pass.get()[this.group.indexOf(this)];
    return this.order[row];
  }

  /** It never pauses, since no one else may see the cells while an order is on trial. */
  private *findOrders(): Work<Uint32Array[]> {
    const { group } = this;
    const orders = group.map(() =>
      numberInOrder(sharedArray(Uint32Array, this.options.drawn.rows)),
    );
    for (const [i, member] of group.entries()) member.trial = orders[i];
    try {
      // Through their shared constraints, each order disturbs the others a little.
      const sweeps = group.length > 1 ? SHARED_SWEEPS : 1;
      let unmoved: Unmoved[] = [];
      for (let sweep = 0; sweep < sweeps; sweep++) {
        unmoved = group.map((member, i) => member.fit(orders[i]));
      }
      for (const [i, member] of group.entries()) member.checkResult(unmoved[i]);
      return orders;
    } finally {
      for (const member of group) member.trial = undefined;
      this.forgetCells();
    }
  }

  private fit(sources: Uint32Array): Unmoved {
    const { cells, partners, dependsOnRow } = this.options;
    numberInOrder(sources);
    this.forgetCells();
    const blocks = this.dealBlocks();
    const [sample] = blocks;
    const before = numbersAt(cells, sample);
    const [own, ...others] = this.readFirstDraws(sources);
    const wanted = partners.map((partner) => partner.wanted);

    let aims = wanted;
    let got = wanted;
    let best = { miss: Infinity, sources };
    const rounds = dependsOnRow || this.redrawn ? MAX_ROUNDS : 1;
    for (let round = 0; round < rounds; round++) {
      aims = aims.map((aim, i) => Math.max(-1, Math.min(1, aim + wanted[i] - got[i])));
      this.reorder(sources, blocks, own, others, aims);
      got = this.measure(sample);
      const miss = largestMiss(wanted, got);
      if (miss < best.miss) best = { miss, sources: sources.slice() };
      if (miss < CLOSE_ENOUGH) break;
    }
    // Aiming higher can do harm, as when it makes more rows repeat a unique pair.
    sources.set(best.sources);
    this.forgetCells();
    return { sample, before };
  }

  private measure(rows: Uint32Array): number[] {
    const own = numbersAt(this.options.cells, rows);
    return this.options.partners.map(({ cells }) => rankCorrelation(own, numbersAt(cells, rows)));
  }

  private dealBlocks(): Uint32Array[] {
    const { rows, key } = this.options.drawn;
    const shuffle = new Permutation(rows, subKey(key, 'correlation blocks'));
    const shuffled = new Uint32Array(rows).map((_, i) => shuffle.at(i));
    const count = Math.max(1, Math.ceil(rows / BLOCK_ROWS));
    const startOf = (block: number): number => Math.floor((block * rows) / count);
    return Array.from({ length: count }, (_, i) =>
      shuffled.subarray(startOf(i), startOf(i + 1)).sort(),
    );
  }

  /** The column's numbers and then its partners', before anything has moved. */
  private readFirstDraws(sources: Uint32Array): Float64Array[] {
    const { cells, partners, dependsOnRow } = this.options;
    const columns = this.redrawn?.columns ?? [];
    // A draw that only its own column's checks refuse is refused in any row. Other verdicts change when it moves.
    const paused = columns.length > 1 || dependsOnRow ? columns : [];
    const saved = paused.map(({ attempts }) => attempts);
    for (const column of paused) column.attempts = undefined;
    try {
      const own = dependsOnRow ? this.readDrawsInOneRow(sources) : numbersAt(cells, sources);
      return [own, ...partners.map((partner) => numbersAt(partner.cells, sources))];
    } finally {
      for (const [i, column] of paused.entries()) column.attempts = saved[i];
    }
  }

  /** What each row's draw would give in one and the same row, which tells the high draws from the low. */
  private readDrawsInOneRow(sources: Uint32Array): Float64Array {
    const { cells, drawn } = this.options;
    const isNull = (row: number): boolean => (drawn.nulls?.rankOf(row) ?? 0) < 0;
    function drawIn(row: number, source: number): number {
      if (isNull(source)) return Number.NaN;
      sources[row] = source;
      drawn.forget(row);
      const number = numberAt(cells, row);
      sources[row] = row;
      drawn.forget(row);
      return number;
    }

    const filledRows = sources.filter((row) => !isNull(row));
    const step = Math.ceil(filledRows.length / PROBES);
    const probes = [...filledRows.filter((_, i) => i % step === 0)];
    const variety = probes.map((row) => new Set(probes.map((source) => drawIn(row, source))).size);
    const clearestRow = probes[variety.indexOf(Math.max(...variety))];
    return new Float64Array(sources.length).map((_, source) => drawIn(clearestRow, source));
  }

  private reorder(
    sources: Uint32Array,
    blocks: readonly Uint32Array[],
    own: Float64Array,
    partners: readonly Float64Array[],
    aims: readonly number[],
  ): void {
    const matcher = new RankMatcher(aims);
    const key = subKey(this.options.drawn.key, 'correlation');
    for (const [number, rows] of blocks.entries()) {
      const inBlock = (numbers: Float64Array): Float64Array =>
        new Float64Array(rows.length).map((_, i) => numbers[rows[i]]);
      const random = new Random().seek(key, number, 0);
      const order = matcher.match(inBlock(own), partners.map(inBlock), random);
      for (let i = 0; i < rows.length; i++) sources[rows[i]] = rows[order[i]];
    }
    this.forgetCells();
  }

  private checkResult({ sample, before }: Unmoved): void {
    const got = this.measure(sample);
    const { cells, partners, label, span, dependsOnRow } = this.options;
    const after = numbersAt(cells, sample);
    for (const [i, partner] of partners.entries()) {
      const pairs = numbersAt(partner.cells, sample).filter((x, j) => !Number.isNaN(x + after[j]));
      const tolerance = TOLERANCE * Math.max(1, Math.sqrt(PROMISED_ROWS / pairs.length));
      const isMet = Math.abs(got[i] - partner.wanted) <= tolerance;
      if (isMet || pairs.length < LEAST_JUDGED_ROWS) continue;
      throw new Diagnostic(
        'bad-argument',
        `${label} cannot have a correlation of ${partner.wanted} with ${partner.name}: ` +
          `the nearest is ${got[i].toFixed(2)}. Ties, other partners, constraints and the columns that it reads all limit it.`,
        'Ask for a correlation nearer to that, or let the column vary more freely.',
        span,
      );
    }

    const count = after.filter((number) => !Number.isNaN(number)).length;
    const gapByChance = 3 / Math.sqrt(count);
    if (!dependsOnRow || distributionGap(before, after) <= TOLERANCE + gapByChance) return;
    throw new Diagnostic(
      'bad-argument',
      `${label} would lose its distribution, since it is computed from columns that go with its partners.`,
      'Draw its random part in a hidden column, and put the correlation on that.',
      span,
    );
  }

  private forgetCells(): void {
    this.options.drawn.forgetAll();
    if (!this.movesAttempts) this.redrawn?.restart();
  }
}

function numberInOrder(rows: Uint32Array): Uint32Array {
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  return rows;
}

/** A cell as a number that sorts as it does. A null is NaN. */
function numberAt(cells: Cells, row: number): number {
  const value = cells.at(row);
  if (isNumber(value)) return toFloat(value);
  if (typeof value === 'boolean') return Number(value);
  return value !== null && typeof value === 'object' && 'ms' in value ? value.ms : Number.NaN;
}

const numbersAt = (cells: Cells, rows: Uint32Array): Float64Array =>
  new Float64Array(rows.length).map((_, i) => numberAt(cells, rows[i]));
