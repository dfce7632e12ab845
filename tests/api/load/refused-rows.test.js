import { describe, expect, test } from 'vitest';
import { adviseCommandWithout } from '../../../src/apps/cli/commands/command-without';
import { dataset, open } from '../../../src/index';
import { sqliteFile } from '../../support/sqlite';

const refusing = (table, condition, raise = "ABORT, 'not so'", timing = 'BEFORE') =>
  `CREATE TRIGGER guard_${table} ${timing} INSERT ON ${table} WHEN ${condition} BEGIN SELECT RAISE(${raise}); END;`;

const SHOPS = 'CREATE TABLE shops (id INTEGER PRIMARY KEY, size int NOT NULL);';
const SALES = 'CREATE TABLE sales (id INTEGER PRIMARY KEY, shop_id int NOT NULL REFERENCES shops);';

/** A database, and the means to load it from a template or else from itself. */
function database(sql) {
  const { url, query } = sqliteFile(sql);
  const warnings = [];
  const options = { seed: 1, onWarning: (message) => warnings.push(message) };
  return {
    url,
    options,
    warnings,
    query,
    value: (select) => Object.values(query(select))[0],
    load: async (template, loadOptions) =>
      (template ? dataset(template, options) : await open(url, options)).load(url, loadOptions),
  };
}

describe('a refused row', () => {
  test.each([
    ['ROLLBACK', refusing('shops', 'NEW.size % 2', "ROLLBACK, 'not so'")],
    ['FAIL after the row is in', refusing('shops', 'NEW.size % 2', "FAIL, 'not so'", 'AFTER')],
    ['IGNORE', refusing('shops', 'NEW.size % 2', 'IGNORE')],
  ])('is drawn again after %s', async (_, trigger) => {
    const { load, value } = database(SHOPS + SALES + trigger);
    await load();
    expect(value('SELECT count(*) FROM shops WHERE size % 2 = 0')).toBe(100);
    expect(value("SELECT sql || ';' FROM sqlite_master WHERE type = 'trigger'")).toBe(trigger);
  });

  test('reaches nulls and defaults', async () => {
    const { load, value } = database(
      `CREATE TABLE a (id INTEGER PRIMARY KEY, note text, city text NOT NULL DEFAULT 'Nowhere',
         seen_at datetime NOT NULL DEFAULT CURRENT_TIMESTAMP);
       ${refusing('a', "NEW.note IS NOT NULL OR NEW.city <> 'Nowhere' OR abs(julianday(NEW.seen_at) - julianday()) > 1")}`,
    );
    await load();
    expect(value('SELECT count(*) FROM a')).toBe(100);
  });

  test('is seen by children, keeps its constraints, and leaves the dataset as it was', async () => {
    const template = `shops {60}\n--\nrandint(1, 400) as id*\nrandint(1, 9) as size\nrandint(1, 9) as floor
check(floor <= size)\nsales {200}\n--\nref(shops.id, where=size > 2) as shop_id\nshop_id.size as size
ref(shops.id, having={'size': size}) as rival_id`;
    const dumps = [];
    for (const _ of [1, 2]) {
      const { url, options, value, query } = database(
        `CREATE TABLE sales (shop_id, size, rival_id); CREATE TABLE shops (id, size, floor);
         ${refusing('shops', 'NEW.size % 2')}`,
      );
      const data = dataset(template, options);
      const before = [...data.rows('shops')];
      await data.load(url);
      expect([...data.rows('shops')]).toEqual(before);
      expect(value('SELECT count(DISTINCT id) FROM shops WHERE floor <= size')).toBe(60);
      const agreeing = `SELECT count(*) FROM sales s JOIN shops a ON a.id = shop_id JOIN shops b ON b.id = rival_id
        WHERE a.size = s.size AND b.size = s.size AND s.size > 2`;
      expect(value(agreeing)).toBe(200);
      dumps.push(query('SELECT * FROM sales', 'all'));
    }
    expect(dumps[0]).toEqual(dumps[1]);
  });

  test('is left out at last, and nothing refers to it', async () => {
    const { load, value, warnings } = database(
      `CREATE TABLE visits (id INTEGER PRIMARY KEY, shop_id int NOT NULL);
       CREATE TABLE shops (id INTEGER PRIMARY KEY, size int, parent_id int REFERENCES shops);
       CREATE TABLE signs (shop_id int PRIMARY KEY REFERENCES shops);
       CREATE TABLE log (id INTEGER PRIMARY KEY); ${SALES}
       CREATE TRIGGER logged AFTER INSERT ON visits BEGIN INSERT INTO log VALUES (NULL); END;
       ${refusing('shops', 'NEW.id > 95 OR NEW.id = 3')}`,
    );
    const loaded = Object.fromEntries((await load()).map(({ table, rows }) => [table, rows]));
    expect(loaded).toEqual({ shops: 94, signs: 94, sales: 100, visits: 100, log: 0 });
    expect(value('SELECT count(*) FROM visits JOIN shops ON shops.id = shop_id')).toBe(100);
    expect(warnings.filter((warning) => warning.startsWith('Left out'))).toEqual([
      'Left out: 6 rows of shops (refused by the trigger guard_shops on shops: not so); ' +
        '6 rows of signs (for want of a fitting parent).',
    ]);
  });

  test("fails a template's load, which asks for that very row", async () => {
    const { load, value } = database(SHOPS + refusing('shops', 'NEW.id = 3'));
    await expect(load('shops\n--\nrow_id as id\n7 as size')).rejects.toThrow(
      'The trigger guard_shops on shops refused this row of shops: id=3, size=7',
    );
    expect(value('SELECT count(*) FROM shops')).toBe(0);
  });
});

