import type { Client } from 'pg';
import { copyIn, type FillCopy } from './copy';

const LOCK_NOT_AVAILABLE = '55P03';
/** Shorter than the usual deadlock_timeout, so that an app's transaction is never cancelled for our locks. */
const LOCK_TRY_MS = 200;

/** The ways in which the driver talks to a PostgreSQL server. */
export class Session {
  constructor(private readonly client: Client) {}

  async run(sql: string): Promise<void> {
    await this.client.query(sql);
  }

  async insert(sql: string): Promise<number> {
    return (await this.client.query(sql)).rowCount ?? 0;
  }

  /** Runs one statement, and no second one that its text may hold. Every value comes back as text, or null. */
  async rows(text: string, values?: unknown[]): Promise<string[][]> {
    const query = { text, values, rowMode: 'array', queryMode: 'extended' } as const;
    return (await this.client.query(query)).rows;
  }

  async isTrue(condition: string, values?: unknown[]): Promise<boolean> {
    return (await this.rows(`SELECT ${condition}`, values))[0][0] === 't';
  }

  copy(statement: string, fill: FillCopy): Promise<number> {
    return copyIn(this.client, statement, fill);
  }

  /**
   * Runs statements that take locks, in short tries that each let go of everything when they fail.
   * False if other sessions held the locks for all of `waitMs`.
   */
  async tryLocking(sql: string, waitMs: number): Promise<boolean> {
    const [[timeout]] = await this.rows('SHOW lock_timeout');
    const deadline = performance.now() + waitMs;
    do {
      await this.run(`SAVEPOINT locking; SET LOCAL lock_timeout = ${LOCK_TRY_MS}`);
      try {
        await this.run(`${sql}; RELEASE locking`);
        await this.rows("SELECT set_config('lock_timeout', $1, true)", [timeout]);
        return true;
      } catch (error) {
        if ((error as { code?: string }).code !== LOCK_NOT_AVAILABLE) throw error;
        await this.run('ROLLBACK TO locking; RELEASE locking');
      }
    } while (performance.now() < deadline);
    return false;
  }
}
