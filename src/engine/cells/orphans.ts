// Orphans are the values of `ref(…, matches=0.9)` that match no parent row, though they look as if they could.

import { Diagnostic } from '../../core/errors/diagnostic';
import { type Key, Random } from '../../core/random/random';
import { once } from '../../core/runtime/once';
import { CalendarDate, DAY, DateTime } from '../../core/values/calendar';
import { Decimal, narrowBigint } from '../../core/values/decimal';
import type { Value } from '../../core/values/value';
import { DIGITS, LOWER, UPPER } from '../../generators/patterns/characters';
import type { Cells } from './cells';
import { BYTES_PER_FINGERPRINT, Fingerprint, FingerprintSet } from './fingerprints';
import { checkPassSize, PAUSE_EVERY, Pass, type PassCache, type Work } from './passes';

const MAX_ATTEMPTS = 300;
/** How many attempts read a row past the parent's end, before one of its values is altered instead. */
const MAX_ATTEMPTS_PAST_END = 60;
/** How far past the end such a row may lie. A counter's stays near, so that its value is plausible. */
const ROWS_PAST_END = 2 ** 30;
const MIN_COUNTER_ROWS_PAST_END = 100;
/** The least range of the step by which a value is altered. */
const MIN_STEP_RANGE = 10;
const MAX_DAYS_BACK = 100_000;
const LETTERS_AND_DIGITS = /[\da-z]/gi;

/** The column that the orphans are to look like. */
export interface ParentColumn {
  /** Its name for messages, such as `customers.id`. */
  readonly label: string;
  readonly cells: Cells;
  readonly rows: number;
  /** Rows past the end of a counter cannot repeat its values, so those need not be listed. */
  readonly isCounter: boolean;
}

/** Values that look like a parent column's and are not in it, by number. */
export class Orphans {
  readonly pass: Pass<Int32Array> | undefined;
  private readonly parentValues = once(
    () => new FingerprintSet(this.parent.rows, this.pass?.get()),
  );
  private readonly canReadPastEnd = once(() => hasRowsPastEnd(this.parent));
  private readonly fingerprint = new Fingerprint();

  constructor(
    private readonly parent: ParentColumn,
    private readonly key: Key,
    passCache: PassCache,
  ) {
    if (parent.isCounter) return;
    checkPassSize('matches', parent.rows, BYTES_PER_FINGERPRINT, 'Refer to a row_id column.');
    this.pass = new Pass(passCache, `values of ${parent.label}`, () => this.listParentValues());
  }

  at(number: number): Value {
    const random = new Random();
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const value = this.drawLookalike(random.seek(this.key, number, attempt), attempt);
      if (value !== null && !this.isInParent(value)) return value;
    }
    throw new Diagnostic(
      'maxed-out',
      `No orphan could be made: every value that looks like those of ${this.parent.label} is in it.`,
      'Give the parent a generator with more values, or remove matches.',
    );
  }

  private drawLookalike(random: Random, attempt: number): Value {
    const { cells, rows, isCounter } = this.parent;
    if (attempt < MAX_ATTEMPTS_PAST_END && this.canReadPastEnd()) {
      const range = isCounter ? Math.max(rows, MIN_COUNTER_ROWS_PAST_END) : ROWS_PAST_END;
      return cells.at(rows + random.below(range));
    }
    const original = rows > 0 ? cells.at(random.below(rows)) : null;
    const step = 1 + random.below(rows * (attempt + 1) + MIN_STEP_RANGE);
    return alter(original, step, random);
  }

  private isInParent(value: Value): boolean {
    if (this.parent.isCounter) return false;
    return this.parentValues().has(this.fingerprint.reset().add(value));
  }

  private *listParentValues(): Work<Int32Array> {
    const { rows, cells } = this.parent;
    const values = new FingerprintSet(rows);
    for (let row = 0; row < rows; row++) {
      values.add(this.fingerprint.reset().add(cells.at(row)));
      if (row % PAUSE_EVERY === 0) yield;
    }
    return values.slots;
  }
}

/** A generator can go on past the end of its table, but existing data cannot. */
function hasRowsPastEnd({ cells, rows }: ParentColumn): boolean {
  try {
    return cells.at(rows) !== undefined;
  } catch (error) {
    if (error instanceof Diagnostic) return false;
    throw error;
  }
}

/** Another value of the same kind and shape, or null for a kind that cannot be altered. */
function alter(value: Value, step: number, random: Random): Value {
  if (typeof value === 'number') return value + step;
  if (typeof value === 'bigint') return narrowBigint(value + BigInt(step));
  if (value instanceof Decimal) {
    return new Decimal(narrowBigint(BigInt(value.units) + BigInt(step)), value.scale);
  }

  const daysBack = step % MAX_DAYS_BACK;
  if (value instanceof CalendarDate) return new CalendarDate(value.days - daysBack);
  if (value instanceof DateTime) return value.withClock(value.clockMs - daysBack * DAY);
  if (typeof value !== 'string') return null;

  const scrambled = value.replace(LETTERS_AND_DIGITS, (character) =>
    random.pick(alphabetOf(character)),
  );
  return scrambled === value ? `${value}${step}` : scrambled;
}

const alphabetOf = (character: string): string =>
  [DIGITS, LOWER, UPPER].find((alphabet) => alphabet.includes(character)) as string;
