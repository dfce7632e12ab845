// Fills groups of tables, and decides what it means for the load when the database refuses rows.

import { messageOf } from '../../core/errors/diagnostic';
import type { SchemaTable } from '../../core/model/schema';
import { formatCount, pluralize } from '../../core/text/count';
import type { Sequences } from '../../outputs/database/connection';
import type { Step } from '../../sql/emit/steps';
import type { LostRow } from './careful-write';
import { whyLost } from './refusal-text';
import { type StepContext, type StepOutcome, StepWriter } from './step-writer';
import { type UnfillableContext, UnfillableTables } from './unfillable-tables';

export interface FillContext extends StepContext, UnfillableContext {
  /** They move on after each table, since the triggers of the next may insert into it. */
  readonly sequences: Sequences | undefined;
  /** Gathers the tables written so far, from which a rollback may not take everything back. */
  readonly withoutUndo: Set<SchemaTable>;
  warn(message: string): void;
  /** Gives up a table to the triggers that have filled it during the load. False if none has. */
  settleIfFilled(table: SchemaTable): Promise<boolean>;
}

export class TableFiller {
  private readonly writer: StepWriter;
  private readonly unfillable: UnfillableTables;
  private readonly outcomes: StepOutcome[] = [];

  constructor(private readonly context: FillContext) {
    this.writer = new StepWriter(context);
    this.unfillable = new UnfillableTables(context);
  }

  /** The table that is being filled, for the message if that fails. */
  get current(): string | undefined {
    return this.writer.filler.current;
  }

  /** Whether the load is sure to fail, and only goes on to find more tables that cannot be filled. */
  get isDoomed(): boolean {
    return !this.unfillable.isEmpty;
  }

  rowsAddedTo(table: SchemaTable): number {
    const outcome = this.outcomes.find(
      ({ step }) => step.table === table && step.kind === 'insert',
    );
    return outcome?.taken ?? this.context.plan.rowsOf(table)?.rows ?? 0;
  }

  /** Runs the steps that fill one group of tables. */
  async fill(tables: readonly SchemaTable[], steps: readonly Step[]): Promise<void> {
    try {
      for (const step of steps) {
        if (await this.isRuledOut(tables)) return await this.leaveOut(tables);
        await this.run(step);
      }
      if (await this.isRuledOut(tables)) await this.leaveOut(tables);
    } catch (error) {
      // What goes wrong after a table has failed may well follow from that.
      throw this.isDoomed ? await this.unfillable.toError() : error;
    }
  }

  /** Throws if a table could not be filled. */
  async finish(): Promise<void> {
    if (this.isDoomed) throw await this.unfillable.toError();
  }

  async warnOfChanges(): Promise<void> {
    const { connection, isGuessed, warn } = this.context;
    const losses: string[] = [];
    for (const { step, lost, example } of this.outcomes.filter(({ lost }) => lost > 0)) {
      const what =
        step.kind === 'insert'
          ? `${pluralize(lost, 'row')} of ${step.table.name}`
          : `${step.later.join(' and ')} in ${pluralize(lost, 'row')} of ${step.table.name}`;
      losses.push(`${what} (${await whyLost(connection, step.table, example?.refusal)})`);
    }
    if (losses.length > 0) warn(`Left out: ${losses.join('; ')}.`);

    const redraws = this.outcomes
      .filter(({ redrawn }) => redrawn > 0)
      .map(({ step, redrawn }) => `${formatCount(redrawn)} of ${step.table.name}`);
    if (!isGuessed && redraws.length > 0) {
      warn(
        `The database refused rows, which were drawn again and differ from those in files: ${redraws.join(', ')}.`,
      );
    }
  }

  private async run(step: Step): Promise<void> {
    // The table may have been given up to triggers since the steps were planned.
    const isOfRows = step.kind === 'insert' || step.kind === 'update';
    if (isOfRows && !this.context.plan.rowsOf(step.table)) return;
    const { withoutUndo } = this.context;
    if ((await this.writer.undoOf(step.table)) !== 'statement') withoutUndo.add(step.table);

    const filled =
      step.kind === 'together' ? step.inserts : [step].filter(({ kind }) => kind === 'insert');
    for (const { table } of filled) this.unfillable.noteBegun(table);

    for (const outcome of await this.writer.write(step)) {
      const { table } = outcome.step;
      if (outcome.example?.refusal?.hasKeptChanges) withoutUndo.add(table);
      if (!hasFailed(outcome)) {
        this.outcomes.push(outcome);
      } else if (step.kind !== 'insert' || !(await this.wasFilledByTriggers(outcome))) {
        await this.unfillable.add(table, outcome.example as LostRow);
      }
    }
    for (const { table } of filled) {
      if (this.rowsAddedTo(table) > 0) await this.context.sequences?.advance(table);
    }
  }

  /** A trigger whose code could not be followed shows itself when its rows have taken every key. */
  private async wasFilledByTriggers({ step, taken, example }: StepOutcome): Promise<boolean> {
    const isDuplicate = /duplicate|unique/i.test(messageOf(example?.refusal?.error));
    if (taken > 0 || !isDuplicate) return false;
    if (this.context.withoutUndo.has(step.table)) return false;
    return this.context.settleIfFilled(step.table);
  }

  /** A doomed load writes nothing that it could not take back. */
  private async isRuledOut(tables: readonly SchemaTable[]): Promise<boolean> {
    if (!this.isDoomed) return false;
    for (const table of tables) {
      if (this.unfillable.rulesOut(table)) return true;
    }
    const undos = await Promise.all(tables.map((table) => this.writer.undoOf(table)));
    return undos.some((undo) => undo !== 'statement');
  }

  /** With `exclude`, a guessed child does without the table's new rows, but a template's keeps its values. */
  private async leaveOut(tables: readonly SchemaTable[]): Promise<void> {
    if (!this.context.isGuessed) return;
    for (const table of tables.filter((other) => this.unfillable.rulesOut(other))) {
      await this.writer.leaveOut(table);
    }
  }
}

/** A table whose every row is skipped without an error is meant to stay empty, as a queue's front may be. */
function hasFailed({ step, isStuck, taken, example }: StepOutcome): boolean {
  if (isStuck) return true;
  return step.kind === 'insert' && taken === 0 && example?.refusal?.kind !== 'skipped';
}
