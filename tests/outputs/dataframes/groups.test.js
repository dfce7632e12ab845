import { expect, test } from 'vitest';
import { DataFrame, LabelEncoder, MinMaxScaler, Series } from '../../../src/danfo';

const sizes = (columns) => new DataFrame(columns).groupby(Object.keys(columns)).size();

test('keys that look alike are groups of their own', () => {
  const keys = ['constructor', '__proto__', '', null, 'null'];
  expect(sizes({ key: [...keys, ...keys] }).values).toEqual(keys.map((key) => [key, 2]));
  expect(sizes({ a: ['a-b', 'a'], b: ['c', 'b-c'] }).shape).toEqual([2, 3]);
  expect(sizes({ at: [new Date(1), new Date(2), new Date(1)] }).column('size').values).toEqual([
    2, 1,
  ]);
});

test('groups are in order of first appearance, or of their number', () => {
  expect(sizes({ n: [10, null, -1, 2] }).n.values).toEqual([-1, 2, 10, null]);
  expect(sizes({ a: ['y', 'x', 'y'], b: [2, 1, 1] }).values).toEqual([
    ['y', 2, 1],
    ['y', 1, 1],
    ['x', 1, 1],
  ]);
});

test('a history is grouped by month, and keeps its dtypes', () => {
  const at = new Series(['2024-02-29 23:00', '1969-12-31', '2024-02-01']);
  const frame = new DataFrame({ month: at.dt.floor('month').values, total: [0.1, 2, 0.2] });
  const groups = frame.groupby('month', { sort: true });
  expect(groups.sum().dtypes).toEqual(['datetime', 'float32']);
  expect(groups.sum().month.values).toEqual([new Date('1969-12-01'), new Date('2024-02-01')]);
  expect(groups.getGroup('2024-02-01').total.values).toEqual([0.1, 0.2]);
});

test('str counts an emoji as one character', () => {
  const { str } = new Series(['😀ab']);
  const results = [str.len(), str.charAt(0), str.slice(1), str.indexOf('b')];
  expect(results.map(({ values }) => values[0])).toEqual([3, '😀', 'ab', 2]);
});

test('what is encoded or scaled comes back as it was', () => {
  const labels = ['007', '12 High Street', 'constructor'];
  const encoder = new LabelEncoder();
  expect(encoder.inverseTransform(encoder.fitTransform(labels))).toEqual(labels);

  const scaler = new MinMaxScaler();
  expect(scaler.inverseTransform(scaler.fitTransform([0, 678222.34]))).toEqual([0, 678222.34]);
});
