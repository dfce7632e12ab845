import { DATE, DATETIME, DURATION, STRING, TIME } from '../../../core/model/type';
import {
  DAY,
  DateTime,
  type Duration,
  HOUR,
  MINUTE,
  parseMoment,
  parseTime,
  SECOND,
} from '../../../core/values/calendar';
import { strptime } from '../../../core/values/strptime';
import { quoteForMessage } from '../../../core/values/text';
import type { List, Value } from '../../../core/values/value';
import { dateTimeIn } from '../../../core/values/zoned-date-time';
import { asFloat, asText } from '../coerce';
import { createDuration, shiftMoment } from '../date-arithmetic';
import { throwBadValue } from '../errors';
import {
  atClockIn,
  buildDate,
  buildDateTime,
  buildTime,
  dateOf,
  MICROSECONDS_IN_MS,
  TIME_PARAMETERS,
  timeOf,
  zoneOf,
} from './date-parts';
import { RELATIVE_DELTA } from './relative-delta-function';
import { type Routines, routine } from './routine';

/** The parameters of `timedelta`, and the milliseconds in each of them. */
const TIMEDELTA_PARAMETERS = 'days? seconds? microseconds? milliseconds? minutes? hours? weeks?';
const TIMEDELTA_UNITS = [DAY, SECOND, 1 / MICROSECONDS_IN_MS, 1, MINUTE, HOUR, 7 * DAY];

const NOW = routine('tz?', DATETIME, ([zone], _types, now) => dateTimeIn(zoneOf(zone), now));
const TODAY = routine('', DATE, (_args, _types, now) => new DateTime(now).date);

/** The classes of Python's `datetime` module, their class methods, and what is used with them. */
export const DATE_FUNCTIONS: Routines = {
  date: routine('year month day', DATE, buildDate),
  time: routine(TIME_PARAMETERS, TIME, buildTime),
  datetime: routine(`year month day ${TIME_PARAMETERS}`, DATETIME, buildDateTime),
  timedelta: routine(TIMEDELTA_PARAMETERS, DURATION, buildDuration),
  relativedelta: RELATIVE_DELTA,
  ZoneInfo: routine('key', STRING, ([name]) => zoneOf(name).name),
  now: NOW,
  today: TODAY,
  'date.today': TODAY,
  'date.fromisoformat': routine('text', DATE, ([text]) => dateOf(readIso(text, parseMoment))),
  'time.fromisoformat': routine('text', TIME, ([text]) => readIso(text, parseTime)),
  'datetime.now': NOW,
  'datetime.today': NOW,
  'datetime.utcnow': NOW,
  'datetime.combine': routine('date time tzinfo?', DATETIME, ([date, time, zone]) => {
    return atClockIn(zoneOf(zone), dateOf(date).ms + timeOf(time).ms);
  }),
  'datetime.fromisoformat': routine('text', DATETIME, ([text]) => {
    return new DateTime(readIso(text, parseMoment).ms);
  }),
  'datetime.fromtimestamp': routine('seconds tz?', DATETIME, ([seconds, zone]) => {
    const { ms } = shiftMoment(new DateTime(0), Math.round(asFloat(seconds) * SECOND));
    return dateTimeIn(zoneOf(zone), ms);
  }),
  'datetime.strptime': routine('text format', DATETIME, ([text, format]) =>
    strptime(asText(text), asText(format)),
  ),
};

function buildDuration(amounts: List): Duration {
  let ms = 0;
  for (let i = 0; i < amounts.length; i++) {
    if (amounts[i] !== undefined) ms += asFloat(amounts[i]) * TIMEDELTA_UNITS[i];
  }
  return createDuration(ms);
}

function readIso<T>(text: Value, parse: (text: string) => T | undefined): T {
  return (
    parse(asText(text)) ??
    throwBadValue(
      `${quoteForMessage(text)} is not in ISO 8601 form.`,
      'Use strptime for other forms.',
    )
  );
}
