import { describe, expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { column, errorOf, generate } from '../../support/data';
import { sqliteFile } from '../../support/sqlite';

const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** Orders and their lines, each with some more columns. */
const shop = ({ order = '', line = '', count = '0..4 per orders', orders = 30 }) => `
orders {${orders}}
--
row_id as id with key=True
${order}

lines {${count}}
--
row_id as id with key=True
ref(orders.id) as order_id
randint(1, 99) as amount
${line}`;

const linesOf = (order, lines, via = 'order_id') => lines.filter((line) => line[via] === order.id);

describe.each(['0..4 per orders', '70'])('over lines {%s}', (count) => {
  const present = (own) => column(own, 'price').filter((price) => price !== null);
  const orNull = (pick) => (own) => (present(own).length > 0 ? pick(present(own)) : null);
  const isLarge = (line) => line.amount > 50;

  test.each([
    ['children(lines.price)', (own) => column(own, 'price')],
    ['lines.amount', (own) => column(own, 'amount')],
    ['lines.order_id.id', (own) => column(own, 'order_id')],
    ['children(lines)', (own) => own],
    ['children(lines, where=amount > 50).id', (own) => column(own.filter(isLarge), 'id')],
    ['children(lines)[0].amount if lines.id else None', (own) => own[0]?.amount ?? null],
    ['sum(lines.price)', (own) => total(present(own))],
    ['sum(lines.price, 1)', (own) => total([1, ...present(own)])],
    ['sum(lines.price[:2])', (own) => total(present(own.slice(0, 2)))],
    ['max(lines.price)', orNull((prices) => Math.max(...prices))],
    ['min(reversed(lines.price))', orNull((prices) => Math.min(...prices))],
    ['mean(lines.price)', orNull((prices) => total(prices) / prices.length)],
    ['count(lines.price)', (own) => present(own).length],
    ['len(lines.price)', (own) => own.length],
    ['count(children(lines, where=amount > 50))', (own) => own.filter(isLarge).length],
  ])('%s', (expression, expected) => {
    const line = 'round(uniform(1, 9), 2) as price with null=0.3';
    const { orders, lines } = generate(shop({ order: `${expression} as x`, line, count }));
    expect(column(orders, 'x')).toEqual(orders.map((order) => expected(linesOf(order, lines))));
  });

  test('a child reads the total and the count, and each is computed once', () => {
    let calls = 0;
    const order = 'sum(lines.cost) as total\nlen(children(lines)) as size';
    const line = 'one() as cost\ncost / order_id.total * order_id.size as share';
    const one = () => Math.sign(++calls);
    const { lines } = generate(shop({ order, line, count }), { generators: { one }, repeat: 0 });
    for (const { share } of lines) expect(share).toBeCloseTo(1);
    expect(calls).toBeLessThanOrEqual(3 * lines.length);
  });
});

test('other lists keep the sum, min and max of Python', () => {
  const template = 't {1}\n--\nsum([1, None]) as a\nmax([1, None]) as b\nmean([1, None, 2]) as c';
  expect(generate(template).t).toEqual([{ a: null, b: null, c: 1.5 }]);
  expect(errorOf('t\n--\nmin([]) as x').message).toContain('empty list');
});

test('decimals add up exactly, and durations too', () => {
  const order = 'str(sum(lines.price)) as price\nsum(lines.took).days as days';
  const line = "0.1 as price with type='decimal(4,2)'\ntimedelta(days=2) as took";
  const first = (count) => generate(shop({ order, line, count })).orders[0];
  expect(first('3 per orders')).toEqual({ id: 1, price: '0.30', days: 6 });
  expect(first('0 per orders')).toEqual({ id: 1, price: '0.00', days: 0 });
});

test('via chooses the reference, and nulls and orphans are no children', () => {
  const order = 'children(lines.id, via=order_id) as a\nchildren(lines.id, via=other) as b';
  const line = 'ref(orders.id, matches=0.8) as other with null=0.2';
  const { orders, lines } = generate(shop({ order, line }));
  for (const row of orders) {
    expect(row.a).toEqual(column(linesOf(row, lines), 'id'));
    expect(row.b).toEqual(column(linesOf(row, lines, 'other'), 'id'));
  }
});

test('a tree counts its own rows', () => {
  const { t } = generate('t {40}\n--\nrow_id as id\nref(t.id) as boss\nlen(children(t)) as n');
  expect(column(t, 'n')).toEqual(t.map((row) => linesOf(row, t, 'boss').length));
});

test('rows nest two levels, under the names of their tables and without hidden columns', () => {
  const { a } = generate(`
a {1}\n--\nchildren(b) as b\nsum(b.n) as n
b {2 per a} with hidden=True\n--\nchildren(c) as c\nrow_id as n
c {1 per b} with hidden=True\n--\nrow_id as id\n7 as secret with hidden=True`);
  const b = [1, 2].map((n) => ({ c: [{ id: n }], n }));
  expect(a).toEqual([{ b, n: 3 }]);
});

test('a snapshot reads the same snapshot of its children', () => {
  const { a, a_2, a_3 } = generate(`
a {1} with snapshots=3\n--\nsum(b.n) as n
b {2 per a} with snapshots=2\n--\n5 as n with next='inc'`);
  expect([a[0].n, a_2[0].n, a_3[0].n]).toEqual([10, 12, 12]);
});

test('a column or a plugin wins over the new names', () => {
  const order =
    "{'amount': 5} as lines\nlines.amount as a\nsum(children(kind=young)) as b\nmean(1) as c";
  const generators = { children: () => [1, 2], mean: () => 'mine' };
  const [first] = generate(shop({ order }), { generators }).orders;
  expect(first).toMatchObject({ a: 5, b: 3, c: 'mine' });
});

test.each([
  ['sum(lines.y) as x', 'order_id.x as y', 'orders.x -> lines.y -> orders.x'],
  ['children(lines) as x', 'len(order_id.x) as y', 'orders.x -> lines.y -> orders.x'],
  ['len(children(lines, where=order_id.x > 0)) as x', '', 'cycle: x -> x'],
  ['sum(lines.amount) as x', 'ref(orders.id) as other', 'via=order_id or via=other'],
  ['children(lines, via=amount) as x', '', 'Write via=order_id.'],
  ['children(orders) as x', '', 'No column of orders is a reference to orders'],
  ['children(lines.amount * 2) as x', '', 'give the child a column'],
  ['children(lines, wher=True) as x', '', 'where'],
  ['sum(lines.amount * lines.id) as x', '', "a column of the child's table"],
  ['1 as count\ncount as x', '', 'write (count)'],
  ['len(lines) as x', '', 'write children(lines)'],
  ['lines.amount[-1] as x', '', 'too few children'],
  [
    'sum(lines.amount) as x',
    'randint(0, 99) as y\ncheck(y < amount)\ncheck(y < order_id.x)',
    'which is a cycle',
  ],
])('%s is refused', (order, line, words) => {
  expect(errorOf(shop({ order, line })).message).toContain(words);
});

describe('load', () => {
  const template = shop({ order: 'sum(lines.amount) as total', line: 'randint(0, 9) as grade' });
  const schema = (check) => `
    create table orders (id integer primary key, total integer);
    create table lines (id integer primary key, order_id integer references orders (id),
      amount integer, grade integer, check (${check}));`;
  const wrongTotals = `select count(*) as n from orders
    where total <> (select coalesce(sum(amount), 0) from lines where order_id = orders.id)`;

  async function load(url, options) {
    const warnings = [];
    await dataset(template, { seed: 1, onWarning: (text) => warnings.push(text) }).load(
      url,
      options,
    );
    return warnings.join('\n');
  }

  test('keeps totals in tables that have rows, and in rows that are drawn again', async () => {
    const { url, query } = sqliteFile(schema('grade > 4'));
    await load(url);
    expect(await load(url)).toContain('drawn again');
    expect(query('select count(*) as n from orders').n).toBe(60);
    expect(query(wrongTotals).n).toBe(0);
  });

  test('fails sooner than draw again what a total has counted', async () => {
    const { url, query } = sqliteFile(schema('amount > 20'));
    await expect(load(url)).rejects.toThrow('lines');
    expect(query('select count(*) as n from orders').n).toBe(0);
  });

  test('says when only one of the two tables is filled', async () => {
    const { url } = sqliteFile(schema('1'));
    expect(await load(url, { tables: ['orders'] })).toContain('lines is not being loaded');
  });
});
