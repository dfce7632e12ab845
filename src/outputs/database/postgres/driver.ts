import { postgres } from '../../../sql/dialects/postgres/postgres';
import type { Connection } from '../connection';
import type { ConnectOptions, Driver } from '../driver';
import { connectToPostgres, isPostgresUrl, namesSchema } from './client';
import { PostgresDeferredChecks } from './deferred-checks';
import { describePostgres } from './describe';
import { postgresRefusals } from './refusals';
import { sequencesOf } from './sequences';
import { Session } from './session';
import { truncatePostgres } from './truncate';

export const postgresDriver: Driver = { accepts: isPostgresUrl, open: openPostgres };

/** COPY is refused under row security, and would pass by a table's rules on INSERT. */
const NEEDS_INSERT = `row_security_active($1::text)
  OR EXISTS (SELECT FROM pg_rewrite WHERE ev_class = $1::text::regclass AND ev_type = '3' AND ev_enabled <> 'D')`;

async function openPostgres(url: string, options: ConnectOptions): Promise<Connection> {
  const client = await connectToPostgres(url, options);
  const session = new Session(client);
  try {
    await session.run("SET TIME ZONE 'UTC'; SET datestyle = ISO");
    if (options.mode === 'read') await session.run('BEGIN READ ONLY');
    return await connectionOver(session, namesSchema(url), () => client.end());
  } catch (error) {
    await client.end();
    throw error;
  }
}

async function connectionOver(
  session: Session,
  urlNamesSchemas: boolean,
  close: () => Promise<void>,
): Promise<Connection> {
  const [[homeSchema, searchPath]] = await session.rows(
    'SELECT current_schema(), to_json(current_schemas(false))',
  );
  const connection: Connection = {
    // A script moves sequences on by statements of its own. A load has `sequencesOf` for that.
    dialect: { ...postgres, aroundInserts: undefined },
    homeSchema,
    namedSchemas: urlNamesSchemas ? JSON.parse(searchPath) : undefined,
    mayCreateTemporaryTables: await session.isTrue(
      "has_database_privilege(current_database(), 'TEMPORARY')",
    ),
    refusals: postgresRefusals(session),
    deferredChecks: new PostgresDeferredChecks(session),
    run: (sql) => session.run(sql),
    insert: (sql) => session.insert(sql),
    rows: (sql) => session.rows(sql),
    async begin() {
      for (const sql of postgres.transaction[0]) await session.run(sql);
    },
    commit: () => session.run('COMMIT'),
    describe: (isNeeded = () => true) => describePostgres(session, isNeeded),
    async copy(table, columns, fill) {
      if (await session.isTrue(NEEDS_INSERT, [table])) return undefined;
      return session.copy(`COPY ${table} (${columns}) FROM STDIN`, fill);
    },
    mayFill: (table) => mayFill(session, table),
    sequencesOf: (tables, target) => sequencesOf(session, tables, target),
    truncate: (request) => truncatePostgres(connection, session, request),
    close,
  };
  return connection;
}

/** The name is taken apart and not looked up, since a lookup fails in a schema that the role may not use. */
const mayFill = (session: Session, table: string): Promise<boolean> =>
  session.isTrue(
    `bool_and(has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(c.oid, 'INSERT')
       AND has_any_column_privilege(c.oid, 'SELECT')) IS NOT FALSE
     FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace, parse_ident($1) AS parts
     WHERE n.nspname = parts[1] AND c.relname = parts[2]`,
    [table],
  );
