// danfo's `abs` takes null for 0 and text for NaN. Its `round` takes a negative number of places for 1,
// and refuses a frame that has a column of text, which pandas passes by.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { checkNumbers } from './check-numbers';
import { type Column, namedColumnsOf, withColumns } from './column-results';
import { readOptions } from './options';

/** The most that `toFixed` takes. */
const MAX_PLACES = 100;

function mapNumbers(column: Column, change: (value: number) => number): Column {
  const values = column.values.map((value) => (typeof value === 'number' ? change(value) : value));
  return { ...column, values };
}

/** Rounds a half away from zero, as danfo does. Adding 0 turns -0 into 0. */
function roundTo(value: number, places: number): number {
  if (places >= 0) return Number(value.toFixed(places)) + 0;
  const unit = 10 ** -places;
  return roundTo(value / unit, 0) * unit;
}

function abs(this: Frame, options?: unknown): Frame | undefined {
  const columns = namedColumnsOf(this);
  for (const column of columns) checkNumbers('abs', this, column);
  const results = columns.map((column) => mapNumbers(column, Math.abs));
  return withColumns(this, results, readOptions('abs', options, ['inplace']));
}

function round(this: Frame, places = 1, options?: unknown): Frame | undefined {
  if (!Number.isInteger(places) || Math.abs(places) > MAX_PLACES) {
    throw wrongCall(
      `round takes a whole number of places, up to ${MAX_PLACES}.`,
      'Write round(2) for cents, or round(-3) for thousands.',
    );
  }
  const columns = namedColumnsOf(this);
  if (this.$isSeries) checkNumbers('round', this, columns[0]);
  const results = columns.map((column) => mapNumbers(column, (value) => roundTo(value, places)));
  return withColumns(this, results, readOptions('round', options, ['inplace']));
}

export function patchCellByCellMethods({ BaseFrame, BaseSeries }: DanfoBundle): void {
  for (const { prototype } of [BaseFrame, BaseSeries]) Object.assign(prototype, { abs, round });
}
