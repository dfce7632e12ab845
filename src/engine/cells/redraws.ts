// Makes constraints hold by drawing a row again until they do. To "settle" a row is to find the attempt that works.
//
// Checks settle each row alone, when it is read. Uniqueness needs the rows before, so one pass settles them all and
// logs only which attempt won. When few values are left, random draws would nearly all repeat; the pass then "walks"
// through the possible values in a shuffled order instead.

import { withSpan } from '../../core/errors/diagnostic';
import { keyOf, Random } from '../../core/random/random';
import type { Combinations } from './combinations';
import {
  type ConstraintTest,
  outOfRetries,
  tooFewValues,
  type UniqueTest,
} from './constraint-test';
import { type Attempts, type DrawnCells, NOT_PICKED } from './drawn-cells';
import { BYTES_PER_FINGERPRINT } from './fingerprints';
import { checkPassSize, PAUSE_EVERY, Pass, type PassCache, type Work } from './passes';
import {
  createRedrawLog,
  loggedAttempt,
  loggedCombination,
  logRow,
  type RedrawLog,
} from './redraw-log';
import { SeenValues } from './seen-values';

/** After this many repeats in one row, drawing gives way to walking. */
const MAX_REPEATS = 16;
/** How many combinations one row may give up on, where other columns would not fit around them. */
const MAX_ABANDONED = 8;
/** How many combinations one row may try, in a walk that is not shared. */
const MAX_ROW_WALK = 2 ** 20;
/** What the log takes for a row: its attempt and its combination. */
const LOG_BYTES_PER_ROW = 10;
/** How many rows' attempts are remembered where there is no pass. It is a power of two. */
const RECENT_ROWS = 2048;
/** How many are remembered where other tables read the rows. Settling one may settle its parents, and theirs. */
const MAX_PARENT_ROWS = 2 ** 21;
const NO_ROW = -1;

/** A unique constraint whose values can be gone through one by one. */
export interface Walk {
  readonly test: UniqueTest;
  readonly combinations: Combinations;
  /**
   * Whether all rows share one walk, each going on where the last one stopped. They can if the combinations cover all
   * the constraint's columns, so that one that is taken is taken for every row.
   */
  readonly isShared: boolean;
  /** The tests that also read columns outside the combinations, and so may pass on another attempt at the same one. */
  readonly retriedTests: ReadonlySet<ConstraintTest>;
}

export interface RedrawOptions {
  readonly tests: readonly ConstraintTest[];
  /** Every column that the tests read and that a redraw changes. */
  readonly columns: readonly DrawnCells[];
  readonly rows: number;
  /** Whether the table has a row. With `until`, it may end before `rows`. */
  hasRow(row: number): boolean;
  readonly maxRetries: number;
  /** Whether the tests read columns of other rows that are themselves drawn from other rows. */
  readonly looksUpParents: boolean;
  readonly walk: Walk | undefined;
  readonly passCache: PassCache;
  readonly passId: string;
}

/** Redraws some columns of a row together until their tests pass. The columns ask it which attempt to show. */
export class Redraws implements Attempts {
  /** The pass that settles every row. There is none if all the tests are checks. */
  readonly pass: Pass<RedrawLog> | undefined;

  // The row that is being tried, and how. The tests read its cells, which ask for these.
  private trialRow = NO_ROW;
  private trialAttempt = 0;
  private trialCombination = NOT_PICKED;

  // The state of the pass, while one of its steps runs.
  private partialLog: RedrawLog | undefined = undefined;
  private settledRows = 0;
  /** An entry for each test, which is undefined for a check. */
  private seenValues: (SeenValues | undefined)[] = [];
  private walkPosition = 0;

  // The state of a pass that goes only as far as the rows that are read.
  private isOnDemand = false;
  private pausedWork: Work<RedrawLog> | undefined = undefined;
  private loggedSoFar: { readonly log: RedrawLog; readonly rows: number } | undefined = undefined;

  // A cache of the rows that were settled alone.
  private readonly recentRows: Float64Array;
  private readonly recentAttempts: Uint32Array;