test('tables that cannot be filled are all named, and the rest fill without them', async () => {
  const { load, value } = database(
    `${SHOPS}${SALES} CREATE TABLE a (n int); CREATE TABLE b (n int);
     ${refusing('shops', 'true')}${refusing('b', 'true')}`,
  );
  const error = await load().catch((thrown) => thrown);
  expect(error.message).toMatch(
    /^Cannot fill shops: not so\.\nCannot fill b: not so\.\nNo row was/,
  );
  expect(value('SELECT count(*) FROM a')).toBe(0);
  const exclude = JSON.parse(/add (.*) to `exclude`/.exec(error.message)[1]);
  expect(exclude).toEqual(['shops', 'sales', 'b']);
  expect(await load(undefined, { exclude })).toEqual([{ table: 'a', rows: 100 }]);
});

test('the command for the rest is quoted, and has no password', () => {
  const url = 'postgres://me:secret@host/db?a=1&b=2';
  const shown = `postgres://me:"$DB_PASSWORD"'@host/db?a=1&b=2'`;
  expect(adviseCommandWithout(['load', url, url], ["it's"]).split('\n')[1]).toBe(
    `  fakermaker load ${shown} ${shown} --exclude 'it'\\''s'`,
  );
});

test("only the triggers that need the app's functions are set aside, and all come back", async () => {
  const { load, query, value, warnings } = database(
    `${SHOPS} CREATE VIEW sorted AS SELECT sort_key(size) AS k FROM shops;
     CREATE TRIGGER first AFTER INSERT ON shops BEGIN SELECT k FROM sorted; END;
     CREATE TRIGGER second AFTER INSERT ON shops BEGIN UPDATE shops SET size = 'sort_key' WHERE id = NEW.id; END;
     CREATE TRIGGER third AFTER UPDATE ON shops BEGIN SELECT sort_key(1); END;
     CREATE TRIGGER fourth AFTER DELETE ON shops BEGIN SELECT sort_key(1); END;`,
  );
  const TRIGGERS = "SELECT sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid";
  const before = query(TRIGGERS, 'all');
  await load();
  expect(query(TRIGGERS, 'all')).toEqual(before);
  expect(value("SELECT count(*) FROM shops WHERE size = 'sort_key'")).toBe(100);
  expect(warnings.join()).toContain('first on shops (sort_key), third on shops (sort_key).');
});

test('a refused value that a total has counted is explained, with no advice to convert', async () => {
  const { load, value } = database(
    'CREATE TABLE p (id int, t int); CREATE TABLE c (p_id int, a int CHECK (a <> 7));',
  );
  const template = (a) =>
    `p {20}\n--\nrow_id as id\nsum(c.a) as t\n\nc {3 per p}\n--\nref(p.id) as p_id\n${a} as a`;
  const { message } = await load(template('randint(6, 7)')).catch((error) => error);
  expect(message).toContain('p computes a total from its rows in c');
  expect(message).toContain('only values that the database accepts');
  expect(message).not.toContain('convert');

  await load(template('randint(1, 6)'));
  expect(value('SELECT sum(t) FROM p')).toBe(value('SELECT sum(a) FROM c'));
});
