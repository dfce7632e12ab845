import { Diagnostic, withSpan } from '../../core/errors/diagnostic';
import type { SourceSpan } from '../../core/model/source-span';
import { type Key, Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import type { Pattern } from '../../generators/patterns/pattern';
import { type Domain, type Sampler, StepSampler } from '../../generators/sampler';
import type { Cells } from './cells';
import { CHUNK_ROWS } from './compiled-table';
import type { Nulls } from './nulls';
import type { Preparation } from './passes';

/** Stands in place of an index into a domain, and says that the cell is drawn as usual. */
export const NOT_PICKED = -1;
/** Stands in place of an index into a domain, and says that the cell is null. */
const IS_NULL = -2;
/** Stands in place of an index into a domain, and says that a revision gives the cell's value. */
const IS_FIXED = -3;

/** How many integers hold the state of one cell's stream: the `counter`, `stream`, `subject` and `lender` of a `Random`. */
export const STATE_SIZE = 4;

/** A parent up to this size is cached whole. Any other column caches a chunk, which serves its own row's readers. */
const MAX_CACHED_ROWS = 2 ** 16;
const NO_ROW = -1;

/** Gives the bits that a hidden column holds in each row of a chunk. */
export type BitsReader = (subject: Cells) => Int32Array;

/** Where in a row's state the bits of its subject and of its lender are. */
const SUBJECT_OFFSET = 2;
const LENDER_OFFSET = 3;

function copyBits(bits: Int32Array, states: Int32Array, offset: number): void {
  for (let row = 0; row < bits.length; row++) states[row * STATE_SIZE + offset] = bits[row];
}

/** Makes rows repeat, by having several of them show the same draw. */
export interface DrawMapping {
  /** The number of the draw that a row shows. `rank` is its position among the rows that are not null. */
  drawFor(rank: number, row: number): number;
}

/** Deals a column's draws to other rows. */
export interface RowOrder {
  /** The row whose draw a row shows. */
  sourceOf(row: number): number;
  /** Whether the attempt that settled a draw goes with it. Otherwise it is settled in its new row. */
  readonly movesAttempts: boolean;
}

/** Says which attempt at a row met its constraints. */
export interface Attempts {
  attemptFor(row: number): number;
  /** Drops what it remembers of a row, whose inputs have changed. */
  forget(row: number): void;
  forgetAll(): void;
  /** Has its pass go only as far as the rows that are read. Returns that pass, which then need not be run. */
  settleOnDemand?(): Preparation | undefined;
}

/**
 * A cell of a row that has been revised. It is as `planned` at some attempt, or a `fresh` draw that no nulls, salt or
 * picker bear on, or `null` with such a draw beneath it, or `fixed` at a value.
 */
export type CellRevision =
  | { readonly kind: 'planned' | 'fresh' | 'null'; readonly attempt: number }
  | { readonly kind: 'fixed'; readonly value: Value };

/** The changes that a loader has made to a column, since a database refused some rows. */
export interface CellRevisions {
  revisionFor(row: number): CellRevision | undefined;
  noteRead(row: number): void;
}

/** Assigns values by number, where drawing could repeat one. */
export interface Picker {
  readonly domain: Domain;
  /** An index into the domain, or `NOT_PICKED`. `rank` is the row's position among those that are not null. */
  indexFor(row: number, rank: number): number;
}

/**
 * A column that draws each cell from a stream of its own, named by the column's key, the row and the attempt.
 * Nulls, salt and constraints, which the planner attaches, only change which stream a row reads.
 * Rows past the table's end are plain draws, which is where orphans come from.
 */
export class DrawnCells implements Cells {
  readonly pattern: Pattern | undefined;
  nulls: Nulls | undefined = undefined;
  salt: DrawMapping | undefined = undefined;
  attempts: Attempts | undefined = undefined;
  /** Under coherence, the hidden column whose bits the pattern follows. */
  subject: Cells | undefined = undefined;
  /** The hidden column of the item from which the pattern borrows a part. */
  lender: Cells | undefined = undefined;
  picker: Picker | undefined = undefined;
  correlation: RowOrder | undefined = undefined;
  revisions: CellRevisions | undefined = undefined;
  /** Whether some column reads this one in rows other than its own. */
  isReadInAnyRow = false;
  /** Whether rows have been counted from its cells, so that no further constraint may draw them again. */
  isFinal = false;
  /** A row that shows the value beneath its null, while a check judges that. */
  revealedRow = NO_ROW;
  /** Up to this many rows, it is cached whole if it is read in any row. */
  maxCachedRows = MAX_CACHED_ROWS;
  private readonly random = new Random();
  /** A power of two, or 0 for no cache. A row is cached at its number modulo this. */
  private cacheSize = 0;
  private cachedRows: Float64Array | undefined = undefined;
  private cachedValues: Value[] = [];

  constructor(
    readonly sampler: Sampler,
    readonly key: Key,
    readonly rows: number,
    private readonly span: SourceSpan,
  ) {
    this.pattern = sampler.pattern;
  }

  get nonNullRows(): number {
    return this.rows - (this.nulls?.count ?? 0);
  }

  /** Caches cells, for a column that others read: in the row that they are in, or in any row. */
  enableCache(isReadInAnyRow: boolean): void {
    const { sampler, rows, maxCachedRows } = this;
    this.isReadInAnyRow ||= isReadInAnyRow;
    const isCheaperThanLookUp =
      sampler instanceof StepSampler || sampler.counter || sampler.pattern?.kind === 'words';
    if (isCheaperThanLookUp) return;

    const limit = isReadInAnyRow && rows <= maxCachedRows ? maxCachedRows : CHUNK_ROWS;
    const sizeForAllRows = 2 ** Math.ceil(Math.log2(rows || 1));
    this.cacheSize = Math.max(this.cacheSize, Math.min(limit, sizeForAllRows));
  }

  /** Drops a row from the cache, before it is drawn another way. */
  forget(row: number): void {
    if (this.cachedRows) this.cachedRows[row & (this.cachedRows.length - 1)] = NO_ROW;
  }

  forgetAll(): void {
    this.cachedRows?.fill(NO_ROW);
  }

  at(row: number): Value {
    this.revisions?.noteRead(row);
    if (this.cacheSize === 0) return this.compute(row);

    const cachedRows = this.cachedRows ?? this.allocateCache();
    const slot = row & (cachedRows.length - 1);
    if (cachedRows[slot] === row) return this.cachedValues[slot];

    const value = this.compute(row);
    cachedRows[slot] = row;
    this.cachedValues[slot] = value;
    return value;
  }

  seek(row: number, random: Random): boolean {
    return this.locate(row, random) === NOT_PICKED;
  }

  /** The row's cell as it would be with no nulls, salt or constraints. */
  plainAt(row: number): Value {
    return this.draw(row, NOT_PICKED, new Random().seek(this.key, row, 0));
  }

  /** The row's cell, or the value that lies beneath it if it is one of the column's share of nulls. */
  beneathNullAt(row: number): Value {
    const shown = this.at(row);
    if (shown !== null) return shown;
    if (this.revisions?.revisionFor(row)?.kind === 'null') return this.drawBeneathNull(row);
    if (!this.nulls || row >= this.rows) return null;

    const source = this.correlation ? this.correlation.sourceOf(row) : row;
    const isFixed = this.revisions?.revisionFor(row)?.kind === 'fixed';
    return isFixed || this.nulls.rankOf(source) < 0 ? this.drawBeneathNull(row) : null;
  }

  /** The attempt whose draw a row of the table shows. */
  attemptAt(row: number): number {
    const settledRow = this.correlation?.movesAttempts ? this.correlation.sourceOf(row) : row;
    return this.attempts?.attemptFor(settledRow) ?? 0;
  }

  /** The row's cell, without the cache. With a `sampler`, that draws it from the row's stream. */
  uncachedAt(row: number, sampler?: Sampler): Value {
    if (!sampler) return this.compute(row);
    const random = new Random();
    if (this.locate(row, random) === IS_NULL) return null;
    return withSpan(this.span, () => sampler.draw(random, row));
  }

  /** Fills `values` with the cells from `start` on, in one tight loop. False if the column is not simple enough. */
  tryFillValues(values: Value[], start: number): boolean {
    if (!this.isSimple || this.subject || this.cacheSize > 0) return false;
    const { random, key, salt, sampler } = this;
    withSpan(this.span, () => {
      for (let i = 0, row = start; i < values.length; i++, row++) {
        random.seek(key, salt ? salt.drawFor(row, row) : row, 0);
        values[i] = sampler.draw(random, row);
      }
    });
    return true;
  }

  /** Fills `states` with the state of each row's stream, in one tight loop. False if the column is not simple enough. */
  tryFillStates(states: Int32Array, start: number, end: number, readBits: BitsReader): boolean {
    if (!this.isSimple) return false;
    const { random, key, salt } = this;
    if (this.subject) copyBits(readBits(this.subject), states, SUBJECT_OFFSET);
    if (this.lender) copyBits(readBits(this.lender), states, LENDER_OFFSET);
    for (let i = 0, row = start; row < end; i += STATE_SIZE, row++) {
      random.seek(key, salt ? salt.drawFor(row, row) : row, 0);
      states[i] = random.counter;
      states[i + 1] = random.stream;
    }
    return true;
  }

  /** Whether nothing but salt comes between a row and its stream. */
  private get isSimple(): boolean {
    if (this.correlation) return false;
    return !this.nulls && !this.attempts && !this.picker && !this.revisions;
  }

  private allocateCache(): Float64Array {
    this.cachedValues = new Array(this.cacheSize).fill(null);
    this.cachedRows = new Float64Array(this.cacheSize).fill(NO_ROW);
    return this.cachedRows;
  }

  private compute(row: number): Value {
    // A column may read itself in an earlier row, in the middle of a draw. So the stream is put back afterwards.
    const { random } = this;
    const { counter, stream } = random;
    const index = this.locate(row, random);
    if (index === IS_FIXED) return this.fixedValue(row);
    if (index === IS_NULL && row === this.revealedRow) return this.drawBeneathNull(row);
    const value = index === IS_NULL ? null : this.draw(row, index, random);
    random.counter = counter;
    random.stream = stream;
    return value;
  }

  private drawBeneathNull(row: number): Value {
    const revision = this.revisions?.revisionFor(row);
    const revisedAttempt = revision?.kind === 'fixed' ? undefined : revision?.attempt;
    const attempt = revisedAttempt ?? this.attempts?.attemptFor(row) ?? 0;
    return this.draw(row, NOT_PICKED, new Random().seek(this.key, row, attempt));
  }

  private fixedValue(row: number): Value {
    const revision = this.revisions?.revisionFor(row);
    return revision?.kind === 'fixed' ? revision.value : null;
  }

  private draw(row: number, index: number, random: Random): Value {
    // This is `withSpan` written out, since that would make a closure for each cell.
    try {
      if (index === NOT_PICKED) return this.sampler.draw(random, row);
      return (this.picker as Picker).domain.at(index, random);
    } catch (error) {
      if (error instanceof Diagnostic) error.span ??= this.span;
      throw error;
    }
  }

  /** Sets `random` to the row's stream. Returns an index into the picker's domain, or what stands in its place. */
  private locate(row: number, random: Random): number {
    if (this.subject) random.subject = this.subject.at(row) as number;
    if (this.lender) random.lender = this.lender.at(row) as number;

    const revision = this.revisions?.revisionFor(row);
    if (revision?.kind === 'fixed') return IS_FIXED;
    if (revision?.kind === 'null') return IS_NULL;
    if (revision?.kind === 'fresh' || row >= this.rows) {
      random.seek(this.key, row, revision?.attempt ?? 0);
      return NOT_PICKED;
    }

    const source = this.correlation ? this.correlation.sourceOf(row) : row;
    const rank = this.nulls ? this.nulls.rankOf(source) : source;
    if (rank < 0) return IS_NULL;

    const settledRow = this.correlation?.movesAttempts ? source : row;
    const attempt = revision?.attempt ?? this.attempts?.attemptFor(settledRow) ?? 0;
    const index = this.picker ? this.picker.indexFor(settledRow, rank) : NOT_PICKED;
    random.seek(this.key, this.salt ? this.salt.drawFor(rank, source) : source, attempt);
    return index;
  }
}
