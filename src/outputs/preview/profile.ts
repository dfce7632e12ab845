import { isNumeric, type Type } from '../../core/model/type';
import { DAY } from '../../core/values/calendar';
import { isNumber, toFloat } from '../../core/values/numbers';
import { textOf } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import type { CompiledColumn } from '../../engine/cells/compiled-table';
import { roughSize } from '../../engine/cells/infer-storage-type';
import { toPrintable } from './grid';

/** A sample ends at this many rows, or when the `roughSize` of its values adds up to the other. */
const MAX_SAMPLE_ROWS = 10_000;
const MAX_SAMPLE_SIZE = 2 ** 22;

/** A column with no more distinct values than this has them listed, and gets no histogram. */
const MAX_FREQUENT_VALUES = 3;
const BIN_COUNT = 12;
const LABEL_DIGITS = 3;
/** Dates that span more than this are labelled with their month alone. */
const MAX_SPAN_FOR_DAYS = 300 * DAY;

/** A column of a table or of a frame. Only a table's has keys and references. */
export interface ProfiledColumn
  extends Partial<Pick<CompiledColumn, 'key' | 'unique' | 'references'>> {
  readonly type: Type;
  readonly cells: { at(row: number): Value };
}

/** A summary of what a column holds. Shares are from 0 to 1. */
export interface Profile {
  readonly nullShare: number;
  /** Of the values that are not null. From a sample, this is only a lower bound. */
  readonly duplicateShare: number;
  /** Whether only some of the rows were looked at. */
  readonly isSampled: boolean;
  readonly histogram?: Histogram;
  /** Empty if there is a histogram. */
  readonly frequentValues: readonly FrequentValue[];
}

export interface Histogram {
  readonly counts: readonly number[];
  /** The labels of the smallest and the largest value. */
  readonly low: string;
  readonly high: string;
}

export interface FrequentValue {
  readonly text: string;
  readonly share: number;
}

/** Summarises a column from a sample of its rows. */
export function profileColumn(column: ProfiledColumn, rows: number): Profile {
  const values = sampleEvenly(column, rows);
  const present = values.filter((value) => value !== null);
  const counts = new Map<string, number>();
  for (const text of present.map(textOf)) counts.set(text, (counts.get(text) ?? 0) + 1);

  const { type } = column;
  const isOrdered = isNumeric(type) || /date|time|duration/.test(type.kind);
  const hasHistogram = isOrdered && counts.size > MAX_FREQUENT_VALUES;
  return {
    nullShare: values.length > 0 ? 1 - present.length / values.length : 0,
    duplicateShare: present.length > 0 ? 1 - counts.size / present.length : 0,
    isSampled: values.length < rows,
    histogram: hasHistogram ? buildHistogram(present, type) : undefined,
    frequentValues: hasHistogram ? [] : findFrequentValues(counts, values.length),
  };
}

function sampleEvenly({ cells }: ProfiledColumn, rows: number): Value[] {
  const sampleRows = Math.min(rows, MAX_SAMPLE_ROWS);
  const values: Value[] = [];
  let size = 0;
  for (let i = 0; i < sampleRows && size < MAX_SAMPLE_SIZE; i++) {
    const value = cells.at(Math.floor((i * rows) / sampleRows));
    values.push(value);
    size += roughSize(value);
  }
  return values;
}

/** The commonest of the values that come more than once. */
function findFrequentValues(counts: ReadonlyMap<string, number>, total: number): FrequentValue[] {
  return [...counts]
    .filter(([, count]) => count > 1)
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_FREQUENT_VALUES)
    .map(([text, count]) => ({ text: toPrintable(text), share: count / total }));
}

/** A value's position on a histogram's axis. Dates, times and durations go by milliseconds. */
const positionOf = (value: Value): number =>
  isNumber(value) ? toFloat(value) : ((value as { ms?: number }).ms ?? 0);

function chooseBins(span: number, type: Type): { binWidth: number; binCount: number } {
  if (type.kind !== 'integer') return { binWidth: span / BIN_COUNT || 1, binCount: BIN_COUNT };

  // Whole numbers get whole bins, or some bins would be empty by design.
  const binWidth = Math.ceil((span + 1) / BIN_COUNT);
  return { binWidth, binCount: Math.min(BIN_COUNT, Math.floor(span / binWidth) + 1) };
}

function numberLabel(number: number): string {
  return String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(LABEL_DIGITS)));
}

function timeLabel(value: Value, span: number): string {
  const withoutTime = textOf(value).replace(/(?<=^\d{4}-\d\d-\d\d)T.*/, '');
  if (span <= MAX_SPAN_FOR_DAYS) return withoutTime;
  return withoutTime.replace(/^(?<month>\d{4}-\d\d)-\d\d$/, '$<month>');
}

function buildHistogram(values: readonly Value[], type: Type): Histogram {
  const positions = values.map(positionOf);
  const low = Math.min(...positions);
  const high = Math.max(...positions);
  const span = high - low;

  const { binWidth, binCount } = chooseBins(span, type);
  const counts = new Array<number>(binCount).fill(0);
  for (const position of positions) {
    // An infinite value gives NaN here, and is counted in the first bin.
    const bin = Math.floor((position - low) / binWidth) || 0;
    counts[Math.min(bin, binCount - 1)]++;
  }

  const labelAt = (position: number): string =>
    isNumeric(type) ? numberLabel(position) : timeLabel(values[positions.indexOf(position)], span);
  return { counts, low: labelAt(low), high: labelAt(high) };
}
