// The parameters that bound a date or a datetime, in the forms that Python Faker takes.

import {
  DAY,
  DateTime,
  Duration,
  HOUR,
  isInCalendar,
  isMoment,
  MINUTE,
  parseMoment,
  SECOND,
} from '../../core/values/calendar';
import { findTimeZone } from '../../core/values/find-time-zone';
import { RelativeDelta } from '../../core/values/relative-delta';
import type { TimeZone } from '../../core/values/time-zone';
import type { Value } from '../../core/values/value';
import type { Parameter } from '../generator';

/** A date counts a plain number in days from now. A datetime takes it for Unix seconds. */
type BoundKind = 'date' | 'datetime';

/** Python Faker's units, in milliseconds. `M` is months and `m` is minutes. */
const UNITS: Readonly<Record<string, number>> = {
  y: 365.24 * DAY,
  M: 30.42 * DAY,
  w: 7 * DAY,
  d: DAY,
  h: HOUR,
  m: MINUTE,
  s: SECOND,
};

/** One term of an offset, such as `-30d` or `+2months`. */
const OFFSET_TERM = /([+-]\d+)(years?|months?|weeks?|days?|hours?|minutes?|seconds?|[yMwdhms])/g;

/** The milliseconds in an offset such as `+1y-2d`, or undefined if the text is none. */
function parseOffset(text: string): number | undefined {
  if (text === '' || text.replace(OFFSET_TERM, '') !== '') return undefined;

  let offset = 0;
  for (const [, amount, unit] of text.matchAll(OFFSET_TERM)) {
    const letter = unit.startsWith('mo') ? 'M' : unit[0];
    offset += Number(amount) * UNITS[letter];
  }
  return offset;
}

/** The instant that an argument stands for, in milliseconds. */
function toInstant(value: Value, now: number, kind: BoundKind): number | undefined {
  // The day of a datetime in a zone is the one that its clock shows.
  if (value instanceof DateTime && kind === 'date') return value.clockMs;
  if (isMoment(value)) return value.ms;
  if (value instanceof Duration) return now + value.ms;
  if (value instanceof RelativeDelta) return value.addTo(new DateTime(now)).ms;
  if (typeof value === 'number') return kind === 'date' ? now + value * DAY : value * SECOND;
  if (typeof value !== 'string') return undefined;
  if (value === 'now' || value === 'today') return now;

  const offset = parseOffset(value);
  if (offset === undefined) return parseMoment(value)?.ms;
  // A date moves by whole days, so that it does not depend on the time of day.
  return now + (kind === 'date' ? Math.round(offset / DAY) * DAY : offset);
}

function bound(
  defaultValue: Value,
  kind: BoundKind,
  ifNone: (now: number) => number,
): Parameter<number> {
  const texts =
    "'today', an ISO date such as '2020-01-31', an offset with its sign such as '-30d' or '+1y'";
  const numbers = kind === 'date' ? 'a number of days from today' : 'Unix seconds';
  return {
    expects: `${texts}, or ${numbers}`,
    defaultValue,
    read(value, { now }) {
      const ms = value === null ? ifNone(now) : toInstant(value, now, kind);
      return ms !== undefined && isInCalendar(ms) ? ms : undefined;
    },
  };
}

/** A bound of a date, read as milliseconds. None stands for today. */
export const dateBound = (defaultValue: string | null): Parameter<number> =>
  bound(defaultValue, 'date', (now) => now);

/** A bound of a datetime, read as milliseconds. None stands for now, or for what `ifNone` gives. */
export const timeBound = (
  defaultValue: string | null,
  ifNone = (now: number): number => now,
): Parameter<number> => bound(defaultValue, 'datetime', ifNone);

/** Python Faker's time zone parameter, which takes the zone's name here. */
export const tzinfo: Parameter<TimeZone | null> = {
  expects: "None, a time zone such as 'Europe/Berlin', or an offset such as '+05:30'",
  defaultValue: null,
  read(value) {
    if (value === null) return null;
    return typeof value === 'string' ? findTimeZone(value) : undefined;
  },
};
