// The generators for the current month, year, decade and century, such as `date_this_year`.

import { DATE, DATETIME } from '../../core/model/type';
import { CalendarDate, DAY, dayNumber, FIRST_DAY, SECOND } from '../../core/values/calendar';
import { UTC } from '../../core/values/time-zone';
import { type Generator, generator } from '../generator';
import { flag } from '../parameters';
import { tzinfo } from '../parts/date-parameters';
import { clockIn, dayOf, daysBetween, secondsBetween } from '../parts/date-ranges';

const MONTHS_IN_PERIOD = { century: 1200, decade: 120, year: 12, month: 1 };

type Period = keyof typeof MONTHS_IN_PERIOD;

/** The instant at which a month starts. Months count from the year 0, which itself is left out. */
function startOfMonth(monthIndex: number): number {
  return Math.max(FIRST_DAY, dayNumber(0, monthIndex + 1, 1)) * DAY;
}

/** The part of the current period that lies before now, after it, or both. */
function currentPeriod(
  period: Period,
  now: number,
  includesPast: boolean,
  includesFuture: boolean,
): { start: number; end: number } {
  const { year, month } = new CalendarDate(dayOf(now));
  const months = MONTHS_IN_PERIOD[period];
  const firstMonth = Math.floor((year * 12 + month - 1) / months) * months;
  return {
    start: includesPast ? startOfMonth(firstMonth) : now,
    end: includesFuture ? startOfMonth(firstMonth + months) - SECOND : now,
  };
}

export function dateThis(period: Period): Generator {
  return generator({
    summary: `A date in this ${period}: up to today, from today on, or both.`,
    parameters: { before_today: flag(true), after_today: flag(false) },
    returns: DATE,
    build(args, { now }) {
      const { start, end } = currentPeriod(period, now, args.before_today, args.after_today);
      return daysBetween(start, end);
    },
  });
}

export function dateTimeThis(period: Period): Generator {
  return generator({
    summary: `A datetime in this ${period}: up to now, from now on, or both.`,
    parameters: { before_now: flag(true), after_now: flag(false), tzinfo },
    returns: DATETIME,
    build(args, { now }) {
      const zone = args.tzinfo ?? UTC;
      const { start, end } = currentPeriod(period, clockIn(zone, now), true, true);
      const first = args.before_now ? zone.instantOf(start) : now;
      const last = args.after_now ? zone.instantOf(end + SECOND) - SECOND : now;
      return secondsBetween(first, last, args.tzinfo);
    },
  });
}
