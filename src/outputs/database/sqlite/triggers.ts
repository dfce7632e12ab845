// Makes a file's triggers fit for a load, and puts them back before the commit. A rollback puts them back too.

import { messageOf } from '../../../core/errors/diagnostic';
import { sqlite } from '../../../sql/dialects/sqlite/sqlite';
import { Cursor } from '../../../sql/parse/cursor';
import { readDialectNamed } from '../../../sql/parse/dialects/registry';
import { flattenGroups } from '../../../sql/parse/tokens';
import type { Connection, TriggerRequest } from '../connection';
import { type TriggerName, wordsIn } from '../row-refusals';

interface StoredTrigger extends TriggerName {
  readonly sql: string;
}

/** The triggers in the order in which they were made, which decides the order in which they fire. */
export async function readTriggers(query: Connection['rows']): Promise<StoredTrigger[]> {
  const rows = await query(
    "SELECT name, tbl_name, sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid",
  );
  return rows.map((row) => {
    const [name, table, sql] = row.map(String);
    return { name, table, sql };
  });
}

/** Returns the function that puts the triggers back. */
export async function adaptTriggers(
  connection: Connection,
  request: TriggerRequest,
): Promise<() => Promise<void>> {
  const triggers = await readTriggers(connection.rows);
  const setAside =
    triggers.length > 0 ? await setAsideUnrunnable(connection, triggers, request) : [];
  const running = triggers.filter((trigger) => !setAside.includes(trigger));
  const adapted = running.map(({ sql }) => withoutRollbacks(sql));
  if (setAside.length === 0 && running.every(({ sql }, i) => sql === adapted[i])) {
    return async () => {};
  }

  const replaceAll = async (statements: readonly string[]): Promise<void> => {
    for (const trigger of triggers) await drop(connection, trigger);
    for (const sql of statements) await connection.run(sql);
  };
  await replaceAll(adapted);
  return () => replaceAll(triggers.map(({ sql }) => sql));
}

const drop = (connection: Connection, { name }: StoredTrigger): Promise<void> =>
  connection.run(`DROP TRIGGER IF EXISTS ${sqlite.quote(name)}`);

/** A trigger that refuses a row with ROLLBACK would end the whole load. ABORT refuses the same rows. */
function withoutRollbacks(sql: string): string {
  if (!/rollback/i.test(sql)) return sql;
  const tokens = flattenGroups(Cursor.of(sql, readDialectNamed('sqlite')).tokens);
  const rollbacks = tokens.filter(
    ({ key }, i) => key === 'ROLLBACK' && ['RAISE', 'OR'].includes(tokens[i - 1].key),
  );
  return rollbacks.reduceRight(
    (text, { start, end }) => `${text.slice(0, start)}ABORT${text.slice(end)}`,
    sql,
  );
}

/** Finds the triggers that the load would fire, and that call a function which SQLite lacks. It changes nothing. */
async function setAsideUnrunnable(
  connection: Connection,
  triggers: readonly StoredTrigger[],
  request: TriggerRequest,
): Promise<StoredTrigger[]> {
  const failing: string[] = [];
  for (const sql of statementsOf(request)) {
    if (await missingFunction(connection, [sql])) failing.push(sql);
  }
  if (failing.length === 0) return [];

  await connection.run('SAVEPOINT probing');
  const dropped: StoredTrigger[] = [];
  const passing: string[] = [];
  for (const sql of failing) {
    if (await dropCallers(connection, sql, triggers, dropped)) passing.push(sql);
  }
  // A trigger may only have had the function's name in it, or may never fire in a load.
  const unrunnable = new Map<StoredTrigger, string>();
  for (const trigger of dropped) {
    await connection.run(trigger.sql);
    const missing = await missingFunction(connection, passing);
    if (!missing) continue;
    unrunnable.set(trigger, missing);
    await drop(connection, trigger);
  }
  await connection.run('ROLLBACK TO probing; RELEASE probing');

  if (unrunnable.size > 0) request.warn(describeSetAside(unrunnable));
  return [...unrunnable.keys()];
}

/** Statements that fire the same triggers as those of the load. */
function statementsOf({ tables, target, deletesRows }: TriggerRequest): string[] {
  return tables.flatMap((table) => {
    const name = target.quotedName(table);
    const columns = table.columns.filter((column) => !target.computes(column));
    const names = columns.map((column) => target.quote(column));
    const insert = `INSERT INTO ${name} (${names.join(', ')}) VALUES (${names.map(() => 'NULL').join(', ')})`;
    return deletesRows ? [insert, `DELETE FROM ${name}`] : [insert];
  });
}

/** EXPLAIN compiles a statement with all the triggers that it could fire, and runs nothing. */
async function missingFunction(
  connection: Connection,
  statements: readonly string[],
): Promise<string | undefined> {
  for (const sql of statements) {
    const message = await connection.run(`EXPLAIN ${sql}`).then(() => '', messageOf);
    const name = /^no such function: (.+)/.exec(message)?.[1];
    if (name) return name;
  }
  return undefined;
}

/** Drops triggers until a statement lacks no function. False if it lacks one that no trigger calls. */
async function dropCallers(
  connection: Connection,
  sql: string,
  triggers: readonly StoredTrigger[],
  dropped: StoredTrigger[],
): Promise<boolean> {
  for (;;) {
    const missing = await missingFunction(connection, [sql]);
    if (!missing) return true;
    const names = await withViewsThatUse(connection, missing);
    const callers = triggers.filter(
      (trigger) =>
        !dropped.includes(trigger) && names.some((name) => wordsIn(trigger.sql).has(name)),
    );
    if (callers.length === 0) return false;
    for (const trigger of callers) await drop(connection, trigger);
    dropped.push(...callers);
  }
}

/** A function's name, and those of the views through which it can be called, all in lower case. */
async function withViewsThatUse(connection: Connection, functionName: string): Promise<string[]> {
  const views = await connection.rows("SELECT name, sql FROM sqlite_master WHERE type = 'view'");
  const names = new Set([functionName.toLowerCase()]);
  for (const name of names) {
    for (const [view, sql] of views) {
      if (wordsIn(String(sql)).has(name)) names.add(String(view).toLowerCase());
    }
  }
  return [...names];
}

function describeSetAside(unrunnable: ReadonlyMap<StoredTrigger, string>): string {
  const list = [...unrunnable].map(
    ([{ name, table }, missing]) => `${name} on ${table} (${missing})`,
  );
  return (
    `Set aside during the load, since only the app has a function that they call: the triggers ${list.join(', ')}. ` +
    'They are put back afterwards, but their work is not done for these rows.'
  );
}
