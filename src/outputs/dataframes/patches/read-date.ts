// danfo reads a date's text in the machine's time zone, and takes '007' or '2024-02-30' for a date.
import { types } from 'node:util';
import { parseMoment, parseTime } from '../../../core/values/calendar';

/** Matches a time zone: a name such as GMT or EST, a Z after a digit, or an offset after a time. */
const TIME_ZONE = /\b(UTC?|GMT|[ECMP][SD]T)\b|\dZ|:\d\d(\.\d+)? ?[+-]\d/i;
/** Matches the start of a date: a digit, or the English name of a month or a weekday. */
const DATE_START =
  /^([+-]?\d|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;
/** Matches what gives a date its year: four digits, or three parts as in 1/5/24 and 5-Jan-24. */
const YEAR = /\b\d{4}\b|\w+[-/. ]\w+[-/., ]+\d\d\b/;
/** Matches a time of day, and all that follows it. */
const TIME_AND_ZONE = /T?\d+:\d\d.*/;
/** Matches a day that some months lack. */
const LATE_DAY = /\b(29|30|31)\b/;
/** Matches a date such as 20240105, and captures its parts. */
const COMPACT_DATE = /^(\d{4})(\d\d)(\d\d)$/;

/** JavaScript reads February 30 as a day in March. */
function rollsOver(text: string): boolean {
  const datePart = text.replace(TIME_AND_ZONE, '');
  if (!LATE_DAY.test(datePart)) return false;

  const date = new Date(`${datePart} UTC`);
  const isYear = LATE_DAY.test(String(date.getUTCFullYear() % 100));
  return date.getUTCDate() <= 3 && (!isYear || datePart.includes(String(date.getUTCFullYear())));
}

function parseFreeForm(text: string): number {
  if (!DATE_START.test(text) || !YEAR.test(text) || rollsOver(text)) return Number.NaN;
  return Date.parse(TIME_ZONE.test(text) ? text : `${text} UTC`);
}

/** Reads a Date or a text as milliseconds since 1970, or NaN. A text with no zone is in UTC. */
export function readDate(value: unknown): number {
  if (types.isDate(value)) return value.getTime();

  const text = String(value).trim().replace(COMPACT_DATE, '$1-$2-$3');
  return (parseMoment(text) ?? parseTime(text))?.ms ?? parseFreeForm(text);
}
