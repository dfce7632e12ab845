import type { SchemaTable } from '../../core/model/schema';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { Reviser, Write } from '../../engine/cells/reviser';

/** The rows for each of the database's tables, under the database's column names. */
export type PlannedRows = ReadonlyMap<SchemaTable, CompiledTable>;

export interface Planned {
  readonly rows: PlannedRows;
  /** Whether these are the dataset's own tables, whose cells a load must leave as they are. */
  readonly isShared: boolean;
}

const reviserOf = ({ rows }: Planned): Reviser | undefined => [...rows.values()][0]?.reviser;

/** The rows of a load. They may be planned again halfway, and what has been written or redrawn then carries over. */
export class LoadPlan {
  private planned: Planned = { rows: new Map(), isShared: false };
  /** Set from the first time that a row has to be revised. */
  private reviser: Reviser | undefined;
  private readonly earlierWrites: Write[] = [];

  constructor(
    private readonly plan: (mustBePrivate: boolean) => Promise<Planned>,
    /** The tables that get no rows from the dataset. */
    private readonly settled: ReadonlySet<string>,
  ) {}

  rowsOf(table: SchemaTable): CompiledTable | undefined {
    return this.planned.rows.get(table);
  }

  isAffected(table: string): boolean {
    return this.reviser?.isAffected(table) ?? false;
  }

  noteWritten(write: Write): void {
    if (this.reviser) this.reviser.noteWritten(write);
    else this.earlierWrites.push(write);
  }

  /** Plans the rows, at first and whenever more tables are settled. */
  async make(): Promise<PlannedRows> {
    const earlier = this.reviser;
    this.planned = await this.plan(earlier !== undefined);
    if (earlier) {
      this.reviser = reviserOf(this.planned);
      this.reviser?.continueFrom(earlier, this.settled);
    }
    return this.planned.rows;
  }

  /** The reviser of the rows. Asking for it may replace them with a copy that has the same values. */
  async revise(): Promise<Reviser> {
    if (this.reviser) return this.reviser;
    if (this.planned.isShared) this.planned = await this.plan(true);
    const reviser = reviserOf(this.planned) as Reviser;
    for (const write of this.earlierWrites) reviser.noteWritten(write);
    this.reviser = reviser;
    return reviser;
  }
}
