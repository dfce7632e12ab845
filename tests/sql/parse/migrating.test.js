import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readCatalog } from '../../../src/sql/parse/read-catalog';
import { output, run, scratch } from '../../support/command';

const read = (...scripts) =>
  readCatalog(
    scripts.map((text) => ({ text })),
    'postgres',
  );
const columnIs = (name) =>
  `EXISTS (SELECT 1 FROM information_schema.columns WHERE table_name = 't' AND column_name = '${name}')`;
const ADD = (name) => `ALTER TABLE t ADD ${name} int;`;

test.each([
  [`IF NOT ${columnIs('a')} THEN ${ADD('a')} END IF; ${ADD('b')}`, 'a b'],
  [`IF ${columnIs('a')} THEN ${ADD('b')} ELSE ${ADD('c')} END IF;`, 'a b'],
  [`IF ${columnIs('z')} THEN ${ADD('b')} ELSIF ${columnIs('a')} THEN ${ADD('c')} END IF;`, 'a c'],
  [`IF ${columnIs('z')} AND odd THEN IF odd THEN x; END IF; ${ADD('b')} END IF;`, 'a'],
  [`IF (SELECT to_regclass('u') IS NOT NULL) THEN ${ADD('b')} END IF;`, 'a'],
  [
    `IF EXISTS (SELECT FROM pg_constraint WHERE conname = 't_a_key') THEN ${ADD('b')} END IF;`,
    'a b',
  ],
  [`IF EXISTS (SELECT 1 FROM t) THEN ${ADD('b')} ELSE ${ADD('c')} END IF;`, 'a b c'],
  [`${ADD('a')} EXCEPTION WHEN duplicate_column THEN NULL;`, 'a'],
])('the block %s leaves the columns %s', (block, columns) => {
  const { tables, warnings } = read(`CREATE TABLE t (a int UNIQUE); DO $$ BEGIN ${block} END $$`);
  expect([tables[0].columns.map(({ name }) => name).join(' '), warnings]).toEqual([columns, []]);
});

const LONG = 'x'.repeat(40);
test.each([
  [
    `CREATE TABLE ${LONG} (${LONG} int UNIQUE);
    ALTER TABLE ${LONG} DROP CONSTRAINT ${'x'.repeat(29)}_${'x'.repeat(29)}_key`,
    { uniques: [] },
  ],
  [
    'CREATE TABLE t (a int CHECK (a > 0), CHECK (a < 9)); ALTER TABLE t DROP CONSTRAINT t_a_check1',
    { checks: [{ expression: 'a > 0' }] },
  ],
  [
    'CREATE TABLE t (a text); CREATE UNIQUE INDEX ON t (lower(a)); DROP INDEX t_lower_idx',
    { indexes: [] },
  ],
  [
    `CREATE TABLE t (a int, CONSTRAINT own FOREIGN KEY (a) REFERENCES p, FOREIGN KEY (a) REFERENCES q);
    ALTER TABLE t DROP FOREIGN KEY t_ibfk_1`,
    { foreignKeys: [{ name: 'own' }] },
  ],
  [
    `CREATE TABLE p (id int PRIMARY KEY, b int UNIQUE);
    CREATE TABLE t (a int REFERENCES p, b int REFERENCES p (b)); ALTER TABLE p DROP id CASCADE`,
    { foreignKeys: [{ columns: ['b'] }] },
  ],
  [
    "CREATE TYPE e AS ENUM ('a'); CREATE TABLE t (a e[], b text); DROP TYPE e CASCADE",
    { columns: [{ name: 'b' }] },
  ],
])('%s', (sql, table) => {
  const { tables, warnings } = read(sql);
  expect([tables.at(-1), warnings]).toMatchObject([table, []]);
});

test('tables that a migration only works with leave no trace', () =>
  expect(
    read('CREATE TABLE a AS SELECT 1; CREATE TEMP TABLE b AS SELECT 1', 'DROP TABLE a'),
  ).toMatchObject({ tables: [], warnings: [] }));

test.each([
  ['CREATE TABLE t (a int);\n\\ir more.sql', 'more.sql is not read'],
  ['USE a; CREATE TABLE t (a int);\nUSE b; CREATE TABLE u (a int)', 'together with those of a'],
])('%j warns of what is missed or mixed', (sql, message) =>
  expect(read(sql).warnings).toEqual([{ line: 2, message: expect.stringContaining(message) }]),
);

test("a load takes the migrations for its target's database", () => {
  const folder = scratch({
    'mysql/1.sql': 'CREATE TABLE other (a int)',
    'sqlite/1.sql': 'CREATE TABLE wanted (a int)',
  });
  const file = path.join(folder, 'a.db');
  output(run(['load', folder, `sqlite:${file}`, '--create', '--rows', '1']));
  expect(fs.readFileSync(file, 'latin1').match(/wanted|other/)[0]).toBe('wanted');
});
