// tablefaker lets a file give a column or a table twice.

import { Builder } from '../../core/model/builder';
import { freeName } from '../../core/text/free-name';
import type { Warn } from '../read-context';
import type { ColumnSpec, TableSpec } from './specs';

/** A column keeps its first place and takes its last data. The types and the nulls of both apply. */
export function mergeRepeatedColumns(columns: readonly ColumnSpec[], warn: Warn): ColumnSpec[] {
  const byName = new Map<string, ColumnSpec>();
  for (const column of columns) {
    const other = byName.get(column.name);
    if (!other) {
      byName.set(column.name, column);
      continue;
    }

    const [earlier, later] = [other, column].sort((a, b) => a.span.start - b.span.start);
    warn(`The column ${column.name} is given twice, and the later data is used.`, later.span);
    byName.set(column.name, {
      ...later,
      isKey: earlier.isKey || later.isKey,
      type: later.type ?? earlier.type,
      nullShare: earlier.nullShare + later.nullShare - earlier.nullShare * later.nullShare,
    });
  }
  return [...byName.values()];
}

/** Each entry of a table gives rows of its own. A later one gets a new name, except in SQL. */
export function renameRepeatedTables(tables: readonly TableSpec[], warn: Warn): TableSpec[] {
  const takenNames = new Set(tables.map(({ name }) => name));
  return tables.map((table) => {
    if (tables.find(({ name }) => name === table.name) === table) return table;

    const name = freeName(table.name, (candidate) => takenNames.has(candidate));
    takenNames.add(name);
    warn(
      `The table ${table.name} is given twice. The later one is named ${name}, except in SQL, and foreign keys draw from the first.`,
      table.span,
    );
    const settings = [
      ...table.settings.filter((setting) => setting.name !== 'sql_name'),
      ...new Builder(table.span).keywords({ sql_name: table.name }),
    ];
    return { ...table, name, settings };
  });
}
