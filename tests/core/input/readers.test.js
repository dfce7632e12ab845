import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decode } from '../../../src/core/input/decode';
import { findDelimiter } from '../../../src/core/input/find-delimiter';
import { parseJson } from '../../../src/core/input/parse-json';
import { readCsv, spanOfLine } from '../../../src/core/input/read-csv';
import { MAX_FILE_BYTES, readSource } from '../../../src/core/input/read-source';
import { scratch } from '../../support/command';

/** The message of what a function throws, and the text that it points at. */
function refusalOf(read) {
  try {
    read();
  } catch ({ message, span }) {
    return [message, span?.source.text.slice(span.start, span.end)];
  }
  return 'no refusal';
}

describe('CSV', () => {
  function read(text, layout) {
    const warnings = [];
    const csv = readCsv({ name: 'a.csv', text }, (warning) => warnings.push(warning), layout);
    return { ...csv, table: [csv.header, ...csv.rows.map((row) => row.fields)], warnings };
  }
  const show = ({ table }) => table.map((row) => row.map(String).join('/')).join(' ');

  test.each([
    ['a,b\n1,2', ','],
    ['a;b\n1;2', ';'],
    ['a\tb\r1\t2', '\t'],
    ['a|b\n1|2', '|'],
    ['one column\nonly', ','],
    ['', ','],
    ['a,b;c\n1,5;2', ';'],
    ['a;b|c\n1;2|3', ';'],
    ['a,b;c\n1,2;3\n4,5', ','],
    ['a,b;c\n1,2;3;4', ','],
    ['"a;b",c\n"1;2",3', ','],
    ['name\nx;y\nz', ','],
    ['name\nx;y\n \n \n', ';'],
    ['a;b\nx\ny', ';'],
  ])('the delimiter of %j is %j', (text, delimiter) => expect(findDelimiter(text)).toBe(delimiter));

  test.each([
    ['a declared delimiter', 'sep=:\na:b\n1,5:2', 'a/b 1,5/2'],
    ['a title', 'Report\n\na,b\n1,2', 'a/b 1/2'],
    ['a title that fills half the fields', 'Report,2024\na,b,c,d\n1,2,3,4', 'a/b/c/d 1/2/3/4'],
    ['a column without a name', 'a,,c\n1,2,3', 'a/column2/c 1/2/3'],
    ['an empty column, and one with only a name', 'a,,c\n1,,\n2,,', 'a/c 1/null 2/null'],
    ['empty rows', 'a,b\n,\n\n1,2', 'a/b 1/2'],
    ['short rows and spare delimiters', 'a,b\n1\n2,3,,', 'a/b 1/null 2/3'],
    ['an empty string beside a null', 'a,b,c\n"",,x', 'a/b/c /null/x'],
    ['spaces', '" a ", b\n 1 ," 2"', 'a/b 1/ 2'],
    ['a quote in a bare field', 'a,b\n5" disk,2', 'a/b 5" disk/2'],
    ['Total as the only row', 'a,b\nTotal,3', 'a/b Total/3'],
    ['Total twice', 'a,b\nTotal,3\nTotal,4', 'a/b Total/3 Total/4'],
    ['Total before a word', 'a,b\nx,3\nTotal,many', 'a/b x/3 Total/many'],
    ['Total in a single column', 'a\nx\nTotal', 'a x Total'],
  ])('it reads %s', (_, text, expected) => {
    const csv = read(text);
    expect([show(csv), csv.warnings]).toEqual([expected, []]);
  });

  test.each(['Grand total:,"1,5 %"', ',Summe'])('the total %s stays, with a warning', (total) => {
    const csv = read(`a,b\nx,3\n${total}`, { header: null, footer: null, separator: null });
    expect([csv.rows.length, csv.warnings]).toEqual([
      2,
      [expect.stringMatching(/^a\.csv:3 This row may be a total.*footer=1/)],
    ]);
  });

  test('rows know their lines', () =>
    expect(read('sep=;\r\na;b\r\n1;2\r\n\r\n3;4').rows.map((row) => row.line)).toEqual([3, 5]));

  test.each([
    [',\n,', 'a.csv is empty.', undefined],
    ['a,b\n1,2\n1,2,3', 'This row has more fields than the 2 of the header.', '1,2,3'],
    ['Title\na,b,a\n1,2,3', 'The header has a twice.', 'a,b,a'],
    ['a,b\n1,2\n"3,4\n5,6', 'This is not valid CSV: quote not closed.', '"3,4'],
    ['"a,b\n1,2', 'This is not valid CSV: quote not closed.', '"a,b'],
  ])('%j is refused', (text, ...refusal) => expect(refusalOf(() => read(text))).toEqual(refusal));

  test.each([
    [1, 0, 1],
    [2, 3, 5],
    [3, 6, 7],
    [4, 8, 9],
    [9, 9, 9],
  ])('line %i spans %i to %i', (line, start, end) =>
    expect(spanOfLine({ text: 'a\r\nbb\rc\nd' }, line)).toMatchObject({ start, end }),
  );
});

