import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { runCell } from '../../../src/apps/notebook/run-cell';
import { DataFrame, MinMaxScaler, merge, Series, toCSV } from '../../../src/danfo';
import { fakedata } from '../../../src/index';
import { buildFrames } from '../../../src/outputs/dataframes/build-frames';
import { cellText } from '../../../src/outputs/dataframes/cell-text';
import {
  checkHeap,
  minimumRowBytes,
  sampledRowBytes,
} from '../../../src/outputs/dataframes/check-heap';
import { gridOfFrame, isFrame } from '../../../src/outputs/dataframes/grid-of-frame';
import { loadDanfo } from '../../../src/outputs/dataframes/load-danfo';
import { inferDtype } from '../../../src/outputs/dataframes/patches/dtypes';

const MIDNIGHT = new Date('2024-03-05T00:00:00Z');
const EVENING = new Date('2024-03-05T21:07:09Z');

const ignore = () => {};
const compile = async (template) =>
  (await runCell(`%%fakedata seed=1, repeat=0\n${template}`, ignore, ignore)).run.tables;

describe('building frames', () => {
  test.each([
    ['2147483645 + n', 'int32', [2147483646, 2147483647]],
    ['2147483646 + n', 'float32', [2147483647, 2147483648]],
    ['[None, 1][n - 1]', 'int32', [null, 1]],
    ['n / 1', 'float32', [1, 2]],
    ['[None, 1, 3][n] ** (n * 20)', 'string', ['1', '12157665459056928801']],
    ['[True, None][n - 1]', 'boolean', [true, null]],
    ['datetime(2024, 3, 5)', 'datetime', [MIDNIGHT, MIDNIGHT]],
    ["[1, 'a'][n - 1]", 'string', [1, 'a']],
    ["[1, 2, 'a'][n - 1]", 'int32', [1, 2]],
    ["regex('é{2}[x]')", 'string', ['ééx', 'ééx']],
    ["regex('a{2}[x]')", 'string', ['aax', 'aax']],
  ])('%s has the dtype %s', (expression, dtype, values) => {
    const { t } = fakedata(`t {2}\n--\nrow_id as n\n${expression} as x`, { repeat: 0 });
    expect([t.dtypes[1], t.x.values, t.values.map((row) => row[1])]).toEqual([
      dtype,
      values,
      values,
    ]);
    expect(t.config.isLowMemoryMode).toBe(false);
  });

  test('every chunk is reported, and lands in its own rows', async () => {
    const tables = await compile('t {9000}\n--\nrow_id as n\nuuid4 with null=0.5');
    let reportedRows = 0;
    const work = buildFrames(tables, (_, rows) => {
      reportedRows += rows;
    });
    let step = work.next();
    while (!step.done) step = work.next();

    const expected = Array.from({ length: 9000 }, (_, row) => [
      row + 1,
      tables[0].columns[1].cells.at(row),
    ]);
    expect([reportedRows, step.value.get('t').values]).toEqual([9000, expected]);
  });

  test('danfo is patched once', () => expect(loadDanfo().merge).toBe(merge));
});

describe('the heap', () => {
  test.each([
    ['row_id', 16],
    ['None', 16],
    ["choice(['abc', 'de'])", 16],
    ['uuid4', 16 + 48 + 36],
    ['date(2024, 3, 5)', 16 + 96 + 20],
  ])('a cell of %s takes %i bytes', async (expression, bytes) => {
    const [table] = await compile(`t {3}\n--\n${expression} as x`);
    expect([minimumRowBytes(table), sampledRowBytes(table)]).toEqual([16, bytes]);
    expect(sampledRowBytes({ ...table, rows: 0 })).toBe(0);
  });

  // Rows of one megabyte each, in two tables, in a heap of 100 megabytes.
  const MEGABYTE = 2 ** 20;
  const check = (rows, usedMegabytes) => () =>
    checkHeap([{ rows: 1 }, { rows: rows - 1 }], () => MEGABYTE - 64, {
      heap_size_limit: 100 * MEGABYTE,
      used_heap_size: usedMegabytes * MEGABYTE,
    });

  test('frames may fill it to 90%, and may always take 2%', () => {
    expect(check(59, 30)).not.toThrow();
    expect(check(60, 30)).toThrow(
      'DataFrames of 60 rows need at least 60 megabytes, and the heap has 70 megabytes free.',
    );
    expect(check(1, 99)).not.toThrow();
    expect(check(2, 99)).toThrow('2 rows');
  });
});

