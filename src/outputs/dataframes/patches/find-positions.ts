// danfo mistakes labels for positions when it filters a frame that was sorted or filtered before.
// It also gives undefined for a label or a position that does not exist, and finds labels in time
// that grows with the square of the rows.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { getOrCreate } from '../../../core/runtime/once';
import { cellText } from '../cell-text';
import type { Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { isMissing } from '../missing-values';
import { checkColumns } from './check-columns';
import { type Label, positionsUpTo } from './create';
import { positionsWhere } from './parts';

type Dimension = 'row' | 'column';

/** Matches `start:end`, where each is a whole number or is left out. */
const POSITION_RANGE = /^\s*(-?\d+)?\s*:\s*(-?\d+)?\s*$/;
/** Matches a text in quotes of any kind, and captures what is inside. */
const QUOTED = /^["'`](.*)["'`]$/s;

/** A key that is the same for equal values, dates and lists too. The \0 keeps it apart from text. */
export function matchKey(value: unknown): unknown {
  if (isMissing(value)) return '\0';
  if (typeof value !== 'object') return value;
  return `\0${types.isDate(value) ? value.getTime() : cellText(value, false)}`;
}

/** The values of a Series or a list, or else a list of the one value. */
export function toList(value: unknown): unknown[] {
  if (isFrame(value) && value.$isSeries) return value.$data;
  return Array.isArray(value) ? value : [value];
}

function rowsByLabel(frame: Frame): Map<unknown, number[]> {
  const rows = new Map<unknown, number[]>();
  for (const [row, label] of frame.$index.entries()) {
    getOrCreate(rows, matchKey(label), () => []).push(row);
  }
  return rows;
}

/** Whether values are true, false or missing. Where all are missing, `count` tells a mask. */
function isMask(values: readonly unknown[], count: number): boolean {
  if (values.some((value) => typeof value === 'boolean')) return true;
  return values.length === count && values.every(isMissing);
}

/** A condition's values in the order of the frame's rows. A Series that has their labels goes by those. */
function alignCondition(frame: Frame, condition: unknown): unknown[] {
  if (!isFrame(condition)) return toList(condition);

  const labels = condition.$index;
  const isAligned =
    labels.length === frame.$index.length && labels.every((label, i) => label === frame.$index[i]);
  if (isAligned) return condition.$data;

  const values = new Map(labels.map((label, i) => [matchKey(label), condition.$data[i]]));
  const keys = frame.$index.map(matchKey);
  const hasEachOnce = values.size === labels.length && keys.every((key) => values.has(key));
  return hasEachOnce ? keys.map((key) => values.get(key)) : condition.$data;
}

function positionsOfTrue(mask: readonly unknown[], count: number, dimension: Dimension): number[] {
  const isBoolean = mask.every((value) => typeof value === 'boolean' || isMissing(value));
  if (!isBoolean || mask.length !== count) {
    throw wrongCall(
      `A condition needs true or false for each of the ${count} ${dimension}s.`,
      "Make it from the same frame, as in df.query(df.column('age').gt(30)).",
    );
  }
  return positionsWhere(mask, (value) => value === true);
}

/** The rows where a condition is true. A missing value counts as false. */
export const rowsWhere = (frame: Frame, condition: unknown): number[] =>
  positionsOfTrue(alignCondition(frame, condition), frame.$index.length, 'row');

/** Checks a position. A negative one counts from the end. */
export function checkPosition(position: unknown, count: number, dimension: Dimension): number {
  const isWhole = typeof position === 'number' && Number.isInteger(position);
  if (isWhole && position >= -count && position < count) {
    return position < 0 ? position + count : position;
  }
  throw wrongCall(
    `There is no ${dimension} at position ${position}, among ${count}.`,
    'Give a whole number that counts from 0. For labels and names, use loc or at.',
  );
}

/** The positions that `iloc` is given: as numbers, as a range such as '2:5', or as a mask. */
export function findPositions(wanted: unknown, count: number, dimension: Dimension): number[] {
  const items = toList(wanted);
  if (isMask(items, count)) return positionsOfTrue(items, count, dimension);

  const range = items.length === 1 && POSITION_RANGE.exec(String(items[0]));
  if (range) return positionsUpTo(count).slice(Number(range[1] ?? 0), Number(range[2] ?? count));
  return items.map((position) => checkPosition(position, count, dimension));
}

export function findRowsByPosition(frame: Frame, wanted: unknown): number[] {
  const count = frame.$index.length;
  if (isMask(toList(wanted), count)) return rowsWhere(frame, wanted);
  return findPositions(wanted, count, 'row');
}

/** The rows that have one label. A scan costs far less than a map of all labels, and `at` runs in loops. */
function scanForLabel({ $index: index }: Frame, label: Label): Map<unknown, number[]> {
  const rows: number[] = [];
  for (let row = index.indexOf(label); row !== -1; row = index.indexOf(label, row + 1))
    rows.push(row);
  return new Map(rows.length > 0 ? [[label, rows]] : []);
}

/** All rows that have these labels, in the order of the labels. */
export function rowsOfLabels(frame: Frame, labels: readonly unknown[]): number[] {
  const [first] = labels;
  const isOnePlainLabel =
    labels.length === 1 && (typeof first === 'string' || Number.isFinite(first));
  const rows = isOnePlainLabel ? scanForLabel(frame, first as Label) : rowsByLabel(frame);
  return labels.flatMap((label) => {
    const found = rows.get(matchKey(label));
    if (found) return found;
    throw wrongCall(
      `This frame has no row labelled ${cellText(label, false)}.`,
      'Its index lists the labels. For positions, use iloc or iat.',
    );
  });
}

/** Reads a label as danfo writes it in a text: a number as it is, and a string in quotes. */
function parseLabel(frame: Frame, text: string): unknown {
  const quoted = QUOTED.exec(text);
  if (quoted) return quoted[1];
  const isNumber = text.trim() !== '' && !Number.isNaN(Number(text));
  return isNumber && !frame.$index.includes(text) ? Number(text) : text;
}

/** The positions of a range such as 'a:c', without its end as in danfo, or nothing for another text. */
function rangeOf(text: string, count: number, find: (end: string) => number): number[] | undefined {
  const ends = text.split(':');
  if (ends.length !== 2) return undefined;

  const [start, end] = ends;
  return positionsUpTo(count).slice(start ? find(start) : 0, end ? find(end) : count);
}

/** The rows that `loc` is given: as labels, as a range of them, or as a mask. */
export function findRowsByLabel(frame: Frame, wanted: unknown): number[] {
  const items = toList(wanted);
  if (isMask(items, frame.$index.length)) return rowsWhere(frame, wanted);

  const [first] = items;
  const needsParsing =
    items.length === 1 && typeof first === 'string' && !frame.$index.includes(first);
  if (!needsParsing) return rowsOfLabels(frame, items);

  const rowsOfText = (text: string): number[] => rowsOfLabels(frame, [parseLabel(frame, text)]);
  return rangeOf(first, frame.$index.length, (end) => rowsOfText(end)[0]) ?? rowsOfText(first);
}

/** The positions of a column, or of each of a list of them. */
export const columnsNamed = (frame: Frame, nameOrNames: unknown): number[] =>
  checkColumns(frame, nameOrNames).map((name) => frame.$columns.indexOf(name));

/** The columns that `loc` is given: as names, as a range of them, or as a mask. */
export function findColumnsByName(frame: Frame, wanted: unknown): number[] {
  const items = toList(wanted);
  const count = frame.$columns.length;
  if (isMask(items, count)) return positionsOfTrue(items, count, 'column');

  const first = String(items[0]);
  const mayBeRange = items.length === 1 && !frame.$columns.includes(first);
  const range = mayBeRange && rangeOf(first, count, (end) => columnsNamed(frame, end)[0]);
  return range || columnsNamed(frame, items);
}
