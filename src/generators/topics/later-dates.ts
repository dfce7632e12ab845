// The generators for a moment that follows others, as an order follows its customer and its product.

import { DATE, DATETIME } from '../../core/model/type';
import { DAY, isInCalendar, isMoment, parseMoment, SECOND } from '../../core/values/calendar';
import { isNumber, toFloat } from '../../core/values/numbers';
import type { List, Value } from '../../core/values/value';
import { generator, type Topic } from '../generator';
import { integer, list, optional } from '../parameters';
import { dateBound, timeBound, tzinfo } from '../parts/date-parameters';
import { daysBetween, secondsBetween } from '../parts/date-ranges';

/** How far before its end a range starts, if there is no moment to follow. */
const DEFAULT_SPAN = 5 * 365 * DAY;
/** As seconds this would be in the year 5138, so a larger number counts milliseconds. */
const LEAST_UNIX_MILLISECONDS = 1e11;

interface RangeArguments {
  readonly moments: List;
  readonly end_date: number | null;
  readonly spare_days: number;
}

/** The instant that a value stands for, or undefined if it is no moment. */
function instantOf(value: Value): number | undefined {
  if (isMoment(value)) return value.ms;
  if (typeof value === 'string') return parseMoment(value)?.ms;
  if (!isNumber(value)) return undefined;

  // Applications write 0 for a moment that has not come.
  const number = toFloat(value);
  if (number <= 0) return undefined;
  const ms = number < LEAST_UNIX_MILLISECONDS ? number * SECOND : number;
  return isInCalendar(ms) ? ms : undefined;
}

/** The first and the last instant to draw, both whole multiples of `step`. */
function rangeAfter(
  { moments, end_date, spare_days }: RangeArguments,
  now: number,
  step: number,
): { first: number; last: number } {
  const roundDown = (ms: number): number => Math.floor(ms / step) * step;
  const end = roundDown(end_date ?? now);
  const earlyEnd = end - spare_days * DAY;

  let latest = -Infinity;
  for (const moment of moments) latest = Math.max(latest, instantOf(moment) ?? -Infinity);
  if (latest === -Infinity) return { first: earlyEnd - DEFAULT_SPAN, last: earlyEnd };

  const first = Math.ceil(latest / step) * step;
  if (first <= earlyEnd) return { first, last: earlyEnd };
  if (first <= end) return { first, last: end };
  return end_date === null ? { first, last: first } : { first: end, last: end };
}

const spare_days = integer(0, { min: 0, max: 36_500 });

export const laterDates: Topic = {
  date_after: generator({
    summary: 'As `date_time_after`, but a date. Its first moment is not before any of `moments`.',
    parameters: { moments: list([]), end_date: optional(dateBound(null)), spare_days },
    returns: DATE,
    build(args, { now }) {
      const { first, last } = rangeAfter(args, now, DAY);
      return daysBetween(first, last);
    },
  }),
  date_time_after: generator({
    summary:
      'A datetime from the latest of `moments` up to now, and never past `end_date`. They may be ' +
      'dates, ISO text or Unix times; anything else is skipped. It leaves the last `spare_days` free if it can.',
    parameters: { moments: list([]), end_date: optional(timeBound(null)), spare_days, tzinfo },
    returns: DATETIME,
    build(args, { now }) {
      const { first, last } = rangeAfter(args, now, SECOND);
      return secondsBetween(first, last, args.tzinfo);
    },
  }),
};