test.each([
  [[], 'undefined'],
  [[null], 'float32'],
  [[1, Number.NaN, undefined], 'int32'],
  [[1, 0.5], 'float32'],
  [[true, null], 'boolean'],
  [[MIDNIGHT], 'datetime'],
  [[MIDNIGHT, 1], 'string'],
  [[...Array(99).fill(1), 'a'], 'string'],
  [[...Array(100).fill(1), 'a'], 'string'],
])('dtype %# is inferred', (values, dtype) => expect(inferDtype(values)).toBe(dtype));

describe('text', () => {
  test.each([
    [EVENING, false, '2024-03-05T21:07:09Z'],
    [MIDNIGHT, true, '2024-03-05'],
    [new Date(Number.NaN), false, 'null'],
    [new Uint8Array([104, 105]), false, 'aGk='],
    [{ a: [1n, 2] }, false, '{"a":["1",2]}'],
    ['a', false, 'a'],
  ])('cell %# as text', (value, dateOnly, text) => expect(cellText(value, dateOnly)).toBe(text));

  test('a grid rounds fractions, and drops times only if all are midnight', () => {
    const frame = new DataFrame(
      {
        x: [1 / 3, 0, 123456789012],
        day: [MIDNIGHT, EVENING, null],
        time: [MIDNIGHT, MIDNIGHT, EVENING],
      },
      { index: ['a', 'b', 'c'] },
    );
    const { columns, rows } = gridOfFrame(frame, 1);
    expect(columns.map((column) => column.numeric)).toEqual([true, false, false]);
    expect(rows).toEqual([
      { label: 'a', cells: ['0.3333333333', '2024-03-05', '2024-03-05T00:00:00Z'] },
      null,
      { label: 'c', cells: ['123456789012', null, '2024-03-05T21:07:09Z'] },
    ]);
  });

  test('only frames and Series are frames', () => {
    const others = [null, 'a', { $data: [] }, { $isSeries: true }];
    expect([new Series([1]), ...others].map(isFrame)).toEqual([true, false, false, false, false]);
  });

  test('a Series prints', () => {
    expect(new Series([]).toString()).toBe('');
    expect(new Series([null, MIDNIGHT]).toString()).toMatch(/null[\s\S]*2024-03-05 /);
    expect(inspect(new Series([7]))).toMatch(/\n0 +7$/);
    expect(inspect(new Series([7]), { colors: true })).toContain('\x1b[2mint32');
  });

  test('toCSV quotes only what needs it', () => {
    const frame = new DataFrame({
      a: ['', null, 'x;y', 'x,y', 'x\ry'],
      b: Array(5).fill(MIDNIGHT),
    });
    const fields = ['""', '', '"x;y"', 'x,y', '"x\ry"'];
    expect(toCSV(frame, { sep: ';' })).toBe(
      `a;b\n${fields.map((a) => `${a};2024-03-05\n`).join('')}`,
    );
  });
});

