import { Random, subKey } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import type { Sampler } from '../../generators/sampler';
import type { Cells } from '../cells/cells';
import type { DrawnCells } from '../cells/drawn-cells';
import { isSameRowRead } from '../plan/column-inputs';
import type { PlannedColumn } from '../plan/planned';
import type { Desk, Slot } from './desk';

/** Fresh draws are numbered from here, beyond any attempt that a constraint makes. */
const FIRST_ATTEMPT = 2 ** 30;

/** A column's cells, the row numbers or draws behind them, and the values beneath its nulls. */
export const allCellsOf = ({ cells, drawn, beneathNulls }: PlannedColumn): Cells[] =>
  [...new Set([cells, drawn, beneathNulls])].filter((found) => found !== undefined);

/** Changes the cells of one table's draft. */
export class Drafter {
  row = 0;
  private lastAttempt = FIRST_ATTEMPT;
  private readonly slots: readonly Slot[];
  private readonly withNulls: readonly PlannedColumn[];
  private readonly random = new Random();

  /** `columns` are all that the table reads in its own row. */
  constructor(
    readonly desk: Desk,
    readonly columns: readonly PlannedColumn[],
  ) {
    this.slots = columns.flatMap(allCellsOf).map((cells) => desk.slotOf(cells));
    this.withNulls = columns.filter(({ drawn, nullShare }) => drawn && nullShare);
  }

  /** Starts a draft, whose cells are those that were planned. */
  open(row: number): void {
    const draft = { row };
    this.row = row;
    this.lastAttempt = FIRST_ATTEMPT;
    this.desk.draft = draft;
    for (const slot of this.slots) slot.enter(draft);
    for (const column of this.withNulls) {
      if (row >= column.table.rows) this.drawNull(column, 0);
    }
  }

  close(): void {
    this.desk.draft = undefined;
  }

  give(column: PlannedColumn, value: Value): void {
    this.desk.slotOf(column.cells).given = value;
    if (!column.drawn) return;
    const hasValueBeneath = value === null && Boolean(column.nullShare);
    this.drawnSlot(column).revision = { kind: hasValueBeneath ? 'null' : 'fresh', attempt: 0 };
  }

  isGiven(column: PlannedColumn): boolean {
    return this.desk.slotOf(column.cells).given !== undefined;
  }

  /** Has another sampler draw a column's cell, or for a linked column its row number. */
  drawWith(column: PlannedColumn, sampler: Sampler | undefined): void {
    this.drawnSlot(column).sampler = sampler;
  }

  drawnSlot(column: PlannedColumn): Slot {
    return this.desk.slotOf(column.drawn as DrawnCells);
  }

  /** The columns and what they read in the draft, without those that are given and what only these read. */
  openInputsOf(columns: readonly PlannedColumn[]): PlannedColumn[] {
    const inputs = new Set(columns.filter((column) => !this.isGiven(column)));
    // The loop also visits the columns that it adds.
    for (const input of inputs) {
      for (const read of input.reads) {
        const isCopy = read.column.cells === input.cells;
        if ((isSameRowRead(read) || isCopy) && !this.isGiven(read.column)) inputs.add(read.column);
      }
    }
    return [...inputs];
  }

  /** Draws some columns again. A null stays, unless `redrawsNulls`. */
  redraw(columns: readonly PlannedColumn[], redrawsNulls = false): void {
    this.lastAttempt++;
    const attempt = this.lastAttempt;
    for (const column of columns) {
      const kind = this.isNull(column) ? 'null' : 'fresh';
      this.drawnSlot(column).revision = { kind, attempt };
      if (redrawsNulls && column.nullShare) this.drawNull(column, attempt);
    }
    this.forgetCells();
  }

  forgetCells(): void {
    for (const slot of this.slots) slot.value = undefined;
  }

  /** Whether the cell is one of the column's share of nulls. */
  private isNull(column: PlannedColumn): boolean {
    const { revision } = this.drawnSlot(column);
    if (revision && revision.kind !== 'planned') return revision.kind === 'null';
    const drawn = column.drawn as DrawnCells;
    return drawn.nulls !== undefined && this.desk.withoutDraft(() => drawn.at(this.row)) === null;
  }

  private drawNull(column: PlannedColumn, attempt: number): void {
    const key = subKey((column.drawn as DrawnCells).key, 'added nulls');
    const isNull = this.random.seek(key, this.row, attempt).chance(column.nullShare ?? 0);
    this.drawnSlot(column).revision = { kind: isNull ? 'null' : 'fresh', attempt };
  }
}

/** Whether drawing a column again may give another cell. */
export const canRedraw = ({ drawn, isRandom }: PlannedColumn): boolean =>
  drawn !== undefined && isRandom;
