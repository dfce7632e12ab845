// danfo's `setIndex`, `resetIndex`, `rename` and `drop` share rows with their source, and refuse a
// label that comes twice. `drop` with one name also drops the name of every column that is a part
// of it, `rename` mangles a column called `constructor`, and `transpose` throws without rows.
import { wrongCall } from '../../../core/errors/diagnostic';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { checkDistinctNames } from './check-columns';
import { columnsOf, deliver, type Label, positionsUpTo } from './create';
import { columnsNamed, rowsOfLabels, toList } from './find-positions';
import { knownOptions } from './options';
import { copyParts, type InplaceOption } from './parts';

interface SetIndexOptions extends InplaceOption {
  readonly index?: unknown;
  readonly column?: unknown;
  readonly drop?: boolean;
}

interface DropOptions extends InplaceOption {
  readonly columns?: unknown;
  readonly index?: unknown;
}

interface RenameOptions extends InplaceOption {
  readonly axis?: number;
}

function positionsWithout(count: number, unwanted: readonly number[]): number[] {
  const dropped = new Set(unwanted);
  return positionsUpTo(count).filter((position) => !dropped.has(position));
}

function setIndex(this: Frame, options?: SetIndexOptions): unknown {
  const names = ['column', 'index', 'drop', 'inplace'] as const;
  const { index, column, drop } = knownOptions('setIndex', options, names);
  const columns = column === undefined ? [] : columnsNamed(this, column);
  const hasOneSource = index === undefined ? columns.length === 1 : columns.length === 0;
  const labels = index === undefined ? columnsOf(this)[columns[0]] : toList(index);
  if (!hasOneSource || labels.length !== this.$index.length) {
    throw wrongCall(
      `setIndex needs one column, or else a label for each of the ${this.$index.length} rows.`,
      "Call it as setIndex({ column: 'id' }) or setIndex({ index: labels }).",
    );
  }

  const kept = positionsWithout(this.$columns.length, drop ? columns : []);
  return deliver(this, { ...copyParts(this, undefined, kept), index: labels as Label[] }, options);
}

function resetIndex(this: Frame, options?: InplaceOption & { drop?: boolean }): unknown {
  const { drop = true } = knownOptions('resetIndex', options, ['inplace', 'drop']);
  const parts = copyParts(this);
  const index = positionsUpTo(this.$index.length);
  if (drop) return deliver(this, { ...parts, index }, options);

  const names = ['index', ...parts.names];
  checkDistinctNames(names, 'Rename the column that has this name first.');
  const columns = [parts.index, ...parts.columns];
  return deliver(this, { names, columns, dtypes: [undefined, ...parts.dtypes], index }, options);
}

function drop(this: Frame, options?: DropOptions): unknown {
  const { columns, index } = knownOptions('drop', options, ['columns', 'index', 'inplace']);
  if (columns === undefined && index === undefined) {
    throw wrongCall(
      'drop needs columns or rows to drop.',
      "Call it as drop({ columns: ['a'] }) or drop({ index: [0] }).",
    );
  }
  const droppedRows = index === undefined ? [] : rowsOfLabels(this, toList(index));
  const keptRows = positionsWithout(this.$index.length, droppedRows);
  const keptColumns = positionsWithout(this.$columns.length, columnsNamed(this, columns ?? []));
  return deliver(this, copyParts(this, keptRows, keptColumns), options);
}

function rename(this: Frame, mapper: Record<Label, Label>, options?: RenameOptions): unknown {
  const { axis = 1 } = knownOptions('rename', options, ['axis', 'inplace']);
  const isLabel = (value: unknown): boolean => typeof value !== 'object';
  const isMapper = typeof mapper === 'object' && mapper !== null && !Array.isArray(mapper);
  if (!isMapper || !Object.values(mapper).every(isLabel)) {
    throw wrongCall('rename needs a new name for each old one.', "Call it as rename({ a: 'b' }).");
  }

  const renamed = (label: Label): Label =>
    Object.hasOwn(mapper, label) ? (mapper[label] ?? label) : label;
  const parts = copyParts(this);
  if (axis === 0) parts.index = parts.index.map(renamed);
  else parts.names = parts.names.map((name) => String(renamed(name)));
  checkDistinctNames(parts.names, 'Choose another name, or drop the other column first.');
  return deliver(this, parts, options);
}

function transpose(this: Frame, options?: InplaceOption): unknown {
  knownOptions('transpose', options, ['inplace']);
  const dateOnly = areDatesAtMidnight(this.$index);
  const names = this.$index.map((label) => cellText(label, dateOnly));
  checkDistinctNames(names, 'Call resetIndex() before transpose().');

  const columns = (this.$data as unknown[][]).map((row) => row.slice());
  const sharedDtype = new Set(this.$dtypes).size === 1 ? this.$dtypes[0] : undefined;
  const dtypes = names.map(() => sharedDtype);
  return deliver(this, { names, columns, dtypes, index: this.$columns }, options);
}

export function patchLabels({ BaseFrame }: DanfoBundle): void {
  Object.assign(BaseFrame.prototype, { setIndex, resetIndex, drop, rename, transpose });
  Object.defineProperty(BaseFrame.prototype, 'T', {
    get(this: Frame): unknown {
      return transpose.call(this);
    },
  });
}
