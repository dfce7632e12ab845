// Dates are plain counts from 1970 in UTC. They are many times cheaper to make than a Date, and the
// machine's time zone cannot reach them.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The day numbers of 0001-01-01 and 9999-12-31, the range of Python and SQL. */
export const FIRST_DAY = -719_162;
export const LAST_DAY = 2_932_896;

/** Writes a number with leading zeros. */
export const padWithZeros = (value: number, width = 2): string =>
  String(value).padStart(width, '0');

/** Counts the days from 1970 to a date. Months and days past their ends roll over. */
export function dayNumber(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY;
}

const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;
const DAYS_IN_400_YEARS = 146_097;

/**
 * Turns a day number into the integer YYYYMMDD. It counts in eras of 400 years, with years that
 * start in March, so that a leap day is the last of its year. This runs for every date that is
 * written, so it uses 32-bit integers alone: `(a / b) | 0` is integer division.
 */
export function packedDate(days: number): number {
  const sinceYear0 = (days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970) | 0;
  const era = (sinceYear0 / DAYS_IN_400_YEARS) | 0;
  const dayOfEra = sinceYear0 - era * DAYS_IN_400_YEARS;

  // Every 4th year has a leap day, but not every 100th, except the 400th.
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));

  // From March on, every 5 months have 153 days.
  const monthsSinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * monthsSinceMarch + 2) / 5) | 0) + 1;

  // January and February belong to the next year: 101 and 102 carry into the year's digits.
  const month = monthsSinceMarch < 10 ? monthsSinceMarch + 3 : monthsSinceMarch + 91;
  return (yearOfEra + era * 400) * 10_000 + month * 100 + day;
}

/** A date with no time, as days since 1970. */
export class CalendarDate {
  constructor(readonly days: number) {}

  get ms(): number {
    return this.days * DAY;
  }

  get year(): number {
    return Math.floor(packedDate(this.days) / 10_000);
  }

  get month(): number {
    return Math.floor(packedDate(this.days) / 100) % 100;
  }

  get day(): number {
    return packedDate(this.days) % 100;
  }

  /** The day of the week, where Monday is 0. Day 0 was a Thursday. */
  get weekday(): number {
    return (((this.days + 3) % 7) + 7) % 7;
  }

  toString(): string {
    return `${padWithZeros(this.year, 4)}-${padWithZeros(this.month)}-${padWithZeros(this.day)}`;
  }
}

/** A time with no date, as milliseconds since midnight. */
export class TimeOfDay {
  constructor(readonly ms: number) {}

  get hour(): number {
    return Math.floor(this.ms / HOUR);
  }

  get minute(): number {
    return Math.floor(this.ms / MINUTE) % 60;
  }

  get second(): number {
    return Math.floor(this.ms / SECOND) % 60;
  }

  toString(): string {
    const fraction = this.ms % SECOND ? `.${padWithZeros(this.ms % SECOND, 3)}` : '';
    return `${padWithZeros(this.hour)}:${padWithZeros(this.minute)}:${padWithZeros(this.second)}${fraction}`;
  }
}

/** A date and time in UTC, as milliseconds since 1970. */
export class DateTime {
  constructor(readonly ms: number) {}

  /** What its clock shows, counted as `ms` is. The two differ only for a datetime in a zone. */
  get clockMs(): number {
    return this.ms;
  }

  get date(): CalendarDate {
    return new CalendarDate(Math.floor(this.clockMs / DAY));
  }

  get time(): TimeOfDay {
    const { clockMs } = this;
    return new TimeOfDay(clockMs - Math.floor(clockMs / DAY) * DAY);
  }

  /** The datetime in the same zone whose clock shows this time. */
  withClock(clockMs: number): DateTime {
    return new DateTime(clockMs);
  }

  toString(): string {
    return `${this.date}T${this.time}Z`;
  }
}

/** A length of time in milliseconds, which may be negative. */
export class Duration {
  constructor(readonly ms: number) {}

