// Decides which columns are redrawn for which constraints, and connects them to a `Redraws`.

import { checkHeapOccasionally } from '../../core/errors/heap';
import { passId } from '../cells/passes';
import { Redraws } from '../cells/redraws';
import { correlateBeforeRedraws } from './add-correlation';
import { drawnCellsOf } from './column-domains';
import {
  isOwnRowRead,
  isSameRowRead,
  withAllInputs,
  withOwnRowInputs,
  withSameRowInputs,
} from './column-inputs';
import type { PlannedConstraint } from './plan-constraints';
import { type PlannedWalk, planWalk } from './plan-walk';
import type { PlannedColumn, PlannedTable, Planner } from './planned';
import { hasRow } from './row-groups';

/** Constraints that redraw the same columns, and so must be settled together. */
interface RedrawGroup {
  readonly constraints: readonly PlannedConstraint[];
  readonly redrawn: ReadonlySet<PlannedColumn>;
}

/** Makes the constraints hold by redrawing the random columns that they read, apart from the shuffled ones. */
export function planRedraws(
  constraints: readonly PlannedConstraint[],
  shuffledColumns: ReadonlySet<PlannedColumn>,
  table: PlannedTable,
  planner: Planner,
): void {
  for (const group of groupConstraints(constraints, shuffledColumns)) {
    const { span } = group.constraints[0].test;
    planner.diagnostics.attempt(span, () => attachRedraws(group, table, planner));
  }
}

function groupConstraints(
  constraints: readonly PlannedConstraint[],
  shuffledColumns: ReadonlySet<PlannedColumn>,
): RedrawGroup[] {
  let groups: RedrawGroup[] = [];
  for (const constraint of constraints) {
    const redrawn = redrawableInputsOf(constraint).filter((column) => !shuffledColumns.has(column));
    const overlapping = groups.filter((group) =>
      redrawn.some((column) => group.redrawn.has(column)),
    );
    const merged: RedrawGroup = {
      constraints: [...overlapping.flatMap((group) => group.constraints), constraint],
      redrawn: new Set([...overlapping.flatMap((group) => [...group.redrawn]), ...redrawn]),
    };
    groups = [...groups.filter((group) => !overlapping.includes(group)), merged];
  }
  return groups;
}

/** The random columns that a constraint reads. What it also reads in other rows has to stand still, and is left out. */
function redrawableInputsOf(constraint: PlannedConstraint): PlannedColumn[] {
  const inputs = withSameRowInputs(constraint.columns);
  const allReads = withAllInputs(inputs).flatMap((column) => column.reads);
  const readInAnyRow = allReads.filter((read) => read.kind === 'any').map((read) => read.column);
  const fixedColumns = new Set(withSameRowInputs(readInAnyRow));
  return inputs.filter(
    (column) => column.isRandom && !fixedColumns.has(column) && !column.drawn?.isFinal,
  );
}

function attachRedraws(
  { constraints, redrawn }: RedrawGroup,
  table: PlannedTable,
  planner: Planner,
): void {
  checkHeapOccasionally('This many constraints');
  const testedColumns = constraints.flatMap((constraint) => constraint.columns);
  const walk = planWalk(constraints, redrawn);

  // The walk's own test goes first, so that a taken combination is known as such.
  const otherTests = constraints.map(({ test }) => test).filter((test) => test !== walk?.test);
  const tests = walk ? [walk.test, ...otherTests] : otherTests;
  const redraws = new Redraws({
    tests,
    columns: columnsChangedBy(redrawn, testedColumns).flatMap((column) => column.drawn ?? []),
    rows: table.rows,
    hasRow: (row) => hasRow(table, row),
    maxRetries: planner.settings.maxRetries,
    looksUpParents: readsGrandparents(testedColumns),
    walk,
    passCache: planner.passCache,
    passId: passId('redraws', table.name, ...tests.map((test) => test.label)),
  });

  for (const column of redrawn) drawnCellsOf(column).attempts = redraws;
  if (walk) attachPickers(walk, redraws);
  correlateBeforeRedraws([...redrawn], testedColumns, redraws);

  if (redraws.pass) {
    for (const column of [...testedColumns, ...redrawn]) column.passes.push(redraws.pass);
  } else if ([...redrawn].every((column) => testedColumns.includes(column))) {
    // At most the checks themselves draw. No cell will ask for its attempt, so nothing else would test the rows.
    testedColumns[0].passes.push({ onlyTests: true, run: () => redraws.verify() });
  }
}

function readsGrandparents(columns: readonly PlannedColumn[]): boolean {
  const parentsOf = (children: readonly PlannedColumn[]): PlannedColumn[] =>
    withSameRowInputs(children)
      .flatMap(({ reads }) => reads)
      .filter((read) => !isSameRowRead(read))
      .map(({ column }) => column);
  return parentsOf(parentsOf(columns)).length > 0;
}

/** Among the tested columns and their inputs, those that are redrawn or are computed from one that is. */
function columnsChangedBy(
  redrawn: ReadonlySet<PlannedColumn>,
  testedColumns: readonly PlannedColumn[],
): PlannedColumn[] {
  const changed = new Set<PlannedColumn>();
  for (const column of withOwnRowInputs(testedColumns)) {
    const readsChanged = column.reads.some(
      (read) => isOwnRowRead(read) && changed.has(read.column),
    );
    if (redrawn.has(column) || readsChanged) changed.add(column);
  }
  return [...changed];
}

/** Has the walk's columns show the combination that it gave to each row. */
function attachPickers({ columns, combinations }: PlannedWalk, redraws: Redraws): void {
  for (const [i, column] of columns.entries()) {
    drawnCellsOf(column).picker = {
      domain: combinations.domains[i],
      indexFor: (row) => combinations.indexOf(i, redraws.combinationFor(row)),
    };
  }
}
