// The tables that a load cannot fill. It goes on to the end all the same, so that one error can name them all.

import { FakerMakerError } from '../../core/errors/errors';
import { getSchemaColumn, type SchemaTable } from '../../core/model/schema';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { Connection } from '../../outputs/database/connection';
import type { LiveTables } from '../../outputs/database/live-tables';
import type { LostRow } from './careful-write';
import { describeCause, fitToSource, remedyFor, remedyForTrigger } from './explain-failure';
import { explainFixedTotals } from './partial-totals';
import { NO_TRIGGER, whoRefused } from './refusal-text';

/** The error of a load that could fill the other tables. The command gives its own advice on how. */
export class UnfillableError extends FakerMakerError {
  constructor(
    /** All of the message but that advice. */
    readonly explanation: string,
    /** The dataset's names for the tables to exclude. It is empty if no table would be left. */
    readonly tablesToExclude: readonly string[],
    cause: unknown,
  ) {
    const list = JSON.stringify(tablesToExclude);
    const advice =
      tablesToExclude.length > 0 ? `\nTo fill the rest, add ${list} to \`exclude\`.` : '';
    super([{ code: 'database', message: explanation + advice }], { cause });
    Object.defineProperty(this, 'explanation', { enumerable: false });
  }
}

export interface UnfillableContext {
  readonly connection: Connection;
  readonly live: LiveTables;
  /** The dataset's name for each table that is being filled. */
  readonly datasetNames: ReadonlyMap<SchemaTable, string>;
  readonly datasetTables: readonly CompiledTable[];
  readonly isGuessed: boolean;
  readonly truncates: boolean;
}

export class UnfillableTables {
  private readonly explanations = new Map<SchemaTable, string>();
  /** Tables that were not tried, since they cannot do without one that failed. */
  private readonly blocked = new Set<SchemaTable>();
  /** For each failed table, who refused which row. */
  private readonly examples: string[] = [];
  /** The dataset's names for the tables whose rows have been sent. */
  private readonly begun = new Set<string | undefined>();
  private firstError: unknown;
  private remedy = '';

  constructor(private readonly context: UnfillableContext) {}

  get isEmpty(): boolean {
    return this.explanations.size === 0;
  }

  noteBegun(table: SchemaTable): void {
    this.begun.add(this.context.datasetNames.get(table));
  }

  async add(table: SchemaTable, { refusal, values }: LostRow): Promise<void> {
    this.firstError ??= refusal?.error;
    if (!refusal) {
      const explanation = `Cannot fill ${table.name}: its rows need parents that were left out.`;
      this.explanations.set(table, this.isEmpty ? explanation : '');
      return;
    }
    const who = await whoRefused(this.context.connection, table, refusal);
    const cause = refusal.error
      ? describeCause(refusal.error)
      : 'a row that others need is skipped.';
    this.explanations.set(table, `Cannot fill ${table.name}: ${cause}`);
    if (refusal.error)
      this.remedy ||=
        who === NO_TRIGGER ? remedyFor(refusal.error) : remedyForTrigger(refusal.error);
    const subject = who[0].toUpperCase() + who.slice(1);
    if (values) this.examples.push(`${subject} refused this row of ${table.name}: ${values}`);
    else if (who !== NO_TRIGGER) this.examples.push(`${subject} refused a row.`);

    const { datasetTables, datasetNames } = this.context;
    // A total holds its children still only once it has been sent.
    const sent = datasetTables.filter(({ name }) => this.begun.has(name));
    const totals = explainFixedTotals(sent, datasetNames.get(table));
    if (totals && refusal.kind === 'rule') this.examples.push(totals);
  }

  /** Whether a table has failed, or cannot do without one that has. */
  rulesOut(table: SchemaTable): boolean {
    if (this.isEmpty) return false;
    const failed = new Set([...this.explanations.keys(), ...this.blocked]);
    if (this.needsAnyOf(table, failed)) this.blocked.add(table);
    return this.explanations.has(table) || this.blocked.has(table);
  }

  /** Rolls the load back, and gives its error. */
  async toError(): Promise<Error> {
    const { connection, datasetNames, isGuessed } = this.context;
    await connection.run('ROLLBACK').catch(() => {});
    const excluded = await this.tablesToExclude();
    const names = [...datasetNames]
      .filter(([table]) => excluded.has(table))
      .map(([, name]) => name);

    const outcome = `No row was changed. ${fitToSource(this.remedy, isGuessed)}`.trim();
    const explanations = [...this.explanations.values()].filter(Boolean);
    const text = [...explanations, outcome, ...this.examples].join('\n');
    return new UnfillableError(
      text,
      names.length < datasetNames.size ? names : [],
      this.firstError,
    );
  }

  /**
   * The failed tables, and those that cannot be filled without them. A child can refer to the rows that an excluded
   * table has. But these rows also keep their own parents from being emptied.
   */
  private async tablesToExclude(): Promise<Set<SchemaTable>> {
    const { live, datasetNames, isGuessed, truncates } = this.context;
    const tables = [...datasetNames.keys()];
    const excluded = new Set(this.explanations.keys());
    for (const table of excluded) {
      // A table that the load had created is gone again.
      const hasRows = (await live.selectNumber(table, 'count(*)').catch(() => 0)) > 0;
      for (const other of tables) {
        const isParent = table.foreignKeys.some((key) => key.table === other.name);
        if (truncates && hasRows && isParent) excluded.add(other);
        if (!(hasRows && isGuessed) && this.needsAnyOf(other, new Set([table])))
          excluded.add(other);
      }
    }
    return excluded;
  }

  /** A template keeps its own values for a parent that is not loaded, so even an optional key would be broken. */
  private needsAnyOf(table: SchemaTable, parents: ReadonlySet<SchemaTable>): boolean {
    const names = new Set([...parents].map(({ name }) => name));
    const isRequired = (column: string): boolean =>
      !this.context.isGuessed || !getSchemaColumn(table, column).nullable;
    return table.foreignKeys.some((key) => names.has(key.table) && key.columns.every(isRequired));
  }
}
