import path from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  concat,
  DataFrame,
  MinMaxScaler,
  merge,
  Series,
  StandardScaler,
  toCSV,
} from '../../../src/danfo';
import { fakedata } from '../../../src/index';
import { output, ROOT, spawn } from '../../support/command';

const { people, orders } = fakedata({ seed: 1 })`
  people {20}
  ------
  row_id as id [1]
  zipcode_in_state('MA') as zip
  boolean as active
  date_of_birth as born
  random_number(digits=12, fix_len=True) as account
  random_number(digits=20, fix_len=True) as huge
  words as tags

  orders {50}
  ------
  row_id as id [1]
  pydecimal(right_digits=2, min_value=1, max_value=99) as total`;

const inNode = (code) => spawn(process.execPath, ['-e', code], { cwd: ROOT });

test('frames are real DataFrames with the right dtypes', () => {
  expect(people).toBeInstanceOf(DataFrame);
  expect(people.dtypes).toEqual([
    'int32',
    'string',
    'boolean',
    'datetime',
    'float32',
    'string',
    'string',
  ]);
  expect(people.values[0]).toEqual([
    1,
    expect.stringMatching(/^0\d{4}$/),
    expect.any(Boolean),
    expect.any(Date),
    expect.any(Number),
    expect.stringMatching(/^\d{20}$/),
    expect.any(Array),
  ]);
  expect(people.column('tags').values[0]).toEqual(people.values[0][6]);
  expect(people.column('born').dt.year().size).toBe(20);
});

test('merge, groupby, query, describe, sort and concat work', () => {
  const joined = merge({ left: orders, right: people, on: ['id'], how: 'inner' });
  expect(joined.shape).toEqual([50, 8]);
  expect(orders.groupby(['id']).col(['total']).sum().total_sum.sum()).toBeCloseTo(
    orders.total.sum(),
  );
  expect(people.query(people.id.gt(15)).shape[0]).toBe(5);
  expect(people.describe().columns).toEqual(['id', 'account']);
  expect(people.describe().id.values).toEqual([20, 10.5, Math.sqrt(35), 1, 10.5, 20, 35]);
  expect(people.sortValues('id', { ascending: false }).id.values[0]).toBe(20);
  expect(concat({ dfList: [orders, orders], axis: 0 }).shape).toEqual([100, 2]);
});

test('changing a frame keeps its rows and columns in step', () => {
  const { t } = fakedata('t {2}\n--\nrow_id as id');
  t.id = [7, 8];
  t.addColumn('twice', t.id.mul(2), { inplace: true });
  expect([t.values, t.twice.values]).toEqual([
    [
      [7, 14],
      [8, 16],
    ],
    [14, 16],
  ]);
});

