import type { Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import type { DrawnCells } from '../cells/drawn-cells';
import type { Leaning, PlainValues } from '../cells/reviser';
import { isSameRowRead } from '../plan/column-inputs';
import type { PlannedColumn } from '../plan/planned';

/** A column whose cell may change when its row is revised. */
export class MovableColumn {
  readonly drawn: DrawnCells;
  readonly allowsNull: boolean;
  /** Whether it is a reference that may take the parent of any other row. */
  readonly canBorrow: boolean;
  /** For such a reference, the parent's row number in the last sound row. */
  lastParent: Value = null;
  readonly clock: Value | undefined;
  private readonly default: Value | undefined;
  private readonly nullShare: number;

  /** `position` is its place among the table's drawn columns. */
  constructor(
    column: PlannedColumn,
    readonly position: number,
    plain: PlainValues | undefined,
  ) {
    const drawn = column.drawn as DrawnCells;
    this.drawn = drawn;
    this.nullShare = (drawn.nulls?.count ?? 0) / drawn.rows;
    this.allowsNull = this.nullShare > 0 || (plain?.allowsNull === true && !column.key);
    // A linked column holds row numbers, and a unique one could have its default only once.
    this.default = column.isLinked || column.unique ? undefined : plain?.default;
    this.clock = column.isLinked ? undefined : plain?.clock;
    this.canBorrow = column.references !== undefined && !column.reads.some(isSameRowRead);
  }

  /** Chooses the default or a null for a cell, or undefined for one that is drawn. */
  choosePlain(
    random: Random,
    { defaults = 0, nulls = this.nullShare }: Leaning,
  ): Value | undefined {
    if (this.default !== undefined && random.chance(defaults)) return this.default;
    return this.allowsNull && random.chance(nulls) ? null : undefined;
  }
}
