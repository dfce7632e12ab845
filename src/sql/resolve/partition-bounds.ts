// A database refuses a row that none of a table's partitions takes, so their bounds act as a check.

import type { CatalogTable } from '../../core/model/catalog';
import { Cursor } from '../parse/cursor';
import type { ReadDialect } from '../parse/dialects/read-dialect';
import { namesInSql } from '../parse/names-in-sql';

/** The bounds of a table that takes no row. */
const NO_ROW = 'false';
const ONLY_NULL = /^\(\s*null\s*\)$/i;
/** A key such as `deleted_at IS NULL`, which has a value although its column has none. */
const HANDLES_NULLS = /\b(null|isnull|ifnull|coalesce)\b/i;

/** The rows that one partition takes. All is SQL, and a missing end is open. */
interface PartitionRange {
  /** The lowest value of the first partition key. */
  readonly from?: string | undefined;
  /** The value of the first partition key at which the next partition starts. */
  readonly to?: string | undefined;
  /** What else the rows must meet: a list of values, or the bounds of the partitions within. */
  readonly conditions: readonly string[];
}

/** Lists a table's partitions at every depth. A constraint that one has is kept for them all. */
export function partitionsOf({ partitions = [] }: CatalogTable): CatalogTable[] {
  return partitions.flatMap((partition) => [partition, ...partitionsOf(partition)]);
}

/** SQL that holds for just the rows that some partition takes. Nothing, if every row has one. */
export function partitionBounds(table: CatalogTable, dialect: ReadDialect): string | undefined {
  const { partitionBy, partitions = [], properties } = table;
  if (!partitionBy || properties.interval) return undefined;
  if (partitions.length === 0) return dialect.rowsNeedPartition ? NO_ROW : undefined;

  const innerBounds = partitions.map((partition) => partitionBounds(partition, dialect));
  if (!choosesByValue(table)) return boundsUnderHash(innerBounds);

  const { keys } = partitionBy;
  const ownRanges = rangesOf(table, dialect);
  // A row that belongs to a partition, and that it refuses, does not go on to the default one.
  const notRefused = ownRanges
    .filter((_, i) => innerBounds[i] && !isDefault(partitions[i]))
    .map((range) => `NOT (${conditionOfRange(range, keys) || 'true'})`);

  const ranges = ownRanges.flatMap((range, i) => {
    if (innerBounds[i] === NO_ROW) return [];
    const own = isDefault(partitions[i]) ? notRefused : range.conditions;
    const inner = innerBounds[i] ? [`(${innerBounds[i]})`] : [];
    return { ...range, conditions: [...own, ...inner] };
  });
  const conditions = mergeAdjacent(ranges).map((range) => conditionOfRange(range, keys));
  if (conditions.includes('')) return undefined;
  return conditions.map((condition) => `(${condition})`).join(' OR ') || NO_ROW;
}

/** A hash cannot be foreseen, so a row must suit whichever partition it falls into. */
function boundsUnderHash(innerBounds: readonly (string | undefined)[]): string | undefined {
  if (innerBounds.every((bounds) => bounds === NO_ROW)) return NO_ROW;
  const distinct = new Set(innerBounds.filter((bounds) => bounds && bounds !== NO_ROW));
  return [...distinct].map((bounds) => `(${bounds})`).join(' AND ') || undefined;
}

/** The names in the partition keys, at any depth, for which a null would find no partition. */
export function namesThatChoosePartition(table: CatalogTable, dialect: ReadDialect): string[] {
  const { partitionBy, partitions = [] } = table;
  const takesNulls = (partition: CatalogTable): boolean =>
    (isDefault(partition) || listsNull(partition, dialect)) && !partitionBounds(partition, dialect);
  const refusesNulls = choosesByValue(table) && !partitions.some(takesNulls);
  const keys = partitionBy?.keys.filter((key) => refusesNulls && !HANDLES_NULLS.test(key)) ?? [];
  return [
    ...keys.flatMap((key) => namesInSql(key, dialect.name).map(({ text }) => text)),
    ...partitions.flatMap((partition) => namesThatChoosePartition(partition, dialect)),
  ];
}

