// Joins what a source declares about a table with what a database says of it. The database wins.

import { namesIn } from '../../core/model/expression';
import type { Check, ForeignKey, Index, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn, isReadByCheck } from '../../core/model/schema';
import { findByName } from '../parse/name-index';
import { differenceOfColumn, type Kinship } from './column-differences';
import { signaturesOfSql } from './condition-signature';

/** One table, twice. The database's has been given the source's spelling of every name. */
export interface TablePair {
  readonly declared: SchemaTable;
  readonly live: SchemaTable;
  readonly sourceDialect: string;
  readonly liveDialect: string;
}

export interface FollowedTable {
  readonly table: SchemaTable;
  /** In words, for a warning. If there are none, `table` is the source's own. */
  readonly differences: readonly string[];
}

export function followedTable(pair: TablePair): FollowedTable {
  const { declared, live, liveDialect } = pair;
  const differences = [...differencesOfColumns(pair), ...differencesOfConstraints(pair)];
  if (differences.length === 0) return { table: declared, differences };

  // A column that agrees stays the source's, which may say more than the database has kept.
  const columns = live.columns.map((column) => {
    const own = findByName(declared.columns, column.name);
    const agrees = own && !differenceOfColumn(own, column, kinshipOf(pair));
    return agrees && column.generated === undefined ? own : column;
  });
  const foreignKeys = [...live.foreignKeys, ...unenforcedKeysOf(pair)];
  const table = { ...live, span: declared.span, columns, foreignKeys, dialect: liveDialect };
  return { table, differences };
}

function kinshipOf({ sourceDialect, liveDialect }: TablePair): Kinship {
  if (sourceDialect === liveDialect) return 'native';
  return sourceDialect === 'generic' ? 'generic' : 'foreign';
}

function differencesOfColumns(pair: TablePair): string[] {
  const { declared, live } = pair;
  const differences: string[] = [];
  for (const column of live.columns) {
    const own = findByName(declared.columns, column.name);
    const difference = own ? differenceOfColumn(own, column, kinshipOf(pair)) : 'is added';
    if (difference) differences.push(`${column.name} ${difference}`);
  }
  const dropped = declared.columns.filter(({ name }) => !findByName(live.columns, name));
  return [...differences, ...dropped.map(({ name }) => `${name} is gone`)];
}

function differencesOfConstraints(pair: TablePair): string[] {
  const { declared, live } = pair;
  const declaredKeys = declared.foreignKeys.map(signatureOfForeignKey);
  const hasNewKey = live.foreignKeys.some(
    (key) => !declaredKeys.includes(signatureOfForeignKey(key)),
  );
  const isForeign = kinshipOf(pair) === 'foreign';
  const differing = {
    'foreign keys': hasNewKey,
    'unique keys': isForeign ? hasNewUniqueKey(pair) : differ(pair, signaturesOfUniqueKeys),
    checks: isForeign ? hasNewCheck(pair) : differ(pair, signaturesOfChecks),
    partitions: hasOtherPartitions(pair),
  };
  return Object.entries(differing)
    .filter(([, differs]) => differs)
    .map(([subject]) => `other ${subject}`);
}

function differ(
  { declared, live, sourceDialect, liveDialect }: TablePair,
  signaturesOf: (table: SchemaTable, dialect: string) => string[],
): boolean {
  const own = new Set(signaturesOf(declared, sourceDialect));
  const theirs = new Set(signaturesOf(live, liveDialect));
  return own.size !== theirs.size || [...own].some((signature) => !theirs.has(signature));
}

function signatureOfForeignKey({ columns, table, references, partition }: ForeignKey): string {
  const pairs = columns.map((name, i) => [name, references[i]]).toSorted();
  return JSON.stringify([table, partition?.name.toLowerCase(), pairs]);
}

function uniqueIndexesOf({ primaryKey, indexes }: SchemaTable): Index[] {
  const all: Index[] = [{ unique: true, columns: primaryKey }, ...indexes];
  return all.filter(({ unique, columns }) => unique && columns.length > 0);
}

function signaturesOfUniqueKeys(table: SchemaTable, dialect: string): string[] {
  const read = (sql: string): string[] => signaturesOfSql(sql, table, dialect);
  return uniqueIndexesOf(table).map(({ columns, parts, where, nullsNotDistinct }) => {
    const compared = parts?.flatMap(read) ?? columns;
    return JSON.stringify([compared.toSorted(), where && read(where), Boolean(nullsNotDistinct)]);
  });
}

/** MariaDB gives each JSON column a check, which its type says already. */
function signaturesOfChecks(table: SchemaTable, dialect: string): string[] {
  const restatesType = ({ jsonColumn }: Check): boolean =>
    jsonColumn !== undefined && getSchemaColumn(table, jsonColumn).type.kind !== 'string';
  return table.checks
    .filter((check) => !restatesType(check))
    .flatMap(({ sql = '' }) => signaturesOfSql(sql, table, dialect));
}

/** A table that takes every row takes the source's too, unless the source has room for none. */
function hasOtherPartitions(pair: TablePair): boolean {
  const { declared, live } = pair;
  const needsMoreValues = live.partitionColumns?.some(
    (name) => !declared.partitionColumns?.includes(name),
  );
  if (needsMoreValues) return true;
  return live.bounds === undefined ? declared.bounds === 'false' : differ(pair, signaturesOfBounds);
}

/** A database lists partitions in an order of its own, so the words of the bounds are sorted. */
function signaturesOfBounds(table: SchemaTable, dialect: string): string[] {
  const parts = table.bounds ? signaturesOfSql(table.bounds, table, dialect) : [];
  return parts.map((part) => part.split(' ').toSorted().join(' '));
}

/** A translation may leave a key out or spell it otherwise, so only its columns are compared. */
function hasNewUniqueKey({ declared, live }: TablePair): boolean {
  const known = uniqueIndexesOf(declared);
  return uniqueIndexesOf(live).some(
    ({ columns }) => !known.some((own) => own.columns.every((name) => columns.includes(name))),
  );
}

/** A translation says in checks what the source says in types, such as enums and unsigned numbers. */
function hasNewCheck({ declared, live }: TablePair): boolean {
  const isFree = (name: string): boolean => {
    const own = findByName(declared.columns, name);
    if (!own || own.values || own.minimum !== undefined || own.maximum !== undefined) return false;
    const keepsKind = own.type.kind === getSchemaColumn(live, name).type.kind;
    return keepsKind && !isReadByCheck(own, declared);
  };
  return live.checks.some(({ test }) => test && namesIn(test).some(isFree));
}

/** The keys that only the source has. They still show what a column refers to. */
function unenforcedKeysOf({ declared, live }: TablePair): ForeignKey[] {
  const isUnclaimed = (name: string): boolean =>
    findByName(live.columns, name)?.type.kind === getSchemaColumn(declared, name).type.kind &&
    !live.foreignKeys.some(({ columns }) => columns.includes(name));
  return declared.foreignKeys
    .filter(({ columns }) => columns.every(isUnclaimed))
    .map((key) => ({ ...key, enforced: false }));
}
