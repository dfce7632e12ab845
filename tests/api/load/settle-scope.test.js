// What a load does where its source and its database differ, and where a parent stays empty.
import { describe, expect, test } from 'vitest';
import { opened } from '../../support/sources';
import { sqliteFile } from '../../support/sqlite';

/** Loads ten rows for each table of `source` into a database that `target` creates. */
async function load(source, target, options) {
  const warnings = [];
  const { url, query } = sqliteFile(target);
  const settings = { rows: 10, fromDialect: 'sqlite', onWarning: (text) => warnings.push(text) };
  const data = await opened({ 'a.sql': source }, settings);
  const loaded = await data.load(url, options);
  const counts = Object.fromEntries(loaded.map(({ table, rows }) => [table, rows]));
  return { counts, data, query, warnings };
}

const PARENT = 'CREATE TABLE p (id integer PRIMARY KEY);';

describe('a table that differs', () => {
  test.each([
    ['a int', 'a int, b text NOT NULL', 'b is added', 'b IS NOT NULL'],
    ['a int, old text', 'a int, new text NOT NULL', 'new is added, old is gone', 'new > 0'],
    ['a text', 'a text NOT NULL', 'a is NOT NULL', 'a IS NOT NULL'],
    ['a text NOT NULL', 'a integer NOT NULL', 'a is integer', "typeof(a) = 'integer'"],
    ['a varchar(50) NOT NULL', 'a varchar(2) NOT NULL', 'a is varchar(2)', 'length(a) <= 2'],
    [
      "a text NOT NULL CHECK (a IN ('x'))",
      "a text NOT NULL CHECK (a IN ('y'))",
      'a takes other values, other checks',
      "a = 'y'",
    ],
    ['a int NOT NULL', 'a int NOT NULL UNIQUE', 'other unique keys', 'true'],
  ])('from %s is filled as %s', async (declared, live, differences, condition) => {
    const { query, warnings } = await load(
      `CREATE TABLE t (${declared})`,
      `CREATE TABLE t (${live})`,
    );
    expect(warnings).toEqual([
      `t differs from the source, so the database is followed: ${differences}.`,
    ]);
    expect(query(`SELECT count(*) AS n FROM t WHERE ${condition}`).n).toBe(10);
  });

  test('only in its spelling gets the rows of the source', async () => {
    const { data, query, warnings } = await load(
      'CREATE TABLE Pets (Age int NOT NULL CHECK (Age NOT BETWEEN 3 AND 5))',
      'CREATE TABLE pets (age INT NOT NULL, CHECK ((age < 3) OR (age > 5)))',
    );
    expect(warnings).toEqual([]);
    expect(query('SELECT age AS Age FROM pets', 'all')).toEqual([...data.rows('Pets')]);
  });
});

describe('a table that one side lacks', () => {
  const T = 'CREATE TABLE t (p_id int NOT NULL);';
  const CHILD = 'CREATE TABLE t (p_id int NOT NULL REFERENCES p);';

  test.each([
    ['is left out', `${PARENT} ${T}`, T, { t: 10 }],
    ['is filled if it is needed', T, `${PARENT} ${CHILD}`, { p: 10, t: 10 }],
    ['lends its rows', T, `${PARENT} INSERT INTO p VALUES (77); ${CHILD}`, { t: 10 }],
    [
      'is filled if a query makes it',
      `${T} CREATE TABLE p AS SELECT 1`,
      T + PARENT,
      { p: 10, t: 10 },
    ],
  ])('%s', async (_, source, target, counts) => {
    expect((await load(source, target)).counts).toEqual(counts);
  });

  test.each([
    ['CREATE TABLE other (a int)', {}, /no table p\.\n.*matches 0 of the 2 tables/],
    ['CREATE TABLE p (a int); CREATE TABLE t (a int)', {}, /table p has no column id/],
    [T, { truncate: true }, /no table p\.\n.*matches 1 of the 2 tables/],
    [T, { tables: ['p'] }, /no table p\./],
    [T, { exclude: ['q'] }, /There is no table q\./],
  ])('is an error in %s with %j', async (target, options, message) => {
    await expect(load(`${PARENT} ${T}`, target, options)).rejects.toThrow(message);
  });
});

describe('an empty parent that is not filled', () => {
  test.each([
    ['p_id int REFERENCES p', 0],
    ['p_id int', 0],
    ['p_id int NOT NULL', 10],
  ])('leaves %s with %i values', async (column, values) => {
    const sql = `${PARENT} CREATE TABLE t (${column})`;
    const { query } = await load(sql, sql, { exclude: ['p'] });
    expect(query('SELECT count(*) AS n, count(p_id) AS values_ FROM t')).toEqual({
      n: 10,
      values_: values,
    });
  });

  test.each([
    [{ exclude: ['p'] }, 'add ["t","u"] to `exclude`', { exclude: ['p', 't', 'u'] }],
    [{ tables: ['u'] }, 'add --table t --table p', { tables: ['u', 't', 'p'] }],
  ])('refuses a required key under %j, with advice that works', async (options, advice, next) => {
    const sql = `${PARENT} CREATE TABLE t (id integer PRIMARY KEY, p_id int NOT NULL REFERENCES p);
      CREATE TABLE u (t_id int NOT NULL REFERENCES t); CREATE TABLE v (t_id int REFERENCES t)`;
    await expect(load(sql, sql, options)).rejects.toThrow(advice);
    expect(Object.values((await load(sql, sql, next)).counts)).toContain(10);
  });
});

test.each([
  ['schema_migrations (version bigint, dirty boolean)', true],
  ['migrations (id int, migration text, batch int)', true],
  ['migrations (species text, distance int)', false],
])(
  'an empty table %s is filled, and whether it is taken for a history is %s',
  async (table, warns) => {
    const sql = `${PARENT} CREATE TABLE ${table}`;
    const { counts, warnings } = await load(sql, sql);
    expect(counts[table.split(' ')[0]]).toBe(10);
    expect(warnings.some((message) => message.includes('migration tool'))).toBe(warns);
  },
);
