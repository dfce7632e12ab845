import { keyOf } from '../../core/random/random';
import type { RowMemory } from '../cells/chains';
import type { DrawnCells } from '../cells/drawn-cells';
import { type BadReads, RevisedRows } from '../cells/revised-rows';
import type { PlainValues, Reviser, RowReviser, Write } from '../cells/reviser';
import { withAllInputs } from '../plan/column-inputs';
import type { PlannedConstraint } from '../plan/plan-constraints';
import type { PlannedColumn, PlannedTable } from '../plan/planned';
import { MovableColumn } from './movable-column';
import { constraintRules, isMet, readingRules } from './row-rules';
import { TableReviser } from './table-reviser';

interface TableParts {
  readonly table: PlannedTable;
  readonly columns: readonly PlannedColumn[];
  readonly constraints: readonly PlannedConstraint[];
}

/** A write that has been made, or else one whose rows were opened to be revised. */
interface Event {
  readonly kind: 'written' | 'opened';
  readonly write: Write;
}

/** Keeps what has been written and what has been revised, and so knows which cells may still change. */
export class PlanReviser implements Reviser {
  private readonly tables = new Map<string, TableParts>();
  private readonly revised = new Map<string, RevisedRows>();
  private readonly history: Event[] = [];
  private readonly badReads: BadReads = { count: 0 };

  constructor(private readonly seed: string) {}

  add(parts: TableParts): void {
    this.tables.set(parts.table.name, parts);
  }

  tablesReadBy(table: string): string[] {
    const reads = this.partsOf(table).columns.flatMap((column) => column.reads);
    const names = new Set(reads.map(({ column }) => column.table.name));
    return [...names].filter((name) => name !== table);
  }

  isAffected(table: string): boolean {
    if (this.revised.size === 0) return false;
    return this.inputsOf(table).some((column) => this.revised.has(column.table.name));
  }

  noteWritten(write: Write): void {
    this.history.push({ kind: 'written', write });
  }

  open(write: Write, plainValues: ReadonlyMap<string, PlainValues>): RowReviser {
    const { table, constraints } = this.partsOf(write.table);
    const revised = this.revised.get(table.name) ?? new RevisedRows(table.rows);
    const drawnColumns = this.attach(write, revised);
    const written = this.columnsOf(write);

    // A cell that is read in any row, as by a reference, may have been read before its own row is revised.
    const inputs = withAllInputs(written);
    const reads = inputs.flatMap((column) => column.reads);
    const readInAnyRow = reads.filter(({ kind }) => kind === 'any').map(({ column }) => column);
    const fixed = new Set(
      withAllInputs([...this.writtenColumns(), ...readInAnyRow, ...this.countedColumns()]),
    );
    const movable = new Map<PlannedColumn, MovableColumn>();
    for (const [position, column] of drawnColumns.entries()) {
      if (fixed.has(column) || !(column.isRandom || column.drawn?.nulls)) continue;
      movable.set(column, new MovableColumn(column, position, plainValues.get(column.name)));
    }

    const ownInputs = inputs.filter((column) => column.table === table);
    return new TableReviser({
      key: keyOf(this.seed, table.name, '', 'revisions'),
      drawn: drawnColumns.map((column) => column.drawn as DrawnCells),
      movable,
      memories: memoriesOf(this.inputsOf(table.name).filter((input) => input.table === table)),
      written,
      rules: [
        ...readingRules(ownInputs, this.badReads),
        ...constraintRules(constraints, table.rows, revised),
      ],
      revised,
    });
  }

  hasOrphansOf(table: string): boolean {
    if (!this.revised.get(table)?.hasLeftOut) return false;
    const readers = withAllInputs(this.writtenColumns()).filter(({ reads }) =>
      reads.some(({ kind, column }) => kind === 'any' && column.table.name === table),
    );
    forgetCells(withAllInputs(readers));
    return readers.some((column) => this.readsLeftOutRow(column));
  }

  continueFrom(earlier: Reviser, except: ReadonlySet<string>): void {
    const { history, revised } = earlier as PlanReviser;
    for (const { kind, write } of history) {
      if (except.has(write.table) || !this.tables.has(write.table)) continue;
      if (kind === 'written') this.noteWritten(write);
      else this.attach(write, revised.get(write.table) as RevisedRows);
    }
  }

  private readsLeftOutRow(column: PlannedColumn): boolean {
    const revised = this.revised.get(column.table.name);
    const [rule] = readingRules([column], this.badReads);
    for (let row = 0; row < column.table.rows; row++) {
      if (!revised?.isLeftOut(row) && !isMet(() => rule.holds(row))) return true;
    }
    return false;
  }

  /** Has a table's cells follow its revisions and those of the tables that it reads. Returns its drawn columns. */
  private attach(write: Write, revised: RevisedRows): PlannedColumn[] {
    const inputs = this.inputsOf(write.table);
    const fixed = new Set(withAllInputs(this.writtenColumns()));
    forgetCells(inputs);
    for (const column of inputs.filter((input) => !fixed.has(input))) {
      for (const pass of column.passes) pass.followRevisions?.(this.badReads);
    }

    const drawnColumns = inputs.filter(({ table, drawn }) => drawn && table.name === write.table);
    for (const [position, { drawn }] of drawnColumns.entries()) {
      (drawn as DrawnCells).revisions = revised.ofColumn(position, this.badReads);
    }
    forgetCells(inputs);
    this.revised.set(write.table, revised);
    this.partsOf(write.table).table.revised = revised;
    this.history.push({ kind: 'opened', write });
    return drawnColumns;
  }

  private partsOf(table: string): TableParts {
    return this.tables.get(table) as TableParts;
  }

  private columnsOf({ table, columns }: Write): PlannedColumn[] {
    return this.partsOf(table).columns.filter(({ name }) => columns.includes(name));
  }

  private writtenColumns(): PlannedColumn[] {
    const writes = this.history.filter(({ kind }) => kind === 'written');
    return writes.flatMap(({ write }) => this.columnsOf(write));
  }

  /** The columns that decided how many rows a `per` table has. */
  private countedColumns(): PlannedColumn[] {
    return [...this.tables.values()].flatMap(({ table }) => table.perParent?.inputs ?? []);
  }

  /** A table's columns, the verdicts of its checks, and all that those read. */
  private inputsOf(table: string): PlannedColumn[] {
    const { columns, constraints } = this.partsOf(table);
    return withAllInputs([...columns, ...constraints.flatMap((constraint) => constraint.columns)]);
  }
}

function forgetCells(columns: readonly PlannedColumn[]): void {
  for (const { drawn } of columns) {
    drawn?.forgetAll();
    drawn?.attempts?.forgetAll();
  }
  for (const memory of memoriesOf(columns)) memory.forgetFrom(0);
}

function memoriesOf(columns: readonly PlannedColumn[]): RowMemory[] {
  return columns.flatMap(({ reads }) => reads.flatMap(({ memory }) => memory ?? []));
}
