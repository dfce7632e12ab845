import { messageOf } from '../../core/errors/diagnostic';
import { getSchemaColumn, type SchemaTable } from '../../core/model/schema';
import { INTEGER } from '../../core/model/type';
import { getOrCreate } from '../../core/runtime/once';
import type { CompiledColumn, CompiledTable } from '../../engine/cells/compiled-table';
import type { Connection, Counter, Sequences, Truncated } from '../../outputs/database/connection';
import type { LiveTables, Match } from '../../outputs/database/live-tables';
import { ProgressTracker } from '../../outputs/files/progress-tracker';
import { type KeyEdge, loadOrder, type TableGroup } from '../../sql/emit/load-order';
import type { SqlTarget } from '../../sql/emit/sql-target';
import { planFillSteps } from '../../sql/emit/steps';
import type { PreparedRun } from '../run/prepare-run';
import type { LoadedTable, LoadOptions } from '../types/load';
import { AppendPlanner } from './append-planner';
import { ChildlessRows } from './childless-rows';
import { lacksTransactions, preferredOrder } from './fill-order';
import { refuseIfGuessedKeysRefer } from './guessed-dependents';
import type { KeptRows } from './kept-rows';
import { LoadPlan, type Planned, type PlannedRows } from './load-plan';
import type { LoadScope } from './load-request';
import { refuseTotalsOfTriggers, warnOfPartialTotals } from './partial-totals';
import { TableFiller } from './table-filler';

/** One load, from the moment that its tables are settled to the commit. */
export class Load {
  private readonly run: PreparedRun;
  /** The dataset's tables, as the database would name them. */
  private readonly source: SqlTarget;
  private readonly progress: ProgressTracker;
  /** By the dataset's name for each table that is filled. */
  private readonly matches = new Map<string, Match>();
  /** The dataset's name for each of the database's tables that is filled. */
  private readonly datasetNames = new Map<SchemaTable, string>();
  /** By the name of a table: the loaded tables whose triggers insert into it. */
  private readonly triggerOwners = new Map<string, Set<string>>();
  private readonly rowsBefore = new Map<string, number>();
  /** Tables that get no rows from the dataset. Children refer to the rows that they have. */
  private readonly settled = new Set<string>();
  private truncated: Truncated | undefined;
  private filler: TableFiller | undefined;

  constructor(
    private readonly scope: LoadScope,
    private readonly connection: Connection,
    private readonly options: LoadOptions,
    private readonly keptRows: KeptRows,
  ) {
    this.run = scope.run;
    this.source = scope.source;
    this.progress = new ProgressTracker(options);
  }

  /** The table that is being filled, for the message if that fails. */
  get currentTable(): string | undefined {
    return this.filler?.current;
  }

  /** Does all but commit. */
  async fill(): Promise<LoadedTable[]> {
    const { connection, options, source } = this;
    const { live, tables } = this.scope;
    for (const table of tables) {
      const match = live.match(source.table(table.name), table);
      this.matches.set(table.name, match);
      this.datasetNames.set(match.table, table.name);
      for (const filled of match.table.fills ?? []) {
        getOrCreate(this.triggerOwners, filled, () => new Set<string>()).add(match.table.name);
      }
    }
    const restoreTriggers = await connection.adaptTriggers?.({
      tables: [...this.datasetNames.keys()],
      target: live.target,
      deletesRows: options.truncate === true,
      warn: this.run.warn,
    });
    await this.keptRows.begin();
    if (options.truncate && tables.length > 0) await this.truncate(live);
    const filler = await this.insertUntilAccepted(live, await this.existingParents(tables, live));

    await this.truncated?.checkOtherTables();
    await restoreTriggers?.();
    await filler.warnOfChanges();
    warnOfPartialTotals(this.run.tables, this.rowsBefore, this.run.warn);
    const inOrder = this.groupsOf([...this.datasetNames.keys()]).flatMap((group) => group.tables);
    return inOrder.map((table) => ({
      table: this.datasetNames.get(table) as string,
      rows: filler.rowsAddedTo(table),
    }));
  }

