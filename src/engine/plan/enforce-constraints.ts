// Makes a table's constraints hold, each in the cheapest way: by nothing where values cannot repeat, by a shuffle
// where they can be counted, and otherwise by redrawing (plan-redraws.ts).

import { Combinations } from '../cells/combinations';
import { tooFewValues, type UniqueTest } from '../cells/constraint-test';
import { Pass, passId, type Work } from '../cells/passes';
import { replaceRejected } from '../cells/replace-rejected';
import { countCombinations, domainsOf, drawnCellsOf, isCountable } from './column-domains';
import { isSameRowRead, withSameRowInputs } from './column-inputs';
import { mayCollideWhenNarrowed } from './float32-cells';
import type { PlannedConstraint } from './plan-constraints';
import { planRedraws } from './plan-redraws';
import type { PlannedColumn, PlannedTable, Planner } from './planned';

/** Values that are each less likely than this, such as UUIDs, are taken never to repeat. */
const NEGLIGIBLE_CHANCE = 1e-30;

/** For each constraint, the columns that it reads in the row that it tests. */
type ConstraintInputs = ReadonlyMap<PlannedConstraint, ReadonlySet<PlannedColumn>>;

export function enforceConstraints(
  constraints: readonly PlannedConstraint[],
  table: PlannedTable,
  planner: Planner,
): void {
  const inputs = new Map(
    constraints.map((constraint) => [constraint, new Set(withSameRowInputs(constraint.columns))]),
  );
  const shuffledColumns = new Set<PlannedColumn>();
  const needRedraws: PlannedConstraint[] = [];

  for (const constraint of constraints) {
    const { test, columns } = constraint;
    if (test.kind === 'check') {
      needRedraws.push(constraint);
      continue;
    }
    if (columns.some(neverRepeats)) continue;

    const hasCapacity = planner.diagnostics.attempt(test.span, () => checkCapacity(test, columns));
    if (!hasCapacity) continue;

    if (!conflictsWithShuffle(constraint, inputs) && canShuffle(test, columns)) {
      shuffle(test, columns, planner);
      for (const column of columns) shuffledColumns.add(column);
    } else {
      needRedraws.push(constraint);
    }
  }
  planRedraws(needRedraws, shuffledColumns, table, planner);
}

export function neverRepeats({ drawn, isLinked }: PlannedColumn): boolean {
  if (!drawn || isLinked) return false;
  if (drawn.sampler.counter) return true;
  return drawn.sampler.spectrum?.()?.every(({ chance }) => chance < NEGLIGIBLE_CHANCE) === true;
}

/** Throws if the columns are known already to have fewer combinations than there are rows. */
function checkCapacity(test: UniqueTest, columns: readonly PlannedColumn[]): true {
  const tiersByColumn = columns.map(domainsOf);
  const needsPass = tiersByColumn.flat().some((domain) => domain.late);
  if (needsPass || !columns.every(isCountable)) return true;

  const sizes = tiersByColumn.map((tiers) => tiers.reduce((sum, tier) => sum + tier.size, 0));
  const available = countCombinations(sizes);
  if (available >= test.rowsWanted) return true;

  const isExact = tiersByColumn.every(
    (tiers) => tiers.length === 1 && tiers[0].exact && !tiers[0].rejects,
  );
  throw tooFewValues(test, available, isExact);
}

/**
 * Whether another constraint may have to redraw one of the columns, which a shuffle would not allow. A column that is
 * unique by itself does no harm to other unique constraints, so only checks count against it.
 */
function conflictsWithShuffle(constraint: PlannedConstraint, inputs: ConstraintInputs): boolean {
  const { columns } = constraint;
  for (const [other, otherInputs] of inputs) {
    if (other === constraint) continue;
    const mayRedraw = columns.length > 1 || other.test.kind === 'check';
    if (mayRedraw && columns.some((column) => otherInputs.has(column))) return true;
  }
  return false;
}

/** Whether each column's plain values are evenly likely, depend on nothing else, and are enough for every row. */
function canShuffle(test: UniqueTest, columns: readonly PlannedColumn[]): boolean {
  const plainDomains = columns.map((column) => domainsOf(column)[0]);
  if (!plainDomains.every((domain) => domain?.exact)) return false;
  if (columns.some((column) => column.drawn?.isFinal)) return false;
  if (columns.some(mayCollideWhenNarrowed)) return false;
  if (columns.some((column) => column.isPositional || column.reads.some(isSameRowRead))) {
    return false;
  }
  // Each column numbers the rows that are not null in its own way, so they would not agree on a combination.
  if (columns.length > 1 && columns.some((column) => drawnCellsOf(column).nulls)) return false;
  // Nor would they if one of them dealt its values to other rows.
  if (columns.length > 1 && columns.some(({ drawn }) => drawn?.correlation)) return false;

  // If the size is not known yet, a shuffle is right only where there are no rarer forms to fall back on.
  if (plainDomains.some((domain) => domain.late)) {
    return columns.every((column) => domainsOf(column).length === 1);
  }
  return countCombinations(plainDomains.map((domain) => domain.size)) >= test.rowsWanted;
}

/** Gives row n the nth combination in a shuffled order, so that no row has to look at another. */
function shuffle(test: UniqueTest, columns: readonly PlannedColumn[], planner: Planner): void {
  const plainTiers = columns.map((column) => domainsOf(column).slice(0, 1));
  const combinations = new Combinations(plainTiers, drawnCellsOf(columns[0]).key);

  // This is a pass because the size may be known only after another one.
  // biome-ignore lint/correctness/useYield: it takes no time of its own.
  function* checkSize(): Work<boolean> {
    if (combinations.size < test.rowsWanted) throw tooFewValues(test, combinations.size, true);
    return true;
  }
  const sizeCheck = new Pass(
    planner.passCache,
    passId('fits', test.label, test.span.start),
    checkSize,
  );

  const replacements = planReplacements(combinations, test, planner);
  const combinationAt = (rank: number): number =>
    replacements?.get()[rank] ?? combinations.at(rank);

  for (const [i, column] of columns.entries()) {
    drawnCellsOf(column).picker = {
      domain: combinations.domains[i],
      indexFor: (_row, rank) => combinations.indexOf(i, combinationAt(rank)),
    };
    column.passes.push(sizeCheck);
    if (replacements) column.passes.push(replacements);
  }
}

/** A pass that finds other combinations for the rows whose own are rejected, if any can be. */
function planReplacements(
  combinations: Combinations,
  test: UniqueTest,
  planner: Planner,
): Pass<Float64Array> | undefined {
  if (!combinations.domains.some((domain) => domain.rejects)) return undefined;
  const id = passId('replacements', test.label, test.span.start);
  return new Pass(planner.passCache, id, () => replaceRejected(combinations, test));
}
