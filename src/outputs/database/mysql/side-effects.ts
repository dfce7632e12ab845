// Finds the tables that a truncating load could change through triggers, and refuses where that could not be undone.

import { randomUUID } from 'node:crypto';
import type { Connection, TruncateRequest } from '../connection';
import { type OtherTable, otherTablesOf, truncateRefusal } from '../truncation';
import { isDenied } from './errors';

interface StoredTable extends OtherTable {
  readonly ownName: string;
  readonly engine: string;
  readonly hasTransactions: boolean;
  readonly isInThisDatabase: boolean;
}

/** The tables that a trigger could delete from, and that must be watched. */
export async function tablesToWatch(
  connection: Connection,
  request: TruncateRequest,
): Promise<OtherTable[]> {
  await refuseIfTablesAreHidden(connection);
  const words = await wordsInDeletingTriggers(connection, request);
  const seesTriggers = await maySeeTriggers(connection);
  const stored = await storedTables(connection, seesTriggers ? words : undefined);

  for (const table of stored.filter(({ hasTransactions }) => !hasTransactions)) {
    const isEmptied =
      table.isInThisDatabase && request.tables.some(({ name }) => name === table.ownName);
    const isInReach = isEmptied || !seesTriggers || words.has(table.ownName);
    if (!isInReach || (await connection.rows(`SELECT 1 FROM ${table.sql} LIMIT 1`)).length === 0) {
      continue;
    }
    throw truncateRefusal(
      `${table.name} is a ${table.engine} table, whose old rows a failed load could not bring back`,
      isEmptied || seesTriggers
        ? `Empty ${table.name} yourself first, or change its engine to InnoDB.`
        : 'A trigger might delete from it. Load as a user with the TRIGGER grant, who can see that none does.',
    );
  }
  return [...otherTablesOf(request), ...stored.filter(({ isInThisDatabase }) => !isInThisDatabase)];
}

/**
 * A user with grants on single tables cannot see the foreign keys of the rest. Such a user is denied
 * a table that does not exist, where others are told that it is missing.
 */
async function refuseIfTablesAreHidden(connection: Connection): Promise<void> {
  try {
    await connection.rows(`SELECT 1 FROM \`${randomUUID()}\``);
  } catch (error) {
    if (!isDenied(error)) return;
    throw truncateRefusal(
      'this user may not read every table of the database, so rows that refer to the old ones could go unseen',
      'Grant SELECT on the whole database, or load without --truncate.',
    );
  }
}

/** Without the TRIGGER grant, the server lists no triggers, or none of their code. */
export async function maySeeTriggers(connection: Pick<Connection, 'rows'>): Promise<boolean> {
  const [[database]] = await connection.rows('SELECT database()');
  const grants = await connection.rows('SHOW GRANTS');
  return grants.some(([grant]) => {
    const [, privileges = '', scope = ''] =
      /^GRANT (.*) ON `?(.*?)`?\.\* TO /.exec(String(grant)) ?? [];
    const coversDatabase = scope === '*' || scope.replaceAll('\\', '') === database;
    return coversDatabase && /ALL PRIVILEGES|\bTRIGGER\b/.test(privileges);
  });
}

/**
 * The names in all code that may remove or change rows, if any emptied table has a trigger. One
 * trigger can fire another or call a routine, so they are not told apart.
 */
async function wordsInDeletingTriggers(
  connection: Connection,
  { tables }: TruncateRequest,
): Promise<Set<string>> {
  const triggers = await connection.rows(
    `SELECT event_object_table, action_statement FROM information_schema.triggers
     WHERE trigger_schema = database()`,
  );
  if (!triggers.some(([owner]) => tables.some(({ name }) => name === owner))) return new Set();
  const routines = await connection.rows(
    'SELECT routine_name, routine_definition FROM information_schema.routines WHERE routine_schema = database()',
  );
  const code = [...triggers, ...routines]
    .map(([, body]) => String(body))
    .filter((body) => /\b(delete|update|replace)\b/i.test(body));
  const names = code.join('\n').matchAll(/`([^`]+)`|[\p{L}\p{N}_$]+/gu);
  return new Set(Array.from(names, ([word, quoted]) => quoted ?? word));
}

/** The tables of this database, and those of others that `words` name. */
async function storedTables(
  connection: Connection,
  words: ReadonlySet<string> | undefined,
): Promise<StoredTable[]> {
  const { quote, string } = connection.dialect;
  const databases = ['database()', ...Array.from(words ?? [], (word) => string(word))];
  const rows = await connection.rows(
    `SELECT t.table_schema, t.table_name, t.engine, e.transactions, database()
     FROM information_schema.tables t JOIN information_schema.engines e ON e.engine = t.engine
     WHERE t.table_schema IN (${databases.join(', ')}) AND t.table_type NOT IN ('SEQUENCE', 'SYSTEM VIEW')`,
  );
  const tables = rows.map((row): StoredTable => {
    const [database, ownName, engine, transactions, current] = row.map(String);
    return {
      name: database === current ? ownName : `${database}.${ownName}`,
      sql: `${quote(database)}.${quote(ownName)}`,
      ownName,
      engine,
      hasTransactions: transactions === 'YES',
      isInThisDatabase: database === current,
    };
  });
  return tables.filter((table) => table.isInThisDatabase || words?.has(table.ownName));
}
