import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { dataset, open } from '../../../src/index';
import { ROOT, scratch } from '../../support/command';
import { column, distinct, generate } from '../../support/data';

const opened = (sql, options) =>
  open(path.join(scratch({ 'a.sql': sql }), 'a.sql'), { seed: 1, onWarning() {}, ...options });

test.each([
  ['contactEmail text NOT NULL', 'email as contactEmail'],
  ['FIRST_NAME text NOT NULL', 'first_name as FIRST_NAME'],
  ['createdAt timestamp', "date_time_between(start_date='-5y') as createdAt"],
  ['unit_price numeric(4, 2) NOT NULL', "uniform(1, 99.99) as unit_price with type='decimal(4,2)'"],
  ['width bigint NOT NULL', 'random_int(1, 200) as width'],
  ['n bigint NOT NULL CHECK (n BETWEEN -5 AND 5 AND n > -3)', 'random_int(-2, 5) as n'],
  ["s text NOT NULL CHECK (upper(s) IN ('A', 'B') OR s = 'C')", "choice(['A', 'B', 'C']) as s"],
  ['n bigint NOT NULL CHECK (n % 2 = 0)', 'random_int(1, 1000) as n\ncheck(n % 2 == 0)'],
  [
    'sha bytea NOT NULL CHECK (octet_length(sha) = 32)',
    "bytes.fromhex(regex('[0-9a-f]{64}')) as sha",
  ],
  ["url text NOT NULL CHECK (url LIKE 'https://%')", "url(schemes=['https'])"],
  ["d text NOT NULL CHECK (d GLOB '[0-9]_?')", "regex('^[0-9]_[a-z]$') as d"],
  ["status text NOT NULL DEFAULT 'draft'", "'draft' as status"],
  ['hidden bigint NOT NULL DEFAULT 0', 'choice([0, 1], weights=[90, 10]) as hidden'],
  ['views bigint NOT NULL DEFAULT 0', 'random_int(0, 500) as views'],
  [
    'check_in date NOT NULL, check_out date NOT NULL',
    "date_between(start_date='-5y') as check_in\ncheck_in + timedelta(days=randint(1, 14)) as check_out",
  ],
  ['city text', 'city with null=0.1'],
  ['x STRUCT<city:string> NOT NULL', "{'city': city()} as x"],
])('%s', async (line, template) =>
  expect((await opened(`CREATE TABLE t (${line})`)).convert('template')).toBe(
    `%%fakedata seed=1, repeat=0, coherent=True\nt {100}\n--\n${template}\n`,
  ),
);

test('a table gets as many rows as its keys can take, and says so', async () => {
  const onWarning = vi.fn();
  const data = await opened(
    "CREATE TABLE a (k enum('x', 'y') PRIMARY KEY); CREATE TABLE b (k char(1) REFERENCES a, f boolean, PRIMARY KEY (k, f)); CREATE TABLE c (id tinyint PRIMARY KEY, name varchar(40) UNIQUE)",
    { rows: 5000, onWarning },
  );
  expect(data.tables.map(({ rows }) => rows)).toEqual([2, 4, 127]);
  expect(onWarning).toHaveBeenCalledWith(
    'b gets 4 rows and not 5,000: its keys have room for no more.',
  );
});

test('a unique column whose believable values run out gets wider ones', async () => {
  const data = await opened('CREATE TABLE countries (name varchar(60) NOT NULL UNIQUE)', {
    rows: 3000,
  });
  expect(distinct(column([...data.rows('countries')], 'name'))).toBe(3000);
});

test.each(['clinic.postgres', 'shop.mysql', 'chat.sqlite'])(
  'the template of %s gives the same data',
  async (name) => {
    const data = await open(path.join(ROOT, 'tests/support/schemas', `${name}.sql`), {
      seed: 2,
      lang: 'de',
      onWarning() {},
    });
    const again = dataset(data.convert('template'), { onWarning() {} });
    for (const { name: table } of data.tables)
      expect([...again.rows(table)]).toEqual([...data.rows(table)]);
  },
);

test('having draws among the parents that share a value, and is null if none does', () => {
  const { c } = generate(
    "p {40}\n--\nrow_id as id\nid % 4 as shop\nc {200}\n--\nrandint(0, 4) as shop\nref(p.id, having={'shop': shop}) as p",
  );
  expect(
    c.filter(({ shop, p }) => (shop === 4 ? p !== null : p % 4 !== shop || p === null)),
  ).toEqual([]);
  expect(distinct(column(c, 'p'))).toBeGreaterThan(35);
});
