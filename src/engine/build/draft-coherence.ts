import { calleeOf } from '../../core/model/expression';
import type { Column } from '../../core/model/model';
import { getOrCreate } from '../../core/runtime/once';
import type { EntityField } from '../../generators/row-entity';
import type { Sampler } from '../../generators/sampler';
import { drawnCellsOf } from '../plan/column-domains';
import { planColumn } from '../plan/plan-column';
import type { PlannedColumn, Planner } from '../plan/planned';
import { DraftSubject } from './draft-subject';
import { canRedraw, type Drafter } from './drafter';

/** How many birthdays are tried for a given age. */
const MAX_BIRTHDAY_DRAWS = 2000;

const modelOf = ({ table, name }: PlannedColumn): Column | undefined =>
  table.model.columns.find((column) => column.name === name);

/** Keeps a draft's person, place, items and birthday in agreement with the columns that are given. */
export class DraftCoherence {
  /** Each subject, with the columns that follow it. */
  private readonly subjects = new Map<DraftSubject, readonly PlannedColumn[]>();
  private readonly ages: readonly PlannedColumn[];
  private readonly samplersWithParts = new Map<PlannedColumn, Sampler>();

  constructor(
    private readonly drafter: Drafter,
    private readonly planner: Planner,
  ) {
    const listed = drafter.columns.filter((column) => column.drawn && modelOf(column));
    for (const column of drafter.columns) {
      if (!column.describedBy || this.subjectOf(column)) continue;
      const { mentions, locale } = column.describedBy;
      const followers = listed.filter(({ reads }) =>
        reads.some((read) => read.column.cells === column.cells),
      );
      this.subjects.set(new DraftSubject(column, mentions, locale, drafter), followers);
    }
    this.ages = listed.filter(
      (column) => calleeOf((modelOf(column) as Column).expression) === 'age',
    );
  }

  follow(): void {
    const { drafter } = this;
    for (const [subject, followers] of this.subjects) {
      subject.follow();
      if (subject.parts.size === 0) continue;
      for (const column of followers) {
        if (!drafter.isGiven(column)) drafter.drawWith(column, this.samplerWithParts(column));
      }
    }
    for (const age of this.ages) {
      if (drafter.isGiven(age)) this.followAge(age);
    }
    drafter.forgetCells();
  }

  private subjectOf({ cells }: PlannedColumn): DraftSubject | undefined {
    return [...this.subjects.keys()].find(({ column }) => column.cells === cells);
  }

  /** The column planned again, so that it repeats whichever parts of its subjects a draft is given. */
  private samplerWithParts(column: PlannedColumn): Sampler {
    return getOrCreate(this.samplersWithParts, column, () => {
      const replanned = planColumn(modelOf(column) as Column, column.table, this.planner, {
        key: drawnCellsOf(column).key,
        moreParts: (subject) => this.partReadersOf(subject),
      });
      return drawnCellsOf(replanned).sampler;
    });
  }

  private partReadersOf(column: PlannedColumn): Map<EntityField, () => string | null> {
    const subject = this.subjectOf(column);
    if (!subject) return new Map();
    return new Map(subject.fields.map((field) => [field, () => subject.parts.get(field) ?? null]));
  }

  /** An age is computed from the row's birthday, so birthdays are drawn until one gives it. */
  private followAge(age: PlannedColumn): void {
    const { drafter } = this;
    const { row } = drafter;
    const birthdays = drafter
      .openInputsOf(age.reads.map((read) => read.column))
      .filter((column) => canRedraw(column) && column.type.kind === 'date');
    const years = age.cells.at(row);
    if (years === null || birthdays.length === 0) return;

    for (let draws = 0; draws < MAX_BIRTHDAY_DRAWS; draws++) {
      if (drafter.drawnSlot(age).compute(row) === years) return;
      drafter.redraw(birthdays);
    }
  }
}
