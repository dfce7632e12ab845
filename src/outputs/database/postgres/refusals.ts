import type { SchemaTable } from '../../../core/model/schema';
import type { RefusalKind, RowRefusals, TriggerName } from '../row-refusals';
import { isOnTable, preferringTable } from '../row-refusals';
import type { Session } from './session';

interface ServerError {
  readonly code?: string;
  /** The calls that led to the error, innermost first. */
  readonly where?: string;
  /** The server's own function that raised it. */
  readonly routine?: string;
}

const NOT_NULL_VIOLATION = '23502';
const FOREIGN_KEY_VIOLATION = '23503';
const INSUFFICIENT_PRIVILEGE = '42501';
/** The classes of SQLSTATE for trouble with the connection, the transaction, locks or the server itself. */
const SERVER_TROUBLE = /^(08|25|3B|40|53|55|57|58|XX)/;
/** A RAISE, which may give any SQLSTATE, and a row security policy. */
const REFUSING_ROUTINES = ['exec_stmt_raise', 'ExecWithCheckOptions'];
/** The bits of `tgtype` for a trigger that runs for each row, before an INSERT. */
const BEFORE_EACH_INSERT = 7;

export const postgresRefusals = (session: Session): RowRefusals => ({
  kindOf: refusalKindOf,
  suspects: (table, error) => suspects(session, table, error as ServerError | undefined),
  passesRowsOn: (table) =>
    session.isTrue(
      `relkind = 'r' AND relhassubclass FROM pg_class WHERE oid = $1::text::regclass`,
      [table],
    ),
});

export function refusalKindOf(error: unknown): RefusalKind | undefined {
  const { code = '', where = '', routine = '' } = error as ServerError;
  if (REFUSING_ROUTINES.includes(routine)) return 'rule';
  if (SERVER_TROUBLE.test(code) || code === INSUFFICIENT_PRIVILEGE) return undefined;
  if (/^(PL\/|SQL function)/m.test(where)) return 'rule';
  if (code === FOREIGN_KEY_VIOLATION) return 'orphan';
  if (code === NOT_NULL_VIOLATION || code.startsWith('22')) return 'misfit';
  // Class 23 is for constraints, and P0 for PL/pgSQL.
  return /^(23|P0)/.test(code) ? 'rule' : undefined;
}

async function suspects(
  session: Session,
  table: SchemaTable,
  error: ServerError | undefined,
): Promise<TriggerName[]> {
  const rows = await session.rows(
    `SELECT DISTINCT g.tgname, c.relname, p.oid::regprocedure::text, p.proname,
       g.tgtype & ${BEFORE_EACH_INSERT} = ${BEFORE_EACH_INSERT}
     FROM pg_trigger g JOIN pg_class c ON c.oid = g.tgrelid JOIN pg_proc p ON p.oid = g.tgfoid
     WHERE NOT g.tgisinternal AND g.tgenabled <> 'D' ORDER BY 1, 2`,
  );
  const triggers = rows.map(([name, table, signature, routine, maySkip]) => ({
    name,
    table,
    signature,
    routine,
    maySkip: maySkip === 't',
  }));
  if (!error) return triggers.filter((trigger) => trigger.maySkip && isOnTable(trigger, table));

  for (const call of error.where?.split('\n') ?? []) {
    const called = triggers.filter(({ signature, routine }) =>
      [` ${signature}`, ` ${routine}()`, `.${routine}()`].some((name) => call.includes(name)),
    );
    if (called.length > 0) return preferringTable(called, table);
  }
  return [];
}
