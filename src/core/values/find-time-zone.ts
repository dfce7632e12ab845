import { Diagnostic } from '../errors/diagnostic';
import { suggest } from '../errors/suggest';
import { splitWords } from '../text/split-words';
import { quoteForMessage } from './text';
import { parseOffset, TimeZone, UTC } from './time-zone';

const zones = new Map<string, TimeZone>([['UTC', UTC]]);

/** A zone that is always the same distance from UTC, from `-23:59` to `+23:59`. */
const FIXED_OFFSET = /^[+-]([01]\d|2[0-3]):[0-5]\d$/;

/** The zones with three letters. Intl takes more, but in senses that few mean: its BST is in Bangladesh. */
const SHORT_NAMES = splitWords('CET EET EST GMT HST MET MST PRC ROC ROK UCT WET');

/** Finds a zone by its name, such as `Europe/Berlin`, or by its offset, such as `+05:30`. */
export function findTimeZone(name: string): TimeZone {
  let zone = zones.get(name);
  if (!zone) {
    zone = createZone(name);
    zones.set(name, zone);
  }
  return zone;
}

function createZone(name: string): TimeZone {
  const upperName = name.toUpperCase();
  if (upperName === 'UTC') return UTC;
  if (FIXED_OFFSET.test(name)) return new TimeZone(name, () => parseOffset(name));
  if (name.length === 3 && !SHORT_NAMES.includes(upperName)) throw unknownZone(name);

  const format = createOffsetFormat(name);
  return new TimeZone(name, (ms) => parseOffset(format.format(ms)));
}

function createOffsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', {
      timeZone,
      timeZoneName: 'longOffset',
      day: 'numeric',
    });
  } catch (error) {
    throw error instanceof RangeError ? unknownZone(timeZone) : error;
  }
}

function unknownZone(name: string): Diagnostic {
  const names = Intl.supportedValuesOf('timeZone');
  const city = `/${name.split('/').at(-1)}`.replaceAll(' ', '_').toLowerCase();
  const sameCity = names.find((candidate) => candidate.toLowerCase().endsWith(city));
  const advice = "Use a name such as 'Europe/Berlin', or an offset such as '+05:30'.";
  return new Diagnostic(
    'bad-argument',
    `There is no time zone ${quoteForMessage(name)}.`,
    sameCity ? `Did you mean ${sameCity}?` : suggest(name, names, advice),
  );
}
