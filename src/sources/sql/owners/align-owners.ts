import type { BuildContext } from '../../inferred-source';
import type { ReferenceGraph } from '../references/reference-graph';
import { TableNames } from '../references/table-names';
import type { TableDraft } from '../table-draft';
import { keepToActiveTenants } from './active-tenants';
import { Agreement, type AgreementContext } from './agreement';
import { Owners } from './owners';

/** Changes the links of all tables, so that a row and all that it refers to have the same owners. */
export function alignOwners(
  graph: ReferenceGraph,
  standInTenants: readonly TableDraft[],
  context: BuildContext,
): void {
  const drafts = graph.parentsFirst;
  const names = new TableNames(drafts.map(({ table }) => table));
  const owners = new Owners(graph, names, standInTenants);
  const shared: AgreementContext = { graph, owners, names, context, matchedTenants: new Set() };
  for (const draft of drafts) new Agreement(draft, shared).apply();
  for (const tenant of shared.matchedTenants) {
    if (!standInTenants.includes(tenant)) keepToActiveTenants(tenant, shared);
  }
}
