import path from 'node:path';
import zlib from 'node:zlib';
import * as arrow from 'apache-arrow';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { decompressLz4Frame } from '../../../src/sources/existing-data/formats/arrow/lz4-frame';
import { scratch } from '../../support/command';
import { generate } from '../../support/data';

function readPath(file, keys = '', options = {}) {
  const warnings = [];
  const template = `t from '${file}' ${keys && `with ${keys}`}\nall from t`;
  const { all } = generate(template, { ...options, onWarning: (text) => warnings.push(text) });
  return { rows: all, warnings: warnings.join('\n'), template };
}

const read = (content, keys, name = 'f', options = {}) =>
  readPath(path.join(scratch({ [name]: content }), name), keys, options);

/** Rows as `a=1 b=x / a=2 b=y`. */
const show = ({ rows }) =>
  rows
    .map((row) =>
      Object.entries(row)
        .map(([name, value]) => `${name}=${JSON.stringify(value)}`)
        .join(' '),
    )
    .join(' / ');

describe('guesses', () => {
  test.each([
    [',port\n0,Oslo\n1,Cork', 'column1=0 port="Oslo" / column1=1 port="Cork"'],
    [',port\nNO,Oslo\nIE,Cork', 'column1="NO" port="Oslo" / column1="IE" port="Cork"'],
    [',,n\nx,y,1\nx,z,2', 'column1="x" column2="y" n=1 / column1="x" column2="z" n=2'],
    ['p\n2.5\n2.50\n4.00', 'p=2.5 / p=2.5 / p=4'],
    ['a\tb\n1,250\t1,5', 'a=1.25 b=1.5'],
    ['a\tb\n1.084\t1,50', 'a=1084 b=1.5'],
    ['a;b\n1,250;1.5', 'a=1250 b=1.5'],
    ['a,b\n x , 1\n  \ny,2', 'a=" x " b=1 / a="y" b=2'],
    ['a, b\nx , "y, z"', 'a="x" b="y, z"'],
    ['a,b\nx, y\nz, w', 'a="x" b="y" / a="z" b="w"'],
    ['#,b\n1,x', '#=1 b="x"'],
    ['"a","b"\n"1",5,"x"\n"2",6,"y"', 'column1=1 a=5 b="x" / column1=2 a=6 b="y"'],
    ["\ufeffphone\r\n'+44 20\r\n", 'phone="+44 20"'],
  ])('%j needs none', (content, expected) => {
    const result = read(content);
    expect([show(result), result.warnings]).toEqual([expected, '']);
  });

  test.each([
    ['Towns of 2024\na;b\n1;2', 'a=1 b=2', 'header=2', 'a=1 b=2'],
    [
      'Ports,\nPlace,Land\nOslo,Norway',
      'Ports="Place" column2="Land" / Ports="Oslo" column2="Norway"',
      'header=2',
      'Place="Oslo" Land="Norway"',
    ],
    ['# made by x, v1\n# date: today\na,b\n1,2', 'a=1 b=2', 'header=3', 'a=1 b=2'],
    ['a,b\n"1,250","1,5"', 'a=1.25 b=1.5', "decimal=','", 'a=1.25 b=1.5'],
    ['a\tb\nx\t1,250', 'a="x" b=1250', "decimal=','", 'a="x" b=1.25'],
    ['v\n1.10\n1.1', 'v="1.10" / v="1.1"', "decimal='.'", 'v=1.1 / v=1.1'],
    ['a^b\n1^2', 'a^b="1^2"', "separator='^'", 'a=1 b=2'],
    ['a b\n1 2', 'a b="1 2"', "separator=' '", 'a=1 b=2'],
    ['1,2\n3,4', '1=3 2=4', 'header=False', 'column1=1 column2=2 / column1=3 column2=4'],
    ['a,n\nx,3\nTotal,5', 'a="x" n=3 / a="Total" n=5', 'footer=1', 'a="x" n=3'],
    ['g\nA|B\nC|D', 'g="A|B" / g="C|D"', "separator=','", 'g="A|B" / g="C|D"'],
    ['a,b;c\nx,y;z', 'a,b="x,y" c="z"', "separator=';'", 'a,b="x,y" c="z"'],
    ['d\n01/02/2024', 'd="01/02/2024"', "dates='mdy'", 'd="2024-01-02T00:00:00.000Z"'],
    ['a;n\nx;1.234', 'a="x" n=1.234', "decimal=','", 'a="x" n=1234'],
    ['n\n1\nNA', 'n=1 / n=null', "text=['n']", 'n="1" / n="NA"'],
    ['n\n1\n2\n?', 'n="1" / n="2" / n="?"', "nulls=['?']", 'n=1 / n=2 / n=null'],
    ['{"n": 1, "u": [{"a": 2}]}', 'a=2', 'table=False', 'n=1 u=[{"a":2}]'],
    ['{"n": 1, "u": [2]}', 'n=1 u=[2]', "table='u'", 'value=2'],
    [Buffer.from('a\ncafé', 'latin1'), 'a="café"', "encoding='windows-1252'", 'a="café"'],
  ])('%j warns, and the advice settles it', (content, guessed, keys, settled) => {
    const first = read(content);
    expect([show(first), first.warnings]).toEqual([guessed, expect.stringContaining(keys)]);
    const second = read(content, keys);
    expect([show(second), second.warnings]).toEqual([settled, '']);
    expect(dataset(second.template).convert('template')).toContain(`with ${keys}`);
  });

  test('the locale decides between code pages that fit alike', () => {
    const content = iconv.encode('a\nGyőr', 'windows-1250');
    expect(read(content).warnings).toMatch(/unsure/);
    expect(show(read(content, '', 'f', { lang: 'hu' }))).toBe('a="Győr"');
  });

  test('a year of two digits gets a century where the order is given', () => {
    const result = read('a,b\n31/01/24,13-Jan-99', "dates='dmy'");
    expect(show(result)).toBe('a="2024-01-31T00:00:00.000Z" b="1999-01-13T00:00:00.000Z"');
    expect(result.warnings).toContain('1969 to 2068');
    expect(read('a\n1/13/65', "dates='dmy'").warnings).toContain("give dates='mdy'");
  });

  test('a merged cell counts for each of its rows, and a padded number keeps its zeros', () => {
    const text = (at, value) => `<c r="${at}" t="str"><v>${value}</v></c>`;
    const link = (type, target) => `<Relationship Id="${type}" Type="${type}" Target="${target}"/>`;
    const parts = {
      '_rels/.rels': `<r>${link('officeDocument', 'book')}</r>`,
      '_rels/book.rels': `<r>${link('worksheet', 'sheet')}${link('styles', 'styles')}</r>`,
      book: '<b><sheet name="t" r:id="worksheet"/></b>',
      styles: `<s><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="000\\-00"/></numFmts>
        <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>`,
      sheet: `<s><row>${text('A1', 'land')}${text('B1', 'zip')}</row>
        <row>${text('A2', 'US')}<c s="1"><v>501</v></c></row>
        <row><c r="B3" s="2"><v>1234</v></c></row><mergeCell ref="A2:A3"/></s>`,
    };
    const files = Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)]);
    expect(show(read(zipSync(Object.fromEntries(files))))).toBe(
      'land="US" zip="00501" / land="US" zip="012-34"',
    );
  });

  test('a header that is given may repeat a name', () =>
    expect(show(read('a,a\n1,2', 'header=1'))).toBe('a=1 a_2=2'));

  test.each([
    ['a\n1', 'sheet=1', /sheet has no effect on .*a CSV file/],
    ['[1]', 'header=1', /header has no effect on .*a JSON file/],
    ['[1]', "table='a'", /one list of records/],
    ['a\n1', 'header=0', /counted from 1/],
    ['a\n1', 'header=5', /past the last row/],
    ['a\n1', 'footer=2', /more than the 1 rows/],
    ['a\n1', "seperator=';'", /Did you mean separator/],
    ['a\n1', "text=['b']", /no column/],
    ['a\n1', "encoding='klingon'", /Unknown encoding/],
    ['\ufeffa\n1', "encoding='latin1'", /mark of utf-8/],
    [Buffer.from('a\né', 'latin1'), "encoding='utf-8'", /no character in utf-8/],
    [Buffer.from('d0cf11e0', 'hex'), '', /\.xls/],
    [zipSync({ 'content.xml': new Uint8Array() }), '', /\.ods/],
    [zipSync({ 'a.csv': new Uint8Array() }), '', /zip archive/],
    ['PAR1\x15 cut short', '', /cannot be read as Parquet/],
    ['ARROW1\0\0 cut short', '', /cannot be read as Arrow/],
  ])('%j with %s is refused', (content, keys, message) =>
    expect(() => read(content, keys)).toThrow(message),
  );
});

