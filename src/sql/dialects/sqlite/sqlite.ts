// SQLite, and its shell sqlite3.

import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { exceedsDouble } from '../../../core/values/javascript';
import { textOf } from '../../../core/values/text';
import { type Dialect, type InsertText, STANDARD } from '../dialect';
import { decimalSize, signedBits } from '../type-sizes';
import { sqliteDdl } from './ddl';

const FIXED_TYPES: Readonly<Record<string, string>> = {
  boolean: 'BOOLEAN',
  bytes: 'BLOB',
  float: 'REAL',
  date: 'DATE',
  datetime: 'DATETIME',
  time: 'TIME',
};

/** SQLite's numbers are doubles and 64-bit integers, so wider ones keep their digits as text. */
const isTooWide = ({ type, identity }: SchemaColumn): boolean =>
  type.kind === 'integer' ? signedBits(type) > 64 && !identity : exceedsDouble(type);

function typeOf(column: SchemaColumn): string {
  const { type } = column;
  if (isTooWide(column)) return 'TEXT';
  if (type.kind === 'integer') return 'INTEGER';
  if (type.kind === 'decimal') return `DECIMAL${decimalSize(type)}`;
  if (type.kind === 'string' && type.length) return `VARCHAR(${type.length})`;
  return FIXED_TYPES[type.kind] ?? 'TEXT';
}

/** The sqlite3 shell drops a raw carriage return, and a NUL ends a statement. */
const string = (text: string): string =>
  /[\r\0]/.test(text)
    ? `CAST(X'${Buffer.from(text).toString('hex')}' AS TEXT)`
    : STANDARD.string(text);

/** Whether a key says ON CONFLICT REPLACE or ROLLBACK, under which a clashing row takes others with it. */
function losesRowsOnConflict({ primaryKeyOptions, indexes, columns }: SchemaTable): boolean {
  const clauses = [primaryKeyOptions, ...indexes, ...columns].flatMap(
    (part) => part?.clauses ?? [],
  );
  return clauses.some(
    ({ name, value }) => name === 'on_conflict' && /replace|rollback/i.test(value),
  );
}

/** OR ABORT also overrides the statements of triggers, so it is used only where rows could be lost. */
function insert(name: string, columns: string, table: SchemaTable): InsertText {
  const text = STANDARD.insert(name, columns);
  if (!losesRowsOnConflict(table)) return text;
  return { ...text, head: `INSERT OR ABORT INTO ${name} (${columns}) VALUES\n` };
}

export const sqlite: Dialect = {
  ...STANDARD,
  name: 'sqlite',
  aliases: ['sqlite3'],
  maxNameBytes: Infinity,
  quoting: {
    quote: 0x27,
    always: true,
    special: /['\r\0]/,
    escape: (text) =>
      text
        .replaceAll("'", "''")
        .replace(/[\r\0]/g, (character) => `'||char(${character.charCodeAt(0)})||'`),
  },
  string,
  isSpecial: (column) => column.type.kind === 'datetime' || isTooWide(column),
  special: (value, column) => (isTooWide(column) ? string(textOf(value)) : undefined),
  typeOf,
  insert,
  ddl: sqliteDdl,
  cycles: 'defer',
  transaction: [['BEGIN'], ['COMMIT']],
  deferring: () => [['PRAGMA defer_foreign_keys = ON'], []],
};
