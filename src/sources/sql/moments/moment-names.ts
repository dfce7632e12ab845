// What the name of a column says about the moment that it holds. Most patterns are matched against the
// name without its separators, since older applications write `timecreated` and `lastlogin`.

import { wordsOf } from '../../guess/words';
import { squashed } from '../references/table-names';

const joined = (column: string): string => squashed(wordsOf(column));
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'));

/** The moment at which a row was made, the surest names first. */
const CREATION_NAMES = [
  /^(created?|creation|inserted|insertion)(at|on|date|time|datetime|timestamp|ts|dt)?(utc|gmt|ms|unix)?$/,
  /^(utc)?(date|time|when|dt)(of)?(created?|creation|added|add|entered|inserted)(utc|gmt)?$/,
  /^(ctime|crdate|dateline|regdate|firstseen(at)?)$/,
  /(created|creation|registered|registration|joined|added|signup)(at|on|date|time)?$/,
];

/** Where no column says when a row was made, its main event does: `order_date`, or just `timestamp`. */
const MAIN_EVENT = anyOf(
  '^(date|time|datetime|ts|at|when|day)$',
  'order|rental|placed|issue|invoice|payment|transaction|purchase|occurred|happened|recorded|logged',
  'post|publish|sent|received|submitted|opened|upload|hire|event|entry|visit|timestamp|start|from',
);

/** Moments of something in the world, which a row only records and which may come before it. */
const OUTSIDE_EVENT = anyOf(
  'birth|^dob$|born|death|died|founded|established|release(date|year)|original|manufactur|graduat',
  'anniversary|datetaken|filemodified',
);

/** Changes to a row that exists already. */
const CHANGE = /updat|modif|chang|(?<!cr)edit|delet|last/;

/** Marks a number or a text as a moment. */
const MOMENT_WORD = /(^| )(at|ts|timestamp|epoch|date|datetime)( (ms|millis|utc|gmt|unix))?$/;
const JOINED_MOMENT = anyOf(
  '^(created|modified|updated|changed|registered|expires|expiry|expiration|dateline|[cma]time|crdate|tstamp)$',
  '^(utc)?(date|time)(of)?(created?|creation|added|add|modified|updated?|upd|start|end|completed|expires)$',
  '^last(login|seen|visit|access|accessed|activity|active|used|updated?|modified|checked|run|sync)(time|date|at)?$',
  '(created?|creation|updated?|deleted?|edit|edited|expires?|expiration|modified|viewed|activity|upload(ed)?)(at|on|time|date|unix)$',
  '^(reg|start|end|post|add|pub)date$',
);

/** As a text, `start_time` may be a time of day, but as a number it is a Unix time. */
const UNIX_TIME = anyOf(
  '(^| )(start|begin|end|finish|entry|event|trigger|cancel|remove|set|clear|insert|modify|modification) ?time$',
  '(^| )(post|reg|login|logout|visit|access|change|send|sent|receive|add|publish|order|submit|close) ?time$',
  '^time$|^(last|next) (\\w+ )?(change|update|login|visit|check|poll|sync|run|success|failure)$| until$',
);

/** How sure it is that a column says when its row was made. Lower is surer, and undefined is not at all. */
export function creationRankOf(column: string): number | undefined {
  const name = joined(column);
  if (CHANGE.test(name) || OUTSIDE_EVENT.test(name)) return undefined;
  const rank = [...CREATION_NAMES, MAIN_EVENT].findIndex((pattern) => pattern.test(name));
  return rank < 0 ? undefined : rank;
}

/** Whether every row has this moment, so that its column is never null. */
export const namesCreation = (column: string): boolean =>
  (creationRankOf(column) ?? Infinity) < CREATION_NAMES.length;

export const namesOutsideEvent = (column: string): boolean => OUTSIDE_EVENT.test(joined(column));

/** Whether a text with this name holds a moment. */
export function namesMoment(column: string): boolean {
  return MOMENT_WORD.test(wordsOf(column)) || JOINED_MOMENT.test(joined(column));
}

export const namesUnixTime = (column: string): boolean =>
  namesMoment(column) || UNIX_TIME.test(wordsOf(column));

/** Whether a Unix time counts milliseconds. Applications that write `CreateAt` do so too. */
export function namesMilliseconds(column: string): boolean {
  return /(ms|millis)$|^(create|update|delete|edit)at$/.test(joined(column));
}

/** Whether a text holds a day without a time. */
export const namesDay = (column: string): boolean => /(^| )(date|on|day)$/.test(wordsOf(column));

/** Whether most rows never have this moment. A Unix time that cannot be null is then 0. */
export function namesRareEvent(column: string): boolean {
  return /delet|archiv|cancel|revok|locked|banned|suspend|disabl/.test(joined(column));
}
