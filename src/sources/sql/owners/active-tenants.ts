// With as many tenants as rows, most tenants would have no row in most tables, and a reference would
// seldom find a parent of its own tenant. So the rows go to the first few tenants.

import { Builder } from '../../../core/model/builder';
import { type Call, type Expression, namesIn } from '../../../core/model/expression';
import { isReference } from '../../../core/model/known-calls';
import { isUnique } from '../references/reference-graph';
import type { TableDraft } from '../table-draft';
import type { AgreementContext } from './agreement';
import { keywordOf, withKeyword } from './narrow-link';

/** With this many rows of a table for each tenant, hardly any tenant lacks one. */
const ROWS_PER_TENANT = 10;

/** How many tenants share tables of these sizes: 5 where most have 50 rows, and 1,000 for a million. */
export function countActiveTenants(rowCounts: readonly number[]): number {
  const rows = medianOf(rowCounts);
  return Math.max(1, Math.round(Math.min(Math.sqrt(rows), rows / ROWS_PER_TENANT)));
}

function medianOf(counts: readonly number[]): number {
  return counts.toSorted((a, b) => a - b)[Math.floor(counts.length / 2)] ?? 0;
}

/** Has the references that choose a tenant freely choose among the first few. */
export function keepToActiveTenants(tenant: TableDraft, shared: AgreementContext): void {
  const { graph, owners, context } = shared;
  const references = graph.referencesTo(tenant).filter((reference) => owners.isOwning(reference));
  const rowCounts = references.map(({ child }) => context.rowsOf(child.table.name));
  const count = countActiveTenants(rowCounts);
  const tenants = context.rowsOf(tenant.table.name);
  if (tenants <= count || tenants * ROWS_PER_TENANT <= medianOf(rowCounts)) return;

  for (const reference of references) {
    const { table, links } = reference.child;
    const { name } = reference.column;
    const expression = links.expressions.get(name);
    const needsAllTenants = isUnique(reference) || context.isRelaxed(table.name);
    if (needsAllTenants || context.setbacksOf(table.name, name) > 0) continue;
    if (!isFreeDraw(expression)) continue;
    links.expressions.set(name, amongFirst(count, expression));
    links.adjustedColumns.add(name);
  }

  for (const { links } of graph.parentsFirst) {
    for (const [i, column] of links.hiddenColumns.entries()) {
      const { expression } = column;
      if (!isFreeDraw(expression) || !namesIn(expression).includes(tenant.table.name)) continue;
      links.hiddenColumns[i] = { ...column, expression: amongFirst(count, expression) };
    }
  }
}

function isFreeDraw(expression: Expression | undefined): expression is Call {
  return isReference(expression) && !keywordOf(expression as Call, 'having');
}

function amongFirst(count: number, call: Call): Call {
  const build = new Builder(call.span);
  const isActive = build.compare(build.counter(), '<=', build.value(count));
  const where = keywordOf(call, 'where');
  return withKeyword(call, 'where', where ? build.logical('and', [isActive, where]) : isActive);
}
