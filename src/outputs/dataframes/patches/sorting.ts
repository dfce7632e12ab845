// danfo sorts a frame by one column only, and a null as 0. Here missing values come last, and rows
// that tie keep their order.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf, deliver, positionsUpTo } from './create';
import { columnsNamed } from './find-positions';
import { knownOptions } from './options';
import { copyParts, type InplaceOption, pick } from './parts';
import { sortOrderFor } from './value-order';

interface SortOptions extends InplaceOption {
  readonly ascending?: boolean | readonly boolean[];
}

type RowComparer = (a: number, b: number) => number;

function comparerFor(values: readonly unknown[], ascending: boolean): RowComparer {
  // Numbers compare much faster than Dates do.
  const keys = values.map((value) => (types.isDate(value) ? value.getTime() : value));
  const order = sortOrderFor(keys);
  const direction = ascending ? 1 : -1;

  return (rowA, rowB) => {
    const a = keys[rowA];
    const b = keys[rowB];
    if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b));
    return direction * order(a, b);
  };
}

function sortBy(method: string, frame: Frame, keys: unknown[][], options?: SortOptions): unknown {
  const { ascending = true } = knownOptions(method, options, ['ascending', 'inplace']);
  const directions = Array.isArray(ascending) ? ascending : keys.map(() => ascending);
  if (directions.length !== keys.length || directions.some((item) => typeof item !== 'boolean')) {
    throw wrongCall(
      `The option ascending of ${method} cannot be ${JSON.stringify(ascending)}.`,
      'Give true or false, or a list with one of them for each column to sort by.',
    );
  }

  const comparers = keys.map((values, i) => comparerFor(values, directions[i]));
  const rows = positionsUpTo(frame.$index.length).sort((a, b) => {
    for (const compare of comparers) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  });
  return deliver(frame, copyParts(frame, rows), options);
}

export function patchSorting({ BaseFrame }: DanfoBundle): void {
  BaseFrame.prototype.sortValues = function (this: Frame, by: unknown, options?: SortOptions) {
    if (typeof by !== 'string' && !Array.isArray(by)) {
      throw wrongCall(
        'sortValues needs a column, or a list of them.',
        "Call it as sortValues(['area', 'total'], { ascending: [true, false] }).",
      );
    }
    return sortBy('sortValues', this, pick(columnsOf(this), columnsNamed(this, by)), options);
  };

  BaseFrame.prototype.sortIndex = function (this: Frame, options?: SortOptions) {
    return sortBy('sortIndex', this, [this.$index], options);
  };
}
