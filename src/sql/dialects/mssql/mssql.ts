// Microsoft SQL Server, and its client sqlcmd.

import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { DateTime, inUtc } from '../../../core/values/calendar';
import { type Dialect, STANDARD } from '../dialect';
import { decimalSize, keyWidth, signedBits, wantedLength } from '../type-sizes';
import { mssqlDdl } from './ddl';

const FIXED_TYPES: Readonly<Record<string, string>> = {
  boolean: 'BIT',
  date: 'DATE',
  datetime: 'DATETIME2(3)',
  time: 'TIME(3)',
  duration: 'NVARCHAR(40)',
};

const INTEGER_TYPES: Readonly<Record<number, string>> = { 16: 'SMALLINT', 32: 'INT', 64: 'BIGINT' };
const INDEX_BYTES = 900;
const MAX_NVARCHAR_LENGTH = 4000;
/** The usual collations ignore case, and two different ones cannot be compared. */
const COLLATION = 'Latin1_General_100_BIN2';

function typeOf(column: SchemaColumn, table: SchemaTable): string {
  const { type } = column;
  const isIndexed = keyWidth(column, table) > 0;
  switch (type.kind) {
    case 'string':
      if (column.holds === 'uuid') return 'UNIQUEIDENTIFIER';
      return `NVARCHAR(${textLength(column, type.length, isIndexed)}) COLLATE ${COLLATION}`;
    case 'bytes':
      return `VARBINARY(${isIndexed ? Math.min(wantedLength(column), INDEX_BYTES) : 'MAX'})`;
    case 'integer':
      return INTEGER_TYPES[signedBits(type)] ?? 'DECIMAL(20,0)';
    case 'float':
      return type.bits ? 'REAL' : 'FLOAT';
    case 'decimal':
      return `DECIMAL${decimalSize(type, '(38,9)', 38)}`;
    default:
      return FIXED_TYPES[type.kind] ?? 'NVARCHAR(MAX)';
  }
}

function textLength(
  column: SchemaColumn,
  declared: number | undefined,
  isIndexed: boolean,
): number | 'MAX' {
  // A character takes two bytes.
  if (isIndexed) return Math.min(wantedLength(column), INDEX_BYTES / 2);
  return declared && declared <= MAX_NVARCHAR_LENGTH ? declared : 'MAX';
}

/**
 * Writes a string literal, with control characters and `$(` as NCHAR calls. Inside a string, sqlcmd still acts on a
 * line that says GO and on `$(name)`, and a backslash swallows a line break.
 */
function string(text: string): string {
  const literal = `N${STANDARD.string(text)}`;
  const split = literal.replace(
    /\p{Cc}|\$(?=\()/gu,
    (character) => `' + NCHAR(${character.charCodeAt(0)}) + N'`,
  );
  // Without a MAX among them, joined strings are cut at 4,000 characters.
  return split === literal ? literal : `CAST(N'' AS NVARCHAR(MAX)) + ${split}`;
}

export const mssql: Dialect = {
  ...STANDARD,
  name: 'mssql',
  aliases: ['sqlserver', 'tsql'],
  quote: (name) => `[${name.replaceAll(']', ']]')}]`,
  maxNameBytes: 128,
  string,
  bytes: (hex) => `0x${hex}`,
  // These two forms are read the same in every language setting.
  moment(value) {
    if (value instanceof DateTime) return `'${String(inUtc(value)).replace('Z', '')}'`;
    return `'${String(value).replaceAll('-', '')}'`;
  },
  typeOf,
  ddl: mssqlDdl(string),
  cycles: 'suspend and recheck',
  transaction: [
    ['SET XACT_ABORT ON', 'SET QUOTED_IDENTIFIER ON', 'SET NOCOUNT ON', 'BEGIN TRANSACTION'],
    ['COMMIT TRANSACTION'],
  ],
  rowsPerInsert: () => 1000,
  aroundInserts(name, { columns }) {
    if (!columns.some(({ identity }) => identity)) return [[], []];
    // A column that a sequence numbers is an identity only where this script has created it.
    const hasIdentity = `OBJECTPROPERTY(OBJECT_ID(${string(name)}), 'TableHasIdentity') = 1`;
    const setting = `IF ${hasIdentity} SET IDENTITY_INSERT ${name}`;
    return [[`${setting} ON`], [`${setting} OFF`]];
  },
  // ALL would also turn on a constraint that was off before, so a key goes by its name where that is known.
  deferring(keys) {
    const alter = (action: string): string[] => [
      ...new Set(
        keys.map(({ table, name = 'ALL' }) => `ALTER TABLE ${table} ${action} CONSTRAINT ${name}`),
      ),
    ];
    return [alter('NOCHECK'), alter('WITH CHECK CHECK')];
  },
};
