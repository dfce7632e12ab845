import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { CalendarDate, DAY, DateTime, FIRST_DAY, LAST_DAY } from '../../core/values/calendar';
import { fitRange } from './bounds';
import type { Field } from './field';
import { guessPeriod, type Period } from './guess-dates';

const YEAR = 365 * DAY;
const WIDENED_PERIOD: Period = { from: -5, to: 0 };
const WIDENED_KEY_PERIOD: Period = { from: -50, to: 0 };

/** A generator for a date or a datetime. `spareDays` before now are left out, if the limits allow. */
export function dateGenerator(field: Field, now: number, spareDays = 0): Expression {
  const build = new Builder(field.span);
  const isDate = field.type.kind === 'date';
  const moment = build.call(
    isDate ? 'date_between' : 'date_time_between',
    [],
    endsOf(field, now, spareDays),
  );

  const { startOf } = field.limits;
  if (!startOf) return moment;
  return build.call(build.attribute(moment, 'replace'), [], {
    month: startOf === 'year' ? 1 : undefined,
    day: startOf === 'day' ? undefined : 1,
    ...(!isDate && { hour: 0, minute: 0, second: 0 }),
  });
}

/** The ends of the period: relative, such as `-5y`, if the limits leave a year to spare. */
function endsOf(
  field: Field,
  now: number,
  spareDays: number,
): { start_date: string; end_date: string | undefined } {
  const period = periodOf(field);
  const likelyStart = now + period.from * YEAR;
  const likelyEnd = now + period.to * YEAR - spareDays * DAY;
  const { min = -Infinity, max = Infinity } = field.limits;

  const endsNow = period.to === 0;
  if (min <= likelyStart - YEAR && max >= likelyEnd + (endsNow ? 0 : YEAR)) {
    const pastEnd = spareDays > 0 ? `-${spareDays}d` : undefined;
    return {
      start_date: relativeDate(period.from),
      end_date: endsNow ? pastEnd : relativeDate(period.to),
    };
  }

  const [start, end] = fitRange(
    [likelyStart, likelyEnd],
    [Math.max(min, FIRST_DAY * DAY), Math.min(max, LAST_DAY * DAY)],
  );
  if (field.type.kind === 'date') {
    return {
      start_date: String(new CalendarDate(Math.ceil(start / DAY))),
      end_date: String(new CalendarDate(Math.floor(end / DAY))),
    };
  }
  return { start_date: String(new DateTime(start)), end_date: String(new DateTime(end)) };
}

function periodOf({ name, role, isWidened }: Field): Period {
  if (!isWidened) return guessPeriod(name);
  return role ? WIDENED_KEY_PERIOD : WIDENED_PERIOD;
}

function relativeDate(years: number): string {
  if (years === 0) return 'today';
  return years > 0 ? `+${years}y` : `${years}y`;
}
