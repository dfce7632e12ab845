import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { dataset } from '../../src/index';
import { listing, output, run, scratch } from '../support/command';
import { column, distinct, iso, outside } from '../support/data';
import { opened, tablesOf } from '../support/sources';
import { openSqlite } from '../support/sqlite';

describe('data_check', () => {
  const DDL =
    'CREATE TABLE simple (price decimal(4, 2), bkey varchar(34), day date, n int, code varchar(3), at datetime, other int); CREATE TABLE pool (x int); INSERT INTO pool VALUES (7), (70);';
  const file = path.join(scratch(), 'a.db');
  const database = openSqlite(file);
  database.exec(DDL);
  database.close();
  const db = `sqlite:${file}`;
  const FULL = `
table: main.simple
business_key: [bkey]
rows: 200
iterations: {count: 3}
columns:
  bkey: {faker: iban}
  day:
    faker: date_between
    faker_args: {start_date: 2001-01-01, end_date: 2001-12-31}
    add_values: [1900-01-01]
    next: dec
  n: {from_query: select x from pool, next: inc, faker: name}
  other: {values: [1, 2, null], next: random}`;

  test('a table alone gets 100 rows by its types, from a database or from SQL', async () => {
    const [live, ddl] = [
      await opened({ 'a.yml': 'table: simple' }, { db }),
      await opened(
        { 'a.yml': 'table: simple' },
        { db: path.join(scratch({ 'a.sql': DDL }), 'a.sql') },
      ),
    ];
    expect(live.tables[0].columns.map(({ type }) => type)).toEqual([
      'decimal(4,2)',
      'varchar(34)',
      'date',
      'int64',
      'varchar(3)',
      'datetime',
      'int64',
    ]);
    for (const { simple } of [live, ddl].map(tablesOf))
      expect([
        simple.length,
        simple.every(({ price, code }) => Math.abs(price) < 100 && code.length <= 3),
      ]).toEqual([100, true]);
  });

  test('keys stay, and next changes the other columns', async () => {
    const data = await opened({ 'a.yml': FULL }, { db });
    const [first, , third] = Object.values(tablesOf(data));
    expect(Object.keys(first[0])).toEqual(['bkey', 'day', 'n', 'other', 'price', 'code', 'at']);
    expect([
      distinct(column(first, 'bkey')),
      outside(column(first, 'n'), [7, 70]),
      outside(column(third, 'other'), [1, 2, null]),
    ]).toEqual([200, [], []]);
    expect(new Set(first.map(({ day }) => iso(day).slice(0, 4)))).toEqual(
      new Set(['1900', '2001']),
    );
    expect(third.map(({ other, ...row }) => row)).toEqual(
      first.map(({ other, ...row }) => ({
        ...row,
        n: row.n + 2,
        day: new Date(row.day - 2 * 86_400_000),
      })),
    );
    expect(column(third, 'other')).not.toEqual(column(first, 'other'));
    expect(tablesOf(dataset(data.convert('template')))).toEqual(tablesOf(data));
  });

  test('iterations have its file names', () => {
    const cwd = scratch({ 'a.yml': FULL });
    for (const out of ['.', 'x.csv']) output(run(['a.yml', '--db', db, '-o', out], { cwd }));
    expect(listing(cwd)).toEqual([
      'a.yml',
      'main.simple.csv',
      'main.simple_2.csv',
      'main.simple_3.csv',
      'x.csv',
      'x_2.csv',
      'x_3.csv',
    ]);
  });

  test.each([
    [
      'table: simple\ncolumns:\n  n: {from_query: DELETE FROM pool RETURNING x}',
      /:3:19 from_query failed.*readonly/,
    ],
    ['table: simpel', /:1:8 .*Did you mean simple/s],
    ['table: simple\ncolumns:\n  dya: {}', /:3:3 .*Did you mean day/s],
  ])('%j is refused', (text, message) =>
    expect(opened({ 'a.yml': text }, { db })).rejects.toThrow(message),
  );
});

describe('fakeme', () => {
  const names = (...list) => list.map((name) => ({ name }));
  const config = (value, files) => opened({ 'config.json': JSON.stringify(value), ...files });

  test('existing data is a parent', async () => {
    const rls = { cities: { country_id: { table: 'countries.json', alias: 'id', matches: 1 } } };
    const { cities } = tablesOf(
      await config(
        {
          tables: [['cities', names('name', 'country_id', 'id')]],
          with_data: ['countries.json'],
          rls,
          settings: { row_numbers: 1300 },
        },
        { 'countries.json': '[{"id": "007"}, {"id": "b"}]' },
      ),
    );
    expect([
      distinct(column(cities, 'id')),
      [...new Set(column(cities, 'country_id'))].sort(),
    ]).toEqual([1300, ['007', 'b']]);
  });

  test('matches leaves orphans, and appends makes a union', async () => {
    const tables = [
      ['crm', 'contacts', 'contacts.json'],
      { name: 'incoming', schema: names('email') },
    ];
    const { contacts, incoming, all } = tablesOf(
      await config(
        {
          tables,
          rls: { incoming: { email: { table: 'contacts', matches: 0.7 } } },
          appends: { all: ['contacts', 'incoming'] },
        },
        { 'contacts.json': JSON.stringify(names('email')) },
      ),
    );
    expect([
      incoming.filter(({ email }) => column(contacts, 'email').includes(email)).length,
      all,
    ]).toEqual([70, [...contacts, ...incoming]]);
  });

  test('names link tables, and settings reach tables and columns', async () => {
    const users = [
      { name: 'group_id' },
      { name: 'group_ids', type: 'LIST' },
      { name: 'city', mode: 'NULLABLE' },
      { name: 'width', type: 'INTEGER', min_number: 3, max_number: 4 },
    ];
    const settings = {
      max_list_values: 2,
      tables: {
        groups: { row_numbers: 5 },
        users: { percent_of_nulls: 0.5, columns: { city: { unique_values: 3 } } },
      },
    };
    const made = tablesOf(
      await config({
        tables: [
          ['users', users],
          ['groups', names('id')],
        ],
        settings,
      }),
    );
    expect(
      outside(
        made.users.flatMap((user) => [user.group_id, ...user.group_ids]),
        column(made.groups, 'id'),
      ),
    ).toEqual([]);
    expect([
      made.groups.length,
      Math.max(...made.users.map((user) => user.group_ids.length)),
      distinct(column(made.users, 'city')),
      outside(column(made.users, 'width'), [3, 4]),
    ]).toEqual([5, 2, 4, []]);
  });

  test('a BigQuery schema is a table', async () => {
    const schema = [
      { name: 'at', type: 'TIMESTAMP', mode: 'REQUIRED' },
      { name: 'places', type: 'RECORD', mode: 'REPEATED', fields: names('city') },
    ];
    expect(
      tablesOf(await opened({ 'events_schema.json': JSON.stringify(schema) })).events,
    ).toContainEqual({
      at: expect.any(Date),
      places: expect.arrayContaining([{ city: expect.any(String) }]),
    });
  });

  test('an unknown key has a suggestion', () =>
    expect(config({ tables: [['a', names('b')]], settings: { row_number: 1 } })).rejects.toThrow(
      'Did you mean row_numbers?',
    ));
});
