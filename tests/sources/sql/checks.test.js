// Rows for each schema go into a real database, which is the judge of its checks.
import path from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, expect, test, vi } from 'vitest';
import { read, scratch } from '../../support/command';
import { column } from '../../support/data';
import { opened, tablesOf } from '../../support/sources';
import { openSqlite } from '../../support/sqlite';

const pg = new PGlite();
afterAll(() => pg.close());

async function script(sql, fromDialect) {
  const [file, onWarning] = [path.join(scratch(), 'data.sql'), vi.fn()];
  await (await opened({ 'a.sql': sql }, { fromDialect, onWarning, rows: 300 })).write(file);
  expect(onWarning).not.toHaveBeenCalled();
  return `${sql}; ${read(file)}`;
}

test.each([
  'a int NOT NULL, b int NOT NULL, c int GENERATED ALWAYS AS (a - b) STORED CHECK (c >= 0)',
  'a date NOT NULL, b date NOT NULL, CHECK (b - a BETWEEN 1 AND 30)',
  'a date NOT NULL, b date NOT NULL, n int NOT NULL, CHECK (n = b - a + 1), CHECK (b <= a + 400)',
  'n int NOT NULL, price numeric(10, 4) NOT NULL, total numeric(12, 3) NOT NULL, CHECK (total = round(n * price, 3))',
  "path text NOT NULL CHECK (path NOT LIKE '/%')",
  "id text PRIMARY KEY CHECK (starts_with(id, 'usr_'))",
  "path text NOT NULL CHECK (left(path, 4) = 'api/')",
  "s varchar(6) NOT NULL CHECK (left(s, 2) = 'AB')",
  "s varchar(20) NOT NULL CHECK (starts_with(s, 'AB') AND s = upper(s))",
  "email varchar(12) NOT NULL CHECK (strpos(email, '@') > 1)",
  "s varchar(5) NOT NULL CHECK (strpos(s, '-') > 2)",
  "url text NOT NULL CHECK (substr(url, 1, 4) = 'http' AND strpos(url, '://') + 0 > 4)",
  "s text NOT NULL CHECK (s NOT ILIKE 'A%')",
  'p float8 NOT NULL CHECK (p BETWEEN 0 AND 2), q float8 NOT NULL CHECK (q = round(p))',
  "url varchar(25) NOT NULL UNIQUE CHECK (url ~ '^https?://')",
  "s text NOT NULL CHECK (s ~ '^http[a-z]*$')",
  "s text NOT NULL CHECK (s ~ '^C:\\\\bin$')",
  'p float8 NOT NULL CHECK (p IN (0.5, 2.5)), q int NOT NULL CHECK (q = round(p::numeric))',
  "url varchar(12) NOT NULL UNIQUE CHECK (url LIKE 'http%' AND url NOT LIKE 'http:%')",
  "login text NOT NULL CHECK (position('@' in login) > 1)",
  "data jsonb NOT NULL CHECK (data ?& ARRAY['a', 'b'])",
  "data jsonb NOT NULL CHECK (data->>'type' IS NOT NULL)",
  "code text NOT NULL CHECK (code SIMILAR TO '[A-Z]{2}-[0-9]{4}%')",
  "host text NOT NULL CHECK (host ~* '^((?!-)[a-z0-9-]{1,63}\\.)+[a-z]{2,}$')",
  "title text NOT NULL CHECK (title !~ '\\s' AND title !~ '^\\s*$' AND title !~ '[/:]')",
  "s text NOT NULL CHECK (s = trim(BOTH ' ' FROM s) AND right(s, 1) <> 'e')",
  "folder text NOT NULL CHECK (right(folder, 1) = '/'), s text NOT NULL CHECK (s = btrim(s, 'e'))",
  "email text NOT NULL CHECK (split_part(email, '@', 2) <> '')",
  `s text NOT NULL CHECK (s = ANY ('{x,"y, z"}'::text[]))`,
  "tags text[] NOT NULL CHECK (tags <> '{}'::text[]), data jsonb NOT NULL CHECK (data <> '{}')",
  "r daterange NOT NULL CHECK (NOT isempty(r)), d date CHECK (isfinite(d)), f real CHECK (f <> 'NaN')",
  'a pg_lsn NOT NULL, b regconfig NOT NULL, c xid8 NOT NULL, d jsonpath NOT NULL',
  'n numeric(3, 5) NOT NULL, boxes box[] NOT NULL',
])('PostgreSQL takes the rows of %s', async (columns) => {
  await pg.exec(
    `DROP TABLE IF EXISTS t; ${await script(`CREATE TABLE t (${columns})`, 'postgres')}`,
  );
  expect((await pg.query('SELECT count(*) AS n FROM t')).rows).toEqual([{ n: 300 }]);
});

const YEAR = "FOR VALUES FROM ('2001-01-01') TO ('2002-01-01')";

