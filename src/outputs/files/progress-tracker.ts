import { nextTurn } from '../../core/runtime/pause';
import type { CompiledTable } from '../../engine/cells/compiled-table';

/** How a caller follows a run, and stops it. */
export interface Watchers {
  readonly onProgress?:
    | ((progress: { table: string; rows: number; totalRows: number }) => void)
    | undefined;
  readonly signal?: AbortSignal | undefined;
}

const MS_BETWEEN_YIELDS = 25;
/** The first rows are slow, since the code is still being compiled. */
const WARM_UP_MS = 100;

/** Reports a run's progress, and lets the event loop turn often enough for it to be stopped. */
export class ProgressTracker {
  private rows = 0;
  private totalRows = 0;
  private lastYieldTime = performance.now();
  private startTime = 0;
  /** Where the run stood when it had warmed up. Its speed is measured from there. */
  private warmedUp: { rows: number; time: number } | undefined;

  constructor(private readonly watchers: Watchers) {}

  /** An estimate of the time that is left, or 0 until there is one. */
  get msLeft(): number {
    if (!this.warmedUp) return 0;
    const elapsed = performance.now() - this.warmedUp.time;
    if (elapsed <= WARM_UP_MS / 2) return 0;
    const msPerRow = elapsed / (this.rows - this.warmedUp.rows);
    return (this.totalRows - this.rows) * msPerRow;
  }

  get rowsDone(): number {
    return this.rows;
  }

  /** Forgets rows that a rollback has taken back. */
  goBackTo(rowsDone: number): void {
    this.rows = rowsDone;
    this.warmedUp = undefined;
  }

  /** Makes every pass that the tables need. */
  async prepare(tables: readonly CompiledTable[]): Promise<void> {
    await this.yieldToEventLoop();
    for (const table of tables) {
      for (const _ of table.prepare()) await this.yieldToEventLoop();
    }
  }

  begin(totalRows: number): void {
    this.totalRows = totalRows;
    this.startTime = performance.now();
  }

  async advance(table: string, rows: number): Promise<void> {
    this.rows += rows;
    if (!this.warmedUp && performance.now() - this.startTime > WARM_UP_MS) {
      this.warmedUp = { rows: this.rows, time: performance.now() };
    }
    this.watchers.onProgress?.({ table, rows: this.rows, totalRows: this.totalRows });
    await this.yieldToEventLoop();
  }

  private async yieldToEventLoop(): Promise<void> {
    if (performance.now() - this.lastYieldTime > MS_BETWEEN_YIELDS) {
      await nextTurn();
      this.lastYieldTime = performance.now();
    }
    this.watchers.signal?.throwIfAborted();
  }
}
