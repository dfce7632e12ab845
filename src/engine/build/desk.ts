// A factory works on one row at a time: the draft. The draft's own cells see what it was given. Any other cell, even
// one that the draft reads, sees the table as it was planned. So no cache or pass ever holds a value of a draft.

import { Diagnostic } from '../../core/errors/diagnostic';
import { checkHeapOccasionally } from '../../core/errors/heap';
import { getOrCreate } from '../../core/runtime/once';
import type { Value } from '../../core/values/value';
import type { Sampler } from '../../generators/sampler';
import type { Cells } from '../cells/cells';
import { type CellRevision, DrawnCells } from '../cells/drawn-cells';

/** Built rows that other rows may read are numbered from here, beyond every table and its orphans. */
export const FIRST_KEPT_ROW = 2 ** 51;

export interface Draft {
  readonly row: number;
}

/** Some cells of a built row. A diagnostic stands for one that is an error to read. */
interface KeptRow {
  readonly slots: readonly Slot[];
  readonly values: readonly (Value | Diagnostic)[];
}

export class Desk {
  draft: Draft | undefined = undefined;
  private readonly slots = new Map<Cells, Slot>();
  private readonly keptRows: KeptRow[] = [];

  /** The slot of some cells. From the first call on, they are read through it. */
  slotOf(cells: Cells): Slot {
    return getOrCreate(this.slots, cells, () => new Slot(cells, this));
  }

  /** Reads cells as they were planned. */
  withoutDraft<T>(read: () => T): T {
    const { draft } = this;
    this.draft = undefined;
    try {
      return read();
    } finally {
      this.draft = draft;
    }
  }

  /** The number that the next kept row gets. */
  get nextKeptRow(): number {
    return FIRST_KEPT_ROW + this.keptRows.length;
  }

  /** Keeps a row, and returns the number by which its cells are read. */
  keep(row: KeptRow): number {
    checkHeapOccasionally('This many built rows');
    return FIRST_KEPT_ROW + this.keptRows.push(row) - 1;
  }

  keptCell(row: number, slot: Slot): Value {
    const { slots, values } = this.keptRows[row - FIRST_KEPT_ROW];
    const value = values[slots.indexOf(slot)];
    if (value instanceof Diagnostic) throw value;
    return value;
  }
}

/** Stands between a column's cells and their readers, and holds its cell in the draft. */
export class Slot {
  /** The value that the cell must have. */
  given: Value | undefined = undefined;
  /** What draws the cell in place of the column's own sampler. */
  sampler: Sampler | undefined = undefined;
  /** Which stream the cell is drawn from. Without one, it is the planned stream. */
  revision: CellRevision | undefined = undefined;
  /** The cell, once it has been computed. */
  value: Value | undefined = undefined;
  private draft: Draft | undefined = undefined;
  private readonly drawn: DrawnCells | undefined;
  private readonly plannedAt: (row: number) => Value;

  /** Readers hold the cells themselves, so their methods are replaced. The plan is the desk's own. */
  constructor(
    cells: Cells,
    private readonly desk: Desk,
  ) {
    this.plannedAt = cells.at.bind(cells);
    cells.at = (row) => this.at(row);
    this.drawn = cells instanceof DrawnCells ? cells : undefined;
    if (this.drawn) this.followDrafts(this.drawn);
  }

  /** Makes the cell a part of a new draft. */
  enter(draft: Draft): void {
    this.draft = draft;
    this.given = undefined;
    this.sampler = undefined;
    this.revision = undefined;
    this.value = undefined;
  }

  at(row: number): Value {
    const { desk } = this;
    if (row >= FIRST_KEPT_ROW) return desk.keptCell(row, this);
    if (!desk.draft) return this.plannedAt(row);
    if (!this.isInDraft(row)) return desk.withoutDraft(() => this.plannedAt(row));

    if (this.given !== undefined) return this.given;
    if (this.value === undefined) this.value = this.compute(row);
    return this.value;
  }

  /** What the draft's cell would be if it were not given. */
  compute(row: number): Value {
    return this.drawn ? this.drawn.uncachedAt(row, this.sampler) : this.plannedAt(row);
  }

  private isInDraft(row: number): boolean {
    return this.draft !== undefined && this.draft === this.desk.draft && row === this.draft.row;
  }

  private followDrafts(drawn: DrawnCells): void {
    const revisionFor = (row: number): CellRevision | undefined => {
      if (!this.isInDraft(row)) return undefined;
      this.revision ??= this.desk.withoutDraft(() => plannedRevision(drawn, row));
      return this.revision;
    };
    drawn.revisions = { revisionFor, noteRead: () => {} };

    const forgetPlanned = drawn.forget.bind(drawn);
    drawn.forget = (row) => {
      if (this.isInDraft(row)) this.value = undefined;
      else forgetPlanned(row);
    };
  }
}

function plannedRevision(drawn: DrawnCells, row: number): CellRevision {
  if (row >= drawn.rows) return { kind: 'fresh', attempt: 0 };
  // Reading the cell makes the passes that choose its stream, which must not see the draft.
  if (drawn.picker || drawn.salt || drawn.correlation) drawn.at(row);
  return { kind: 'planned', attempt: drawn.attemptAt(row) };
}
