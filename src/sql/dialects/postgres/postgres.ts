// PostgreSQL.

import { Diagnostic } from '../../../core/errors/diagnostic';
import type { SchemaColumn } from '../../../core/model/schema';
import { DAY, Duration, inUtc, SECOND } from '../../../core/values/calendar';
import { jsonOf, quoteForMessage, textOf } from '../../../core/values/text';
import { isList, type Value } from '../../../core/values/value';
import { type Dialect, STANDARD } from '../dialect';
import { decimalSize, signedBits } from '../type-sizes';
import { postgresDdl } from './ddl';

const FIXED_TYPES: Readonly<Record<string, string>> = {
  boolean: 'boolean',
  bytes: 'bytea',
  date: 'date',
  time: 'time',
  duration: 'interval',
};

const INTEGER_TYPES: Readonly<Record<number, string>> = {
  16: 'smallint',
  32: 'integer',
  64: 'bigint',
};
/** Matches the start of a geometry in well-known text, such as `POINT(`. */
const WELL_KNOWN_TEXT = /^[a-z]+ ?\(/i;

function typeOf(column: SchemaColumn): string {
  const { type } = column;
  switch (type.kind) {
    case 'string':
      if (column.holds === 'uuid') return 'uuid';
      return type.length ? `varchar(${type.length})` : 'text';
    case 'integer':
      // An identity cannot be numeric.
      if (column.identity && signedBits(type) > 64) return 'bigint';
      return INTEGER_TYPES[signedBits(type)] ?? 'numeric(20,0)';
    case 'float':
      return type.bits ? 'real' : 'double precision';
    case 'decimal':
      return `numeric${decimalSize(type)}`;
    case 'datetime':
      return column.naive ? 'timestamp' : 'timestamptz';
    case 'list':
      return isArray(column) ? `${typeOf({ ...column, type: type.of })}[]` : 'jsonb';
    default:
      return FIXED_TYPES[type.kind] ?? 'jsonb';
  }
}

/** Lists of lists need not be rectangular, as arrays must, so they are JSON unless declared otherwise. */
function isArray({ type, declared = '' }: SchemaColumn): boolean {
  if (type.kind !== 'list') return false;
  const isDeclaredArray = /(\]|array)$/i.test(declared);
  return isDeclaredArray || !['list', 'object', 'any'].includes(type.of.kind);
}

/** Whether the column is PostGIS's, as `geometry(Point, 4326)` is. */
const hasSridInType = ({ srid, declared = '' }: SchemaColumn): boolean =>
  !!srid && declared.includes(String(srid));

/** Writes a value as PostgreSQL reads it from text, in a literal or in COPY. */
export function postgresText(value: Value, column: SchemaColumn): string {
  const { type } = column;
  if (value instanceof Uint8Array) return `\\x${Buffer.from(value).toString('hex')}`;
  if (hasSridInType(column) && typeof value === 'string' && WELL_KNOWN_TEXT.test(value)) {
    return `SRID=${column.srid};${withoutNul(value)}`;
  }
  // A timestamp column ignores an offset, and would hold another instant.
  if (type.kind === 'datetime' && !isList(value)) return withoutNul(textOf(inUtc(value)));
  if (value instanceof Duration && type.kind !== 'string') {
    return `${Math.trunc(value.ms / DAY)} days ${(value.ms % DAY) / SECOND} seconds`;
  }
  if (!isList(value) || type.kind !== 'list' || !isArray(column)) return withoutNul(textOf(value));

  const items = value.map((item) => arrayItemText(item, type.of, column));
  const delimiter = column.holds === 'box' ? ';' : ',';
  return `{${items.join(delimiter)}}`;
}

function arrayItemText(item: Value, type: SchemaColumn['type'], column: SchemaColumn): string {
  if (item === null) return 'NULL';
  if (isList(item) && type.kind !== 'any') return postgresText(item, column);
  const text = type.kind === 'any' ? jsonOf(item) : postgresText(item, { ...column, type });
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Returns a text as it is, or fails if it has a NUL. */
function withoutNul(text: string): string {
  if (!text.includes('\0')) return text;
  throw new Diagnostic(
    'does-not-fit',
    `PostgreSQL cannot store the NUL character in ${quoteForMessage(text)}.`,
    "Leave it out, or give the column type='bytes'.",
  );
}

const string = (text: string): string => STANDARD.string(withoutNul(text));

/**
 * Writes the query that moves a column's sequence past the rows. A key may have a sequence that the schema does not
 * tell of. If it has none, or one that counts down, the query does nothing. A role that may not set the sequence draws
 * from it until it is past the rows.
 */
function advanceSequence(name: string, quoted: string, column: SchemaColumn): string {
  const stored = quoted.slice(1, -1).replaceAll('""', '"');
  const sequence = column.sequence
    ? string(column.sequence)
    : `pg_get_serial_sequence(${string(name)}, ${string(stored)})`;
  const set = 'setval(seqrelid, greatest(highest, nextval(seqrelid)))';
  const missingNumbers = 'generate_series(nextval(seqrelid), highest - 1, seqincrement)';
  const draws = `SELECT nextval(seqrelid) AS drawn FROM ${missingNumbers}`;
  return `SELECT CASE WHEN has_sequence_privilege(seqrelid, 'UPDATE') THEN ${set}
  ELSE (SELECT max(drawn) FROM (${draws}) AS draws) END
  FROM pg_sequence, (SELECT max(${quoted})::bigint AS highest FROM ${name}) AS loaded
  WHERE seqrelid = ${sequence}::regclass AND seqincrement > 0 AND highest IS NOT NULL`;
}

export const postgres: Dialect = {
  ...STANDARD,
  name: 'postgres',
  aliases: ['postgresql'],
  fold: (name) => name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  maxNameBytes: 63,
  quoting: {
    quote: 0x27,
    always: true,
    special: /['\0]/,
    escape: (text) => string(text).slice(1, -1),
  },
  string,
  bytes: (hex) => `'\\x${hex}'`,
  boolean: (value) => (value ? 'TRUE' : 'FALSE'),
  moment: (value) => `'${inUtc(value)}'`,
  isSpecial: (column) =>
    column.type.kind === 'list' || column.type.kind === 'duration' || hasSridInType(column),
  special: (value, column) => string(postgresText(value, column)),
  typeOf,
  ddl: postgresDdl(string),
  cycles: 'one statement',
  transaction: [
    ["SET client_encoding = 'UTF8'", 'SET standard_conforming_strings = on', 'BEGIN'],
    ['COMMIT'],
  ],
  insert(name, columns, table) {
    const overriding = table.columns.some(({ identity }) => identity === 'always')
      ? ' OVERRIDING SYSTEM VALUE'
      : '';
    return {
      ...STANDARD.insert(name, columns),
      head: `INSERT INTO ${name} (${columns})${overriding} VALUES\n`,
    };
  },
  aroundInserts(name, { columns, primaryKey }, quoted) {
    const mayHaveSequence = (column: SchemaColumn): boolean =>
      !column.declared && primaryKey.join() === column.name;
    const numbered = columns.filter(
      (column) => column.type.kind === 'integer' && (column.identity || mayHaveSequence(column)),
    );
    return [[], numbered.map((column) => advanceSequence(name, quoted(column), column))];
  },
};
