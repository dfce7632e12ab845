import type { Expression } from '../../core/model/expression';
import type { ForeignKey, SchemaColumn, SchemaTable } from '../../core/model/schema';
import { findByName } from '../../sql/parse/name-index';
import { isRunnable } from '../../sql/resolve/expressions/is-runnable';
import { translateSql } from '../../sql/resolve/expressions/translate-sql';
import type { BuildContext } from '../inferred-source';

/**
 * The `where` by which a key that names one partition draws only from that partition's rows.
 * Where there is none, a load draws a row again until the database finds its parent.
 */
export function partitionFilter(
  { partition }: ForeignKey,
  lead: SchemaColumn,
  parent: SchemaTable,
  context: BuildContext,
): Expression | undefined {
  if (!partition?.bounds) return undefined;
  if (context.isRefused(lead.span)) {
    context.warn(
      `No row of ${parent.name} falls into its partition ${partition.name}, to which ${lead.name} refers. ` +
        `Give ${parent.name} more rows, or refine it in a template.`,
      lead.span,
    );
    return undefined;
  }
  const findColumn = (name: string) => findByName(parent.columns, name);
  // No other dialect lets a key name a partition.
  const test = translateSql(partition.bounds, 'postgres', findColumn, lead.span);
  return isRunnable(test) ? test : undefined;
}