describe("danfo's traps", () => {
  test('digit strings stay strings, in derived frames too', () => {
    expect(merge({ left: orders, right: people, on: ['id'], how: 'inner' }).zip.dtype).toBe(
      'string',
    );
  });

  test('an integer column with a null stays int32, and can be described', () => {
    const frame = new DataFrame([[1], [null], [3]], { columns: ['n'] });
    expect(frame.dtypes).toEqual(['int32']);
    expect(frame.describe().n.values.slice(0, 2)).toEqual([2, 2]);
  });

  test.each([
    'values',
    'columns',
    'dtypes',
    'shape',
    'index',
    'head',
    '$data',
    '__proto__',
    'constructor',
  ])('a column may be named %s', (name) => {
    const { t } = fakedata(`t {3}\n--\nrow_id as '${name}'\ncity`, { seed: 1 });
    expect(t.shape).toEqual([3, 2]);
    expect(t.head(2).column(name).values).toEqual([1, 2]);
    expect(t.toString()).toContain(name);
  });

  test('an empty table keeps its columns and their types', () => {
    const { t } = fakedata('t {0}\n--\ncity\nrow_id');
    expect([t.shape, t.columns, t.dtypes, t.city.values]).toEqual([
      [0, 2],
      ['city', 'row_id'],
      ['string', 'int32'],
      [],
    ]);
    expect(t.toString()).toContain('city');
  });

  test('any text prints', () => {
    const { t } = fakedata("t {12}\n--\ndate(pattern='a\\tb\\rc') as x");
    expect(t.toString()).toContain('a\\tb\\rc');
    expect(t.x.toString()).toContain('a\\tb\\rc');
    expect(people.toString()).toMatch(/\d{4}-\d\d-\d\d /);
  });

  test('console.log shows a table', () => {
    expect(inspect(orders.head(2))).toMatch(
      /^2 rows × 2 columns\n +id +total\n +int32 +float32\n0 .*\n1 .*$/,
    );
  });

  test('toCSV quotes', () => {
    const { t } = fakedata(`t {1}\n--\ndate(pattern='a,"b"') as 'x,y'`);
    expect(toCSV(t)).toBe('"x,y"\n"a,""b"""\n');
    expect(t.toCSV()).toBe(toCSV(t));
  });

  test('the first tensor prints no banner', () => {
    const result = inNode(
      "const { t } = require('fakermaker').fakedata('t {2}\\n--\\nrow_id'); console.log(t.add(1).values, t.tensor.shape)",
    );
    expect([result.stdout, result.stderr]).toEqual(['[ [ 2 ], [ 3 ] ] [ 2, 1 ]\n', '']);
  });

  test('danfo loads only for a frame, and its heavy parts only when used', () => {
    const loaded = (code) =>
      JSON.parse(
        output(
          inNode(
            `const data = require('fakermaker').dataset('t\\n--\\ncity'); ${code}; console.log(JSON.stringify(Object.keys(require.cache)))`,
          ),
        ),
      );
    // The folders inside vendor/ hold the other libraries, and every bundle reads node-globals.js.
    const vendored = (code) =>
      loaded(code)
        .filter((file) => path.basename(path.dirname(file)) === 'vendor')
        .map((file) => path.basename(file))
        .filter((name) => name !== 'node-globals.js');
    expect(vendored("[...data.rows('t')]")).toEqual([]);
    expect(vendored('data.frames().t.head()')).toEqual(['danfo.js']);
  });
});

test('frames that would not fit the heap are refused, with a pointer to streaming', () => {
  expect(() => fakedata('t {10_000_000_000}\n--\nuuid4')).toThrow(/heap[\s\S]*rows\(\)/);
});