test.each([
  `CREATE TABLE t (d date) PARTITION BY RANGE (d); CREATE TABLE a PARTITION OF t ${YEAR}`,
  `CREATE TABLE t (d timestamp) PARTITION BY RANGE (date_trunc('month', d)); CREATE TABLE a PARTITION OF t ${YEAR}`,
  "CREATE TABLE t (d date) PARTITION BY LIST (extract(year FROM d)); CREATE TABLE a PARTITION OF t FOR VALUES IN ('2003')",
  'CREATE TABLE t (k text) PARTITION BY LIST (k); CREATE TABLE a PARTITION OF t FOR VALUES IN (NULL)',
  `CREATE TABLE t (k int CHECK (k IN (1, 2)), d date) PARTITION BY LIST (k); CREATE TABLE b PARTITION OF t DEFAULT;
    CREATE TABLE a PARTITION OF t FOR VALUES IN (1) PARTITION BY RANGE (d); CREATE TABLE a1 PARTITION OF a ${YEAR}`,
  `CREATE TABLE t (k int, d date) PARTITION BY HASH (k);
    CREATE TABLE a PARTITION OF t FOR VALUES WITH (modulus 1, remainder 0) PARTITION BY RANGE (d); CREATE TABLE a1 PARTITION OF a ${YEAR}`,
  `CREATE TABLE t (k int, v int) PARTITION BY LIST (k); CREATE TABLE a PARTITION OF t (v NOT NULL, CHECK (k = 1)) FOR VALUES IN (1);
    CREATE TABLE b PARTITION OF t (CHECK (k = 2)) FOR VALUES IN (2)`,
  'CREATE TABLE p (id int PRIMARY KEY, n int); CREATE TABLE t (id int, n int) INHERITS (p); ALTER TABLE p ADD CHECK (n < 0)',
  `CREATE DOMAIN code AS text NOT NULL CHECK (VALUE ~ '^[A-Z]{5}$'); CREATE DOMAIN ref AS code;
    CREATE TABLE p (id code PRIMARY KEY); CREATE TABLE t (p_id ref REFERENCES p)`,
  'CREATE TABLE t (a int, b int, CHECK (num_nonnulls(a, b) = 1), UNIQUE NULLS NOT DISTINCT (a, b))',
  'CREATE TYPE span AS RANGE (subtype = uuid); CREATE TABLE t (s span NOT NULL)',
])('PostgreSQL takes the rows for %s', async (sql) => {
  await pg.exec(`BEGIN; CREATE SCHEMA own; SET LOCAL search_path = own`);
  try {
    const statements = await script(sql, 'postgres');
    await pg.exec(statements.replace(/^(BEGIN|COMMIT);$/gm, ''));
    expect((await pg.query('SELECT count(*) AS n FROM t')).rows).toEqual([{ n: 300 }]);
  } finally {
    await pg.exec('ROLLBACK');
  }
});

test.each([
  'CREATE TABLE t (a int NOT NULL CHECK (a BETWEEN 1 AND 400)); CREATE UNIQUE INDEX i ON t (a + 1)',
  "CREATE TABLE t (status text(2) NOT NULL DEFAULT 'active')",
])('SQLite takes the rows for %s', async (sql) => {
  const db = openSqlite();
  db.exec(await script(sql, 'sqlite'));
  expect(db.get('SELECT count(*) AS n FROM t').n).toBe(300);
  db.close();
});

test('RLIKE takes a regular expression', async () => {
  const sql = "CREATE TABLE t (code varchar(9) NOT NULL CHECK (code RLIKE '^[A-Z]{3}$'))";
  const { t } = tablesOf(await opened({ 'a.sql': sql }, { fromDialect: 'mysql' }));
  expect(column(t, 'code').join(' ')).toMatch(/^[A-Z]{3}( [A-Z]{3})+$/);
});

test('a table that can hold no rows leaves optional keys null, and those that need it empty', async () => {
  const sql = `CREATE TABLE p (id int PRIMARY KEY CHECK (false));
    CREATE TABLE needs (p_id int NOT NULL REFERENCES p); CREATE TABLE may (p_id int REFERENCES p)`;
  const { needs, may } = tablesOf(await opened({ 'a.sql': sql }, { rows: 2, onWarning() {} }));
  expect([needs, may]).toEqual([[], [{ p_id: null }, { p_id: null }]]);
});

test("SQLite takes the rows of a check on a value's type", async () => {
  const db = openSqlite();
  db.exec(await script("CREATE TABLE t (amount real CHECK (typeof(amount) = 'real'))", 'sqlite'));
  expect(db.get('SELECT count(amount) AS n FROM t').n).toBe(300);
  db.close();
});

test.each([
  ['sqlite', 'd date, e date CHECK (e - d >= 1)'],
  ['postgres', "s text CHECK (s ~ '\\bfoo')"],
])('in %s, %s does not mean what it seems to', async (fromDialect, columns) => {
  const onWarning = vi.fn();
  await opened({ 'a.sql': `CREATE TABLE t (${columns})` }, { fromDialect, onWarning });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('cannot be followed')]]);
});

test.each([
  'to_days(at)) (PARTITION p VALUES LESS THAN (739251)',
  'unix_timestamp(at)) (PARTITION p VALUES LESS THAN (1704067200)',
])("MySQL's bound %s) is a date", async (bound) => {
  const { t } = tablesOf(
    await opened({
      'a.sql': `CREATE TABLE t (at datetime NOT NULL) ENGINE=InnoDB PARTITION BY RANGE (${bound})`,
    }),
  );
  expect(new Date(Math.max(...column(t, 'at'))).getUTCFullYear()).toBe(2023);
});

test('a column that is named after a table refers to it, unless that table has no rows', async () => {
  const source = {
    'a.sql':
      'CREATE TABLE blog_users (id int PRIMARY KEY); CREATE TABLE posts (blogUserId int NOT NULL)',
  };
  const ids = async (users) =>
    new Set(
      column(tablesOf(await opened(source, { rows: { blog_users: users } })).posts, 'blogUserId'),
    );
  expect([await ids(3), (await ids(0)).size > 50]).toEqual([new Set([1, 2, 3]), true]);
});

test('a guessed reference keeps within its type', async () => {
  const sql =
    'CREATE TABLE users (id bigint PRIMARY KEY CHECK (id > 2147483600)); CREATE TABLE t (user_id int NOT NULL)';
  await pg.exec(`DROP TABLE IF EXISTS t; ${await script(sql, 'postgres')}`);
  expect((await pg.query('SELECT count(*) AS n FROM t JOIN users ON id = user_id')).rows).toEqual([
    { n: 300 },
  ]);
});
