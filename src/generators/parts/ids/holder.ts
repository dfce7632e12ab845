// The person to whom an id belongs, for the ids that tell a birthday or a sex.

import type { Random } from '../../../core/random/random';
import { type CalendarDate, packedDate, padWithZeros } from '../../../core/values/calendar';
import type { NamePart, Sex } from '../../row-entity';

export interface Holder {
  readonly born: CalendarDate;
  readonly sex: Sex;
  /** The year of the run's clock. */
  readonly thisYear: number;
  drawName(part: NamePart, random: Random): string;
}

/** Draws an id for its holder. It gives none if it drew a serial number that has no check digit. */
export type PersonalId = (holder: Holder, random: Random) => string | undefined;

export type PersonalIds = Readonly<Record<string, PersonalId>>;

export const shortYear = (born: CalendarDate): string => padWithZeros(born.year % 100);

/** The birthday as YYMMDD. Some countries add a number to the month. */
export const yearFirst = (born: CalendarDate, addedToMonth = 0): string =>
  shortYear(born) + padWithZeros(born.month + addedToMonth) + padWithZeros(born.day);

/** The birthday as DDMMYY. Some countries add a number to the day. */
export const dayFirst = (born: CalendarDate, addedToDay = 0): string =>
  padWithZeros(born.day + addedToDay) + padWithZeros(born.month) + shortYear(born);

/** The birthday as YYYYMMDD. */
export const fullDate = (born: CalendarDate): string => padWithZeros(packedDate(born.days), 8);

/** The choice for a birth in the 1800s, the 1900s or the 2000s. */
export function byCentury<T>({ year }: CalendarDate, choices: readonly [T, T, T]): T {
  if (year < 1900) return choices[0];
  return year < 2000 ? choices[1] : choices[2];
}

/** 0 for a man and 1 for a woman, to add to a man's digit. */
export const oneIfFemale = (sex: Sex): number => Number(sex === 'female');

/** A number between two bounds, both included, as wide as the upper one. */
export const serial = (random: Random, min: number, max: number): string =>
  padWithZeros(random.between(min, max), String(max).length);

/** A serial number that is odd for a man and even for a woman. */
export function serialBySex(random: Random, sex: Sex, min: number, max: number): string {
  const parity = Number(sex === 'male');
  const half = random.between(Math.ceil((min - parity) / 2), Math.floor((max - parity) / 2));
  return padWithZeros(half * 2 + parity, String(max).length);
}
