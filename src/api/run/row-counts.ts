import { wrongCall } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { MAX_ROWS } from '../../core/model/limits';
import type { Model, Table } from '../../core/model/model';
import { withPlainCount } from '../../core/model/plain-count';
import { shareOf } from '../../engine/cells/nulls';
import { tableKey } from '../../engine/plan/with-keys';

/** The row counts that a caller asks for, in place of the template's. They have not been checked yet. */
export interface RowCounts {
  /** The count for every table that has a plain count and is not hidden. */
  readonly all?: unknown;
  /** Counts by table name. They win over `all`, and are not scaled. */
  readonly byTable?: ReadonlyMap<string, unknown>;
  /** A factor for the tables that `all` applies to. */
  readonly scale?: unknown;
}

/** A copy of the model with `--rows` and `--scale` applied. */
export function withRowCounts(
  model: Model,
  { all, byTable = new Map(), scale = 1 }: RowCounts,
): Model {
  const factor = readScale(scale);
  checkTableNames(byTable.keys(), model);

  const tables = model.tables.map((table) =>
    byTable.has(table.name)
      ? withOwnCount(table, byTable.get(table.name))
      : withCommonCount(table, all, factor),
  );
  return { ...model, tables };
}

/** Applies a count that was given for this table by name. */
function withOwnCount(table: Table, count: unknown): Table {
  if (table.rows.kind !== 'count' && table.rows.kind !== 'per') {
    throw wrongCall(
      `The rows of ${table.name} come from other data, so they cannot be counted out.`,
      'Set the rows of a generated table.',
    );
  }
  return withCount(table, count);
}

/** Applies the count and the scale that were given for all tables. */
function withCommonCount(table: Table, commonCount: unknown, scale: number): Table {
  // A hidden table holds data that others look up, so it keeps its size.
  if (table.rows.kind !== 'count' || tableKey(table, 'hidden')) return table;
  return withCount(table, scaledCount(table.rows.count, commonCount, scale));
}

function scaledCount(ownCount: number, commonCount: unknown, scale: number): number {
  const count = commonCount === undefined ? ownCount : readCount(commonCount);
  // Scaling down never empties a table.
  return count === 0 ? 0 : Math.max(1, shareOf(count, scale));
}

/** The count that `withRowCounts` would give a table that is not hidden and has `ownCount` rows. */
export function askedRowsOf(table: string, ownCount: number, counts: RowCounts): number {
  const { all, byTable, scale = 1 } = counts;
  if (byTable?.has(table)) return readCount(byTable.get(table));
  return scaledCount(ownCount, all, readScale(scale));
}

const withCount = (table: Table, count: unknown): Table => withPlainCount(table, readCount(count));

function readCount(count: unknown): number {
  const isWhole = typeof count === 'number' && Number.isInteger(count);
  if (isWhole && count >= 0 && count <= MAX_ROWS) return count;
  throw wrongCall(`A row count cannot be ${String(count)}.`, 'Use a whole number from 0 to 10^15.');
}

function readScale(scale: unknown): number {
  if (typeof scale === 'number' && scale > 0 && scale < Infinity) return scale;
  throw wrongCall(`scale cannot be ${String(scale)}.`, 'Use a number above 0, such as 10 or 0.5.');
}

function checkTableNames(names: Iterable<string>, model: Model): void {
  const tableNames = model.tables.map((table) => table.name);
  for (const name of names) {
    if (tableNames.includes(name)) continue;
    throw wrongCall(`There is no table ${name} to set the rows of.`, suggest(name, tableNames));
  }
}
