// danfo's methods that choose or order the rows of a Series throw when none are left, turn lists into
// text and share arrays with their source. `argSort` gives labels for positions, and `at` takes no number.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { isMissing } from '../missing-values';
import { dtypeAfterEdit, namedColumnsOf, withColumns, withRows } from './column-results';
import { createSeries, type Label, positionsUpTo } from './create';
import { findRowsByLabel, findRowsByPosition } from './find-positions';
import { readOptions } from './options';
import { shown } from './shown-value';
import { sortOrderFor } from './value-order';

function checkCount(method: string, count: number): void {
  if (Number.isInteger(count) || count === Infinity) return;
  throw wrongCall(`${method} cannot take ${shown(count)} rows.`, 'Give a whole number.');
}

/** The positions of the values in their order. Equal ones keep theirs, and missing ones come last. */
function sortedRows(values: readonly unknown[], ascending = true): number[] {
  const order = sortOrderFor(values);
  const direction = ascending ? 1 : -1;
  const rows = positionsUpTo(values.length);
  const present = rows.filter((row) => !isMissing(values[row]));
  present.sort((a, b) => order(values[a], values[b]) * direction);
  return present.concat(rows.filter((row) => isMissing(values[row])));
}

function checkLabels(method: string, labels: unknown, count: number): Label[] {
  const list = isFrame(labels) ? labels.$data : labels;
  if (Array.isArray(list) && list.length === count) return list;
  throw wrongCall(
    `${method} needs a label for each value.`,
    `Give a list of labels whose length is ${count}.`,
  );
}

function append(this: Frame, added: unknown, labels?: unknown, options?: unknown) {
  const { inplace } = readOptions('append', options, ['inplace']);
  if (added === undefined || (isFrame(added) && !added.$isSeries)) {
    throw wrongCall('append needs a value, a list or a Series.', 'Write it as append([7], [3]).');
  }
  const newValues = isFrame(added) ? added.$data : [added].flat();
  const givenLabels = labels ?? (isFrame(added) ? added.$index : []);
  const newLabels = checkLabels('append', [givenLabels].flat(), newValues.length);

  const [column] = namedColumnsOf(this);
  const values = column.values.concat(newValues);
  const result = { ...column, dtype: dtypeAfterEdit(column, values), values };
  return withColumns(this, [result], { inplace, index: this.$index.concat(newLabels) });
}

const METHODS = {
  append,
  iloc(this: Frame, rows: unknown) {
    return withRows(this, findRowsByPosition(this, rows));
  },
  loc(this: Frame, rows: unknown) {
    return withRows(this, findRowsByLabel(this, rows));
  },
  head(this: Frame, count = 5) {
    checkCount('head', count);
    return withRows(this, positionsUpTo(this.$data.length).slice(0, count));
  },
  tail(this: Frame, count = 5) {
    checkCount('tail', count);
    return withRows(this, count === 0 ? [] : positionsUpTo(this.$data.length).slice(-count));
  },
  /** As in danfo, a label that is not there gives undefined. */
  at(this: Frame, label: Label) {
    const row = this.$index.indexOf(label);
    if (row === this.$index.lastIndexOf(label)) return this.$data[row];
    throw wrongCall(
      `Several values are labelled ${label}.`,
      'Take them all with loc([label]), or one by its position with iat.',
    );
  },
  iat(this: Frame, position: number) {
    if (Number.isInteger(position)) return this.$data.at(position);
    throw wrongCall(`iat cannot take ${shown(position)} for a position.`, 'For a label, use at.');
  },
  copy(this: Frame) {
    return withColumns(this, namedColumnsOf(this));
  },
  dropNa(this: Frame, options?: unknown) {
    const rows = positionsUpTo(this.$data.length).filter((row) => !isMissing(this.$data[row]));
    return withRows(this, rows, readOptions('dropNa', options, ['inplace']));
  },
  sortValues(this: Frame, options?: unknown) {
    const { ascending, inplace } = readOptions('sortValues', options, ['ascending', 'inplace']);
    return withRows(this, sortedRows(this.$data, ascending), { inplace });
  },
  sortIndex(this: Frame, options?: unknown) {
    const { ascending, inplace } = readOptions('sortIndex', options, ['ascending', 'inplace']);
    return withRows(this, sortedRows(this.$index, ascending), { inplace });
  },
  argSort(this: Frame, options?: unknown) {
    const { ascending } = readOptions('argSort', options, ['ascending']);
    return createSeries({ values: sortedRows(this.$data, ascending), dtype: 'int32' }, this);
  },
  setIndex(this: Frame, labels: unknown, options?: unknown) {
    const { inplace } = readOptions('setIndex', options, ['inplace']);
    const index = checkLabels('setIndex', labels, this.$data.length);
    return withColumns(this, namedColumnsOf(this), { inplace, index });
  },
  resetIndex(this: Frame, options?: unknown) {
    const { inplace } = readOptions('resetIndex', options, ['inplace']);
    const index = positionsUpTo(this.$data.length);
    return withColumns(this, namedColumnsOf(this), { inplace, index });
  },
};

export function patchSeriesRows({ BaseSeries }: DanfoBundle): void {
  Object.assign(BaseSeries.prototype, METHODS);
}
