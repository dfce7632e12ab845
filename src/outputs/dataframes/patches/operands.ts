// danfo pairs the values of two Series by position even if one was sorted, and reads past the end of
// a list that is too short. Here the same labels in another order are paired by label, as in pandas.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { namedColumnsOf } from './column-results';

/** The other operand's value for a row of one column. */
export type Operand = (row: number) => unknown;

type Labels = readonly (string | number)[];

/** Puts items in the order of `labels`, if their own labels are the same ones. */
function alignTo<T>(labels: Labels, items: readonly T[], itemLabels: Labels): readonly T[] {
  const isAligned = labels.every((label, i) => label === itemLabels[i]);
  if (isAligned || labels.length !== itemLabels.length) return items;

  const byLabel = new Map(itemLabels.map((label, i) => [label, items[i]]));
  if (!labels.every((label) => byLabel.has(label))) return items;
  if (byLabel.size < labels.length) {
    throw wrongCall(
      'The operands have their labels in different orders, and some labels come twice.',
      'Call resetIndex() on both, to pair them by position.',
    );
  }
  if (new Set(labels).size < labels.length) return items;
  return labels.map((label) => byLabel.get(label) as T);
}

/** One item for each of a frame's rows or columns. A DataFrame repeats a single item, as danfo's does. */
function fit<T>(method: string, frame: Frame, items: readonly T[], unit: 'row' | 'column') {
  const count = unit === 'row' ? frame.$index.length : frame.$columns.length;
  if (items.length === count) return items;
  if (items.length === 1 && !frame.$isSeries) return new Array<T>(count).fill(items[0]);

  const axisHint = ' A list or a Series has one for each column, or with { axis: 0 } for each row.';
  throw wrongCall(
    `${method} needs a value for each ${unit}: it wants ${count}, and was given ${items.length}.`,
    `Give as many, or a single value.${frame.$isSeries ? '' : axisHint}`,
  );
}

/** The values of a list or a Series in the order of the labels, or undefined for a single value. */
function listOf(other: unknown, labels: Labels): readonly unknown[] | undefined {
  if (isFrame(other)) return alignTo(labels, other.$data, other.$index);
  return Array.isArray(other) ? other : undefined;
}

function operandsFromFrame(method: string, frame: Frame, other: Frame): Operand[] {
  if (frame.$isSeries) {
    throw wrongCall(
      `${method} of a Series cannot take a DataFrame.`,
      'Give one of its columns, with column(name).',
    );
  }
  const columns = alignTo(frame.$columns, namedColumnsOf(other), other.$columns);
  return fit(method, frame, columns, 'column').map((column) => {
    const values = fit(method, frame, alignTo(frame.$index, column.values, other.$index), 'row');
    return (row) => values[row];
  });
}

/** The other operand for each column. With axis 1, a DataFrame takes a list to have one value a column. */
export function operandsOf(method: string, frame: Frame, other: unknown, axis: number): Operand[] {
  if (other === undefined) {
    throw wrongCall(`${method} needs a second operand.`, 'Give a value, a list or a Series.');
  }
  if (isFrame(other) && !other.$isSeries) return operandsFromFrame(method, frame, other);

  const isByRow = frame.$isSeries || axis === 0;
  const list = listOf(other, isByRow ? frame.$index : frame.$columns);
  if (!list) return namedColumnsOf(frame).map(() => () => other);
  if (!isByRow) return fit(method, frame, list, 'column').map((value) => () => value);

  const values = fit(method, frame, list, 'row');
  return namedColumnsOf(frame).map(() => (row) => values[row]);
}
