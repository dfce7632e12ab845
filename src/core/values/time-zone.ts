// Time zones, from the rules that Node's Intl holds. Asking Intl takes microseconds, so its answers are kept.

import { getOrCreate } from '../runtime/once';
import { DAY, dayNumber, HOUR, MINUTE, padWithZeros, SECOND, zoneOffsetMs } from './calendar';

/** No zone has changed its clocks twice within this time. */
const STRETCH_LENGTH = 4 * DAY;
/** No zone changed its clocks before this, so earlier times need no stretches of their own. */
const START_OF_RULES = dayNumber(1800, 1, 1) * DAY;

/** The offsets within one stretch of time. They are equal if the clocks do not change in it. */
interface Stretch {
  readonly before: number;
  readonly changesAt: number;
  readonly after: number;
}

/** An offset at the end of a text: `+02:00`, or `-00:44:30` for a town's own time before there were zones. */
const OFFSET = /([+-])(\d\d):(\d\d)(?::(\d\d))?$/;

/** Intl knows each abbreviation, such as CET or JST, only in the places that use it. */
const ABBREVIATING_LOCALES = 'en-US en-GB en-AU en-CA en-IN en-ZA en-HK ja-JP'.split(' ');
const ONLY_LETTERS = /^[A-Z]+$/i;

export class TimeZone {
  private readonly stretches = new Map<number, Stretch>();
  private readonly abbreviations = new Map<string, string>();

  /** `lookUpOffset` is the slow way to the offset at an instant. */
  constructor(
    readonly name: string,
    private readonly lookUpOffset: (ms: number) => number,
  ) {}

  /** How many milliseconds the zone's clocks are ahead of UTC at an instant. */
  offsetAt(ms: number): number {
    const { before, changesAt, after } = this.stretchAt(Math.max(ms, START_OF_RULES));
    return ms < changesAt ? before : after;
  }

  /** The first instant after `start` at which the offset changes, or `end` if none comes before that. */
  nextChange(start: number, end: number): number {
    for (let ms = Math.max(start, START_OF_RULES); ms < end; ) {
      const { before, changesAt, after } = this.stretchAt(ms);
      if (before !== after && changesAt > start) return Math.min(changesAt, end);
      ms = (Math.floor(ms / STRETCH_LENGTH) + 1) * STRETCH_LENGTH;
    }
    return end;
  }

  /**
   * The instant at which the zone's clocks show a time. As in Python, a time that they skip or show twice is read
   * with the offset from before the change.
   */
  instantOf(clockMs: number): number {
    const before = this.offsetAt(clockMs - DAY);
    if (this.offsetAt(clockMs - before) === before) return clockMs - before;
    const after = this.offsetAt(clockMs + DAY);
    return this.offsetAt(clockMs - after) === after ? clockMs - after : clockMs - before;
  }

  /** The zone's short name at an instant, such as `CEST`. Where Intl has none it is the offset, such as `+0545`. */
  abbreviationAt(ms: number): string {
    if (OFFSET.test(this.name)) return `UTC${this.name}`;
    const offset = this.offsetAt(ms);
    const yearAndOffset = `${new Date(ms).getUTCFullYear()} ${offset}`;
    return getOrCreate(this.abbreviations, yearAndOffset, () => {
      for (const locale of ABBREVIATING_LOCALES) {
        const name = shortNameIn(locale, this.name, ms);
        if (ONLY_LETTERS.test(name)) return name;
      }
      return formatOffset(offset, '').replace(/00$/, '');
    });
  }

  private stretchAt(ms: number): Stretch {
    const index = Math.floor(ms / STRETCH_LENGTH);
    let stretch = this.stretches.get(index);
    if (!stretch) {
      stretch = this.findStretch(index * STRETCH_LENGTH);
      this.stretches.set(index, stretch);
    }
    return stretch;
  }

  /** Finds the second at which the clocks change, by halving. */
  private findStretch(start: number): Stretch {
    let lastBefore = start - SECOND;
    let changesAt = lastBefore + STRETCH_LENGTH;
    const before = this.lookUpOffset(lastBefore);
    const after = this.lookUpOffset(changesAt);
    while (before !== after && changesAt - lastBefore > SECOND) {
      const middle = Math.floor((lastBefore + changesAt) / 2 / SECOND) * SECOND;
      if (this.lookUpOffset(middle) === before) lastBefore = middle;
      else changesAt = middle;
    }
    return { before, changesAt, after };
  }
}

function shortNameIn(locale: string, timeZone: string, ms: number): string {
  const format = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'short' });
  return format.formatToParts(ms).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** Reads the offset that a text ends with, in milliseconds. A text without one is in UTC. */
export function parseOffset(text: string): number {
  const match = OFFSET.exec(text);
  if (!match) return 0;
  const [, sign, hours, minutes, seconds = '0'] = match;
  const minutesAndSeconds = Number(minutes) + Number(seconds) / 60;
  return Math.round(zoneOffsetMs(sign, Number(hours), minutesAndSeconds)) + 0;
}

/** Writes an offset such as `+05:30`, with its seconds only if it has any. */
export function formatOffset(offset: number, separator = ':'): string {
  const size = Math.abs(offset);
  const hours = padWithZeros(Math.floor(size / HOUR));
  const minutes = padWithZeros(Math.floor(size / MINUTE) % 60);
  const seconds = size % MINUTE ? separator + padWithZeros((size % MINUTE) / SECOND) : '';
  return `${offset < 0 ? '-' : '+'}${hours}${separator}${minutes}${seconds}`;
}

export const UTC = new TimeZone('UTC', () => 0);
