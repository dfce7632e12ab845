import { textOf, toTemplateSource } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import { withOneDateType } from './columns-of-data';
import {
  dateReaders,
  hasShortYear,
  NUMBER_READERS,
  numberReaders,
  readBoolean,
  readDayFirst,
  readMonthFirst,
  type TextReader,
} from './spelled-values';

/** What spreadsheets, R and pandas write where there is no value. */
const MISSING_MARK = /^(n\/?a|nan|null|none|-|\\N|#[\w/]+[!?]?)$/i;
const NON_ASCII = /[^ -~]/;
/** Full-width digits and marks, and no-break spaces. */
const WIDE_CHARACTER = /[０-９．，－\u00a0\u202f]/g;
const ONE_GROUP_OF_THREE = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
/** Such as 2, 1.0 or 1.10. A fraction such as .00 or .05 belongs to an amount. */
const VERSION = /^\d+(\.(0|[1-9]\d*))?$/;
/** The rows from which it is judged whether a column was meant to be text. */
const SAMPLE_ROWS = 200;

/** What the user has said of how values are spelled. What is left out is guessed. */
export interface Spelling {
  readonly decimal?: '.' | ',' | null;
  readonly dates?: 'dmy' | 'mdy' | null;
  /** The marks for no value. The caller has replaced them, so no others are looked for. */
  readonly nulls?: readonly string[] | null;
  /** The key that would keep this column text, for advice. */
  readonly keepAsText?: string;
}

const AMBIGUOUS_DATE =
  "may have its day or its month first, so the column is read as text. Say which with dates='dmy' or dates='mdy'";

/**
 * Gives a column of texts the one type that all of them have. `warn` is told of a row that keeps
 * the column text, that is read as null, or that can be read in two ways.
 */
export function typedColumn(
  texts: readonly (string | null)[],
  prefersDecimalComma: boolean,
  warn: (row: number, problem: string) => void,
  { decimal, dates, nulls, keepAsText = 'text=' }: Spelling = {},
): Value[] {
  let cells = texts.map(plainText);
  const marks = nulls ? [] : [...new Set(texts.filter(isMissingMark))];
  const firstMissing = marks.length > 0 ? texts.indexOf(marks[0]) : -1;
  if (!nulls) cells = cells.map((text) => (isMissingMark(text) ? null : text));
  const present = cells.filter((text): text is string => Boolean(text));
  if (present.length === 0) return [...texts];

  const numbers = decimal ? NUMBER_READERS[decimal] : numberReaders(present, prefersDecimalComma);
  const readers = [...numbers, readBoolean, ...dateReaders(dates)];
  const readsAll = (read: TextReader): boolean => present.every((text) => read(text) !== undefined);
  const read = readers.find(readsAll);
  const otherOrder = dates === 'dmy' ? 'mdy' : 'dmy';
  if (!read && dates && dateReaders(otherOrder).some(readsAll)) {
    warn(
      cells.findIndex(Boolean),
      `is among dates that do not fit dates='${dates}', so the column is read as text. Say so with ${keepAsText}, or give dates='${otherOrder}'`,
    );
    return [...texts];
  }
  if (!read) {
    const outlier = findOutlier(cells, readers);
    if (outlier >= 0) {
      const asNull = toTemplateSource([...(nulls ?? marks), texts[outlier]]);
      warn(
        outlier,
        'is not like the other values, so the whole column is read as text. ' +
          `Say so with ${keepAsText}, or read it as null with nulls=${asNull}`,
      );
    }
    return [...texts];
  }
  if (!dates && read === readDayFirst && readsAll(readMonthFirst)) {
    warn(cells.findIndex(Boolean), AMBIGUOUS_DATE);
    return [...texts];
  }

  const version = decimal ? -1 : findVersion(cells);
  if (version >= 0) {
    warn(
      version,
      'also comes without its last zero, as a version does, so the column is read as text. ' +
        `Say so with ${keepAsText}, or read numbers with decimal='.'`,
    );
    return [...texts];
  }

  if (dates && hasShortYear(present[0])) {
    warn(
      cells.findIndex(Boolean),
      `has no century, so its column is read as dates from 1969 to 2068. Keep it as it is with ${keepAsText}`,
    );
  }
  if (firstMissing >= 0) {
    warn(
      firstMissing,
      `is read as null. Say so with nulls=${toTemplateSource(marks)}, or keep it with ${keepAsText}`,
    );
  }
  const doubtful =
    decimal || !numbers.includes(read) ? -1 : findDoubtfulNumber(cells, prefersDecimalComma);
  if (doubtful >= 0) {
    const value = textOf(read(cells[doubtful] as string) as Value);
    warn(
      doubtful,
      `is read as ${value}. Say which mark is the decimal one with decimal='.' or decimal=','`,
    );
  }
  return withOneDateType(cells.map((text) => (text ? (read(text) as Value) : null)));
}

/** The first row of a column whose every mark could be a decimal one or part thousands, as in 1.234. Or -1. */
function findDoubtfulNumber(
  cells: readonly (string | null)[],
  prefersDecimalComma: boolean,
): number {
  const hasMark = (text: string | null): boolean => text !== null && /[.,]/.test(text);
  const first = cells.findIndex(hasMark);
  // Only where the decimal comma is the custom may a point part thousands.
  if (first < 0 || (!prefersDecimalComma && !cells[first]?.includes(','))) return -1;
  return cells.every((text) => !hasMark(text) || ONE_GROUP_OF_THREE.test(text as string))
    ? first
    : -1;
}

/** The row of a 1.10 in a column that also has 1.1, and nothing but such versions. Or -1. */
function findVersion(cells: readonly (string | null)[]): number {
  if (!cells.every((text) => !text || VERSION.test(text))) return -1;
  const all = new Set(cells);
  return cells.findIndex(
    (text) => text?.includes('.') && text.endsWith('0') && all.has(text.slice(0, -1)),
  );
}

/** The texts of a column that stand for a value, as its readers get them. */
export function presentTexts(texts: readonly (string | null)[]): string[] {
  return texts
    .map(plainText)
    .filter((text): text is string => Boolean(text) && !isMissingMark(text));
}

/** Spaces around a value, and the width of its digits, count only if the column is text. */
function plainText(text: string | null): string | null {
  if (!text) return text;
  if (!NON_ASCII.test(text)) return text.trim();
  return text.replace(WIDE_CHARACTER, (character) => character.normalize('NFKC')).trim();
}

function isMissingMark(text: string | null): boolean {
  return text !== null && MISSING_MARK.test(text.trim());
}

/**
 * The row of the first text that spoils a column of numbers or dates, or -1. If more than a third
 * do, the column was meant to be text. Codes such as 007 spoil nothing.
 */
function findOutlier(texts: readonly (string | null)[], readers: readonly TextReader[]): number {
  const isOutlier = (text: string | null): boolean => {
    if (!text || /^\d+$/.test(text)) return false;
    return readers.every((read) => read(text) === undefined);
  };
  const sample = texts.filter(Boolean).slice(0, SAMPLE_ROWS);
  const areFew = sample.filter(isOutlier).length * 3 <= sample.length;
  return areFew ? texts.findIndex(isOutlier) : -1;
}
