// What foreign keys demand of the columns that they refer to.

import type { ForeignKey, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { loadOrder } from '../../sql/emit/load-order';
import { intersectLimits } from '../../sql/schema/column-limits';
import type { Conditions } from './conditions';
import { isKeyByItself, referencedBy } from './foreign-keys';
import type { TableIndex } from './table-index';

/**
 * Narrows the limits of each referenced column: it is never null, and has the length and the pattern
 * of every column that refers to it. Children go first, so that a limit passes up a chain of keys.
 */
export function fitKeysToChildren(
  tables: readonly SchemaTable[],
  conditionsByTable: ReadonlyMap<string, Conditions>,
  index: TableIndex,
): void {
  const limitsOf = (table: string): Conditions['limits'] =>
    (conditionsByTable.get(table) as Conditions).limits;

  const fitKey = (child: SchemaTable, key: ForeignKey): void => {
    const parentLimits = limitsOf(key.table);
    for (const [i, name] of key.columns.entries()) {
      const { type } = getSchemaColumn(child, name);
      const declaredLength = (type.kind === 'string' && type.length) || Infinity;
      const longest = Math.min(declaredLength, limitsOf(child.name).get(name)?.longest ?? Infinity);

      const target = key.references[i];
      const isText = getSchemaColumn(index.get(key.table), target).type.kind === 'string';
      const lengthLimit = isText && longest < Infinity ? { longest } : {};
      const pattern = isText ? limitsOf(child.name).get(name)?.pattern : undefined;
      const limits = parentLimits.get(target) ?? {};
      parentLimits.set(
        target,
        intersectLimits(limits, { nulls: 'never', pattern, ...lengthLimit }),
      );
    }
  };

  const parentsFirst = loadOrder(tables).flatMap((group) => group.tables);
  for (const child of parentsFirst.toReversed()) {
    for (const key of child.foreignKeys) fitKey(child, key);
  }
}

/**
 * A column with two parents needs values that both have. So where one parent's column is free to
 * take any value, it gets a foreign key to the other parent.
 */
export function withSharedKeys(tables: readonly SchemaTable[]): SchemaTable[] {
  const tablesByName = new Map(tables.map((table) => [table.name, table]));
  for (const child of tables) {
    const singleKeys = child.foreignKeys.filter(
      (key) => key.columns.length === 1 && key.table !== child.name,
    );
    for (const key of child.foreignKeys) {
      for (const otherKey of singleKeys) {
        const parent = tablesByName.get(key.table) as SchemaTable;
        const target = referencedBy(key, otherKey.columns[0]);
        if (otherKey.table === key.table || parent === child) continue;
        if (target === undefined || !isFree(parent, target)) continue;

        const foreignKeys = [...parent.foreignKeys, { ...otherKey, columns: [target] }];
        tablesByName.set(parent.name, { ...parent, foreignKeys });
      }
    }
  }
  return [...tablesByName.values()];
}

function isFree(table: SchemaTable, column: string): boolean {
  if (isKeyByItself(table, column)) return false;
  return !table.foreignKeys.some(({ columns }) => columns.includes(column));
}
