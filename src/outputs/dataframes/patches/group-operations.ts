// danfo's aggregates count a null as 0, add dates as texts, refuse the smallest of some texts, and
// give one value a deviation of 0. These are pandas' own, over the values that are present.
import { wrongCall } from '../../../core/errors/diagnostic';
import { isMissing, transformPresent, withoutMissing } from '../missing-values';
import { Categories } from './categories';
import { compareValues } from './group-rows';
import { type Column, columnOf } from './named-columns';
import { checkChoice } from './options';

export interface Operation {
  readonly name: string;
  /** Whether it takes numbers and booleans alone, dates too, or anything. */
  readonly takes: 'numbers' | 'quantities' | 'anything';
  /** The dtype of the result: one by name, that of the column, or the narrowest for its numbers. */
  readonly gives: 'int32' | 'float32' | 'string' | 'same' | 'numbers';
  /** Whether it gives a list with a value for each row, and not one value for the group. */
  readonly isCumulative?: boolean;
  readonly keepsMissing?: boolean;
  readonly compute: (values: never[]) => unknown;
}

/** Adds up with Neumaier's correction, so that a million amounts keep their cents. */
function sum(values: number[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

const mean = (values: number[]): number => sum(values) / values.length;

function variance(values: number[]): number {
  if (values.length < 2) return Number.NaN;
  const centre = mean(values);
  return sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
}

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The list of the values that are most frequent. */
function modes(values: unknown[]): unknown[] {
  const categories = new Categories();
  const counts: number[] = [];
  for (const code of categories.add(values)) counts[code] = (counts[code] ?? 0) + 1;
  const highest = counts.reduce((a, b) => Math.max(a, b), 0);
  return categories.values.filter((_, code) => counts[code] === highest).sort(compareValues);
}

function countDistinct(values: unknown[]): number {
  const categories = new Categories();
  categories.add(values);
  return categories.values.length;
}

type Combine<T> = (a: T, b: T) => T;

const add: Combine<number> = (a, b) => a + b;
const multiply: Combine<number> = (a, b) => a * b;
const smaller: Combine<unknown> = (a, b) => (compareValues(b, a) < 0 ? b : a);
const larger: Combine<unknown> = (a, b) => (compareValues(b, a) > 0 ? b : a);

function reducing<T>(combine: Combine<T>): (values: T[]) => T | null {
  return (values) => (values.length > 0 ? values.reduce(combine) : null);
}

function running<T>(combine: Combine<T>): Pick<Operation, 'isCumulative' | 'compute'> {
  const compute = (values: T[]): T[] => {
    const results = values.slice(0, 1);
    for (let i = 1; i < values.length; i++) results.push(combine(results[i - 1], values[i]));
    return results;
  };
  return { isCumulative: true, compute };
}

const count = (values: unknown[]): number => values.length;
const product = (values: number[]): number => values.reduce(multiply, 1);
const deviation = (values: number[]): number => Math.sqrt(variance(values));

const OPERATIONS: readonly Operation[] = [
  { name: 'count', takes: 'anything', gives: 'int32', compute: count },
  { name: 'size', takes: 'anything', gives: 'int32', compute: count, keepsMissing: true },
  { name: 'nunique', takes: 'anything', gives: 'int32', compute: countDistinct },
  { name: 'sum', takes: 'numbers', gives: 'numbers', compute: sum },
  { name: 'prod', takes: 'numbers', gives: 'numbers', compute: product },
  { name: 'mean', takes: 'quantities', gives: 'float32', compute: mean },
  { name: 'median', takes: 'quantities', gives: 'float32', compute: median },
  { name: 'var', takes: 'numbers', gives: 'float32', compute: variance },
  { name: 'std', takes: 'numbers', gives: 'float32', compute: deviation },
  { name: 'mode', takes: 'anything', gives: 'string', compute: modes },
  { name: 'min', takes: 'anything', gives: 'same', compute: reducing(smaller) },
  { name: 'max', takes: 'anything', gives: 'same', compute: reducing(larger) },
  { name: 'first', takes: 'anything', gives: 'same', compute: (values) => values.at(0) },
  { name: 'last', takes: 'anything', gives: 'same', compute: (values) => values.at(-1) },
  { name: 'cumsum', takes: 'numbers', gives: 'numbers', ...running(add) },
  { name: 'cumprod', takes: 'numbers', gives: 'numbers', ...running(multiply) },
  { name: 'cummin', takes: 'anything', gives: 'same', ...running(smaller) },
  { name: 'cummax', takes: 'anything', gives: 'same', ...running(larger) },
];

/** Finds an operation by its name, such as 'cumsum', or by that of its method, such as 'cumSum'. */
export function findOperation(name: unknown): Operation {
  const names = OPERATIONS.map((operation) => operation.name);
  const wanted = typeof name === 'function' ? 'a function' : String(name).toLowerCase();
  checkChoice('An operation of agg', wanted, names);
  return OPERATIONS[names.indexOf(wanted)];
}

export function canAggregate({ dtype }: Column, { takes }: Operation): boolean {
  if (takes === 'anything') return true;
  return dtype === 'datetime' ? takes === 'quantities' : dtype !== 'string';
}

function checkOperands(column: Column, operation: Operation): void {
  if (canAggregate(column, operation)) return;
  const { name, dtype } = column;
  throw wrongCall(
    `${operation.name} needs numbers, but ${name} is of type ${dtype}.`,
    dtype === 'string'
      ? `Use count, min or max. If it holds numerals, call asType('${name}', 'float32') first.`
      : 'Use count, min, max, mean or median.',
  );
}

/** The column, such as total_sum, that an operation makes of another. */
export function aggregate(column: Column, groups: number[][], operation: Operation): Column {
  checkOperands(column, operation);
  const { takes, gives, isCumulative, keepsMissing } = operation;
  const compute = operation.compute as (values: unknown[]) => unknown[];
  const toOperand = (value: unknown): unknown =>
    takes === 'anything' || isMissing(value) ? value : Number(value);

  const results = groups.map((rows) => {
    const operands = rows.map((row) => toOperand(column.values[row]));
    if (isCumulative) return transformPresent(operands, compute);
    const result = compute(keepsMissing ? operands : withoutMissing(operands));
    return isMissing(result) ? null : result;
  });

  const name = `${column.name}_${operation.name}`;
  const values: unknown[] = isCumulative ? results.flat() : results;
  if (takes === 'quantities' && column.dtype === 'datetime') {
    const dates = values.map((ms) => (ms === null ? null : new Date(Math.floor(ms as number))));
    return { name, dtype: 'datetime', values: dates };
  }
  if (gives === 'same') return { name, dtype: column.dtype, values };
  if (gives !== 'numbers') return { name, dtype: gives, values };
  return column.dtype === 'float32' ? { name, dtype: 'float32', values } : columnOf(name, values);
}
