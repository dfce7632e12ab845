import { expect, test } from 'vitest';
import { inferFromFakeme } from '../../../src/sources/fakeme/infer-from-fakeme';
import { buildContext, documentOf, headerOf, linesOf, problemOf, readContext } from '../inferring';

function tablesOf(content, warn = () => {}) {
  const source = inferFromFakeme(documentOf(content), warn, readContext().functions);
  return source.build(buildContext({ warn })).model.tables;
}

const USERS = ['users', [{ name: 'id', type: 'INTEGER' }]];
const withTable = (columns, keys) => ({ tables: [USERS, ['set', 't', columns]], ...keys });
const forColumn = (name, keys) => ({ settings: { tables: { t: { columns: { [name]: keys } } } } });
const related = (keys, more) => ({ rls: { t: { x: { table: 'users', ...keys } } }, ...more });

test.each([
  [{ name: 'id', type: 'int8' }, 'id*: row_id()'],
  [{ name: 'id', type: 'INTEGER' }, 'id: random_int(1, 1000)', forColumn('id', { unique: false })],
  [{ name: 'x', type: 'INTEGER' }, 'x*: row_id()', forColumn('x', { unique: true })],
  [{ name: 'x', mode: 'nullable', description: 'd' }, "x: word() null=0.05 description='d'"],
  [{ name: 'x', mode: 'NULLABLE' }, 'x: word()', { settings: { percent_of_nulls: 0 } }],
  [{ name: 'x', type: 'INTEGER', len: 2 }, 'x: random_int(1, 99)'],
  [{ name: 'x', type: 'INTEGER', len: 2, min_number: 5, max_number: 7 }, 'x: random_int(5, 7)'],
  [{ name: 'x', maxLength: 6 }, 'x: word()[:6]'],
  [
    { name: 'x', type: 'NUMERIC', precision: 3, scale: 1 },
    "x: uniform(1, 99.9) type='decimal(3,1)'",
  ],
  [{ name: 'x', type: 'NUMERIC', precision: 1 }, "x: uniform(1, 9) type='decimal(1,0)'"],
  [{ name: 'x', type: 'GEOGRAPHY' }, expect.stringContaining('POINT(')],
  [{ name: 'x', type: 'STRUCT', fields: [{ name: 'city' }] }, "x: {'city': city()}"],
  [{ name: 'x', type: 'LIST' }, expect.stringContaining('list_of(word(), min=0, max=2)')],
  [
    { name: 'x', mode: 'REPEATED' },
    expect.stringContaining('min=5, max=6'),
    { settings: { min_list_values: 5, max_list_values: 6 } },
  ],

  [{ name: 'user_id' }, 'user_id: ref(users.id)'],
  [{ name: 'user_ids', type: 'LIST' }, 'user_ids: list_of(ref(users.id), min=0, max=4)'],
  [{ name: 'x', alias: 'id' }, 'x: ref(users.id)'],
  [{ name: 'x', alias: 'x' }, 'x: word()'],
  [{ name: 'other_id', type: 'BOOLEAN' }, 'other_id: boolean()'],
  [{ name: 'user_id', type: 'BOOLEAN' }, 'user_id: boolean()', { auto_alias: false }],
  [{ name: 'user_id', type: 'BOOLEAN' }, 'user_id: boolean()', { settings: { auto_alias: false } }],
  [{ name: 'id' }, 'id: ref(users.id)', { rls: { t: { id: { table: 'users.csv' } } } }],
  [{ name: 'x' }, 'x: ref(users.x, matches=0.5)', related({}, { settings: { matches: 0.5 } })],
  [
    { name: 'x', alias: 'id' },
    'x: ref(users.y, matches=0.2, coverage=0.3)',
    related({ alias: 'y', matches: 0.2, coverage: 0.3 }),
  ],
])('%j is %s', (column, line, keys) =>
  expect(linesOf(tablesOf(withTable([column], keys))[1])).toEqual([line]),
);

test('a column with unique_values refers to a hidden pool', () => {
  const column = { name: 'id', type: 'INTEGER', mode: 'NULLABLE' };
  const [, table, pool] = tablesOf(withTable([column], forColumn('id', { unique_values: 1 })));
  expect([...linesOf(table), headerOf(pool), ...linesOf(pool)]).toEqual([
    'id: ref(t_id.id) null=0.05',
    't_id 1 hidden=True',
    'id*: row_id()',
  ]);
});

