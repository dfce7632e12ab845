// Runs the steps of a load. Each is first tried whole, as fast as the database takes rows. Only if that is refused,
// or if a parent's rows have changed, is it written carefully.

import type { SchemaTable } from '../../core/model/schema';
import { CHUNK_ROWS, type CompiledTable } from '../../engine/cells/compiled-table';
import type { RowReviser, Write } from '../../engine/cells/reviser';
import type { Connection } from '../../outputs/database/connection';
import { Filler } from '../../outputs/database/fill';
import type { Match } from '../../outputs/database/live-tables';
import type { Undo } from '../../outputs/database/row-refusals';
import { type RowRefusal, Savepoint } from '../../outputs/database/savepoint';
import type { ProgressTracker } from '../../outputs/files/progress-tracker';
import type { SqlTarget } from '../../sql/emit/sql-target';
import type { RowsStep, Step } from '../../sql/emit/steps';
import { type CarefulOutcome, CarefulWrite } from './careful-write';
import type { ChildlessRows } from './childless-rows';
import type { LoadPlan } from './load-plan';
import { plainValuesOf } from './plain-values';
import { describeRow } from './refusal-text';

export interface StepContext {
  readonly connection: Connection;
  readonly target: SqlTarget;
  readonly progress: ProgressTracker;
  readonly plan: LoadPlan;
  readonly childless: ChildlessRows;
  /** By the dataset's name for each table. */
  readonly matches: ReadonlyMap<string, Match>;
  /** Whether the generators were guessed from a schema. A template's own word stands: its counts and its nulls. */
  readonly isGuessed: boolean;
}

/** What came of a step that was written carefully. */
export interface StepOutcome extends CarefulOutcome {
  readonly step: RowsStep;
}

export class StepWriter {
  readonly filler: Filler;

  constructor(private readonly context: StepContext) {
    this.filler = new Filler(context.connection, context.target, context.progress);
  }

  async undoOf(table: SchemaTable): Promise<Undo> {
    return (await this.context.connection.refusals.undoOf?.(table)) ?? 'statement';
  }

  /** Gives no outcomes if every row went in as it was planned. */
  async write(step: Step): Promise<StepOutcome[]> {
    if (step.kind === 'statement' || step.kind === 'unchecked') {
      await this.filler.run(step, this.rowsOf);
      return [];
    }
    const parts = step.kind === 'together' ? step.inserts : [step];
    const undo = await this.undoOf(step.table);
    const { plan, childless } = this.context;
    const isAffected = parts.some(
      ({ table }) => childless.of(table) || plan.isAffected(this.nameOf(table)),
    );
    if (!isAffected && undo !== 'row') {
      const refusal = await this.writeWhole(step, this.rowsOf);
      if (!refusal) {
        for (const part of parts) plan.noteWritten(this.writeOf(part));
        return [];
      }
      const isFinal = undo === 'nothing' || refusal.hasKeptChanges || refusal.kind === 'table';
      if (isFinal) return [stuckAt(parts[0], refusal)];
    }
    if (step.kind === 'together') return this.writeTogether(step);
    return [(await this.writeCarefully(step, undo, false)).outcome];
  }

  /** Has children do without a table's rows. */
  async leaveOut(table: SchemaTable): Promise<void> {
    const reviser = await this.context.plan.revise();
    reviser.open({ table: this.nameOf(table), columns: [] }, new Map()).leaveOutFrom(0);
  }

  private readonly rowsOf = (table: SchemaTable): CompiledTable =>
    this.context.plan.rowsOf(table) as CompiledTable;

  private nameOf(table: SchemaTable): string {
    return this.rowsOf(table).name;
  }

  private writeOf({ kind, table, later }: RowsStep): Write {
    const name = this.nameOf(table);
    const { columns } = this.context.matches.get(name) as Match;
    const written = [...columns].filter(([, live]) => later.includes(live) === (kind === 'update'));
    return { table: name, columns: written.map(([datasetName]) => datasetName) };
  }

  private async writeWhole(
    step: Step,
    rowsOf: (table: SchemaTable) => CompiledTable,
  ): Promise<RowRefusal | undefined> {
    const { connection, progress } = this.context;
    const { rowsDone } = progress;
    const refusal = await Savepoint.during(connection, async (savepoint) => {
      const refused = await savepoint.attempt(() => this.filler.run(step, rowsOf));
      return (
        refused && { ...refused, hasKeptChanges: await connection.refusals.hasKeptChanges?.() }
      );
    });
    if (refusal) progress.goBackTo(rowsDone);
    return refusal;
  }

