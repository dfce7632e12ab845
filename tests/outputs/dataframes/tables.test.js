import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { concat, DataFrame, readCSV, readExcel, readJSON } from '../../../src/danfo';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'frames-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const awkward = () =>
  new DataFrame({
    text: ['=1+1', 'a,"b"\r\nc', ' _x0041_ é\x01', '', null],
    code: ['007', '12', null, '1', '2'],
    wide: ['12157665459056928801', '9', null, '-12157665459056928802', '10'],
    number: [2 ** 53 - 1, 0.1 + 0.2, null, -Infinity, 1e-7],
    at: [new Date('1815-06-18T11:00:00Z'), new Date(1_700_000_000_123), null, new Date(0), null],
    list: [[1, 'a'], [], null, { a: [null] }, [[2]]],
    'a "name"': [true, false, null, true, true],
  });

test.each([
  ['csv', 'toCSV', readCSV],
  ['json', 'toJSON', readJSON],
  ['xlsx', 'toExcel', readExcel],
])('a derived frame comes back whole from %s', async (extension, write, read) => {
  const filePath = path.join(folder, `t.${extension}`);
  const frame = awkward().head();
  frame[write]({ filePath });
  const { columns, dtypes, values } = await read(filePath);
  expect([columns, dtypes, values]).toEqual([frame.columns, frame.dtypes, frame.values]);
  await expect(read(path.join(folder, 'absent'))).rejects.toThrow('Cannot read');
});

test('readCSV takes dtypes, and the options of its parser', async () => {
  const filePath = path.join(folder, 'options.csv');
  fs.writeFileSync(filePath, 'a,b\n1,007\n2,8\n');
  const valuesWith = async (options) => (await readCSV(filePath, options)).values;
  expect(await valuesWith({ preview: 1 })).toEqual([[1, '007']]);
  expect(await valuesWith({ frameConfig: { dtypes: ['string', 'int32'] } })).toEqual([
    ['1', 7],
    ['2', 8],
  ]);
});

test('a failed export leaves the old file', () => {
  const filePath = path.join(folder, 'kept.xlsx');
  fs.writeFileSync(filePath, 'old');
  expect(() => new DataFrame({ a: ['x'.repeat(40_000)] }).toExcel({ filePath })).toThrow('32,767');
  expect(fs.readFileSync(filePath, 'utf8')).toBe('old');
});

test('wide integers sort as numbers', () => {
  expect(awkward().sortValues('wide').index).toEqual([3, 1, 4, 0, 2]);
});

test('a sample comes from the whole frame, and its seed decides it', async () => {
  const frame = new DataFrame({ n: [...Array(1000).keys()] });
  const draw = async (seed) => (await frame.sample(20, { seed })).index;
  expect(Math.max(...(await draw(1)))).toBeGreaterThan(500);
  expect(await draw(1)).toEqual(await draw(1));
  expect(await draw(1)).not.toEqual(await draw(2));
});

test('a result keeps its dtypes, and shares nothing with its source', () => {
  const frame = awkward();
  const none = frame.head(0);
  expect(concat({ dfList: [none, none] }).dtypes).toEqual(frame.dtypes);
  expect(none).toBeInstanceOf(DataFrame);

  const copy = frame.copy();
  copy.code = [1, 2, 3, 4, 5];
  copy.drop({ columns: 'text', inplace: true });
  expect([copy.text, copy.dtypes[0], frame.values]).toEqual([undefined, 'int32', awkward().values]);
  expect(JSON.stringify({ t: copy.iloc({ rows: [0], columns: [0] }) })).toBe('{"t":[{"code":1}]}');
});
