// A table's checks, and the limits that they put on its columns.

import type { CatalogCheck, CatalogTable } from '../../core/model/catalog';
import { namesIn } from '../../core/model/expression';
import type { Check, SchemaColumn } from '../../core/model/schema';
import { isNumeric } from '../../core/model/type';
import type { ReadDialect } from '../parse/dialects/read-dialect';
import { findByName } from '../parse/name-index';
import { namesInSql, renameInSql } from '../parse/names-in-sql';
import { setSpan, spanOf } from '../parse/spans';
import { intersectLimits, type Limits } from '../schema/column-limits';
import { conjunctsOf, limitsOfCondition } from '../schema/limits-of-condition';
import { resolveConstraint } from './clauses';
import { distinctBy } from './distinct-by';
import { isRunnable } from './expressions/is-runnable';
import { jsonColumnIn } from './expressions/json-checks';
import { translateSql } from './expressions/translate-sql';
import { inheritedChecksOf } from './inheritance';
import { ownBoundsOfPartitions, partitionsOf } from './partition-bounds';
import type { ResolvedType } from './resolved-type';
import { type Scope, spanInTable } from './scope';

/** Translates the checks of a table, of its ancestors and partitions, and of its columns' domains. */
export function resolveChecks(
  table: CatalogTable,
  columns: readonly SchemaColumn[],
  types: readonly ResolvedType[],
  scope: Scope,
): Check[] {
  const { dialect } = scope;
  const tableChecks = [
    ...table.checks,
    ...inheritedChecksOf(table, scope),
    ...checksOfPartitions(table, dialect),
  ];
  const domainChecks = columns.flatMap((column, index) =>
    checksOfDomains(column, types[index], dialect),
  );
  const checks = distinctBy([...tableChecks, ...domainChecks], ({ expression }) => expression);

  return checks.map((check) => {
    const span = spanInTable(table, check);
    const test = translateSql(
      check.expression,
      dialect.name,
      (name) => findByName(columns, name),
      span,
    );
    return {
      ...resolveConstraint(check),
      span,
      sql: check.expression,
      test: isRunnable(test) ? test : undefined,
      jsonColumn: jsonColumnIn(test),
      ofDomain: domainChecks.includes(check),
    };
  });
}

/**
 * A check of one partition is kept for them all, which a generator can meet without redraws. But
 * checks of several partitions on one column may contradict each other, as they do where each
 * restates its bound. Such a check holds only for the rows of its own partition.
 */
function checksOfPartitions(table: CatalogTable, dialect: ReadDialect): CatalogCheck[] {
  const partitions = partitionsOf(table);
  const isOwn = ({ expression }: CatalogCheck): boolean =>
    !table.checks.some((check) => check.expression === expression);
  const columnsIn = (sql: string): string[] =>
    namesInSql(sql, dialect.name).flatMap(
      ({ text }) => findByName(table.columns, text)?.name ?? [],
    );

  const keys = [table, ...partitions].flatMap(({ partitionBy }) => partitionBy?.keys ?? []);
  const conditions = partitions.flatMap(({ checks }) => checks.filter(isOwn));
  const distinctSql = new Set([...keys, ...conditions.map(({ expression }) => expression)]);
  const uses = [...distinctSql].flatMap((sql) => [...new Set(columnsIn(sql))]);
  const contested = new Set(uses.filter((name, i) => uses.indexOf(name) < i));

  const bounds = ownBoundsOfPartitions(table, dialect);
  return partitions.flatMap((partition) =>
    partition.checks.filter(isOwn).map((check) => {
      const bound = bounds.get(partition);
      if (!bound || !columnsIn(check.expression).some((name) => contested.has(name))) return check;
      const expression = `CASE WHEN ${bound} THEN ${check.expression} ELSE 1 = 1 END`;
      return setSpan({ ...check, expression }, spanOf(check));
    }),
  );
}

/** The checks of a column's domains, with the column's name in the place of VALUE. */
function checksOfDomains(
  column: SchemaColumn,
  { domains = [] }: ResolvedType,
  dialect: ReadDialect,
): CatalogCheck[] {
  const checks = domains.flatMap((domain) => domain.checks);
  return checks.map((check) => {
    const expression = renameInSql(check.expression, dialect, 'value', column.name);
    return setSpan({ ...check, expression }, column.span);
  });
}

/** Gives a column the bounds and choices that plain checks set, for targets that can state them. */
export function withLimitsOfChecks(column: SchemaColumn, checks: readonly Check[]): SchemaColumn {
  let limits: Limits = { min: column.minimum, max: column.maximum, values: column.values };
  for (const { test } of checks) {
    if (!test || !namesIn(test).includes(column.name)) continue;
    for (const condition of conjunctsOf(test)) {
      // Only numbers and texts take these limits, so the present time does not matter.
      const conditionLimits = limitsOfCondition(condition, column, 0);
      if (conditionLimits && !conditionLimits.loose) {
        limits = intersectLimits(limits, conditionLimits);
      }
    }
  }

  if (isNumeric(column.type)) return { ...column, minimum: limits.min, maximum: limits.max };
  if (column.type.kind !== 'string' || column.values || !limits.values) return column;
  return { ...column, values: limits.values.map(String) };
}
