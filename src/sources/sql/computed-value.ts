import { childrenOf, type Expression } from '../../core/model/expression';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import { findByName } from '../../sql/parse/name-index';
import { isRunnable } from '../../sql/resolve/expressions/is-runnable';
import { translateSql } from '../../sql/resolve/expressions/translate-sql';
import type { BuildContext } from '../inferred-source';

/** The expression of a column that the database computes. Undefined if its SQL cannot be followed. */
export function computedValue(
  { name, generated: sql = '', span }: SchemaColumn,
  table: SchemaTable,
  dialect: string,
  context: BuildContext,
): Expression | undefined {
  const findPlainColumn = (input: string): SchemaColumn | undefined => {
    const column = findByName(table.columns, input);
    return column?.generated === undefined ? column : undefined;
  };
  const value = sql ? translateSql(sql, dialect, findPlainColumn, span) : undefined;
  if (value && isRunnable(value) && !divides(value) && !context.isRefused(span)) return value;

  context.warn(
    `${table.name}.${name} is computed by the database, so it is not among the generated columns.`,
    span,
  );
  return undefined;
}

/** Databases differ in how they round a quotient. */
function divides(node: Expression): boolean {
  return (node.kind === 'binary' && node.operator === '/') || childrenOf(node).some(divides);
}
