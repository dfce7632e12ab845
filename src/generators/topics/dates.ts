import { DATE, DATETIME, DURATION, FLOAT, STRING, TIME } from '../../core/model/type';
import { splitWords } from '../../core/text/split-words';
import {
  CalendarDate,
  DAY,
  type DateTime,
  Duration,
  FIRST_DAY,
  padWithZeros,
  SECOND,
  TimeOfDay,
} from '../../core/values/calendar';
import { formatOffset } from '../../core/values/time-zone';
import { generator, type Topic, textGenerator } from '../generator';
import { option, string } from '../parameters';
import { dateBound, timeBound, tzinfo } from '../parts/date-parameters';
import {
  clockIn,
  dayOf,
  daysBetween,
  formattedMoments,
  secondsBetween,
} from '../parts/date-ranges';
import { numerals } from '../patterns/characters';
import { pick } from '../patterns/pattern';
import { placeBuilder } from '../places/place-parts';
import { LOCAL } from '../row-entity';
import { convertedSampler, type Sampler, StepSampler } from '../sampler';
import { ages } from './ages';
import { dateThis, dateTimeThis } from './date-periods';

const end_datetime = timeBound(null);

/** How many characters of `HH:MM:SS.ffffff` each `timespec` keeps. */
const TIMESPEC_LENGTHS = {
  auto: 15,
  hours: 2,
  minutes: 5,
  seconds: 8,
  milliseconds: 12,
  microseconds: 15,
};

type Timespec = keyof typeof TIMESPEC_LENGTHS;

function isoText(
  moments: Sampler,
  separator: string,
  timespec: Timespec,
  showsZone: boolean,
): Sampler {
  return {
    draw(random, row) {
      const { date, time, clockMs, ms } = moments.draw(random, row) as DateTime;
      const zone = showsZone ? formatOffset(clockMs - ms) : '';
      const microseconds = padWithZeros(random.below(1e6), 6);
      const shownTime = `${time}.${microseconds}`.slice(0, TIMESPEC_LENGTHS[timespec]);
      return `${date}${separator}${shownTime}${zone}`;
    },
  };
}

/** A strftime directive that shows more than a time of day or a zone. */
const DATE_DIRECTIVE = /%-?[^-fHIMpRSTXzZ%]/;

/** One day has every time of day once, so a range of times can end with the first day of 1970. */
const withinFirstDay = (end: number): number => Math.min(end, DAY - SECOND);

