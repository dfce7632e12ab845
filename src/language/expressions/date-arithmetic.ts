// Python's arithmetic on dates, datetimes and durations.

import type { Arithmetic } from '../../core/model/expression';
import {
  CalendarDate,
  DAY,
  Duration,
  isInCalendar,
  isMoment,
  type Moment,
} from '../../core/values/calendar';
import { isNumber, toFloat } from '../../core/values/numbers';
import type { Value } from '../../core/values/value';
import { ZonedDateTime } from '../../core/values/zoned-date-time';
import { calculate } from './arithmetic';
import { throwBadValue } from './errors';

const MAX_DURATION_MS = 1e15;

/** Moves a date or a datetime. A date moves by whole days, rounded down, and one in a zone by its clock. */
export function shiftMoment(moment: Moment, ms: number): Moment {
  const shifted =
    moment instanceof CalendarDate
      ? new CalendarDate(moment.days + Math.floor(ms / DAY))
      : moment.withClock(moment.clockMs + ms);
  if (isInCalendar(shifted.ms)) return shifted;
  return throwBadValue('This date is outside the years 1 to 9999.', 'Move it by less.');
}

/** The milliseconds from one moment to another. As in Python, two in the same zone are compared by their clocks. */
export function timeBetween(start: Moment, end: Moment): number {
  const areZoned = start instanceof ZonedDateTime && end instanceof ZonedDateTime;
  const shareZone = areZoned && start.zone === end.zone;
  return shareZone ? end.clockMs - start.clockMs : end.ms - start.ms;
}

/** Makes a duration, rounded to a whole millisecond. */
export function createDuration(ms: number): Duration {
  // Adding 0 turns -0 into 0.
  if (Math.abs(ms) < MAX_DURATION_MS) return new Duration(Math.round(ms) + 0);
  return throwBadValue('This duration is longer than 30,000 years.', 'Use a shorter one.');
}

/** Applies an operator to dates or durations. Returns undefined if it means nothing for these values. */
export function calculateWithDates(
  operator: Arithmetic,
  left: Value,
  right: Value,
): Value | undefined {
  if (isMoment(left)) return calculateFromMoment(operator, left, right);
  if (left instanceof Duration) return calculateFromDuration(operator, left, right);
  if (isNumber(left) && operator === '*' && right instanceof Duration) {
    return calculateFromDuration(operator, right, left);
  }
  return undefined;
}

function calculateFromMoment(operator: Arithmetic, left: Moment, right: Value): Value | undefined {
  if (isMoment(right)) return operator === '-' ? new Duration(timeBetween(right, left)) : undefined;
  if (!(right instanceof Duration)) return undefined;
  if (operator === '+') return shiftMoment(left, right.ms);
  if (operator !== '-') return undefined;

  // Python subtracts only a duration's whole days from a date: a date less an hour is the same date.
  const ms = left instanceof CalendarDate ? Math.floor(right.ms / DAY) * DAY : right.ms;
  return shiftMoment(left, -ms);
}

function calculateFromDuration(
  operator: Arithmetic,
  left: Duration,
  right: Value,
): Value | undefined {
  if (isMoment(right)) return operator === '+' ? shiftMoment(right, left.ms) : undefined;

  const divides = operator === '/' || operator === '//';
  if (right instanceof Duration && operator !== '*' && operator !== '**') {
    const result = calculate(operator, left.ms, right.ms, true) as number;
    return divides ? result : createDuration(result);
  }
  if (isNumber(right) && (divides || operator === '*')) {
    return createDuration(calculate(operator, left.ms, toFloat(right), true) as number);
  }
  return undefined;
}
