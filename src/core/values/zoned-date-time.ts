import { Diagnostic } from '../errors/diagnostic';
import { DateTime, isInCalendar, MINUTE } from './calendar';
import { formatOffset, type TimeZone, UTC } from './time-zone';

/** An instant that shows its date and time in a zone. It equals the same instant in any other zone. */
export class ZonedDateTime extends DateTime {
  readonly offset: number;

  constructor(
    ms: number,
    readonly zone: TimeZone,
  ) {
    super(ms);
    this.offset = zone.offsetAt(ms);
    if (!isInCalendar(ms) || !isInCalendar(ms + this.offset)) {
      throw new Diagnostic(
        'bad-value',
        `In ${zone.name} or in UTC, this datetime is outside the years 1 to 9999.`,
        'Stay a day away from those limits.',
      );
    }
  }

  override get clockMs(): number {
    return this.ms + this.offset;
  }

  /** Within an hour that the clocks show twice, this stays on its own side, so that adding time never goes back. */
  override withClock(clockMs: number): DateTime {
    const { zone, offset } = this;
    const isSecondShowing = zone.instantOf(this.clockMs) !== this.ms;
    const keepsOffset = isSecondShowing && zone.offsetAt(clockMs - offset) === offset;
    return new ZonedDateTime(keepsOffset ? clockMs - offset : zone.instantOf(clockMs), zone);
  }

  /** ISO 8601 has no seconds in an offset, so an old local time is shown at the nearest whole minute from UTC. */
  override toString(): string {
    const offset = Math.round(this.offset / MINUTE) * MINUTE;
    const { date, time } = new DateTime(this.ms + offset);
    return `${date}T${time}${this.zone === UTC ? 'Z' : formatOffset(offset)}`;
  }
}

/** Shows an instant in a zone. In UTC it is a plain datetime. */
export function dateTimeIn(zone: TimeZone | null, ms: number): DateTime {
  return zone === null || zone === UTC ? new DateTime(ms) : new ZonedDateTime(ms, zone);
}

/** The offset that Python writes after a datetime, such as `+02:00`. One without a zone has none. */
export function offsetSuffixOf(moment: unknown): string {
  return moment instanceof ZonedDateTime ? formatOffset(moment.offset) : '';
}
