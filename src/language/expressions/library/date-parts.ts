// Builds dates and times from their parts, and takes them apart.

import {
  type CalendarDate,
  type DateTime,
  dateFrom,
  dateTimeOf,
  TimeOfDay,
  timeFrom,
} from '../../../core/values/calendar';
import { findTimeZone } from '../../../core/values/find-time-zone';
import { quoteForMessage } from '../../../core/values/text';
import { type TimeZone, UTC } from '../../../core/values/time-zone';
import type { List, Value } from '../../../core/values/value';
import { dateTimeIn } from '../../../core/values/zoned-date-time';
import { asInteger, asMoment } from '../coerce';
import { throwBadValue } from '../errors';

/** The parameters of `time(…)`, which `datetime(…)` and `replace(…)` end with too. */
export const TIME_PARAMETERS = 'hour? minute? second? microsecond? tzinfo?';

/** Where the zone is among the arguments of `datetime(…)`. */
export const ZONE_INDEX = 7;

export const MICROSECONDS_IN_MS = 1000;

/** Builds a date from its year, month and day. */
export function buildDate([year, month, day]: List): CalendarDate {
  const date = dateFrom(asInteger(year), asInteger(month), asInteger(day));
  return date ?? throwOutOfRange('date', [year, month, day]);
}

/** Builds a time from the arguments that `TIME_PARAMETERS` names. Only whole milliseconds are kept. */
export function buildTime(parts: List): TimeOfDay {
  const [hour, minute, second, microsecond] = [0, 1, 2, 3].map((i) => asInteger(parts[i] ?? 0));
  if (zoneOf(parts[4]) !== UTC) {
    throwBadValue(
      `A time without a date cannot be in ${parts[4]}, whose offset depends on the day.`,
      'Give the zone to datetime.combine(date, time, tzinfo=…).',
    );
  }
  const time = timeFrom(hour, minute, second, Math.floor(microsecond / MICROSECONDS_IN_MS));
  return time ?? throwOutOfRange('time', parts);
}

/** Builds a datetime from the three parts of a date, followed by those of a time. */
export function buildDateTime(parts: List): DateTime {
  return atClockIn(zoneOf(parts[ZONE_INDEX]), clockMsOf(parts));
}

/** What the clock shows for the parts of a datetime, whatever its zone. */
export function clockMsOf(parts: List): number {
  return buildDate(parts).ms + buildTime(parts.slice(3, ZONE_INDEX)).ms;
}

function throwOutOfRange(kind: string, parts: List): never {
  const writtenParts = parts.filter((part) => part !== undefined);
  return throwBadValue(
    `There is no ${kind} ${quoteForMessage(writtenParts)}.`,
    'Keep each part within its range.',
  );
}

/** Reads the name of a time zone. One that is left out, or None, is UTC. */
export function zoneOf(name: Value | undefined): TimeZone {
  if (name === undefined || name === null) return UTC;
  if (typeof name === 'string') return findTimeZone(name);
  return throwBadValue(
    `The time zone cannot be ${quoteForMessage(name)}.`,
    "Give its name, such as 'Europe/Berlin'.",
  );
}

/** The datetime at which a zone's clocks show a time. */
export function atClockIn(zone: TimeZone, clockMs: number): DateTime {
  return dateTimeIn(zone, zone === UTC ? clockMs : zone.instantOf(clockMs));
}

/** Gets the date of a date or a datetime. */
export function dateOf(value: Value): CalendarDate {
  return dateTimeOf(asMoment(value)).date;
}

/** Gets the time of a time or a datetime. That of a date is midnight. */
export function timeOf(value: Value): TimeOfDay {
  return value instanceof TimeOfDay ? value : dateTimeOf(asMoment(value)).time;
}
