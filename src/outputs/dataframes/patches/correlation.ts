// danfo has no `corr`. This is Pearson's, over the rows in which both Series have a value.
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { checkNumbers } from './check-numbers';
import { namedColumnsOf } from './column-results';
import { positionsUpTo } from './create';
import { operandsOf } from './operands';
import { knownOptions } from './options';
import { pick } from './parts';
import { mean, sum } from './summaries';

const sumOfProducts = (xs: number[], ys: number[]): number => sum(xs.map((x, i) => x * ys[i]));

function centred(values: unknown[]): number[] {
  // Counting from the first number makes a constant exactly 0, which its rounded mean may not.
  const numbers = values.map((value) => Number(value) - Number(values[0]));
  const centre = mean(numbers);
  return numbers.map((number) => number - centre);
}

function corr(this: Frame, other: unknown, options?: object): number {
  knownOptions('corr', options, []);
  const [column] = namedColumnsOf(this);
  const [otherAt] = operandsOf('corr', this, other, 0);
  const allRows = positionsUpTo(column.values.length);
  const others = allRows.map(otherAt);
  checkNumbers('corr', this, column);
  checkNumbers('corr', this, { ...column, values: others });

  const rows = allRows.filter((row) => !isMissing(column.values[row]) && !isMissing(others[row]));
  const xs = centred(pick(column.values, rows));
  const ys = centred(pick(others, rows));
  return sumOfProducts(xs, ys) / Math.sqrt(sumOfProducts(xs, xs) * sumOfProducts(ys, ys));
}

export function patchCorrelation({ BaseSeries }: DanfoBundle): void {
  Object.assign(BaseSeries.prototype, { corr });
}
