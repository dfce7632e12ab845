// Revises a run so that its rows can join those that a database has. Counters go on from the furthest
// value, and any other key is redrawn while it is taken.

import { Builder } from '../../core/model/builder';
import { type Expression, namesIn } from '../../core/model/expression';
import { isCounter } from '../../core/model/known-calls';
import type { Column, Constraint, Model, Table } from '../../core/model/model';
import { getSchemaColumn } from '../../core/model/schema';
import { isNumeric } from '../../core/model/type';
import { getOrCreate } from '../../core/runtime/once';
import type { CustomGenerator } from '../../generators/custom-generator';
import type { LiveTables, Match } from '../../outputs/database/live-tables';
import { TAKEN } from '../run/adjustments';
import { NoKeysLeft } from '../run/prepare-inferred';
import type { PreparedRun } from '../run/prepare-run';
import { firstBeyond, numbersLeft, readFurthestValue, withNewStarts } from './counters';
import { filledUniqueKeysOf, readKeyTest } from './taken-keys';

/** Enough rows of a table that gets no new ones for its children to refer to. */
const PARENTS_READ = 100_000;
/** References can lead round in a circle, so they are followed only this far. */
const MOST_REFERENCES_FOLLOWED = 20;

/** What the database holds, by the dataset's name for each table. */
export interface ExistingData {
  /** Only of the tables that are being loaded. */
  readonly rowCounts: ReadonlyMap<string, number>;
  readonly matches: ReadonlyMap<string, Match>;
  readonly live: LiveTables;
}

/** A call of one of `generators` that tells whether a key is free. */
interface KeyCheck {
  readonly generator: string;
  readonly args: readonly Expression[];
}

const columnId = (table: string, column: string): string => `${table} ${column}`;

export class AppendPlanner {
  /** By `columnId`: the value that each counter must get past. */
  private readonly furthest = new Map<string, number>();
  /** By table, and then by the text of each unique key. */
  private readonly keyChecks = new Map<string, Map<string, KeyCheck>>();
  /** For the tables that get no new rows: the database's rows, which take the place of generated ones. */
  private readonly existingRows = new Map<string, unknown[]>();
  private readonly generators: Record<string, CustomGenerator> = {};

  constructor(
    private readonly run: PreparedRun,
    private readonly existing: ExistingData,
  ) {}

  /** The revised run. Tables in `settled` get no new rows, and their children refer to those that they have. */
  async plan(settled: ReadonlySet<string>): Promise<PreparedRun> {
    const { run, existing } = this;
    const tablesWithRows = run.model.tables.filter(({ name }) => existing.rowCounts.get(name));
    if (settled.size === 0 && [...existing.rowCounts.values()].every((count) => count === 0)) {
      return run;
    }
    for (const name of settled) await this.readExistingRows(name);

    // Each round either succeeds, or settles one more table whose keys are all taken.
    for (;;) {
      for (const table of tablesWithRows) await this.readCounters(table);
      for (const table of tablesWithRows) await this.readTakenKeys(table);
      const isAllSettled = [...existing.matches.keys()].every((name) =>
        this.existingRows.has(name),
      );
      if (isAllSettled) return { ...run, tables: [] };
      try {
        return run.replan((model, maxRows) => this.reviseModel(model, maxRows), this.generators);
      } catch (error) {
        if (!(error instanceof NoKeysLeft)) throw error;
        run.warn(`${error.table} gets no new rows: its keys have room for no more.`);
        await this.readExistingRows(error.table);
      }
    }
  }

  private matchOf(table: string): Match {
    return this.existing.matches.get(table) as Match;
  }

  private async readExistingRows(name: string): Promise<void> {
    if (this.existingRows.has(name)) return;
    const { table, columns } = this.matchOf(name);
    const rows = await this.existing.live.selectValues(
      table,
      [...columns.values()],
      `LIMIT ${PARENTS_READ}`,
    );
    const datasetColumns = [...columns.keys()];
    const records = rows.map(
      (row) => new Map(datasetColumns.map((column, index) => [column, row[index]])),
    );
    this.existingRows.set(name, records);
  }

  private async readCounters(model: Table): Promise<void> {
    const { table, columns } = this.matchOf(model.name);
    for (const { name, expression } of model.columns) {
      const liveName = columns.get(name);
      const id = columnId(model.name, name);
      if (!liveName || !isCounter(expression) || this.furthest.has(id)) continue;
      if (!isNumeric(getSchemaColumn(table, liveName).type)) continue;
      this.furthest.set(
        id,
        await readFurthestValue(this.existing.live, table, liveName, expression),
      );
    }
  }