describe('decoding', () => {
  const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s with a mark', (name) =>
    expect(decode(iconv.encode('\ufeff東京', name), 'f')).toEqual({ text: '東京' }),
  );

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s without a mark', (name) => {
    // The ideographic space has its zero byte on the other side from ASCII's.
    for (const text of ['a', 'city\u3000東京,café']) {
      expect(decode(iconv.encode(text, name), 'f')).toEqual({ text });
    }
  });

  test.each([
    ['windows-1252', 'La crème brûlée est à côté de la fenêtre'],
    ['windows-1252', 'Größe'],
    ['windows-1252', 'Le café de la gare est très fermé'],
    [
      'windows-1250',
      'Je to velmi dobrá kniha, protože se v ní píše o tom, že život na vesnici je pro nás těžký',
    ],
    ['windows-1251', 'Это простой текст на русском языке, который нужно прочитать правильно'],
    ['windows-1250', 'Plzeň,Přerov,Děčín'],
    ['windows-1250', 'Łódź,Gdańsk'],
    ['windows-1251', 'Москва'],
    ['windows-1252', 'São Paulo,Tromsø,Logroño,Nîmes,Þórshöfn'],
    ['windows-1252', '£5,20 °C,it’s'],
    ['windows-1253', 'Αθήνα,Πάτρα'],
    ['windows-1254', 'İstanbul,Şanlıurfa,Muğla'],
    ['windows-1257', 'Rīga,Liepāja,Cēsis,Ķekava'],
    ['macroman', 'Zürich,Genève,Köln,Málaga'],
    ['gb18030', '北京,上海'],
    ['gb18030', '份咀杜概份咀杜概份咀'],
    ['big5', '台北,高雄'],
    ['euc-kr', '서울,부산'],
    ['shift_jis', '東京都'],
    ['euc-jp', 'これは日本語のテキストです。正しく読むことができますか。'],
    ['euc-kr', '이것은 한국어로 된 간단한 문장입니다. 올바르게 읽을 수 있어야 합니다.'],
  ])('%s is guessed for %s', (guessedEncoding, words) => {
    const text = `name\n${words}\n`;
    expect(decode(iconv.encode(text, guessedEncoding), 'f')).toMatchObject({
      text,
      guessedEncoding,
    });
  });

  test('only leading marks and a final Ctrl-Z are removed', () =>
    expect(decode(bytesOf('\ufeff\ufeffa\x1a\ufeffb\x1a'), 'f').text).toBe('a\x1a\ufeffb'));

  test('a bad byte among twice as many good letters is refused, and among fewer is a code page', () => {
    expect(refusalOf(() => decode(bytesOf('é é ', [0xe9], ' x'), 'f'))).toEqual([
      'This file is UTF-8, but the byte here is not.',
      '\ufffd',
    ]);
    expect(decode(bytesOf('é ', [0xe9], ' x'), 'f').text).toBe('Ã© é x');
  });

  test.each([
    ['zip', bytesOf('PK\x03\x04 more')],
    ['gzip', bytesOf([0x1f, 0x8b], ' more')],
    ['Parquet', bytesOf('PAR1 more')],
    ['a zero byte', bytesOf('a long enough line\0')],
    ['zeros on both sides', bytesOf('a\0\0b')],
  ])('%s is no text', (_, bytes) =>
    expect(() => decode(bytes, 'f')).toThrow('f is not a text file.'),
  );
});

describe('JSON', () => {
  const parse = (text) => parseJson(text, { text });

  test.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740992', 9007199254740992n],
    ['-9007199254740993', -9007199254740993n],
    ['0.30000000000000004', 0.30000000000000004],
    ['["x\\"12345678901234567890", 1, null]', ['x"12345678901234567890', 1, null]],
  ])('%s keeps its value', (text, value) => expect(parse(text)).toEqual(value));

  test('a long fraction keeps every digit', () =>
    expect(String(parse('{"a": 0.12345678901234567890123}').a)).toBe('0.12345678901234567890123'));

  test('an error points at its character, or else at the start', () => {
    expect(refusalOf(() => parseJson('{"a": 1 x}', { text: '... {"a": 1 x}' }, 4))).toEqual([
      "This is not valid JSON: Expected ',' or '}' after property value.",
      'x',
    ]);
    expect(refusalOf(() => parse('[1,'))).toEqual([
      'This is not valid JSON: Unexpected end of JSON input.',
      '[',
    ]);
  });
});

describe('files', () => {
  function read(content) {
    const file = path.join(scratch({ f: content }), 'f');
    const warnings = [];
    const source = readSource(file, (warning) => warnings.push(warning));
    return { file, source, warnings };
  }

  test.each([
    ['```sql\na\n```\n', '\na\n'],
    ['\n ```\r\na\r\n```', '\n\r\na\r\n'],
    ['```sql\na\n', '```sql\na\n'],
    ['a\n```', 'a\n```'],
    ['', ''],
  ])('%j is read as %j', (content, text) => {
    const { file, source, warnings } = read(content);
    expect([source, warnings]).toEqual([{ name: file, text }, []]);
  });

  test('a file of several chunks is read whole', () =>
    expect(read('abc'.repeat(50_000)).source.text).toBe('abc'.repeat(50_000)));

  test('a guessed encoding gives a warning', () =>
    expect(read(Buffer.from('café', 'latin1')).warnings).toEqual([
      expect.stringMatching(/f is not UTF-8, and was read as windows-1252\..* If its letters/),
    ]));

  test('a file that is missing or too large is refused', () => {
    const file = path.join(scratch({ f: '' }), 'f');
    expect(() => readSource(`${file}2`)).toThrow(`read ${file}2`);
    fs.truncateSync(file, MAX_FILE_BYTES + 1);
    expect(MAX_FILE_BYTES).toBe(209_715_200);
    expect(() => readSource(file)).toThrow('larger than the limit of 200 MB');
  });
});