test.each([
  [[{ name: 'x' }], ['t 100']],
  [
    withTable([{ name: 'x' }], { settings: { row_numbers: 5, tables: { t: { row_numbers: 7 } } } }),
    ['users 5', 't 7'],
  ],
  [
    {
      tables: [{ name: 'users', schema: USERS[1] }],
      with_data: 'old.csv',
      appends: { users: 'old', all: ['old', 'users'] },
    },
    ['old file', 'users_own 100 hidden=True', 'users users_own+old', 'all old+users'],
  ],
])('the tables of %j', (content, headers) =>
  expect(tablesOf(content).map(headerOf)).toEqual(headers),
);

const X = [{ name: 'x' }];

test.each([
  [[], 'has no columns'],
  [[{ name: 'x', type: 'STRNIG' }], 'type cannot be STRNIG'],
  [{ tables: [['t']] }, 'needs a name and a schema'],
  [withTable(X, related({ table: 'usres' })), 'There is no table usres. Did you mean users'],
])('%j is refused', (content, message) =>
  expect(problemOf(() => tablesOf(content))).toContain(message),
);

test.each([
  [{ dump_schema: false, settings: { timezone: 'UTC' } }, []],
  [{ dump_schema: true }, [expect.stringContaining('dump_schema has no effect')]],
  [{ settings: { output: {} } }, [expect.stringContaining('--format json')]],
  [{ settings: { output: { file_format: 'csv' } } }, [expect.stringContaining('--format csv')]],
])('the warnings of %j', (keys, expected) => {
  const warnings = [];
  tablesOf(withTable(X, keys), (message) => warnings.push(message));
  expect(warnings).toEqual(expected);
});

const ruled = (generator, more) => ({ field_rules: [{ field: 'x', generator, ...more }] });

test.each([
  [[...X, ...X], {}, 'The column x is given twice'],
  [[{ name: 'x', mode: 'some' }], {}, 'The mode SOME is not known'],
  [[{ name: 'x', type: 'dict' }], {}, 'The type dict is not known'],
  [[{ name: 'x', owner: 'me' }], {}, 'The key owner has no effect'],
  [X, { paths_with_scripts: ['a'] }, 'the scripts are not read'],
  [X, { settings: { timezone: 'CET' } }, 'not in CET'],
  [X, { settings: { tables: { u: {} } } }, 'There is no table u'],
  [X, { settings: { output: { file_format: 'excel' } } }, '--format xlsx'],
  [X, forColumn('y', {}), 'There is no column y'],
  [X, related({ revers: true }), 'revers has no effect'],
  [X, ruled('mine()'), 'The rule for x is left out'],
  [X, ruled('1', { field: 'y' }), 'No column is named y'],
])('%j with %j runs with a warning', (columns, keys, expected) => {
  const warnings = [];
  const [, table] = tablesOf(withTable(columns, keys), (message) => warnings.push(message));
  expect([table.columns.length, warnings]).toEqual([1, [expect.stringContaining(expected)]]);
});

test.each([
  [{ x: { len: 6 } }, { rls: [] }, ['x: word()[:6]']],
  [X, ruled("choice(['a', 'b'])", { len: '' }), ["x: choice(['a', 'b'])"]],
  [X, ruled('person.surname()', { field: '*X', len: 4 }), ['x: str(last_name())[:4]']],
  [
    [{ name: 'x', type: 'list', alias: 'user_id', min_number: 5 }],
    {},
    ['x: list_of(ref(users.id), min=5, max=5)'],
  ],
  [
    [{ name: 'x', mode: 'nullable' }],
    forColumn('X', { percent_of_nulls: 0.5 }),
    ['x: word() null=0.5'],
  ],
])('the schema %j with %j', (columns, keys, lines) =>
  expect(linesOf(tablesOf(withTable(columns, keys))[1])).toEqual(lines),
);

test('columns from one parent share its row, until a column is taken again', () => {
  const users = ['users', { id: {}, email: {} }];
  const letters = ['t', { user_email: {}, user_id: {}, to: { alias: 'user_id' } }];
  expect(linesOf(tablesOf({ tables: [users, letters] })[1])).toEqual([
    'user_email: user_id.email',
    'user_id: ref(users.id)',
    'to: ref(users.id)',
  ]);
});

test('tables may be one table', () => {
  expect(tablesOf({ tables: USERS }).map(headerOf)).toEqual(['users 100']);
});
