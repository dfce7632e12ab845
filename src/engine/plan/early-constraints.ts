// Constraints are attached once every table has its rows. But a count such as `{months per accounts}` reads cells in
// order to find those rows. So the constraints that may redraw these cells are attached first, and no others, since
// another may well read the table that is being counted.

import { namesIn } from '../../core/model/expression';
import type { Constraint } from '../../core/model/model';
import { getOrCreate } from '../../core/runtime/once';
import { withAllInputs } from './column-inputs';
import { enforceConstraints } from './enforce-constraints';
import { mentionsIn } from './mentions';
import { type PlannedConstraint, planConstraints } from './plan-constraints';
import type { PlannedColumn, PlannedTable, Planner } from './planned';
import { changesBetweenSnapshots } from './snapshots';
import { columnKey } from './with-keys';

/** Some of a table's constraints: the stars and keys of these columns, and these lines. */
interface Selection {
  readonly columns: Set<PlannedColumn>;
  readonly lines: Set<Constraint>;
}

interface Attached extends Selection {
  readonly constraints: PlannedConstraint[];
}

const attachedByTable = new WeakMap<PlannedTable, Attached>();

const emptySelection = (): Selection => ({ columns: new Set(), lines: new Set() });
const attachedTo = (table: PlannedTable): Attached =>
  getOrCreate(attachedByTable, table, () => ({ ...emptySelection(), constraints: [] }));

/** Attaches those of a table's constraints that are not attached yet, and returns all of them. */
export function attachAllConstraints(
  table: PlannedTable,
  columns: readonly PlannedColumn[],
  planner: Planner,
): PlannedConstraint[] {
  const attached = attachedTo(table);
  const rest = {
    columns: new Set(columns.filter((column) => !attached.columns.has(column))),
    lines: new Set(table.model.constraints.filter((line) => !attached.lines.has(line))),
  };
  enforce(planSelection(table, rest, planner), table, planner);
  return attached.constraints;
}

/** Attaches every constraint that bears on the columns, so that their cells are final. */
export function settleColumns(columns: readonly PlannedColumn[], planner: Planner): void {
  const needed = [...columns];
  const found = new Map<PlannedTable, PlannedConstraint[]>();
  // Each constraint that is found reads more columns, on which others may bear.
  let countBefore: number;
  do {
    countBefore = needed.length;
    const randomInputs = withAllInputs(needed).filter((column) => column.isRandom);
    for (const table of new Set(randomInputs.map((column) => column.table))) {
      const ownInputs = randomInputs.filter((column) => column.table === table);
      const constraints = planSelection(table, selectBearing(table, ownInputs, planner), planner);
      getOrCreate(found, table, () => []).push(...constraints);
      needed.push(...constraints.flatMap((constraint) => constraint.columns));
    }
  } while (needed.length > countBefore);

  for (const [table, constraints] of found) enforce(constraints, table, planner);
}

function planSelection(
  table: PlannedTable,
  { columns, lines }: Selection,
  planner: Planner,
): PlannedConstraint[] {
  const attached = attachedTo(table);
  for (const column of columns) attached.columns.add(column);
  for (const line of lines) attached.lines.add(line);

  // In a snapshot, a constraint on columns that stay as they were holds already.
  return planConstraints(table, [...columns], [...lines], planner).filter(
    (constraint) => !table.original || constraint.columns.some(changesBetweenSnapshots),
  );
}

function enforce(constraints: PlannedConstraint[], table: PlannedTable, planner: Planner): void {
  enforceConstraints(constraints, table, planner);
  attachedTo(table).constraints.push(...constraints);
}

/** The constraints that read one of the inputs and are not attached yet. It goes by names, to plan nothing else. */
function selectBearing(
  table: PlannedTable,
  inputs: readonly PlannedColumn[],
  planner: Planner,
): Selection {
  const { model } = table;
  const attached = attachedTo(table);
  const affected = namesAffectedBy(inputs, table, planner);
  const isAffected = ({ name }: { name: string }): boolean => affected.has(name);

  const keyColumns = model.columns.filter((column) => columnKey(column, 'key'));
  const starred = model.columns.filter((column) => column.unique && isAffected(column));
  const needsKey = keyColumns.some(isAffected);
  const columns = [...starred, ...(needsKey ? keyColumns : [])]
    .map(({ name, span }) => table.column(name, span, 'any'))
    .filter((column) => !attached.columns.has(column));

  const lines = model.constraints.filter((line) => {
    const names = line.kind === 'unique' ? line.columns : namesIn(line.test);
    return !attached.lines.has(line) && names.some((name) => affected.has(name));
  });
  return { columns: new Set(columns), lines: new Set(lines) };
}

/** The names of the inputs, and of the table's columns that are computed from them. */
function namesAffectedBy(
  inputs: readonly PlannedColumn[],
  table: PlannedTable,
  planner: Planner,
): Set<string> {
  const affected = new Set(inputs.map(({ name }) => name));
  // An input that the table does not list is the row's person or place, which other columns describe too.
  if (inputs.some(({ name }) => !table.columnNames.includes(name))) {
    for (const { column } of mentionsIn(table, planner)) affected.add(column.name);
  }

  const readers = table.model.columns.map(({ name, expression, settings }) => {
    const expressions = [expression, ...settings.map(({ value }) => value)];
    return { name, reads: new Set(expressions.flatMap((node) => namesIn(node))) };
  });
  // The loop also visits the names that it adds.
  for (const input of affected) {
    for (const { name, reads } of readers) {
      if (reads.has(input)) affected.add(name);
    }
  }
  return affected;
}
