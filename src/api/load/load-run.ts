import { wrongCall } from '../../core/errors/diagnostic';
import { using } from '../../outputs/database/connect';
import type { ConnectOptions } from '../../outputs/database/driver';
import { withoutPassword } from '../../outputs/database/url';
import { selectTables } from '../../outputs/files/select-tables';
import type { PreparedRun } from '../run/prepare-run';
import type { LoadedTable, LoadOptions } from '../types/load';
import { explainLoadFailure } from './explain-failure';
import { KeptRows, withKeptRows } from './kept-rows';
import { Load } from './load';
import { settleScope } from './settle-scope';

/** Fills a database in one transaction. */
export function loadRun(
  run: PreparedRun,
  url: string,
  options: LoadOptions,
): Promise<LoadedTable[]> {
  const { create, truncate, signal } = options;
  if (truncate !== undefined && typeof truncate !== 'boolean') {
    throw wrongCall(
      'truncate must be true or false.',
      'To empty only some tables, name those to load with `tables`.',
    );
  }
  if (options.exclude !== undefined && !Array.isArray(options.exclude)) {
    throw wrongCall('exclude must be a list of table names.', "Write exclude: ['users'].");
  }
  checkTableNames(run, options);
  const connectOptions: ConnectOptions = {
    mode: create ? 'create' : 'write',
    deletesRows: truncate,
    warn: run.warn,
    signal,
  };

  return using(url, connectOptions, async (connection) => {
    let load: Load | undefined;
    const keptRows = new KeptRows(connection);
    let isCommitting = false;
    try {
      const scope = await unlessAborted(settleScope({ run, connection, url, options }), signal);
      signal?.throwIfAborted();
      load = new Load(scope, connection, options, keptRows);
      const loaded = await unlessAborted(load.fill(), signal);
      signal?.throwIfAborted();
      isCommitting = true;
      await load.commit();
      return loaded;
    } catch (error) {
      if (signal?.aborted && error === signal.reason) {
        const kept = keptRows.describeUnseen();
        if (kept) run.warn(kept);
        throw error;
      }
      const table = isCommitting ? undefined : load?.currentTable;
      const subject = table ?? withoutPassword(url);
      const isGuessed = run.declaredSchema !== undefined;
      const explained = explainLoadFailure(error, subject, isCommitting, isGuessed);
      throw withKeptRows(explained, await keptRows.describe());
    }
  });
}

/** With a SQL source, a name may be that of a table which only the database has, so it is checked later. */
function checkTableNames(run: PreparedRun, { tables, exclude }: LoadOptions): void {
  const isList = Array.isArray(tables) && tables.length > 0;
  if (!run.withSchema || !isList) selectTables(run.tables, tables);
  if (!run.withSchema && exclude?.length) selectTables(run.tables, exclude);
}

/** Stops waiting for work that may be stuck behind another program's lock. Closing the connection then ends it. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort, { once: true });
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
