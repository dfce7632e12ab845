// Samplers of the dates and datetimes between two instants, which are in milliseconds since 1970.

import { CalendarDate, DAY, DateTime, isInCalendar, SECOND } from '../../core/values/calendar';
import { strftime } from '../../core/values/strftime';
import type { TimeZone } from '../../core/values/time-zone';
import type { Value } from '../../core/values/value';
import { dateTimeIn } from '../../core/values/zoned-date-time';
import { refuseArguments } from '../generator';
import { convertedSampler, type Sampler, StepSampler } from '../sampler';

/** The number of the day in which an instant lies, counted from 1970. */
export const dayOf = (ms: number): number => Math.floor(ms / DAY);

function checkOrder(first: number, last: number, toValue: (number: number) => Value): void {
  if (first > last) {
    refuseArguments(
      `The range starts at ${toValue(first)}, which is after its end at ${toValue(last)}.`,
      'Move the start back or the end forward.',
    );
  }
}

const toDate = (days: number): Value => new CalendarDate(days);
const toDateTime = (seconds: number): Value => new DateTime(seconds * SECOND);

/** The days from one instant to another, both included. */
export function daysBetween(start: number, end: number): Sampler {
  const first = dayOf(start);
  const last = dayOf(end);
  checkOrder(first, last, toDate);
  return new StepSampler(first, last - first + 1, 1, toDate);
}

/** The datetimes in whole seconds from one instant to another, both included. */
export function secondsBetween(start: number, end: number, zone: TimeZone | null = null): Sampler {
  const first = Math.ceil(start / SECOND);
  const last = Math.floor(end / SECOND);
  checkSecondsInOrder(first, last);
  const toValue = zone
    ? (seconds: number): Value => dateTimeIn(zone, seconds * SECOND)
    : toDateTime;
  return new StepSampler(first, last - first + 1, 1, toValue);
}

/** Refuses a range of seconds since 1970 that ends before it starts. */
export function checkSecondsInOrder(first: number, last: number): void {
  checkOrder(first, last, toDateTime);
}

/** What the clocks of a zone show at an instant. */
export const clockIn = (zone: TimeZone | null, ms: number): number =>
  ms + (zone?.offsetAt(ms) ?? 0);

/** The strftime directives that show a time of day. */
const TIME_DIRECTIVE = /%-?[cfHIMpRsSTX]/;

/** Moments as text in a strftime pattern. A pattern without a time of day is counted in days. */
export function formattedMoments(start: number, end: number, pattern: string): Sampler {
  const format = strftime(pattern);
  const moments = TIME_DIRECTIVE.test(pattern)
    ? secondsBetween(start, end)
    : daysBetween(start, end);
  const isOneToOne = pattern === '%Y-%m-%d';
  return convertedSampler(
    moments,
    (moment) => format(new DateTime((moment as DateTime).ms)),
    isOneToOne,
  );
}

/** The same day so many years on. 29 February becomes the 28th. */
export function yearsLater(ms: number, years: number): number {
  const date = new Date(ms);
  const month = date.getUTCMonth();
  date.setUTCFullYear(date.getUTCFullYear() + years);
  // Day 0 is the last day of the month before.
  if (date.getUTCMonth() !== month) date.setUTCDate(0);
  return date.getTime();
}

/** The oldest that anyone is by default, as in Python Faker. */
export const MAX_AGE = 115;

/** The birthdays of those whose age is now within the bounds, both included. */
export function birthdays(now: number, minAge: number, maxAge: number): Sampler {
  const earliest = yearsLater(now, -maxAge - 1) + DAY;
  if (!isInCalendar(earliest)) {
    refuseArguments(`An age of ${maxAge} goes back before the year 1.`, 'Lower maximum_age.');
  }
  return daysBetween(earliest, yearsLater(now, -minAge));
}
