import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../../../src/sdp';
import { listing, output, read, run, scratch } from '../../support/command';

const BOATS = 'CREATE TABLE boats (id int PRIMARY KEY, label varchar(30));';

test('a table has the keys of every mode, and no others', () => {
  const plain = { references: null, unique: false, default: null, check: null };
  expect(parse(BOATS)).toEqual([
    {
      table_name: 'boats',
      schema: null,
      primary_key: ['id'],
      columns: [
        { ...plain, name: 'id', type: 'int', size: null, nullable: false },
        { ...plain, name: 'label', type: 'varchar', size: 30, nullable: true },
      ],
      alter: {},
      checks: [],
      index: [],
      partitioned_by: [],
      tablespace: null,
    },
  ]);
});

test.each([
  ['numeric(7, 3) DEFAULT 12', { type: 'numeric', size: [7, 3], default: 12 }],
  ['int DEFAULT ((5)) NOT NULL', { default: 5, nullable: false }],
  ['int DEFAULT (1) + (2)', { default: '(1) + (2)' }],
  ["text DEFAULT 'Åland’s'", { default: "'Åland’s'" }],
  ['text ARRAY', { type: 'text[]' }],
  ['timestamp(3) with time zone', { type: 'timestamp', size: 3, with_time_zone: true }],
  ["enum('oak', 'ash')", { type: 'ENUM', values: ["'oak'", "'ash'"] }],
  [
    'int REFERENCES docks (no) ON DELETE SET NULL',
    { references: { table: 'docks', column: 'no', on_delete: 'SET NULL' } },
  ],
  ['int CHECK (c IN (1, 2))', { check: [{ in_statement: { name: 'c', in: ['1', '2'] } }] }],
  ['int GENERATED ALWAYS AS (2 * 3) STORED', { generated: { as: '2 * 3', stored: true } }],
  ['int -- in metres\n', { comment: 'in metres' }],
])('a column of %s', (definition, expected) => {
  expect(parse(`CREATE TABLE t (c ${definition})`)[0].columns).toMatchObject([expected]);
});

test.each([
  ['ALTER TABLE "Boats" ADD crew int', { columns: [{}, {}, { name: 'crew' }] }],
  [
    'ALTER TABLE boats DROP COLUMN id',
    { primary_key: [], alter: { dropped_columns: [{ name: 'id' }] } },
  ],
  ['ALTER TABLE boats RENAME COLUMN id TO hull', { primary_key: ['hull'] }],
  ['ALTER TABLE boats ALTER label SET NOT NULL', { columns: [{}, { size: 30, nullable: false }] }],
  ['ALTER TABLE boats ADD UNIQUE (label)', { columns: [{}, { unique: true }] }],
  [
    'CREATE UNIQUE INDEX i ON boats (label DESC)',
    { index: [{ unique: true, detailed_columns: [{ order: 'DESC' }] }] },
  ],
  ["COMMENT ON TABLE boats IS 'The fleet'", { comment: 'The fleet' }],
  [
    'CREATE TABLE names AS SELECT b.label AS n FROM boats b',
    { columns: [{ name: 'n', size: 30 }] },
  ],
  ['CREATE SEQUENCE s INCREMENT BY -2 NO CYCLE', { increment_by: -2, cycle: false }],
  ['CREATE DOMAIN knots numeric(4)', { domain_name: 'knots', base_type: 'numeric' }],
  ['CREATE VIEW v AS SELECT 1', { view_name: 'v', definition: 'SELECT 1' }],
  ['SET search_path TO port', { name: 'search_path', value: 'port' }],
  ['/* moored */', { comments: [' moored */'] }],
])('%s', (statement, expected) => {
  expect(parse(`${BOATS}\n${statement}`, { silent: false }).at(-1)).toMatchObject(expected);
});

test.each([
  [{}, [{ schema: '`port`', table_properties: { engine: 'Aria' } }]],
  [{ outputMode: 'mysql' }, [{ engine: 'Aria' }]],
  [{ outputMode: 'bigquery' }, [{ dataset: '`port`' }]],
  [{ normalizeNames: true }, [{ schema: 'port', columns: [{ name: 'no' }] }]],
  [{ groupByType: true }, { tables: [{ table_name: 'docks' }], types: [] }],
  [{ customOutputSchema: 'bigquery' }, [{ schema: [{ type: 'INTEGER', mode: 'REQUIRED' }] }]],
  [{ customOutputSchema: (tables) => tables.map((table) => table.table_name) }, ['docks']],
])('the options %o', (options, expected) => {
  const ddl = 'CREATE TABLE `port`.docks (`no` bigint NOT NULL) ENGINE=Aria';
  expect(parse(ddl, options)).toMatchObject(expected);
});

test('JSON text keeps every digit', () => {
  expect(parse('CREATE SEQUENCE s START 9007199254740993', { jsonDump: true })).toBe(
    '[{"schema": null, "sequence_name": "s", "start": 9007199254740993}]',
  );
});

test.each([
  [BOATS, { outputMode: 'pg' }, /Use one of sql, /],
  [BOATS, { group_by_type: true }, /Did you mean groupByType/],
  [BOATS, { silent: 'no' }, /not a boolean/],
  ['ALTER TABLE docks ADD c int', {}, /1:1 The table docks is not created/],
  [`${BOATS}\nCREATE EXTENSION citext`, { debug: true }, /2:1 .* no place/],
  [`${BOATS}\nCREATE TABLE n AS SELECT id + 1 FROM boats`, { silent: false }, /2:1 .* no place/],
])('%s with %o is refused', (ddl, options, message) => {
  expect(() => parse(ddl, options)).toThrow(message);
});

test('the command writes a file for each script, and replaces none unasked', () => {
  const cwd = scratch({ 'in/a.sql': BOATS, 'in/b.ddl': BOATS, 'schemas/b_schema.json': 'mine' });
  expect(run(['sdp', 'in'], { cwd }).stderr).toMatch(/already exists; nothing was written/);
  expect(listing(path.join(cwd, 'schemas'))).toEqual(['b_schema.json']);
  expect(read(cwd, 'schemas', 'b_schema.json')).toBe('mine');

  output(run(['sdp', 'in', '--force'], { cwd }));
  expect(JSON.parse(read(cwd, 'schemas', 'a_schema.json'))).toEqual(parse(BOATS));
});

test('the command refuses two scripts with one output', () => {
  const cwd = scratch({ 'a.up.sql': BOATS, 'a.down.sql': BOATS });
  expect(run(['sdp', '.', '--force'], { cwd }).stderr).toMatch(/would both be written/);
});
