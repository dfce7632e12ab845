// Says which columns must be unique. It reads the model, because a column needs the answer while the others of its
// table are not planned yet.

import type { Column, Table } from '../../core/model/model';
import { getOrCreate } from '../../core/runtime/once';
import { columnKey } from './with-keys';

type ColumnNames = readonly string[];

const uniqueSetsByTable = new WeakMap<Table, ColumnNames[]>();

/** Each set of columns that must be unique together: a `*`, the primary key, or a `unique(…)` line. */
export function uniqueSetsOf(table: Table): ColumnNames[] {
  return getOrCreate(uniqueSetsByTable, table, () => {
    const starred = table.columns.filter((column) => column.unique);
    const primaryKey = table.columns.filter((column) => columnKey(column, 'key'));
    const uniqueLines = table.constraints.filter((constraint) => constraint.kind === 'unique');
    return [
      ...starred.map((column) => [column.name]),
      primaryKey.map((column) => column.name),
      ...uniqueLines.map((line) => line.columns),
    ];
  });
}

/** Whether the column is unique by itself. */
export const isUnique = ({ name }: Column, table: Table): boolean =>
  uniqueSetsOf(table).some((names) => names.length === 1 && names[0] === name);

/** Whether the column is unique by itself, or together with others. */
export const isInUnique = ({ name }: Column, table: Table): boolean =>
  uniqueSetsOf(table).some((names) => names.includes(name));
