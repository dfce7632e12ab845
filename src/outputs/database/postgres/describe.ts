import { sleep } from '../../../core/runtime/pause';
import { BUSY_WAIT_MS } from '../busy';
import type { Description } from '../connection';
import { POSTGRES_DDL } from './schema-queries';
import type { Session } from './session';

const MS_BETWEEN_LOOKS = 100;

/** Tables that a migration or the like has shut others out of, or is about to. Describing one would wait for that. */
const LOCKED_TABLES = `
  SELECT DISTINCT c.oid, c.relname FROM pg_locks l JOIN pg_class c ON c.oid = l.relation
  WHERE l.mode = 'AccessExclusiveLock' AND l.pid IS DISTINCT FROM pg_backend_pid() AND c.relkind IN ('r', 'p')
  AND c.relpersistence <> 't' AND l.database = (SELECT oid FROM pg_database WHERE datname = current_database())`;

export async function describePostgres(
  session: Session,
  isNeeded: (table: string) => boolean,
): Promise<Description> {
  const locked = await tablesThatStayLocked(session, isNeeded);
  const [[path]] = await session.rows('SHOW search_path');
  const [[home]] = await session.rows('SELECT quote_ident(current_schema())');
  await session.rows(
    "SELECT set_config('search_path', '', false), set_config('fakermaker.skipped', $1, false)",
    [`{${locked.map(([oid]) => oid).join()}}`],
  );
  const statements: string[] = [];
  for (const query of POSTGRES_DDL) {
    for (const [statement] of await session.rows(query)) statements.push(`${statement};\n`);
  }
  await session.rows("SELECT set_config('search_path', $1, false)", [path]);
  return {
    sql: `${statements.join('')}SET search_path = ${home ?? 'public'};\n`,
    locked: locked.map(([, name]) => name),
    unreadable: new Map(locked.map(([, name]) => [name, 'another session keeps it locked'])),
  };
}

/** Waits only for the tables that are needed. */
async function tablesThatStayLocked(
  session: Session,
  isNeeded: (table: string) => boolean,
): Promise<string[][]> {
  const deadline = performance.now() + BUSY_WAIT_MS;
  for (;;) {
    const locked = await session.rows(LOCKED_TABLES);
    if (!locked.some(([, name]) => isNeeded(name)) || performance.now() > deadline) return locked;
    await sleep(MS_BETWEEN_LOOKS);
  }
}
