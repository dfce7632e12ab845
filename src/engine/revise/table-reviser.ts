import { type Key, Random } from '../../core/random/random';
import type { RowMemory } from '../cells/chains';
import type { CellRevision, DrawnCells } from '../cells/drawn-cells';
import type { RevisedRows } from '../cells/revised-rows';
import type { Leaning, RowReviser } from '../cells/reviser';
import type { PlannedColumn } from '../plan/planned';
import type { MovableColumn } from './movable-column';
import { isMet, type RowRule } from './row-rules';

/** How often a broken rule has its columns drawn again, before the last resorts are tried. */
const DRAWS_PER_RULE = 40;
/** Fresh draws are numbered from here, beyond any attempt that a constraint makes. */
const FIRST_ATTEMPT = 2 ** 30;
const NULL_CELL: CellRevision = { kind: 'fixed', value: null };

export interface RevisableTable {
  /** The key of the stream that chooses between drawn and plain values. */
  readonly key: Key;
  /** All of the table's drawn cells, in the order of a row's revisions. */
  readonly drawn: readonly DrawnCells[];
  readonly movable: ReadonlyMap<PlannedColumn, MovableColumn>;
  /** What the table's columns remember of its earlier rows. */
  readonly memories: readonly RowMemory[];
  /** The columns that are being written. */
  readonly written: readonly PlannedColumn[];
  readonly rules: readonly RowRule[];
  readonly revised: RevisedRows;
}

export class TableReviser implements RowReviser {
  private readonly random = new Random();
  private lastAttempt = FIRST_ATTEMPT;
  /** For each revised row, the revisions that show its planned cells. */
  private readonly planned = new Map<number, readonly CellRevision[]>();

  constructor(private readonly table: RevisableTable) {}

  get canRedraw(): boolean {
    return this.table.movable.size > 0;
  }

  mend(row: number): boolean {
    const timesBroken = new Map<RowRule, number>();
    for (;;) {
      this.forget(row);
      const broken = this.table.rules.find((rule) => !isMet(() => rule.holds(row)));
      if (!broken) break;
      const times = (timesBroken.get(broken) ?? 0) + 1;
      timesBroken.set(broken, times);
      if (!this.changeInputs(row, broken, times)) return false;
    }

    for (const { claims } of this.table.rules) claims?.claim(row);
    for (const column of this.table.movable.values()) {
      if (column.canBorrow) column.lastParent = column.drawn.at(row) ?? column.lastParent;
    }
    return true;
  }

  redraw(row: number, leaning: Leaning): boolean {
    const cells = this.revisionsOf(row);
    const fresh = this.freshDraw();
    const random = this.random.seek(this.table.key, row, this.lastAttempt);
    for (const column of this.table.movable.values()) {
      const value = column.choosePlain(random, leaning);
      cells[column.position] = value === undefined ? fresh : { kind: 'fixed', value };
    }
    return this.mend(row);
  }

  useClock(row: number): boolean {
    const columns = [...this.table.movable.values()].filter(({ clock }) => clock !== undefined);
    for (const { position, clock = null } of columns) {
      this.revisionsOf(row)[position] = { kind: 'fixed', value: clock };
    }
    return columns.length > 0 && this.mend(row);
  }

  clear(row: number): void {
    const cells = this.revisionsOf(row);
    for (const { drawn } of this.table.written) {
      if (drawn) cells[this.table.drawn.indexOf(drawn)] = NULL_CELL;
    }
    this.forget(row);
  }

  leaveOut(row: number): void {
    this.table.revised.leftOut.add(row);
    this.forget(row);
    for (const { claims } of this.table.rules) claims?.release(row);
  }

  leaveOutFrom(row: number): void {
    this.table.revised.leftOutFrom = row;
  }

  isLeftOut(row: number): boolean {
    return this.table.revised.isLeftOut(row);
  }

  /**
   * Changes the cells that a broken rule reads. They are drawn again many times. Then come the last resorts, in turn:
   * the planned cells, the parents of an earlier row, and nulls. False once those are used up.
   */
  private changeInputs(row: number, rule: RowRule, times: number): boolean {
    const columns = rule.inputs.flatMap((input) => this.table.movable.get(input) ?? []);
    if (columns.length === 0 || times > DRAWS_PER_RULE + 3) return false;

    const cells = this.revisionsOf(row);
    const planned = this.planned.get(row) as readonly CellRevision[];
    const fresh = this.freshDraw();
    for (const { position, lastParent, allowsNull } of columns) {
      if (times <= DRAWS_PER_RULE) {
        cells[position] = fresh;
      } else if (times === DRAWS_PER_RULE + 1) {
        cells[position] = planned[position];
      } else if (times === DRAWS_PER_RULE + 2) {
        if (lastParent !== null) cells[position] = { kind: 'fixed', value: lastParent };
      } else if (allowsNull) {
        cells[position] = NULL_CELL;
      }
    }
    return true;
  }

  private freshDraw(): CellRevision {
    this.lastAttempt++;
    return { kind: 'fresh', attempt: this.lastAttempt };
  }

  /** A row's revisions. At first they hold each cell at its planned attempt, so that no check settles it anew. */
  private revisionsOf(row: number): CellRevision[] {
    const { revised, drawn } = this.table;
    const cells = revised.cells.get(row) ?? drawn.map((column) => plannedCell(column, row));
    revised.cells.set(row, cells);
    if (!this.planned.has(row)) this.planned.set(row, [...cells]);
    return cells;
  }

  private forget(row: number): void {
    for (const column of this.table.drawn) {
      column.forget(row);
      column.attempts?.forget(row);
    }
    for (const memory of this.table.memories) memory.forgetFrom(row);
  }
}

const FIRST_PLANNED: CellRevision = { kind: 'planned', attempt: 0 };

function plannedCell({ attempts }: DrawnCells, row: number): CellRevision {
  const isSettled = attempts !== undefined && isMet(() => attempts.attemptFor(row) >= 0);
  return isSettled ? { kind: 'planned', attempt: attempts.attemptFor(row) } : FIRST_PLANNED;
}
