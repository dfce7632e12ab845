// The planner turns a model into tables whose cells can be read. It works in three steps:
//
// 1. Each table gets its number of rows (lazy-tables.ts).
// 2. Each column's expression is compiled (plan-column.ts). A column that reads another has that one planned first.
// 3. Each table's constraints are attached to its columns (plan-constraints.ts, enforce-constraints.ts).

import { Diagnostic } from '../../core/errors/diagnostic';
import { Diagnostics } from '../../core/errors/diagnostics';
import type { Model, Table } from '../../core/model/model';
import { once } from '../../core/runtime/once';
import { Workshop } from '../build/workshop';
import type { CompiledTable } from '../cells/compiled-table';
import type { PassCache, Work } from '../cells/passes';
import { PlanReviser } from '../revise/plan-reviser';
import { withAllInputs, withSameRowInputs } from './column-inputs';
import { attachAllConstraints, settleColumns } from './early-constraints';
import { LabelOwners } from './labels';
import { LazyTables } from './lazy-tables';
import type { PlannedColumn, PlannedTable, Planner } from './planned';

export interface PlanOptions extends Pick<Planner, 'settings' | 'generators' | 'warn'> {
  /** Where the passes keep their results. A worker thread is given those of the main thread. */
  readonly passCache: PassCache;
}

/**
 * Checks a model and compiles the tables that are written out. It generates nothing, and throws every problem
 * together. Existing data must have been read into the model already.
 */
export function plan(
  model: Model,
  options: PlanOptions,
  diagnostics: Diagnostics,
): CompiledTable[] {
  const workshop = once(() => {
    // The warnings have been given. The passes made so far hold for the second plan too.
    const again = { ...options, warn: () => {}, passCache: new Map(options.passCache) };
    const { planner, planned } = planModel(model, again, new Diagnostics());
    return new Workshop(planner, planned);
  });
  const { tables } = planModel(model, options, diagnostics);
  return tables.map((table) => ({ ...table, builder: () => workshop().builderOf(table.name) }));
}

function planModel(
  model: Model,
  options: PlanOptions,
  diagnostics: Diagnostics,
): { tables: CompiledTable[]; planned: PlannedTable[]; planner: Planner } {
  const planner: Planner = {
    settings: options.settings,
    generators: options.generators,
    warn: options.warn,
    passCache: options.passCache,
    diagnostics,
    labelOwners: new LabelOwners(model.tables),
    columnStack: [],
    headerStack: [],
    table: (name, span) => lazyTables.get(name, span),
    tableNames: () => lazyTables.names,
    isUncounted: (name) => lazyTables.isUncounted(name),
    settle: (columns) => settleColumns(columns, planner),
  };
  const lazyTables: LazyTables = new LazyTables(planner);
  for (const table of model.tables) lazyTables.add(table);

  const firstSpan = model.tables[0]?.span;
  const tables = lazyTables.names
    .map((name) => diagnostics.attempt(firstSpan, () => lazyTables.get(name)))
    .filter((table) => table !== undefined);
  const columnsByTable = tables.map((table) => planAllColumns(table, diagnostics));
  const reviser = new PlanReviser(String(options.settings.seed));
  // Hidden tables are compiled too, since their constraints hold for those that read them.
  const compiled = tables.map((table, i) =>
    compileTable(table, columnsByTable[i], planner, reviser),
  );
  diagnostics.throwIfAny();

  const visible = compiled.filter((_, i) => !tables[i].keys.hidden);
  if (visible.length === 0) {
    const message = 'No table is written out: they are all existing data, or hidden.';
    diagnostics.add(
      new Diagnostic('no-tables', message, 'Add a table that refers to them.', firstSpan),
    );
    diagnostics.throwIfAny();
  }
  return { tables: visible, planned: tables, planner };
}

/** The table's columns, without those that have a problem. */
function planAllColumns(table: PlannedTable, diagnostics: Diagnostics): PlannedColumn[] {
  const { span } = table.model;
  return table.columnNames
    .map((name) => diagnostics.attempt(span, () => table.column(name, span)))
    .filter((column) => column !== undefined);
}

function compileTable(
  table: PlannedTable,
  columns: readonly PlannedColumn[],
  planner: Planner,
  reviser: PlanReviser,
): CompiledTable {
  const constraints = attachAllConstraints(table, columns, planner);
  reviser.add({ table, columns, constraints });

  const visibleColumns = columns.filter((column) => !column.isHidden);
  const areAllPlanned = columns.length > 0 && columns.length === table.columnNames.length;
  if (areAllPlanned && visibleColumns.length === 0) {
    planner.diagnostics.add(allColumnsHidden(table));
  }

  const neededColumns = [
    ...visibleColumns,
    ...constraints.flatMap((constraint) => constraint.columns),
  ];
  return {
    name: table.name,
    rows: table.rows,
    columns: visibleColumns,
    uniques: compositeUniquesOf(table.model),
    files: filesOf(table),
    description: table.keys.description ?? undefined,
    childTables: childTablesOf(visibleColumns),
    prepare: () => runPasses(neededColumns),
    reviser,
  };
}

const allColumnsHidden = ({ name, model }: PlannedTable): Diagnostic =>
  new Diagnostic(
    'no-columns',
    `Every column of ${name} is hidden.`,
    'Show one, or put `with hidden=True` on the header.',
    model.span,
  );

function compositeUniquesOf({ constraints }: Table): CompiledTable['uniques'] {
  const uniques = constraints.filter((constraint) => constraint.kind === 'unique');
  return uniques.map((unique) => unique.columns).filter((names) => names.length > 1);
}

function childTablesOf(columns: readonly PlannedColumn[]): string[] {
  const reads = withSameRowInputs(columns).flatMap((column) => column.reads);
  return [...new Set(reads.flatMap(({ children }) => children?.table ?? []))];
}

function filesOf({ name, keys, original }: PlannedTable): CompiledTable['files'] {
  const snapshotSuffix = original ? name.slice(original.name.length) : '';
  return {
    name: keys.file === null ? name : keys.file + snapshotSuffix,
    count: keys.files ?? undefined,
    rowsEach: keys.rows_per_file ?? undefined,
  };
}

function* runPasses(columns: readonly PlannedColumn[]): Work {
  for (const column of withAllInputs(columns)) {
    for (const pass of column.passes) yield* pass.run();
  }
}
