import { messageOf } from '../../../core/errors/diagnostic';
import { mysql } from '../../../sql/dialects/mysql/mysql';
import type { Connection, Description } from '../connection';
import { isFatal } from './errors';

const quote = (name: unknown): string => mysql.quote(String(name));

export async function describeMysql(connection: Connection): Promise<Description> {
  const statements: string[] = [];
  const unreadable = new Map<string, string>();
  const srids = await mariadbSrids(connection);
  for (const [name, kind] of await connection.rows(
    "SHOW FULL TABLES WHERE Table_type <> 'SEQUENCE'",
  )) {
    if (kind === 'VIEW') {
      statements.push(`CREATE VIEW ${quote(name)}`);
      continue;
    }
    try {
      const [[, statement]] = await connection.rows(`SHOW CREATE TABLE ${quote(name)}`);
      const ownSrids = srids.filter(({ table }) => table === name);
      statements.push(withSrids(String(statement), ownSrids));
    } catch (error) {
      if (isFatal(error)) throw error;
      unreadable.set(String(name), messageOf(error));
    }
  }
  statements.push(...(await triggersAndRoutines(connection)));
  return {
    sql: `DELIMITER ;;;\n${statements.map((statement) => `${statement}\n;;;\n`).join('')}`,
    unreadable,
  };
}

/** The code of a routine is there for the triggers that call it. The server hides it from some users. */
async function triggersAndRoutines({ rows }: Connection): Promise<string[]> {
  const triggers = await rows(
    `SELECT trigger_name, event_manipulation, event_object_table, action_statement
     FROM information_schema.triggers WHERE trigger_schema = database()`,
  );
  const routines = await rows(
    `SELECT routine_type, routine_name, routine_definition
     FROM information_schema.routines WHERE routine_schema = database()`,
  ).catch(() => []);
  return [
    ...triggers.map(
      ([name, event, table, body]) =>
        `CREATE TRIGGER ${quote(name)} AFTER ${event} ON ${quote(table)} ${body}`,
    ),
    ...routines.map(([kind, name, body]) => `CREATE ${kind} ${quote(name)}() ${body ?? ''}`),
  ];
}

interface ColumnSrid {
  readonly table: string;
  readonly column: string;
  readonly srid: string;
}

/** MariaDB leaves a column's SRID out of SHOW CREATE TABLE. MySQL shows it there, and lacks this view. */
async function mariadbSrids({ rows }: Connection): Promise<ColumnSrid[]> {
  const found = await rows(
    `SELECT g_table_name, g_geometry_column, srid FROM information_schema.geometry_columns
     WHERE g_table_schema = database() AND srid <> 0`,
  ).catch(() => []);
  return found.map(([table, column, srid]) => ({
    table: String(table),
    column: String(column),
    srid: String(srid),
  }));
}

function withSrids(createTable: string, srids: readonly ColumnSrid[]): string {
  const lines = createTable.split('\n').map((line) => {
    const srid = srids.find(({ column }) => line.startsWith(`  ${quote(column)} `))?.srid;
    return srid === undefined ? line : line.replace(/,?$/, ` REF_SYSTEM_ID=${srid}$&`);
  });
  return lines.join('\n');
}
