// The references that a schema's rows draw, put in an order that has no cycles. What a row takes from
// its parents, such as its tenant or its earliest date, is passed down only along that order.

import { Builder } from '../../../core/model/builder';
import type { Call, Expression } from '../../../core/model/expression';
import type { ForeignKey, SchemaColumn } from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { stronglyConnectedComponents } from '../../../core/runtime/strongly-connected-components';
import { wordsOf } from '../../guess/words';
import { isKeyByItself } from '../foreign-keys';
import { extraValuesOf } from '../special-values';
import { isLeftNull, type TableDraft } from '../table-draft';
import { stemOf } from './column-stem';
import { isGuessed } from './guessed-key';
import { TENANT_TABLE } from './names';
import { singular, squashed } from './table-names';

/** Nothing is passed down a longer chain of tables, which would be slow and deep to compute. */
const MAX_DEPTH = 40;

/** A foreign key, as the column that draws its parent row. */
export interface Reference {
  readonly child: TableDraft;
  readonly parent: TableDraft;
  readonly key: ForeignKey;
  readonly column: SchemaColumn;
  /** The `ref(…)` that meets the key by itself. */
  readonly call: Call;
}

export class ReferenceGraph {
  /** Every table, after the parents of its upward references. */
  readonly parentsFirst: readonly TableDraft[];
  private readonly references = new Map<TableDraft, Reference[]>();
  private readonly upward = new Map<TableDraft, Reference[]>();
  private readonly downward = new Map<TableDraft, Reference[]>();
  private readonly depths = new Map<TableDraft, number>();

  constructor(drafts: readonly TableDraft[]) {
    const byName = new Map(drafts.map((draft) => [draft.table.name, draft]));
    for (const draft of drafts) this.references.set(draft, referencesOf(draft, byName));
    this.parentsFirst = orderParentsFirst(drafts, this.referencesWithoutCycles());

    const positions = new Map(this.parentsFirst.map((draft, position) => [draft, position]));
    const positionOf = (draft: TableDraft): number => positions.get(draft) as number;
    for (const child of this.parentsFirst) {
      const upward = this.allOf(child).filter(
        ({ parent }) => positionOf(parent) < positionOf(child) && this.depthOf(parent) < MAX_DEPTH,
      );
      this.upward.set(child, upward);
      this.depths.set(child, Math.max(0, ...upward.map(({ parent }) => this.depthOf(parent) + 1)));
      for (const reference of upward) {
        getOrCreate(this.downward, reference.parent, () => []).push(reference);
      }
    }
  }

  allOf(child: TableDraft): readonly Reference[] {
    return this.references.get(child) ?? [];
  }

  /** A table's references to the tables before it. The others lead to itself, or close a cycle. */
  upwardOf(child: TableDraft): readonly Reference[] {
    return this.upward.get(child) ?? [];
  }

  /** The upward references that lead to a table. */
  referencesTo(parent: TableDraft): readonly Reference[] {
    return this.downward.get(parent) ?? [];
  }

  /** The length of the longest chain of upward references from a table. */
  depthOf(draft: TableDraft): number {
    return this.depths.get(draft) ?? 0;
  }

  /** Cuts each cycle at its weakest reference and, of equals, at the one to the least used table. */
  private referencesWithoutCycles(): Map<TableDraft, TableDraft[]> {
    const all = [...this.references.values()].flat();
    const uses = new Map<TableDraft, number>();
    for (const { parent } of all) uses.set(parent, (uses.get(parent) ?? 0) + 1);
    const usesOf = ({ parent }: Reference): number => uses.get(parent) as number;
    const strengths = new Map(all.map((reference) => [reference, strengthOf(reference)]));
    const compareStrength = (a: Reference, b: Reference): number =>
      (strengths.get(b) as number) - (strengths.get(a) as number);
    all.sort((a, b) => compareStrength(a, b) || usesOf(b) - usesOf(a));

    const parents = new Map<TableDraft, TableDraft[]>();
    for (const { child, parent } of all) {
      if (!leadsTo(parent, child, parents)) getOrCreate(parents, child, () => []).push(parent);
    }
    return parents;
  }
}

function referencesOf(child: TableDraft, byName: ReadonlyMap<string, TableDraft>): Reference[] {
  const { table, rules, links } = child;
  const references: Reference[] = [];
  for (const column of table.columns) {
    const key = links.keysByLead.get(column.name);
    if (!key || column.generated !== undefined || isLeftNull(column, rules)) continue;
    const call = links.expressions.get(column.name) as Call;
    references.push({ child, parent: byName.get(key.table) as TableDraft, key, column, call });
  }
  return references;
}

/**
 * A key to a tenant is strongest, even against a required `owner_id` that leads back. Then come
 * required keys, those named after their table, and declared ones.
 */
function strengthOf({ child, parent, column, key }: Reference): number {
  const entity = singular(wordsOf(parent.table.name));
  const isNamed = squashed(entity).endsWith(squashed(stemOf(column.name, child.table).words));
  if (isNamed && TENANT_TABLE.test(entity)) return 4;
  if (!column.nullable && !isGuessed(key)) return 3;
  if (isNamed) return 2;
  return isGuessed(key) ? 0 : 1;
}

type Parents = ReadonlyMap<TableDraft, readonly TableDraft[]>;

function leadsTo(start: TableDraft, goal: TableDraft, parents: Parents): boolean {
  const reached = new Set([start]);
  // The loop also visits the tables that it adds.
  for (const draft of reached) {
    if (draft === goal) return true;
    for (const parent of parents.get(draft) ?? []) reached.add(parent);
  }
  return false;
}

function orderParentsFirst(drafts: readonly TableDraft[], parents: Parents): TableDraft[] {
  return stronglyConnectedComponents(drafts, (draft) => [...(parents.get(draft) ?? [])]).flat();
}

/** Whether every row has a parent by this reference. */
export const isRequired = ({ column, child }: Reference): boolean => !child.rules.mayBeNull(column);

/** Whether a dot after the column reads its parent. It does not once the column has `also` values. */
export function takesDot({ column, call, child }: Reference): boolean {
  return extraValuesOf(column, call, child.rules, child.links).length === 0;
}

/** Reads a column of the parent row, or one that it leads to: `order_id.customer_id.city`. */
export function readParent(reference: Reference, path: readonly string[]): Expression {
  const { column, key } = reference;
  const build = new Builder(column.span);
  const own = build.name(column.name);
  const [target] = key.references;
  const row = takesDot(reference)
    ? own
    : build.ref(key.table, target, { having: build.dict([[target, own]]) });
  return path.reduce((value, name) => build.attribute(value, name), row);
}

/** Whether no two rows may have the same parent. */
export const isUnique = ({ child, column }: Reference): boolean =>
  isKeyByItself(child.table, column.name);

/** Whether another key has one of this key's columns, and so counts on the way that it is drawn. */
export function sharesColumn({ child, key }: Reference): boolean {
  return child.table.foreignKeys.some(
    (other) =>
      other.columns.join() !== key.columns.join() &&
      other.columns.some((name) => key.columns.includes(name)),
  );
}
