// danfo's MinMaxScaler and StandardScaler round to 32 bits, let one missing value spoil its whole
// column, and divide by 0 if a column is constant. These scale as scikit-learn's do.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing, withoutMissing } from '../missing-values';
import { isTensor } from './encoders';
import { frameOf, readColumns, seriesLike } from './named-columns';
import { replaceExports } from './replace-exports';

/** A value is scaled to `(value - origin) / unit`. */
interface Scale {
  readonly origin: number;
  readonly unit: number;
}

/** The data that a scaler is given, column by column. */
interface Input {
  readonly columns: number[][];
  /** The names of the columns, if it is a frame. */
  readonly names?: readonly string[];
  /** Puts scaled columns into the form that the data came in. */
  readonly rebuild: (columns: number[][]) => unknown;
}

function toNumbers(values: readonly unknown[], name: string): number[] {
  return values.map((value) => {
    if (isMissing(value)) return Number.NaN;
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
    throw wrongCall(
      `A scaler needs numbers, but ${name} holds ${JSON.stringify(value)}.`,
      "Pass only numbers, such as frame.selectDtypes(['int32', 'float32']).",
    );
  });
}

function readRows(rows: unknown[][]): Input {
  if (rows.some((row) => row?.length !== rows[0].length)) {
    throw wrongCall('The rows given to a scaler differ in length.', 'Fill the gaps with null.');
  }
  const columnAt = (i: number): unknown[] => rows.map((row) => row[i]);
  return {
    columns: rows[0].map((_, i) => toNumbers(columnAt(i), `column ${i}`)),
    rebuild: (columns) => rows.map((_, row) => columns.map((values) => values[row])),
  };
}

/** A flat list is a column, unless it is as long as the rows that the scaler was fitted to. */
function readList(list: unknown[], fittedWidth: number): Input {
  if (Array.isArray(list[0])) return readRows(list as unknown[][]);

  const numbers = toNumbers(list, 'the list');
  if (fittedWidth > 1 && list.length === fittedWidth) {
    return { columns: numbers.map((value) => [value]), rebuild: (columns) => columns.flat() };
  }
  return { columns: [numbers], rebuild: ([values]) => values };
}

function readInput(bundle: DanfoBundle, data: unknown, fittedWidth = 1): Input {
  if (Array.isArray(data)) return readList(data, fittedWidth);
  if (isTensor(data)) {
    const { columns, rebuild } = readList(data.arraySync(), fittedWidth);
    return { columns, rebuild: (scaled) => bundle.danfo.tensorflow.tensor(rebuild(scaled)) };
  }

  const frame = data as Frame;
  if (!frame?.$data) {
    throw wrongCall(`A scaler cannot scale ${data}.`, 'Give it a frame, a Series or a list.');
  }
  if (frame.$isSeries) {
    const columns = [toNumbers(frame.$data, frame.$columns[0])];
    return { columns, rebuild: ([values]) => seriesLike(frame, values, 'float32') };
  }

  const names = [...frame.$columns];
  const toColumn = (values: number[], i: number) => ({ name: names[i], dtype: 'float32', values });
  return {
    names,
    columns: readColumns(frame).map(({ name, values }) => toNumbers(values, name)),
    rebuild: (columns) => frameOf(columns.map(toColumn), frame.$index),
  };
}

function fitRange(values: number[]): Scale {
  const min = values.reduce((a, b) => Math.min(a, b), Infinity);
  const max = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return { origin: min, unit: max - min || 1 };
}

function fitDeviation(values: number[]): Scale {
  // Measured from the first value, a constant column has exactly no deviation.
  const [first] = values;
  const mean = first + values.reduce((sum, value) => sum + (value - first), 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { origin: mean, unit: Math.sqrt(squares / values.length) || 1 };
}

function scalerClass(bundle: DanfoBundle, fitColumn: (values: number[]) => Scale) {
  return class Scaler {
    private scales: Scale[] = [];
    private names?: readonly string[];

    fit(data: unknown): this {
      const { columns, names } = readInput(bundle, data);
      this.scales = columns.map((values) => fitColumn(withoutMissing(values)));
      this.names = names;
      return this;
    }

    transform(data: unknown): unknown {
      return this.convert(data, (value, { origin, unit }) => (value - origin) / unit);
    }

    inverseTransform(data: unknown): unknown {
      return this.convert(data, (value, { origin, unit }) => value * unit + origin);
    }

    fitTransform(data: unknown): unknown {
      return this.fit(data).transform(data);
    }

    private convert(data: unknown, convertValue: (value: number, scale: Scale) => number): unknown {
      const input = readInput(bundle, data, this.scales.length);
      const scales = this.scalesFor(input);
      const converted = input.columns.map((values, i) =>
        values.map((value) => convertValue(value, scales[i])),
      );
      return input.rebuild(converted);
    }

    /** Columns are matched by name if they can be, and else by position. One scale serves all. */
    private scalesFor({ columns, names }: Input): Scale[] {
      const { scales, names: fittedNames = [] } = this;
      if (names?.every((name) => fittedNames.includes(name))) {
        return names.map((name) => scales[fittedNames.indexOf(name)]);
      }
      if (scales.length === columns.length) return scales;
      if (scales.length === 1) return columns.map(() => scales[0]);
      throw wrongCall(
        `This scaler is fitted to ${scales.length} columns, but got ${columns.length}.`,
        'Call fit with the same columns first, or use fitTransform.',
      );
    }
  };
}

export function patchScalers(bundle: DanfoBundle): void {
  class MinMaxScaler extends scalerClass(bundle, fitRange) {}
  class StandardScaler extends scalerClass(bundle, fitDeviation) {}
  replaceExports(bundle, { MinMaxScaler, StandardScaler });
}
