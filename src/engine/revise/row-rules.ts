// What must hold in a row before it is written, once its own table or one that it reads has been revised.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { BadReads, RevisedRows } from '../cells/revised-rows';
import { UniqueClaims } from '../cells/unique-claims';
import { isSameRowRead, withSameRowInputs } from '../plan/column-inputs';
import { neverRepeats } from '../plan/enforce-constraints';
import type { PlannedConstraint } from '../plan/plan-constraints';
import type { PlannedColumn } from '../plan/planned';

export interface RowRule {
  /** The columns of the row that decide whether it holds. */
  readonly inputs: readonly PlannedColumn[];
  readonly claims?: UniqueClaims;
  holds(row: number): boolean;
}

/** A cell that cannot be computed with a parent's new values, as when its check cannot be met, breaks a rule. */
export function isMet(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof Diagnostic) return false;
    throw error;
  }
}

/** For each column that reads other rows, the rule that these are rows which it may read. */
export function readingRules(columns: readonly PlannedColumn[], badReads: BadReads): RowRule[] {
  const readers = columns.filter(({ reads }) => !reads.every(isSameRowRead));
  return readers.map((column) => ({
    inputs: withSameRowInputs([column]),
    holds(row) {
      const countBefore = badReads.count;
      column.cells.at(row);
      return badReads.count === countBefore;
    },
  }));
}

export function constraintRules(
  constraints: readonly PlannedConstraint[],
  rows: number,
  revised: RevisedRows,
): RowRule[] {
  return constraints.flatMap(({ test, columns }): RowRule[] => {
    const inputs = withSameRowInputs(columns);
    if (test.kind === 'check') return [{ inputs, holds: (row) => test.holds(row) }];
    if (columns.some((column) => neverRepeats(column) && !column.nullable)) return [];

    // Every row claims its planned value first, so that a redraw cannot take that of a row still to come.
    const claims = new UniqueClaims(test.columns, rows);
    for (let row = 0; row < rows; row++) {
      if (!revised.isLeftOut(row) && isMet(() => claims.isFree(row))) claims.claim(row);
    }
    return [{ inputs, claims, holds: (row) => claims.isFree(row) }];
  });
}
