import { getOrCreate } from '../../core/runtime/once';
import { SECOND } from '../../core/values/calendar';
import { type TimeZone, UTC } from '../../core/values/time-zone';
import { checkSecondsInOrder } from '../parts/date-ranges';
import { ShapedRange } from './shaped-range';
import type { TimelineArguments, TimelineBound } from './timeline-parameters';
import { type Calendar, EVEN_CALENDAR, weightedCalendar } from './weighted-calendar';

/** More than there are zones. Weights that differ for every group would otherwise fill the memory. */
const MAX_CALENDARS = 600;

const evenWeights = (count: number): number[] => new Array(count).fill(1);

/** Makes the range for a timeline's arguments. Rows that follow each other mostly have the same, so it keeps the last. */
export class TimelineRanges {
  private readonly calendars = new Map<string, Calendar>();
  private last: { args: TimelineArguments; calendar: Calendar; range: ShapedRange } | undefined;

  rangeFor(args: TimelineArguments): ShapedRange {
    const { last } = this;
    const hasSameCalendar = last !== undefined && haveSameCalendar(last.args, args);
    if (hasSameCalendar && haveSameRange(last.args, args)) return last.range;

    const calendar = hasSameCalendar ? last.calendar : this.calendarFor(args);
    const firstSecond = Math.ceil(instantOf(args.start, zoneOf(args)) / SECOND);
    const lastSecond = Math.floor(instantOf(args.end, zoneOf(args)) / SECOND);
    checkSecondsInOrder(firstSecond, lastSecond);
    const range = new ShapedRange(firstSecond, lastSecond, args.growth, calendar);
    this.last = { args, calendar, range };
    return range;
  }

  private calendarFor(args: TimelineArguments): Calendar {
    const { months, weekdays, hours, peaks } = args;
    if (!months && !weekdays && !hours && !peaks) return EVEN_CALENDAR;

    const zone = zoneOf(args);
    const description = JSON.stringify([zone.name, months, weekdays, hours, [...(peaks ?? [])]]);
    if (this.calendars.size > MAX_CALENDARS) this.calendars.clear();
    return getOrCreate(this.calendars, description, () =>
      weightedCalendar({
        months: months ?? evenWeights(12),
        weekdays: weekdays ?? evenWeights(7),
        hours: hours ?? evenWeights(24),
        peaks: peaks ?? new Map(),
        zone,
      }),
    );
  }
}

const zoneOf = (args: TimelineArguments): TimeZone => args.zone ?? args.tzinfo ?? UTC;

function instantOf({ ms, isLocal }: TimelineBound, zone: TimeZone): number {
  return isLocal && zone !== UTC ? zone.instantOf(ms) : ms;
}

function haveSameCalendar(left: TimelineArguments, right: TimelineArguments): boolean {
  return (
    zoneOf(left) === zoneOf(right) &&
    left.months === right.months &&
    left.weekdays === right.weekdays &&
    left.hours === right.hours &&
    left.peaks === right.peaks
  );
}

function haveSameRange(left: TimelineArguments, right: TimelineArguments): boolean {
  return (
    left.growth === right.growth &&
    isSameBound(left.start, right.start) &&
    isSameBound(left.end, right.end)
  );
}

function isSameBound(left: TimelineBound, right: TimelineBound): boolean {
  return left.ms === right.ms && left.isLocal === right.isLocal;
}
