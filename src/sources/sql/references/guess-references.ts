// Many applications declare few foreign keys or none, and follow a convention of names instead.

import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import type { GuessedKey } from './guessed-key';
import { NamedReferences } from './named-references';
import { PolymorphicPairs } from './polymorphic-pairs';
import { TableNames } from './table-names';

/** The keys that each table seems to have besides those that it declares. */
export function guessReferences(tables: readonly SchemaTable[]): Map<SchemaTable, GuessedKey[]> {
  const names = new TableNames(tables);
  const namedReferences = new NamedReferences(tables, names);
  const named = new Map<SchemaColumn, GuessedKey | undefined>();
  for (const table of tables) {
    for (const column of table.columns.filter((column) => mayBeReference(column, table))) {
      named.set(column, namedReferences.find(column, table));
    }
  }

  // A pair goes to the table that most keys refer to, the guessed ones included.
  const namedKeysOf = (table: SchemaTable): GuessedKey[] =>
    table.columns.flatMap((column) => named.get(column) ?? []);
  const allKeys = tables.flatMap((table) => [...table.foreignKeys, ...namedKeysOf(table)]);
  const pairs = new PolymorphicPairs(tables, allKeys, names);

  const keyOf = (column: SchemaColumn, table: SchemaTable): GuessedKey | undefined => {
    if (!named.has(column)) return undefined;
    return pairs.find(column, table) ?? named.get(column);
  };
  return new Map(
    tables.map((table) => [table, table.columns.flatMap((column) => keyOf(column, table) ?? [])]),
  );
}

function mayBeReference(column: SchemaColumn, table: SchemaTable): boolean {
  const { name, identity, generated, values, type } = column;
  if (identity || generated !== undefined || values) return false;
  // Keys count from 1.
  if ((column.minimum ?? 0) > 1) return false;
  // A database that makes up the values, as with gen_random_uuid(), expects no parent.
  if (column.default?.kind === 'expression' && !/null/i.test(column.default.sql)) return false;
  // So does a client that makes them up. An ObjectId is only a form, which references have too.
  if (column.clientDefault && column.clientDefault !== 'objectId()') return false;
  if (!['integer', 'string', 'bytes', 'decimal'].includes(type.kind)) return false;
  return !table.foreignKeys.some(({ columns }) => columns.includes(name));
}
