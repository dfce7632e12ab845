// Constraints are attached once every table has its rows. But a count such as `{months per accounts}` reads cells in
// order to find those rows. So the constraints that may redraw these cells are attached first. One that reads the table
// which is being counted has to wait, and then leaves these cells alone.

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
  for (const { drawn } of withAllInputs(needed)) {
    if (drawn) drawn.isFinal = true;
  }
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
  const affected = withReaders(namesOf(inputs, table, planner), table);
  const uncounted = planner
    .tableNames()
    .filter((name) => !table.columnNames.includes(name) && planner.isUncounted(name));
  const waiting = withReaders(uncounted, table);
  const bears = (names: readonly string[]): boolean =>
    names.some((name) => affected.has(name)) && !names.some((name) => waiting.has(name));

  const keyColumns = model.columns.filter((column) => columnKey(column, 'key'));
  const needsKey = bears(keyColumns.map(({ name }) => name));
  // A key is planned whole, together with the stars of its columns.
  const columns = model.columns
    .filter((column) =>
      keyColumns.includes(column) ? needsKey : column.unique && bears([column.name]),
    )
    .map(({ name, span }) => table.column(name, span, 'any'))
    .filter((column) => !attached.columns.has(column));

  const lines = model.constraints.filter((line) => {
    const names = line.kind === 'unique' ? line.columns : namesIn(line.test);
    return !attached.lines.has(line) && bears(names);
  });
  return { columns: new Set(columns), lines: new Set(lines) };
}

/** An input that the table does not list is the row's person or place. It goes by the columns that describe it. */
function namesOf(
  inputs: readonly PlannedColumn[],
  table: PlannedTable,
  planner: Planner,
): string[] {
  const names = inputs.map(({ name }) => name);
  if (names.every((name) => table.columnNames.includes(name))) return names;
  return [...names, ...mentionsIn(table, planner).map(({ column }) => column.name)];
}

/** The names, and those of the table's columns that are computed from them. */
function withReaders(names: readonly string[], { model }: PlannedTable): Set<string> {
  const readers = model.columns.map(({ name, expression, settings }) => {
    const expressions = [expression, ...settings.map(({ value }) => value)];
    return { name, reads: new Set(expressions.flatMap((node) => namesIn(node))) };
  });
  const found = new Set(names);
  // The loop also visits the names that it adds.
  for (const input of found) {
    for (const { name, reads } of readers) {
      if (reads.has(input)) found.add(name);
    }
  }
  return found;
}
