import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../src/core/errors/diagnostics';
import { open } from '../../../src/index';
import { inferFromDefinitions } from '../../../src/sources/tablefaker/infer-from-definitions';
import { modelOfTablefaker } from '../../../src/sources/tablefaker/model-of-tablefaker';
import { parseNullShare } from '../../../src/sources/tablefaker/specs';
import { scratch } from '../../support/command';
import { buildContext, documentOf, headerOf, linesOf, problemOf, readContext } from '../inferring';

/** `columns` maps each name to its data, or to a list of its data and its other keys. */
function tableOf(name, columns, keys) {
  const specs = Object.entries(columns).map(([column, value]) => {
    const [data, columnKeys] = Array.isArray(value) ? value : [value];
    return { column_name: column, data, ...columnKeys };
  });
  return { table_name: name, columns: specs, ...keys };
}

const read = (content, options) =>
  modelOfTablefaker(documentOf(content), readContext(options), new Diagnostics());
const PARENT = tableOf('p', {
  n: 1,
  id: ['row_id', { is_primary_key: true }],
  mail: ['fake.email()', { null_percentage: 0.5 }],
});

function translate(columns, { config, generators, ...keys } = {}) {
  return linesOf(
    read({ config, tables: [tableOf('t', columns, keys), PARENT] }, { generators }).tables[0],
  );
}

const generators = { mine: () => 1 };
const HELPERS = { config: { python_import: ['lib/helpers.py'] } };
const KEY = "foreign_key('p', 'id')";

test.each([
  [{ x: null, y: ' ', z: 2 }, ['x: None', "y: ' '", 'z: 2']],
  [{ x: 'row_id + MINYEAR + MAXYEAR' }, ['x: row_id() + 1 + 9999']],
  [{ x: 'row_id' }, ['x: row_id(start=5)'], { start_row_id: 5 }],
  [{ x: 'fake.unique.name()' }, ['x*: name()']],
  [{ x: 'fake.unique.name().upper()' }, ['x: _x_drawn.upper()', '_x_drawn*: name() hidden=True']],
  [{ x: 'fake.random.randint(1, 2)' }, ['x: randint(1, 2)']],
  [{ x: 'fake.unheard_of()' }, ['x: unheard_of()']],
  [{ x: 'uuid.uuid4().hex' }, ["x: uuid4().replace('-', '')"]],
  [{ x: 'from random import choice as pick\nreturn pick([1])' }, ['x: choice([1])']],
  [{ x: 'from datetime import timedelta as span\nreturn span(1)' }, ['x: timedelta(1)']],
  [{ x: 'math.floor(1)' }, ['x: math.floor(1)'], HELPERS],
  [{ x: 'len([])' }, ['x: len([])'], HELPERS],
  [{ x: 'import other\nreturn other.mine()' }, ['x: mine()'], { generators }],
  [
    { date: 1, random: 2, x: 'date.today()', y: 'date.foo(random.random())' },
    ['date: 1', 'random: 2', 'x: date.today()', 'y: date.foo(uniform())'],
  ],

  [{ x: 'a = 1\nb = a\nreturn b' }, ['x: 1']],
  [
    { x: 'a = fake.name()\na = a.upper()\nreturn a' },
    [
      expect.stringMatching(/^x: _x_a_?2$/),
      '_x_a: name() hidden=True',
      expect.stringContaining(': _x_a.upper() hidden=True'),
    ],
  ],
  [{ x: 'if True: return 1' }, ['x: 1 if True else None']],
  [{ x: 'a = 1\nif True: a = 2\nelse: return 3\nreturn a' }, ['x: 2 if True else 3']],
  [
    { x: 'b = 5\nif 1 < 2: a = 2\nreturn a + b' },
    ['x: _x_a + 5', '_x_test: 1 < 2 hidden=True', '_x_a: 2 if _x_test else None hidden=True'],
  ],

  [
    { x: ['1 / 2', { type: 'Int' }], y: ['2', { type: 'int32' }] },
    ["x: int(1 / 2) type='int64'", "y: 2 type='int32'"],
  ],
  [
    { x: ['1 + 0.5', { type: 'uint8' }], y: ['random.random()', { type: 'int8' }] },
    ["x: int(1 + 0.5) type='uint8'", "y: int(uniform()) type='int8'"],
  ],
  [
    {
      x: [0.5, { type: 'object' }],
      y: [1, { type: 'int', parquet_type: 'int8', description: 'd' }],
    },
    ['x: 0.5', "y: 1 type='int8' description='d'"],
  ],
  [
    { x: ['row_id', { null_percent: 10, is_primary_key: true }] },
    ['x: row_id() key=True null=0.1'],
  ],
  [
    { z: 'x + 1', x: ['fake.unique.pyint()', { null_percentage: 1 }] },
    ['x: _x null=1', '_x*: pyint() hidden=True', 'z: _x + 1'],
  ],

  [
    { x: "foreign_key(parent_table='p', parent_column='id', distribution='uniform')" },
    ['x: ref(p.id)'],
  ],
  [
    { x: "foreign_key('p', 'id', 'zipf', 2, None, None, True)" },
    ["x*: ref(p.id, distribution='zipf', s=2)"],
  ],
  [
    { x: "foreign_key('p', 'id', 'weighted_parent', None, 'n', {1: 2})" },
    ["x: ref(p.id, distribution='weighted', by='n', weights={1: 2})"],
  ],
  [
    { a_b_mail: 'auto', a_b_id: KEY, a_id: 1 },
    ['a_b_id: ref(p.id)', 'a_id: 1', 'a_b_mail: a_b_id._mail'],
  ],
  [{ x: "copy_from_fk('p', 'k', 'n')", k: 3 }, ['k: 3', "x: ref(p.id, having={'id': k}).n"]],
])('%j', (columns, lines, keys) => expect(translate(columns, keys)).toEqual(lines));

