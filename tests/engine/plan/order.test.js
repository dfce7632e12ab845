import { describe, expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { column, distinct, errorOf, generate, iso, values } from '../../support/data';
import { sqliteFile } from '../../support/sqlite';

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const oneTo = (count) => Array.from({ length: count }, (_, i) => i + 1);
const runningTotals = (numbers) => numbers.map((_, i) => total(numbers.slice(0, i + 1)));

function groupsOf(rows, name) {
  const keys = [...new Set(column(rows, name))];
  return keys.map((key) => rows.filter((row) => row[name] === key));
}

/** Orders and their steps, each with some more lines. */
const history = ({ count = '0..5', keys = '', order = '', step = '', orders = 40 }) => `
orders {${orders}}
--
row_id as id with key=True
${order}

steps {${count} per orders} ${keys}
--
row_id as id with key=True
ref(orders.id) as order_id
${step}`;

const stepsOf = (order, steps) => steps.filter((step) => step.order_id === order.id);
const STATUS = "transition({'new': {'sent': 3, 'lost': 1}, 'sent': {'sent': 1, 'done': 1}})";

describe('a count from an expression', () => {
  test.each([
    ['n', 'randint(0, 4) as n with null=0.2', ({ n }) => n ?? 0],
    ['n * 100', 'randint(0, 4) as n', ({ n }) => n * 100],
    ['1 if n else 0', 'boolean as n', ({ n }) => Number(n)],
    ['orders.n + 1', 'randint(0, 4) as n', ({ n }) => n + 1],
    ['n > 1', 'randint(0, 4) as n', ({ n }) => Number(n > 1)],
    ['position() % 3', '', ({ id }) => id % 3],
    ['n', 'randint(0, 9) as n\ncheck(n > 6)', ({ n }) => n],
    ['n', 'randint(0, 45) as n*', ({ n }) => n],
    [
      'n',
      'randint(0, 9) as n\nrandint(0, 9) as m\ncheck(m > 4)\nn - m as d\ncheck(d > 0)',
      ({ n }) => n,
    ],
    ['n', 'randint(1, 4) as n\nlen(steps.id) as m\ncheck(m > 0)', ({ m }) => m],
    ['n', 'randint(1, 4) as n\nrandint(0, 9) as m\ncheck(m * n >= len(steps.id))', ({ n }) => n],
  ])('{%s per orders} with %j', (count, order, expected) => {
    const { orders, steps } = generate(history({ count, order }));
    expect(orders.map((row) => stepsOf(row, steps).length)).toEqual(orders.map(expected));
  });

  test('leaves the parent as it is without children', () => {
    const order = 'randint(0, 9) as n\nfirst_name*\ncheck(n > len(first_name) - 4)';
    const ordersWith = (count) => generate(history({ count, order })).orders;
    expect(ordersWith('n')).toEqual(ordersWith('1'));
  });
});

describe('groups', () => {
  test.each([
    ['', 'order_id'],
    ['by=kind', 'kind'],
  ])('position, group_size and previous (%s)', (by, key) => {
    const step = `randint(1, 3) as kind with null=0.1\nrandint(-9, 9) as amount
      position(${by}) as n\ngroup_size(${by}) as size\nprevious(id, ${by}) as last_id
      previous(balance, 0, ${by}) + amount as balance\ncheck(balance >= 0)`;
    for (const group of groupsOf(generate(history({ step })).steps, key)) {
      expect(column(group, 'n')).toEqual(oneTo(group.length));
      expect(column(group, 'size')).toEqual(group.map(() => group.length));
      expect(column(group, 'last_id')).toEqual([null, ...column(group, 'id').slice(0, -1)]);
      expect(column(group, 'balance')).toEqual(runningTotals(column(group, 'amount')));
      expect(Math.min(...column(group, 'balance'))).toBeGreaterThanOrEqual(0);
    }
  });

  test('a column keeps one of the new names', () => {
    const lines = 'position\n7 as previous\nposition + previous + previous(position, 0) as x';
    expect(values(lines, 3)).toEqual([8, 10, 12]);
  });

  test('a snapshot follows the column that it reads in the row before', () => {
    const template = 't {3} with snapshots=2\n--\n1 as n with next=inc\nprevious(x, 0) + n as x';
    expect(column(generate(template).t_2, 'x')).toEqual([2, 4, 6]);
  });
});

describe('a chain', () => {
  test.each([
    ['previous(x, 0) + 2 as x', 'integer', [2, 4, 6]],
    ['(previous(x) or 0) + 1 as x', 'integer', [1, 2, 3]],
    ['previous(x, 1) / 2 as x', 'float', [0.5, 0.25, 0.125]],
    ["previous(x, 0) + Decimal('0.10') as x", 'decimal', [0.1, 0.2, 0.3]],
    ["previous(x, 1) * Decimal('1.5') as x", 'decimal', ['1.5', '2.25', '3.375']],
    ["previous(x, '') + 'a' as x", 'string', ['a', 'aa', 'aaa']],
    [
      'previous(x, date(2024, 2, 27)) + timedelta(days=1) as x',
      'date',
      ['2024-02-28', '2024-02-29', '2024-03-01'],
    ],
    ['previous(b, 1) as x\nx * 0.5 as b', 'float', [1, 0.5, 0.25]],
    ['x * 0.5 as b\nprevious(b, 1) as x', 'float', [1, 0.5, 0.25]],
    ['previous(b, 0) as x\nprevious(x, 1) + previous(b, 0) as b', 'integer', [0, 1, 1]],
  ])('%j is of type %s', (lines, type, expected) => {
    const data = dataset(`t {3}\n--\n${lines}`, { seed: 1 });
    const x = data.tables[0].columns.find(({ name }) => name === 'x');
    const show = (value) => (value instanceof Date ? iso(value) : String(value));
    expect(x.type).toBe(type);
    expect(column([...data.rows('t')], 'x').map(show)).toEqual(expected.map(String));
  });

  test.each([
    'previous(n, 0) + 1 as n',
    'previous(m, 0) + 1 as n\n(n) as m',
    'id % 2 as odd\nprevious(n, id - 2, by=odd) + 2 as n',
    'ref(t.id) as before*\n1 if before is None else before.n + 1 as n',
    'id + randint(-1, 0) as n\ncheck(n > previous(n, 0))',
  ])('%j is read at random, however long', (lines) => {
    const template = `t {12_000} with hidden=True\n--\nrow_id as id\n${lines}
      \npicks {300}\n--\nref(t.id) as id\nid.n as n`;
    const { picks } = generate(template);
    expect(column(picks, 'n')).toEqual(column(picks, 'id'));
  });
});

describe('the types of a chain', () => {
  const ordersOf = (lines) =>
    lines.length < 2
      ? [lines]
      : lines.flatMap((line) =>
          ordersOf(lines.filter((other) => other !== line)).map((rest) => [line, ...rest]),
        );

  test.each([
    ['decimal', ['a - 1 as c', "previous(b, Decimal('100.00')) as a", 'a - c as b']],
    ['decimal', ['abs(a) as c', 'previous(b, 0) as a', "max(a, c) + Decimal('0.5') as b"]],
    ['integer', ['previous(b) as a', '(a or 0) + 1 as c', '(c) as b']],
    ['float', ['previous(c, 0) + round(a, 1) as c', 'previous(b, 1) as a', 'c / 2 as b']],
    ['date', ['previous(b, today()) as a', 'a + timedelta(days=1) as c', 'max(a, c) as b']],
    ['any', ['previous(b) as a', '(a) as c', '(c) as b']],
  ])('are %s in any order of %j', (type, lines) => {
    const outcomes = ordersOf(lines).flatMap((ordered) =>
      ['', 'count(steps.c) as n'].map((order) => {
        const data = dataset(history({ order, step: ordered.join('\n') }), { seed: 1 });
        const { columns } = data.tables[1];
        return ['a', 'b', 'c'].map((name) => columns.find((each) => each.name === name));
      }),
    );
    expect(column(outcomes[0], 'type')).toEqual([type, type, type]);
    for (const outcome of outcomes) expect(outcome).toEqual(outcomes[0]);
  });
});

describe('a running value with nulls', () => {
  test.each([
    'previous(x, 0) + 1 as x with null=0.1',
    'previous(x, 0) as before\nbefore + 1 as x with null=0.1',
    'previous(x, 0) + 1 as after\n(after) as x with null=0.1',
    'row_id as id\nprevious(x, 0, by=id > 0) + 1 as x with null=0.1',
  ])('%j goes on beneath them', (lines) => {
    const { t } = generate(`t {5000}\n--\n${lines}\nprevious(x) as shown`);
    const xs = column(t, 'x');
    expect(xs.filter((x) => x === null)).toHaveLength(500);
    expect(xs.map((x, i) => x ?? i + 1)).toEqual(oneTo(5000));
    expect(column(t, 'shown')).toEqual([null, ...xs.slice(0, -1)]);
  });

  test.each([
    'randint(-9, 9) as a\nprevious(x, 0) + a as x with null=0.3\ncheck(x >= 0)',
    'previous(x, 0) + randint(-9, 9) as x with null=0.3\nx * 2 as y\ncheck(0 <= y < 40)',
  ])('%j meets its check beneath them too', (lines) => {
    const { t } = generate(`t {3000}\n--\nprevious(x, 0) as shown\n${lines}`);
    const xs = column(t, 'x');
    expect(xs.filter((x) => x === null)).toHaveLength(900);
    expect(Math.min(...xs)).toBe(0);
    expect(t.filter((row) => row.x === null && row.y)).toEqual([]);
    expect(column(t, 'shown')).toEqual([0, ...xs.slice(0, -1)]);
  });

  test.each([
    ['a', [1, null, null]],
    ['(a or 0)', [1, 1, 2]],
  ])('takes the null input %s', (input, expected) => {
    const lines = `None if position() == 2 else 1 as a\nprevious(x, 0) + ${input} as x`;
    expect(values(lines, 3)).toEqual(expected);
  });
});

describe('a count that is asked for a per table', () => {
  function warningsOf(parts, options = { rows: { steps: 7 } }) {
    const warnings = [];
    generate(history(parts), { ...options, onWarning: (warning) => warnings.push(warning) });
    return warnings;
  }

  test.each([
    [{ step: 'position' }, 'position()'],
    [{ step: 'check(group_size() > 0)' }, 'group_size()'],
    [{ step: 'previous(x, 0) + 1 as x' }, 'previous() will run across different rows of orders'],
    [{ step: `${STATUS} as x` }, 'transition()'],
    [{ step: "timeline('-1y', 'now') as x" }, 'timeline()'],
    [{ keys: 'with until=id > 0' }, 'until is dropped'],
  ])('warns of %j', (parts, words) => {
    const [warning] = warningsOf(parts);
    expect(warning).toContain('Setting the rows of steps makes it one group');
    expect(warning).toContain(words);
    expect(warning).toContain('set the rows of orders instead, or use --scale');
    expect(warningsOf(parts, { rows: { orders: 7 }, scale: 2 })).toEqual([]);
  });

  test.each(['', '1 as position\nposition + 1 as x', 'position(by=order_id) as x'])(
    'is silent for %j',
    (step) => expect(warningsOf({ step })).toEqual([]),
  );
});

describe('transition', () => {
  const NEXT = { new: ['sent', 'lost'], sent: ['sent', 'done'], lost: ['lost'], done: ['done'] };

  test('steps by its weights, and stays in a state that has no entry', () => {
    const { steps } = generate(history({ count: 4, orders: 400, step: `${STATUS} as status` }));
    const histories = groupsOf(steps, 'order_id').map((group) => column(group, 'status'));
    for (const [first, ...rest] of histories) {
      expect(first).toBe('new');
      expect(rest.every((state, i) => NEXT[rest[i - 1] ?? first].includes(state))).toBe(true);
    }
    const lost = histories.filter((states) => states[1] === 'lost');
    expect(lost.length / 400).toBeCloseTo(0.25, 1);
  });

  test('goes on below a null, and inside an expression', () => {
    const line = "transition({'a': {'b': 1}, 'b': {'a': 1}}, start=b).upper() as x with null=0.3";
    const states = values(line, 50);
    expect(states.map((state, i) => state ?? 'BA'[i % 2]).join('')).toBe('BA'.repeat(25));
  });

  test('steps from what a check has settled on, with weights from the row', () => {
    const lines = "1 as w\ntransition({'a': {'a': w, 'b': 1}}) as x\ncheck(x == 'a')";
    expect(distinct(values(lines))).toBe(1);
  });
});

describe('until', () => {
  test.each([
    [
      "status in ['done', 'lost']",
      `${STATUS} as status`,
      (row) => ['done', 'lost'].includes(row.status),
    ],
    ['last', 'boolean as last with null=0.2', (row) => row.last === true],
    ['id%4==0', '', (row) => row.id % 4 === 0],
    [
      'sum > 9',
      'randint(0, 9) as n\nprevious(sum, 0) + n as sum\ncheck(n > 2)',
      (row) => row.sum > 9,
    ],
    ['n == 1', 'randint(1, 6) as n\nunique(order_id, n)', (row) => row.n === 1],
    ['n % 3 == 0', 'order_id % 2 as odd\nposition(by=odd) as n', (row) => row.n % 3 === 0],
    [
      'at.month > 6',
      "timeline('2025-01-01', '2025-12-31') as at",
      (row) => row.at.getUTCMonth() > 5,
    ],
  ])('%s ends a group', (until, lines, isLast) => {
    const step = `${lines}\ngroup_size() as size`;
    const order = 'randint(0, 6) as most';
    const { orders, steps } = generate(
      history({ count: 'most', keys: `with until=${until}`, order, step }),
    );
    expect(column(steps, 'id')).toEqual(oneTo(steps.length));
    expect(steps.length).toBeLessThan(total(column(orders, 'most')));
    for (const row of orders) {
      const own = stepsOf(row, steps);
      expect(own).toHaveLength(own.findIndex(isLast) + 1 || row.most);
      expect(column(own, 'size')).toEqual(own.map(() => own.length));
    }
  });

  test('gives way to a count that is asked for', () => {
    const template = history({ keys: 'with until=id > 0' });
    expect(generate(template, { rows: { steps: 7 } }).steps).toHaveLength(7);
  });
});

test.each([
  [{ count: '2 - id' }, 'Row 3 of orders would have -1 rows of steps'],
  [{ count: 'id / 2' }, 'Row 1 of orders would have 0.5 rows of steps'],
  [{ orders: 'poisson(3)' }, 'Only a count per parent may be drawn'],
  [{ count: '1..id' }, 'Write {randint(1, id) per orders}.'],
  [{ count: 'n', order: 'len(steps.id) as n' }, 'steps -> steps, through orders.n'],
  [{ keys: 'with until=n > 2', step: 'group_size() as n' }, 'until -> n -> group_size() -> until'],
  [{ count: 'n', order: 'sum(steps.id) as n' }, 'Count by a column that the parent draws itself'],
  [
    { keys: 'with until=order_id.n > 9', order: 'sum(steps.id) as n' },
    'Keep a running value in steps',
  ],
  [{ keys: "with until='id > 2'" }, 'until needs a condition'],
  [{ orders: '3} with until=id in {1: 1' }, "this table's rows have none"],
  [{ step: 'previous(b, 0) + b as a\na + 1 as b' }, 'a -> b -> a'],
  [{ step: 'previous(id + 1) as a' }, 'previous needs the name of a column'],
  [{ step: 'position(by=order_di) as a' }, 'Did you mean order_id?'],
  [{ step: "position(by='order_id') as a" }, 'Write order_id without quotes.'],
  [{ step: "transition({'a': {'b': -1}}) as a" }, '-1 cannot be a weight'],
  [{ step: "transition({'a': 'b'}) as a" }, "The steps from 'a' must be a dict"],
])('%j is refused', (parts, words) => {
  expect(errorOf(history(parts)).message).toContain(words);
});

describe('load', () => {
  const schema = (rule, trigger = '') => `
    create table orders (id integer primary key, n integer);
    create table steps (id integer primary key, order_id integer references orders (id),
      amount integer, balance integer, check (${rule})); ${trigger}`;
  const wrongBalances = `select count(*) as n from steps as a where balance <>
    (select sum(amount) from steps where order_id = a.order_id and id <= a.id)`;
  const SKIP = `create trigger skip before insert on steps when new.id % 7 = 0
    begin select raise(ignore); end;`;

  describe.each(['', 'by=order_id'])('keeps a running total (%s)', (by) => {
    const step = `randint(1, 9) as amount\nprevious(balance, 0, ${by}) + amount as balance`;
    const template = history({ count: 'n', order: 'randint(0, 6) as n', step, orders: 15 });

    test.each([
      ['drawn again', schema('amount > 4')],
      ['left out', schema('1', SKIP)],
    ])('past rows that are %s', async (_, sql) => {
      const { url, query } = sqliteFile(sql);
      const data = dataset(template, { seed: 1, onWarning() {} });
      await data.load(url);
      await data.load(url);
      expect(query('select count(*) as n from steps').n).toBeGreaterThan(50);
      expect(query(wrongBalances).n).toBe(0);
    });
  });
});
