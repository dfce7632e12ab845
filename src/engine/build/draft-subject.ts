// Has a draft's person, place or item follow the columns that are given. A name or a part of an address is handed to
// the generators that repeat it. For anything else, such as a sex or a country, subjects are drawn until one has it.

import { getOrCreate } from '../../core/runtime/once';
import type { Value } from '../../core/values/value';
import type { Locale } from '../../generators/locales/locale';
import type { EntityField, Trait } from '../../generators/row-entity';
import type { Sampler } from '../../generators/sampler';
import { areValuesEqual } from '../../language/expressions/comparisons';
import { drawnCellsOf } from '../plan/column-domains';
import type { Mention } from '../plan/mention';
import type { PlannedColumn } from '../plan/planned';
import { planBits } from '../plan/subjects';
import { canRedraw, type Drafter } from './drafter';
import { GivenNames, type Parts } from './given-names';

/** How many subjects are tried for a given value. It is enough to find each that is not rare. */
const MAX_DRAWS: Record<Trait['entity'], number> = {
  person: 40,
  region: 200,
  card: 200,
  country: 3000,
  company: 1,
  product: 300,
};
/** How often the columns that a subject itself follows are drawn again. */
const MAX_LEADER_DRAWS = 20;

interface Describer {
  readonly column: PlannedColumn;
  readonly trait: Trait;
}

export class DraftSubject {
  /** The parts that the draft is given. */
  readonly parts: Parts = new Map();
  /** The parts that it can be given. */
  readonly fields: readonly EntityField[];
  private readonly entity: Trait['entity'];
  private readonly describers: readonly Describer[];
  private readonly names: GivenNames;
  private readonly placePlans = new Map<string, ReturnType<typeof planBits>>();
  /** The given columns that are no part, and that the subject must give by itself. */
  private matched: readonly Describer[] = [];

  constructor(
    readonly column: PlannedColumn,
    mentions: readonly Mention[],
    private readonly locale: Locale,
    private readonly drafter: Drafter,
  ) {
    this.entity = mentions[0].trait.entity;
    this.names = new GivenNames(locale);
    this.describers = mentions
      .filter(({ isWholeColumn, trait }) => isWholeColumn && (trait.field || !trait.varies))
      .map(({ column: { name, span }, trait }) => ({
        column: column.table.column(name, span),
        trait,
      }));
    const ownFields = this.describers.flatMap(({ trait }) => trait.field ?? []);
    this.fields = this.entity === 'person' ? ['first', 'last'] : ownFields;
  }

  /** Chooses the draft's subject, and finds its `parts`. */
  follow(): void {
    const { drafter, parts } = this;
    if (parts.size > 0) parts.clear();
    const given = this.describers.filter(
      ({ column }) => drafter.isGiven(column) && this.cellOf(column) !== null,
    );
    if (given.length === 0) return;

    for (const { column, trait } of given) {
      if (trait.field) parts.set(trait.field, String(this.cellOf(column)));
    }
    if (this.entity === 'person') this.names.splitFullName(parts);
    this.matched = given.filter(({ column, trait }) => !trait.field && column.drawn);

    const isPlace = this.entity === 'region' && parts.size > 0;
    const source = isPlace ? this.placeSampler(given) : drawnCellsOf(this.column).sampler;
    drafter.drawWith(this.column, this.untilAgreeing(source));
    this.redrawLeaders();
    if (this.entity === 'person') this.keepLastName();
  }

  private cellOf(column: PlannedColumn): Value {
    return column.cells.at(this.drafter.row);
  }

  private placeSampler(given: readonly Describer[]): Sampler {
    const columns = new Map<EntityField, PlannedColumn>();
    for (const { column, trait } of given) {
      if (trait.field) columns.set(trait.field, column);
    }
    const id = JSON.stringify(given.map(({ column }) => column.name));
    const plan = getOrCreate(this.placePlans, id, () => planBits('region', columns, this.locale));
    for (const part of columns.keys()) {
      if (!plan.givenParts.has(part)) this.parts.delete(part);
    }
    return plan;
  }

  /** If no subject agrees, the first stays. */
  private untilAgreeing(source: Sampler): Sampler {
    return {
      draw: (random, row) => {
        const first = source.draw(random, row) as number;
        let bits = first;
        for (let draws = 1; !this.agrees(bits); draws++) {
          if (draws >= MAX_DRAWS[this.entity]) return first;
          bits = source.draw(random, row) as number;
        }
        return bits;
      },
    };
  }

  private agrees(bits: number): boolean {
    const { drafter, matched } = this;
    // A sex that is given counts for more than the one that a name suggests.
    if (matched.length === 0) return this.entity !== 'person' || this.names.suit(this.parts, bits);

    drafter.drawnSlot(this.column).value = bits;
    return matched.every(({ column }) =>
      areValuesEqual(drafter.drawnSlot(column).compute(drafter.row), this.cellOf(column)),
    );
  }

  /** A subject may itself follow a column, such as a drawn gender or a unique name. That must then give way. */
  private redrawLeaders(): void {
    const { drafter } = this;
    const leaders = this.column.reads.map((read) => read.column);
    const movable = drafter.openInputsOf(leaders).filter(canRedraw);
    drafter.forgetCells();
    for (let draws = 0; movable.length > 0 && draws < MAX_LEADER_DRAWS; draws++) {
      if (this.agrees(this.cellOf(this.column) as number)) return;
      drafter.redraw(movable);
    }
  }

  /** A row that needs a person of another sex need not lose its family name. */
  private keepLastName(): void {
    const { drafter, parts } = this;
    const last = this.describers.find(({ trait }) => trait.field === 'last')?.column;
    if (!last || parts.has('last') || last.unique || drafter.row >= last.table.rows) return;

    const plannedCell = (column: PlannedColumn): Value =>
      drafter.desk.withoutDraft(() => this.cellOf(column));
    if (plannedCell(this.column) === this.cellOf(this.column)) return;
    const planned = plannedCell(last);
    if (typeof planned === 'string' && this.names.suitsAnyone(planned)) parts.set('last', planned);
  }
}
