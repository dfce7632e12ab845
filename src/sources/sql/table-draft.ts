import { Builder } from '../../core/model/builder';
import { namesIn } from '../../core/model/expression';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { intersectLimits } from '../../sql/schema/column-limits';
import type { BuildContext } from '../inferred-source';
import { testsForNull } from './check-shapes';
import { ColumnRules } from './column-rules';
import type { Conditions } from './conditions';
import { columnsReadAsJson } from './json-columns';
import { Links } from './links';
import { takeParentFilter } from './parent-filter';
import { partitionFilter } from './partition-filter';
import { isGuessed } from './references/guessed-key';
import type { TableIndex } from './table-index';

/** What is known of a table before any column has its expression. Other tables read it too. */
export interface TableDraft {
  readonly table: SchemaTable;
  readonly rules: ColumnRules;
  readonly links: Links;
}

export function draftTable(
  table: SchemaTable,
  conditions: Conditions,
  index: TableIndex,
  context: BuildContext,
): TableDraft {
  const guessedColumns = table.foreignKeys.filter(isGuessed).flatMap(({ columns }) => columns);
  const links = new Links(table, index, (name, target, key) => {
    const origin = guessedColumns.includes(name) ? 'guessed' : 'declared';
    const column = getSchemaColumn(table, name);
    const ofChecks = takeParentFilter(column, target, conditions.checks, origin);
    const ofPartition = partitionFilter(key, column, index.get(key.table), context);
    if (!ofChecks || !ofPartition) return ofChecks ?? ofPartition;
    return new Builder(column.span).logical('and', [ofChecks, ofPartition]);
  });
  const rules = new ColumnRules(table, conditions, context);
  for (const column of columnsReadAsJson(table)) {
    conditions.limits.set(column.name, intersectLimits(rules.limitsOf(column), { json: 'any' }));
  }
  // The type of a polymorphic pair is in every row, so its id must be too.
  for (const key of table.foreignKeys.filter(isGuessed)) {
    if (key.typeColumn) fillEveryRow(getSchemaColumn(table, key.columns[0]), rules);
  }
  return { table, rules, links };
}

/** Whether a column's type or one of its checks cannot be followed. */
export function isDoubtful({ name, holds }: SchemaColumn, rules: ColumnRules): boolean {
  return holds === 'unknown' || rules.conditions.doubtfulColumns.has(name);
}

/** Whether a column is null in every row, since nothing else is sure to be accepted. */
export function isLeftNull(column: SchemaColumn, rules: ColumnRules): boolean {
  const prefersNull = isDoubtful(column, rules) || rules.limitsOf(column).nulls === 'always';
  return prefersNull && rules.mayBeNull(column);
}

/** Whether a check that is met by redrawing reads a column. */
export function isTested({ name }: SchemaColumn, rules: ColumnRules): boolean {
  return rules.conditions.checks.some(({ test }) => namesIn(test).includes(name));
}

/** Keeps nulls out of a column that rows are of no use without, unless a check has a say in that. */
export function fillEveryRow(column: SchemaColumn, rules: ColumnRules): void {
  const { checks, limits } = rules.conditions;
  const mayNeedNull = checks.some(({ test }) => testsForNull(test, column.name));
  if (mayNeedNull || isLeftNull(column, rules)) return;
  limits.set(column.name, { ...rules.limitsOf(column), nulls: 'never' });
}
