// A folder may hold the same migrations for several databases, in subfolders such as mysql/ or in
// files such as 1_users.mysql.up.sql. Only those for one database are read.

import { Diagnostic } from '../../errors/diagnostic';
import { getOrCreate } from '../../runtime/once';

/** The words for each database in the names of files and folders. */
const WORDS: Readonly<Record<string, string>> = {
  postgres: 'postgres postgresql pg pgsql psql',
  mysql: 'mysql',
  mariadb: 'mariadb',
  sqlite: 'sqlite sqlite3',
  mssql: 'mssql sqlserver sqlsrv',
  oracle: 'oracle',
  db2: 'db2',
  redshift: 'redshift',
  snowflake: 'snowflake',
  bigquery: 'bigquery',
  cockroach: 'cockroach cockroachdb crdb',
  clickhouse: 'clickhouse',
  h2: 'h2',
  hsqldb: 'hsqldb hsql',
  derby: 'derby',
};
const DATABASES_BY_WORD: ReadonlyMap<string, string> = new Map(
  Object.entries(WORDS).flatMap(([database, words]) =>
    words.split(' ').map((word) => [word, database] as const),
  ),
);
/** The databases that take each other's scripts. */
const STAND_INS: Readonly<Record<string, string>> = { mysql: 'mariadb', mariadb: 'mysql' };

/** The database that a word such as `postgresql` names. */
export function databaseNamed(word: string): string | undefined {
  return DATABASES_BY_WORD.get(word.toLowerCase());
}

/** A file whose path has a database's name in it. */
interface Variant {
  readonly file: string;
  readonly database: string;
  /** The path without that name, up to the end of the folder or file that has it. */
  readonly place: string;
  /** The whole path without that name, which a script for any database would have. */
  readonly commonFile: string;
  /** The name is a whole folder's, or stands between dots, so it is no word of a description. */
  readonly isSetApart: boolean;
}

/** Leaves out the files for other databases than the wanted one. Throws if one must be named. */
export function filesOfOneDatabase(
  files: readonly string[],
  folderName: string,
  wantedDialect: string | undefined,
): string[] {
  const variants = findVariants(files);
  const databases = [...new Set(variants.map(({ database }) => database))].sort();
  const allFiles = new Set(files);
  const hasCommonScripts = variants.some(({ commonFile }) => allFiles.has(commonFile));
  if (databases.length < 2 && !hasCommonScripts) return [...files];

  if (wantedDialect === undefined) throw severalDatabases(folderName, databases);
  const wanted = databaseNamed(wantedDialect) ?? wantedDialect;
  const chosen = [wanted, STAND_INS[wanted]].find((database) => databases.includes(database));
  if (!chosen && !hasCommonScripts) throw severalDatabases(folderName, databases);

  // A script for the chosen database takes the place of the common one.
  const leftOut = new Set(
    variants.map(({ database, file, commonFile }) => (database === chosen ? commonFile : file)),
  );
  return files.filter((file) => !leftOut.has(file));
}

function findVariants(files: readonly string[]): Variant[] {
  const candidates = files.flatMap((file) => variantOf(file) ?? []);
  const databasesByPlace = new Map<string, Set<string>>();
  for (const { place, database } of candidates) {
    getOrCreate(databasesByPlace, place, () => new Set()).add(database);
  }
  // A name such as 7_import_from_mysql.sql counts only beside its like for another database.
  const hasRival = ({ place }: Variant): boolean => (databasesByPlace.get(place)?.size ?? 0) > 1;
  return candidates.filter((variant) => variant.isSetApart || hasRival(variant));
}

function variantOf(file: string): Variant | undefined {
  const words = [...file.matchAll(/[a-z\d]+/gi)];
  const word = words.find(([text]) => databaseNamed(text));
  if (!word) return undefined;

  const before = file.slice(0, word.index);
  const after = file.slice(word.index + word[0].length);
  const isFolder = /(^|\/)$/.test(before) && after.startsWith('/');
  return {
    file,
    database: databaseNamed(word[0]) as string,
    place: before + after.split('/')[0],
    commonFile: isFolder ? before + after.slice(1) : before.slice(0, -1) + after,
    isSetApart: isFolder || (before.endsWith('.') && after.startsWith('.')),
  };
}

function severalDatabases(folderName: string, databases: readonly string[]): Diagnostic {
  const others = databases.length === 1 ? ' and for another database' : '';
  const example = ['postgres', 'mysql', 'sqlite'].find((name) => databases.includes(name));
  return new Diagnostic(
    'bad-source',
    `${folderName} has migrations for ${databases.join(', ')}${others}, which cannot be mixed.`,
    `Choose with --from-dialect, as in --from-dialect ${example ?? 'postgres'}, or name the folder or file of one.`,
  );
}