describe('frames with nulls, dates and keys of other names', () => {
  const { t, u } = fakedata`
    t {4}
    --
    row_id as id
    'aabb'[id - 1] as g
    [10, None, 30, 50][id - 1] as x
    [date(2025, 8, 10), None][id % 2] as day
    ['12 High St', '12 Low St'][id % 2] as street

    u {3}
    --
    row_id as id
    [4, 4, 9][id - 1] as t_id`;

  test('groups skip nulls', () => {
    expect(t.groupby('g').agg({ x: ['mean', 'count', 'min'] }).values).toEqual([
      ['a', 10, 1, 10],
      ['b', 40, 2, 30],
    ]);
    expect(t.groupby(['g']).col(['x']).cumSum().x_cumsum.values).toEqual([10, null, 30, 80]);
    expect(() => t.groupby('gg')).toThrow('Did you mean g?');
  });

  test('null is no number', () => {
    expect(t.x.mul(2).values).toEqual([20, null, 60, 100]);
    expect(t.id.add(t.x).values).toEqual([11, null, 33, 54]);
    expect(t.query(t.x.lt(20)).id.values).toEqual([1]);
  });

  test.each([
    [(f) => f.add(1).b, [6, Number.NaN, -6]],
    [(f) => f.add(f.b, { axis: 0 }).a, [6, Number.NaN, -4]],
    [(f) => f.lt(3).b, [false, false, true]],
    [(f) => f.abs().b, [5, null, 7]],
    [(f) => f.cumSum({ axis: 0 }).b, [5, null, -2]],
    [(f) => f.asType('b', 'string').b, ['5', null, '-7']],
    [(f) => f.sortValues('b').a, [3, 1, 2]],
    [(f) => f.sortValues('b', { ascending: false }).a, [1, 3, 2]],
    [(f) => new MinMaxScaler().fitTransform(f).b, [1, Number.NaN, 0]],
    [(f) => new StandardScaler().fitTransform(f.b), [1, Number.NaN, -1]],
    [(f) => f.b.abs(), [5, null, 7]],
    [(f) => f.b.cumMax(), [5, null, 5]],
    [(f) => f.b.asType('float32'), [5, null, -7]],
    [(f) => f.b.asType('string').sortValues(), ['-7', '5', null]],
  ])('%s passes a null by, and leaves the frame as it was', (call, values) => {
    const frame = new DataFrame({ a: [1, 2, 3], b: [5, null, -7] });
    expect(call(frame).values).toEqual(values);
    expect(frame.values.flat()).toEqual([1, 5, 2, null, 3, -7]);
  });

  test('a leading null is no extreme, and lists and empty frames are no obstacle', () => {
    const series = new Series([null, 3, 1]);
    expect([series.argMax(), series.argMin()]).toEqual([1, 2]);
    expect(new DataFrame({ l: [[2], null, [1]] }).l.sortValues().values).toEqual([[1], [2], null]);
    expect(new DataFrame([], { columns: ['a'] }).asType('a', 'string').shape[0]).toBe(0);
  });

  test('a change in place keeps each value with its label', () => {
    const series = new Series([5, null, -7], { index: ['a', 'b', 'c'] });
    expect([series.sortValues({ inplace: true }), series.abs({ inplace: true })]).toEqual([
      undefined,
      undefined,
    ]);
    expect([...series.index, ...series.values]).toEqual(['c', 'a', 'b', 7, 5, null]);
  });

  test('values are counted as they are', () => {
    expect([t.day.nUnique(), t.day.unique().size, t.day.valueCounts().index]).toEqual([
      2,
      2,
      ['null', '2025-08-10'],
    ]);
    expect(t.street.valueCounts().index).toEqual(['12 Low St', '12 High St']);
    expect(new Series([null, 'null', 'a']).valueCounts().values).toEqual([2, 1]);
  });

  test('dates are read in UTC, unless they name a zone', () => {
    const texts = new Series([
      'Jan 5 2024 10:00',
      'Fri, 05 Jan 2024 10:00:00 +0200',
      'Jan 5 2024 10:00 EST',
    ]);
    expect(t.day.dt.hours().values).toEqual([null, 0, null, 0]);
    expect(texts.dt.hours().values).toEqual([10, 8, 15]);
  });

  test('a merge is inner unless it says otherwise, and takes a key of two names', () => {
    const join = (how) =>
      merge({
        left: u,
        right: t.loc({ columns: ['id', 'x'] }),
        leftOn: 't_id',
        rightOn: 'id',
        how,
      });
    expect([join().columns, join().values]).toEqual([
      ['t_id', 'id', 'x'],
      [
        [4, 1, 50],
        [4, 2, 50],
      ],
    ]);
    expect(['left', 'right', 'outer'].map((how) => join(how).shape[0])).toEqual([3, 5, 6]);
    expect(join('left').add(1).values[2]).toEqual([10, 4, Number.NaN]);
    expect(merge({ left: t, right: t, on: 'id' }).columns).toContain('x_1');
    expect(() => merge({ left: t, right: u, on: 't_id' })).toThrow(
      'The left frame has no column t_id',
    );
    expect(() => merge({ left: t, right: u, left_on: 'id' })).toThrow('Did you mean leftOn?');
  });
});
