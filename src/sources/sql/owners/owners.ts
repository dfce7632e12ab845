// An owner is a table to which rows belong: a tenant, or something within one, such as a customer.
// Where two references of a row lead to the same owner, they should lead to the same row of it.

import { getSchemaColumn } from '../../../core/model/schema';
import { wordsOf } from '../../guess/words';
import { stemOf } from '../references/column-stem';
import { DESCRIBING_TABLE, TENANT_TABLE } from '../references/names';
import type { Reference, ReferenceGraph } from '../references/reference-graph';
import { isRequired, takesDot } from '../references/reference-graph';
import { singular, squashed, type TableNames } from '../references/table-names';
import { fillEveryRow, type TableDraft } from '../table-draft';

/** A table of any name is a tenant if this many tables, and this share of all, belong to it. */
const LEAST_OWNED_TABLES = 5;
const LEAST_OWNED_SHARE = 0.4;
/** How many references are followed to an owner that is no tenant. */
const MAX_STEPS = 2;

/** The way from a row to one of its owners. */
export interface Ownership {
  readonly owner: TableDraft;
  /** The owner's column that the way ends in. */
  readonly target: string;
  /** The columns to read, the first in the row itself: `['project_id', 'team_id']`. */
  readonly path: readonly string[];
  /** Whether no step of it can be null. */
  readonly isCertain: boolean;
}

export class Owners {
  private readonly tenants = new Set<TableDraft>();
  private readonly ownerships = new Map<TableDraft, readonly Ownership[]>();

  constructor(
    private readonly graph: ReferenceGraph,
    private readonly names: TableNames,
    standInTenants: readonly TableDraft[],
  ) {
    for (const draft of graph.parentsFirst) {
      if (standInTenants.includes(draft) || this.looksLikeTenant(draft)) this.tenants.add(draft);
    }
    for (const draft of graph.parentsFirst) {
      // An application that filters by tenant never shows a row that has none.
      for (const reference of graph.upwardOf(draft)) {
        if (this.isMainTenantKey(reference)) fillEveryRow(reference.column, draft.rules);
      }
      this.ownerships.set(draft, this.findOwnerships(draft));
    }
  }

  of(draft: TableDraft): readonly Ownership[] {
    return this.ownerships.get(draft) ?? [];
  }

  isTenant(draft: TableDraft): boolean {
    return this.tenants.has(draft);
  }

  isUser({ table }: TableDraft): boolean {
    return this.names.holdsUsers(table);
  }

  /** Whether rows only use a table's rows, as they do currencies and addresses. */
  isDescribing({ table }: TableDraft): boolean {
    return DESCRIBING_TABLE.test(this.names.entityOf(table));
  }

  /** Whether a row belongs to this parent. One with a role, as in `approved_by`, is merely involved. */
  isOwning(reference: Reference): boolean {
    const { child, parent, key } = reference;
    if (key.columns.length > 1 || parent === child) return false;
    if (this.isNamedAfterParent(reference)) return true;
    return this.isTenant(parent) && this.isOnlyKeyToParent(reference);
  }

  private isOnlyKeyToParent({ child, parent }: Reference): boolean {
    return this.graph.allOf(child).filter((other) => other.parent === parent).length === 1;
  }

  /** What a row gains through a reference: the parent as an owner, and the parent's own owners. */
  through(reference: Reference): Ownership[] {
    const { parent, key, column } = reference;
    const isCertain = isRequired(reference);
    const isOwning = this.isOwning(reference);
    const ownerships: Ownership[] = [];
    if (isOwning) {
      ownerships.push({ owner: parent, target: key.references[0], path: [column.name], isCertain });
    }

    // A row has the tenant of a user who is merely involved, but nothing else of that user's.
    const passesAll = isOwning || !this.isUser(parent);
    for (const ownership of this.of(parent)) {
      const isNear = passesAll && ownership.path.length < MAX_STEPS;
      if (!isNear && !this.isTenant(ownership.owner)) continue;
      const path = [column.name, ...ownership.path];
      ownerships.push({ ...ownership, path, isCertain: isCertain && ownership.isCertain });
    }
    return ownerships;
  }

  private isNamedAfterParent({ child, parent, key, column }: Reference): boolean {
    const stem = squashed(singular(stemOf(column.name, child.table).words));
    const entity = squashed(this.names.entityOf(parent.table));
    if (entity.endsWith(stem)) return true;
    // Some tools name a key for both of its tables, as in `location_items`.
    if (stem === entity + squashed(this.names.entityOf(child.table))) return true;
    if (this.isUser(parent) && (stem === 'user' || stem === 'owner')) return true;
    return wordsOf(column.name) === wordsOf(key.references[0]);
  }

  private looksLikeTenant(draft: TableDraft): boolean {
    if (this.isUser(draft) || this.isDescribing(draft)) return false;
    const references = this.graph.referencesTo(draft);
    if (TENANT_TABLE.test(this.names.entityOf(draft.table))) return references.length > 0;

    const owning = references.filter((reference) => this.isOnlyKeyToParent(reference));
    const share = owning.length / this.graph.parentsFirst.length;
    return owning.length >= LEAST_OWNED_TABLES && share >= LEAST_OWNED_SHARE;
  }

  /** Whether a key names a row's tenant, and any other tenant of the row lies within that one. */
  private isMainTenantKey(reference: Reference): boolean {
    const { child, parent } = reference;
    if (!this.isTenant(parent) || !this.isOwning(reference)) return false;
    return this.graph
      .upwardOf(child)
      .filter((other) => other.parent !== parent && this.isTenant(other.parent))
      .every((other) => this.of(other.parent).some(({ owner }) => owner === parent));
  }

  /** For each owner, the best way that the table's children can read. */
  private findOwnerships(draft: TableDraft): Ownership[] {
    const best = new Map<TableDraft, Ownership>();
    for (const reference of this.graph.upwardOf(draft)) {
      // A row is not of its avatar's tenant, or of its last editor's.
      const belongsToParent = this.isOwning(reference) && !this.isDescribing(reference.parent);
      const passesOn = (isRequired(reference) || belongsToParent) && takesDot(reference);

      for (const ownership of this.through(reference)) {
        if (ownership.path.length > 1 && !passesOn) continue;
        const known = best.get(ownership.owner);
        if (!known || isBetter(ownership, known)) best.set(ownership.owner, ownership);
      }
    }
    return [...best.values()].map((ownership) => throughWiderKey(ownership, draft) ?? ownership);
  }
}

/** A row's own column is best, since that is what an application filters by. */
function isBetter(candidate: Ownership, known: Ownership): boolean {
  if (known.path.length === 1 || candidate.path.length === 1) return known.path.length > 1;
  if (candidate.isCertain !== known.isCertain) return candidate.isCertain;
  return candidate.path.length < known.path.length;
}

/** The way to an owner by a column of a wider key, as `shop_id` is of (shop_id, order_id). */
function throughWiderKey(
  ownership: Ownership,
  { table, rules }: TableDraft,
): Ownership | undefined {
  const keys = table.foreignKeys.filter((key) => key.table === ownership.owner.table.name);
  if (keys.length !== 1 || keys[0].references.join() !== ownership.target) return undefined;

  const [name] = keys[0].columns;
  const isInWiderKey = table.foreignKeys.some(
    ({ columns }) => columns.length > 1 && columns.includes(name),
  );
  const isCertain = !rules.mayBeNull(getSchemaColumn(table, name));
  return isInWiderKey ? { ...ownership, path: [name], isCertain } : undefined;
}
