// danfo's `series.dt` reads a date in the machine's time zone, where it may be the day before, and
// its results lose the index. Here dates are read in UTC, and the parts of a missing one are null.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { once } from '../../../core/runtime/once';
import { DAY, dayNumber, HOUR, MINUTE, SECOND } from '../../../core/values/calendar';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing, withoutMissing } from '../missing-values';
import { seriesLike } from './named-columns';
import { checkChoice, knownOptions } from './options';
import { readDate } from './read-date';
import { replaceExports } from './replace-exports';

/** The private members of danfo's TimeSeries, and the Series that it was made from. */
interface Accessor {
  readonly $dateObjectArray: readonly (Date | null)[];
  readonly $source?: Frame;
}

interface ReadOptions {
  readonly errors?: string;
}

interface DatePart {
  readonly dtype: string;
  readonly read: (date: Date) => unknown;
}

const floorTo = (length: number) => (date: Date) => Math.floor(date.getTime() / length) * length;

const floorToMonths = (count: number) => (date: Date) => {
  const month = date.getUTCMonth() - (date.getUTCMonth() % count);
  return dayNumber(date.getUTCFullYear(), month + 1, 1) * DAY;
};

const daysSinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;

/** For each unit of `dt.floor`, when the one that holds a date starts. */
const PERIOD_STARTS: Readonly<Record<string, (date: Date) => number>> = {
  second: floorTo(SECOND),
  minute: floorTo(MINUTE),
  hour: floorTo(HOUR),
  day: floorTo(DAY),
  week: (date) => floorTo(DAY)(date) - daysSinceMonday(date) * DAY,
  month: floorToMonths(1),
  quarter: floorToMonths(3),
  year: floorToMonths(12),
};

function englishNames(options: Intl.DateTimeFormatOptions, dates: number[]): () => string[] {
  return once(() => {
    const formatter = new Intl.DateTimeFormat('en-US', { ...options, timeZone: 'UTC' });
    return dates.map((ms) => formatter.format(ms));
  });
}

const monthNames = englishNames(
  { month: 'long' },
  Array.from({ length: 12 }, (_, month) => Date.UTC(2023, month)),
);
// The year 2023 started on a Sunday.
const weekdayNames = englishNames(
  { weekday: 'long' },
  Array.from({ length: 7 }, (_, day) => Date.UTC(2023, 0, day + 1)),
);

/** The methods of `series.dt` that take no argument. */
const DATE_PARTS: Readonly<Record<string, DatePart>> = {
  year: { dtype: 'int32', read: (date) => date.getUTCFullYear() },
  quarter: { dtype: 'int32', read: (date) => Math.floor(date.getUTCMonth() / 3) + 1 },
  month: { dtype: 'int32', read: (date) => date.getUTCMonth() },
  monthName: { dtype: 'string', read: (date) => monthNames()[date.getUTCMonth()] },
  dayOfMonth: { dtype: 'int32', read: (date) => date.getUTCDate() },
  dayOfWeek: { dtype: 'int32', read: (date) => date.getUTCDay() },
  dayOfWeekName: { dtype: 'string', read: (date) => weekdayNames()[date.getUTCDay()] },
  hours: { dtype: 'int32', read: (date) => date.getUTCHours() },
  minutes: { dtype: 'int32', read: (date) => date.getUTCMinutes() },
  seconds: { dtype: 'int32', read: (date) => date.getUTCSeconds() },
  date: { dtype: 'datetime', read: (date) => new Date(PERIOD_STARTS.day(date)) },
  toSeries: { dtype: 'datetime', read: (date) => new Date(date.getTime()) },
};

/** A text with no digit, such as '' or 'n/a', stands for a missing date. */
function toDate(value: unknown, { errors }: ReadOptions): Date | null {
  if (isMissing(value)) return null;
  if (types.isDate(value)) return Number.isNaN(value.getTime()) ? null : value;

  const ms = readDate(value);
  if (!Number.isNaN(ms)) return new Date(ms);
  if (errors === 'coerce' || !/\d/.test(String(value))) return null;
  throw wrongCall(
    `${JSON.stringify(String(value))} cannot be read as a date.`,
    "Give Dates or texts such as 2024-01-31, or make it null with toDateTime(values, { errors: 'coerce' }).",
  );
}

function readPart({ $dateObjectArray, $source }: Accessor, { dtype, read }: DatePart): Frame {
  const values = $dateObjectArray.map((date) => date && read(date));
  return seriesLike($source, values, dtype);
}

export function patchDateParts(bundle: DanfoBundle): void {
  const { prototype } = bundle.TimeSeries;
  prototype.processData = (values: unknown[]) => values.map((value) => toDate(value, {}));

  for (const [name, part] of Object.entries(DATE_PARTS)) {
    prototype[name] = function (this: Accessor): Frame {
      return readPart(this, part);
    };
  }

  prototype.floor = function (this: Accessor, unit: string): Frame {
    checkChoice('The unit of dt.floor', unit, Object.keys(PERIOD_STARTS));
    const startOf = PERIOD_STARTS[unit];
    return readPart(this, { dtype: 'datetime', read: (date) => new Date(startOf(date)) });
  };

  function toDateTime(data: Frame | unknown[], options: ReadOptions = {}): Accessor {
    knownOptions('toDateTime', options, ['errors']);
    checkChoice('The option errors', options.errors ?? 'raise', ['raise', 'coerce']);
    if (!Array.isArray(data) && !data?.$isSeries) {
      throw wrongCall('toDateTime takes a Series or a list.', "Pass frame.column('name').");
    }

    const $source = Array.isArray(data) ? undefined : data;
    const values = Array.isArray(data) ? data : data.$data;
    const $dateObjectArray = values.map((value) => toDate(value, options));
    return Object.assign(Object.create(prototype), { $dateObjectArray, $source });
  }
  replaceExports(bundle, { toDateTime });

  Object.defineProperty(bundle.BaseSeries.prototype, 'dt', {
    get(this: Frame): Accessor {
      const [dtype] = this.$dtypes;
      if (dtype === 'datetime' || dtype === 'string' || withoutMissing(this.$data).length === 0) {
        return toDateTime(this);
      }
      throw wrongCall(
        `dt needs dates, but ${this.$columns[0]} is of type ${dtype}.`,
        'Make Dates of milliseconds since 1970 with series.map((ms) => new Date(ms)).',
      );
    },
  });
}
