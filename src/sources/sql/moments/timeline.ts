// Puts the rows of each table after those of its parents.

import { Builder } from '../../../core/model/builder';
import type { Expression } from '../../../core/model/expression';
import { DAY, DateTime } from '../../../core/values/calendar';
import type { BuildContext } from '../../inferred-source';
import type { Reference, ReferenceGraph } from '../references/reference-graph';
import { isRequired, isUnique, readParent, takesDot } from '../references/reference-graph';
import type { TableDraft } from '../table-draft';
import { isTyped } from './moment-form';
import { type Moment, RowMoments } from './row-moments';

/** Each table ends this long before its children, whose rows would otherwise crowd into the last hours. */
const DAYS_PER_GENERATION = 14;
/** The engine keeps the cells of a parent up to this size, so reading one costs next to nothing. */
const CACHED_ROWS = 2 ** 16;
/** How many cells of larger ancestors one row may compute again. */
const MAX_CELLS_READ = 12;
/** With fewer roots, the trees of a table would be deep, and their rows all recent. */
const SHARE_OF_ROOTS = 0.5;

/** When the rows of a table may be made. */
export interface CreationWindow {
  /** The moments that a row follows. */
  readonly after: readonly Expression[];
  /** The days before the end that are left for its descendants. */
  readonly spareDays: number;
  /** The end, if the checks or partitions of a descendant put it before now. */
  readonly end: number | undefined;
}

export class Timeline {
  private readonly moments = new Map<TableDraft, RowMoments>();
  /** The longest chain of descendants that have a creation time. */
  private readonly generations = new Map<TableDraft, number>();
  private readonly ends = new Map<TableDraft, number>();
  /** How many cells are computed for one creation time. */
  private readonly costs = new Map<TableDraft, number>();
  private readonly windows = new Map<TableDraft, CreationWindow>();

  constructor(
    private readonly graph: ReferenceGraph,
    private readonly context: BuildContext,
  ) {
    const { parentsFirst } = graph;
    for (const draft of parentsFirst) this.moments.set(draft, new RowMoments(draft, context));
    for (const draft of parentsFirst.toReversed()) this.leaveRoomFor(draft);
    for (const draft of parentsFirst) this.windows.set(draft, this.planWindow(draft));
  }

  momentsOf(draft: TableDraft): RowMoments {
    return this.moments.get(draft) as RowMoments;
  }

  windowOf(draft: TableDraft): CreationWindow {
    return this.windows.get(draft) as CreationWindow;
  }

  /** The references to rows that are made first and say when. */
  private datedReferencesOf(child: TableDraft): Reference[] {
    if (!this.momentsOf(child).first) return [];
    return this.graph.upwardOf(child).filter(({ parent }) => this.momentsOf(parent).creation);
  }

  private leaveRoomFor(child: TableDraft): void {
    const { first } = this.momentsOf(child);
    const ownEnd = first && isTyped(first.form) ? first.field.limits.max : undefined;
    const end = Math.min(this.ends.get(child) ?? Infinity, ownEnd ?? Infinity);
    const generations = (this.generations.get(child) ?? 0) + 1;
    for (const { parent } of this.datedReferencesOf(child)) {
      this.generations.set(parent, Math.max(generations, this.generations.get(parent) ?? 0));
      if (end < (this.ends.get(parent) ?? this.context.now)) this.ends.set(parent, end);
    }
  }

  private planWindow(draft: TableDraft): CreationWindow {
    const after: Expression[] = [];
    let cost = 1;
    for (const reference of withoutImplied(this.datedReferencesOf(draft))) {
      const readingCost = this.costOfReading(reference.parent);
      const bound = cost + readingCost > MAX_CELLS_READ ? this.lastCreation(reference) : undefined;
      after.push(bound ?? this.creationOfParent(reference));
      if (!bound) cost += readingCost;
    }

    const ownRows = this.earlierRowsOf(draft);
    for (const reference of ownRows) {
      after.push(this.creationOfParent(reference));
      draft.links.nullShares.set(reference.column.name, SHARE_OF_ROOTS);
    }
    this.costs.set(draft, ownRows.length > 0 ? cost * 2 : cost);

    // A table without parents or grandchildren may go on until now.
    const generations = this.generations.get(draft) ?? 0;
    const needsRoom = generations > 1 || after.length > 0;
    const spareDays = needsRoom ? generations * DAYS_PER_GENERATION : 0;
    return { after, spareDays, end: this.ends.get(draft) };
  }

  /** The optional references to its own table. In a large one, a second would double the work at each step. */
  private earlierRowsOf(draft: TableDraft): Reference[] {
    const { creation, first } = this.momentsOf(draft);
    if (!creation || creation !== first) return [];
    const references = this.graph.allOf(draft).filter((reference) => {
      const { parent, key } = reference;
      if (parent !== draft || isRequired(reference) || key.columns.length > 1) return false;
      return !isUnique(reference) && takesDot(reference);
    });
    return this.costOfReading(draft) === 0 ? references : references.slice(0, 1);
  }

  private costOfReading(parent: TableDraft): number {
    const isCached = this.context.rowsOf(parent.table.name) <= CACHED_ROWS;
    return isCached ? 0 : (this.costs.get(parent) ?? 1);
  }

  private creationOfParent(reference: Reference): Expression {
    const creation = this.momentsOf(reference.parent).creation as Moment;
    return readParent(reference, [creation.column.name]);
  }

  /** A moment that all of a parent's rows are before, which costs nothing to read. */
  private lastCreation({ parent, column }: Reference): Expression | undefined {
    const { creation, first } = this.momentsOf(parent);
    const { spareDays, end } = this.windowOf(parent);
    if (spareDays === 0 || creation !== first) return undefined;
    const last = (end ?? this.context.now) - spareDays * DAY;
    return new Builder(column.span).value(String(new DateTime(last)));
  }
}

/** An owner that is copied from a parent with a creation time is older than that parent already. */
function withoutImplied(references: readonly Reference[]): Reference[] {
  return references.filter(({ child, column }) => {
    const expression = child.links.expressions.get(column.name);
    if (expression?.kind !== 'attribute' || expression.target.kind !== 'name') return true;
    const { name } = expression.target;
    return !references.some((other) => other.column.name === name);
  });
}
