import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { Connection } from '../../outputs/database/connection';
import type { LiveTables } from '../../outputs/database/live-tables';
import type { SqlTarget } from '../../sql/emit/sql-target';
import type { PreparedRun } from '../run/prepare-run';
import type { LoadOptions } from '../types/load';

/** What the user asked for. */
export interface LoadRequest {
  readonly run: PreparedRun;
  readonly connection: Connection;
  readonly url: string;
  readonly options: LoadOptions;
}

/** What a load is to fill, once the database has had its say. */
export interface LoadScope {
  /** The user's run, or the one that was planned again for the database's tables. */
  readonly run: PreparedRun;
  /** The dataset's tables, as the database would name them. */
  readonly source: SqlTarget;
  readonly live: LiveTables;
  readonly tables: readonly CompiledTable[];
}
