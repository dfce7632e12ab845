import path from 'node:path';
import { expect, test } from 'vitest';
import { CalendarDate, DateTime } from '../../../src/core/values/calendar';
import { textOf } from '../../../src/core/values/text';
import { readDataKeys } from '../../../src/engine/plan/data-keys';
import { columnsOfValue } from '../../../src/sources/existing-data/columns-of-data';
import { columnsOfPath } from '../../../src/sources/existing-data/read-data-file';
import { typedColumn } from '../../../src/sources/existing-data/typed-column';
import { scratch } from '../../support/command';
import { problemOf } from '../inferring';

function columnsOfFile(name, text) {
  const request = { table: 't', keys: readDataKeys([]), locale: '', warn() {} };
  return columnsOfPath(path.join(scratch({ [name]: text }), name), request, []);
}

/** A text gets quotes, to tell it from a number or a date. */
function show(value) {
  if (value === null) return 'null';
  return typeof value === 'string' ? `'${value}'` : textOf(value);
}

const showColumns = (columns) =>
  [...columns].map(([name, values]) => `${name}: ${values.map(show).join(' ')}`).join('; ');

test.each([
  ['-1|0|', '-1|0|null'],
  ['007|1', "'007'|'1'"],
  ['1,234,567|5', '1234567|5'],
  ["1'234.5|０．５", '1234.5|0.5'],
  ['1.234,5|2', '1234.5|2'],
  ['1,2|3,4', "'1,2'|'3,4'"],
  ['1,23|2', '1.23|2', true],
  ['1,5|1.5|2|3', "'1,5'|'1.5'|'2'|'3'", true],
  ['612 345 678', "'612 345 678'", true],
  ['TRUE|false', 'true|false'],
  ['2024年1月2日', '2024-01-02'],
  ['1.2.2024', '2024-02-01'],
  ['1-Dec-2024', '2024-12-01'],
  ['January 2, 2024', '2024-01-02'],
  ['13/1/2024|2/1/2024', '2024-01-13|2024-01-02'],
  ['1/13/2024 12:05 am|1/2/2024', '2024-01-13T00:05:00Z|2024-01-02T00:00:00Z'],
  ['1/13/2024 1:05:30PM|1/13/2024 14:00', '2024-01-13T13:05:30Z|2024-01-13T14:00:00Z'],
  ['N/A|-', "'N/A'|'-'"],
])('%s is read as %s', (texts, expected, prefersDecimalComma = false) => {
  const warnings = [];
  const values = typedColumn(texts.split('|'), prefersDecimalComma, (row) => warnings.push(row));
  expect([values.map(show).join('|'), warnings]).toEqual([expected, []]);
});

test.each([
  ['#REF!|1', ['0 is read as null']],
  ['1|NaN|x|2', ['2 is not like the']],
  ['x|1|2', ['0 is not like the']],
  ['x|1||', []],
  ['1,234|5', ['0 is read as 1234']],
  ['|1/2/2024', ['1 may have its day']],
])('%s warns %j', (texts, expected) => {
  const warnings = [];
  typedColumn(texts.split('|'), false, (row, problem) => warnings.push(`${row} ${problem}`));
  expect(warnings).toEqual(expected.map((start) => expect.stringContaining(start)));
});

test.each([
  ['a', '[id];b\n1;2,5', '[id]: 1; b: 2.5'],
  ['a.csv', '{a}\n1', '{a}: 1'],
  ['a.json', '7', 'value: 7'],
  ['a', '[1, "x"]', "value: 1 'x'"],
  ['a', '{"a": 1}\n\n{"b": "2024-01-02"}', 'a: 1 null; b: null 2024-01-02'],
  ['a', '[{"a": "2024-01-02"}, {"a": 1}]', "a: '2024-01-02' 1"],
  ['a', '{"a": 1}', 'a: 1'],
  ['a', '{"n": 1,\n"u": [2]}', 'n: 1; u: [2]'],
  ['a', '{"n": 1,\n"u": [{"v": 2}]}', 'v: 2'],
  ['a', '{"u": [1], "t": [2]}', 'value: 2'],
  ['a', '{"a":{"0":1,"1":2},"b":{"0":"x","1":null}}', "a: 1 2; b: 'x' null"],
  ['a', '{"0":{"a":1},"5":{"a":2}}', 'index: 0 5; a: 1 2'],
  ['a', '{"n":{"x":1,"y":2},"s":{"x":"p","y":"q"}}', "index: 'x' 'y'; n: 1 2; s: 'p' 'q'"],
  ['a', '{"x":{"n":1,"s":"p"},"y":{"n":2,"s":"q"}}', "index: 'x' 'y'; n: 1 2; s: 'p' 'q'"],
  ['a', '{"columns":["a","b"],"index":[0,1],"data":[[1,2],[3,4]]}', 'a: 1 3; b: 2 4'],
  ['a', '[{"a":NaN,"b":"NaN"},{"a":1,"b":-Infinity}]', "a: null 1; b: 'NaN' null"],
  ['a.jsonl', '{"u": [1]}', 'u: [1]'],
])('the file %s holding %j', (name, text, expected) => {
  expect(showColumns(columnsOfFile(name, text))).toBe(expected);
});

test.each([
  ['[]', 'This data is empty'],
  ['{"u": [], "v": []}', 'Name the table one of u, v'],
])('the file %s is refused', (text, message) => {
  expect(problemOf(() => columnsOfFile('a', text))).toContain(message);
});

test('data in code is records, a DataFrame or a Series, and Dates at midnight are dates', () => {
  expect(showColumns(columnsOfValue({ $columns: ['a', 'b'], $data: [[1, 2]] }))).toBe('a: 1; b: 2');
  expect(showColumns(columnsOfValue({ $columns: [0], $data: [3], $isSeries: true }))).toBe('0: 3');
  expect(columnsOfValue([new Date(0), null]).get('value')).toEqual([
    expect.any(CalendarDate),
    null,
  ]);
  expect(columnsOfValue([new Date(0), new Date(1000)]).get('value')[0]).toBeInstanceOf(DateTime);
  for (const data of [null, 'a', {}, new Map()])
    expect(() => columnsOfValue(data)).toThrow('not data');
});
