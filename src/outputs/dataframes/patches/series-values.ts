// danfo's `fillNa` refuses '', and its `replace` refuses null and finds no date. Its `map` ignores a Map
// and a Series, and turns the text 'constructor' into a function. All keep a dtype that no longer fits.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { parseMoment } from '../../../core/values/calendar';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { isMissing } from '../missing-values';
import { dtypeAfterEdit, dtypeOfAll, namedColumnsOf, withColumns } from './column-results';
import { distinctKey, equalityKey } from './distinct';
import { operandsOf } from './operands';
import { readOptions } from './options';

type Change = (value: unknown, row: number) => unknown;

function changeEach(method: string, series: Frame, change: Change, options: unknown) {
  const { inplace } = readOptions(method, options, ['inplace']);
  const [column] = namedColumnsOf(series);
  const values = column.values.map((value, row) => change(value, row));
  const makesNewValues = method === 'map' || method === 'apply';
  const dtype = makesNewValues ? dtypeOfAll(values, column.dtype) : dtypeAfterEdit(column, values);
  return withColumns(series, [{ ...column, dtype, values }], { inplace });
}

/** Among dates, an ISO string stands for its date. Other text stays text. */
function asCellOf(series: Frame, value: unknown): unknown {
  const isAmongDates = series.$dtypes[0] === 'datetime' && typeof value === 'string';
  const moment = isAmongDates ? parseMoment(value) : undefined;
  return moment ? new Date(moment.ms) : value;
}

/** Looks values up in an object, a Map or a Series. As in danfo, those that it lacks stay as they are. */
function lookUpIn(mapping: unknown, series: Frame): Change {
  if (types.isMap(mapping)) {
    const byKey = new Map(Array.from(mapping, ([key, item]) => [equalityKey(key), item]));
    return (value) => (byKey.has(equalityKey(value)) ? byKey.get(equalityKey(value)) : value);
  }
  const isSeries = isFrame(mapping) && mapping.$isSeries;
  const isObject = typeof mapping === 'object' && mapping !== null && !isFrame(mapping);
  if (!isSeries && !isObject) {
    throw wrongCall(
      'map needs a function, an object, a Map or a Series.',
      "Write it as map((value) => value * 2), or map({ old: 'new' }).",
    );
  }

  const entries = isSeries
    ? mapping.$index.map((label, row) => [String(label), mapping.$data[row]] as const)
    : Object.entries(mapping as object);
  const byText = new Map(entries);
  const dateOnly = areDatesAtMidnight(series.$data);
  return (value) => {
    const text = cellText(value, dateOnly);
    return byText.has(text) ? byText.get(text) : value;
  };
}

function map(this: Frame, mapping: unknown, options?: unknown): Frame | undefined {
  const change = typeof mapping === 'function' ? (mapping as Change) : lookUpIn(mapping, this);
  return changeEach('map', this, change, options);
}

function apply(this: Frame, change: unknown, options?: unknown): Frame | undefined {
  if (typeof change !== 'function') {
    throw wrongCall('apply needs a function.', 'Write it as apply((value) => value * 2).');
  }
  return changeEach('apply', this, (value) => change(value), options);
}

function fillNa(this: Frame, filler: unknown, options?: unknown): Frame | undefined {
  if (isMissing(filler) && !Number.isNaN(filler)) {
    throw wrongCall('fillNa needs a value to fill with.', "Write it as fillNa(0) or fillNa('').");
  }
  const cell = asCellOf(this, filler);
  const [fillerAt] = isFrame(filler) ? operandsOf('fillNa', this, filler, 0) : [() => cell];
  const fill: Change = (value, row) => (isMissing(value) ? fillerAt(row) : value);
  return changeEach('fillNa', this, fill, options);
}

/** `old` may be a list of the values to replace. */
function replace(this: Frame, old: unknown, replacement: unknown, options?: unknown) {
  if (old === undefined || replacement === undefined) {
    throw wrongCall(
      'replace needs the old value and the new one.',
      "Write it as replace('old', 'new'), or replace several with map({ old: 'new' }).",
    );
  }
  const oldKeys = new Set([old].flat().map((value) => distinctKey(asCellOf(this, value))));
  const cell = asCellOf(this, replacement);
  return changeEach(
    'replace',
    this,
    (value) => (oldKeys.has(distinctKey(value)) ? cell : value),
    options,
  );
}

export function patchSeriesValues({ BaseSeries }: DanfoBundle): void {
  Object.assign(BaseSeries.prototype, { map, apply, fillNa, replace });
}
