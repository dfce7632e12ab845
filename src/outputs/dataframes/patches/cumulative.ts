// danfo's `cumSum` and its siblings take null for 0 in a Series, and in a frame drop it, so that the
// values below move up. They add dates as text. Here a missing value stays where it is.
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { checkNumbers } from './check-numbers';
import { type Column, namedColumnsOf, numberDtype, withColumns } from './column-results';
import { readAxisOptions } from './options';
import { sortOrderFor } from './value-order';

type Accumulate = (values: readonly unknown[]) => unknown[];

function running<T>(values: readonly unknown[], start: T, step: (soFar: T, value: unknown) => T) {
  let soFar = start;
  return values.map((value) => {
    if (isMissing(value)) return value;
    soFar = step(soFar, value);
    return soFar;
  });
}

function runningExtreme(values: readonly unknown[], direction: 1 | -1): unknown[] {
  const order = sortOrderFor(values);
  return running<unknown>(values, null, (extreme, value) =>
    extreme === null || order(value, extreme) * direction > 0 ? value : extreme,
  );
}

const METHODS: Readonly<Record<string, Accumulate>> = {
  cumSum: (values) => running(values, 0, (sum, value) => sum + Number(value)),
  cumProd: (values) => running(values, 1, (product, value) => product * Number(value)),
  cumMin: (values) => runningExtreme(values, -1),
  cumMax: (values) => runningExtreme(values, 1),
};

function downColumn(method: string, frame: Frame, column: Column): Column {
  const picksValues = method === 'cumMin' || method === 'cumMax';
  if (!picksValues) checkNumbers(method, frame, column);

  const values = METHODS[method](column.values);
  return { ...column, dtype: picksValues ? column.dtype : numberDtype(column, values), values };
}

function alongRows(method: string, frame: Frame): Column[] {
  const columns = namedColumnsOf(frame);
  for (const column of columns) checkNumbers(method, frame, column);

  const rows = (frame.$data as unknown[][]).map(METHODS[method]);
  return columns.map((column, i) => {
    const values = rows.map((row) => (isMissing(row[i]) ? row[i] : Number(row[i])));
    return { ...column, dtype: numberDtype(column, values), values };
  });
}

export function patchCumulativeMethods({ BaseFrame, BaseSeries }: DanfoBundle): void {
  for (const method of Object.keys(METHODS)) {
    function accumulate(this: Frame, options?: unknown): Frame | undefined {
      const { axis, inplace } = readAxisOptions(method, this, options, ['inplace']);
      const results =
        axis === 0
          ? namedColumnsOf(this).map((column) => downColumn(method, this, column))
          : alongRows(method, this);
      return withColumns(this, results, { inplace });
    }
    BaseFrame.prototype[method] = accumulate;
    BaseSeries.prototype[method] = accumulate;
  }
}
