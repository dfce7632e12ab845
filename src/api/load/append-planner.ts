// Revises a run so that its rows can join those that a database has. Counters go on from the furthest
// value, and any other key is redrawn while it is taken.

import { Builder } from '../../core/model/builder';
import { type Expression, namesIn } from '../../core/model/expression';
import { isCounter } from '../../core/model/known-calls';
import type { Column, Constraint, Model, Table } from '../../core/model/model';
import { withPlainCount } from '../../core/model/plain-count';
import { getSchemaColumn } from '../../core/model/schema';
import { isNumeric } from '../../core/model/type';
import { getOrCreate } from '../../core/runtime/once';
import type { CustomGenerator } from '../../generators/custom-generator';
import type { LiveTables, Match } from '../../outputs/database/live-tables';
import { TAKEN } from '../run/adjustments';
import { NoKeysLeft } from '../run/prepare-inferred';
import type { FailureListener, PreparedRun } from '../run/prepare-run';
import { firstBeyond, numbersLeft, readFurthestValue, withNewStarts } from './counters';
import {
  findMatchedReferences,
  findStrandedReferences,
  NeedsOldParents,
  type StrandedReference,
  standInFor,
  withOldParents,
} from './old-parents';
import { filledUniqueKeysOf, isConstantAndTaken, readKeyTest } from './taken-keys';

