// danfo does a frame's arithmetic in 32-bit tensors, so that 678222.34 times 1 loses its cents. A
// Series takes null for 0, joins a date and a number as text, and gives -7 mod 3 as -1.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { checkNumbers } from './check-numbers';
import { type Column, namedColumnsOf, numberDtype, withColumns } from './column-results';
import { type Operand, operandsOf } from './operands';
import { readAxisOptions } from './options';
import { shown } from './shown-value';
import { isNumberLike, isNumeral, timeOf } from './value-order';

/** The remainder with the divisor's sign, as in Python. */
function modulo(a: number, b: number): number {
  const remainder = a % b;
  if (remainder === 0) return 0;
  return Math.sign(remainder) === Math.sign(b) ? remainder : remainder + b;
}

const OPERATIONS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  divNoNan: (a, b) => (b === 0 ? 0 : a / b),
  pow: (a, b) => a ** b,
  mod: modulo,
  maximum: Math.max,
  minimum: Math.min,
  diff: (a, b) => a - b,
  pctChange: (a, b) => a / b - 1,
} satisfies Record<string, (a: number, b: number) => number>;

export type Operation = keyof typeof OPERATIONS;

const METHODS = ['add', 'sub', 'mul', 'div', 'divNoNan', 'pow', 'mod'] as const;
const SERIES_METHODS = [...METHODS, 'maximum', 'minimum'] as const;
const DATE_OPERATIONS: readonly Operation[] = ['add', 'sub', 'diff', 'maximum', 'minimum'];
const FRACTIONAL_OPERATIONS: readonly Operation[] = ['div', 'divNoNan', 'pctChange'];

function calculateNumber(operation: Operation, a: unknown, b: unknown): number {
  if (isNumberLike(b) || isNumeral(b)) return OPERATIONS[operation](Number(a), Number(b));
  throw wrongCall(
    `${operation} cannot combine the number ${shown(a)} with ${shown(b)}.`,
    'Give a number, or a list or a Series of numbers.',
  );
}

/** A span of time is a number of milliseconds: two dates differ by one, and a date moves by one. */
function calculateDate(operation: Operation, a: unknown, b: unknown): Date | number {
  const isSpan = typeof b === 'number';
  if (operation === 'add' && !isSpan) {
    throw wrongCall(`add cannot add ${shown(b)} to a date.`, 'Give a number of milliseconds.');
  }
  const time = OPERATIONS[operation](timeOf(a), timeOf(b));
  const givesSpan = !isSpan && (operation === 'sub' || operation === 'diff');
  return givesSpan ? time : new Date(time);
}

/** Combines each of a column's values with the other operand. */
export function calculate(
  operation: Operation,
  frame: Frame,
  column: Column,
  operand: Operand,
): Column {
  const hasDates = column.dtype === 'datetime' && DATE_OPERATIONS.includes(operation);
  if (!hasDates) checkNumbers(operation, frame, column);
  const calculateValue = hasDates ? calculateDate : calculateNumber;

  const values = column.values.map((value, row) => {
    const other = operand(row);
    if (!isMissing(value) && !isMissing(other)) return calculateValue(operation, value, other);
    return frame.$isSeries && (value === null || other === null) ? null : Number.NaN;
  });

  const { name } = column;
  if (hasDates && values.some(types.isDate)) {
    return { name, dtype: 'datetime', values: values.map((date) => date || null) };
  }
  const isFractional = FRACTIONAL_OPERATIONS.includes(operation);
  return { name, dtype: isFractional ? 'float32' : numberDtype(column, values), values };
}

function arithmeticMethod(operation: Operation) {
  return function (this: Frame, other: unknown, options?: unknown): Frame | undefined {
    const { axis, inplace } = readAxisOptions(operation, this, options, ['inplace']);
    const operands = operandsOf(operation, this, other, axis);
    const results = namedColumnsOf(this).map((column, i) =>
      calculate(operation, this, column, operands[i]),
    );
    return withColumns(this, results, { inplace });
  };
}

export function patchArithmetic({ BaseFrame, BaseSeries }: DanfoBundle): void {
  for (const name of METHODS) BaseFrame.prototype[name] = arithmeticMethod(name);
  for (const name of SERIES_METHODS) BaseSeries.prototype[name] = arithmeticMethod(name);
}