describe('what is written can be read', () => {
  const COLUMNS = `--
    row_id as id
    9007199254740993 + id as big
    choice(['Zoë', '=1+1', ' x ', 'a "b", c', '<&>']) as text with null=0.2
    pydecimal(left_digits=3, right_digits=2) as price
    pyfloat(min_value=0, max_value=1) as share
    boolean as flag
    date_this_year as day
    date_time_this_year as moment`;

  test.each(['csv', 'tsv', 'excel-csv', 'json', 'jsonl', 'xlsx', 'parquet', 'arrow', 'delta'])(
    '%s',
    async (format) => {
      const split = format === 'delta' ? '' : 'with files=11';
      const data = dataset(`t {22} ${split}\n${COLUMNS}\nother {1}\n--\n1 as n`, { seed: 1 });
      const folder = `${scratch({})}/`;
      await data.write(folder, { format });
      // Excel has no integers of sixteen digits, so they are written as text.
      const expected = [...data.rows('t')].map((row) =>
        format === 'xlsx' ? { ...row, big: String(row.big) } : row,
      );
      expect(readPath(folder)).toMatchObject({ rows: expected, warnings: '' });
    },
  );

  test.each(['parquet', 'arrow'])('nested values and wide decimals in %s', async (format) => {
    const data = dataset(
      `t {3}\n--\nlist_of(date_this_year, 2) as days\n{'n': row_id(), 'l': [1, None]} as item
      pydecimal(left_digits=20, right_digits=9) as wide\n0.1 as small with type='float32'`,
      { seed: 1 },
    );
    const file = path.join(scratch({}), `t.${format}`);
    await data.write(file);
    expect(readPath(file).rows).toEqual([...data.rows('t')].map((row) => ({ ...row, small: 0.1 })));
  });

  test.each(['postgres', 'mysql', 'sqlite', 'mssql', 'oracle'])(
    'a script for %s',
    async (dialect) => {
      const text = String.raw`choice(["it's \\ é\r\n;", '']) as text with null=0.2`;
      const data = dataset(
        `t {9}\n--\nrow_id as id\n${text}\n-id * 1.5 as n\ndate_time_this_year as at\nother {1}\n--\n1 as n`,
        { seed: 1 },
      );
      const file = path.join(scratch({}), 'data.sql');
      await data.write(file, { dialect, create: true });
      expect(readPath(file).rows).toEqual([...data.rows('t')]);
    },
  );

  test.each([
    ['INSERT INTO t (a) VALUES (now());', 'Only a database'],
    ['INSERT INTO t (a) VALUES (1); UPDATE t SET a = 2;', 'not UPDATE'],
    ['CREATE TABLE t (a int);', 'inserts no rows'],
  ])('%s is refused', (sql, message) => expect(() => read(sql, '', 'f.sql')).toThrow(message));

  test('a folder that lacks a shard gets a warning', () => {
    const shards = { 't.part-0-of-3.csv': 'n\n1', 't.part-2-of-3.csv': 'n\n3' };
    expect(readPath(scratch(shards)).warnings).toMatch(/Only 2 of the 3 shards.*--shard 1\/3/);
    expect(readPath(scratch({ ...shards, 't.part-1-of-3.csv': 'n\n2' })).warnings).toBe('');
  });

  test('the parts of a folder share their types, and partitions are columns', () => {
    const folder = scratch({
      'year=2023/a.csv': 'code\n12',
      'year=2024/a.csv.gz': zlib.gzipSync('code\n007'),
      _SUCCESS: '',
    });
    expect(show(readPath(folder))).toBe('code="12" year=2023 / code="007" year=2024');
    expect(() => readPath(scratch({ 'a.csv': 'x\n1', 'b.csv': 'y\n1' }))).toThrow(
      'not parts of one table',
    );
  });

  test("Arrow's stream form, with a dictionary", () => {
    const stream = arrow.tableToIPC(arrow.tableFromArrays({ a: ['x', 'y', 'x'] }), 'stream');
    expect(show(read(stream))).toBe('a="x" / a="y" / a="x"');
  });

  test('an LZ4 block may repeat the one before it', () => {
    const frame = Buffer.from(
      '04224d184040c0' + '020000806162' + '050000000202001063' + '00000000',
      'hex',
    );
    expect(Buffer.from(decompressLz4Frame(frame)).toString()).toBe('ababababc');
  });
});