  /** Writes the duration in ISO 8601 form, such as `P2DT3H`. */
  toString(): string {
    if (this.ms === 0) return 'PT0S';

    const length = Math.abs(this.ms);
    const clock = new TimeOfDay(length % DAY);
    const days = withUnit(Math.floor(length / DAY), 'D');
    const seconds = (length % MINUTE) / SECOND;
    const time = withUnit(clock.hour, 'H') + withUnit(clock.minute, 'M') + withUnit(seconds, 'S');
    const sign = this.ms < 0 ? '-' : '';
    return time ? `${sign}P${days}T${time}` : `${sign}P${days}`;
  }
}

const withUnit = (amount: number, unit: string): string => (amount ? `${amount}${unit}` : '');

/** A point in time: a date, which stands for its midnight, or a datetime. */
export type Moment = CalendarDate | DateTime;

export const isMoment = (value: unknown): value is Moment =>
  value instanceof CalendarDate || value instanceof DateTime;

/** A datetime as it is, with any zone. A date becomes its midnight, and a time lies on the first day of 1970. */
export const dateTimeOf = (value: Moment | TimeOfDay): DateTime =>
  value instanceof DateTime ? value : new DateTime(value.ms);

/** The same instant without any zone, as a database is given it. Any other value stays as it is. */
export const inUtc = <T>(value: T): T | DateTime =>
  value instanceof DateTime ? new DateTime(value.ms) : value;

/** Whether a time in milliseconds since 1970 is within the years 1 to 9999. */
export const isInCalendar = (ms: number): boolean =>
  ms >= FIRST_DAY * DAY && ms < (LAST_DAY + 1) * DAY;

/** Makes a date, or returns undefined if there is no such day. */
export function dateFrom(year: number, month: number, day: number): CalendarDate | undefined {
  const date = new CalendarDate(dayNumber(year, month, day));
  return isInCalendar(date.ms) && date.month === month && date.day === day ? date : undefined;
}

/** Makes a time of day, or returns undefined if a part is out of range. */
export function timeFrom(
  hour: number,
  minute: number,
  second: number,
  ms = 0,
): TimeOfDay | undefined {
  const isValid =
    Math.min(hour, minute, second, ms) >= 0 &&
    hour < 24 &&
    minute < 60 &&
    second < 60 &&
    ms < SECOND;
  return isValid ? new TimeOfDay(hour * HOUR + minute * MINUTE + second * SECOND + ms) : undefined;
}

/** Reads the digits after a decimal point as whole milliseconds: `5` is 500, and `123999` is 123. */
export function fractionToMs(digits: string): number {
  return Number(digits.slice(0, 3).padEnd(3, '0'));
}

/** How far a zone such as `-05:30` is ahead of UTC, in milliseconds. */
export function zoneOffsetMs(sign: string, hours: number, minutes: number): number {
  const distance = hours * HOUR + minutes * MINUTE;
  return sign === '-' ? -distance : distance;
}

const ISO_TIME = /^(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?$/;

/** Reads `09:30`, `09:30:15` or `09:30:15.250`. Returns undefined for any other text. */
export function parseTime(text: string): TimeOfDay | undefined {
  const match = ISO_TIME.exec(text);
  if (!match) return undefined;
  const [, hour, minute, second = '0', fraction = ''] = match;
  return timeFrom(Number(hour), Number(minute), Number(second), fractionToMs(fraction));
}

/** A date, then perhaps a time, then perhaps a zone: `Z`, `+02`, `+0200` or `+02:00`. */
const ISO_MOMENT = /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([\d:.]+)(?:Z|([+-])(\d\d):?(\d\d)?)?)?$/;

/** Reads an ISO 8601 date or datetime, or returns undefined. A time with no zone is in UTC. */
export function parseMoment(text: string): Moment | undefined {
  const match = ISO_MOMENT.exec(text);
  if (!match) return undefined;
  const [, year, month, day, clock, sign, zoneHours = '0', zoneMinutes = '0'] = match;

  const date = dateFrom(Number(year), Number(month), Number(day));
  if (!date || !clock) return date;

  const time = parseTime(clock);
  const offset = zoneOffsetMs(sign, Number(zoneHours), Number(zoneMinutes));
  return time && new DateTime(date.ms + time.ms - offset);
}
