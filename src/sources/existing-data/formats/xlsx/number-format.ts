// A workbook stores dates and times as numbers of days. Only a cell's format tells them from other numbers.
import {
  CalendarDate,
  DAY,
  DateTime,
  Duration,
  isInCalendar,
  TimeOfDay,
} from '../../../../core/values/calendar';
import { Decimal } from '../../../../core/values/decimal';
import type { Value } from '../../../../core/values/value';

export interface NumberFormat {
  readonly kind: 'number' | 'date' | 'datetime' | 'time' | 'duration';
  /** The decimal places that a number is shown with. */
  readonly places?: number;
  /** The digits and marks of a code such as 00000 or 000-0000, which is read as text. */
  readonly mask?: string;
}

const PLAIN: NumberFormat = { kind: 'number' };

/** Codes that stand for the built-in formats, which a file gives only by id. Those from 27 on are East Asian or Thai. */
const BUILT_IN: readonly (readonly [string, readonly number[]])[] = [
  ['0.00', [2, 4, 7, 8, 39, 40, 43, 44]],
  [
    'ymd',
    [
      14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74,
      81,
    ],
  ],
  ['h:mm', [18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 75, 76]],
  ['ymd h:mm', [22, 77]],
  ['[h]:mm', [46, 79]],
];

/** Quoted text, and a character that is escaped, is a space's width or is a filler. */
const LITERAL = /"[^"]*"|[\\_*]./g;
const ELAPSED_UNIT = /\[(h+|m+|s+)\]/i;
/** A colour, a condition or a locale, and words whose letters would pass for parts of a date. */
const NO_DATE_PART = /\[[^\]]*\]|general|standard|am\/pm|a\/p/gi;
const DIGIT_PLACEHOLDER = /[0#?]/;
/** A fixed number of places, with no percent sign or exponent after it. */
const FIXED_PLACES = /\.(0+)[^#?%eE0]*$/;
/** Two zeros or more, with nothing but the marks of a postcode or a phone number between them. */
const CODE_MASK = /^\(?0[0 ()-]*0$/;

/** The serial numbers of 1 January 1970, in each system of dates. */
const EPOCH_SERIAL_1900 = 25_569;
const EPOCH_SERIAL_1904 = 24_107;
/** Excel takes 1900 for a leap year, and gives this number to its 29 February. */
const FALSE_LEAP_DAY = 60;

export function numberFormat(id: number, ownCode: string | undefined): NumberFormat {
  const code = ownCode ?? BUILT_IN.find(([, ids]) => ids.includes(id))?.[0] ?? '';
  const [forPositive] = code.replace(LITERAL, '').split(';');
  if (ELAPSED_UNIT.test(forPositive)) return { kind: 'duration' };

  const parts = forPositive.replace(NO_DATE_PART, '');
  const hasTime = /h|s/i.test(parts);
  const hasDate = /[yd]/i.test(parts) || (/m/i.test(parts) && !hasTime);
  // The zeros of `ss.000` are fractions of a second.
  const isNumber = DIGIT_PLACEHOLDER.test(parts.replace(/s\.0+/i, 's'));
  if (!isNumber && hasDate) return { kind: hasTime ? 'datetime' : 'date' };
  if (!isNumber && hasTime) return { kind: 'time' };

  const mask = code.split(';')[0].replace(NO_DATE_PART, '').replace(/["\\]/g, '');
  if (CODE_MASK.test(mask)) return { kind: 'number', mask };

  const zeros = FIXED_PLACES.exec(parts)?.[1];
  return zeros ? { kind: 'number', places: zeros.length } : PLAIN;
}

/** The value of a numeric cell. A format never rounds it, or hides a part of it. */
export function valueOfNumber(
  number: number,
  is1904: boolean,
  { kind, places, mask } = PLAIN,
): Value {
  if (mask && Number.isSafeInteger(number) && number >= 0) return withMask(number, mask);
  if (kind === 'number') return withPlaces(number, places);
  const ms = Math.round(number * DAY);
  if (kind === 'duration') return new Duration(ms);
  if (kind === 'time' && ms >= 0 && ms < DAY) return new TimeOfDay(ms);
  // A time of more than a year is a date whose day is not shown.
  if (kind === 'time' && number < 366) return new Duration(ms);

  const isBeforeLeapDay = number > 0 && number < FALSE_LEAP_DAY;
  const epoch = is1904 ? EPOCH_SERIAL_1904 : EPOCH_SERIAL_1900 - Number(isBeforeLeapDay);
  const moment = ms - epoch * DAY;
  if (!isInCalendar(moment)) return number;
  return kind === 'date' && moment % DAY === 0
    ? new CalendarDate(moment / DAY)
    : new DateTime(moment);
}

function withPlaces(number: number, places: number | undefined): Value {
  if (places === undefined) return number;
  const shown = number.toFixed(Math.min(places, 100));
  return Number(shown) === number ? (Decimal.parse(shown) ?? number) : number;
}

/** Puts a digit in the place of each zero. Any that are left over go before the first. */
function withMask(number: number, mask: string): string {
  const width = mask.replace(/[^0]/g, '').length;
  const digits = [...String(number).padStart(width, '0')];
  const leading = digits.splice(0, digits.length - width).join('');
  const first = mask.indexOf('0');
  return mask.replace(/0/g, (_, offset) => (offset === first ? leading : '') + digits.shift());
}
