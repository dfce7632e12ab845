// danfo's `tensor` takes a null for 0 and text for NaN, wraps a large integer around, and throws on
// a Series of booleans or dates.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { columnsOf } from './create';
import { fitsInt32 } from './dtypes';

function toNumber(value: unknown): number | undefined {
  const isBlank = typeof value === 'string' && value.trim() === '';
  const isNested = typeof value === 'object' && !types.isDate(value);
  const number = Number(value);
  return isBlank || isNested || Number.isNaN(number) ? undefined : number;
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
    if (isComplete && dtype === 'int32' && values.every(fitsInt32)) return tensor1d(values, dtype);
    return tensor1d(numbersOfColumn(frame.$columns[0], values), 'float32');
  }

  const columns = columnsOf(frame).map((column, i) => numbersOfColumn(frame.$columns[i], column));
  const cells = values.flatMap((_, row) => columns.map((column) => column[row]));
  return tensor2d(cells, [values.length, columns.length], 'float32');
}

export function patchTensors(bundle: DanfoBundle): void {
  Object.defineProperty(bundle.danfo.NDframe.prototype, 'tensor', {
    get(this: Frame): unknown {
      return toTensor(bundle, this);
    },
  });
}
