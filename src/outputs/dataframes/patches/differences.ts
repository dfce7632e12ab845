// danfo's `diff` and `pctChange` round to 32 bits, do nothing with a list or with 0 periods, and call a
// rise from 0 a fall of 100%. A Series has neither. As in danfo, axis 1 goes down the rows.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { calculate } from './arithmetic';
import { checkNumbers } from './check-numbers';
import { namedColumnsOf, withColumns } from './column-results';
import { type Operand, operandsOf } from './operands';
import { readAxisOptions } from './options';

/** For each column, the value that many rows above it, or with axis 0 that many columns before it. */
function earlierValues(method: string, frame: Frame, periods: number, axis: number): Operand[] {
  if (!Number.isInteger(periods)) {
    throw wrongCall(`${method} cannot look back ${periods} periods.`, 'Give a whole number.');
  }
  const columns = namedColumnsOf(frame);
  const goesDown = frame.$isSeries || axis === 1;
  if (goesDown) return columns.map((column) => (row) => column.values[row - periods] ?? null);

  const areAllDates = columns.every(({ dtype }) => dtype === 'datetime');
  if (!areAllDates) for (const column of columns) checkNumbers(method, frame, column);
  return columns.map((_, i) => (row) => columns[i - periods]?.values[row]);
}

export function patchDifferences({ BaseFrame, BaseSeries }: DanfoBundle): void {
  for (const method of ['diff', 'pctChange'] as const) {
    function difference(this: Frame, other: unknown = 1, options?: unknown): Frame | undefined {
      const { axis, inplace } = readAxisOptions(method, this, options, ['inplace']);
      const operands =
        typeof other === 'number'
          ? earlierValues(method, this, other, axis)
          : operandsOf(method, this, other, axis);
      const results = namedColumnsOf(this).map((column, i) =>
        calculate(method, this, column, operands[i]),
      );
      return withColumns(this, results, { inplace });
    }
    BaseFrame.prototype[method] = difference;
    BaseSeries.prototype[method] = difference;
  }
}
