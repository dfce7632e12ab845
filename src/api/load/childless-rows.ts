// A deferred trigger may demand children, as in "every order has a line". Run early it would refuse every
// row. So the load first goes in again without the rows that had no child in a table which the trigger names.

import type { ForeignKey, SchemaTable } from '../../core/model/schema';
import { pluralize } from '../../core/text/count';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { LiveTables } from '../../outputs/database/live-tables';
import {
  type DeferredTrigger,
  isOnTable,
  ownNameOf,
  wordsIn,
} from '../../outputs/database/row-refusals';
import type { LoadPlan } from './load-plan';
import { looseKeyOf } from './taken-keys';

/** Leaving rows out can take the children of others away, so it may take several rounds. */
const MOST_ROUNDS = 5;

interface Omission {
  readonly rows: Set<number>;
  /** Why they are left out, in words. */
  readonly reason: string;
}

export class ChildlessRows {
  private readonly omissions = new Map<SchemaTable, Omission>();
  private rounds = 0;

  constructor(
    private readonly live: LiveTables,
    /** The tables that are being filled, and may lose rows. */
    private readonly tables: readonly SchemaTable[],
  ) {}

  /** The numbers of the planned rows that a table must do without. */
  of(table: SchemaTable): ReadonlySet<number> | undefined {
    return this.omissions.get(table)?.rows;
  }

  /** Looks at the rows that these triggers have refused. False if it finds no more to leave out. */
  async find(triggers: readonly DeferredTrigger[], plan: LoadPlan): Promise<boolean> {
    this.rounds++;
    let hasFoundMore = false;
    for (const trigger of this.rounds <= MOST_ROUNDS ? triggers : []) {
      for (const table of this.tables.filter((candidate) => isOnTable(trigger, candidate))) {
        if (await this.findIn(table, trigger, plan)) hasFoundMore = true;
      }
    }
    if (hasFoundMore) return true;

    // These triggers want something else, so their tables get their rows back.
    for (const table of this.omissions.keys()) {
      if (triggers.some((trigger) => isOnTable(trigger, table))) this.omissions.delete(table);
    }
    return false;
  }

  warn(warn: (message: string) => void): void {
    for (const [{ name }, { rows, reason }] of this.omissions) {
      warn(`Left out: ${pluralize(rows.size, 'row')} of ${name} (${reason}).`);
    }
  }

  private async findIn(
    table: SchemaTable,
    trigger: DeferredTrigger,
    plan: LoadPlan,
  ): Promise<boolean> {
    const data = plan.rowsOf(table);
    if (!data) return false;
    const words = wordsIn(trigger.code);
    const rows = new Set(this.of(table));
    const knownCount = rows.size;
    const children: string[] = [];
    for (const child of this.tables) {
      const keys = child.foreignKeys.filter((key) => key.table === table.name);
      if (child === table || keys.length === 0) continue;
      if (!words.has(ownNameOf(child).toLowerCase())) continue;
      children.push(child.name);
      for (const row of await this.rowsWithout(child, keys, data)) rows.add(row);
    }
    if (rows.size === knownCount || rows.size === data.rows) return false;

    const reason = `refused by the trigger ${trigger.name} on ${trigger.table} for want of a row in ${children.join(' and ')}`;
    this.omissions.set(table, { rows, reason });
    return true;
  }

  /** The planned rows to which none of a child's keys refers. */
  private async rowsWithout(
    child: SchemaTable,
    keys: readonly ForeignKey[],
    data: CompiledTable,
  ): Promise<number[]> {
    let rows = Array.from({ length: data.rows }, (_, row) => row);
    for (const key of keys) {
      const used = new Set((await this.live.selectValues(child, key.columns, '')).map(looseKeyOf));
      const columns = key.references.map((name) =>
        data.columns.find((column) => column.name === name),
      );
      const keyAt = (row: number): string =>
        looseKeyOf(columns.map((column) => column?.cells.at(row) ?? null));
      rows = rows.filter((row) => !used.has(keyAt(row)));
    }
    return rows;
  }
}