  constructor(private readonly options: RedrawOptions) {
    const { tests, rows, passCache, passId } = options;
    const unique = tests.find((test) => test.kind === 'unique');
    const cacheSize = unique ? 1 : cacheSizeFor(options);
    this.recentRows = new Float64Array(cacheSize).fill(NO_ROW);
    this.recentAttempts = new Uint32Array(cacheSize);
    if (!unique) return;

    const bytesPerRow = tests.length * BYTES_PER_FINGERPRINT + LOG_BYTES_PER_ROW;
    const remedy =
      'Use a generator that can be counted, such as row_id, random_int, bothify or uuid4.';
    withSpan(unique.span, () =>
      checkPassSize(`Keeping ${unique.label} unique`, rows, bytesPerRow, remedy),
    );
    this.pass = new Pass(passCache, passId, () => this.settleAll());
  }

  attemptFor(row: number): number {
    if (row === this.trialRow) return this.trialAttempt;
    if (this.pass) return loggedAttempt(this.logWith(row), row);

    const slot = row & (this.recentRows.length - 1);
    if (this.recentRows[slot] !== row) {
      this.recentAttempts[slot] = this.settleAlone(row);
      this.recentRows[slot] = row;
    }
    return this.recentAttempts[slot];
  }

  forget(row: number): void {
    this.recentRows[row & (this.recentRows.length - 1)] = NO_ROW;
  }

  forgetAll(): void {
    this.recentRows.fill(NO_ROW);
  }

  settleOnDemand(): Pass<RedrawLog> | undefined {
    this.isOnDemand = !this.options.passCache.has(this.options.passId);
    return this.pass;
  }

  /** The combination that the walk gave to a row, or `NOT_PICKED`. */
  combinationFor(row: number): number {
    return row === this.trialRow
      ? this.trialCombination
      : loggedCombination(this.logWith(row), row);
  }

  /** Tests every row, for checks on columns that no redraw can change. */
  *verify(): Work {
    for (let row = 0; this.options.hasRow(row); row++) {
      this.settleAlone(row);
      if (row % PAUSE_EVERY === 0) yield;
    }
  }

  /** The log that holds a row. During the pass, a row may read those before it. */
  private logWith(row: number): RedrawLog {
    if (this.partialLog && row < this.settledRows) return this.partialLog;
    if (this.isOnDemand && !this.partialLog) return this.logThrough(row);
    return (this.pass as Pass<RedrawLog>).get();
  }

  private logThrough(row: number): RedrawLog {
    while (!this.loggedSoFar || this.loggedSoFar.rows <= row) {
      // Work that throws cannot go on, so it is put back only after its step.
      const work = this.pausedWork ?? this.settleAll();
      this.pausedWork = undefined;
      const step = work.next();
      if (step.done) this.loggedSoFar = { log: step.value, rows: Infinity };
      this.pausedWork = work;
    }
    return this.loggedSoFar.log;
  }

  /** Settles a row outside a pass, and returns its attempt. */
  private settleAlone(row: number): number {
    // A check may read an earlier row, which is then settled in the middle of this one.
    const { trialRow, trialAttempt } = this;
    try {
      this.settle(row);
      return this.trialAttempt;
    } finally {
      this.trialRow = trialRow;
      this.trialAttempt = trialAttempt;
    }
  }

  private *settleAll(): Work<RedrawLog> {
    const { rows, tests, maxRetries, walk } = this.options;
    if (walk?.isShared && walk.combinations.size < walk.test.rowsWanted) {
      throw tooFewValues(walk.test, walk.combinations.size, false);
    }

    const log = createRedrawLog(rows, maxRetries);
    const seenValues = tests.map((test) =>
      test.kind === 'unique' ? new SeenValues(test.columns, rows) : undefined,
    );
    let walkPosition = 0;
    for (let start = 0; start < rows; start += PAUSE_EVERY) {
      // All of the state is set again at each step, since another run of the pass may have come between.
      this.partialLog = log;
      this.seenValues = seenValues;
      this.walkPosition = walkPosition;
      try {
        this.settleRange(log, start, Math.min(rows, start + PAUSE_EVERY));
        walkPosition = this.walkPosition;
        if (this.isOnDemand) this.loggedSoFar = { log, rows: start + PAUSE_EVERY };
      } finally {
        this.partialLog = undefined;
        this.seenValues = [];
        this.trialRow = NO_ROW;
      }
      yield;
    }
    return log;
  }