describe('Excel', () => {
  const relationships = (...targets) =>
    `<Relationships>${targets.map(([kind, target], i) => `<Relationship Id="r${i}" Type="x/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

  /** A workbook whose first sheet has one cell below the header `a`. */
  function workbook(cell, properties = '') {
    const sheet = (content) =>
      `<worksheet><row><c t="s"><v>0</v></c></row><row>${content}</row></worksheet>`;
    const parts = {
      '_rels/.rels': relationships(['officeDocument', 'xl/book.xml']),
      'xl/_rels/book.xml.rels': relationships(
        ['worksheet', '1.xml'],
        ['worksheet', '/xl/2.xml'],
        ['sharedStrings', 's.xml'],
        ['styles', 'f.xml'],
      ),
      'xl/book.xml': `<workbook>${properties}<sheet name="One" r:id="r0"/><sheet name="Two" r:id="r1"/></workbook>`,
      'xl/1.xml': sheet(cell),
      'xl/2.xml': sheet('<c><v>2</v></c>'),
      'xl/s.xml':
        '<sst><si><t>a</t></si><si><r><t>東</t></r><r><t>京_x000A_</t></r><rPh><t>トウ</t></rPh></si></sst>',
      'xl/f.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[Red]0.0&quot; days&quot;"/></numFmts>
        <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="21"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    };
    return zipSync(
      Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)])),
    );
  }

  test.each([
    ['<c t="s"><v>1</v></c>', '東京\n'],
    ['<c t="inlineStr"><is><t>007</t></is></c>', '007'],
    ['<c t="inlineStr"><is><t>31.01.1850</t></is></c>', new Date('1850-01-31')],
    ['<c><f>1+2</f><v>3</v></c>', 3],
    ['<c t="str"><f>A1</f><v>a</v></c>', 'a'],
    ['<c t="b"><v>0</v></c>', false],
    ['<c s="1"><v>45322</v></c>', new Date('2024-01-31')],
    ['<c s="1"><v>1</v></c>', new Date('1900-01-01')],
    ['<c s="1"><v>45322.5</v></c>', new Date('2024-01-31T12:00Z')],
    ['<c s="1"><v>43860</v></c>', new Date('2024-01-31'), '<workbookPr date1904="1"/>'],
    ['<c s="2"><v>0.75</v></c>', '18:00:00'],
    ['<c s="3"><v>1.25</v></c>', 1.25],
  ])('%s is %j', (cell, a, properties) =>
    expect(read(workbook(cell, properties)).rows).toEqual([{ a }]),
  );

  test('a sheet is chosen by its name or its number', () => {
    const content = workbook('<c><v>1</v></c><c><f>A1</f></c>');
    expect(read(content).warnings).toMatch(/sheet='One'.*\n.*row 2: A formula has no saved result/);
    expect([show(read(content, "sheet='two'")), show(read(content, 'sheet=2'))]).toEqual([
      'a=2',
      'a=2',
    ]);
    expect(() => read(content, 'sheet=3')).toThrow("Use one of: 'One', 'Two'");
  });
});