describe('methods', () => {
  test.each(
    Object.entries({
      year: 2024,
      month: 2,
      monthName: 'March',
      dayOfMonth: 5,
      dayOfWeek: 2,
      dayOfWeekName: 'Tuesday',
      hours: 21,
      minutes: 7,
      seconds: 9,
    }),
  )('dt.%s is %s', (part, value) => {
    const series = new Series([EVENING, '2024-03-05 21:07:09', null]);
    expect(series.dt[part]().values).toEqual([value, value, null]);
  });

  test('describe copes with odd counts, one value, none, and no numbers', () => {
    const summary = new DataFrame({
      a: [9, 1, 2],
      b: [null, 0.5, null],
      c: [null, null, null],
    }).describe();
    expect(summary.a.values).toEqual([3, 4, Math.sqrt(19), 1, 2, 9, 19]);
    expect(summary.b.values).toEqual([1, 0.5, Number.NaN, 0.5, 0.5, 0.5, Number.NaN]);
    expect(summary.c.values).toEqual([0, ...Array(6).fill(Number.NaN)]);
    expect(new DataFrame({ a: [1] }).describe().shape).toEqual([7, 1]);
    expect(new DataFrame({ a: ['x'] }).describe().shape).toEqual([0, 0]);
  });

  test('equal lists are one value, and numbers label their own counts', () => {
    expect(new DataFrame({ a: [[1], [1], [2], '[1]'] }).a.nUnique()).toBe(3);
    const counts = new Series([5, 7, 5]).valueCounts();
    expect([counts.index, counts.values]).toEqual([
      [5, 7],
      [2, 1],
    ]);
  });

  test('a group without values has a count and a sum of 0, and no mean', () => {
    const groups = new DataFrame({ g: ['a', 'b'], x: [4, null] }).groupby('g');
    expect(groups.agg({ x: ['count', 'sum', 'mean'] }).values).toEqual([
      ['a', 1, 4, 4],
      ['b', 0, 0, null],
    ]);
  });

  test.each([
    [(s) => s.eq([0, null, 0]), [false, true, false]],
    [(s) => s.ne(2), [false, true, true]],
    [(s) => s.ge([null, 0, 0]), [false, false, true]],
    [(s) => s.add([null, 1, 1]), [null, null, 4]],
  ])('%s', (call, values) => expect(call(new Series([2, null, 3])).values).toEqual(values));

  test.each([
    [[3, 1, 3, 1], 1, 0],
    [[1, 1.5, 0.5], 2, 1],
    [[null], -1, -1],
  ])('the extremes of %j are at %i and %i', (values, ...rows) => {
    const series = new Series(values);
    expect([series.argMin(), series.argMax()]).toEqual(rows);
  });

  test('a tensor has floats only if it must', () => {
    const dtypeOf = (values) => new Series(values).tensor.dtype;
    expect([[1], [1, null], ['a']].map(dtypeOf)).toEqual(['int32', 'float32', 'string']);
  });

  test('sums run along rows, with or without nulls', () => {
    const sums = (rows) => new DataFrame(rows).cumSum({ axis: 1 }).values;
    expect(sums([[1, 2, 3]])).toEqual([[1, 3, 6]]);
    expect(sums([[1, null, 3]])).toEqual([[1, null, 4]]);
    expect(new Series([null]).cumSum().values).toEqual([null]);
  });

  test('asType changes one dtype, in a copy or in place', () => {
    const frame = new DataFrame({ a: [1], b: [2] });
    expect(frame.asType('b', 'string').dtypes).toEqual(['int32', 'string']);
    expect(frame.asType('a', 'string', { inplace: true })).toBeUndefined();
    expect([frame.dtypes, frame.values]).toEqual([['string', 'int32'], [['1', 2]]]);
    expect(new Series([1, null]).asType('string').dtype).toBe('string');
    expect(() => frame.asType('c', 'string')).toThrow('This frame has no column c.');
  });

  test('a scaler fits each column to its own values', () => {
    const scale = (columns) => new MinMaxScaler().fitTransform(new DataFrame(columns)).values;
    expect(scale({ a: [1, 3], b: [null, null] })).toEqual([
      [0, Number.NaN],
      [1, Number.NaN],
    ]);
    expect(scale({ a: [1, 2, 5] })).toEqual([[0], [0.25], [1]]);
  });
});

describe('merge', () => {
  const left = new DataFrame({ x: ['l1', 'l2'], k: ['a', 'b'] });
  const right = new DataFrame({ k: ['c', 'b'], x: [3, 2] });
  const ROWS = { a: ['a', 'l1', Number.NaN], b: ['b', 'l2', 2], c: ['c', null, 3] };

  test.each([
    ['inner', 'b'],
    ['left', 'ab'],
    ['right', 'cb'],
    ['outer', 'abc'],
  ])('%s has the keys %s', (how, keys) => {
    const { columns, dtypes, values } = merge({ left, right, on: 'k', how });
    expect([columns, dtypes]).toEqual([
      ['k', 'x', 'x_1'],
      ['string', 'string', 'int32'],
    ]);
    expect(values).toEqual([...keys].map((key) => ROWS[key]));
  });

  test('keys may be dates or several columns, and may match nothing', () => {
    const dated = (n) => new DataFrame({ day: [new Date(0), EVENING], n: [1, n] });
    expect(merge({ left: dated(2), right: dated(3), on: ['day', 'n'] }).values).toEqual([
      [new Date(0), 1],
    ]);
    expect(merge({ left, right, on: 'x' }).shape).toEqual([0, 3]);
  });

  test.each([
    [undefined, 'merge needs two frames'],
    [{ left, on: 'k' }, 'merge needs two frames'],
    [{ left, right }, 'merge needs two frames'],
    [{ left, right, leftOn: 'k' }, 'merge needs two frames'],
    [{ left, right, leftOn: 'k', rightOn: ['k', 'x'] }, 'as many key columns'],
    [{ left, right, on: 'k', how: 'sideways' }, 'how cannot be sideways.'],
    [{ left, right, on: 'k', rightOn: 'z' }, 'The right frame has no column z.'],
  ])('call %# is refused', (options, message) => expect(() => merge(options)).toThrow(message));
});

test('building a frame pauses after each chunk, so that a cell can be stopped', () => {
  const column = { name: 'a', type: { kind: 'integer' }, cells: { at: (row) => row } };
  const table = { name: 't', rows: 2500, columns: [column], *prepare() {} };
  let rowsSoFar = 0;
  const work = buildFrames([table], (_, rows) => {
    rowsSoFar += rows;
  });
  expect(Array.from(work, () => rowsSoFar)).toEqual([1024, 2048, 2500]);
});