/** For each partition that is chosen by value, SQL that holds for the rows which belong to it. */
export function ownBoundsOfPartitions(
  table: CatalogTable,
  dialect: ReadDialect,
): Map<CatalogTable, string> {
  const { partitionBy, partitions = [] } = table;
  const ranges = choosesByValue(table) ? rangesOf(table, dialect) : [];
  const conditions = ranges.map((range) => conditionOfRange(range, partitionBy?.keys ?? []));
  const outsideOthers = conditions.filter(Boolean).map((condition) => `NOT (${condition})`);

  const bounds = new Map<CatalogTable, string>();
  for (const [i, partition] of partitions.entries()) {
    const own = isDefault(partition) ? outsideOthers.join(' AND ') : (conditions[i] ?? '');
    // A partition that a hash picks has only the bounds of those above it.
    for (const within of own ? [partition, ...partitionsOf(partition)] : [])
      bounds.set(within, own);
    for (const [inner, condition] of ownBoundsOfPartitions(partition, dialect)) {
      bounds.set(inner, own ? `${own} AND ${condition}` : condition);
    }
  }
  return bounds;
}

function choosesByValue({ partitionBy }: CatalogTable): boolean {
  return partitionBy?.method === 'range' || partitionBy?.method === 'list';
}

function isDefault({ bound = '' }: CatalogTable): boolean {
  return /^\(?default\)?$/i.test(bound);
}

function listsNull({ bound = '' }: CatalogTable, dialect: ReadDialect): boolean {
  const cursor = Cursor.of(bound, dialect);
  return Boolean(cursor.take('IN')) && cursor.takeList().some(({ key }) => key === 'NULL');
}

/** The range of each of a table's partitions, without regard to the partitions within it. */
function rangesOf(table: CatalogTable, dialect: ReadDialect): PartitionRange[] {
  const key = table.partitionBy?.keys[0] ?? '';
  const ranges: PartitionRange[] = [];
  for (const partition of table.partitions ?? []) {
    ranges.push(rangeOfPartition(partition, key, ranges.at(-1), dialect));
  }
  return ranges;
}

function rangeOfPartition(
  partition: CatalogTable,
  key: string,
  previous: PartitionRange | undefined,
  dialect: ReadDialect,
): PartitionRange {
  if (isDefault(partition)) return { conditions: [] };

  const cursor = Cursor.of(partition.bound ?? '', dialect);
  if (cursor.take('FROM')) {
    const from = takeFirstValue(cursor);
    const to = cursor.take('TO') && takeFirstValue(cursor);
    return { from, to, conditions: [] };
  }
  if (cursor.take('LESS THAN')) {
    return { from: previous?.to, to: takeFirstValue(cursor), conditions: [] };
  }

  cursor.take('IN');
  const list = cursor.takeRest();
  return { conditions: [ONLY_NULL.test(list) ? `${key} IS NULL` : `${key} IN ${list}`] };
}

/** Takes a list of values, and returns the first, unless that is MINVALUE or MAXVALUE. */
function takeFirstValue(cursor: Cursor): string | undefined {
  const value = cursor.takeList()[0]?.takeRest();
  return value && !/^(min|max)value$/i.test(value) ? value : undefined;
}

/** Makes one range of those that meet, and that have no further conditions. */
function mergeAdjacent(ranges: readonly PartitionRange[]): PartitionRange[] {
  const byStart = new Map<string | undefined, PartitionRange>();
  const ends = new Set<string | undefined>();
  for (const range of ranges.filter(canMerge)) {
    if (range.from !== undefined) byStart.set(range.from, range);
    if (range.to !== undefined) ends.add(range.to);
  }

  const extend = (range: PartitionRange): PartitionRange => {
    let { to } = range;
    // The limit on the steps stops at bounds that run in a circle.
    for (let step = 0; step < ranges.length && byStart.has(to); step++) to = byStart.get(to)?.to;
    return { ...range, to };
  };
  const continuesAnother = (range: PartitionRange): boolean =>
    canMerge(range) && ends.has(range.from);

  return ranges
    .filter((range) => !continuesAnother(range))
    .map((range) => (canMerge(range) ? extend(range) : range));
}

function canMerge({ from, to, conditions }: PartitionRange): boolean {
  return conditions.length === 0 && from !== to;
}

/** The SQL for a range. It is empty if the range takes every row. */
function conditionOfRange({ from, to, conditions }: PartitionRange, keys: string[]): string {
  // With several keys, the later ones decide at the ends, so a range stays clear of them. The
  // exception is a range that starts and ends at one value of the first key.
  const hasSeveralKeys = keys.length > 1;
  const isPoint = hasSeveralKeys && from === to;
  const excludesStart = hasSeveralKeys && !isPoint;

  const bounds: string[] = [];
  if (from) bounds.push(`${keys[0]} ${excludesStart ? '>' : '>='} ${from}`);
  if (to) bounds.push(`${keys[0]} ${isPoint ? '<=' : '<'} ${to}`);
  return [...bounds, ...conditions].join(' AND ');
}
