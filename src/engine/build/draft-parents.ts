// Chooses the parents of a draft where the plan cannot: for a reference that is given, for a row past the end of a
// `per` table, and where the parent table has no rows.

import { createCaster } from '../../core/values/cast';
import type { Value } from '../../core/values/value';
import type { Sampler } from '../../generators/sampler';
import type { PlannedColumn, PlannedTable } from '../plan/planned';
import { noParent, unknownParent } from './build-errors';
import type { Drafter } from './drafter';
import type { ParentKeys } from './parent-keys';

/** A row number that stands for an orphan, whose parent's columns read as null. */
const ORPHAN = -1;

export type KeysOf = (target: PlannedColumn) => ParentKeys;

export const targetOf = (column: PlannedColumn): PlannedColumn =>
  column.linkTarget as PlannedColumn;

/** The parent of a `per` table's row. Rows past the end go through the parents again, in the same numbers. */
export function headerParentOf(
  { rows, perParent }: PlannedTable,
  row: number,
  parentRows: number,
): number {
  return rows > 0 && perParent ? perParent.ranges.parentOf(row % rows) : row % parentRows;
}

/** A reference's value in the type of its parent's column, or undefined if it cannot be one of those. */
export function asParentKey(column: PlannedColumn, value: Value): Value | undefined {
  const { type } = targetOf(column);
  if (type.kind === column.type.kind) return value;
  try {
    return createCaster(type)(value);
  } catch {
    return undefined;
  }
}

export class DraftParents {
  /** The reference that a `per` header speaks of. */
  readonly header: PlannedColumn | undefined;
  private readonly linked: readonly PlannedColumn[];

  constructor(
    private readonly table: PlannedTable,
    private readonly drafter: Drafter,
    private readonly keysOf: KeysOf,
  ) {
    this.linked = drafter.columns.filter(({ isLinked, parent }) => isLinked && parent);
    const references = this.linked.filter(
      ({ references }) => references && references.table === table.perParent?.parent,
    );
    const positionOf = ({ name }: PlannedColumn): number => table.columnNames.indexOf(name);
    [this.header] = references.sort((a, b) => positionOf(a) - positionOf(b));
  }

  choose(): void {
    for (const column of this.linked) {
      const sampler = this.samplerFor(column);
      if (sampler) this.drafter.drawWith(column, sampler);
    }
  }

  private samplerFor(column: PlannedColumn): Sampler | undefined {
    const { drafter, table } = this;
    // A key is looked up only if a dot reads through it, so any other may be that of a row made elsewhere.
    if (drafter.isGiven(column))
      return { draw: (_, row) => this.rowFor(column, column.cells.at(row)) };
    if (drafter.row < table.rows || !column.references) return undefined;

    const parent = targetOf(column).table;
    if (parent.rows === 0) return parent === column.table ? undefined : this.amongBuilt(column);
    if (column !== this.header) return undefined;
    return { draw: (_, row) => headerParentOf(table, row, parent.rows) };
  }

  private amongBuilt(column: PlannedColumn): Sampler {
    const target = targetOf(column);
    const { builtRows } = this.keysOf(target);
    return {
      draw: (random, row) => {
        if (builtRows.length === 0 && column.nullable) return null;
        if (builtRows.length === 0) throw noParent(column, target.table);
        const isInTurn = column === this.header;
        return builtRows[isInTurn ? row % builtRows.length : random.below(builtRows.length)];
      },
    };
  }

  /** The row of a linked column's target that shows a value. */
  private rowFor(column: PlannedColumn, value: Value): Value {
    if (value === null) return null;
    const target = targetOf(column);
    if (!column.references) return this.rowLeadingTo(target, value);

    const key = asParentKey(column, value);
    const row = key === undefined ? undefined : this.keysOf(target).find(key);
    if (row !== undefined) return row;
    if (!column.references.enforced) return ORPHAN;
    throw unknownParent(column, target, value);
  }

  /** For a copy of a reference, such as `order_id.customer_id`: a row in which that reference has the value. */
  private rowLeadingTo(reference: PlannedColumn, value: Value): number {
    const { desk } = this.drafter;
    const source = reference.drawn ? reference : reference.reads[0].column;
    return desk.keep({
      slots: [this.drafter.drawnSlot(source)],
      values: [this.rowFor(source, value)],
    });
  }
}
