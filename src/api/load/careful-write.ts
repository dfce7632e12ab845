// Writes a table of which the database refuses some rows. Batches shrink towards a refused row, and grow again past
// it. Rows go in strictly in their order, so one that is drawn again has no reader yet.

import type { RowReviser } from '../../engine/cells/reviser';
import type { RowRefusal } from '../../outputs/database/savepoint';
import { leaningOf, RedrawBudget, triesClock } from './redraw-budget';

export interface CarefulJob {
  readonly rows: number;
  readonly largestBatch: number;
  readonly reviser: RowReviser;
  /** Writes all of the rows from `start` up to `end`, or none. */
  send(start: number, end: number): Promise<RowRefusal | undefined>;
  /** Whether the rows of a refused batch may be sent again, in smaller ones. */
  mayNarrow(refusal: RowRefusal): boolean;
  /** Whether another draw of a row may be tried after this refusal. */
  mayRedraw(refusal: RowRefusal): boolean;
  /** Whether the load may go on without a row. There is no refusal if the row could not be mended. */
  mayLose(refusal: RowRefusal | undefined): boolean;
  /** Does without a row. */
  lose(row: number): void;
  /** Does without this row and all after it. */
  loseFrom(row: number): void;
  describe(row: number): string;
  advance(rows: number): Promise<void>;
}

export interface LostRow {
  /** The refusal of its first draw. There is none if the row could not do without a row that is left out. */
  readonly refusal: RowRefusal | undefined;
  /** The values of that draw. */
  readonly values: string;
}

export interface CarefulOutcome {
  taken: number;
  redrawn: number;
  lost: number;
  /** The first row that was refused for good, or else the first that was lost. */
  example: LostRow | undefined;
  /** Whether it ended at a row that the load may not lose. */
  isStuck: boolean;
}

export class CarefulWrite {
  private readonly budget = new RedrawBudget();
  private readonly outcome: CarefulOutcome = {
    taken: 0,
    redrawn: 0,
    lost: 0,
    example: undefined,
    isStuck: false,
  };

  constructor(private readonly job: CarefulJob) {}

  async run(): Promise<CarefulOutcome> {
    const { job, outcome } = this;
    /** Twice the size of the next batch: the rows since the last refused one, or those of the last refused batch. */
    let stride = 0;
    let next = 0;
    while (next < job.rows && !outcome.isStuck) {
      if (job.reviser.isLeftOut(next)) {
        next++;
        continue;
      }
      const size = Math.max(1, Math.min(job.largestBatch, Math.floor(stride / 2)));
      const end = this.mendRows(next, Math.min(job.rows, next + size));
      const count = end - next;
      const refusal = count > 0 ? await job.send(next, end) : undefined;
      if (refusal && count > 1 && job.mayNarrow(refusal)) {
        stride = count;
        continue;
      }

      if (count === 0) {
        this.lose(next, { refusal: undefined, values: '' });
      } else if (refusal) {
        await this.rescue(next, refusal, count === 1);
        stride = 0;
      } else {
        this.budget.noteTaken();
        outcome.taken += count;
        stride += count;
      }
      next += Math.max(1, count);
      await job.advance(Math.max(1, count));
      if (this.budget.isSpent) return this.loseRest(next);
    }
    return outcome;
  }

  /** Returns where the rows end that can be written together. */
  private mendRows(start: number, limit: number): number {
    const { reviser } = this.job;
    let end = start;
    while (end < limit && !reviser.isLeftOut(end) && reviser.mend(end)) end++;
    return end;
  }

  /** `isKnown` is false if the refusal is of a whole batch that starts at this row. */
  private async rescue(row: number, refusal: RowRefusal, isKnown: boolean): Promise<void> {
    const { job, budget, outcome } = this;
    const values = isKnown ? job.describe(row) : '';
    const draws = job.reviser.canRedraw && job.mayRedraw(refusal) ? budget.draws : 0;
    for (let draw = 0; draw < draws; draw++) {
      if (!(await this.sendRedrawn(row, draw))) continue;
      budget.noteTaken(draw + 1);
      outcome.taken++;
      outcome.redrawn++;
      return;
    }
    budget.noteLost();
    this.lose(row, { refusal, values });
  }

  /** The present time differs from load to load, so a row gets it only once it has been refused without. */
  private async sendRedrawn(row: number, draw: number): Promise<boolean> {
    const { reviser, send } = this.job;
    const isTaken = async (): Promise<boolean> => (await send(row, row + 1)) === undefined;
    if (!reviser.redraw(row, leaningOf(draw))) return false;
    if (await isTaken()) return true;
    return triesClock(draw) && reviser.useClock(row) && isTaken();
  }

  private lose(row: number, lostRow: LostRow): void {
    const { job, outcome } = this;
    outcome.isStuck = !job.mayLose(lostRow.refusal);
    if (outcome.isStuck || !outcome.example?.refusal) outcome.example = lostRow;
    outcome.lost++;
    job.lose(row);
  }

  private async loseRest(start: number): Promise<CarefulOutcome> {
    const { job, outcome } = this;
    if (outcome.isStuck) return outcome;
    outcome.lost += job.rows - start;
    job.loseFrom(start);
    await job.advance(job.rows - start);
    return outcome;
  }
}
