import { CalendarDate, parseMoment } from '../../core/values/calendar';
import { isDict, isList } from '../../core/values/value';
import { weightOf } from '../../core/values/weight-of';
import { type Arguments, type Parameter, refuseArguments } from '../generator';
import { flag, number, optional } from '../parameters';
import { timeBound, tzinfo } from '../parts/date-parameters';

/** Past this, a light day would be lost to rounding beside a heavy one. */
const MAX_FACTOR = 1e6;

/** One end of a timeline. */
export interface TimelineBound {
  readonly ms: number;
  /** Whether it names a day or a time but no zone, and so is read on the clocks of the timeline's zone. */
  readonly isLocal: boolean;
}

/** An ISO date, and perhaps a time, with no `Z` or offset after it. */
const LOCAL_TEXT = /^\d{4}-\d\d-\d\d([T ][\d:.]+)?$/;

function bound(defaultValue: string, alias: string): Parameter<TimelineBound> {
  const instant = timeBound(defaultValue);
  return {
    ...instant,
    aliases: [alias],
    read(value, context) {
      const ms = instant.read(value, context);
      const isLocalText = typeof value === 'string' && LOCAL_TEXT.test(value);
      const isLocal = isLocalText || value instanceof CalendarDate;
      return ms === undefined ? undefined : { ms, isLocal };
    },
  };
}

/** A list of weights, read as shares of the heaviest. */
function weights(name: string, count: number, first: string): Parameter<number[] | null> {
  return optional({
    expects: `a list of ${count} weights, none below 0, that starts with ${first}`,
    defaultValue: null,
    read(value) {
      if (!isList(value) || value.length !== count) return undefined;
      const numbers = value.map(weightOf).filter((weight) => weight !== undefined);
      if (numbers.length !== count) return undefined;

      const heaviest = Math.max(...numbers);
      if (heaviest === 0) {
        refuseArguments(`Every weight in ${name} is 0.`, 'Give at least one a weight above 0.');
      }
      return numbers.map((weight) => weight / heaviest);
    },
  });
}

const peaks: Parameter<ReadonlyMap<number, number>> = {
  expects: "a dict of days and factors from 0 to 1,000,000, such as {'2025-11-28': 6}",
  defaultValue: null,
  read(value) {
    if (!isDict(value)) return undefined;
    const factors = new Map<number, number>();
    for (const [key, item] of value) {
      const day = typeof key === 'string' ? parseMoment(key) : key;
      const factor = weightOf(item);
      const isFactor = factor !== undefined && factor <= MAX_FACTOR;
      if (!(day instanceof CalendarDate) || !isFactor) return undefined;
      factors.set(day.days, factor * (factors.get(day.days) ?? 1));
    }
    return factors;
  },
};

export const TIMELINE_PARAMETERS = {
  start: bound('-30y', 'start_date'),
  end: bound('now', 'end_date'),
  growth: number(1, { min: 1 / MAX_FACTOR, max: MAX_FACTOR }),
  months: weights('months', 12, 'January'),
  weekdays: weights('weekdays', 7, 'Monday'),
  hours: weights('hours', 24, 'midnight'),
  peaks: optional(peaks),
  zone: tzinfo,
  ordered: flag(true),
  tzinfo,
};

export type TimelineArguments = Arguments<typeof TIMELINE_PARAMETERS>;
