import { Builder } from '../../../core/model/builder';
import { type Expression, namesIn } from '../../../core/model/expression';
import { DATE, DATETIME } from '../../../core/model/type';
import { DAY, DateTime } from '../../../core/values/calendar';
import { dateGenerator } from '../../guess/date-generator';
import { snippet } from '../../guess/snippet';
import { intervalsIn } from '../check-shapes';
import type { ColumnRules } from '../column-rules';
import { isTested } from '../table-draft';
import { inForm, isTyped, isWholeDay } from './moment-form';
import { namesRareEvent } from './moment-names';
import { isInThePast, type Moment, type RowMoments } from './row-moments';
import type { CreationWindow } from './timeline';

const DEFAULT_MAX_GAP_DAYS = 30;
const MINUTES_PER_DAY = 1440;
const YEAR = 365 * DAY;
/** The share of rows that have a rare event, in percent. */
const RARE_PERCENT = 10;

/** Writes the expression for each moment of one table. */
export class MomentExpressions {
  constructor(
    private readonly moments: RowMoments,
    private readonly window: CreationWindow,
    private readonly rules: ColumnRules,
    private readonly now: number,
  ) {}

  /** Undefined if the column holds no moment. */
  expressionFor(name: string): Expression | undefined {
    const moment = this.moments.byName.get(name);
    if (!moment) return undefined;
    const value = inForm(this.momentFor(moment), moment.form);
    const build = new Builder(moment.column.span);
    if (moment.actor) {
      const hasActor = build.isNull(build.name(moment.actor), false);
      return build.conditional(hasActor, value, build.value(null));
    }
    if (!this.isMostlyZero(moment)) return value;

    const hasHappened = build.call('boolean', [build.value(RARE_PERCENT)]);
    return build.conditional(hasHappened, value, build.value(0));
  }

  /** A Unix time that gets no nulls says with 0 that a row is not deleted. */
  private isMostlyZero({ column, form, field }: Moment): boolean {
    if (form !== 'seconds' && form !== 'milliseconds') return false;
    if (field.role === 'unique' || (field.limits.min ?? 0) > 0) return false;
    if (this.rules.getsNulls(column) || isTested(column, this.rules)) return false;
    return namesRareEvent(column.name);
  }

  private momentFor(moment: Moment): Expression {
    if (moment.earlier) return this.laterMoment(moment, moment.earlier);
    if (moment !== this.moments.first) return this.freeMoment(moment);

    const { after, spareDays, end } = this.window;
    if (after.length > 0 || end !== undefined) return this.momentAfter(moment, after, this.window);
    return this.freeMoment(moment, spareDays);
  }

  private freeMoment({ field, form }: Moment, spareDays = 0): Expression {
    const type = isWholeDay(form) ? DATE : DATETIME;
    const limits = isTyped(form) ? field.limits : {};
    return dateGenerator({ ...field, type, limits }, this.now, spareDays);
  }

  /** A draw from the latest of some moments on, within the column's own limits. */
  private momentAfter(
    { field, form, column }: Moment,
    after: readonly Expression[],
    window?: CreationWindow,
  ): Expression {
    const build = new Builder(column.span);
    const textOf = (ms: number): Expression => build.value(String(new DateTime(ms)));
    const { min = -Infinity, max = Infinity } = isTyped(form) ? field.limits : {};
    const items = after.map((item) => build.copyHere(item));
    if (min > -Infinity) items.push(textOf(min));

    // Without an end it draws up to now, which a limit far in the future leaves as it is.
    let end = max < this.now + YEAR ? max : Infinity;
    if (min >= this.now) end = Math.min(max, min + YEAR);
    if (window?.end !== undefined && window.end > min) end = Math.min(end, window.end);

    const moments: Expression = { kind: 'list', items, span: column.span };
    return build.call(isWholeDay(form) ? 'date_after' : 'date_time_after', [moments], {
      end_date: end < Infinity ? textOf(end) : undefined,
      spare_days: window?.spareDays || undefined,
    });
  }

  private laterMoment(later: Moment, earlier: Moment): Expression {
    const build = new Builder(later.column.span);
    const start = build.name(earlier.column.name);
    const mayLackStart = this.mayBeNull(earlier);
    const takesNull = this.rules.mayBeNull(later.column);

    // These two forms are null wherever the start is.
    const isPlain = later.form === earlier.form && isUnbounded(later);
    if (isPlain && (takesNull || !mayLackStart)) {
      if (this.needsFixedGap(later, earlier)) return this.afterGap(later, earlier);
      if (this.isSurelyPast(earlier)) {
        const generator = later.form === 'date' ? 'date_between' : 'date_time_between';
        return build.call(generator, [], { start_date: start });
      }
    }

    if (mayLackStart && takesNull) {
      const after = this.momentAfter(later, [start]);
      return build.conditional(build.isNull(start, false), after, build.value(null));
    }
    const chain = this.chainFrom(earlier).map(({ column }) => build.name(column.name));
    return this.momentAfter(later, chain);
  }

  /** A moment and those before it, up to the first that every row has. */
  private chainFrom(moment: Moment): Moment[] {
    const mayBeMissing = this.mayBeNull(moment) || this.isMostlyZero(moment);
    return mayBeMissing && moment.earlier ? [moment, ...this.chainFrom(moment.earlier)] : [moment];
  }

  private mayBeNull({ column, earlier }: Moment): boolean {
    const { rules } = this;
    if (!rules.mayBeNull(column)) return false;
    if (rules.getsNulls(column) || isTested(column, rules)) return true;
    return earlier !== undefined && this.mayBeNull(earlier);
  }

  /** Whether a column's moments are before now, whatever rows the database holds already. */
  private isSurelyPast(moment: Moment): boolean {
    if (!isInThePast(moment) || moment.field.limits.min !== undefined) return false;
    if (moment.earlier) return false;
    return moment !== this.moments.first || this.window.after.length === 0;
  }

  private checksOnBoth(later: Moment, earlier: Moment): Expression[] {
    const readsBoth = (test: Expression): boolean =>
      [later, earlier].every(({ column }) => namesIn(test).includes(column.name));
    return this.rules.conditions.checks.map(({ test }) => test).filter(readsBoth);
  }

  /** The time up to now will not do where a check or custom limits the gap, or the start is still to come. */
  private needsFixedGap(later: Moment, earlier: Moment): boolean {
    if (later.maxDays || this.checksOnBoth(later, earlier).length > 0) return true;
    return !isInThePast(earlier) || (earlier.field.limits.min ?? 0) > this.now;
  }

  private afterGap(later: Moment, earlier: Moment): Expression {
    const { span } = later.column;
    const build = new Builder(span);
    const intervals = this.checksOnBoth(later, earlier)
      .flatMap(intervalsIn)
      .filter((days) => days > 0);
    const maxDays = Math.min(later.maxDays ?? DEFAULT_MAX_GAP_DAYS, ...intervals);
    const gap =
      maxDays < 2 && later.form === 'datetime'
        ? `minutes=randint(1, ${Math.ceil(maxDays * MINUTES_PER_DAY)})`
        : `days=randint(1, ${Math.ceil(maxDays)})`;
    return build.binary(build.name(earlier.column.name), '+', snippet(`timedelta(${gap})`, span));
  }
}

function isUnbounded({ form, field: { limits } }: Moment): boolean {
  return isTyped(form) && limits.min === undefined && limits.max === undefined;
}