/** Enough rows of a table that gets no new ones for its children to refer to. */
const PARENTS_READ = 100_000;
/** References can lead round in a circle, so they are followed only this far. */
const MOST_REFERENCES_FOLLOWED = 20;
const NO_ROOM = 'its keys have room for no more';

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
  /** The references that no new parent suits, and that draw from the old ones. */
  private readonly toOldParents: StrandedReference[] = [];
  /** By the name of each parent of those: the rows that it had before the load. */
  private readonly oldParents = new Map<string, unknown[]>();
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

    // Each round either succeeds, or settles one more table, or turns one more reference to old parents.
    for (;;) {
      for (const table of tablesWithRows) await this.readCounters(table);
      for (const table of tablesWithRows) await this.readTakenKeys(table);
      const isAllSettled = [...existing.matches.keys()].every((name) =>
        this.existingRows.has(name),
      );
      if (isAllSettled) return { ...run, tables: [] };
      const revised = await this.tryToPlan();
      if (revised) return revised;
    }
  }

  /** Undefined if the plan failed in a way that the next one will avoid. */
  private async tryToPlan(): Promise<PreparedRun | undefined> {
    let stranded: StrandedReference[] = [];
    const onFailure: FailureListener = (diagnostics, model) => {
      stranded = findStrandedReferences(diagnostics, model);
      const hopeful = stranded.filter(this.hasUntriedParents);
      if (hopeful.length === 0) return;
      // The failed plan may have given up those matches already, so the first one is asked.
      const matched = hopeful.flatMap(({ table }) => findMatchedReferences(table, this.run.model));
      throw new NeedsOldParents([...hopeful, ...matched.filter(this.hasUntriedParents)]);
    };
    try {
      const revise = this.reviseModel.bind(this);
      return this.run.replan(revise, this.generators, onFailure);
    } catch (error) {
      if (error instanceof NeedsOldParents) {
        for (const reference of error.references) await this.turnToOldParents(reference);
      } else if (error instanceof NoKeysLeft) {
        await this.giveUp(error.table, NO_ROOM);
      } else {
        const lost = stranded.find(({ table }) => this.canGiveUp(table));
        if (!lost) throw error;
        await this.giveUp(lost.table, `no parent suits its column ${lost.column}`);
      }
      return undefined;
    }
  }

  private readonly hasUntriedParents = ({ table, parent }: StrandedReference): boolean => {
    if (table === parent || this.existingRows.has(parent)) return false;
    return Boolean(this.existing.rowCounts.get(parent));
  };

  private async turnToOldParents(reference: StrandedReference): Promise<void> {
    const { parent } = reference;
    this.toOldParents.push(reference);
    if (!this.oldParents.has(parent)) this.oldParents.set(parent, await this.readRows(parent));
  }

  private canGiveUp(table: string): boolean {
    return this.existing.matches.has(table) && !this.existingRows.has(table);
  }

  private async giveUp(table: string, reason: string): Promise<void> {
    this.run.warn(`${table} gets no new rows: ${reason}.`);
    await this.readExistingRows(table);
  }

  private matchOf(table: string): Match {
    return this.existing.matches.get(table) as Match;
  }

  private async readExistingRows(name: string): Promise<void> {
    if (!this.existingRows.has(name)) this.existingRows.set(name, await this.readRows(name));
  }

  private async readRows(name: string): Promise<unknown[]> {
    const { table, columns } = this.matchOf(name);
    // Rows without a column are no data, and nothing could refer to them.
    if (columns.size === 0) return [];
    const rows = await this.existing.live.selectValues(
      table,
      [...columns.values()],
      `LIMIT ${PARENTS_READ}`,
    );
    const datasetColumns = [...columns.keys()];
    return rows.map((row) => new Map(datasetColumns.map((column, index) => [column, row[index]])));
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
      if (this.run.declaredSchema && isConstantAndTaken(key, model, isFree)) {
        return this.giveUp(model.name, NO_ROOM);
      }
      const generator = `is_free_${Object.keys(this.generators).length}`;
      this.generators[generator] = isFree;
      checks.set(id, { generator, args });
    }
  }

  /** Whether no value of a column can be in the database yet: it counts on, or refers to a column that does. */
  private hasOnlyNewValues(table: string, column: string, depth = 0): boolean {
    if (this.existingRows.has(table) || depth > MOST_REFERENCES_FOLLOWED) return false;
    if (this.furthest.has(columnId(table, column))) return true;
    if (this.toOldParents.some((reference) => reference.table === table)) return false;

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
    const standIns = model.tables.flatMap((table) => {
      const data = this.oldParents.get(table.name);
      return data ? { ...tableOfRows(table, data), name: standInFor(table.name) } : [];
    });
    const revised = model.tables.map((table) => this.reviseTable(this.redirect(table), maxRows));
    const tables = [...revised, ...standIns];
    return { ...model, tables: this.run.declaredSchema ? this.onlyNeeded(tables) : tables };
  }

  private redirect(table: Table): Table {
    const references = this.toOldParents.filter((reference) => reference.table === table.name);
    const columns = table.columns.map((column) => {
      const reference = references.find((candidate) => candidate.column === column.name);
      return reference ? withOldParents(column, reference.parent) : column;
    });
    return references.length > 0 ? { ...table, columns } : table;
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
    if (data) return tableOfRows(table, data);
    if (this.wasPlannedEmpty(table)) return tableOfRows(table, []);

    const rowCount = this.existing.rowCounts.get(table.name);
    if (!rowCount) return table;
    if (table.rows.kind === 'written') return this.onlyLookedUp(table);

    const checks = [...(this.keyChecks.get(table.name)?.values() ?? [])];
    return {
      ...table,
      columns: table.columns.map((column) => this.reviseColumn(table, column, rowCount, maxRows)),
      constraints: [...table.constraints, ...checks.map((check) => constraintOf(check, table))],
    };
  }

  /** A table that is written in place has the same rows in every load, so one that has rows gets no more. */
  private onlyLookedUp(table: Table): Table {
    this.run.warn(`${table.name} gets no new rows: it is written in place, and has rows already.`);
    return { ...table, settings: [] };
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

/** A table that holds these rows. Without any it keeps its own columns, since empty data shows none. */
function tableOfRows(table: Table, data: unknown[]): Table {
  if (data.length === 0) return withPlainCount(table, 0);
  return { ...table, rows: { kind: 'data', data }, columns: [], constraints: [], settings: [] };
}

/** Each check gets a span object of its own, by which a failure is traced back to it. */
function constraintOf({ generator, args }: KeyCheck, table: Table): Constraint {
  const build = new Builder({ ...table.span });
  return { kind: 'check', name: TAKEN, test: build.call(generator, args), span: build.span };
}
