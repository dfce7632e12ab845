import { checkHeapOccasionally } from '../../core/errors/heap';
import type { Value } from '../../core/values/value';
import { type GroupKey, groupKeyOf } from '../cells/value-groups';
import type { PlannedColumn } from '../plan/planned';
import type { Desk } from './desk';

/** Finds a parent's row by the value of a column that references show. */
export class ParentKeys {
  /** The rows that the parent's factory has built, in order. */
  readonly builtRows: number[] = [];
  // Both indexes are filled only as far as a search needs.
  private readonly builtByKey = new Map<GroupKey, number>();
  private indexedBuiltRows = 0;
  private readonly plannedByKey = new Map<GroupKey, number>();
  private indexedPlannedRows = 0;

  constructor(
    private readonly column: PlannedColumn,
    private readonly desk: Desk,
  ) {}

  /** The row that was last built with a key, or else the table's own. */
  find(key: Value): number | undefined {
    for (; this.indexedBuiltRows < this.builtRows.length; this.indexedBuiltRows++) {
      const row = this.builtRows[this.indexedBuiltRows];
      this.builtByKey.set(this.keyAt(row), row);
    }
    return this.builtByKey.get(groupKeyOf(key)) ?? this.findPlanned(key);
  }

  findPlanned(key: Value): number | undefined {
    return this.desk.withoutDraft(() => {
      const isCounter = this.column.drawn?.sampler.counter && !this.column.nullable;
      const isCounted = isCounter && typeof key === 'number';
      return isCounted ? this.findCounted(key) : this.search(groupKeyOf(key));
    });
  }

  reset(): void {
    this.builtRows.length = 0;
    this.builtByKey.clear();
    this.indexedBuiltRows = 0;
  }

  private keyAt(row: number): GroupKey {
    return groupKeyOf(this.column.cells.at(row));
  }

  /** A counter goes up in even steps, so its row follows from its value. */
  private findCounted(key: number): number | undefined {
    const { cells, table } = this.column;
    if (table.rows < 2) return this.search(key);
    const first = Number(cells.at(0));
    const row = Math.round((key - first) / (Number(cells.at(1)) - first));
    return row >= 0 && row < table.rows && cells.at(row) === key ? row : undefined;
  }

  private search(key: GroupKey): number | undefined {
    const { plannedByKey } = this;
    while (!plannedByKey.has(key) && this.indexedPlannedRows < this.column.table.rows) {
      checkHeapOccasionally(`An index of ${this.column.table.name}`);
      const found = this.keyAt(this.indexedPlannedRows);
      if (!plannedByKey.has(found)) plannedByKey.set(found, this.indexedPlannedRows);
      this.indexedPlannedRows++;
    }
    return plannedByKey.get(key);
  }
}
