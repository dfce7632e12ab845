// The attributes and methods of dates, times, datetimes and durations, as Python has them.

import {
  DATE,
  DATETIME,
  DURATION,
  FLOAT,
  INTEGER,
  listOf,
  STRING,
  TIME,
} from '../../../core/model/type';
import {
  DAY,
  type DateTime,
  Duration,
  dateTimeOf,
  FIRST_DAY,
  type Moment,
  SECOND,
} from '../../../core/values/calendar';
import { strftime } from '../../../core/values/strftime';
import type { List, Value } from '../../../core/values/value';
import { offsetSuffixOf, ZonedDateTime } from '../../../core/values/zoned-date-time';
import { asMoment, asText } from '../coerce';
import { pythonTime } from '../formatting/python-text';
import {
  buildDate,
  buildDateTime,
  clockMsOf,
  dateOf,
  MICROSECONDS_IN_MS,
  TIME_PARAMETERS,
  timeOf,
  ZONE_INDEX,
  zoneOf,
} from './date-parts';
import { type Routine, type RoutinesByKind, routine } from './routine';

function integerMember(read: (target: Value) => number): Routine {
  return routine('', INTEGER, ([target]) => read(target));
}

const microsecondOf = (target: Value): number => (timeOf(target).ms % SECOND) * MICROSECONDS_IN_MS;
const msOf = (duration: Value): number => (duration as Duration).ms;

/** The seconds beyond a duration's whole days. They are never negative: -1 second is -1 day and 86,399 seconds. */
function secondsOf(duration: Value): number {
  const msIntoDay = ((msOf(duration) % DAY) + DAY) % DAY;
  return Math.floor(msIntoDay / SECOND);
}

const DAY_ATTRIBUTES = {
  year: integerMember((target) => dateOf(target).year),
  month: integerMember((target) => dateOf(target).month),
  day: integerMember((target) => dateOf(target).day),
};

const TIME_ATTRIBUTES = {
  hour: integerMember((target) => timeOf(target).hour),
  minute: integerMember((target) => timeOf(target).minute),
  second: integerMember((target) => timeOf(target).second),
  microsecond: integerMember(microsecondOf),
};

/** The members that are read without brackets, such as `created.year`. */
export const DATE_ATTRIBUTES: RoutinesByKind = {
  date: DAY_ATTRIBUTES,
  time: TIME_ATTRIBUTES,
  datetime: { ...DAY_ATTRIBUTES, ...TIME_ATTRIBUTES },
  duration: {
    days: integerMember((target) => Math.floor(msOf(target) / DAY)),
    seconds: integerMember(secondsOf),
  },
};

/** The pattern of the latest call. The next row nearly always has the same one, so it is not read again. */
let latest = { pattern: '', format: strftime('') };

const STRFTIME = routine('format', STRING, ([target, pattern]) => {
  if (latest.pattern !== pattern) {
    latest = { pattern: asText(pattern), format: strftime(asText(pattern)) };
  }
  return latest.format(dateTimeOf(target as Moment));
});

const formatZoneName = strftime('%Z');
const formatIsoWeekDate = strftime('%G %V %u');

const DAY_METHODS = {
  strftime: STRFTIME,
  weekday: integerMember((target) => dateOf(target).weekday),
  isoweekday: integerMember((target) => dateOf(target).weekday + 1),
  toordinal: integerMember((target) => dateOf(target).days - FIRST_DAY + 1),
  isocalendar: routine('', listOf(INTEGER), ([target]) => {
    const yearWeekAndDay = formatIsoWeekDate(dateTimeOf(asMoment(target)));
    return yearWeekAndDay.split(' ').map(Number);
  }),
};

/** Turns the arguments of `replace` into those of `datetime(…)`, with the target's parts for any left out. */
function replaceParts([target, ...replacements]: List): List {
  const { year, month, day } = dateOf(target);
  const { hour, minute, second } = timeOf(target);
  const parts = [year, month, day, hour, minute, second, microsecondOf(target)];
  const zone = replacements[parts.length];
  return [...parts.map((part, index) => replacements[index] ?? part), zone];
}

/** A datetime keeps its zone, unless `tzinfo` is given. */
function replaceInDateTime(args: List): DateTime {
  const parts = replaceParts(args);
  if (parts[ZONE_INDEX] !== undefined) return buildDateTime(parts);
  return dateTimeOf(asMoment(args[0])).withClock(clockMsOf(parts));
}

/** The members that are called, such as `created.weekday()`. */
export const DATE_METHODS: RoutinesByKind = {
  date: {
    ...DAY_METHODS,
    isoformat: routine('', STRING, ([target]) => String(target)),
    replace: routine('year? month? day?', DATE, (args) => buildDate(replaceParts(args))),
  },
  time: {
    strftime: STRFTIME,
    isoformat: routine('', STRING, ([target]) => pythonTime(timeOf(target))),
  },
  datetime: {
    ...DAY_METHODS,
    date: routine('', DATE, ([target]) => dateOf(target)),
    time: routine('', TIME, ([target]) => timeOf(target)),
    timestamp: routine('', FLOAT, ([target]) => asMoment(target).ms / SECOND),
    isoformat: routine('sep?', STRING, ([target, separator]) => {
      return `${dateOf(target)}${asText(separator ?? 'T')}${pythonTime(timeOf(target))}${offsetSuffixOf(target)}`;
    }),
    replace: routine(`year? month? day? ${TIME_PARAMETERS}`, DATETIME, replaceInDateTime),
    astimezone: routine(
      'tz',
      DATETIME,
      ([target, zone]) => new ZonedDateTime(asMoment(target).ms, zoneOf(zone)),
    ),
    utcoffset: routine('', DURATION, ([target]) => {
      const { clockMs, ms } = dateTimeOf(asMoment(target));
      return new Duration(clockMs - ms);
    }),
    tzname: routine('', STRING, ([target]) => formatZoneName(dateTimeOf(asMoment(target)))),
  },
  duration: {
    total_seconds: routine('', FLOAT, ([target]) => msOf(target) / SECOND),
  },
};
