import { expect, test } from 'vitest';
import { inferFromDataCheck } from '../../../src/sources/data-check/infer-from-data-check';
import { readCatalog } from '../../../src/sql/parse/read-catalog';
import { schemaOfCatalog } from '../../../src/sql/resolve/schema-of-catalog';
import { buildContext, documentOf, headerOf, linesOf } from '../inferring';

async function tableOf(columns, keys, { query, warn = () => {} } = {}) {
  const catalog = readCatalog([{ text: `CREATE TABLE t (${columns})` }], 'postgres');
  const database = { schema: schemaOfCatalog(catalog, () => {}), query };
  const source = await inferFromDataCheck(documentOf({ table: 't', ...keys }), database);
  return source.build(buildContext({ warn })).model.tables[0];
}

const forX = (keys) => ({ columns: { x: keys } });

test.each([
  ['text', {}, 'pystr(max_chars=10)'],
  ['varchar(999)', {}, "pystr(max_chars=200) type='varchar(999)'"],
  ['uuid', {}, 'uuid4()'],
  ['numeric(6, 2)', {}, "pydecimal(left_digits=4, right_digits=2) type='decimal(6,2)'"],
  ['numeric', {}, expect.stringContaining('left_digits=5, right_digits=0')],
  ['bigint', {}, "pyint(max_value=9999) type='int64'"],
  ['bigint', { business_key: 'X' }, "pyint(max_value=999999999) key=True type='int64'"],
  ['smallint', { business_key: ['x'] }, "pyint(max_value=32767) key=True type='int16'"],
  ['date', {}, "date_between() type='date'"],
  ['boolean', {}, "boolean() type='boolean'"],
  ['text[]', {}, 'list_of(word(), min=1, max=3)'],
  ['date', forX({ faker: 'past_date', add_values: [null] }), "past_date() type='date' also=[None]"],
  ['text', forX({ faker_args: { max_chars: 3 } }), 'pystr(max_chars=3)'],
  ['varchar(3)', forX({ faker: 'pystr' }), "pystr(max_chars=3) type='varchar(3)'"],
  ['varchar(3)', forX({ faker: 'name' }), "str(name())[:3] type='varchar(3)'"],
  ['varchar(5)', forX({ values: ['a', 1] }), "choice(['a', 1]) type='varchar(5)'"],
  [
    'numeric(4, 1)',
    forX({ faker_args: { positive: true } }),
    "pydecimal(positive=True, left_digits=3, right_digits=1) type='decimal(4,1)'",
  ],
  ['text', { business_key: '', ...forX({ values: [], faker: 'name', next: '' }) }, 'name()'],
  ['int', forX({ faker_args: { step: 2 } }), "pyint(step=2) type='int32'"],
  ['int', forX({ values: [1], from_query: 'unused', faker: 'name' }), "choice([1]) type='int32'"],
  ['date', forX({ values: ['2020-01-01'] }), "choice(['2020-01-01']) type='date'"],
])('%s with %j', async (type, keys, expected) => {
  const lines = linesOf(await tableOf(`x ${type}`, keys));
  expect(lines.map((line) => line.slice('x: '.length))).toEqual([expected]);
});

test('listed columns come first, and computed ones are left out', async () => {
  const table = await tableOf('a text, b text GENERATED ALWAYS AS (a) STORED, x text', forX({}));
  expect([headerOf(table), ...table.columns.map(({ name }) => name)]).toEqual(['t 100', 'x', 'a']);
});

test.each([
  [1, 't 3', 'x: name()', ['next has no effect, since there is only one iteration.']],
  [2, 't 3 snapshots=2', "x: name() next='random'", []],
])('with %i iterations', async (count, ...expected) => {
  const warnings = [];
  const keys = { rows: 3, iterations: { count }, ...forX({ faker: 'name', next: 'random' }) };
  const table = await tableOf('x text', keys, { warn: (message) => warnings.push(message) });
  expect([headerOf(table), ...linesOf(table), warnings]).toEqual(expected);
});

const QUERIED = forX({ from_query: 'q' });

test("a query's values are sorted", async () => {
  const { columns } = await tableOf('x text', QUERIED, { query: async () => ['b', 'c', 'a'] });
  expect(columns[0].expression.positional[0].value).toEqual(['a', 'b', 'c']);
});

test.each([
  ['The database has no table u', { table: 'u' }],
  ['t has no column y', { business_key: 'y' }],
  ['from_query needs a database', QUERIED],
  ['from_query gives no rows', QUERIED, async () => []],
  ['from_query failed: broken', QUERIED, () => Promise.reject(new Error('broken'))],
])('%s', (message, keys, query) =>
  expect(tableOf('x text', keys, { query })).rejects.toThrow(message),
);

test('a method that a short column cuts gets a warning', async () => {
  const warnings = [];
  await tableOf('x varchar(3)', forX({ faker: 'name' }), { warn: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringContaining('longer values of name are cut')]);
});
