// Makes a draft meet its table's constraints, by drawing again what was not given. As in cells/redraws.ts, a unique
// constraint that keeps repeating a value walks through the possible values instead.

import { getOrCreate } from '../../core/runtime/once';
import type { Sampler } from '../../generators/sampler';
import { Combinations } from '../cells/combinations';
import type { CheckTest } from '../cells/constraint-test';
import { NOT_PICKED } from '../cells/drawn-cells';
import { domainsOf, drawnCellsOf, isCountable } from '../plan/column-domains';
import type { PlannedConstraint } from '../plan/plan-constraints';
import { type PlannedColumn, qualifiedName } from '../plan/planned';
import { canRedraw, type Drafter } from './drafter';
import { UniqueRule } from './unique-rule';

/** After this many repeats, drawing gives way to walking. */
const MAX_REPEATS = 16;
/** The same, for a column that follows a given name or place. A walk does not follow those. */
const MAX_FOLLOWING_REPEATS = 200;
/** How many values one row may walk through, beyond as many as are taken. */
const MAX_WALK = 2 ** 18;
/** After this many draws for a check, nulls are drawn again too. */
const DRAWS_WITH_SAME_NULLS = 20;

export interface CheckRule {
  readonly test: CheckTest;
  readonly columns: readonly PlannedColumn[];
}

export type Rule = CheckRule | UniqueRule;

/** How one rule is being mended in a draft. */
interface Mending {
  readonly movable: readonly PlannedColumn[];
  /** What drew each of those before any walk. */
  readonly samplers: readonly (Sampler | undefined)[];
  draws: number;
  steps: number;
}

export class DraftRules {
  readonly uniques: UniqueRule[] = [];
  /** How often a draft has been tested, which measures the work done. */
  trials = 0;
  private readonly checks: CheckRule[] = [];
  private readonly combinations = new Map<string, Combinations>();

  constructor(
    constraints: readonly PlannedConstraint[],
    columns: readonly PlannedColumn[],
    private readonly drafter: Drafter,
    private readonly maxRetries: number,
  ) {
    for (const { test, columns: tested } of constraints) {
      if (test.kind === 'check') this.checks.push({ test, columns: tested });
      else this.uniques.push(new UniqueRule(test.label, tested, drafter));
    }
    // A counter needs no constraint in a table, but a given value may repeat it.
    for (const column of columns.filter(({ unique }) => unique)) {
      const hasRule = this.uniques.some((rule) =>
        rule.columns.every(({ cells }) => cells === column.cells),
      );
      if (!hasRule) this.uniques.push(new UniqueRule(qualifiedName(column), [column], drafter));
    }
  }

  /** Changes the draft until every rule holds. Returns the rule that it gives up on, if any. */
  settle(avoidsTable: boolean): Rule | undefined {
    let broken = this.findBroken(avoidsTable);
    if (!broken) return undefined;

    const mendings = new Map<Rule, Mending>();
    while (broken) {
      const rule = broken;
      const mending = getOrCreate(mendings, rule, () => this.startMending(rule));
      if (!this.change(rule, mending)) return rule;
      broken = this.findBroken(avoidsTable);
    }
    return undefined;
  }

  private findBroken(avoidsTable: boolean): Rule | undefined {
    const { row } = this.drafter;
    this.trials++;
    return (
      this.checks.find(({ test }) => !test.holds(row)) ??
      this.uniques.find((rule) => !rule.isFree(row) || (avoidsTable && rule.repeatsTable()))
    );
  }

  private startMending({ columns }: Rule): Mending {
    const movable = this.drafter
      .openInputsOf(columns)
      .filter((column) => canRedraw(column) || (column.drawn && column.nullShare));
    const samplers = movable.map((column) => this.drafter.drawnSlot(column).sampler);
    return { movable, samplers, draws: 0, steps: 0 };
  }

  /** Gives other cells to the columns that a broken rule reads. False if there are none left to try. */
  private change(rule: Rule, mending: Mending): boolean {
    const { movable, samplers } = mending;
    if (movable.length === 0) return false;

    const isUnique = rule instanceof UniqueRule;
    const maxRepeats = samplers.some(Boolean) ? MAX_FOLLOWING_REPEATS : MAX_REPEATS;
    if (isUnique && mending.draws >= maxRepeats && this.walk(rule, mending)) return true;
    if (mending.draws >= this.maxRetries) return false;

    mending.draws++;
    for (const [i, column] of movable.entries()) this.drafter.drawWith(column, samplers[i]);
    this.drafter.redraw(movable, !isUnique && mending.draws > DRAWS_WITH_SAME_NULLS);
    return true;
  }

  /** Takes the next combination of values. False if they cannot be counted, or have all been tried. */
  private walk(rule: UniqueRule, mending: Mending): boolean {
    const walked = mending.movable.filter(
      (column) => column.isRandom && !column.drawn?.sampler.isFixedByItem,
    );
    if (walked.length === 0 || !walked.every(isCountable)) return false;

    const combinations = getOrCreate(
      this.combinations,
      JSON.stringify(walked.map(qualifiedName)),
      () => new Combinations(walked.map(domainsOf), drawnCellsOf(walked[0]).key),
    );
    const takenCount = rule.builtCount + walked[0].table.rows;
    if (mending.steps >= Math.min(combinations.size, takenCount + MAX_WALK)) return false;

    const combination = combinations.at(rule.walkPosition % combinations.size);
    mending.steps++;
    rule.walkPosition++;
    for (const [i, column] of walked.entries()) {
      const index = combinations.indexOf(i, combination);
      if (index === NOT_PICKED) continue;
      this.drafter.drawWith(column, {
        draw: (random) => combinations.domains[i].at(index, random),
      });
    }
    this.drafter.redraw(mending.movable);
    return true;
  }
}
