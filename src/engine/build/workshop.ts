import { getOrCreate } from '../../core/runtime/once';
import { type Preparation, runToEnd } from '../cells/passes';
import type { RowBuilder } from '../cells/row-builder';
import { isOwnRowRead, withAllInputs } from '../plan/column-inputs';
import { attachAllConstraints } from '../plan/early-constraints';
import type { PlannedConstraint } from '../plan/plan-constraints';
import type { PlannedColumn, PlannedTable, Planner } from '../plan/planned';
import { Desk } from './desk';
import { allCellsOf } from './drafter';
import { ParentKeys } from './parent-keys';
import { type BuildContext, TableBuilder } from './table-builder';
import { UnionBuilder } from './union-builder';

const columnsOf = (table: PlannedTable): PlannedColumn[] =>
  table.columnNames.map((name) => table.column(name, table.model.span));

/** Makes the builders of one dataset. The plan must have no other reader, since its cells are taken over. */
export class Workshop implements BuildContext {
  readonly desk = new Desk();
  readonly readElsewhere = new Set<PlannedColumn>();
  private readonly builders = new Map<string, RowBuilder>();
  private readonly keys = new Map<PlannedColumn, ParentKeys>();
  /** The passes that go only as far as the rows that are read. */
  private readonly passesOnDemand = new Set<Preparation | undefined>();

  constructor(
    readonly planner: Planner,
    private readonly tables: readonly PlannedTable[],
  ) {
    for (const column of withAllInputs(tables.flatMap((table) => this.neededColumnsOf(table)))) {
      for (const cells of allCellsOf(column)) this.desk.slotOf(cells);
      for (const read of column.reads) {
        if (!isOwnRowRead(read)) this.readElsewhere.add(read.column);
      }
      if (column.references && column.linkTarget) this.keysOf(column.linkTarget);
      this.passesOnDemand.add(column.drawn?.attempts?.settleOnDemand?.());
    }
  }

  readonly keysOf = (target: PlannedColumn): ParentKeys =>
    getOrCreate(this.keys, target, () => new ParentKeys(target, this.desk));

  builderOf(name: string): RowBuilder {
    return getOrCreate(this.builders, name, () => {
      const table = this.tableOf(name);
      const ownKeys = columnsOf(table).flatMap((column) => this.keys.get(column) ?? []);
      return this.createBuilder(table, ownKeys);
    });
  }

  private createBuilder(table: PlannedTable, ownKeys: readonly ParentKeys[]): RowBuilder {
    const columns = columnsOf(table);
    if (table.model.rows.kind === 'union') {
      const parts = table.model.rows.tables.map((name) => this.tableOf(name));
      const builders = parts.map((part) => ({
        rows: part.rows,
        builder: this.createBuilder(part, []),
      }));
      return new UnionBuilder(columns, builders);
    }
    this.runPasses(table);
    return new TableBuilder(
      { table, columns, constraints: this.constraintsOf(table), ownKeys },
      this,
    );
  }

  /** The passes are made first, so that none of them sees a draft. */
  private runPasses(table: PlannedTable): void {
    const passes = withAllInputs(this.neededColumnsOf(table)).flatMap((column) => column.passes);
    for (const pass of passes) {
      if (!pass.onlyTests && !this.passesOnDemand.has(pass)) runToEnd(pass.run());
    }
  }

  private tableOf(name: string): PlannedTable {
    return this.tables.find((table) => table.name === name) as PlannedTable;
  }

  /** A snapshot leaves to its original the constraints on the columns that it copies. */
  private constraintsOf(table: PlannedTable): PlannedConstraint[] {
    const own = attachAllConstraints(table, columnsOf(table), this.planner);
    return table.original ? [...this.constraintsOf(table.original), ...own] : own;
  }

  private neededColumnsOf(table: PlannedTable): PlannedColumn[] {
    return [...columnsOf(table), ...this.constraintsOf(table).flatMap(({ columns }) => columns)];
  }
}
