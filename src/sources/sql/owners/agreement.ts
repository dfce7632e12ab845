// Makes the references of one table lead to the same owners. The first to reach an owner draws
// freely. A later one copies that owner, or draws only among the parents that have it.

import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { freeName } from '../../../core/text/free-name';
import type { BuildContext } from '../../inferred-source';
import { SOCIAL_TABLE } from '../references/names';
import type { Reference, ReferenceGraph } from '../references/reference-graph';
import { isRequired, isUnique, readParent, sharesColumn } from '../references/reference-graph';
import type { TableNames } from '../references/table-names';
import { isTested, type TableDraft } from '../table-draft';
import { copyValue, drawAmong, keywordOf, type SharedValue } from './narrow-link';
import type { Owners, Ownership } from './owners';

/** Each further required reference that must find a parent of the same owner makes a row rarer. */
const MAX_NARROW_MATCHES = 2;

/** What the tables of a schema share while they are made to agree. */
export interface AgreementContext {
  readonly graph: ReferenceGraph;
  readonly owners: Owners;
  readonly names: TableNames;
  readonly context: BuildContext;
  /** Gains each tenant of which some reference must find a parent. */
  readonly matchedTenants: Set<TableDraft>;
}

/** An owner that the row has by now. */
interface KnownOwner extends Ownership {
  readonly value: Expression;
  /** The reference that leads to it, unless it is the row itself or a hidden column. */
  readonly source?: Reference;
}

export class Agreement {
  private readonly known = new Map<TableDraft, KnownOwner>();
  private narrowMatches = 0;

  constructor(
    private readonly draft: TableDraft,
    private readonly shared: AgreementContext,
  ) {}

  apply(): void {
    const { draft, shared } = this;
    const upward = shared.graph.upwardOf(draft).filter(({ call }) => !keywordOf(call, 'having'));
    const ordered = upward.toSorted((a, b) => this.compare(a, b));
    for (const [position, reference] of ordered.entries()) {
      this.addHiddenTenant(reference, ordered.slice(position + 1));
      this.narrow(reference);
      this.learnOwners(reference);
    }

    this.noteTenantsOfWideKeys();
    this.learnItself();
    for (const reference of shared.graph.allOf(draft)) {
      if (!upward.includes(reference) && this.mayNarrowBackward(reference)) this.narrow(reference);
    }
  }

  /** Those that have the least freedom go first, and of the rest those that settle the most owners. */
  private compare(a: Reference, b: Reference): number {
    const { graph } = this.shared;
    const first = (test: (reference: Reference) => boolean): number =>
      Number(test(b)) - Number(test(a));
    return (
      first(isRequired) ||
      first(sharesColumn) ||
      first(({ key }) => key.columns.length > 1) ||
      first(isUnique) ||
      graph.depthOf(b.parent) - graph.depthOf(a.parent)
    );
  }

  /** Where only optional references lead to a tenant, a hidden column chooses it for all of them. */
  private addHiddenTenant(reference: Reference, later: readonly Reference[]): void {
    if (isRequired(reference) || !this.mayChange(reference)) return;
    const { owners, graph } = this.shared;
    const reaches = (other: Reference, tenant: TableDraft): boolean =>
      owners.through(other).some(({ owner }) => owner === tenant);
    const tenant = owners
      .through(reference)
      .filter(({ owner }) => owners.isTenant(owner) && !this.known.has(owner))
      .filter(({ owner }) => later.some((other) => reaches(other, owner)))
      .sort((a, b) => graph.depthOf(a.owner) - graph.depthOf(b.owner))
      .at(0);
    // A tenant within one that the row has, such as a team, is left to the reference.
    if (!tenant || owners.of(tenant.owner).some(({ owner }) => this.known.has(owner))) return;

    const { table, links } = this.draft;
    const build = new Builder(reference.column.span);
    const columns = [...table.columns, ...links.hiddenColumns];
    const name = freeName('tenant', (wanted) => columns.some((column) => column.name === wanted));
    const draw = build.ref(tenant.owner.table.name, tenant.target);
    links.hiddenColumns.push(build.column(name, draw, { hidden: true }));
    const value = build.name(name);
    this.known.set(tenant.owner, { ...tenant, path: [name], isCertain: true, value });
  }

  private learnOwners(reference: Reference): void {
    const build = new Builder(reference.column.span);
    for (const ownership of this.shared.owners.through(reference)) {
      if (needsEveryParent(reference) && !ownership.isCertain) continue;
      const [name, ...onward] = ownership.path;
      const isOwnColumn = onward.length === 0;
      if (this.known.has(ownership.owner) && !(isOwnColumn && ownership.isCertain)) continue;

      const value = isOwnColumn ? build.name(name) : readParent(reference, onward);
      this.known.set(ownership.owner, { ...ownership, value, source: reference });
    }
  }

