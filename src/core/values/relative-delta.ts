import { Diagnostic } from '../errors/diagnostic';
import {
  CalendarDate,
  DAY,
  DateTime,
  Duration,
  dateFrom,
  dateTimeOf,
  dayNumber,
  isInCalendar,
  type Moment,
  type TimeOfDay,
  timeFrom,
} from './calendar';

/** The parts of a moment that a relative delta sets, in place of adding to them. */
export interface FixedParts {
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  /** The result moves on to this day of the week, where Monday is 0. */
  readonly weekday?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly microsecond?: number;
}

/** dateutil's `relativedelta`: a step by the calendar, whose length depends on where it starts. */
export class RelativeDelta {
  readonly days: number;
  /** The part that is shorter than a day. */
  readonly ms: number;

  constructor(
    readonly months: number,
    days: number,
    ms: number,
    readonly fixed: FixedParts = {},
  ) {
    // Adding 0 turns -0 into 0.
    this.days = days + Math.trunc(ms / DAY) + 0;
    this.ms = (Math.round(ms) % DAY) + 0;
  }

  /** Whether it turns a date into a datetime. */
  get hasTime(): boolean {
    const { hour, minute, second, microsecond } = this.fixed;
    return this.ms !== 0 || (hour ?? minute ?? second ?? microsecond) !== undefined;
  }

  /** Moves a moment by the months, then by the rest, and last to the weekday. */
  addTo(moment: Moment): Moment {
    const start = dateTimeOf(moment);
    const staysDate = moment instanceof CalendarDate && !this.hasTime;
    const step = staysDate ? Math.floor(this.days) * DAY : Math.round(this.days * DAY) + this.ms;
    const moved = this.dateFor(start.date).ms + this.timeFor(start.time).ms + step;

    const clockMs = moved + this.daysToWeekday(moved) * DAY;
    if (!isInCalendar(clockMs)) throwOutsideCalendar();
    return staysDate ? new CalendarDate(clockMs / DAY) : start.withClock(clockMs);
  }

  /** Writes it in ISO 8601 form, such as `P1M2D`, followed by any parts that it sets. */
  toString(): string {
    const rest = new Duration(Math.round(this.days * DAY) + this.ms);
    const months = `${this.months < 0 ? '-' : ''}P${Math.abs(this.months)}M`;
    const fixed = Object.entries(this.fixed).map(([name, value]) => ` ${name}=${value}`);
    return this.lengthText(months, rest) + fixed.sort().join('');
  }

  private lengthText(months: string, rest: Duration): string {
    if (this.months === 0) return String(rest);
    if (rest.ms === 0) return months;
    const haveOneSign = Math.sign(this.months) === Math.sign(rest.ms);
    return haveOneSign ? String(rest).replace(/^-?P/, months) : `${months} ${rest}`;
  }

  /** A day that the new month lacks becomes its last. */
  private dateFor(date: CalendarDate): CalendarDate {
    const { fixed } = this;
    const monthIndex = (fixed.year ?? date.year) * 12 + (fixed.month ?? date.month) - 1;
    const year = Math.floor((monthIndex + this.months) / 12);
    const month = monthIndex + this.months - year * 12 + 1;
    const lastDay = new CalendarDate(dayNumber(year, month + 1, 0)).day;
    const day = Math.min(fixed.day ?? date.day, lastDay);
    return dateFrom(year, month, day) ?? throwOutsideCalendar();
  }

  private timeFor(time: TimeOfDay): TimeOfDay {
    const { hour = time.hour, minute = time.minute, second = time.second } = this.fixed;
    const { microsecond } = this.fixed;
    const ms = microsecond === undefined ? time.ms % 1000 : Math.floor(microsecond / 1000);
    return timeFrom(hour, minute, second, ms) as TimeOfDay;
  }

  private daysToWeekday(clockMs: number): number {
    const { weekday } = this.fixed;
    return weekday === undefined ? 0 : (weekday - new DateTime(clockMs).date.weekday + 7) % 7;
  }
}

function throwOutsideCalendar(): never {
  throw new Diagnostic(
    'bad-value',
    'This date is outside the years 1 to 9999.',
    'Move it by less.',
  );
}
