// The fast paths must write exactly what the slow one does: a value's text, quoted.
import { describe, expect, test } from 'vitest';
import { keyOf, Random } from '../../../src/core/random/random';
import { CalendarDate, DateTime } from '../../../src/core/values/calendar';
import { Decimal } from '../../../src/core/values/decimal';
import { DrawnCells } from '../../../src/engine/cells/drawn-cells';
import { Nulls } from '../../../src/engine/cells/nulls';
import { ByteBuffer } from '../../../src/engine/encode/byte-buffer';
import { compileProgram } from '../../../src/engine/encode/program';
import { quote, UNQUOTED } from '../../../src/engine/encode/quoting';
import { RowWriter } from '../../../src/engine/encode/row-writer';
import { TextColumn } from '../../../src/engine/encode/text-column';
import { createTextWriter, createValueWriter } from '../../../src/engine/encode/value-writer';
import {
  computed,
  drawText,
  pick,
  toPattern,
  weighted,
} from '../../../src/generators/patterns/pattern';
import { dataset } from '../../../src/index';
import { read, scratch } from '../../support/command';

const KEY = keyOf('test');
const WHEN_NEEDED = {
  quote: 0x22,
  always: false,
  special: /[",\r\n]/,
  escape: (text) => text.replaceAll('"', '""'),
};
const ALWAYS = { ...WHEN_NEEDED, always: true };

const sequence = (...parts) => ({ kind: 'sequence', parts: parts.map(toPattern) });
const evenly = (parts) => weighted(parts.map((part) => [1, part]));
const digit = pick([...'0123456789']);
const patternCells = (pattern, rows) =>
  new DrawnCells({ pattern, draw: (random) => drawText(pattern, random) }, KEY, rows);

test.each([
  ['a', 'a', '"a"'],
  ['', '""', '""'],
  ['a"b', '"a""b"', '"a""b"'],
  ['a\rb', '"a\rb"', '"a\rb"'],
])('%j is quoted as %j, or as %j', (text, whenNeeded, always) => {
  expect([WHEN_NEEDED, ALWAYS, UNQUOTED].map((quoting) => quote(text, quoting))).toEqual([
    whenNeeded,
    always,
    text,
  ]);
});

test.each([
  ['empty text', toPattern('')],
  ['special text', toPattern('say "é", twice')],
  ['long text', toPattern('x,'.repeat(40))],
  ['words of one length', pick(['aa', 'bb', 'cc', 'dd'])],
  ['one word', { kind: 'words', words: ['only'] }],
  ['empty words', pick(['', ''])],
  ['special words', pick(['', 'a,b', 'plain', '"', 'a\rb', 'nine bytes'])],
  ['wide words', pick(['東京', 'é', '😀"'])],
  ['long words', pick(['a', 'b'.repeat(25), `${'c'.repeat(119)},`])],
  ['words that fit no slot', pick(['a', 'b'.repeat(130)])],
  ['words in a lane', { kind: 'words', words: ['a', 'b', 'c'], lane: 2 }],
  [
    'a special word before a plain one',
    sequence(pick(['a,', 'b,']), pick(['c', 'd', 'e,']), digit),
  ],
  [
    'a few branches',
    weighted([
      [1, 'a'],
      [2, digit],
      [3, sequence(digit, ',', digit)],
    ]),
  ],
  ['branches in a lane', { ...evenly(['a', digit]), lane: 3 }],
  ['many branches', evenly([...'abcdefghi'].map((letter) => sequence(letter, digit)))],
  [
    'computed text',
    sequence(
      digit,
      computed((random) => random.pick(['', '"', 'x']) + random.shared(1)),
      digit,
    ),
  ],
  ['too many steps', sequence(...Array(3).fill(sequence(...Array(100).fill(digit))))],
])('a compiled pattern writes what it draws: %s', (_, pattern) => {
  for (const quoting of [WHEN_NEEDED, ALWAYS, UNQUOTED]) {
    const { run, maxBytes } = compileProgram(pattern, quoting);
    const buffer = new ByteBuffer(new ArrayBuffer(maxBytes + 3));
    buffer.slack = maxBytes;
    const written = [];
    const drawn = [];
    for (let row = 0; row < 40; row++) {
      const random = Object.assign(new Random().seek(KEY, row, 0), { subject: row });
      const end = run(buffer, 3, random.counter, random.stream, random.subject, random.lender);
      written.push(buffer.bytes.toString('utf8', 3, end));
      drawn.push(quote(drawText(pattern, random), quoting));
    }
    expect(written).toEqual(drawn);
  }
});

test.each([
  ['words', pick(['a', 'b'.repeat(120)]), true],
  ['longer words', pick(['a', 'b'.repeat(121)]), false],
  ['text', toPattern('a'.repeat(64)), true],
  ['longer text', toPattern('a'.repeat(65)), false],
  ['steps', sequence(...Array(250).fill(digit)), true],
  ['more steps', sequence(...Array(251).fill(digit)), false],
  ['uneven parts', sequence(digit, sequence(...Array(200).fill(digit))), true],
  [
    'parts that are too long together',
    sequence(...Array(2).fill(sequence(...Array(200).fill(digit)))),
    false,
  ],
  [
    'a choice of long branches',
    evenly(Array.from({ length: 2 }, () => sequence(...Array(200).fill(digit)))),
    false,
  ],
])('the limit up to which no string is made: %s', (_, pattern, isDirect) => {
  expect(!compileProgram(pattern, UNQUOTED).source.includes('buffer.length')).toBe(isDirect);
});

test.each([
  ['integer', -12, '-12', '-12'],
  ['integer', 10_000, '10000', '10000'],
  ['integer', 2n ** 60n],
  ['float', 0.25, '0.25', '0.25'],
  ['float', 0, '0', '0'],
  ['float', 1e11, '100000000000', '100000000000'],
  ['float', 1e12],
  ['float', 0.00001],
  ['float', null],
  ['decimal', new Decimal(-5, 1), '-0.5', '-0.5'],
  ['decimal', new Decimal(0, 15), '0.000000000000000', '0.000000000000000'],
  ['decimal', new Decimal(5, 16)],
  ['decimal', new Decimal(5, 0)],
  ['decimal', new Decimal(2n ** 60n, 2)],
  ['decimal', null],
  ['date', new CalendarDate(1), '1970-01-02', '"1970-01-02"'],
  ['date', null],
  ['datetime', new DateTime(61_000), '1970-01-01T00:01:01Z', '"1970-01-01T00:01:01Z"'],
  ['datetime', new DateTime(1)],
  ['datetime', null],
  [
    'string',
    '\x7f\x80\u07ff\u0800\ud7ff\ue000',
    '\x7f\x80\u07ff\u0800\ud7ff\ue000',
    '"\x7f\x80\u07ff\u0800\ud7ff\ue000"',
  ],
  ['string', '東'.repeat(100), '東'.repeat(100), `"${'東'.repeat(100)}"`],
  ['string', ''],
  ['string', 'a\rb'],
  ['string', '\ud800'],
  ['string', '\udfff'],
  ['string', 5],
  ['boolean', true],
])(
  'a value of type %s is written directly or by the fallback (%#)',
  (kind, value, plain = 'fallback', quoted = 'fallback') => {
    const written = [WHEN_NEEDED, ALWAYS].map((quoting) => {
      const buffer = new ByteBuffer(new ArrayBuffer(64));
      buffer.bytes.write('>');
      const end = createValueWriter(
        { kind },
        quoting,
        createTextWriter(() => 'fallback'),
      )(value, buffer, 1);
      return buffer.bytes.toString('utf8', 0, end);
    });
    expect(written).toEqual([`>${plain}`, `>${quoted}`]);
  },
);

test.each([ArrayBuffer, SharedArrayBuffer])(
  'a buffer grows, and keeps its bytes and its kind of memory (%#)',
  (Memory) => {
    const buffer = new ByteBuffer(new Memory(100));
    buffer.writeText('ab');
    buffer.reserve(34);
    expect(buffer.bytes.length).toBe(100);
    buffer.reserve(35);
    expect(buffer.bytes.length).toBe(200);

    buffer.writeText('東'.repeat(200));
    expect(buffer.view.buffer).toBeInstanceOf(Memory);
    expect(buffer.view.buffer).toBe(buffer.bytes.buffer);
    expect([String(buffer.take()), buffer.length]).toEqual([`ab${'東'.repeat(200)}`, 0]);
  },
);

describe('whole columns', () => {
  const ROWS = 1100;
  const longWords = pick(['a,'.repeat(50), 'b'.repeat(110)]);
  const sparse = Object.assign(patternCells(sequence(longWords, longWords), ROWS), {
    nulls: new Nulls(300, ROWS, KEY, false),
    subject: { at: (row) => row },
  });
  const inLane = Object.assign(patternCells({ ...digit, lane: 1 }, ROWS), {
    subject: { at: (row) => row },
  });
  const counter = { at: (row) => row };
  const rowsFrom = (start, end) => Array.from({ length: end - start }, (_, i) => start + i);

  test('rows have their fixed text, across chunks and while the buffer grows', () => {
    const columns = [
      { type: { kind: 'integer' }, cells: counter },
      { type: { kind: 'string' }, cells: sparse },
      { type: { kind: 'string' }, cells: inLane },
      { type: { kind: 'string' }, cells: patternCells(digit, ROWS) },
      { type: { kind: 'string' }, cells: patternCells(digit, ROWS), isCustom: true },
    ];
    const text = (value, { isCustom }) =>
      isCustom ? `<${value}>` : quote(String(value), WHEN_NEEDED);
    const style = { quoting: WHEN_NEEDED, text, custom: ({ isCustom }) => isCustom };
    const writer = new RowWriter(columns, { before: (_, i) => ` é${i}=`, after: ';\n' }, style);
    const buffer = new ByteBuffer(new ArrayBuffer(8));
    writer.write(5, ROWS, buffer);

    const lineAt = (row) =>
      columns.map((column, i) => ` é${i}=${text(column.cells.at(row), column)}`).join('');
    expect(writer.rowEnds[ROWS - 5 - 1024 - 1]).toBe(buffer.length);
    expect(String(buffer.take())).toBe(
      rowsFrom(5, ROWS)
        .map((row) => `${lineAt(row)};\n`)
        .join(''),
    );
  });

  test.each([sparse, inLane, counter])(
    'a text column has the bytes, offsets and nulls of its cells (%#)',
    (cells) => {
      const column = new TextColumn(cells);
      column.append(0, 5);
      column.clear();
      column.append(5, 1000);
      column.append(1000, ROWS);

      const { offsets, presence } = column;
      const bytes = column.buffer.take();
      const texts = presence.map(
        (isPresent, i) => isPresent && bytes.toString('utf8', offsets[i], offsets[i + 1]),
      );
      const values = rowsFrom(5, ROWS).map((row) => cells.at(row));
      expect(texts).toEqual(values.map((value) => (value === null ? null : String(value))));
      expect(bytes.length).toBe(values.join('').length);
    },
  );
});

test('a lone carriage return is quoted in CSV, whether a pattern or an expression gives it', async () => {
  const folder = scratch();
  await dataset("t {1}\n--\nbothify('a\\rb') as x\n'c\\rd' as y").write(folder);
  expect(read(folder, 't.csv')).toBe('x,y\n"a\rb","c\rd"\n');
});
