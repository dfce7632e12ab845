import type { ForeignKey, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn, isReadByCheck, uniqueKeysOf } from '../../core/model/schema';
import { stronglyConnectedComponents } from '../../core/runtime/strongly-connected-components';

/** Tables that go in together: one, or several that refer to each other. */
export interface TableGroup {
  readonly tables: readonly SchemaTable[];
  /** The keys that lead to rows which are not in yet, when the tables go in this order. */
  readonly early: readonly KeyEdge[];
}

/** A foreign key, with the table that has it. */
export interface KeyEdge {
  readonly table: SchemaTable;
  readonly key: ForeignKey;
}

/** Returns a key without nulls, by which an UPDATE can find a row again to close a cycle. */
export const rowLocatorOf = (table: SchemaTable): readonly string[] | undefined =>
  uniqueKeysOf(table).find((key) => key.every((name) => !getSchemaColumn(table, name).nullable));

/** Lists the columns of a foreign key that can go in as null and be set later, which is enough to put the key off. */
export function postponableColumns({ table, key }: KeyEdge): string[] {
  if (!rowLocatorOf(table)) return [];

  const isInUniqueKey = (name: string): boolean =>
    uniqueKeysOf(table).some((uniqueKey) => uniqueKey.includes(name));
  const nullsClashIn = (name: string): boolean =>
    table.indexes.some((index) => index.nullsNotDistinct && index.columns.includes(name));
  const canWait = (name: string): boolean => {
    if (!getSchemaColumn(table, name).nullable || isReadByCheck({ name }, table)) return false;
    if (table.partitionColumns?.includes(name) || nullsClashIn(name)) return false;
    return key.columns.length === 1 || !isInUniqueKey(name);
  };
  const columns = key.columns.filter(canWait);
  const isPartial = columns.length < key.columns.length;
  return key.match === 'FULL' && isPartial ? [] : columns;
}

/** Groups tables, with parents first and otherwise in their order. `after` names more tables that one follows. */
export function loadOrder(
  tables: readonly SchemaTable[],
  after: (table: SchemaTable) => readonly string[] = () => [],
): TableGroup[] {
  const byName = new Map(tables.map((table) => [table.name, table]));
  const predecessorsOf = (table: SchemaTable): SchemaTable[] => {
    const names = [...table.foreignKeys.map((key) => key.table), ...after(table)];
    return names.map((name) => byName.get(name)).filter((other) => other !== undefined);
  };
  return stronglyConnectedComponents(tables, predecessorsOf).map(orderGroup);
}

/** Orders tables that refer to each other, so that the keys which cannot be put off lead backwards where possible. */
function orderGroup(members: readonly SchemaTable[]): TableGroup {
  const byName = new Map(members.map((table) => [table.name, table]));
  const edgesOf = (table: SchemaTable): KeyEdge[] =>
    table.foreignKeys.filter((key) => byName.has(key.table)).map((key) => ({ table, key }));
  const parentOf = ({ key }: KeyEdge): SchemaTable => byName.get(key.table) as SchemaTable;
  const requiredParentsOf = (table: SchemaTable): SchemaTable[] =>
    edgesOf(table)
      .filter((edge) => postponableColumns(edge).length === 0)
      .map(parentOf);

  const tables = stronglyConnectedComponents(members, requiredParentsOf).flat();
  const positions = new Map(tables.map((table, i) => [table, i]));
  const positionOf = (table: SchemaTable): number => positions.get(table) as number;
  const isEarly = (edge: KeyEdge): boolean => {
    const parent = parentOf(edge);
    if (parent === edge.table) return edge.key.forward === true;
    return positionOf(parent) > positionOf(edge.table);
  };
  return { tables, early: tables.flatMap(edgesOf).filter(isEarly) };
}
