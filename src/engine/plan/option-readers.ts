// Checks the value of each option of a run. It may be text, from a template or a flag, or a value from code.

import { types } from 'node:util';
import { Diagnostic } from '../../core/errors/diagnostic';
import { parseNumberOrKeep } from '../../core/text/count';
import { isInCalendar, parseMoment, SECOND } from '../../core/values/calendar';
import { findLocale, type LocaleCode } from '../../generators/locales/codes';

const MAX_RETRIES = 1e7;

/** The options that a user can set. */
export interface OptionValues {
  readonly seed: number | string;
  readonly lang: LocaleCode;
  /** The moment that relative dates count from, in milliseconds. It is a whole second. */
  readonly now: number;
  /** The share of a column's values that are repeats. */
  readonly repeat: number;
  readonly maxRetries: number;
  readonly coherent: boolean;
  readonly realistic: boolean;
  readonly preview: boolean;
}

/** For each option, a function that returns its value or throws a diagnostic. */
export const OPTION_READERS: {
  readonly [Name in keyof OptionValues]: (value: unknown) => OptionValues[Name];
} = {
  seed: readSeed,
  lang: readLang,
  now: readNow,
  repeat: readRepeat,
  maxRetries: readMaxRetries,
  coherent: (value) => readFlag('coherent', value),
  realistic: (value) => readFlag('realistic', value),
  preview: (value) => readFlag('preview', value),
};

const toWholeSecond = (ms: number): number => Math.floor(ms / SECOND) * SECOND;

export const readClock = (): number => toWholeSecond(Date.now());

/** Whether a value of the option `now` asks for the real clock. */
export const meansClock = (value: unknown): boolean => value === 'today' || value === 'now';

function readSeed(value: unknown): number | string {
  const isInteger = Number.isSafeInteger(value) || typeof value === 'bigint';
  const isText = typeof value === 'string' && value !== '';
  if (!isInteger && !isText) throw badOption('seed', value, 'an integer or a string');

  // '42' is the number 42, but '042' stays a string.
  const number = Number(value);
  const text = String(value);
  return Number.isSafeInteger(number) && String(number) === text ? number : text;
}

function readLang(value: unknown): LocaleCode {
  if (typeof value === 'string') return findLocale(value);
  throw badOption('lang', value, 'a locale code such as en_US or ja');
}

function readNow(value: unknown): number {
  if (meansClock(value)) return readClock();
  const ms = millisecondsIn(value);
  if (ms !== undefined && isInCalendar(ms)) return toWholeSecond(ms);
  throw badOption('now', value, 'today, or an ISO date such as 2026-06-15 or 2026-06-15T12:00:00Z');
}

function millisecondsIn(value: unknown): number | undefined {
  if (types.isDate(value)) return value.getTime();
  return typeof value === 'string' ? parseMoment(value)?.ms : undefined;
}

function readRepeat(value: unknown): number {
  const share = numberIn(value);
  if (share >= 0 && share <= 1) return share;
  throw badOption('repeat', value, 'a share from 0 to 1, such as 0.25');
}

function readMaxRetries(value: unknown): number {
  const count = numberIn(value);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_RETRIES) return count;
  throw badOption('max_retries', value, 'a whole number from 1 to 10,000,000');
}

/** The number that a value is or spells, or else NaN. */
function numberIn(value: unknown): number {
  const number = typeof value === 'string' ? parseNumberOrKeep(value) : value;
  return typeof number === 'number' ? number : Number.NaN;
}

function readFlag(name: string, value: unknown): boolean {
  const text = String(value).toLowerCase();
  if (text === 'true' || text === '1') return true;
  if (text === 'false' || text === '0') return false;
  throw badOption(name, value, 'True or False');
}

function badOption(name: string, value: unknown, expected: string): Diagnostic {
  const isObject = typeof value === 'object' && value !== null && !types.isDate(value);
  const description = isObject ? 'an object' : String(value) || 'empty';
  return new Diagnostic(
    'bad-option',
    `The option ${name} cannot be ${description}.`,
    `Use ${expected}.`,
  );
}
