// Readers of numbers, booleans and dates, as spreadsheets spell them.

import { padWithZeros, parseMoment } from '../../core/values/calendar';
import { Decimal, narrowBigint } from '../../core/values/decimal';
import { MONTHS } from '../../core/values/strftime';
import type { Value } from '../../core/values/value';

/** Reads texts of one form, and gives undefined for any other. */
export type TextReader = (text: string) => Value | undefined;

// A number with a leading zero is a code, and stays text.
const INTEGER = /^(0|-?[1-9]\d{0,99})$/;
const DECIMAL = /^-?((0|[1-9]\d{0,99})(\.\d{1,100})?|\d(\.\d+)?e[+-]\d\d?)$/i;

const readInteger: TextReader = (text) =>
  INTEGER.test(text) ? narrowBigint(BigInt(text)) : undefined;
const readDecimal: TextReader = (text) => (DECIMAL.test(text) ? Decimal.parse(text) : undefined);

export const readBoolean: TextReader = (text) =>
  /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;

/** A reader that first drops the marks between groups of three digits, and makes the decimal mark a point. */
function withMarks(read: TextReader, groupMark: RegExp, decimalMark: '.' | ','): TextReader {
  const groupedDigits = new RegExp(
    `^-?[1-9]\\d{0,2}(${groupMark.source}\\d{3})+(?=[${decimalMark}]|$)`,
  );
  return (text) => {
    const ungrouped = text.replace(groupedDigits, (digits) => digits.replace(/[^\d-]/g, ''));
    if (decimalMark === ',' && ungrouped.includes('.')) return undefined;
    return read(ungrouped.replace(decimalMark, '.'));
  };
}

/** For 1,234.5 and 1'234.5. */
const DECIMAL_POINT_READERS = [readInteger, readDecimal].map((read) =>
  withMarks(read, /[,']/, '.'),
);
/** For 1.234,5 and 1 234,5. */
const readWithDecimalComma = withMarks(readDecimal, /[. ]/, ',');

/** The readers for each decimal mark, where the user has said which it is. */
export const NUMBER_READERS: Readonly<Record<'.' | ',', readonly TextReader[]>> = {
  '.': [readInteger, readDecimal].map((read) => withMarks(read, /[,' ]/, '.')),
  ',': [readInteger, readDecimal].map((read) => withMarks(read, /[.' ]/, ',')),
};

/**
 * The readers to try on a column, in order of preference. Unless the column has a decimal comma,
 * 612 345 678 and 192.168.100.200 are no numbers. `prefersDecimalComma` is for a file with
 * semicolons, which comes from where that is the custom. In other files, 1,2 is no number either.
 */
export function numberReaders(
  texts: readonly string[],
  prefersDecimalComma: boolean,
): TextReader[] {
  const decimalComma = prefersDecimalComma ? /,/ : /[. ]\d{3},/;
  const commaReaders = texts.some((text) => decimalComma.test(text)) ? [readWithDecimalComma] : [];
  const markedReaders = prefersDecimalComma
    ? [...commaReaders, ...DECIMAL_POINT_READERS]
    : [...DECIMAL_POINT_READERS, ...commaReaders];
  return [readInteger, readDecimal, ...markedReaders];
}

/** A time such as 14:05 or 2:05:30 pm, after a date. */
const OPTIONAL_TIME = /(?: (\d\d?)(:\d\d(?::\d\d)?)(?: ?([ap])m)?)?/;

/** A reader of one form of date. `order` names the form's three groups: year, month and day. */
function dateReader(form: RegExp, order: 'ymd' | 'dmy' | 'mdy'): TextReader {
  const pattern = new RegExp(`^${form.source}${OPTIONAL_TIME.source}$`, 'i');
  const groupNumbers = [...'ymd'].map((part) => order.indexOf(part) + 1);
  return (text) => {
    const match = pattern.exec(text);
    if (!match) return undefined;

    const [year, month, day] = groupNumbers.map((i) => Number(match[i]) || monthNumber(match[i]));
    const fullYear = match[groupNumbers[0]].length === 2 ? withCentury(year) : year;
    const date = `${padWithZeros(fullYear, 4)}-${padWithZeros(month)}-${padWithZeros(day)}`;
    const [hour, minutesAndSeconds, halfOfDay] = match.slice(4);
    if (!hour) return parseMoment(date);
    return parseMoment(
      `${date}T${padWithZeros(hourOfDay(Number(hour), halfOfDay))}${minutesAndSeconds}`,
    );
  };
}

/** As in POSIX and Python, 69 is 1969 and 68 is 2068. */
function withCentury(year: number): number {
  return year + (year < 69 ? 2000 : 1900);
}

/** From 1 for "Jan" or "January", and 0 for what is no month. */
function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

function hourOfDay(hour: number, halfOfDay: string | undefined): number {
  if (!halfOfDay) return hour;
  return (hour % 12) + (halfOfDay.toLowerCase() === 'p' ? 12 : 0);
}

/** 01/02/2024, which both of the next two readers take. */
const SLASHED_DATE = /(\d\d?)[/-](\d\d?)[/-](\d{4})/;
export const readDayFirst = dateReader(SLASHED_DATE, 'dmy');
export const readMonthFirst = dateReader(SLASHED_DATE, 'mdy');

/** The forms that leave no doubt of their order. */
const PLAIN_DATE_READERS: readonly TextReader[] = [
  parseMoment,
  dateReader(/(\d{4})[/年](\d\d?)[/月](\d\d?)日?/, 'ymd'),
  dateReader(/(\d\d?)[ -]([a-z]{3,9})[ -](\d{4})/, 'dmy'),
  dateReader(/([a-z]{3,9}) (\d\d?), (\d{4})/, 'mdy'),
];

const DOTTED_DATE = /(\d\d?)\.(\d\d?)\.(\d{4})/;

/** 31/01/24 or 31.01.24, and 31-Jan-24. They are dates only where the user has given an order. */
const SHORT_DATE = /(\d\d?)[/.-](\d\d?)[/.-](\d\d)/;
const SHORT_NAMED_DATE = /(\d\d?)[ -]([a-z]{3,9})[ -](\d\d)/;
const SHORT_YEAR = new RegExp(`^(${SHORT_DATE.source}|${SHORT_NAMED_DATE.source})( |$)`, 'i');

export const hasShortYear = (text: string): boolean => SHORT_YEAR.test(text);

/** The readers to try on a column. `order` is what the user has said of dates such as 01/02/2024. */
export function dateReaders(order?: 'dmy' | 'mdy' | null): TextReader[] {
  const dotted = dateReader(DOTTED_DATE, order ?? 'dmy');
  const slashed = order ? [dateReader(SLASHED_DATE, order)] : [readDayFirst, readMonthFirst];
  const short = order ? [dateReader(SHORT_DATE, order), dateReader(SHORT_NAMED_DATE, 'dmy')] : [];
  return [...PLAIN_DATE_READERS, dotted, ...slashed, ...short];
}