  async commit(): Promise<void> {
    await this.connection.commit();
    try {
      await this.truncated?.afterCommit?.();
    } catch (error) {
      this.run.warn(`The rows are in, but the counters were not restarted: ${messageOf(error)}.`);
    }
  }

  private async truncate(live: LiveTables): Promise<void> {
    const parentsFirst = loadOrder([...this.datasetNames.keys()]).flatMap(({ tables }) => tables);
    if (this.run.guessesReferences) {
      await refuseIfGuessedKeysRefer(parentsFirst, live, this.connection);
    }
    this.truncated = await this.connection.truncate({
      tables: parentsFirst.toReversed(),
      target: live.target,
      warn: this.run.warn,
    });
  }

  /** The parents that are not being loaded, and whose rows can be referred to. A template keeps its own values instead. */
  private async existingParents(
    tables: readonly CompiledTable[],
    live: LiveTables,
  ): Promise<Map<string, Match>> {
    const referenced = new Set(
      tables.flatMap(({ columns }) => columns.map(({ references }) => references?.table)),
    );
    const parents = new Map<string, Match>();
    if (!this.run.declaredSchema) return parents;
    for (const table of this.run.tables) {
      if (!referenced.has(table.name) || this.matches.has(table.name)) continue;
      const declared = this.source.table(table.name);
      const found = live.find(declared);
      if (found && (await live.hasRows(found))) {
        parents.set(table.name, live.match(declared, table));
      }
    }
    return parents;
  }

  /** A check that waits for the commit cannot say which row it refuses. The rows then go in again, with that check early. */
  private async insertUntilAccepted(
    live: LiveTables,
    parents: ReadonlyMap<string, Match>,
  ): Promise<TableFiller> {
    const { deferredChecks } = this.connection;
    // A template's counts stand, so it has no rows left out.
    const guessedTables = this.run.declaredSchema ? [...this.datasetNames.keys()] : [];
    const childless = new ChildlessRows(live, guessedTables);
    await deferredChecks?.begin();
    for (;;) {
      const { filler, plan } = await this.insertRows(live, parents, childless);
      this.filler = undefined;
      const isAccepted = await deferredChecks?.run((triggers) => childless.find(triggers, plan));
      if (isAccepted ?? true) {
        childless.warn(this.run.warn);
        return filler;
      }
      this.settled.clear();
      this.progress.goBackTo(0);
    }
  }

  private async insertRows(
    live: LiveTables,
    parents: ReadonlyMap<string, Match>,
    childless: ChildlessRows,
  ): Promise<{ filler: TableFiller; plan: LoadPlan }> {
    const tables = [...this.datasetNames.keys()];
    const matches = new Map([...this.matches, ...parents]);
    const planner = new AppendPlanner(this.run, { rowCounts: this.rowsBefore, matches, live });
    for (const name of parents.keys()) this.settled.add(name);

    const plan = new LoadPlan((mustBePrivate) => this.plan(planner, mustBePrivate), this.settled);
    const planFirst = async (): Promise<PlannedRows> => {
      for (const [name, { table }] of this.matches) {
        this.rowsBefore.set(name, await live.selectNumber(table, 'count(*)'));
      }
      return plan.make();
    };
    const sequences = await this.connection.sequencesOf?.(tables, live.target);
    const planned = await (sequences ? sequences.reserve(planFirst) : planFirst());
    this.progress.begin([...planned.values()].reduce((sum, { rows }) => sum + rows, 0));
    const filler = this.createFiller(plan, live, sequences, childless);
    this.filler = filler;

    for (const group of this.groupsOf(preferredOrder(planned, tables))) {
      const ofTriggers = group.tables.filter((table) => this.triggerOwnersOf(table).length > 0);
      await this.settleThoseThatTriggersFilled(ofTriggers, plan, live);
      await this.fillGroup(group, plan, live, filler);
    }
    await filler.finish();
    return { filler, plan };
  }

