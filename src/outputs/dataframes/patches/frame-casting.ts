// A frame's `asType` in danfo changes the frame that it is called on, throws on a null, makes NaN of
// true and of any word, and cannot make dates. `tensor` takes a null for 0, and text for NaN.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { parseMoment } from '../../../core/values/calendar';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf, deliver } from './create';
import { checkDtype, fitsInt32 } from './dtypes';
import { columnsNamed } from './find-positions';
import { knownOptions } from './known-options';
import { copyParts, type InplaceOption } from './parts';

function toNumber(value: unknown): number | undefined {
  const isBlank = typeof value === 'string' && value.trim() === '';
  const isNested = typeof value === 'object' && !types.isDate(value);
  const number = Number(value);
  return isBlank || isNested || Number.isNaN(number) ? undefined : number;
}

function toInteger(value: unknown): number | undefined {
  // Adding 0 turns the -0 that -0.5 is cut to into 0.
  const integer = Math.trunc(toNumber(value) ?? Number.NaN) + 0;
  return Number.isSafeInteger(integer) ? integer : undefined;
}

function toDate(value: unknown): Date | undefined {
  if (types.isDate(value)) return value;
  const time = typeof value === 'number' ? value : parseMoment(String(value))?.ms;
  return time === undefined ? undefined : new Date(time);
}

/** Each gives undefined for a value that it cannot convert. */
const CONVERTERS: Record<string, (value: unknown, dateOnly: boolean) => unknown> = {
  float32: toNumber,
  int32: toInteger,
  string: cellText,
  boolean: Boolean,
  datetime: toDate,
  undefined: (value) => value,
};

/** Converts a column's values to a dtype. Missing ones stay missing. */
export function castColumn(name: string, values: readonly unknown[], dtype: string): unknown[] {
  const convert = CONVERTERS[checkDtype(dtype)];
  const dateOnly = areDatesAtMidnight(values);
  return values.map((value, row) => {
    if (isMissing(value)) return value;

    const converted = convert(value, dateOnly);
    if (converted !== undefined) return converted;
    throw wrongCall(
      `The column ${name} has "${cellText(value, dateOnly)}" at position ${row}, which cannot be ${dtype}.`,
      'Replace such values first, or convert them yourself with column(name).map(…).',
    );
  });
}

function asType(this: Frame, names: unknown, dtype: string, options?: InplaceOption): unknown {
  knownOptions('asType', options, ['inplace']);
  const parts = copyParts(this);
  for (const column of columnsNamed(this, names)) {
    parts.columns[column] = castColumn(parts.names[column], parts.columns[column], dtype);
    parts.dtypes[column] = dtype;
  }
  return deliver(this, parts, options);
}

function numbersOfColumn(name: string, values: readonly unknown[]): number[] {
  return values.map((value) => {
    const number = isMissing(value) ? Number.NaN : toNumber(value);
    if (number !== undefined) return number;
    throw wrongCall(
      `A tensor holds numbers, and the column ${name} has others.`,
      "Take the numbers first, with selectDtypes(['int32', 'float32']).",
    );
  });
}

function toTensor({ danfo }: DanfoBundle, frame: Frame): unknown {
  const { tensor1d, tensor2d } = danfo.tensorflow;
  const values = frame.$data;
  if (frame.$isSeries) {
    const [dtype] = frame.$dtypes;
    if (dtype === 'string')
      return tensor1d(
        values.map((value) => value ?? ''),
        'string',
      );

    const isComplete = !values.some(isMissing);
    if (isComplete && dtype === 'boolean') return tensor1d(values, 'bool');
    if (isComplete && dtype === 'int32' && values.every(fitsInt32)) return tensor1d(values, dtype);
    return tensor1d(numbersOfColumn(frame.$columns[0], values), 'float32');
  }

  const columns = columnsOf(frame).map((column, i) => numbersOfColumn(frame.$columns[i], column));
  const cells = values.flatMap((_, row) => columns.map((column) => column[row]));
  return tensor2d(cells, [values.length, columns.length], 'float32');
}

export function patchFrameCasting(bundle: DanfoBundle): void {
  bundle.BaseFrame.prototype.asType = asType;
  Object.defineProperty(bundle.danfo.NDframe.prototype, 'tensor', {
    get(this: Frame): unknown {
      return toTensor(bundle, this);
    },
  });
}
