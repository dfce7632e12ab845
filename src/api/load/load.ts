import { messageOf } from '../../core/errors/diagnostic';
import { getSchemaColumn, type SchemaTable } from '../../core/model/schema';
import { INTEGER } from '../../core/model/type';
import { getOrCreate } from '../../core/runtime/once';
import type { CompiledColumn, CompiledTable } from '../../engine/cells/compiled-table';
import type { Connection, Counter, Truncated } from '../../outputs/database/connection';
import { Filler } from '../../outputs/database/fill';
import type { LiveTables, Match } from '../../outputs/database/live-tables';
import { ProgressTracker } from '../../outputs/files/progress-tracker';
import { type KeyEdge, loadOrder, type TableGroup } from '../../sql/emit/load-order';
import type { SqlTarget } from '../../sql/emit/sql-target';
import { planFillSteps } from '../../sql/emit/steps';
import type { PreparedRun } from '../run/prepare-run';
import type { LoadedTable, LoadOptions } from '../types/load';
import { AppendPlanner } from './append-planner';
import type { LoadScope } from './load-request';

/** The rows for each of the database's tables, under the database's column names. */
type PlannedRows = ReadonlyMap<SchemaTable, CompiledTable>;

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
  private filler: Filler | undefined;

  constructor(
    private readonly scope: LoadScope,
    private readonly connection: Connection,
    private readonly options: LoadOptions,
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
    if (options.truncate && tables.length > 0) await this.truncate(live);
    const loaded = await this.insertRows(live, await this.existingParents(tables, live));

    this.filler = undefined;
    await connection.runDeferred?.();
    await this.truncated?.checkOtherTables();
    return loaded;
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

  private async insertRows(
    live: LiveTables,
    parents: ReadonlyMap<string, Match>,
  ): Promise<LoadedTable[]> {
    const tables = [...this.datasetNames.keys()];
    const matches = new Map([...this.matches, ...parents]);
    const planner = new AppendPlanner(this.run, { rowCounts: this.rowsBefore, matches, live });
    for (const name of parents.keys()) this.settled.add(name);

    const planFirst = async (): Promise<PlannedRows> => {
      for (const [name, { table }] of this.matches) {
        this.rowsBefore.set(name, await live.selectNumber(table, 'count(*)'));
      }
      return this.plan(planner);
    };
    const sequences = await this.connection.sequencesOf?.(tables, live.target);
    let planned = await (sequences ? sequences.reserve(planFirst) : planFirst());
    this.progress.begin([...planned.values()].reduce((sum, { rows }) => sum + rows, 0));
    this.filler = new Filler(this.connection, live.target, this.progress);

    const loaded: LoadedTable[] = [];
    for (const group of loadOrder(tables, (table) => this.triggerOwnersOf(table))) {
      if (await this.settleThoseThatTriggersFilled(group, live)) planned = await this.plan(planner);
      await this.fillGroup(group, planned, live, this.filler);
      for (const table of group.tables) {
        const rows = planned.get(table)?.rows ?? 0;
        if (rows > 0) await sequences?.advance(table);
        loaded.push({ table: this.datasetNames.get(table) as string, rows });
      }
    }
    return loaded;
  }

  private triggerOwnersOf(table: SchemaTable): string[] {
    return [...(this.triggerOwners.get(table.name) ?? [])];
  }

  /** A table into which a trigger has just inserted gets no further rows. True if the group has one. */
  private async settleThoseThatTriggersFilled(
    { tables }: TableGroup,
    live: LiveTables,
  ): Promise<boolean> {
    const settledBefore = this.settled.size;
    for (const table of tables) {
      const name = this.datasetNames.get(table) as string;
      const owners = this.triggerOwnersOf(table);
      if (
        owners.length === 0 ||
        (await live.selectNumber(table, 'count(*)')) === this.rowsBefore.get(name)
      ) {
        continue;
      }
      this.run.warn(
        `${table.name} gets only the rows that the triggers of ${owners.join(' and ')} give it.`,
      );
      this.settled.add(name);
    }
    return this.settled.size > settledBefore;
  }

  private async fillGroup(
    group: TableGroup,
    planned: PlannedRows,
    live: LiveTables,
    filler: Filler,
  ): Promise<void> {
    const tables = group.tables.filter((table) => planned.get(table)?.rows);
    if (tables.length === 0) return;
    for (const { name, engine } of tables) {
      if (/myisam|memory|csv|aria/i.test(engine ?? '')) {
        this.run.warn(`${name} is a ${engine} table, whose rows a failure would not take back.`);
      }
    }
    const early = [
      ...group.early.filter(
        ({ table, key }) => tables.includes(table) && tables.some(({ name }) => name === key.table),
      ),
      ...tables.flatMap((table) => this.forwardEdges(table)),
    ];
    for (const step of planFillSteps({ tables, early }, live.target)) {
      await filler.run(step, (table) => planned.get(table) as CompiledTable);
    }
  }

  /** The database cannot know that a reference to its own table may point at a later row. */
  private forwardEdges(table: SchemaTable): KeyEdge[] {
    const declared = this.source.table(this.datasetNames.get(table) as string);
    if (!declared.foreignKeys.some(({ forward }) => forward)) return [];
    return table.foreignKeys
      .filter((key) => key.table === table.name)
      .map((key) => ({ table, key }));
  }

  private async plan(planner: AppendPlanner): Promise<PlannedRows> {
    const tables = (await planner.plan(this.settled)).tables.filter(({ name }) =>
      this.matches.has(name),
    );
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
    return planned;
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
