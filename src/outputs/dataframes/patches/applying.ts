// danfo's `apply` takes the nulls out of a row, so that the values after them move to other places.
// By column, it lays lists out as rows. Like `applyMap`, it keeps dtypes that no longer fit.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { transformPresent, withoutMissing } from '../missing-values';
import { columnsOf, createFrame, createSeries, deliver, transpose } from './create';
import { knownOptions } from './options';
import { copyParts, type InplaceOption, replaceColumn } from './parts';

type Callback = (value: unknown) => unknown;

function checkCallback(method: string, callback: unknown): void {
  if (typeof callback === 'function') return;
  throw wrongCall(`${method} needs a function.`, `Call it as ${method}((x) => …).`);
}

const isListOf = (length: number, value: unknown): boolean =>
  Array.isArray(value) && value.length === length;

/** A frame of the same shape as `frame`, with other values. */
function withColumns(frame: Frame, columns: unknown[][], options?: InplaceOption): unknown {
  const parts = copyParts(frame);
  for (const [i, values] of columns.entries()) replaceColumn(parts, i, values);
  return deliver(frame, parts, options);
}

function applyToRows(frame: Frame, callback: Callback): unknown {
  const width = frame.$columns.length;
  const results = (frame.$data as unknown[][]).map((row) => callback(row.slice()));
  const areRows = results.length > 0 && results.every((result) => isListOf(width, result));
  if (areRows) return withColumns(frame, transpose(results as unknown[][], width));
  return createSeries({ values: results, index: frame.$index }, frame);
}

/** As in danfo, the callback gets the values that are present, so that it can sum them. */
function applyToColumns(frame: Frame, callback: Callback): unknown {
  const columns = columnsOf(frame);
  const presentCounts = columns.map((values) => withoutMissing(values).length);
  const results = columns.map((values) => callback(withoutMissing(values)));
  if (results.length === 0 || !results.every(Array.isArray)) {
    return createSeries({ values: results, index: frame.$columns }, frame);
  }

  if (results.every((result, i) => result.length === presentCounts[i])) {
    const changed = columns.map((values, i) => transformPresent(values, () => results[i]));
    return withColumns(frame, changed);
  }
  if (results.every((result) => result.length === results[0].length)) {
    const copies = results.map((result) => result.slice());
    return createFrame({ names: frame.$columns, columns: copies }, frame);
  }
  return createSeries({ values: results, index: frame.$columns }, frame);
}

function apply(this: Frame, callback: Callback, options?: { axis?: number }): unknown {
  checkCallback('apply', callback);
  const { axis = 1 } = knownOptions('apply', options, ['axis']);
  return axis === 1 ? applyToRows(this, callback) : applyToColumns(this, callback);
}

function applyMap(this: Frame, callback: Callback, options?: InplaceOption): unknown {
  checkCallback('applyMap', callback);
  knownOptions('applyMap', options, ['inplace']);
  const rows = (this.$data as unknown[][]).map((row) => row.map((value) => callback(value)));
  return withColumns(this, transpose(rows, this.$columns.length), options);
}

export function patchApplying({ BaseFrame }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, { apply, applyMap });
}
