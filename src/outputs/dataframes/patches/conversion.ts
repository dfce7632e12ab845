// danfo's `asType` turns null into 0 or 'null', a date into text in the machine's zone, true into NaN
// and 1e-7 into 1. It cannot make dates, and on a frame it changes the frame that it is called on.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import { suggest } from '../../../core/errors/suggest';
import { areDatesAtMidnight, cellText } from '../cell-text';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { checkColumns } from './check-columns';
import { type Column, namedColumnsOf, withColumns } from './column-results';
import { readOptions } from './options';
import { shown } from './shown-value';
import { isNumeral, timeOf } from './value-order';

/** Blank text is a missing number. Text that is no number is NaN, as in danfo. */
const toNumber = (value: unknown): number =>
  typeof value === 'string' && value.trim() === '' ? Number.NaN : Number(value);

function toInteger(value: unknown): number {
  const number = toNumber(value);
  if (isNumeral(value) && Math.abs(number) > Number.MAX_SAFE_INTEGER) {
    throw wrongCall(
      `${shown(value)} has too many digits to be held as an integer.`,
      "Keep it as text, or keep its first 15 digits with the dtype 'float32'.",
    );
  }
  // danfo reads the digits that a text starts with, as in '12 kg'. Adding 0 turns -0 into 0.
  return Number.isNaN(number) ? Number.parseInt(String(value), 10) : Math.trunc(number) + 0;
}

const CONVERSIONS: Readonly<Record<string, (value: unknown, dateOnly: boolean) => unknown>> = {
  float32: toNumber,
  int32: toInteger,
  string: cellText,
  boolean: Boolean,
  datetime: (value) => (types.isDate(value) ? value : new Date(timeOf(value))),
  undefined: () => Number.NaN,
};

export function convert(column: Column, dtype: string): Column {
  if (!Object.hasOwn(CONVERSIONS, dtype)) {
    throw wrongCall(
      `There is no dtype ${dtype}.`,
      suggest(String(dtype), Object.keys(CONVERSIONS)),
    );
  }
  const dateOnly = areDatesAtMidnight(column.values);
  const values = column.values.map((value) =>
    isMissing(value) ? value : CONVERSIONS[dtype](value, dateOnly),
  );
  return { name: column.name, dtype, values };
}

export function patchConversion({ BaseFrame, BaseSeries }: DanfoBundle): void {
  BaseSeries.prototype.asType = function (this: Frame, dtype: string, options?: unknown) {
    const column = convert(namedColumnsOf(this)[0], dtype);
    return withColumns(this, [column], readOptions('asType', options, ['inplace']));
  };

  BaseFrame.prototype.asType = function (
    this: Frame,
    name: string,
    dtype: string,
    options?: unknown,
  ) {
    const names = checkColumns(this, name);
    const columns = namedColumnsOf(this).map((column) =>
      names.includes(column.name) ? convert(column, dtype) : column,
    );
    return withColumns(this, columns, readOptions('asType', options, ['inplace']));
  };
}
