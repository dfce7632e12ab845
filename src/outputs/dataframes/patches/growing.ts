// danfo's `addColumn` puts the dtypes in the wrong order with `atIndex`, and for a column that exists
// changes the frame and returns nothing. `append` throws with `inplace` or the label 0, and puts
// another frame's values under the wrong names if its columns are in another order.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { columnsOf, deliver, type Label, transpose } from './create';
import { inferDtype } from './dtypes';
import { checkPosition, columnsNamed, toList } from './find-positions';
import { knownOptions } from './options';
import { copyParts, type InplaceOption, pick, replaceColumn } from './parts';

interface AddColumnOptions extends InplaceOption {
  readonly atIndex?: number | string;
}

/** The values of a new column, from a list, a Series, or one value for every row. */
function valuesOfColumn(frame: Frame, name: string, given: unknown): unknown[] {
  const rowCount = frame.$index.length;
  const isOneValue = !Array.isArray(given) && !isFrame(given);
  const values = isOneValue ? new Array(rowCount).fill(given) : toList(given).slice();
  const isUsable = given !== undefined && typeof given !== 'function';
  const isWholeFrame = isFrame(given) && !given.$isSeries;
  if (isUsable && !isWholeFrame && values.length === rowCount) return values;
  throw wrongCall(
    `The column ${name} needs a value for each of the ${rowCount} rows.`,
    'Give a list or a Series of that length, or one value for all rows.',
  );
}

function addColumn(this: Frame, name: string, given: unknown, options?: AddColumnOptions): unknown {
  const { atIndex } = knownOptions('addColumn', options, ['inplace', 'atIndex']);
  if (typeof name !== 'string' && typeof name !== 'number') {
    throw wrongCall('addColumn needs a name first.', "Call it as addColumn('total', values).");
  }
  const values = valuesOfColumn(this, name, given);
  const dtype = (isFrame(given) && given.$dtypes[0]) || inferDtype(values);

  const parts = copyParts(this);
  const existing = parts.names.indexOf(String(name));
  let position = existing === -1 ? parts.names.length : existing;
  if (typeof atIndex === 'string') position = columnsNamed(this, atIndex)[0];
  else if (atIndex !== undefined) position = checkInsertion(atIndex, parts.names.length);

  const put = <T>(items: T[], item: T): void => {
    if (existing !== -1) items.splice(existing, 1);
    items.splice(position, 0, item);
  };
  put(parts.names, String(name));
  put(parts.columns, values);
  put(parts.dtypes, dtype);
  return deliver(this, parts, options);
}

/** A position at or past the end is the end. */
const checkInsertion = (position: number, count: number): number =>
  position >= count ? count : checkPosition(position, count, 'column');

/** Puts items in the order of the frame's columns if they have its names. Else they go by position. */
function inColumnOrder<T>(frame: Frame, items: T[], names: readonly unknown[]): T[] {
  const positions = frame.$columns.map((name) => names.indexOf(name));
  if (!positions.includes(-1) && names.length === positions.length) return pick(items, positions);
  if (positions.every((position, i) => position === -1 || position === i)) return items;
  throw wrongCall(
    'The rows to append have other columns than this frame.',
    'Join the two with concat({ dfList: [first, second], axis: 0 }).',
  );
}

function columnsToAppend(frame: Frame, added: unknown): unknown[][] {
  const width = frame.$columns.length;
  let rows: unknown[];
  if (isFrame(added) && !added.$isSeries) {
    const columns = inColumnOrder(frame, columnsOf(added), added.$columns);
    if (columns.length === width) return columns;
    rows = [columns];
  } else if (isFrame(added)) {
    rows = [inColumnOrder(frame, added.$data, added.$index)];
  } else {
    rows = Array.isArray(added) && added.every(Array.isArray) ? added : [added];
  }

  if (rows.every((row) => Array.isArray(row) && row.length === width)) {
    return transpose(rows as unknown[][], width);
  }
  throw wrongCall(
    `append needs rows of ${width} values.`,
    'Give a list, a list of lists, a Series or a frame. For other columns, use concat.',
  );
}

function append(this: Frame, added: unknown, index: unknown, options?: InplaceOption): unknown {
  knownOptions('append', options, ['inplace']);
  const columns = columnsToAppend(this, added);
  const labels = index === undefined ? [] : (toList(index) as Label[]);
  const rowCount = columns[0]?.length ?? 0;
  if (labels.length !== rowCount) {
    throw wrongCall(
      `append needs a label for each of the ${rowCount} new rows.`,
      'Call it as append(rows, labels), or number the rows anew with concat({ dfList, axis: 0 }).',
    );
  }

  const parts = copyParts(this);
  for (const [i, values] of columns.entries()) {
    replaceColumn(parts, i, parts.columns[i].concat(values));
  }
  return deliver(this, { ...parts, index: parts.index.concat(labels) }, options);
}

export function patchGrowing({ BaseFrame }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, { addColumn, append });
  // Assignment to a column's property, as in `df.total = values`.
  BaseFrame.prototype.$setColumnData = function (this: Frame, name: string, given: unknown): void {
    addColumn.call(this, name, given, { inplace: true });
  };
}
