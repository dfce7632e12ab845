import { Diagnostic } from '../../core/errors/diagnostic';
import { ALREADY_REPORTED } from '../../core/errors/diagnostics';
import { suggest } from '../../core/errors/suggest';
import type { Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { planTable, readTableKeys } from './plan-table';
import { type HeaderExpression, type PlannedTable, type Planner, qualifiedName } from './planned';
import { snapshotName } from './snapshot-names';
import { planSnapshot } from './snapshots';

/** How many tables may each get their rows from the next. It keeps planning within the call stack. */
const MAX_CHAIN = 300;

interface Declaration {
  readonly span: SourceSpan;
  plan(): PlannedTable;
}

/** A run's tables by name, snapshots too. Each is planned when it is first asked for. */
export class LazyTables {
  private readonly declarations = new Map<string, Declaration>();
  /** Null stands for a table whose problem has been reported. */
  private readonly planned = new Map<string, PlannedTable | null>();
  /** The tables that are being planned, each asked for by the one before. */
  private readonly stack: string[] = [];
  /** For each `per` table, union and snapshot, the tables from which it gets its number of rows. */
  private readonly rowSources = new Map<string, readonly string[]>();

  constructor(private readonly planner: Planner) {}

  get names(): string[] {
    return [...this.declarations.keys()];
  }

  /** Declares a table of the model, and its snapshots. */
  add(model: Table): void {
    const { planner } = this;
    const { name, span, rows } = model;
    // Existing data that is still not in the model could not be read, which has been reported.
    const isUnread = rows.kind === 'file' || rows.kind === 'data' || rows.kind === 'written';
    const keys = isUnread
      ? undefined
      : planner.diagnostics.attempt(span, () => readTableKeys(model, planner));

    if (rows.kind === 'per') this.rowSources.set(name, [rows.parent]);
    if (rows.kind === 'union') this.rowSources.set(name, rows.tables);
    this.declare(name, span, () => {
      if (!keys) throw ALREADY_REPORTED;
      return planTable(model, keys, planner);
    });
    for (let number = 2; number <= (keys?.snapshots ?? 1); number++) {
      this.rowSources.set(snapshotName(name, number), [name]);
      this.declare(snapshotName(name, number), span, () =>
        planSnapshot(this.get(name, span), number, planner),
      );
    }
  }

  get(name: string, span?: SourceSpan): PlannedTable {
    const declaration = this.declarations.get(name);
    if (!declaration) {
      throw new Diagnostic(
        'unknown-name',
        `There is no table ${name}.`,
        suggest(name, this.names),
        span,
      );
    }
    this.checkForCycle(name, span);

    if (!this.planned.has(name)) {
      this.stack.push(name);
      this.planned.set(
        name,
        this.planner.diagnostics.attempt(declaration.span, declaration.plan) ?? null,
      );
      this.stack.pop();
    }
    const table = this.planned.get(name);
    if (!table) throw ALREADY_REPORTED;
    return table;
  }

  isUncounted(name: string): boolean {
    const sources = new Set([name]);
    // The loop also visits the tables that it adds.
    for (const table of sources) {
      for (const source of this.rowSources.get(table) ?? []) sources.add(source);
    }
    return this.stack.some((table) => sources.has(table));
  }

  private checkForCycle(name: string, span: SourceSpan | undefined): void {
    if (!this.stack.includes(name) && this.stack.length <= MAX_CHAIN) return;
    const cycle = [...this.stack.slice(this.stack.indexOf(name)), name];
    const columns = this.planner.columnStack.map(({ column }) => qualifiedName(column));
    const through = columns.length > 0 ? `, through ${columns.join(' -> ')}` : '';
    const headers = this.planner.headerStack.filter(({ table }) => cycle.includes(table));
    const header = this.stack.includes(name) ? headers.at(-1) : undefined;
    throw new Diagnostic(
      'cycle',
      `The rows of these tables form a cycle: ${cycle.join(' -> ')}${through}.`,
      header ? adviseOnHeader(header) : 'Give one of them a plain count.',
      header?.span ?? span,
    );
  }

  private declare(name: string, span: SourceSpan, plan: () => PlannedTable): void {
    if (!this.declarations.has(name)) {
      this.declarations.set(name, { span, plan });
      return;
    }
    const message = `There is already a table named ${name}.`;
    this.planner.diagnostics.add(
      new Diagnostic('duplicate-name', message, 'Give one of them another name.', span),
    );
  }
}

/** The remedy for a count or an `until` that needs the very rows that it decides on. */
function adviseOnHeader({ table, kind }: HeaderExpression): string {
  if (kind === 'count') {
    return `The count of ${table} cannot read what is computed from its rows. Count by a column that the parent draws itself.`;
  }
  return (
    `until cannot read what is computed from all the rows of ${table}. Keep a running value in ${table}, ` +
    'such as `previous(so_far, 0) + amount as so_far`, and write until=so_far >= 100.'
  );
}
