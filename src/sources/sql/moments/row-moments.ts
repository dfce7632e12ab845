import type { SchemaColumn } from '../../../core/model/schema';
import type { Field } from '../../guess/field';
import { type EarlierDate, guessEarlierDate, guessPeriod } from '../../guess/guess-dates';
import { realisticGenerator } from '../../guess/realistic-generator';
import { wordsOf } from '../../guess/words';
import type { BuildContext } from '../../inferred-source';
import { orderingsIn } from '../check-shapes';
import { findRangeStart } from '../range-pairs';
import { fillEveryRow, isDoubtful, isLeftNull, isTested, type TableDraft } from '../table-draft';
import { type MomentForm, momentFormOf } from './moment-form';
import { creationRankOf, namesCreation, namesOutsideEvent } from './moment-names';

const EVENT_NAME = /^(.+) (?:at|on|date)$/;
const ACTOR_NAME = /^(.+) by(?: user)?(?: id)?$/;

/** A column whose moments are ours to choose. */
export interface Moment {
  readonly column: SchemaColumn;
  readonly field: Field;
  readonly form: MomentForm;
  /** The moment of the same row that this one follows. */
  earlier?: Moment | undefined;
  /** The most days between the two, where there is a usual limit. */
  maxDays?: number | undefined;
  /** The column that says who did it, as `deleted_by` does for `deleted_at`. The two are null together. */
  actor?: string | undefined;
}

/** The moments in a table's rows, and the order in which they happen. */
export class RowMoments {
  readonly byName = new Map<string, Moment>();
  /** When the row was made. Its children come after this. */
  readonly creation: Moment | undefined;

  constructor(
    private readonly draft: TableDraft,
    context: BuildContext,
  ) {
    for (const column of draft.table.columns) {
      if (!this.isFree(column) || context.isRefused(column.span)) continue;
      const field = { ...draft.rules.fieldOf(column), name: meaningOf(column) };
      const isBirthday = context.isRealistic && realisticGenerator(field) !== undefined;
      if (isBirthday && !isTested(column, draft.rules)) continue;
      const form = field.isWidened ? undefined : momentFormOf(column, field);
      if (form) this.byName.set(column.name, { column, field, form });
    }

    this.creation = this.findCreation();
    if (this.creation && namesCreation(this.creation.column.name)) {
      fillEveryRow(this.creation.column, draft.rules);
    }
    this.orderByChecks();
    for (const moment of this.byName.values()) {
      if (!moment.earlier && moment !== this.creation) this.orderByName(moment);
      if (moment !== this.creation) this.pairWithActor(moment);
    }
  }

  /** The row's first moment, which follows its parents. A check may put one before the creation. */
  get first(): Moment | undefined {
    let moment = this.creation;
    while (moment?.earlier) moment = moment.earlier;
    return moment;
  }

  private isFree(column: SchemaColumn): boolean {
    const { rules, links } = this.draft;
    // Of all texts, a moment is the likeliest to pass an unknown check on a column that is named like one.
    const isUnsafe = isDoubtful(column, rules) && column.type.kind !== 'string';
    if (column.generated !== undefined || isUnsafe) return false;
    if (links.expressions.has(column.name) || isLeftNull(column, rules)) return false;
    return !rules.conditions.formulas.has(column.name);
  }

  private findCreation(): Moment | undefined {
    const rankOf = ({ column }: Moment): number => creationRankOf(meaningOf(column)) ?? Infinity;
    const isLaterStep = ({ column }: Moment): boolean =>
      !namesCreation(column.name) && this.guessEarlier(column.name) !== undefined;
    return [...this.byName.values()]
      .filter((moment) => rankOf(moment) < Infinity && isInThePast(moment) && !isLaterStep(moment))
      .sort((a, b) => rankOf(a) - rankOf(b))
      .at(0);
  }

  private orderByChecks(): void {
    const { checks } = this.draft.rules.conditions;
    for (const { earlier, later } of checks.flatMap(({ test }) => orderingsIn(test))) {
      const moment = this.byName.get(later);
      const before = this.byName.get(earlier);
      // Of two moments that it must follow, the creation is the one that the other follows anyway.
      const mayReplace = moment?.earlier === undefined || moment.earlier === this.creation;
      if (moment && before && mayReplace) follow(moment, before);
    }
  }

  private orderByName(moment: Moment): void {
    const { name } = moment.column;
    const guess = this.guessEarlier(name);
    const before = guess && this.byName.get(guess.name);
    // A moment in the future follows those in the past as it is.
    if (before && (isInThePast(moment) || !isInThePast(before))) {
      follow(moment, before, guess.maxDays);
    }
    if (moment.earlier || !this.creation || !isInThePast(moment)) return;
    if (!namesOutsideEvent(name)) follow(moment, this.creation);
  }

  private pairWithActor(moment: Moment): void {
    const { table, rules, links } = this.draft;
    const event = EVENT_NAME.exec(wordsOf(moment.column.name))?.[1];
    const actor = table.columns.find(({ name }) => ACTOR_NAME.exec(wordsOf(name))?.[1] === event);
    if (event === undefined || !actor || actor.generated !== undefined) return;

    const isInWideKey = table.foreignKeys.some(
      ({ columns }) => columns.length > 1 && columns.includes(actor.name),
    );
    const hasFreeNulls = (column: SchemaColumn): boolean =>
      rules.getsNulls(column) && !isTested(column, rules) && !isLeftNull(column, rules);
    if (isInWideKey || !hasFreeNulls(actor) || !hasFreeNulls(moment.column)) return;
    moment.actor = actor.name;
    links.nullShares.set(moment.column.name, undefined);
  }

  private guessEarlier(name: string): EarlierDate | undefined {
    const others = [...this.byName.keys()].filter((other) => other !== name);
    const start = findRangeStart(name, others);
    return start === undefined ? guessEarlierDate(name, others) : { name: start };
  }
}

/** Whether a column's name puts its moments before now. */
export const isInThePast = ({ column }: Moment): boolean => guessPeriod(meaningOf(column)).to <= 0;

/** The name to guess by. A column that a client sets at each change means that, whatever its name. */
function meaningOf({ name, clientDefault }: SchemaColumn): string {
  return clientDefault === 'updatedAt()' ? 'updated_at' : name;
}

/** Puts one moment after another, unless that would close a circle. */
function follow(later: Moment, earlier: Moment, maxDays?: number): void {
  for (let step: Moment | undefined = earlier; step; step = step.earlier) {
    if (step === later) return;
  }
  later.earlier = earlier;
  later.maxDays = maxDays;
}
