import { Builder, substituteNames } from '../../core/model/builder';
import type { SchemaTable } from '../../core/model/schema';
import { findByName } from '../parse/name-index';

/**
 * A database's table, under the names by which a source knows it and its parents. Names key the
 * random streams, so a table that the database spells in another case would get other rows.
 * `counterpartOf` gives the source's table for the name of one of the database's.
 */
export function respelledTable(
  live: SchemaTable,
  counterpartOf: (name: string) => SchemaTable,
): SchemaTable {
  const own = counterpartOf(live.name);
  const spellingIn = (table: SchemaTable) => (name: string) =>
    findByName(table.columns, name)?.name ?? name;
  const spell = (name: string): string => {
    const spelling = spellingIn(own)(name);
    const isAnotherColumn = live.columns.some((column) => column.name === spelling);
    return isAnotherColumn ? name : spelling;
  };

  return {
    ...live,
    name: own.name,
    path: own.path,
    columns: live.columns.map((column) => ({ ...column, name: spell(column.name) })),
    primaryKey: live.primaryKey.map(spell),
    partitionColumns: live.partitionColumns?.map(spell),
    indexes: live.indexes.map((index) => ({ ...index, columns: index.columns.map(spell) })),
    checks: live.checks.map(({ test, jsonColumn, ...check }) => ({
      ...check,
      test: test && substituteNames(test, (name) => new Builder(check.span).name(spell(name))),
      jsonColumn: jsonColumn && spell(jsonColumn),
    })),
    foreignKeys: live.foreignKeys.map((key) => {
      const parent = counterpartOf(key.table);
      return {
        ...key,
        columns: key.columns.map(spell),
        table: parent.name,
        references: key.references.map(spellingIn(parent)),
      };
    }),
  };
}