test.each([
  ['import other\nreturn 1', 'The Python module other cannot be imported'],
  ['from other import f\nreturn f()', 'JavaScript function named f', { generators }],
  ['helpers', 'The Python module helpers cannot be imported', HELPERS],
  ['helpers.make()', 'JavaScript function named make', HELPERS],
  ['other.make()', 'The Python module other cannot be imported'],
  ['make()', 'make is not built in, and helpers cannot be imported', HELPERS],
  [
    'fake.make()',
    'make is not built in, and more cannot be',
    { config: { community_providers: 'more(Provider)' } },
  ],
  ['get_table("p")', 'Draw a row with foreign_key'],
  ['random.shuffle([])', 'random.shuffle cannot be used'],
  ["foreign_key('p', 1)", 'foreign_key cannot take these arguments'],
  ["foreign_key(1, 'id')", 'foreign_key cannot take these arguments'],
  ["copy_from_fk('p', 'x')", 'copy_from_fk cannot take these arguments'],
  ["copy_from_fk('q', 'x', 'n')", 'There is no table q'],
  ["copy_from_fk('p', 'y', 'n')", 't has no column y'],
  ['auto', 'auto finds no foreign key for x'],
  ['auto', 'turned off', { config: { infer_entity_attrs_by_name: false } }],
  [`${'if a:\n if b: return 1\n'.repeat(12)}return 2`, 'deeper'],
])('%j is refused', (code, message, keys) => {
  expect(problemOf(() => translate({ x: code }, keys))).toContain(message);
});

test.each([
  [{}, 't 10'],
  [{ row_count: 0, export_file_count: 2, export_file_row_count: 5 }, 't 0 files=2'],
  [{ export_file_count: 1, export_file_row_count: 1 }, 't 10 rows_per_file=1'],
  [{ export_file_name: 'f', description: 'd' }, "t 10 file='f' description='d'"],
])('a table with %j', (keys, header) => {
  expect(read({ tables: [tableOf('t', { x: 1 }, keys)] }).tables.map(headerOf)).toEqual([header]);
});

test.each([
  [[], 'tables is empty'],
  [[tableOf('t', {})], 'columns is empty'],
  [[tableOf('t', { x: undefined })], 'has no data'],
])('the tables %j are refused', (tables, message) => {
  expect(problemOf(() => read({ tables }))).toContain(message);
});

test('the seed and the locale become options, and an unused import gets a warning', () => {
  const content = {
    config: { seed: 4, locale: 'de', python_import: ['math', 'other'] },
    tables: [PARENT],
  };
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const { options } = read(content, { warn });
  read(content, { warn, generators });
  expect(options.map(({ name, value }) => `${name}=${value}`)).toEqual([
    'seed=4',
    'lang=de',
    'repeat=0',
  ]);
  expect(warnings).toEqual(['t.json:1 other is not imported. No column needs it.']);
});

test('a share of nulls may be a percentage', () => {
  const shares = ['0', '0,5', '1', '1%', '%10', '2', '100'].map((text) => parseNullShare(text));
  expect(shares).toEqual([0, 0.5, 1, 0.01, 0.1, 0.02, 1]);
  const warnings = [];
  const warn = (message) => warnings.push(message);
  expect(['-1', '101', 'x'].map((text) => parseNullShare(text, undefined, warn))).toEqual([
    0, 0, 0,
  ]);
  expect(warnings).toEqual(Array(3).fill(expect.stringContaining('cannot be')));
});

describe('a CSV of definitions', () => {
  const tableOfCsv = (text) =>
    inferFromDefinitions({ name: 'a.csv', text }, readContext()).build(buildContext()).model
      .tables[0];

  test('guesses the columns that have no data', () => {
    const table = tableOfCsv(
      'Column Name,data,is_primary_key,type,null_percentage\nid,,yes,,\ncity, ,no,,10\nage,,,int8,\nn,row_id,,,',
    );
    expect([headerOf(table), ...linesOf(table)]).toEqual([
      'a 100',
      'id: row_id() key=True',
      'city: city() null=0.1',
      "age: random_int(18, 90) type='int8'",
      'n: row_id()',
    ]);
  });

  test.each([
    ['column_name,dat\na,1', 'Unknown key dat'],
    ['column_name,data', 'This file defines no columns'],
    ['column_name,data\n,1', 'This row has no column_name'],
  ])('%j is refused', (text, message) =>
    expect(problemOf(() => tableOfCsv(text))).toContain(message),
  );
});

test.each([
  ['f"Ann {s}"', 'Ann None'],
  ['f"{copy!r:>5}{row_id}"', ' None1'],
  ['str(s)', 'None'],
  ['str(random.choice(["a", None][1:]))', 'None'],
  ['repr(random.choice(["a", None][1:]))', 'None'],
  ['"{} {}".format(s, copy)', 'None None'],
  ['"%s-%s" % (s, 1)', 'None-1'],
  ['v = s\nreturn f"{v}!"', 'None!'],
])('%s spells None as Python does', async (code, expected) => {
  const columns = { s: '"Jr" if row_id > 5 else None', copy: 's', x: code };
  const file = JSON.stringify({ tables: [tableOf('t', columns, { row_count: 1 })] });
  const data = await open(path.join(scratch({ 't.json': file }), 't.json'), { seed: 1 });
  const [row] = data.rows('t');
  expect(row.x).toBe(expected);
});