  /** A key such as (shop_id, user_id), whose first column is taken, must find a parent of its tenant too. */
  private noteTenantsOfWideKeys(): void {
    const { graph, owners, matchedTenants } = this.shared;
    for (const { call, parent } of graph.upwardOf(this.draft)) {
      if (!keywordOf(call, 'having')) continue;
      for (const { owner } of owners.of(parent)) {
        if (owners.isTenant(owner)) matchedTenants.add(owner);
      }
    }
  }

  /** A row owns the rows that lead back to it, as a thread does its `last_post_id`. */
  private learnItself(): void {
    const owner = this.draft;
    const [key, ...rest] = owner.table.primaryKey;
    if (key === undefined || rest.length > 0 || owner.links.expressions.has(key)) return;
    const value = new Builder(owner.table.span).name(key);
    this.known.set(owner, { owner, target: key, path: [key], isCertain: true, value });
  }

  /** The parents of such a reference may depend on this table's rows, so it must cause no redraws. */
  private mayNarrowBackward(reference: Reference): boolean {
    const { column, call } = reference;
    const { rules } = this.draft;
    if (isRequired(reference) || keywordOf(call, 'having')) return false;
    return !rules.isInKey(column) && !isTested(column, rules);
  }

  private mayChange(reference: Reference): boolean {
    const setbacks = this.shared.context.setbacksOf(this.draft.table.name, reference.column.name);
    return setbacks === 0 && !sharesColumn(reference);
  }

  private narrow(reference: Reference): void {
    if (!this.mayChange(reference)) return;
    const { parent, key, call } = reference;
    const known = this.shared.owners.isOwning(reference) ? this.known.get(parent) : undefined;
    if (!known || known.target !== key.references[0] || !this.mayCopy(reference, known)) {
      this.matchOwners(reference);
    } else if (isRequired(reference) && !keywordOf(call, 'where')) {
      copyValue(reference, known.value, !known.isCertain);
    } else {
      drawAmong(reference, [[known.target, known.value]]);
    }
  }

  private mayCopy(reference: Reference, known: KnownOwner): boolean {
    if (this.shared.owners.isTenant(known.owner)) return true;
    if (isUnique(reference) || !this.mayShare(known.owner)) return false;
    if (isRequired(reference)) return known.isCertain;
    return this.mayFollowNulls(reference, known);
  }

  /** An optional reference is null wherever its owner is, which must not get in the way of a check. */
  private mayFollowNulls({ column }: Reference, { source, isCertain }: KnownOwner): boolean {
    const { rules } = this.draft;
    if (isTested(column, rules)) return false;
    return isCertain || !source || !isTested(source.column, rules);
  }

  /** A row need not have its parent's image. And users comment on, follow and join what is not their own. */
  private mayShare(owner: TableDraft): boolean {
    const { owners, names } = this.shared;
    if (!owners.isUser(owner)) return !owners.isDescribing(owner);
    const entity = names.entityOf(this.draft.table);
    return !SOCIAL_TABLE.test(entity) && !entity.endsWith(` ${names.entityOf(owner.table)}`);
  }

  private matchOwners(reference: Reference): void {
    const { owners, graph, matchedTenants } = this.shared;
    const shared = owners
      .of(reference.parent)
      .filter(({ isCertain }) => isCertain || !needsEveryParent(reference))
      .filter(({ owner, target }) => this.known.get(owner)?.target === target);
    const tenants = shared.filter(({ owner }) => owners.isTenant(owner));
    const narrowest = shared
      .filter((ownership) => !tenants.includes(ownership) && this.mayMatch(reference, ownership))
      .sort((a, b) => graph.depthOf(b.owner) - graph.depthOf(a.owner))
      .slice(0, 1);
    if (tenants.length + narrowest.length === 0) return;

    for (const { owner } of tenants) matchedTenants.add(owner);
    if (isRequired(reference)) this.narrowMatches += narrowest.length;
    const entries = [...tenants, ...narrowest].map(
      ({ owner, path }): SharedValue => [
        path.join('.'),
        (this.known.get(owner) as KnownOwner).value,
      ],
    );
    drawAmong(reference, entries);
  }

  /** Whether a parent must share an owner that is no tenant. Few parents do, so much rules that out. */
  private mayMatch(reference: Reference, { owner, path, isCertain }: Ownership): boolean {
    const { owners, context } = this.shared;
    const { parent } = reference;
    const known = this.known.get(owner) as KnownOwner;
    if (context.isRelaxed(this.draft.table.name) || path.length > 1) return false;
    if (!this.mayShare(owner)) return false;
    // The two accounts of a transfer need not be of one customer, nor a row's editor of its group.
    if (known.source?.parent === parent || owners.isUser(parent)) return false;
    if (!isRequired(reference)) return this.mayFollowNulls(reference, known);

    const hasEnough = context.rowsOf(parent.table.name) * 2 >= context.rowsOf(owner.table.name);
    return isCertain && known.isCertain && hasEnough && this.narrowMatches < MAX_NARROW_MATCHES;
  }
}

/** A one-to-one reference cannot do without the parents that have no owner. */
const needsEveryParent = (reference: Reference): boolean =>
  isRequired(reference) && isUnique(reference);
