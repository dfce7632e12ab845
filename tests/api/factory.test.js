import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataset } from '../../src/index';

const SHOP = `users {5}
--
row_id as id
first_name
last_name
name
email*
random_int(1, 60) as code*
city with null=0.3
ref(users.id) as boss_id
f'Dear {first_name}' as greeting
sum(children(payments.amount)) as total

payments {1..3 per users}
--
row_id as id
ref(users.id) as user_id
user_id.first_name as payer
position() as number
random_int(1, 9) as amount
random_int(1, 9) as fee
previous(balance, 0) + amount as balance
timeline('-1y', 'now') as at
check(fee <= amount)
unique(user_id, number)`;

const shop = (seed = 1) => dataset(SHOP, { seed, coherent: true });
const factoryOf = (lines, options) => dataset(lines, { seed: 1, ...options }).factory('t');
const countDistinct = (rows, name) => new Set(rows.map((row) => row[name])).size;
const SEEDED = { seed: 1, numRuns: 12 };

test('rows are those of records, and keep every rule past the count', () => {
  const holds = (seed) => {
    const data = shop(seed);
    const records = data.records();
    const users = data.factory('users').buildList(60);
    const payments = data.factory('payments').buildList(80);
    expect(users.slice(0, 5)).toEqual(records.users);
    expect(payments.slice(0, records.payments.length)).toEqual(records.payments);
    expect(['id', 'email', 'code'].map((name) => countDistinct(users, name))).toEqual([60, 60, 60]);
    expect(users.slice(5).some((user) => user.city === null)).toBe(true);
    expect(() => data.factory('users').build()).toThrow(/users.code: no value is left/);

    const lastByUser = new Map();
    for (const payment of payments) {
      const last = lastByUser.get(payment.user_id) ?? { number: 0, balance: 0, at: 0 };
      expect(payment.payer).toBe(records.users[payment.user_id - 1].first_name);
      expect(payment.number).toBe(last.number + 1);
      expect(payment.balance).toBe(last.balance + payment.amount);
      expect(payment.fee <= payment.amount && payment.at >= last.at).toBe(true);
      lastByUser.set(payment.user_id, payment);
    }
  };
  fc.assert(fc.property(fc.nat(), holds), SEEDED);
});

test('given values are never drawn again, and change no other reading', () => {
  const holds = (seed, codes) => {
    const data = shop(seed);
    const users = data.factory('users');
    const given = users.buildList(codes.length, (i) => ({ code: codes[i], id: codes[i] }));
    const all = [...given, ...users.buildList(30)];
    expect([countDistinct(all, 'code'), countDistinct(all, 'id')]).toEqual([
      all.length,
      all.length,
    ]);
    users.reset();
    expect(users.buildList(5)).toEqual(shop(seed).records().users);
    expect(data.records()).toEqual(shop(seed).records());
  };
  const codes = fc.uniqueArray(fc.integer({ min: 1, max: 20 }), { maxLength: 8 });
  fc.assert(fc.property(fc.nat(), codes, holds), SEEDED);
});

test('a person, and the children of a built parent, follow an override', () => {
  const data = shop();
  const ada = data.factory('users').params({ first_name: 'Zebedee' }).build({ id: 70 });
  expect(ada.greeting).toBe('Dear Zebedee');
  expect(ada.name).toContain(`Zebedee ${data.records().users[0].last_name}`);
  const payments = data.factory('payments').buildList(2, { user_id: 70, amount: 5 });
  expect(payments).toMatchObject([
    { payer: 'Zebedee', number: 1, balance: 5 },
    { payer: 'Zebedee', number: 2, balance: 10 },
  ]);
});

test('a sex, a place and an age follow an override', () => {
  const people = factoryOf('t\n--\nfirst_name\nsex\ncity\nstate\ndate_of_birth\nage', {
    realistic: true,
  });
  const rows = people.buildList(20, {
    first_name: 'Mary',
    city: 'Chicago',
    date_of_birth: '2000-01-01',
  });
  for (const row of rows) expect(row).toMatchObject({ sex: 'F', state: 'Illinois', age: 26 });
  expect(people.build({ age: 30 }).date_of_birth.getUTCFullYear()).toBeOneOf([1995, 1996]);
});

test('tables of no rows refer to the parents that were built', () => {
  const data = dataset('a {0}\n--\nrow_id as id\nb {0}\n--\nref(a.id) as a_id');
  expect(() => data.factory('b').build()).toThrow(/Build one first/);
  data.factory('a').build({ id: 9 });
  expect(data.factory('b').build()).toEqual({ a_id: 9 });
});

test('a snapshot follows an override', () => {
  const data = dataset(
    "t {2} with snapshots=2\n--\nrow_id as id\nf'#{id}' as tag\n1 as n with next='inc'",
  );
  expect(data.factory('t_2').build({ id: 7 })).toEqual({ id: 7, tag: '#7', n: 2 });
});

test.each(['library.sql', 'ledger.fake', 'subscriptions.fake'])('%s builds its records', (file) => {
  const data = dataset(fs.readFileSync(`examples/${file}`, 'utf8'), { seed: 1, scale: 0.05 });
  for (const [name, rows] of Object.entries(data.records())) {
    expect(
      data
        .factory(name)
        .buildList(rows.length + 3)
        .slice(0, -3),
    ).toEqual(rows);
  }
});

test.each([
  ['users', { frist_name: 'Ada' }, /Did you mean first_name/],
  ['user', {}, /Did you mean users/],
  ['users', { code: '7' }, /users.code cannot be overridden: .* not of the type integer/],
  ['users', { email: null }, /never null/],
  ['users', [], /plain object/],
  ['users', { email: 'a@example.com' }, /has been built already/],
  ['payments', { user_id: 99 }, /no row of users has that id/],
  ['payments', { fee: 10 }, /cannot be met with fee 10/],
])('%s refuses %j', (table, overrides, message) => {
  expect(() => shop().factory(table).buildList(2, overrides)).toThrow(message);
});

test('records refuses what cannot fit in memory', () => {
  expect(() => dataset('t {9_000_000_000}\n--\nname').records()).toThrow(/Records of .* need/);
});

test('a union builds its row in the part that has the given column', () => {
  const template = `staff {2}\n--\njob\n\nbuyers {2}\n--\nrandint(1, 9) as n\nn * 2 as twice
    \neveryone from staff + buyers`;
  const everyone = dataset(template, { seed: 1 }).factory('everyone');
  expect(everyone.build({ n: 4 })).toEqual({ job: null, n: 4, twice: 8 });
});

test('existing data has a factory only once it is shown', () => {
  const towns = (keys) =>
    dataset(`towns from [{'id': 7}] ${keys}\n\nt {1}\n--\nref(towns.id) as town`, { seed: 1 });
  expect(() => towns('').factory('towns')).toThrow(/existing data.*hidden=False/s);
  expect(towns('with hidden=False').factory('towns').build()).toEqual({ id: 7 });
});

test('a one-to-one child that has run out of parents says how to get more', () => {
  const template = 'users {1}\n--\nrow_id as id\n\nbios {1}\n--\nref(users.id) as user_id*';
  const bios = dataset(template, { seed: 1 }).factory('bios');
  expect(() => bios.buildList(2)).toThrow(/Build a row of users and give its key/);
});
