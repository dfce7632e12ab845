// What holds between the rows of an inferred model, beyond what its schema demands.
import { describe, expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { tablesOf } from '../../support/sources';

/** Takes tables such as `t (ID, a N, b >p)`: a key, a required number, and a required key to p. */
const sqlOf = (tables) =>
  tables
    .replace(/(^|; )(?=\w+ \()/g, '$1\nCREATE TABLE ')
    .replace(/\bID\b/g, 'id bigint PRIMARY KEY')
    .replace(/\bMADE\b/g, 'created_at timestamp NOT NULL')
    .replace(/ >(\w+)\?/g, ' bigint REFERENCES $1')
    .replace(/ >(\w+)/g, ' N REFERENCES $1')
    .replace(/\bN\b/g, 'bigint NOT NULL')
    .replace(/\bS\b/g, 'varchar(60) NOT NULL');

const dataOf = (tables, options) =>
  dataset(sqlOf(tables), { seed: 1, rows: 60, now: '2026-01-01', onWarning() {}, ...options });
const rowsOf = (tables, options) => tablesOf(dataOf(tables, options));
const byId = (rows, id) => rows.find((row) => row.id === id);
const distinct = (rows, column) => new Set(rows.map((row) => row[column])).size;

/** Asserts a test of each row with a parent, and that enough rows have one. */
function expectOfPairs(children, column, parents, holds, least = children.length) {
  const pairs = children
    .filter((row) => row[column] !== null)
    .map((row) => [row, byId(parents, row[column])]);
  expect(pairs.length).toBeGreaterThanOrEqual(least);
  expect(pairs.filter(([row, parent]) => !holds(row, parent))).toEqual([]);
}

describe('references that no key declares', () => {
  const USERS = 'users (ID, username S UNIQUE)';
  const lineOf = (tables, column, options) =>
    dataOf(tables, options)
      .convert('template')
      .split('\n')
      .findLast((line) => new RegExp(` as ${column}\\b`).test(line)) ?? '';
  const guessOf = (tables, column) =>
    /^ref\(([\w.]+).*# a guess/.exec(lineOf(tables, column))?.[1] ?? null;

  test.each([
    [`${USERS}; t (created_by N)`, 'created_by', 'users.id'],
    [`${USERS}; t (assigneeId N)`, 'assigneeId', 'users.id'],
    [`${USERS}; t (userid N)`, 'userid', 'users.id'],
    [`${USERS}; t (id_user N)`, 'id_user', 'users.id'],
    [`${USERS}; t (fk_user_id N)`, 'fk_user_id', 'users.id'],
    [`${USERS}; t (from_user_id N)`, 'from_user_id', 'users.id'],
    [`${USERS}; t (updated_by S)`, 'updated_by', 'users.username'],
    [`${USERS}; t (github_user_id N)`, 'github_user_id', null],
    [`${USERS}; t (sort_by S)`, 'sort_by', null],
    [`${USERS}; t (admin N)`, 'admin', null],
    [`${USERS}; t (users N)`, 'users', null],
    ['users (ID, user_id N)', 'user_id', null],
    ['accounts (ID); t (owner_id N)', 'owner_id', null],
    ['accounts (ID, password S); t (owner_id N)', 'owner_id', 'accounts.id'],
    ['albums (ID); t (album N)', 'album', 'albums.id'],
    ['pages (ID); t (page N)', 'page', null],
    ['departments (ID); t (dept_id N)', 'dept_id', 'departments.id'],
    ['auth_user (ID); auth_group (ID); t (author_id N)', 'author_id', 'auth_user.id'],
    ['ticket_types (ID); tickets (type_id N)', 'type_id', 'ticket_types.id'],
    ['teams (ID); team_users (ID); team_logs (ID); t (user_id N)', 'user_id', null],
    ['books (ID); rev (rev_id N, rev_book N, rev_len N)', 'rev_book', 'books.id'],
    ['staff (staff_no N PRIMARY KEY); t (staff_no N)', 'staff_no', 'staff.staff_no'],
    ['shops (ID, uuid uuid UNIQUE); t (shop_uuid uuid)', 'shop_uuid', 'shops.uuid'],
    ['shops (id uuid PRIMARY KEY); t (shop_id varchar(20))', 'shop_id', null],
    ['reserved_codes (promo_code S PRIMARY KEY); t (promo_code S)', 'promo_code', null],
    ['t (ID, parent_id bigint)', 'parent_id', 't.id'],
  ])('%s', (tables, column, target) => expect(guessOf(tables, column)).toBe(target));

  test('a required parent in its own table is 0, and not the row itself', () => {
    expect(new Set(rowsOf('t (ID, parent_id N)').t.map((row) => row.parent_id))).toEqual(
      new Set([0]),
    );
  });

  test.each([
    ['blog_posts (ID); t (item_type text, item_id bigint)', 'BlogPost'],
    [
      'blog_posts (ID); migrations (ID); failed_jobs (ID); t (item_type S, item_id N)',
      'App\\Models\\BlogPost',
    ],
    [
      "cats (ID); blog_posts (ID); t (item_type S CHECK (item_type IN ('x', 'blog_post')), item_id N)",
      'blog_post',
    ],
  ])('the polymorphic pair of %s', (tables, type) => {
    const { t, blog_posts } = rowsOf(tables);
    expectOfPairs(t, 'item_id', blog_posts, (row, post) => post && row.item_type === type);
  });

  test('a guess that no row can meet is given up', () => {
    const { t } = rowsOf('users (ID); t (user_id N CHECK (user_id < 0))');
    expect(t.filter((row) => row.user_id < 0)).toHaveLength(60);
  });

  test('guessing can be turned off, in code and on the options line', () => {
    const tables = `${USERS}; t (created_by N)`;
    expect(lineOf(tables, 'created_by', { guessReferences: false })).not.toContain('ref(');
    const cell = (value) => dataset(`%%fakedata guess_references=${value}\n${sqlOf(tables)}`);
    expect(cell('False').convert('template')).not.toContain('ref(');
    expect(() => cell('maybe')).toThrow('guess_references must be True or False');
    expect(() => dataset('t\n--\nname', { guessReferences: false })).toThrow('has no effect');
  });
});

describe('tenants and other owners', () => {
  const SHOP = 'shops (ID); clients (ID, shop_id >shops); plans (ID, shop_id >shops)';
  const sameShop = (row, parent) => row.shop_id === parent.shop_id;

  test('a row has the tenant of each of its parents, and a few tenants share the rows', () => {
    const { t, clients, plans } = rowsOf(
      `${SHOP}; t (ID, shop_id >shops?, client_id >clients, plan_id >plans, next_plan_id >plans?, parent_id >t?)`,
    );
    expectOfPairs(t, 'client_id', clients, sameShop);
    expectOfPairs(t, 'plan_id', plans, sameShop);
    expectOfPairs(t, 'next_plan_id', plans, sameShop, 50);
    expectOfPairs(t, 'parent_id', t, sameShop, 10);
    expect(distinct(t, 'shop_id')).toBe(6);
  });

  test.each([
    ['required', 'bill_id >bills, plan_id >plans, PRIMARY KEY (bill_id, plan_id)', 60],
    ['optional', 'bill_id >bills?, plan_id >plans?', 40],
  ])(
    'the %s parents of a row without a tenant column agree, at any distance',
    (_, columns, least) => {
      const { t, bills, clients, plans } = rowsOf(
        `${SHOP}; bills (ID, client_id >clients); t (${columns})`,
      );
      const withBill = t.filter((row) => row.bill_id !== null);
      const clientOf = (row) => byId(clients, byId(bills, row.bill_id).client_id);
      expectOfPairs(
        withBill,
        'plan_id',
        plans,
        (row, plan) => sameShop(clientOf(row), plan),
        least,
      );
    },
  );

  test('wide keys that share the tenant fill every row', () => {
    const { votes } = rowsOf(
      'shops (ID); posts (ID, shop_id >shops, UNIQUE (id, shop_id)); users (ID, shop_id >shops, UNIQUE (id, shop_id)); ' +
        'votes (shop_id >shops, post_id N, user_id N, PRIMARY KEY (post_id, user_id), ' +
        'FOREIGN KEY (post_id, shop_id) REFERENCES posts (id, shop_id), FOREIGN KEY (user_id, shop_id) REFERENCES users (id, shop_id))',
    );
    expect(votes).toHaveLength(60);
  });

  test('a key that needs more tenants than the few gets them', () => {
    const { flags } = rowsOf(
      `${SHOP}; t (client_id >clients, plan_id >plans); flags (shop_id >shops, is_on boolean, PRIMARY KEY (shop_id, is_on))`,
    );
    expect(flags).toHaveLength(60);
  });

  test("users are of a row's tenant, though each tenant has a required owner among them", () => {
    const { t, users } = rowsOf(
      'shops (ID, owner_id >users); users (ID, shop_id >shops?); t (shop_id >shops, user_id >users)',
    );
    expectOfPairs(t, 'user_id', users, sameShop);
  });

  test('a table that most others refer to is a tenant, whatever the names', () => {
    const others = ['a', 'b', 'c'].map((name) => `${name} (home >circles)`).join('; ');
    const { items, places } = rowsOf(
      `circles (ID); ${others}; places (ID, home >circles); items (home >circles, place_items >places?)`,
    );
    expectOfPairs(items, 'place_items', places, (row, place) => row.home === place.home, 50);
  });

  test('a tenant without a table is shared too, and stays out of the output', () => {
    const tables = rowsOf('a (ID, tenant_id uuid NOT NULL); b (a_id >a, tenant_id uuid NOT NULL)');
    expectOfPairs(tables.b, 'a_id', tables.a, (row, parent) => row.tenant_id === parent.tenant_id);
    expect([Object.keys(tables), distinct(tables.a, 'tenant_id')]).toEqual([['a', 'b'], 6]);
  });

  test('users own their entries, but comment on the feeds of others', () => {
    const child = '(user_id >users, feed_id >feeds)';
    const { entries, comments, feeds } = rowsOf(
      `users (ID); feeds (ID, user_id >users); entries ${child}; comments ${child}`,
    );
    const isOwn = (row) => row.user_id === byId(feeds, row.feed_id).user_id;
    expect(entries.every(isOwn)).toBe(true);
    expect(comments.filter(isOwn).length).toBeLessThan(10);
  });

  test("a reference back to a child is to one of the row's own", () => {
    const { threads, posts } = rowsOf(
      'threads (ID, last_post_id bigint); posts (ID, thread_id >threads)',
    );
    expectOfPairs(threads, 'last_post_id', posts, (row, post) => post.thread_id === row.id, 20);
  });

  test('a check that the owners differ wins', () => {
    const { t, cars } = rowsOf(
      'dealers (ID); cars (ID, dealer_id >dealers); t (car_id >cars, dealer_id >dealers, CHECK (dealer_id % 60 = car_id % 60))',
    );
    expectOfPairs(t, 'car_id', cars, (row) => row.dealer_id % 60 === row.car_id % 60);
  });

  test('the printed template gives the same rows', () => {
    const data = dataOf(`${SHOP}; t (ID, MADE, client_id bigint, plan_id >plans?, parent_id >t?)`);
    expect(tablesOf(dataset(data.convert('template')))).toEqual(tablesOf(data));
  });
});

describe('moments', () => {
  const NOW = Date.UTC(2026, 0, 1);
  function msOf(value) {
    if (typeof value === 'number') return value < 1e11 ? value * 1000 : value;
    return typeof value === 'string' ? Date.parse(`${value.replace(' ', 'T')}Z`) : value.getTime();
  }

  test.each([
    ['created_at timestamp', 'created_at timestamp'],
    ['date_added date NOT NULL', 'inserted_at timestamptz NOT NULL'],
    ['created_at timestamp', 'order_date date NOT NULL'],
    ['timecreated N', 'createat N'],
    ['entry_time N', 'time N'],
    ['created_at S', 'created int NOT NULL DEFAULT 0'],
  ])('a parent with %s comes before a child with %s', (parent, child) => {
    const { p, t } = rowsOf(`p (ID, ${parent}); t (p_id >p, ${child})`);
    const [parentColumn, childColumn] = [parent, child].map((column) => column.split(' ')[0]);
    expectOfPairs(t, 'p_id', p, (row, made) => {
      const ms = msOf(row[childColumn]);
      return ms >= msOf(made[parentColumn]) && ms <= NOW;
    });
  });

  test('optional parents, those that a check tests, and earlier rows are followed too', () => {
    const { a, b, t } = rowsOf(
      'a (ID, MADE); b (ID, MADE); t (ID, MADE, a_id >a?, b_id >b?, parent_id >t?, CHECK ((a_id IS NULL) <> (b_id IS NULL)))',
    );
    const isLater = (row, parent) => row.created_at >= parent.created_at;
    expectOfPairs(t, 'a_id', a, isLater, 15);
    expectOfPairs(t, 'b_id', b, isLater, 15);
    expectOfPairs(t, 'parent_id', t, isLater, 25);
  });

  test('the end of a long chain still spreads over days', () => {
    const chain = Array.from({ length: 15 }, (_, i) => `t${i + 1} (ID, MADE, a >t${i}, b >t${i})`);
    const { t15 } = rowsOf(['t0 (ID, MADE)', ...chain].join('; '));
    const days = new Set(t15.map((row) => row.created_at.toISOString().slice(0, 10)));
    expect(days.size).toBeGreaterThan(9);
  });

  test('parents come before the partitions of their children', () => {
    const { p, t } = rowsOf(
      "p (ID, MADE); t (p_id >p, MADE CHECK (created_at BETWEEN '2019-01-01' AND '2019-12-31'))",
    );
    expectOfPairs(t, 'p_id', p, (row, made) => row.created_at >= made.created_at);
    expect(new Set(t.map((row) => row.created_at.getUTCFullYear()))).toEqual(new Set([2019]));
  });

  test('among large tables, a row follows its parents without computing all their ancestors', () => {
    const chain = Array.from({ length: 6 }, (_, i) => `t${i + 1} (ID, MADE, a >t${i}, b >t${i})`);
    const template = dataOf(['t0 (ID, MADE)', ...chain].join('; '), { rows: 1e5 }).convert(
      'template',
    );
    expect(template).toContain("date_time_after([a.created_at, '2025-");
  });

  test('what happens to a row follows its creation, but a birth does not', () => {
    const { t } = rowsOf(
      't (MADE, started_at timestamp, ended_at timestamp, seen_on date, born_on date NOT NULL, deleteat N)',
    );
    const isInOrder = (...values) => {
      const times = values.filter(Boolean).map(msOf);
      return times.every((time, i) => i === 0 || time >= times[i - 1]);
    };
    for (const row of t) {
      expect(isInOrder(row.born_on, row.created_at, row.started_at, row.ended_at)).toBe(true);
      expect(
        isInOrder(row.created_at, row.seen_on) && isInOrder(row.created_at, row.deleteat),
      ).toBe(true);
    }
    expect(t.filter((row) => row.deleteat === 0).length).toBeGreaterThan(45);
  });

  test('an event and who did it are null together', () => {
    const { t } = rowsOf('users (ID); t (MADE, deleted_at timestamp, deleted_by_id >users?)');
    const deleted = t.filter((row) => row.deleted_at !== null);
    expect(deleted).toHaveLength(6);
    expect(t.filter((row) => row.deleted_by_id !== null)).toEqual(deleted);
  });

  test.each([
    ['subtotal', 'total', 'int'],
    ['issued_on', 'paid_on', 'date'],
    ['min_price', 'max_price', 'numeric(8, 2)'],
    ['salary_from', 'salary_to', 'int'],
    ['opens', 'closes', 'time'],
    ['minlength', 'maxlength', 'smallint'],
    ['valid_from', 'valid_to', 'date'],
    ['start_version', 'end_version', 'text'],
  ])('%s is never after %s', (start, end, type) => {
    const { t } = rowsOf(`t (${end} ${type} NOT NULL, ${start} ${type} NOT NULL)`);
    const comparable = (value) => (type.startsWith('numeric') ? Number(value) : value);
    expect(t.filter((row) => comparable(row[start]) > comparable(row[end]))).toEqual([]);
    expect(t.some((row) => comparable(row[start]) < comparable(row[end]))).toBe(true);
  });
});

describe('what other SQL shows of a column', () => {
  test('one that an index reads as JSON holds JSON', () => {
    const { t } = rowsOf("t (a text NOT NULL); CREATE INDEX i ON t (json_extract(a, '$.b'))");
    expect(t.map(({ a }) => typeof JSON.parse(a))).toEqual(t.map(() => 'object'));
  });

  test('a text that is named like a moment holds one, though its check is unknown', () => {
    const { t } = rowsOf('t (upload_time text NOT NULL CHECK (mystery(upload_time)))');
    expect(t.filter((row) => !/^20\d\d-\d\d-\d\d /.test(row.upload_time))).toEqual([]);
  });
});

test.each([
  ['category_lang (name S)', 'language_name'],
  ['lines (price_tax_excl numeric(9, 2))', 'uniform(0, 1)'],
])('%s is not guessed by its last word', (table, generator) => {
  expect(dataOf(table).convert('template')).not.toContain(generator);
});
