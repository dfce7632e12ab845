import type { Socket } from 'node:net';
import { mysql } from '../../../sql/dialects/mysql/mysql';
import { BUSY_WAIT_MS } from '../busy';
import type { Connection } from '../connection';
import type { ConnectOptions, Driver } from '../driver';
import { connectToMysql, isMysqlUrl } from './client';
import { describeMysql } from './describe';
import { isDenied } from './errors';
import { mysqlRefusals } from './refusals';
import { mariadbSequences } from './sequences';
import { truncateMysql } from './truncate';

export const mysqlDriver: Driver = { accepts: isMysqlUrl, open: openMysql };

/** What a packet needs besides its statement, with room to spare. */
const PACKET_OVERHEAD = 64;

async function openMysql(url: string, options: ConnectOptions): Promise<Connection> {
  const client = await connectToMysql(url, options);
  let isQuerying = false;
  let isClosed = false;
  const query = async (sql: string): Promise<unknown> => {
    // A load that was stopped may still be running, and must not write once its transaction is gone.
    if (isClosed) throw new Error('the connection is closed');
    isQuerying = true;
    try {
      return (await client.query(sql))[0];
    } finally {
      isQuerying = false;
    }
  };
  const run = async (sql: string): Promise<void> => void (await query(sql));
  const rows: Connection['rows'] = async (sql) => {
    const result = await query(sql);
    return (result as unknown[][]).map((row) =>
      row.map((value) => (value === null || value instanceof Uint8Array ? value : String(value))),
    );
  };
  let packetBytes: number;
  try {
    await run("SET time_zone = '+00:00', sql_mode = '', sql_quote_show_create = 1");
    if (options.mode === 'read') await run('SET SESSION TRANSACTION READ ONLY');
    packetBytes = Number((await rows('SELECT @@max_allowed_packet'))[0][0]);
  } catch (error) {
    client.destroy();
    throw error;
  }
  const connection: Connection = {
    dialect: mysql,
    maxStatementBytes: packetBytes - PACKET_OVERHEAD,
    refusals: mysqlRefusals(rows),
    run,
    insert: async (sql) => ((await query(sql)) as { affectedRows: number }).affectedRows,
    rows,
    async begin() {
      const seconds = BUSY_WAIT_MS / 1000;
      await run(
        `SET SESSION lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}`,
      );
      for (const sql of mysql.transaction[0]) await run(sql);
    },
    commit: () => run('COMMIT'),
    describe: () => describeMysql(connection),
    mayFill: (table) => mayFill(connection, table),
    sequencesOf: async (_, target) => mariadbSequences(connection, target),
    truncate: (request) => truncateMysql(connection, request),
    async close() {
      // The server would roll back by itself, but the caller could meet our locks until it has.
      const rolledBack = isQuerying ? undefined : client.query('ROLLBACK').catch(() => {});
      isClosed = true;
      await rolledBack;
      client.destroy();
      // A server that is waiting for a lock would keep a half-closed socket, and so this process, alive.
      (client as unknown as { connection: { stream: Socket } }).connection.stream.destroy();
    },
  };
  return connection;
}

/** Preparing a statement checks the grants, those of roles too, and runs nothing. */
async function mayFill({ run }: Connection, table: string): Promise<boolean> {
  try {
    await run(
      `PREPARE fakermaker_probe FROM ${mysql.string(`INSERT INTO ${table} SELECT * FROM ${table}`)}`,
    );
    return true;
  } catch (error) {
    return !isDenied(error);
  }
}