  /**
   * The rows of a cycle that goes in by one statement cannot be kept one by one. So they are rehearsed, with their
   * parents missing, until all else about them is accepted.
   */
  private async writeTogether(step: Step & { kind: 'together' }): Promise<StepOutcome[]> {
    const { progress } = this.context;
    const { rowsDone } = progress;
    const outcomes: StepOutcome[] = [];
    const kept = new Map<SchemaTable, CompiledTable>();
    for (const part of step.inserts) {
      const { outcome, reviser } = await this.writeCarefully(part, 'statement', true);
      if (outcome.isStuck || outcome.taken === 0) return [{ ...outcome, isStuck: true }];
      outcomes.push(outcome);
      kept.set(part.table, keptRowsOf(this.rowsOf(part.table), reviser));
    }
    progress.goBackTo(rowsDone);
    const refusal = await this.writeWhole(step, (table) => kept.get(table) as CompiledTable);
    if (!refusal) return outcomes;
    const losing = outcomes.find(({ lost }) => lost > 0);
    return [losing ? { ...losing, isStuck: true } : stuckAt(step.inserts[0], refusal)];
  }

  private async writeCarefully(
    step: RowsStep,
    undo: Undo,
    isRehearsal: boolean,
  ): Promise<{ outcome: StepOutcome; reviser: RowReviser }> {
    const { connection, progress, plan, matches, isGuessed } = this.context;
    const planReviser = await plan.revise();
    const data = this.rowsOf(step.table);
    const write = this.writeOf(step);
    const plainValues = isGuessed
      ? plainValuesOf(matches.get(data.name) as Match, data)
      : new Map();
    const reviser = planReviser.open(write, plainValues);
    const sendRows = await this.filler.rowSender(step, data);
    const isInsert = step.kind === 'insert';
    for (const row of this.context.childless.of(step.table) ?? []) reviser.leaveOut(row);

    const mayRedraw = ({ kind }: RowRefusal): boolean => {
      if (undo === 'nothing' || kind === 'table') return false;
      return isGuessed || kind === 'rule' || kind === 'skipped';
    };
    const outcome = await Savepoint.during(connection, (savepoint) =>
      new CarefulWrite({
        rows: data.rows,
        largestBatch: undo === 'row' ? 1 : CHUNK_ROWS,
        reviser,
        async send(start, end) {
          if (!isRehearsal) return savepoint.attempt(() => sendRows(start, end), end - start === 1);
          const refusal = await savepoint.rehearse(() => sendRows(start, end));
          return refusal?.kind === 'orphan' ? undefined : refusal;
        },
        mayNarrow: ({ kind }) => undo !== 'nothing' && kind !== 'table',
        mayRedraw,
        mayLose: (refusal) =>
          !refusal || refusal.kind === 'skipped' || (isGuessed && mayRedraw(refusal)),
        // An update only sets keys that went in as null, and they stay so.
        lose: (row) => (isInsert ? reviser.leaveOut(row) : reviser.clear(row)),
        loseFrom(start) {
          if (isInsert) reviser.leaveOutFrom(start);
          else for (let row = start; row < data.rows; row++) reviser.clear(row);
        },
        describe: (row) => describeRow(data.columns, row),
        advance: (rows) => progress.advance(data.name, isInsert ? rows : 0),
      }).run(),
    );

    planReviser.noteWritten(write);
    const leavesOrphans = isInsert && outcome.taken > 0 && planReviser.hasOrphansOf(data.name);
    return { outcome: { ...outcome, step, isStuck: outcome.isStuck || leavesOrphans }, reviser };
  }
}

const stuckAt = (step: RowsStep, refusal: RowRefusal): StepOutcome => ({
  step,
  taken: 0,
  redrawn: 0,
  lost: 0,
  example: { refusal, values: '' },
  isStuck: true,
});

function keptRowsOf(data: CompiledTable, reviser: RowReviser): CompiledTable {
  const allRows = Array.from({ length: data.rows }, (_, row) => row);
  const kept = allRows.filter((row) => !reviser.isLeftOut(row));
  const columns = data.columns.map((column) => ({
    ...column,
    cells: { at: (row: number) => column.cells.at(kept[row]) },
  }));
  return { ...data, rows: kept.length, columns };
}