  private async readTakenKeys(model: Table): Promise<void> {
    if (this.existingRows.has(model.name)) return;
    const match = this.matchOf(model.name);
    const checks = getOrCreate(this.keyChecks, model.name, () => new Map<string, KeyCheck>());
    for (const key of filledUniqueKeysOf(match)) {
      const id = JSON.stringify([key.columns, key.parts, key.where]);
      // An index on an expression can make one value of a new one and an old one.
      const isNew = (name: string, i: number): boolean => {
        const mayRepeatNull =
          key.nullsNotDistinct && getSchemaColumn(match.table, key.columns[i]).nullable;
        return !mayRepeatNull && this.hasOnlyNewValues(model.name, name);
      };
      const cannotClash = !key.parts && key.datasetColumns.some(isNew);
      if (cannotClash || checks.has(id)) continue;

      const { args, isFree } = await readKeyTest(this.existing.live, match.table, key, model.span);
      const generator = `is_free_${Object.keys(this.generators).length}`;
      this.generators[generator] = isFree;
      checks.set(id, { generator, args });
    }
  }

  /** Whether no value of a column can be in the database yet: it counts on, or refers to a column that does. */
  private hasOnlyNewValues(table: string, column: string, depth = 0): boolean {
    if (this.existingRows.has(table) || depth > MOST_REFERENCES_FOLLOWED) return false;
    if (this.furthest.has(columnId(table, column))) return true;

    const compiled = this.run.tables.find(({ name }) => name === table);
    const parent = compiled?.columns.find(({ name }) => name === column)?.references;
    const match = this.existing.matches.get(table);
    if (!parent?.enforced || !match) return false;
    // Only a foreign key in the database shows that the old rows refer to old parents.
    const liveName = match.columns.get(column) ?? '';
    const isForeignKey = match.table.foreignKeys.some((key) => key.columns.includes(liveName));
    return isForeignKey && this.hasOnlyNewValues(parent.table, parent.column, depth + 1);
  }

  private reviseModel(model: Model, maxRows: Map<string, number>): Model {
    const tables = model.tables.map((table) => this.reviseTable(table, maxRows));
    return { ...model, tables: this.run.declaredSchema ? this.onlyNeeded(tables) : tables };
  }

  /** The tables that are being loaded, and those that they draw from. */
  private onlyNeeded(tables: readonly Table[]): Table[] {
    const byName = new Map(tables.map((table) => [table.name, table]));
    const needed = new Set(this.existing.matches.keys());
    for (const name of needed) {
      const columns = byName.get(name)?.columns ?? [];
      for (const used of columns.flatMap(({ expression }) => namesIn(expression))) needed.add(used);
    }
    return tables.filter(({ name }) => needed.has(name));
  }

  private reviseTable(table: Table, maxRows: Map<string, number>): Table {
    const data = this.existingRows.get(table.name);
    if (data?.length === 0 || (!data && this.wasPlannedEmpty(table))) {
      return { ...table, rows: { kind: 'count', count: 0 } };
    }
    if (data) {
      return { ...table, rows: { kind: 'data', data }, columns: [], constraints: [], settings: [] };
    }

    const rowCount = this.existing.rowCounts.get(table.name);
    if (!rowCount) return table;

    const checks = [...(this.keyChecks.get(table.name)?.values() ?? [])];
    return {
      ...table,
      columns: table.columns.map((column) => this.reviseColumn(table, column, rowCount, maxRows)),
      constraints: [...table.constraints, ...checks.map((check) => constraintOf(check, table))],
    };
  }

  /** A table that had no rows in the first plan, and that has none in the database to take their place, stays empty. */
  private wasPlannedEmpty(table: Table): boolean {
    if (table.rows.kind !== 'count' || this.existing.rowCounts.get(table.name)) return false;
    return this.run.tables.some(({ name, rows }) => name === table.name && rows === 0);
  }

  private reviseColumn(
    table: Table,
    column: Column,
    rowCount: number,
    maxRows: Map<string, number>,
  ): Column {
    const match = this.matchOf(table.name);
    const furthest = this.furthest.get(columnId(table.name, column.name));
    if (furthest === undefined) {
      // A counter inside a key, as in f'INV-{row_id()}', skips as many numbers as there are rows.
      const isInKey = filledUniqueKeysOf(match).some((key) =>
        key.datasetColumns.includes(column.name),
      );
      if (!isInKey) return column;
      return {
        ...column,
        expression: withNewStarts(column.expression, (start, step) => start + rowCount * step),
      };
    }
    const liveColumn = getSchemaColumn(match.table, match.columns.get(column.name) as string);
    const expression = withNewStarts(column.expression, (start, step) => {
      const next = firstBeyond(furthest, start, step);
      const limit = Math.min(
        maxRows.get(table.name) ?? Infinity,
        numbersLeft(liveColumn, next, step),
      );
      maxRows.set(table.name, limit);
      return next;
    });
    return { ...column, expression };
  }
}

/** Each check gets a span object of its own, by which a failure is traced back to it. */
function constraintOf({ generator, args }: KeyCheck, table: Table): Constraint {
  const build = new Builder({ ...table.span });
  return { kind: 'check', name: TAKEN, test: build.call(generator, args), span: build.span };
}