export const dates: Topic = {
  age: ages.age,
  am_pm: textGenerator('AM or PM.', () => pick(['AM', 'PM'])),
  century: textGenerator('A century in Roman numerals.', () =>
    pick(splitWords('I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI')),
  ),
  date: generator({
    summary: 'A date from 1970 on, as text in a strftime pattern.',
    parameters: { pattern: string('%Y-%m-%d'), end_datetime },
    returns: STRING,
    build: (args) => formattedMoments(0, args.end_datetime, args.pattern),
  }),
  date_between: generator({
    summary: 'A date between two bounds, both included.',
    parameters: { start_date: dateBound('-30y'), end_date: dateBound('today') },
    returns: DATE,
    build: (args) => daysBetween(args.start_date, args.end_date),
  }),
  date_between_dates: generator({
    summary: 'A date between two bounds, which are today unless given.',
    parameters: { date_start: dateBound(null), date_end: dateBound(null) },
    returns: DATE,
    build: (args) => daysBetween(args.date_start, args.date_end),
  }),
  date_object: generator({
    summary: 'A date from 1970 on.',
    parameters: { end_datetime },
    returns: DATE,
    build: (args) => daysBetween(0, args.end_datetime),
  }),
  date_of_birth: ages.date_of_birth,
  date_this_century: dateThis('century'),
  date_this_decade: dateThis('decade'),
  date_this_month: dateThis('month'),
  date_this_year: dateThis('year'),
  date_time: generator({
    summary: 'A datetime from 1970 on.',
    parameters: { tzinfo, end_datetime },
    returns: DATETIME,
    build: (args) => secondsBetween(0, args.end_datetime, args.tzinfo),
  }),
  date_time_ad: generator({
    summary: 'A datetime from the year 1 on.',
    parameters: { tzinfo, end_datetime, start_datetime: timeBound(null, () => FIRST_DAY * DAY) },
    returns: DATETIME,
    build: (args) => secondsBetween(args.start_datetime, args.end_datetime, args.tzinfo),
  }),
  date_time_between: generator({
    summary: 'A datetime between two bounds.',
    parameters: { start_date: timeBound('-30y'), end_date: timeBound('now'), tzinfo },
    returns: DATETIME,
    build: (args) => secondsBetween(args.start_date, args.end_date, args.tzinfo),
  }),
  date_time_between_dates: generator({
    summary: 'A datetime between two bounds, which are now unless given.',
    parameters: { datetime_start: timeBound(null), datetime_end: timeBound(null), tzinfo },
    returns: DATETIME,
    build: (args) => secondsBetween(args.datetime_start, args.datetime_end, args.tzinfo),
  }),
  date_time_this_century: dateTimeThis('century'),
  date_time_this_decade: dateTimeThis('decade'),
  date_time_this_month: dateTimeThis('month'),
  date_time_this_year: dateTimeThis('year'),
  day_of_month: textGenerator('A day of the month as two digits.', () => numerals(1, 31, 2)),
  day_of_week: textGenerator('The name of a weekday.', ({ locale }) =>
    pick(locale.data('date.weekday.wide')),
  ),
  future_date: generator({
    summary: 'A date from tomorrow on.',
    parameters: { end_date: dateBound('+30d') },
    returns: DATE,
    build: (args, { now }) => daysBetween(now + DAY, args.end_date),
  }),
  future_datetime: generator({
    summary: 'A datetime after now.',
    parameters: { end_date: timeBound('+30d'), tzinfo },
    returns: DATETIME,
    build: (args, { now }) => secondsBetween(now + SECOND, args.end_date, args.tzinfo),
  }),
  iso8601: generator({
    summary:
      'A datetime from 1970 on, as ISO 8601 text. It names its zone only if `tzinfo` is given.',
    parameters: {
      tzinfo,
      end_datetime,
      sep: string('T'),
      timespec: option(Object.keys(TIMESPEC_LENGTHS) as Timespec[], 'auto'),
    },
    returns: STRING,
    build: (args) =>
      isoText(
        secondsBetween(0, args.end_datetime, args.tzinfo),
        args.sep,
        args.timespec,
        args.tzinfo !== null,
      ),
  }),
  month: textGenerator('A month as two digits.', () => numerals(1, 12, 2)),
  month_name: textGenerator('The name of a month.', ({ locale }) =>
    pick(locale.data('date.month.wide')),
  ),
  past_date: generator({
    summary: 'A date up to yesterday.',
    parameters: { start_date: dateBound('-30d'), tzinfo },
    returns: DATE,
    build: (args, { now }) => daysBetween(args.start_date, clockIn(args.tzinfo, now) - DAY),
  }),
  past_datetime: generator({
    summary: 'A datetime before now.',
    parameters: { start_date: timeBound('-30d'), tzinfo },
    returns: DATETIME,
    build: (args, { now }) => secondsBetween(args.start_date, now - SECOND, args.tzinfo),
  }),
  time: generator({
    summary: 'The time of day of a moment from 1970 on, as text in a strftime pattern.',
    parameters: { pattern: string('%H:%M:%S'), end_datetime },
    returns: STRING,
    build({ pattern, end_datetime }) {
      const end = DATE_DIRECTIVE.test(pattern) ? end_datetime : withinFirstDay(end_datetime);
      return formattedMoments(0, end, pattern);
    },
  }),
  time_delta: generator({
    summary:
      'A duration of up to the time from now to `end_datetime`, which is 30 days unless given.',
    parameters: { end_datetime: timeBound(null, (now) => now + 30 * DAY) },
    returns: DURATION,
    build(args, { now }) {
      const seconds = Math.trunc((args.end_datetime - now) / SECOND);
      const toDuration = (length: number): Duration => new Duration(length * SECOND);
      return new StepSampler(Math.min(0, seconds), Math.abs(seconds) + 1, 1, toDuration);
    },
  }),
  time_object: generator({
    summary: 'The time of day of a moment from 1970 on.',
    parameters: { end_datetime },
    returns: TIME,
    build(args) {
      const moments = secondsBetween(0, withinFirstDay(args.end_datetime));
      return convertedSampler(moments, (moment) => new TimeOfDay((moment as DateTime).ms), true);
    },
  }),
  timezone: textGenerator(
    'An IANA time zone.',
    placeBuilder('zone', ({ locale }) => pick(locale.neutralData('date.time_zone'))),
    { ...LOCAL, field: 'zone' },
  ),
  unix_time: generator({
    summary: 'Seconds since 1970, with a fraction.',
    parameters: { end_datetime, start_datetime: timeBound(null, () => 0) },
    returns: FLOAT,
    build({ start_datetime: start, end_datetime: end }) {
      // This refuses bounds in the wrong order, as for any datetime.
      secondsBetween(start, end);
      const firstMs = Math.ceil(start);
      const lastMs = Math.floor(end);
      return new StepSampler(firstMs, lastMs - firstMs + 1, 1, (ms) => ms / SECOND);
    },
  }),
  year: textGenerator('A year from 1970 on, as text.', ({ now }) => {
    const { year } = new CalendarDate(dayOf(now));
    return numerals(Math.min(1970, year), year, 4);
  }),
};
