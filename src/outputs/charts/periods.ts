import { extentOf } from './column';
import { loadPlot } from './plot-bundle';

/** Spans of time that follow each other. Each runs from its edge to the next. */
export interface Periods {
  readonly name: string;
  readonly edges: readonly number[];
}

/**
 * Covers some times with at most `maxCount` periods of the calendar, in UTC. The periods are the
 * longest that the times all start, such as months for firsts of the month, or else as short as fit.
 */
export function choosePeriods(times: ArrayLike<number>, maxCount: number): Periods {
  const { utcSecond, utcMinute, utcHour, utcDay, utcMonday, utcMonth, utcYear } = loadPlot();
  const [min, max] = extentOf([times]).map((time) => new Date(time));
  const intervals = Object.entries({
    second: utcSecond,
    minute: utcMinute,
    hour: utcHour,
    day: utcDay,
    week: utcMonday,
    month: utcMonth,
    year: utcYear,
  });

  const fitting = intervals.filter(([, interval]) => interval.count(min, max) < maxCount);
  const startsAll = ([, interval]: (typeof intervals)[number]): boolean =>
    Array.prototype.every.call(
      times,
      (time) => Number.isNaN(time) || +interval.floor(new Date(time)) === time,
    );
  const years = Math.ceil((utcYear.count(min, max) + 1) / maxCount);
  const [name, interval] = fitting.findLast(startsAll) ??
    fitting[0] ?? [`${years} years`, utcYear.every(years) ?? utcYear];

  const starts = interval.range(interval.floor(min), new Date(+max + 1));
  return { name, edges: [...starts, interval.offset(interval.floor(max))].map(Number) };
}

/** The place of the span that holds a value. The last span holds its end as well. */
export function findSpan(edges: readonly number[], value: number): number {
  let low = 0;
  let high = edges.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
