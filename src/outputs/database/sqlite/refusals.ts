import { messageOf } from '../../../core/errors/diagnostic';
import type { SchemaTable } from '../../../core/model/schema';
import type { Connection } from '../connection';
import type { RefusalKind, RowRefusals, TriggerName } from '../row-refusals';
import { isOnTable, preferringTable } from '../row-refusals';
import { resultCodeOf } from './native';
import { readTriggers } from './triggers';

const ERROR = 1;
const CONSTRAINT = 19;
const MISMATCH = 20;
const CONSTRAINT_FOREIGN_KEY = 787;
const CONSTRAINT_NOT_NULL = 1299;
const CONSTRAINT_TRIGGER = 1811;
const CONSTRAINT_DATA_TYPE = 3091;

/** What SQLite says of a statement that it cannot even prepare. */
const CANNOT_PREPARE = /^(no such |unknown function|foreign key mismatch|no query solution)/;
/** FAIL keeps what a statement has done so far, and ROLLBACK ends the transaction. */
const MAY_NOT_ABORT = /\b(fail|rollback)\b/i;
const RAISES_IGNORE = /\braise\s*\(\s*ignore\b/i;

const extendedCodeOf = (error: unknown): number => (error as { errcode?: number }).errcode ?? 0;

export const sqliteRefusals = (query: Connection['rows']): RowRefusals => ({
  kindOf,
  suspects: (table, error) => suspects(query, table, error),
  // Once a transaction has changed the schema, each rollback to a savepoint reads all of the schema again.
  async undoesFailedStatements() {
    const statements = await query('SELECT sql FROM sqlite_master WHERE sql IS NOT NULL');
    return !statements.some(([sql]) => MAY_NOT_ABORT.test(String(sql)));
  },
});

function kindOf(error: unknown): RefusalKind | undefined {
  const code = extendedCodeOf(error);
  if (code === CONSTRAINT_FOREIGN_KEY) return 'orphan';
  if ([MISMATCH, CONSTRAINT_NOT_NULL, CONSTRAINT_DATA_TYPE].includes(code)) return 'misfit';
  if (resultCodeOf(error) === CONSTRAINT) return 'rule';
  if (resultCodeOf(error) !== ERROR) return undefined;
  // The rest arise while an expression runs, as with malformed JSON.
  return CANNOT_PREPARE.test(messageOf(error)) ? 'table' : 'rule';
}

async function suspects(
  query: Connection['rows'],
  table: SchemaTable,
  error: unknown,
): Promise<TriggerName[]> {
  const triggers = await readTriggers(query);
  const own = triggers.filter((trigger) => isOnTable(trigger, table));
  if (!error) return own.filter(({ sql }) => RAISES_IGNORE.test(sql));

  const onInsert = own.filter(({ sql }) => /\binsert\s+on\b/i.test(sql));
  if (extendedCodeOf(error) !== CONSTRAINT_TRIGGER) {
    return resultCodeOf(error) === ERROR && kindOf(error) === 'rule' ? onInsert : [];
  }
  const literal = messageOf(error).replaceAll("'", "''");
  const quoting = [onInsert, triggers].map((some) =>
    some.filter(({ sql }) => sql.includes(literal)),
  );
  return preferringTable(quoting.find((some) => some.length > 0) ?? onInsert, table);
}
