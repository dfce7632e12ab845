// danfo's Series has no `shift` and no `rolling`, so it gives no earlier value and no moving average.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { withoutMissing } from '../missing-values';
import { checkNumbers } from './check-numbers';
import { namedColumnsOf, withColumns } from './column-results';
import { knownOptions } from './options';
import { shown } from './shown-value';
import { deviation, mean, median, sum } from './summaries';

type Statistic = (numbers: readonly number[]) => number;

const STATISTICS: Readonly<Record<string, Statistic>> = {
  sum,
  mean,
  median,
  std: deviation,
  min: (numbers) => numbers.reduce((a, b) => Math.min(a, b)),
  max: (numbers) => numbers.reduce((a, b) => Math.max(a, b)),
};

function shift(this: Frame, periods = 1, options?: { inplace?: boolean }): Frame | undefined {
  const { inplace } = knownOptions('shift', options, ['inplace']);
  if (!Number.isInteger(periods)) {
    throw wrongCall(`shift cannot move by ${shown(periods)}.`, 'Give a whole number of rows.');
  }
  const [column] = namedColumnsOf(this);
  const values = column.values.map((_, row) => column.values[row - periods] ?? null);
  return withColumns(this, [{ ...column, values }], { inplace });
}

function checkRowCount(subject: string, count: number, most = Number.POSITIVE_INFINITY): void {
  if (Number.isInteger(count) && count >= 1 && count <= most) return;
  const range = Number.isFinite(most) ? `from 1 to ${most}` : 'such as 7';
  throw wrongCall(
    `${subject} of rolling cannot be ${shown(count)}.`,
    `Give a whole number of rows, ${range}.`,
  );
}

function rolling(this: Frame, size: number, options?: { minPeriods?: number }): object {
  const { minPeriods = size } = knownOptions('rolling', options, ['minPeriods']);
  checkRowCount('The window', size);
  checkRowCount('The option minPeriods', minPeriods, size);
  const [column] = namedColumnsOf(this);
  checkNumbers('rolling', this, column);

  const summarise = (statistic: Statistic): Frame | undefined => {
    const values = column.values.map((_, row) => {
      const window = column.values.slice(Math.max(0, row + 1 - size), row + 1);
      const numbers = withoutMissing(window).map(Number);
      return numbers.length < minPeriods ? null : statistic(numbers);
    });
    return withColumns(this, [{ ...column, values, dtype: 'float32' }]);
  };
  return Object.fromEntries(
    Object.entries(STATISTICS).map(([name, statistic]) => [name, () => summarise(statistic)]),
  );
}

export function patchWindows({ BaseSeries }: DanfoBundle): void {
  Object.assign(BaseSeries.prototype, { shift, rolling });
}
