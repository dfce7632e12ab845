import { messageOf } from '../../../core/errors/diagnostic';
import type { SchemaTable } from '../../../core/model/schema';
import { once } from '../../../core/runtime/once';
import { mysql } from '../../../sql/dialects/mysql/mysql';
import type { Connection } from '../connection';
import type { RefusalKind, RowRefusals, TriggerName, Undo } from '../row-refusals';
import { isOnTable, ownNameOf, preferringTable, wordsIn } from '../row-refusals';
import { maySeeTriggers } from './side-effects';

type Query = Connection['rows'];

interface LiveTrigger extends TriggerName {
  readonly firesOnInsert: boolean;
  readonly runsAfter: boolean;
  /** Its own code, and that of the routines that it calls. */
  readonly code: string;
}

/** SIGNAL, with an error's SQLSTATE or with that of "not found". */
const SIGNALS = [1644, 1643];
/** A duplicate key, a CHECK in MariaDB and in MySQL, and a value for which there is no partition. */
const BROKEN_CONSTRAINTS = [1062, 1586, 4025, 3819, 1526];
const NO_PARENT = [1216, 1452];
/** A null, a missing value, a truncated one, and one that is wrong for its type. */
const MISFITS = [1048, 1364, 1265, 1366];
/**
 * What goes wrong only in a trigger's code: too many rows or none, and a column, a table or a routine that is missing.
 * Code from before SIGNAL refuses a row by naming such a thing on purpose.
 */
const ERRORS_IN_CODE = [1172, 1242, 1329, 1339, 1054, 1146, 1305, 1442];

const INCOMPLETE_ROLLBACK = 1196;

const numberOf = (error: unknown): number => (error as { errno?: number }).errno ?? 0;

export function mysqlRefusals(query: Query): RowRefusals {
  const triggers = once(() => readTriggers(query));
  const tablesWithoutUndo = once(() => readTablesWithoutTransactions(query));
  return {
    kindOf,
    suspects: async (table, error) => suspects(await triggers(), table, error),
    async hasKeptChanges() {
      const warnings = await query('SHOW WARNINGS');
      const isIncomplete = warnings.some(([, number]) => Number(number) === INCOMPLETE_ROLLBACK);
      return isIncomplete && !(await maySeeTriggers({ rows: query }));
    },
    async undoOf(table) {
      const withoutUndo = new Set((await tablesWithoutUndo()).map((name) => name.toLowerCase()));
      return withoutUndo.size === 0 ? 'statement' : undoOf(table, await triggers(), withoutUndo);
    },
    countRowsWithoutUndo: async () => countRows(query, await tablesWithoutUndo()),
  };
}

/** Leaves out a table that cannot be counted, such as one that is damaged or that the user may not read. */
async function countRows(query: Query, tables: readonly string[]): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const name of tables) {
    const rows = await query(`SELECT count(*) FROM ${mysql.quote(name)}`).catch(() => undefined);
    if (rows) counts.set(name, Number(rows[0][0]));
  }
  return counts;
}

function kindOf(error: unknown): RefusalKind | undefined {
  const number = numberOf(error);
  if ([...SIGNALS, ...BROKEN_CONSTRAINTS, ...ERRORS_IN_CODE].includes(number)) return 'rule';
  if (NO_PARENT.includes(number)) return 'orphan';
  const { sqlState = '' } = error as { sqlState?: string };
  if (MISFITS.includes(number) || sqlState.startsWith('22')) return 'misfit';
  // SIGNAL may set a number of its own.
  return /^(45|23)/.test(sqlState) ? 'rule' : undefined;
}

function suspects(triggers: LiveTrigger[], table: SchemaTable, error: unknown): TriggerName[] {
  if (!error) return [];
  const quoting = triggers.filter(({ code }) => code.includes(messageOf(error)));
  if (quoting.length > 0) return preferringTable(quoting, table);
  if (kindOf(error) !== 'rule' || BROKEN_CONSTRAINTS.includes(numberOf(error))) return [];

  const own = triggers.filter((trigger) => trigger.firesOnInsert && isOnTable(trigger, table));
  const signalling = own.filter(signals);
  return SIGNALS.includes(numberOf(error)) && signalling.length > 0 ? signalling : own;
}

const signals = ({ code }: LiveTrigger): boolean => /\bsignal\b/i.test(code);

/**
 * A refused statement leaves its earlier rows in a table without transactions, and an AFTER trigger leaves the very
 * row that it refuses. Single rows are slow, so they are sent only where a refusal is to be expected.
 */
function undoOf(table: SchemaTable, triggers: LiveTrigger[], withoutUndo: Set<string>): Undo {
  const own = triggers.filter((trigger) => trigger.firesOnInsert && isOnTable(trigger, table));
  const fired = new Set(own);
  const named = new Set<string>();
  for (const { code } of fired) {
    for (const word of wordsIn(code)) named.add(word);
    for (const other of triggers) {
      if (named.has(other.table.toLowerCase())) fired.add(other);
    }
  }

  const lacksUndo = withoutUndo.has(ownNameOf(table).toLowerCase());
  if (!lacksUndo && ![...named].some((name) => withoutUndo.has(name))) return 'statement';
  if (lacksUndo && own.some(({ runsAfter }) => runsAfter)) return 'nothing';
  const mayRefuse = [...fired].some(signals) || table.checks.some(({ test }) => !test);
  return mayRefuse ? 'row' : 'nothing';
}

async function readTriggers(query: Query): Promise<LiveTrigger[]> {
  const triggers = await query(
    `SELECT trigger_name, event_object_table, event_manipulation, action_timing, action_statement
     FROM information_schema.triggers WHERE trigger_schema = database() ORDER BY 1`,
  );
  const routines = await query(
    'SELECT routine_name, routine_definition FROM information_schema.routines WHERE routine_schema = database()',
  ).catch(() => []);
  const bodies = new Map(routines.map(([name, body]) => [String(name).toLowerCase(), `${body}`]));

  return triggers.map((row) => {
    const [name, table, event, timing, body] = row.map(String);
    const pieces = new Set([body]);
    for (const piece of pieces) {
      for (const word of wordsIn(piece)) pieces.add(bodies.get(word) ?? body);
    }
    const code = [...pieces].join('\n');
    return { name, table, firesOnInsert: event === 'INSERT', runsAfter: timing === 'AFTER', code };
  });
}

async function readTablesWithoutTransactions(query: Query): Promise<string[]> {
  const rows = await query(
    `SELECT t.table_name FROM information_schema.tables t JOIN information_schema.engines e ON e.engine = t.engine
     WHERE t.table_schema = database() AND t.table_type <> 'SEQUENCE' AND e.transactions <> 'YES'`,
  );
  return rows.map(([name]) => String(name)).toSorted();
}
