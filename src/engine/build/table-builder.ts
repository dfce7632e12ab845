import { Diagnostic } from '../../core/errors/diagnostic';
import { calleeOf } from '../../core/model/expression';
import { COUNTER_NAME } from '../../core/model/known-calls';
import type { Column } from '../../core/model/model';
import type { Value } from '../../core/values/value';
import type { GivenValues, RowBuilder } from '../cells/row-builder';
import { withOwnRowInputs } from '../plan/column-inputs';
import type { PlannedConstraint } from '../plan/plan-constraints';
import type { PlannedColumn, PlannedTable, Planner } from '../plan/planned';
import { brokenRule } from './build-errors';
import type { Desk } from './desk';
import { DraftCoherence } from './draft-coherence';
import { DraftParents, type KeysOf } from './draft-parents';
import { DraftRules, type Rule } from './draft-rules';
import { Drafter } from './drafter';
import { GroupEnds } from './group-ends';
import type { ParentKeys } from './parent-keys';
import { RowKeeper } from './row-keeper';
import { UniqueRule } from './unique-rule';

/** How many drafts one build may test while it passes over rows, beyond one for each row that has been built. */
const MAX_TRIALS = 20_000;

export interface BuildableTable {
  readonly table: PlannedTable;
  readonly columns: readonly PlannedColumn[];
  readonly constraints: readonly PlannedConstraint[];
  /** The indexes in which references look up this table's built rows. */
  readonly ownKeys: readonly ParentKeys[];
}

/** What the builders of one plan share. */
export interface BuildContext {
  readonly planner: Planner;
  readonly desk: Desk;
  /** The columns that are read from other rows than their own. */
  readonly readElsewhere: ReadonlySet<PlannedColumn>;
  readonly keysOf: KeysOf;
}

export class TableBuilder implements RowBuilder {
  readonly fields: readonly PlannedColumn[];
  nextRow = 0;
  private readonly table: PlannedTable;
  private readonly ownKeys: readonly ParentKeys[];
  private readonly shown: readonly PlannedColumn[];
  private readonly listed: readonly PlannedColumn[];
  private readonly ofChildren: readonly PlannedColumn[];
  private readonly drafter: Drafter;
  private readonly rules: DraftRules;
  private readonly parents: DraftParents;
  private readonly groupEnds: GroupEnds;
  private readonly coherence: DraftCoherence;
  private readonly keeper: RowKeeper;

  constructor({ table, columns, constraints, ownKeys }: BuildableTable, context: BuildContext) {
    const { desk, planner, keysOf } = context;
    const inputs = withOwnRowInputs([...columns, ...constraints.flatMap((rule) => rule.columns)]);
    const listedNames = table.model.columns.filter(isListed).map(({ name }) => name);
    const parentRows =
      table.perParent && planner.table(table.perParent.parent, table.model.span).rows;

    this.table = table;
    this.ownKeys = ownKeys;
    this.fields = columns;
    this.shown = columns.filter(({ isHidden }) => !isHidden);
    this.listed = inputs.filter(({ name, drawn }) => drawn && listedNames.includes(name));
    this.ofChildren = inputs.filter(
      ({ drawn, reads }) => drawn && reads.some((read) => read.children),
    );
    this.drafter = new Drafter(desk, inputs);
    this.rules = new DraftRules(constraints, columns, this.drafter, planner.settings.maxRetries);
    this.parents = new DraftParents(table, this.drafter, keysOf);
    this.groupEnds = new GroupEnds(
      table,
      this.parents.header,
      parentRows ?? 0,
      this.drafter,
      keysOf,
    );
    this.coherence = new DraftCoherence(this.drafter, planner);
    this.keeper = new RowKeeper(desk, inputs, context.readElsewhere);
  }

  build(given: GivenValues): Value[] {
    const { nextRow, rules } = this;
    const isAsPlanned = given.size === 0 && nextRow < this.table.rows;
    if (isAsPlanned && rules.uniques.every((rule) => rule.isFree(nextRow))) {
      this.groupEnds.open();
      return this.commit(nextRow, true);
    }
    try {
      return this.commit(this.draftNextRow(given, this.listed), false);
    } catch (error) {
      const lacksChildren = nextRow >= this.table.rows && this.ofChildren.length > 0;
      if (!lacksChildren || !(error instanceof Diagnostic)) throw error;
      // A row past the end has no children. If it cannot do without, it shows what a row of the table has of them.
      return this.commit(this.draftNextRow(given, [...this.listed, ...this.ofChildren]), false);
    } finally {
      this.drafter.close();
    }
  }

  reset(): void {
    this.nextRow = 0;
    this.groupEnds.reset();
    for (const rule of this.rules.uniques) rule.reset();
    for (const keys of this.ownKeys) keys.reset();
  }

  /** Drafts the next row that can meet the rules. One whose counter has been given to another is passed over. */
  private draftNextRow(given: GivenValues, repeated: readonly PlannedColumn[]): number {
    const { rules, drafter } = this;
    const lastTrial = rules.trials + MAX_TRIALS + this.nextRow;
    for (let row = this.nextRow; ; row++) {
      let broken = this.draft(row, given, repeated, true);
      // Where the table uses nearly every value, a row may have to take that of another.
      if (broken instanceof UniqueRule && row < this.table.rows && !this.dependsOnRow(broken)) {
        broken = this.draft(row, given, repeated, false);
      }
      if (!broken) return row;
      if (rules.trials > lastTrial || !this.dependsOnRow(broken)) throw brokenRule(broken, drafter);
    }
  }

  private dependsOnRow({ columns }: Rule): boolean {
    return this.drafter.openInputsOf(columns).some(({ isPositional }) => isPositional);
  }

  /** Past the table's end, the `repeated` columns go through their cells again. */
  private draft(
    row: number,
    given: GivenValues,
    repeated: readonly PlannedColumn[],
    avoidsTable: boolean,
  ): Rule | undefined {
    const { drafter, table } = this;
    drafter.open(row);
    this.groupEnds.open();
    for (const [name, value] of given) drafter.give(table.column(name, table.model.span), value);
    if (row >= table.rows && table.rows > 0) {
      for (const column of repeated) {
        drafter.drawWith(column, { draw: () => column.cells.at(row % table.rows) });
      }
    }
    this.parents.choose();
    if (given.size > 0) this.coherence.follow();
    return this.rules.settle(avoidsTable);
  }

  private commit(row: number, isAsPlanned: boolean): Value[] {
    const { groupEnds, ownKeys } = this;
    const values = this.shown.map(({ cells }) => cells.at(row));
    const isReadLater = !isAsPlanned && (ownKeys.length > 0 || groupEnds.hasJoined);
    const keptRow = isReadLater ? this.keeper.keep(row) : null;

    for (const rule of this.rules.uniques) rule.claim(row);
    groupEnds.commit(keptRow);
    if (keptRow !== null) for (const keys of ownKeys) keys.builtRows.push(keptRow);
    this.nextRow = row + 1;
    return values;
  }
}

/** Whether a column lists its values, as those of existing data do. Past the table's end, the list starts again. */
function isListed({ expression }: Column): boolean {
  if (expression.kind !== 'index' || calleeOf(expression.index) !== COUNTER_NAME) return false;
  return expression.target.kind === 'list' || expression.target.kind === 'value';
}
