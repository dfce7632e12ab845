import type { LoadedTable } from '../../api/types/load';
import { formatCount, pluralize } from '../../core/text/count';

const TABLES_NAMED = 5;

/** One line on a load, which names only the tables that got another count than most did. */
export function loadSummary(tables: readonly LoadedTable[]): string {
  const total = pluralize(
    tables.reduce((sum, { rows }) => sum + rows, 0),
    'row',
  );
  if (tables.length === 1) return `Loaded ${total} into ${tables[0].table}.`;

  const heading = `Loaded ${total} into ${pluralize(tables.length, 'table')}`;
  if (tables.length === 0) return `${heading}.`;

  const usual = usualCountOf(tables);
  if (usual === undefined) return `${heading}: ${listOf(tables)}.`;
  const exceptions = tables.filter(({ rows }) => rows !== usual);
  const exceptionList = exceptions.length > 0 ? `, except ${listOf(exceptions)}` : '';
  return `${heading}: ${formatCount(usual)} each${exceptionList}.`;
}

/** The count that more than half of the tables got, if there is one. */
function usualCountOf(tables: readonly LoadedTable[]): number | undefined {
  const counts = tables.map(({ rows }) => rows).toSorted((a, b) => a - b);
  const median = counts[Math.floor(counts.length / 2)];
  return counts.filter((rows) => rows === median).length * 2 > counts.length ? median : undefined;
}

/** Those with the fewest rows come first, since they are the likeliest to be a surprise. */
function listOf(tables: readonly LoadedTable[]): string {
  const named = tables.toSorted((a, b) => a.rows - b.rows).slice(0, TABLES_NAMED);
  const list = named.map(({ table, rows }) => `${table} (${formatCount(rows)})`).join(', ');
  const rest = tables.length - named.length;
  return rest > 0 ? `${list} and ${formatCount(rest)} more` : list;
}
