// `relativedelta(…)` and its attributes, with the parameters that dateutil has.

import { INTEGER, RELATIVE_DAYS, RELATIVE_TIME, type Type } from '../../../core/model/type';
import { dateTimeOf, HOUR, MINUTE, type Moment, SECOND } from '../../../core/values/calendar';
import { type FixedParts, RelativeDelta } from '../../../core/values/relative-delta';
import { quoteForMessage } from '../../../core/values/text';
import type { List, Value } from '../../../core/values/value';
import { asFloat, asMoment } from '../coerce';
import { timeBetween } from '../date-arithmetic';
import { throwBadValue, throwWrongValues } from '../errors';
import { MICROSECONDS_IN_MS } from './date-parts';
import { type Routine, type Routines, routine, type StaticArguments } from './routine';

/** The amounts that are added, in the order of `amountsOf`. */
const AMOUNTS = ['years', 'months', 'days', 'hours', 'minutes', 'seconds', 'microseconds'];

/** The parts that can be set, each with its least and its greatest value. */
const FIXED_RANGES: Readonly<Record<keyof FixedParts, readonly [number, number]>> = {
  year: [1, 9999],
  month: [1, 12],
  day: [1, 31],
  weekday: [0, 6],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
  microsecond: [0, 999_999],
};

const WEEKDAYS: List = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

const PARAMETERS = ['dt1', 'dt2', ...AMOUNTS, 'weeks', ...Object.keys(FIXED_RANGES)];
const FIRST_AMOUNT = PARAMETERS.indexOf('years');
const WEEKS = PARAMETERS.indexOf('weeks');
const TIME_PARAMETER = /^(hour|minute|second|microsecond)/;

export const RELATIVE_DELTA: Routine = routine(
  PARAMETERS.map((name) => `${name}?`).join(' '),
  typeOfDelta,
  (args) => (args[0] === undefined && args[1] === undefined ? buildDelta(args) : subtract(args)),
);

export const RELATIVE_DELTA_ATTRIBUTES: Routines = Object.fromEntries(
  AMOUNTS.map((name, index) => [
    name,
    routine('', INTEGER, ([delta]) => {
      if (!(delta instanceof RelativeDelta)) return throwWrongValues(`.${name}`, delta);
      return Math.trunc(amountsOf(delta)[index]) + 0;
    }),
  ]),
);

function typeOfDelta(args: StaticArguments): Type {
  const mayHaveTime = args.some(
    (arg, index) => arg && (arg.type.kind === 'datetime' || TIME_PARAMETER.test(PARAMETERS[index])),
  );
  return mayHaveTime ? RELATIVE_TIME : RELATIVE_DAYS;
}

/** Splits a delta into years, months, days, hours, minutes, seconds and microseconds. */
export function amountsOf({ months, days, ms }: RelativeDelta): number[] {
  return [
    Math.trunc(months / 12),
    months % 12,
    days,
    Math.trunc(ms / HOUR),
    Math.trunc(ms / MINUTE) % 60,
    Math.trunc(ms / SECOND) % 60,
    (ms % SECOND) * MICROSECONDS_IN_MS,
  ];
}

/** The reverse of `amountsOf`. */
export function deltaOfAmounts(amounts: readonly number[], fixed: FixedParts): RelativeDelta {
  const [years, months, days, hours, minutes, seconds, microseconds] = amounts;
  if (!Number.isInteger(years) || !Number.isInteger(months)) {
    throwBadValue(
      'relativedelta takes only whole years and months, since they differ in length.',
      'Round them, or give the fraction in days.',
    );
  }
  const ms = hours * HOUR + minutes * MINUTE + seconds * SECOND + microseconds / MICROSECONDS_IN_MS;
  return new RelativeDelta(years * 12 + months, days, ms, fixed);
}

function buildDelta(args: List): RelativeDelta {
  const amounts = AMOUNTS.map((_, index) => asFloat(args[FIRST_AMOUNT + index] ?? 0));
  amounts[AMOUNTS.indexOf('days')] += 7 * asFloat(args[WEEKS] ?? 0);

  const fixed: Record<string, number> = {};
  for (let index = WEEKS + 1; index < PARAMETERS.length; index++) {
    const name = PARAMETERS[index] as keyof FixedParts;
    if (args[index] !== undefined) fixed[name] = readFixedPart(name, args[index]);
  }
  return deltaOfAmounts(amounts, fixed);
}

function readFixedPart(name: keyof FixedParts, value: Value): number {
  if (name === 'weekday' && WEEKDAYS.includes(value)) return WEEKDAYS.indexOf(value);

  const [min, max] = FIXED_RANGES[name];
  const part = asFloat(value);
  if (Number.isInteger(part) && part >= min && part <= max) return part;

  const plural = name === 'weekday' ? 'days' : `${name}s`;
  return throwBadValue(
    `relativedelta cannot set the ${name} to ${quoteForMessage(value)}.`,
    `Give a whole number from ${min} to ${max}. To add an amount, use ${plural}=.`,
  );
}

/** `relativedelta(later, earlier)`: the whole months from one moment to the other, and then the rest. */
function subtract([first, second, ...others]: List): RelativeDelta {
  if (first === undefined || second === undefined || others.some((arg) => arg !== undefined)) {
    throwBadValue(
      'relativedelta takes either two dates, or amounts by name.',
      'Write relativedelta(months=1), or relativedelta(later, earlier).',
    );
  }
  const end = asMoment(first);
  const start = asMoment(second);
  const restAfter = (months: number): number =>
    timeBetween(new RelativeDelta(months, 0, 0).addTo(start), end);

  const direction = restAfter(0) < 0 ? -1 : 1;
  let months = monthIndexOf(end) - monthIndexOf(start);
  while (restAfter(months) * direction < 0) months -= direction;
  return new RelativeDelta(months, 0, restAfter(months));
}

function monthIndexOf(moment: Moment): number {
  const { year, month } = dateTimeOf(moment).date;
  return year * 12 + month;
}
