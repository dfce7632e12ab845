import { expect, test } from 'vitest';
import { DataFrame, Series } from '../../../src/danfo';

const WIDE = ['100000000000000001', '99999999999999999', '7', null];

test.each([
  [(s) => s.max(), '100000000000000001'],
  [(s) => s.min(), '7'],
  [(s) => s.gt('100000000000000000').values, [true, false, false, false]],
  [(s) => s.lt(100000000000000001n).values, [false, true, true, false]],
  [(s) => s.eq(7).values, [false, false, true, false]],
  [(s) => s.isIn([7, 99999999999999999n]).values, [false, true, true, false]],
  [(s) => s.argSort().values, [2, 1, 0, 3]],
])('wide integers keep every digit in %s', (call, expected) => {
  expect(call(new Series(WIDE))).toEqual(expected);
});

test('arithmetic keeps cents, and widens a dtype that no longer fits', () => {
  const product = new DataFrame({ owed: [678222.34], count: [2 ** 30] }).mul([1, 4]);
  expect([product.values, product.dtypes]).toEqual([
    [[678222.34, 2 ** 32]],
    ['float32', 'float32'],
  ]);
  expect(product.gt(678222.33).dtypes).toEqual(['boolean', 'boolean']);
});

test('more values than a call can take as arguments are summarised', () => {
  const series = new Series(Array(200_000).fill(0.1));
  expect([series.sum(), series.max(), series.median()]).toEqual([20_000, 0.1, 0.1]);
});

test('labels that come twice are not paired by guessing', () => {
  const series = new Series([1, 2, 3]).setIndex(['a', 'a', 'b']);
  expect(series.add(series).values).toEqual([2, 4, 6]);
  expect(() => series.add(series.setIndex(['b', 'a', 'a']))).toThrow('resetIndex()');
  expect(() => series.at('a')).toThrow('loc');
});

test('a result shares no array with its source', () => {
  const series = new Series([1, 2]);
  for (const result of [series.copy(), series.resetIndex(), series.setIndex(series.index)]) {
    result.values.pop();
    result.index.pop();
  }
  expect([...series.index, ...series.values]).toEqual([0, 1, 1, 2]);
});
