import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { dataset, fakedata } from '../../../src/index';
import { output, run, scratch } from '../../support/command';
import { column, errorOf, generate } from '../../support/data';

const CSV = 'code,name,size,since\n007,Zürich,1.5,2020-01-31\n010,"São, Paulo",20,\n';
const ROWS = [
  { code: '007', name: 'Zürich', size: 1.5, since: new Date('2020-01-31') },
  { code: '010', name: 'São, Paulo', size: 20, since: null },
];

function readBack(content, name = 'places.csv', options = {}) {
  const file = path.join(scratch({ [name]: content }), name).replaceAll('\\', '/');
  return generate(`places from '${file}'\nall from places`, options).all;
}

test.each([
  ['UTF-8', CSV],
  ['a byte-order mark and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
  ['UTF-16', iconv.encode(CSV, 'utf-16le', { addBOM: true })],
  ['UTF-16 big-endian without a mark', iconv.encode(CSV, 'utf-16be')],
  ['Windows-1252', iconv.encode(CSV, 'windows-1252')],
  [
    'semicolons and decimal commas',
    'code;name;size;since\n007;Zürich;1,5;2020-01-31\n010;São, Paulo;20;\n',
  ],
  ['tabs', 'code\tname\tsize\tsince\n007\tZürich\t1.5\t2020-01-31\n010\tSão, Paulo\t20\t\n'],
  ["Excel's sep line", `sep=,\n${CSV}`],
  ['a title and empty rows', `Places, as of May,,,\n\n${CSV.replace('\n010', '\n,,,\n010')}\n\n`],
  ['empty columns and spaces', CSV.replaceAll('\n', ',,\n').replace('code,name', ' code , name')],
  ['JSON', JSON.stringify(ROWS).replace('T00:00:00.000Z', '')],
  [
    'an object of tables',
    JSON.stringify({ other: [], places: ROWS }).replace('T00:00:00.000Z', ''),
  ],
  [
    'JSON Lines',
    ROWS.map((row) => `${JSON.stringify(row)}\n\n`)
      .join('')
      .replace('T00:00:00.000Z', ''),
  ],
])('%s', (_, content) => expect(readBack(content, 'places.txt')).toEqual(ROWS));

test.each([
  ['shift_jis', '東京都'],
  ['windows-1251', 'Москва и Санкт-Петербург, большие города России'],
  ['euc-kr', '서울특별시와 부산광역시는 대한민국의 도시입니다'],
])('%s', (encoding, name) => {
  expect(readBack(iconv.encode(`id;name\n1;${name}\n`, encoding))).toEqual([{ id: 1, name }]);
});

const DAYS = [new Date('2024-01-31'), new Date('2024-02-01')];

test.each([
  [',', ['1,234.5', '2'], [1234.5, 2]],
  [',', ['1,234', '-1,000,000'], [1234, -1e6]],
  [';', ['1,234', '2'], [1.234, 2], /is read as 1\.234/],
  [';', ['1.234,5', '2'], [1234.5, 2]],
  [';', ['1\u00a0234,5', '2'], [1234.5, 2]],
  [',', ['1.2345E+03', '１２．５'], [1234.5, 12.5]],
  [',', ['1.234,5', '2,5'], [1234.5, 2.5]],
  ...[
    [',', ['12E3', '1E5']],
    [',', ['1,2', '3,4']],
    [',', ['612 345 678', '699 111 222']],
    [';', ['192.168.100.200', '172.217.169.110']],
    [',', ['1 Marine 2020', '2 Junction 2021']],
  ].map(([delimiter, texts]) => [delimiter, texts, texts]),
  [',', ['NA', 'DE'], ['NA', 'DE']],
  [',', ['31/01/2024', '01/02/2024'], DAYS],
  [',', ['1/31/2024', '2/1/2024'], DAYS],
  [',', ['31.01.2024', '1.2.2024'], DAYS],
  [',', ['2024/01/31', '2024年2月1日'], DAYS],
  [',', ['31 Jan 2024', '1-February-2024'], DAYS],
  [',', ['1/31/2024 12:00 AM', '2/1/2024 0:00'], DAYS],
  [',', ['1', '#DIV/0!'], [1, null], /:3 In x, '#DIV\/0!' is read as null/],
  [
    ',',
    ['01/02/2024', '03/02/2024'],
    ['01/02/2024', '03/02/2024'],
    /:2 In x, '01\/02\/2024' may have its day/,
  ],
  [',', ['1', '2', 'about 3'], ['1', '2', 'about 3'], /:4 In x, 'about 3' is not like/],
])('with %j, the column %j is %j', (delimiter, texts, values, warning = /^$/) => {
  const warnings = [];
  const content = [`n${delimiter}x`, ...texts.map((text, i) => `${i}${delimiter}"${text}"`)].join(
    '\n',
  );
  expect(
    column(readBack(content, 'p.csv', { onWarning: (text) => warnings.push(text) }), 'x'),
  ).toEqual(values);
  expect(warnings.join()).toMatch(warning);
});

test('a total is left out when the line says so', () => {
  const file = path.join(scratch({ 'p.csv': `${CSV}Total,,21.5,\n` }), 'p.csv');
  expect(generate(`places from '${file}' with footer=1\nall from places`).all).toEqual(ROWS);
});

test('long numbers keep every digit', () => {
  expect(readBack('[{"id": 12345678901234567890}]', 'p.json')).toEqual([
    { id: 12345678901234567890n },
  ]);
});

test.each([
  ['a,b\n1,2\n1,2,3\n', /places\.csv:3:1 This row has more fields/],
  ['a,b\n1,"2\n', /not valid CSV/],
  ['a,a\n1,2\n', /has a twice/],
  ['', /is empty/],
  [Buffer.from('504b030400', 'hex'), /not a text file/],
])('%j is refused', (content, message) => expect(() => readBack(content)).toThrow(message));

test('a missing file is reported at its line, alone', () => {
  expect(errorOf("p from 'nowhere.csv'\nc\n--\nref(p.id) as id").problems).toMatchObject([
    { line: 1, message: expect.stringContaining('Cannot read nowhere.csv') },
  ]);
});

test('a path is relative to the template, and the data is not written out', () => {
  const cwd = scratch({
    'sub/t.fake':
      "places from 'places.csv'\nvisits {1}\n--\nref(places.code, where=size > 2) as code\ncode.name as name",
    'sub/places.csv': CSV,
  });
  expect(output(run(['sub/t.fake', '-f', 'csv'], { cwd }))).toBe('code,name\n010,"São, Paulo"\n');
});

test('arrays and frames are parents too, with orphans of their shape', () => {
  const { frame } = fakedata('frame {3}\n--\nrow_id as n');
  const data = dataset({ seed: 1 })`
    places from ${ROWS}
    numbers from ${frame}
    colours from ${['red']}
    t {40}
    --
    ref(places.code, matches=0.5) as code
    ref(numbers.n) as n
    ref(colours.value) as colour`;
  const rows = [...data.rows('t')];
  expect(rows.filter((row) => ['007', '010'].includes(row.code))).toHaveLength(20);
  expect(rows.every((row) => /^\d{3}$/.test(row.code) && row.n <= 3 && row.colour === 'red')).toBe(
    true,
  );
  expect(generate(data.convert('template')).t).toEqual(rows);
});

test('a union lines columns up by name', () => {
  const { everyone, c } = generate(
    "everyone from a + b\na {2}\n--\nrow_id as id\n'x' as only\nb {1}\n--\n2.5 as id\nc\n--\nref(everyone.id) as id",
  );
  expect(everyone).toEqual([
    { id: 1, only: 'x' },
    { id: 2, only: 'x' },
    { id: 2.5, only: null },
  ]);
  expect(new Set(column(c, 'id'))).toEqual(new Set([1, 2, 2.5]));
});

test('a Windows path keeps its backslashes', () => {
  const cwd = scratch({
    't.fake': "places from 'new\\table.csv'\nall from places",
    'new/table.csv': CSV,
  });
  expect(output(run(['t.fake', '-f', 'csv'], { cwd }))).toContain('Zürich');
});
