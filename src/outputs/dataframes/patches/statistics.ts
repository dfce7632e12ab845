// danfo's statistics throw where there are no values, add dates as text, and refuse the `min`, `max`
// and `mode` of text. A Series has no `quantile`.
// As in danfo, a frame summarises each row unless axis is 0.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing, withoutMissing } from '../missing-values';
import { checkNumbers, holdsNumbers } from './check-numbers';
import { type Column, namedColumnsOf, seriesOf } from './column-results';
import { countDistinct, mostFrequent } from './distinct';
import { readAxisOptions } from './options';
import { deviation, mean, median, quantile, sum, variance } from './summaries';
import { isNumberLike, isNumeral, numericOrder, sortOrderFor } from './value-order';

interface Statistic {
  /** What it can summarise besides numbers. `ordered` is any values that are of one kind. */
  readonly takes?: 'dates' | 'ordered' | 'anything';
  summarise(present: unknown[], hasDates: boolean): unknown;
}

const ofNumbers = (summarise: (numbers: number[]) => number): Statistic => ({
  summarise: (present) => summarise(present.map(Number)),
});

const ofNumbersOrDates = (summarise: (numbers: number[]) => number): Statistic => ({
  takes: 'dates',
  summarise(present, hasDates) {
    const result = summarise(present.map(Number));
    if (!hasDates) return result;
    return Number.isNaN(result) ? null : new Date(Math.floor(result));
  },
});

/** The first row whose value no other beats, or -1 if every value is missing. */
function findExtremeRow(
  values: readonly unknown[],
  direction: 1 | -1,
  order = sortOrderFor(values),
): number {
  let extremeRow = -1;
  for (let row = 0; row < values.length; row++) {
    if (isMissing(values[row])) continue;
    if (extremeRow === -1 || order(values[row], values[extremeRow]) * direction > 0) {
      extremeRow = row;
    }
  }
  return extremeRow;
}

/** danfo's `argMin` and `argMax` read digits in text as numbers, and so do these. */
function extremePosition(values: readonly unknown[], direction: 1 | -1): number {
  const areNumerals = values.every((value) => isMissing(value) || isNumeral(value));
  return findExtremeRow(values, direction, areNumerals ? numericOrder : undefined);
}

const extreme = (direction: 1 | -1): Statistic => ({
  takes: 'ordered',
  summarise: (present, hasDates) =>
    present[findExtremeRow(present, direction)] ?? (hasDates ? null : Number.NaN),
});

const modesOf = (present: unknown[]): unknown[] =>
  mostFrequent(present).sort(sortOrderFor(present));

const STATISTICS: Readonly<Record<string, Statistic>> = {
  sum: ofNumbers(sum),
  std: ofNumbers(deviation),
  var: ofNumbers(variance),
  mean: ofNumbersOrDates(mean),
  median: ofNumbersOrDates(median),
  min: extreme(-1),
  max: extreme(1),
  count: { takes: 'anything', summarise: (present) => present.length },
};

function summariseColumn(method: string, statistic: Statistic, frame: Frame, column: Column) {
  const hasDates = column.dtype === 'datetime';
  const present = withoutMissing(column.values);

  // The sums of a frame's columns are useful even if some columns have none, and danfo gives them.
  if (method === 'sum' && !frame.$isSeries && !holdsNumbers(column)) {
    const isSummable = present.every((value) => isNumberLike(value) || isNumeral(value));
    return isSummable ? statistic.summarise(present, false) : Number.NaN;
  }
  const needsNumbers = !statistic.takes || (statistic.takes === 'dates' && !hasDates);
  if (needsNumbers) checkNumbers(method, frame, column);
  return statistic.summarise(present, hasDates);
}

function summariseRows(method: string, statistic: Statistic, frame: Frame): unknown[] {
  const areAll = (dtype: string): boolean => frame.$dtypes.every((other) => other === dtype);
  const hasDates = areAll('datetime');
  const takesOtherKinds =
    statistic.takes === 'anything' ||
    (statistic.takes !== undefined && hasDates) ||
    (statistic.takes === 'ordered' && areAll('string'));
  if (!takesOtherKinds)
    for (const column of namedColumnsOf(frame)) checkNumbers(method, frame, column);

  const rows = frame.$data as unknown[][];
  return rows.map((row) => statistic.summarise(withoutMissing(row), hasDates));
}

/** One value for a Series, and a Series of them for a frame. */
function summarise(method: string, statistic: Statistic, frame: Frame, axis: number): unknown {
  if (axis === 1) return seriesOf(summariseRows(method, statistic, frame), frame.$index);

  const results = namedColumnsOf(frame).map((column) =>
    summariseColumn(method, statistic, frame, column),
  );
  return frame.$isSeries ? results[0] : seriesOf(results, frame.$columns);
}

function quantileMethod(this: Frame, share = 0.5, options?: unknown): unknown {
  if (typeof share !== 'number' || !(share >= 0 && share <= 1)) {
    throw wrongCall('quantile takes one share from 0 to 1.', 'Write it as quantile(0.9).');
  }
  const { axis } = readAxisOptions('quantile', this, options, []);
  const statistic = ofNumbersOrDates((numbers) => quantile(numbers, share));
  return summarise('quantile', statistic, this, axis);
}

/** A Series gives all of its modes in order, and a frame the one at the position `keep`. */
function mode(this: Frame, options?: unknown): unknown {
  const { axis, keep = 0 } = readAxisOptions('mode', this, options, this.$isSeries ? [] : ['keep']);
  if (this.$isSeries) return modesOf(withoutMissing(this.$data));
  if (typeof keep !== 'number') {
    throw wrongCall(`mode cannot keep ${keep}.`, 'Give a position among the modes, from 0.');
  }

  const pickMode = (present: unknown[]): unknown => {
    const modes = modesOf(present);
    return modes[modes.length === 1 ? 0 : keep] ?? Number.NaN;
  };
  return summarise('mode', { takes: 'ordered', summarise: pickMode }, this, axis);
}

/** danfo's `nUnique` of a frame takes its axis bare, and the others take options. Either will do. */
function nUnique(this: Frame, axisOrOptions?: unknown): unknown {
  const options = typeof axisOrOptions === 'number' ? { axis: axisOrOptions } : axisOrOptions;
  const { axis, dropNa } = readAxisOptions('nUnique', this, options, ['dropNa']);
  const count = (values: readonly unknown[]): number =>
    countDistinct(dropNa ? withoutMissing(values) : values);

  if (this.$isSeries) return count(this.$data);
  if (axis === 1) return seriesOf((this.$data as unknown[][]).map(count), this.$index);
  const counts = namedColumnsOf(this).map((column) => count(column.values));
  return seriesOf(counts, this.$columns);
}

export function patchStatistics({ BaseFrame, BaseSeries }: DanfoBundle): void {
  for (const { prototype } of [BaseFrame, BaseSeries]) {
    for (const [method, statistic] of Object.entries(STATISTICS)) {
      prototype[method] = function (this: Frame, options?: unknown): unknown {
        return summarise(method, statistic, this, readAxisOptions(method, this, options, []).axis);
      };
    }
    Object.assign(prototype, { mode, nUnique });
  }

  Object.assign(BaseSeries.prototype, {
    quantile: quantileMethod,
    argMin(this: Frame): number {
      return extremePosition(this.$data, -1);
    },
    argMax(this: Frame): number {
      return extremePosition(this.$data, 1);
    },
  });
}
