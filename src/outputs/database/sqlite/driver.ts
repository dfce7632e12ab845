import fs from 'node:fs';
import path from 'node:path';
import { failure, messageOf } from '../../../core/errors/diagnostic';
import { describeSystemError } from '../../../core/errors/system-error';
import { hasPackageFiles } from '../../../core/runtime/load-dependency';
import { sleep } from '../../../core/runtime/pause';
import { sqlite } from '../../../sql/dialects/sqlite/sqlite';
import { BUSY_WAIT_MS, busyFailure } from '../busy';
import type { Connection } from '../connection';
import type { ConnectOptions, Driver } from '../driver';
import { withoutPassword } from '../url';
import { openInChildProcess } from './child-process';
import { IN_MEMORY, openSqliteFile, type SqliteAccess } from './file';
import { isBusy, loadNative } from './native';
import { sqliteRefusals } from './refusals';
import { adaptTriggers } from './triggers';
import { truncateSqlite } from './truncate';
import { isSqliteUrl, locateSqlite, type SqliteLocation } from './url';
import type { Refuse } from './url-options';

export const sqliteDriver: Driver = { accepts: isSqliteUrl, open: openSqlite };

const MS_BETWEEN_TRIES = 5;

let needsChildProcess = true;

/** Promises that no other code in this process opens SQLite files, which spares the start of a child process. */
export function allowSqliteInThisProcess(): void {
  needsChildProcess = false;
}

async function openSqlite(url: string, options: ConnectOptions): Promise<Connection> {
  const shown = withoutPassword(url);
  const refuse: Refuse = (cause, remedy) =>
    failure('database', `Cannot open ${shown}: ${cause}.`, remedy);
  checkNativeBuild(refuse);
  const location = locateSqlite(url, options, refuse);
  checkLocation(location, options, refuse);
  const { file, waitMs = BUSY_WAIT_MS } = location;

  let access: SqliteAccess;
  try {
    access = needsChildProcess
      ? await openInChildProcess(file, options.mode)
      : openSqliteFile(file, options.mode);
  } catch (error) {
    throw refuse(causeOfFailedOpen(error, file), 'Check the path, and its permissions.');
  }

  /** Only a statement outside a transaction can meet a lock, so it is safe to run again. */
  const waiting = async <T>(call: () => T | Promise<T>): Promise<T> => {
    const deadline = performance.now() + waitMs;
    for (;;) {
      try {
        return await call();
      } catch (error) {
        if (!isBusy(error)) throw error;
      }
      if (performance.now() > deadline) {
        throw busyFailure(
          file,
          waitMs,
          'To wait longer, add ?busy_timeout=MILLISECONDS to the URL.',
        );
      }
      await sleep(MS_BETWEEN_TRIES);
      options.signal?.throwIfAborted();
    }
  };

  const connection: Connection = {
    dialect: sqlite,
    refusals: sqliteRefusals((sql) => connection.rows(sql)),
    run: async (sql) => access.run(sql),
    async insert(sql) {
      await access.run(sql);
      const [[added]] = await access.rows('SELECT changes()');
      return Number(added);
    },
    adaptTriggers: (request) => adaptTriggers(connection, request),
    rows: (sql) => waiting(() => access.rows(sql)),
    // With every lock taken at the start, no other program can hold up the load halfway or at its commit.
    begin: () => waiting(() => access.run('PRAGMA synchronous = FULL; BEGIN EXCLUSIVE')),
    commit: async () => access.run('COMMIT'),
    async describe() {
      const rows = await connection.rows(
        'SELECT sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY rowid',
      );
      return { sql: rows.map(([sql]) => `${sql}\n;\n`).join('') };
    },
    truncate: (request) => truncateSqlite(connection, request),
    close: async () => access.close(),
  };
  return connection;
}

function checkNativeBuild(refuse: Refuse): void {
  if (!hasPackageFiles()) {
    throw refuse(
      'a bundle cannot hold the native build of SQLite',
      'Mark fakermaker as external in the bundler, and install it where the bundle runs.',
    );
  }

  try {
    loadNative();
  } catch {
    throw refuse(
      `the native build of SQLite (@photostructure/sqlite) cannot be loaded ` +
        `on this ${process.platform}-${process.arch} system`,
      'Install fakermaker with its optional dependencies. ' +
        'Or write a script with --format sql --dialect sqlite, and run it with sqlite3.',
    );
  }
}

function checkLocation(
  { file, readOnlyBy, mustExistBy }: SqliteLocation,
  options: ConnectOptions,
  refuse: Refuse,
): void {
  if (readOnlyBy && options.mode !== 'read') {
    throw refuse(`${readOnlyBy} forbids writing`, 'Remove it from the URL.');
  }
  if (file === IN_MEMORY) {
    if (options.mode !== 'create') {
      throw refuse(
        'a database in memory can be reached only by the program that made it',
        'Name a file.',
      );
    }
    options.warn('The database is in memory, so its rows are gone when the load ends.');
  } else if (mustExistBy && !fs.existsSync(file)) {
    throw refuse(
      `there is no such file, and ${mustExistBy} forbids making it`,
      'Check the path, or use mode=rwc.',
    );
  } else if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
    throw refuse('it is a folder', 'Name a file.');
  }
}

function causeOfFailedOpen(error: unknown, file: string): string {
  if (!fs.existsSync(path.dirname(file))) return 'there is no such folder';
  const explained = describeSystemError(error, 'open')?.message.replace(/^Cannot open: |\.$/g, '');
  return explained ?? messageOf(error);
}
