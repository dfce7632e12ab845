// Gives each second a weight, by its month, weekday, hour and day in a zone. All times here are in seconds since 1970.

import { countAtMost, runningTotals } from '../../core/random/weights';
import { getOrCreate } from '../../core/runtime/once';
import { CalendarDate, SECOND } from '../../core/values/calendar';
import type { TimeZone } from '../../core/values/time-zone';

const HOUR_SECONDS = 3600;
const DAY_SECONDS = 24 * HOUR_SECONDS;

/** The calendar is tabled in pages of this length, as they are needed. Every range within a page shares its table. */
const PAGE_SECONDS = 512 * DAY_SECONDS;

export interface CalendarWeights {
  readonly months: readonly number[];
  readonly weekdays: readonly number[];
  readonly hours: readonly number[];
  /** The factors of single days, by day number. */
  readonly peaks: ReadonlyMap<number, number>;
  readonly zone: TimeZone;
}

/** A stretch of time whose seconds have weights. */
export interface Page {
  /** The first second past the page. */
  readonly end: number;
  /** The weight of its heaviest second, or more. */
  readonly maxWeight: number;
  /** The total weight of the page's seconds before this one. */
  weightBefore(second: number): number;
  /** The second in which the page's running total passes a weight. */
  secondAt(weight: number): number;
}

/** Finds the page that holds a second. */
export type Calendar = (second: number) => Page;

const EVEN_PAGE: Page = {
  end: Infinity,
  maxWeight: 1,
  weightBefore: (second) => second,
  secondAt: Math.floor,
};

/** The calendar in which all seconds weigh the same. */
export const EVEN_CALENDAR: Calendar = () => EVEN_PAGE;

export function weightedCalendar(weights: CalendarWeights): Calendar {
  const pages = new Map<number, Page>();
  return (second) => {
    const index = Math.floor(second / PAGE_SECONDS);
    return getOrCreate(pages, index, () => new WeightedPage(index * PAGE_SECONDS, weights));
  };
}

/** A page as a list of parts. A part is a day in the zone, or the piece of one before or after the clocks change. */
class WeightedPage implements Page {
  readonly end: number;
  readonly maxWeight: number;
  private readonly hours: readonly number[];
  /** The total weight of the hours before each hour. */
  private readonly hourTotals: Float64Array;
  // These four lists have an entry for each part.
  private readonly starts: number[] = [];
  private readonly startsOnClock: number[] = [];
  private readonly dayWeights: number[] = [];
  private readonly totalsBefore: number[] = [];

  constructor(start: number, weights: CalendarWeights) {
    this.end = start + PAGE_SECONDS;
    this.hours = weights.hours;
    this.hourTotals = runningTotals([0, ...weights.hours.map((weight) => weight * HOUR_SECONDS)]);
    this.addParts(start, weights);
    this.maxWeight = Math.max(...this.dayWeights) * Math.max(...weights.hours);
  }

  weightBefore(second: number): number {
    return this.weightBeforeIn(countAtMost(this.starts, second) - 1, second);
  }

  secondAt(weight: number): number {
    const { hourTotals, starts } = this;
    const part = countAtMost(this.totalsBefore, weight) - 1;
    const startOnClock = this.startsOnClock[part];
    const weightInPart = (weight - this.totalsBefore[part]) / this.dayWeights[part];
    const weightInDay = this.weightSinceMidnight(startOnClock) + weightInPart;

    const hour = countAtMost(hourTotals, weightInDay) - 1;
    const lastSecond = (starts[part + 1] ?? this.end) - 1;
    // Rounding can carry a weight past the end of the day.
    if (hour === 24) return lastSecond;

    const intoHour = Math.floor((weightInDay - hourTotals[hour]) / this.hours[hour]);
    const onClock = hour * HOUR_SECONDS + Math.min(intoHour, HOUR_SECONDS - 1);
    const second = starts[part] + Math.max(0, onClock - startOnClock);
    return Math.min(second, lastSecond);
  }

  private addParts(pageStart: number, weights: CalendarWeights): void {
    const { zone } = weights;
    for (let start = pageStart, total = 0; start < this.end; ) {
      const localStart = start + zone.offsetAt(start * SECOND) / SECOND;
      const day = Math.floor(localStart / DAY_SECONDS);
      const startOnClock = localStart - day * DAY_SECONDS;
      this.starts.push(start);
      this.startsOnClock.push(startOnClock);
      this.dayWeights.push(weightOfDay(new CalendarDate(day), weights));
      this.totalsBefore.push(total);

      const dayEnd = Math.min(this.end, start + DAY_SECONDS - startOnClock);
      start = zone.nextChange(start * SECOND, dayEnd * SECOND) / SECOND;
      total = this.weightBeforeIn(this.starts.length - 1, start);
    }
  }

  private weightBeforeIn(part: number, second: number): number {
    const startOnClock = this.startsOnClock[part];
    const onClock = startOnClock + second - this.starts[part];
    const weightInPart = this.weightSinceMidnight(onClock) - this.weightSinceMidnight(startOnClock);
    return this.totalsBefore[part] + this.dayWeights[part] * weightInPart;
  }

  private weightSinceMidnight(onClock: number): number {
    const hour = Math.min(23, Math.floor(onClock / HOUR_SECONDS));
    return this.hourTotals[hour] + (onClock - hour * HOUR_SECONDS) * this.hours[hour];
  }
}

function weightOfDay(date: CalendarDate, { months, weekdays, peaks }: CalendarWeights): number {
  return months[date.month - 1] * weekdays[date.weekday] * (peaks.get(date.days) ?? 1);
}
