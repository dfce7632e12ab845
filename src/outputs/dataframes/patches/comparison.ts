// danfo cannot compare with a Date or a boolean, takes null for 0, and compares a frame's numbers in
// 32 bits. It has no `not`, `isIn`, `between` or `notNa`, without which many filters cannot be written.
import { types } from 'node:util';
import { wrongCall } from '../../../core/errors/diagnostic';
import type { DanfoBundle, Frame } from '../danfo-bundle';
import { isFrame } from '../grid-of-frame';
import { isMissing } from '../missing-values';
import { type Column, namedColumnsOf, withColumns } from './column-results';
import { distinctKey } from './distinct';
import { operandsOf } from './operands';
import { readAxisOptions, readOptions } from './options';
import { areEqual, areWideNumbers, comparisonFor, isNumberLike, timeOf } from './value-order';

type Test = (value: unknown, other: unknown) => boolean;

/** A missing value is neither less nor greater than anything. */
const ordered = (holds: (order: number) => boolean) => (column: Column) => {
  const order = comparisonFor(column.values);
  return (a: unknown, b: unknown) => !isMissing(a) && !isMissing(b) && holds(order(a, b));
};

/** Where a column holds its numbers as text, a number that is looked for in it must be text too. */
function cellReaderFor(values: readonly unknown[]): (wanted: unknown) => unknown {
  if (!areWideNumbers(values)) return (wanted) => wanted;
  return (wanted) => (isNumberLike(wanted) ? String(wanted) : wanted);
}

/** A null that the caller wrote finds the missing values. Those of two columns are not equal. */
function equality(column: Column, other: unknown): Test {
  const asCell = cellReaderFor(column.values);
  const findsMissing = !isFrame(other);
  return (a, b) => {
    if (b === null) return findsMissing && isMissing(a);
    return !isMissing(a) && !isMissing(b) && areEqual(a, asCell(b));
  };
}

const COMPARISONS: Readonly<Record<string, (column: Column, other: unknown) => Test>> = {
  lt: ordered((order) => order < 0),
  le: ordered((order) => order <= 0),
  gt: ordered((order) => order > 0),
  ge: ordered((order) => order >= 0),
  eq: equality,
  ne(column, other) {
    const equals = equality(column, other);
    return (a, b) => !equals(a, b);
  },
  and: () => (a, b) => Boolean(a && b),
  or: () => (a, b) => Boolean(a || b),
};

/** Reads an ISO string once, and not again for each of a million dates. */
const prepare = (other: unknown, frame: Frame): unknown =>
  typeof other === 'string' && frame.$dtypes.every((dtype) => dtype === 'datetime')
    ? new Date(timeOf(other))
    : other;

function compare(method: string, frame: Frame, other: unknown, options?: unknown): Frame {
  const { axis } = readAxisOptions(method, frame, options, []);
  const operands = operandsOf(method, frame, prepare(other, frame), axis);
  const results = namedColumnsOf(frame).map((column, i) => {
    const test = COMPARISONS[method](column, other);
    const values = column.values.map((value, row) => test(value, operands[i](row)));
    return { ...column, dtype: 'boolean', values };
  });
  return withColumns(frame, results) as Frame;
}

function testEach(series: Frame, test: (value: unknown) => boolean): Frame {
  const [column] = namedColumnsOf(series);
  const values = column.values.map((value) => test(value));
  return withColumns(series, [{ ...column, dtype: 'boolean', values }]) as Frame;
}

function isIn(this: Frame, choices: unknown): Frame {
  const list = isFrame(choices) && choices.$isSeries ? choices.$data : choices;
  if (!Array.isArray(list) && !types.isSet(list)) {
    throw wrongCall('isIn needs a list, a Set or a Series.', "Write it as isIn(['a', 'b']).");
  }
  const asCell = cellReaderFor(this.$data);
  const keys = new Set(Array.from(list, (choice) => distinctKey(asCell(prepare(choice, this)))));
  return testEach(this, (value) => keys.has(distinctKey(value)));
}

/** The comparisons with the lower and the upper bound, for each choice of the bounds to include. */
const BOUND_TESTS: Readonly<Record<string, readonly string[]>> = {
  both: ['ge', 'le'],
  left: ['ge', 'lt'],
  right: ['gt', 'le'],
  neither: ['gt', 'lt'],
};

function between(this: Frame, lower: unknown, upper: unknown, options?: unknown): Frame {
  const { inclusive = 'both' } = readOptions('between', options, ['inclusive']);
  const [lowerTest, upperTest] = BOUND_TESTS[inclusive];
  return compare('and', compare(lowerTest, this, lower), compare(upperTest, this, upper));
}

export function patchComparison({ BaseFrame, BaseSeries }: DanfoBundle): void {
  for (const method of Object.keys(COMPARISONS)) {
    function comparison(this: Frame, other: unknown, options?: unknown): Frame {
      return compare(method, this, other, options);
    }
    BaseSeries.prototype[method] = comparison;
    if (method in BaseFrame.prototype) BaseFrame.prototype[method] = comparison;
  }

  Object.assign(BaseSeries.prototype, {
    isIn,
    between,
    /** A missing value is neither true nor false, so it passes no filter. */
    not(this: Frame): Frame {
      return testEach(this, (value) => !isMissing(value) && !value);
    },
    isNa(this: Frame): Frame {
      return testEach(this, isMissing);
    },
    notNa(this: Frame): Frame {
      return testEach(this, (value) => !isMissing(value));
    },
  });
}
