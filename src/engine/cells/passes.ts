// A pass is the one kind of work that is not done cell by cell: a look at a whole table, such as to keep a column
// unique. It is made at most once in a run, and its result is shared with the worker threads.

import os from 'node:os';
import { Diagnostic } from '../../core/errors/diagnostic';
import { checkHeapOccasionally } from '../../core/errors/heap';
import { pluralize } from '../../core/text/count';

/** Work that pauses now and then, so that its caller can report progress or stop. */
export type Work<T = void> = Generator<void, T>;

/** How many rows a pass goes through between pauses. */
export const PAUSE_EVERY = 16_384;

const MAX_PASS_ROWS = 1e9;
const GIGABYTE = 2 ** 30;

/** Does the work without pausing. */
export function runToEnd<T>(work: Work<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** The results of one run's passes, by id. Worker threads are handed it, so that no pass runs twice. */
export type PassCache = Map<string, unknown>;

/** An id for a pass, from parts that may hold any characters. */
export const passId = (...parts: (string | number)[]): string => JSON.stringify(parts);

/** What has to be run before a column's cells are read. */
export interface Preparation {
  /** Whether it only tests the rows, so that no cell needs it. */
  readonly onlyTests?: boolean;
  run(): Work<unknown>;
  /** Catches up with rows that have been revised since it ran. Afterwards it counts each use of one that no longer fits. */
  followRevisions?(badReads: { count: number }): void;
}

/** Work whose result is kept, under an id that must be the same in every thread. */
export class Pass<T> implements Preparation {
  private result: T | undefined;
  /** True only inside a step, so that a run that is abandoned can be started again. */
  private isRunning = false;

  constructor(
    private readonly cache: PassCache,
    private readonly id: string,
    private readonly start: () => Work<T>,
  ) {}

  /** The result. If the pass has not been made yet, it is made now, without pausing. */
  get(): T {
    return this.result ?? runToEnd(this.run());
  }

  /** Makes the pass again, since what it read has changed. */
  redo(): void {
    this.discard();
    this.get();
  }

  /** Drops the result, so that the pass is made again when it is next needed. */
  discard(): void {
    this.result = undefined;
    this.cache.delete(this.id);
  }

  *run(): Work<T> {
    this.result ??= this.cache.get(this.id) as T | undefined;
    if (this.result !== undefined) return this.result;
    if (this.isRunning) {
      throw new Diagnostic(
        'cycle',
        'This needs rows that in turn need it, which is a cycle.',
        'Read the other table through a column that no constraint redraws.',
      );
    }
    checkHeapOccasionally('This many columns');

    const work = this.start();
    let step = this.advance(work);
    while (!step.done) {
      yield;
      step = this.advance(work);
    }
    this.cache.set(this.id, step.value);
    this.result = step.value;
    return step.value;
  }

  private advance(work: Work<T>): IteratorResult<void, T> {
    this.isRunning = true;
    try {
      return work.next();
    } finally {
      this.isRunning = false;
    }
  }
}

interface TypedArrayClass<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: SharedArrayBuffer): T;
}

/** A typed array of zeros that threads share without copying. */
export function sharedArray<T>(arrayClass: TypedArrayClass<T>, length: number): T {
  return new arrayClass(new SharedArrayBuffer(length * arrayClass.BYTES_PER_ELEMENT));
}

/** Refuses a pass that would not fit in memory, before it starts. `what` starts the message. */
export function checkPassSize(
  what: string,
  rows: number,
  bytesPerRow: number,
  remedy: string,
): void {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity);
  const bytes = rows * bytesPerRow;
  if (rows <= MAX_PASS_ROWS && bytes < memory) return;

  const gigabytes = Math.ceil(bytes / GIGABYTE);
  throw new Diagnostic(
    'too-large',
    `${what} needs a pass over ${pluralize(rows, 'row')} that takes ${gigabytes} GB of memory; ` +
      "the limit is a billion rows, and this machine's memory.",
    remedy,
  );
}
