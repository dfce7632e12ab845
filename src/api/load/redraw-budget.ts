import type { Leaning } from '../../engine/cells/reviser';

const MOST_DRAWS = 100;
const FEWEST_DRAWS = 2;
/** Each row that no draw can save leaves the next one this share of its draws. */
const SHRINKAGE = 0.95;
/** A row that is saved gives the next ones this many times the draws that it needed. */
const HEADROOM = 4;
/** A table is given up after this many lost rows, if it has taken none. */
const LOST_BEFORE_ANY = 200;
/** A table that has taken rows is taken to be full after this many lost ones in succession. */
const LOST_IN_SUCCESSION = 2000;

/**
 * The first redraws are like any row. Later ones lean towards defaults and nulls, which a trigger most often accepts,
 * or have no nulls at all. The list then starts again.
 */
const LEANINGS: readonly Leaning[] = [
  {},
  {},
  { defaults: 0.3, nulls: 0.3 },
  { nulls: 0 },
  { defaults: 0.5, nulls: 0.5 },
  { defaults: 1, nulls: 0 },
  { defaults: 0.8, nulls: 0.8 },
  { defaults: 1, nulls: 1 },
  { defaults: 0.5, nulls: 0.5 },
  { nulls: 1 },
];

export const leaningOf = (draw: number): Leaning => LEANINGS[draw % LEANINGS.length];

/** Whether a refused draw is tried once more with the present time. It is so for the second of each four. */
export const triesClock = (draw: number): boolean => draw % 4 === 1;

/** How often a table's refused rows are drawn again. It shrinks while redraws do not help, which keeps a load linear. */
export class RedrawBudget {
  private allowance = MOST_DRAWS;
  private lostInSuccession = 0;
  private hasTakenAny = false;

  get draws(): number {
    return Math.ceil(this.allowance);
  }

  get isSpent(): boolean {
    return this.lostInSuccession >= (this.hasTakenAny ? LOST_IN_SUCCESSION : LOST_BEFORE_ANY);
  }

  noteTaken(redraws = 0): void {
    this.hasTakenAny = true;
    this.lostInSuccession = 0;
    this.allowance = Math.min(MOST_DRAWS, Math.max(this.allowance, redraws * HEADROOM));
  }

  noteLost(): void {
    this.lostInSuccession++;
    this.allowance = Math.max(FEWEST_DRAWS, this.allowance * SHRINKAGE);
  }
}
