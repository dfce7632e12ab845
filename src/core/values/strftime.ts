// Writes a datetime by a pattern such as `%Y-%m-%d`.

import {
  CalendarDate,
  type DateTime,
  dayNumber,
  padWithZeros,
  SECOND,
  type TimeOfDay,
} from './calendar';
import { type PatternPiece, parseDatePattern } from './date-pattern';
import { formatOffset } from './time-zone';
import { ZonedDateTime } from './zoned-date-time';

export const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

type Directive = (date: CalendarDate, time: TimeOfDay, moment: DateTime) => string;

/** Counts from 0 for the first of January. */
function dayOfYear(date: CalendarDate): number {
  return date.days - dayNumber(date.year, 1, 1);
}

/** An ISO week belongs to the year in which its Thursday falls. */
function thursdayOfWeek(date: CalendarDate): CalendarDate {
  return new CalendarDate(date.days - date.weekday + 3);
}

function daysSinceSunday(date: CalendarDate): number {
  return (date.weekday + 1) % 7;
}

/** Numbers the weeks of a year, where the days before its first whole week are week 0. */
function weekOfYear(date: CalendarDate, daysIntoWeek: number): number {
  return Math.floor((dayOfYear(date) + 7 - daysIntoWeek) / 7);
}

/** The directives of C's `strftime` in its default locale, which is what Python calls. */
const DIRECTIVES: Readonly<Record<string, Directive>> = {
  a: (date) => WEEKDAYS[date.weekday].slice(0, 3),
  A: (date) => WEEKDAYS[date.weekday],
  b: (date) => MONTHS[date.month - 1].slice(0, 3),
  B: (date) => MONTHS[date.month - 1],
  C: (date) => padWithZeros(Math.floor(date.year / 100)),
  d: (date) => padWithZeros(date.day),
  e: (date) => String(date.day).padStart(2),
  f: (_, time) => padWithZeros((time.ms % SECOND) * 1000, 6),
  G: (date) => String(thursdayOfWeek(date).year),
  H: (_, time) => padWithZeros(time.hour),
  I: (_, time) => padWithZeros(time.hour % 12 || 12),
  j: (date) => padWithZeros(dayOfYear(date) + 1, 3),
  m: (date) => padWithZeros(date.month),
  M: (_, time) => padWithZeros(time.minute),
  p: (_, time) => (time.hour < 12 ? 'AM' : 'PM'),
  s: (_date, _time, moment) => String(Math.floor(moment.ms / SECOND)),
  S: (_, time) => padWithZeros(time.second),
  u: (date) => String(date.weekday + 1),
  U: (date) => padWithZeros(weekOfYear(date, daysSinceSunday(date))),
  V: (date) => padWithZeros(Math.floor(dayOfYear(thursdayOfWeek(date)) / 7) + 1),
  w: (date) => String(daysSinceSunday(date)),
  W: (date) => padWithZeros(weekOfYear(date, date.weekday)),
  y: (date) => padWithZeros(date.year % 100),
  Y: (date) => padWithZeros(date.year, 4),
  z: (_date, _time, moment) => formatOffset(moment.clockMs - moment.ms, ''),
  Z: (_date, _time, moment) =>
    moment instanceof ZonedDateTime ? moment.zone.abbreviationAt(moment.ms) : 'UTC',
  '%': () => '%',
};

/** Makes a function that writes a datetime by a pattern. The pattern is read and checked once. */
export function strftime(pattern: string): (moment: DateTime) => string {
  const writers = parseDatePattern(pattern, DIRECTIVES).map(writerFor);
  return (moment) => {
    const { date, time } = moment;
    let text = '';
    for (const write of writers) text += write(date, time, moment);
    return text;
  };
}

/** Leading zeros and spaces, but never the last character. */
const PADDING = /^[0 ]+(?=.)/;

function writerFor(piece: PatternPiece): Directive {
  if (piece.kind === 'text') return () => piece.text;
  const directive = DIRECTIVES[piece.letter];
  if (piece.padded) return directive;
  return (date, time, moment) => directive(date, time, moment).replace(PADDING, '');
}
