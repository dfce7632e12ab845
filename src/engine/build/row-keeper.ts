import { Diagnostic } from '../../core/errors/diagnostic';
import type { Value } from '../../core/values/value';
import type { Cells } from '../cells/cells';
import { OWN_ROW } from '../plan/links';
import type { PlannedColumn } from '../plan/planned';
import type { Desk, Slot } from './desk';
import { allCellsOf } from './drafter';

/** Keeps the cells of a built row that other rows may read. */
export class RowKeeper {
  private readonly slots: readonly Slot[];
  /** For each slot, whether it holds the row's own number, as that of a copied column does. */
  private readonly holdsOwnRow: readonly boolean[];

  constructor(
    private readonly desk: Desk,
    columns: readonly PlannedColumn[],
    readElsewhere: ReadonlySet<PlannedColumn>,
  ) {
    const read = columns.filter((column) => readElsewhere.has(column));
    // A dot after a kept column goes on through the row numbers of the references that it copies.
    const linked = read.some(({ parent }) => parent) ? columns.filter(({ parent }) => parent) : [];
    const kept = [...new Set([...read, ...linked].flatMap(allCellsOf))];
    const ownRows = new Set<Cells | undefined>(
      linked.filter(({ drawn }) => drawn?.sampler === OWN_ROW).map(({ drawn }) => drawn),
    );
    this.slots = kept.map((cells) => desk.slotOf(cells));
    this.holdsOwnRow = kept.map((cells) => ownRows.has(cells));
  }

  /** Returns the number by which the row is read from now on. */
  keep(row: number): number {
    const values = this.slots.map((slot) => cellOrProblem(slot, row));
    for (const [i, holdsOwnRow] of this.holdsOwnRow.entries()) {
      if (holdsOwnRow && values[i] === row) values[i] = this.desk.nextKeptRow;
    }
    return this.desk.keep({ slots: this.slots, values });
  }
}

/** A cell that the row does not show may be an error, such as the parent of a key that was made elsewhere. */
function cellOrProblem(slot: Slot, row: number): Value | Diagnostic {
  try {
    return slot.at(row);
  } catch (error) {
    if (error instanceof Diagnostic) return error;
    throw error;
  }
}
