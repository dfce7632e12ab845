// danfo's `dateRange` counts in the machine's time zone, and gives too many or too few dates unless
// they start at the first of a unit and stay within the next larger one. This one counts in UTC.
import { wrongCall } from '../../../core/errors/diagnostic';
import { DAY, dayNumber, HOUR, MINUTE, SECOND } from '../../../core/values/calendar';
import type { DanfoBundle } from '../danfo-bundle';
import { knownOptions } from './options';
import { readDate } from './read-date';
import { replaceExports } from './replace-exports';

interface RangeOptions {
  readonly start?: unknown;
  readonly end?: unknown;
  readonly period?: number;
  readonly freq?: string;
  readonly offset?: number;
}

/** Moves a time in milliseconds by a number of steps. */
type Move = (ms: number, steps: number) => number;

const MAX_DATES = 10_000_000;
/** Matches a frequency such as D or 15m, and captures its count and its unit. */
const FREQUENCY = /^(\d*)([smHDWMY])$/;

/** A day that the month lacks becomes its last. */
function addMonths(ms: number, months: number): number {
  const date = new Date(ms);
  const year = date.getUTCFullYear();
  const month = date.getUTCMonth() + 1 + months;
  const day = Math.min(dayNumber(year, month, date.getUTCDate()), dayNumber(year, month + 1, 0));
  return ms + (day - Math.floor(ms / DAY)) * DAY;
}

const MOVES: Readonly<Record<string, Move>> = {
  s: (ms, steps) => ms + steps * SECOND,
  m: (ms, steps) => ms + steps * MINUTE,
  H: (ms, steps) => ms + steps * HOUR,
  D: (ms, steps) => ms + steps * DAY,
  W: (ms, steps) => ms + steps * 7 * DAY,
  M: addMonths,
  Y: (ms, steps) => addMonths(ms, steps * 12),
};

function readFrequency({ freq = 'D', offset }: RangeOptions): Move {
  const [, digits, unit] = FREQUENCY.exec(freq) ?? [];
  const count = digits ? Number(digits) : offset || 1;
  if (!unit || !Number.isInteger(count) || count < 1) {
    throw wrongCall(
      `dateRange cannot step by ${unit && !digits ? offset : ''}${freq}.`,
      "Use s, m, H, D, W, M or Y, alone or after a whole number above 0: freq: '15m'.",
    );
  }
  return (ms, steps) => MOVES[unit](ms, steps * count);
}

function readBound(name: string, value: unknown): number {
  const ms = readDate(value);
  if (!Number.isNaN(ms)) return ms;
  throw wrongCall(`The ${name} of dateRange, ${value}, is no date.`, 'Write it as 2024-01-31.');
}

function checkCount(count: number): void {
  if (Number.isInteger(count) && count >= 0 && count <= MAX_DATES) return;
  throw wrongCall(
    `dateRange makes a whole number of dates, from 0 to ${MAX_DATES}.`,
    'Give such a period, or a longer freq.',
  );
}

function listTimes(options: RangeOptions): number[] {
  const { start, end, period } = options;
  const move = readFrequency(options);
  if (start && end) {
    const first = readBound('start', start);
    const last = readBound('end', end);
    const times: number[] = [];
    for (let ms = first; ms <= last; ms = move(first, times.length)) checkCount(times.push(ms));
    if (period === undefined || period === times.length) return times;
  } else if ((start || end) && period !== undefined) {
    checkCount(period);
    const anchor = start ? readBound('start', start) : readBound('end', end);
    const firstStep = start ? 0 : 1 - period;
    return Array.from({ length: period }, (_, i) => move(anchor, firstStep + i));
  }
  throw wrongCall(
    'dateRange needs exactly two of start, end and period.',
    "For example: dateRange({ start: '2024-01-01', period: 12, freq: 'M' }).",
  );
}

/** The dates are texts in danfo's form, such as `1/31/2024, 12:00:00 AM`, which `dt` reads. */
function dateRange(options: RangeOptions = {}): string[] {
  knownOptions('dateRange', options, ['start', 'end', 'period', 'freq', 'offset']);
  return listTimes(options).map((ms) => new Date(ms).toLocaleString('en-US', { timeZone: 'UTC' }));
}

export function patchDateRange(bundle: DanfoBundle): void {
  replaceExports(bundle, { dateRange });
}
