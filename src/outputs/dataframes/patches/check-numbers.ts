// danfo calculates with dates and lists as if they were numbers, and its error for text names no remedy.
import { wrongCall } from '../../../core/errors/diagnostic';
import type { Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import type { Column } from './column-results';
import { shown } from './shown-value';
import { areWideNumbers, isNumberLike } from './value-order';

function remedyFor(frame: Frame, { dtype, values }: Column): string {
  if (!frame.$isSeries) {
    return "Choose the numbers first, with selectDtypes(['int32', 'float32']) or loc({ columns }).";
  }
  if (dtype === 'datetime') {
    return "Dates have min(), max() and mean(), and asType('float32') gives their milliseconds.";
  }
  if (areWideNumbers(values)) {
    return "These numbers are too wide for 64 bits. asType('float32') keeps their first 15 digits.";
  }
  return "Turn digits into numbers with asType('float32'), or use valueCounts(), str or map().";
}

export const holdsNumbers = ({ values }: Column): boolean =>
  values.every((value) => isNumberLike(value) || isMissing(value));

/** Checks that a column holds only numbers, booleans and missing values. */
export function checkNumbers(method: string, frame: Frame, column: Column): void {
  if (holdsNumbers(column)) return;

  const stranger = column.values.find((value) => !isNumberLike(value) && !isMissing(value));
  const place = frame.$isSeries ? 'this Series' : `the column ${column.name}`;
  throw wrongCall(
    `${method} needs numbers, and ${place} holds ${shown(stranger)}.`,
    remedyFor(frame, column),
  );
}
