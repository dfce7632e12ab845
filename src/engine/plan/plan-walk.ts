// A walk goes through the values of a unique constraint one by one, when random draws keep repeating. See redraws.ts.

import { Combinations } from '../cells/combinations';
import type { Walk } from '../cells/redraws';
import { countCombinations, domainsOf, drawnCellsOf, isCountable } from './column-domains';
import { withSameRowInputs } from './column-inputs';
import type { PlannedConstraint } from './plan-constraints';
import type { PlannedColumn } from './planned';

/** A guess at the size of a domain that is known only after a pass. */
const ASSUMED_LATE_SIZE = 2 ** 20;

export interface PlannedWalk extends Walk {
  /** The columns whose values are combined. */
  readonly columns: readonly PlannedColumn[];
}

/** Plans a walk for the unique constraint with the fewest values, among those whose redrawn inputs can be counted. */
export function planWalk(
  constraints: readonly PlannedConstraint[],
  redrawn: ReadonlySet<PlannedColumn>,
): PlannedWalk | undefined {
  const options = constraints.map((constraint) => ({
    constraint,
    columns: withSameRowInputs(constraint.columns).filter(
      (column) => redrawn.has(column) && drawsOwnValues(column),
    ),
  }));
  const [tightest] = options
    .filter(({ constraint, columns }) => constraint.test.kind === 'unique' && columns.length > 0)
    .filter(({ columns }) => columns.every(isCountable))
    .sort((a, b) => countPlainValues(a.columns) - countPlainValues(b.columns));
  if (tightest?.constraint.test.kind !== 'unique') return undefined;

  const { constraint, columns } = tightest;
  const withOtherInputs = options.filter((option) =>
    option.columns.some((column) => !columns.includes(column)),
  );
  return {
    test: tightest.constraint.test,
    columns,
    combinations: new Combinations(columns.map(domainsOf), drawnCellsOf(columns[0]).key),
    isShared: isSameInEveryRow(constraint, columns),
    retriedTests: new Set(withOtherInputs.map((option) => option.constraint.test)),
  };
}

/** A column that the row's item fixes, such as a country's code, is walked by walking the item. */
const drawsOwnValues = ({ isRandom, drawn }: PlannedColumn): boolean =>
  isRandom && !drawn?.sampler.isFixedByItem;

function countPlainValues(columns: readonly PlannedColumn[]): number {
  const plainDomains = columns.map((column) => domainsOf(column)[0]);
  return countCombinations(
    plainDomains.map((domain) => (domain.late ? ASSUMED_LATE_SIZE : domain.size)),
  );
}

/** Whether a combination of the walked columns gives the constraint the same values in every row, and uses them up. */
function isSameInEveryRow(
  { columns }: PlannedConstraint,
  walkedColumns: readonly PlannedColumn[],
): boolean {
  // A combination that gives null is never used up.
  const computesNulls = columns.some(
    (column) => column.nullable && !column.drawn?.nulls && !column.isLinked,
  );
  if (computesNulls) return false;

  return withSameRowInputs(columns).every((input) => {
    const isDrawnOutsideWalk = drawsOwnValues(input) && !walkedColumns.includes(input);
    const feedsInNulls = input.drawn?.nulls !== undefined && !columns.includes(input);
    return !input.isPositional && !isDrawnOutsideWalk && !feedsInNulls;
  });
}
