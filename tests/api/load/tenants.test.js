import { expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { sqliteFile } from '../../support/sqlite';

const SQL = `
CREATE TABLE shops (id integer PRIMARY KEY, created_at timestamp NOT NULL);
CREATE TABLE clients (id integer PRIMARY KEY, shop_id integer NOT NULL REFERENCES shops, created_at timestamp NOT NULL);
CREATE TABLE plans (id integer PRIMARY KEY, shop_id integer NOT NULL REFERENCES shops, code text NOT NULL, UNIQUE (shop_id, code));
CREATE TABLE bills (id integer PRIMARY KEY, client_id integer NOT NULL REFERENCES clients,
  plan_id integer NOT NULL REFERENCES plans, created_at timestamp NOT NULL);`;

const WRONG_BILLS = `SELECT count(*) AS bills, sum(c.shop_id <> p.shop_id OR b.created_at < c.created_at) AS wrong
  FROM bills b JOIN clients c ON c.id = b.client_id JOIN plans p ON p.id = b.plan_id`;

test.each([
  ['every table', {}],
  ['all but the tenants', { exclude: ['shops'] }],
  ['the children alone', { tables: ['bills'] }],
])(
  'a second load of %s keeps to tenants and times, though the old rows are later than now',
  async (_, options) => {
    const { url, query } = sqliteFile(SQL);
    const quiet = { rows: 40, onWarning() {} };
    await dataset(SQL, { ...quiet, seed: 1, now: '2030-01-01' }).load(url);
    await dataset(SQL, { ...quiet, seed: 2, now: '2026-01-01' }).load(url, options);
    expect(query(WRONG_BILLS)).toEqual({ bills: 80, wrong: 0 });
    expect(query('SELECT count(DISTINCT shop_id) AS shops FROM plans').shops).toBeLessThan(9);
  },
);

test('truncating is refused where it would orphan a guessed reference, unless guessing is off', async () => {
  const sql = 'CREATE TABLE sites (id integer PRIMARY KEY); CREATE TABLE visits (site_id integer)';
  const { url, query } = sqliteFile(sql);
  const load = (rows, options, loadOptions) =>
    dataset(sql, { seed: 1, rows, ...options }).load(url, { truncate: true, ...loadOptions });
  await load(20);
  await expect(load(5, {}, { tables: ['sites'] })).rejects.toThrow('rows of visits refer to sites');
  expect(query('SELECT count(*) AS n FROM sites').n).toBe(20);
  await load(5, { guessReferences: false }, { tables: ['sites'] });
  expect(query('SELECT count(*) AS n FROM sites').n).toBe(5);
});