  private settleRange(log: RedrawLog, start: number, end: number): void {
    for (let row = start; row < end; row++) {
      this.settledRows = row;
      if (!this.options.hasRow(row)) return;
      this.settle(row);
      for (const seen of this.seenValues) seen?.addLastTested();
      logRow(log, row, this.trialAttempt, this.trialCombination);
    }
  }

  /** Leaves the winning trial in place, or throws. */
  private settle(row: number): void {
    const { maxRetries, walk, columns } = this.options;
    const maxAttempts = columns.length > 0 ? maxRetries : 1;
    // Once the walk has used up the plain forms, which are all that a draw gives, there is no point in drawing on.
    const maxRepeats = walk && this.walkPosition > walk.combinations.plainSize ? 1 : MAX_REPEATS;

    let failed: ConstraintTest | undefined;
    let repeats = 0;
    for (let attempt = 0; attempt < maxAttempts && repeats < maxRepeats; attempt++) {
      failed = this.tryRow(row, attempt, NOT_PICKED);
      if (!failed) return;
      if (failed === walk?.test) repeats++;
    }
    if (walk) failed = this.settleByWalking(row, walk);
    if (!failed) return;

    for (const column of columns) column.forget(row);
    throw outOfRetries(failed, row, this.countDistinct(failed), maxAttempts, columns.length > 0);
  }

  /** Tries one combination after another. Returns the test that still fails, if it gives up. */
  private settleByWalking(row: number, walk: Walk): ConstraintTest | undefined {
    const { test, combinations, isShared, retriedTests } = walk;
    const { maxRetries } = this.options;
    const { size } = combinations;
    const start = isShared
      ? this.walkPosition
      : new Random().seek(keyOf(test.label), row, 0).below(size);
    const end = isShared ? size : start + Math.min(size, MAX_ROW_WALK);

    let failed: ConstraintTest | undefined = test;
    let wastedAttempts = 0;
    for (let position = start; position < end; position++) {
      if (isShared) this.walkPosition = position + 1;
      const combination = combinations.at(position % size);
      let attempts = 0;
      do {
        failed = this.tryRow(row, attempts, combination);
        attempts++;
      } while (failed && retriedTests.has(failed) && attempts < maxRetries);

      if (failed !== test) wastedAttempts += attempts;
      if (!failed || wastedAttempts > maxRetries * MAX_ABANDONED) return failed;
    }

    const distinctValues = this.countDistinct(test);
    if (distinctValues === 0) return failed;
    throw tooFewValues(test, distinctValues, true);
  }

  private countDistinct(test: ConstraintTest): number {
    return this.seenValues[this.options.tests.indexOf(test)]?.size ?? 0;
  }

  /** Draws the row this way, and returns the first test that it fails. */
  private tryRow(row: number, attempt: number, combination: number): ConstraintTest | undefined {
    const { tests, columns } = this.options;
    this.trialRow = row;
    this.trialAttempt = attempt;
    this.trialCombination = combination;
    for (const column of columns) column.forget(row);

    for (let i = 0; i < tests.length; i++) {
      const test = tests[i];
      const passes =
        test.kind === 'check' ? test.holds(row) : (this.seenValues[i] as SeenValues).isNew(row);
      if (!passes) return test;
    }
    return undefined;
  }
}

/** A power of two. It covers the whole table only if that is a parent whose checks look up parents of its own. */
function cacheSizeFor({ columns, rows, looksUpParents }: RedrawOptions): number {
  const isCostlyParent = looksUpParents && columns.some((column) => column.isReadInAnyRow);
  const wanted = isCostlyParent ? MAX_PARENT_ROWS : RECENT_ROWS;
  return Math.min(wanted, 2 ** Math.ceil(Math.log2(rows || 1)));
}
