// danfo's `describe` throws on a date, a null or no rows. This one describes the numeric columns, and
// skips their missing values.
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { withoutMissing } from '../missing-values';
import { checkNumbers } from './check-numbers';
import { type Column, namedColumnsOf, withColumns } from './column-results';
import { isNumericDtype } from './dtypes';
import { readOptions } from './options';
import { deviation, mean, median, variance } from './summaries';

const extremeBy = (pick: (a: number, b: number) => number) => (numbers: number[]) =>
  numbers.reduce((extreme, number) => pick(extreme, number), numbers[0] ?? Number.NaN);

const ROWS: Readonly<Record<string, (numbers: number[]) => number>> = {
  count: (numbers) => numbers.length,
  mean,
  std: deviation,
  min: extremeBy(Math.min),
  median,
  max: extremeBy(Math.max),
  variance,
};

function describeColumn(frame: Frame, column: Column): Column {
  checkNumbers('describe', frame, column);
  const numbers = withoutMissing(column.values).map(Number);
  const values = Object.values(ROWS).map((summarise) => summarise(numbers));
  return { name: column.name, dtype: 'float32', values };
}

function describe(this: Frame, options?: unknown): Frame | undefined {
  readOptions('describe', options, []);
  const summaries = namedColumnsOf(this)
    .filter(({ dtype }) => this.$isSeries || isNumericDtype(dtype))
    .map((column) => describeColumn(this, column));
  return withColumns(this, summaries, { index: summaries.length > 0 ? Object.keys(ROWS) : [] });
}

export function patchDescribe({ BaseFrame, BaseSeries }: DanfoBundle): void {
  BaseFrame.prototype.describe = describe;
  BaseSeries.prototype.describe = describe;
}