  private createFiller(
    plan: LoadPlan,
    live: LiveTables,
    sequences: Sequences | undefined,
    childless: ChildlessRows,
  ): TableFiller {
    return new TableFiller({
      connection: this.connection,
      live,
      target: live.target,
      progress: this.progress,
      plan,
      sequences,
      childless,
      withoutUndo: this.keptRows.withoutUndo,
      matches: this.matches,
      datasetNames: this.datasetNames,
      datasetTables: this.run.tables,
      isGuessed: this.run.declaredSchema !== undefined,
      truncates: this.options.truncate === true,
      warn: this.run.warn,
      settleIfFilled: (table) => this.settleThoseThatTriggersFilled([table], plan, live),
    });
  }

  private groupsOf(tables: readonly SchemaTable[]): TableGroup[] {
    return loadOrder(tables, (table) => this.triggerOwnersOf(table));
  }

  private triggerOwnersOf(table: SchemaTable): string[] {
    return [...(this.triggerOwners.get(table.name) ?? [])];
  }

  /** A table into which a trigger has inserted gets no further rows. True if there is one. */
  private async settleThoseThatTriggersFilled(
    tables: readonly SchemaTable[],
    plan: LoadPlan,
    live: LiveTables,
  ): Promise<boolean> {
    const settledBefore = this.settled.size;
    for (const table of tables) {
      const name = this.datasetNames.get(table) as string;
      if ((await live.selectNumber(table, 'count(*)')) === this.rowsBefore.get(name)) continue;
      refuseTotalsOfTriggers(this.run.tables, name);
      const owners = this.triggerOwnersOf(table).join(' and ') || 'other tables';
      this.run.warn(`${table.name} gets only the rows that the triggers of ${owners} give it.`);
      this.settled.add(name);
    }
    if (this.settled.size === settledBefore) return false;
    await plan.make();
    return true;
  }

  private async fillGroup(
    group: TableGroup,
    plan: LoadPlan,
    live: LiveTables,
    filler: TableFiller,
  ): Promise<void> {
    const tables = group.tables.filter((table) => plan.rowsOf(table)?.rows);
    if (tables.length === 0) return;
    for (const { name, engine } of tables.filter(lacksTransactions)) {
      this.run.warn(`${name} is a ${engine} table, whose rows a failure would not take back.`);
    }
    const early = [
      ...group.early.filter(
        ({ table, key }) => tables.includes(table) && tables.some(({ name }) => name === key.table),
      ),
      ...tables.flatMap((table) => this.forwardEdges(table)),
    ];
    await filler.fill(tables, planFillSteps({ tables, early }, live.target));
  }

  /** The database cannot know that a reference to its own table may point at a later row. */
  private forwardEdges(table: SchemaTable): KeyEdge[] {
    const declared = this.source.table(this.datasetNames.get(table) as string);
    if (!declared.foreignKeys.some(({ forward }) => forward)) return [];
    return table.foreignKeys
      .filter((key) => key.table === table.name)
      .map((key) => ({ table, key }));
  }

  private async plan(planner: AppendPlanner, mustBePrivate: boolean): Promise<Planned> {
    let run = await planner.plan(this.settled);
    if (mustBePrivate && run === this.run) run = run.replan(() => this.run.model, {});
    const tables = run.tables.filter(({ name }) => this.matches.has(name));
    await this.progress.prepare(tables);
    const planned = new Map<SchemaTable, CompiledTable>();
    for (const data of tables) {
      const { table, columns: liveNames } = this.matches.get(data.name) as Match;
      const columns = data.columns.map((column) => ({
        ...column,
        name: liveNames.get(column.name) ?? column.name,
      }));
      const unnumbered = (this.truncated?.countersNotRestarted ?? []).filter(
        (counter) =>
          counter.table === table && !columns.some(({ name }) => name === counter.column),
      );
      planned.set(table, { ...data, columns: [...columns, ...unnumbered.map(numberedColumn)] });
    }
    return { rows: planned, isShared: run === this.run };
  }
}

/** The numbers that a counter would give if it had been restarted. */
function numberedColumn({ table, column, start, step }: Counter): CompiledColumn {
  return {
    name: column,
    type: INTEGER,
    cells: { at: (row) => start + row * step },
    span: getSchemaColumn(table, column).span,
    nullable: false,
    unique: true,
    key: false,
    description: undefined,
    references: undefined,
  };
}
