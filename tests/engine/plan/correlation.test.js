import { expect, test } from 'vitest';
import { column, distinct, errorOf, generate } from '../../support/data';

const table = (lines, rows = 5000) => `t {${rows}}\n--\nrandint(18, 80) as age\n${lines}`;

function ranks(values) {
  const first = new Map();
  const last = new Map();
  for (const [i, value] of values.toSorted((a, b) => a - b).entries()) {
    if (!first.has(value)) first.set(value, i);
    last.set(value, i);
  }
  return values.map((value) => (first.get(value) + last.get(value) - values.length + 1) / 2);
}

function spearman(rows, left, right) {
  const pairs = rows.filter((row) => row[left] !== null && row[right] !== null);
  const [x, y] = [left, right].map((name) => ranks(column(pairs, name).map(Number)));
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

test.each([
  ['lognormal(0, 1) as x with', { age: 0.6 }, ''],
  ['date_between() as x with null=0.3,', { age: -0.9 }, ''],
  ['poisson(1) as x with', { b: 0.5 }, 'randint(0, 2) as b with null=0.2'],
  ['randint(1, 5000) as x* with', { age: 1 }, ''],
  ['normal() as x with', { age: 0.5, b: -0.3 }, "normal() as b with correlation={'age': 0.4}"],
  ['normal() as x with', { age: 0.8 }, 'check(x > 0)'],
  ['randint(1, 5100) as x* with', { age: 0.9 }, 'check(x != 7)'],
])('%s %j keeps its values and has the correlation', (line, wanted, rest) => {
  const rows = generate(table(`${line} correlation=${JSON.stringify(wanted)}\n${rest}`)).t;
  const plain = generate(table(`${line} hidden=False\n${rest}`)).t;
  for (const [name, correlation] of Object.entries(wanted)) {
    expect(Math.abs(spearman(rows, 'x', name) - correlation)).toBeLessThan(0.03);
    expect(column(rows, name).join()).toBe(column(plain, name).join());
  }
  const sorted = (all) => column(all, 'x').map(Number).sort().join();
  expect(sorted(rows)).toBe(sorted(plain));
});

test.each([
  ['uniform(0, 200)', 'check(x > age)', (rows) => rows.every(({ x, age }) => x > age)],
  ['randint(0, b)', 'randint(50, 99) as b', (rows) => rows.every(({ x, b }) => x <= b)],
  ['round(normal(0, 9000))', 'unique(x)', (rows) => distinct(column(rows, 'x')) === 5000],
])('%s is correlated beside %s', (expression, rest, holds) => {
  const rows = generate(table(`${expression} as x with correlation={'age': 0.5}\n${rest}`)).t;
  expect(Math.abs(spearman(rows, 'x', 'age') - 0.5)).toBeLessThan(0.03);
  expect(holds(rows)).toBe(true);
});

test('two correlations hold under one check', () => {
  const lines = [
    "normal() as x with correlation={'age': 0.6}",
    "normal() as y with correlation={'age': -0.3}",
    'check(x + y < 1.5)',
  ];
  const rows = generate(table(lines.join('\n'))).t;
  expect(Math.abs(spearman(rows, 'x', 'age') - 0.6)).toBeLessThan(0.03);
  expect(Math.abs(spearman(rows, 'y', 'age') + 0.3)).toBeLessThan(0.03);
  expect(rows.every(({ x, y }) => x + y < 1.5)).toBe(true);
});

test.each([0, 1, 2, 10])('a table of %d rows is not refused', (rows) => {
  const template = table("randint(0, age) as x with correlation={'age': 0.9}", rows);
  expect(generate(template).t).toHaveLength(rows);
});

test.each([
  ["binomial(1, 0.02) as x with correlation={'age': 0.9}", /the nearest is 0\.2/],
  ["age * 2 as x with correlation={'age': 0.5}", /draws nothing/],
  ["city as x with correlation={'age': 0.5}", /needs numbers or dates/],
  ["normal() as x with correlation={'x': 0.5}", /with itself/],
  [
    "normal() as x with correlation={'y': 0.5}\nnormal() as y with correlation={'x': 0.5}",
    /Keep it on one/,
  ],
  ["normal() as x with correlation={'ag': 0.5}", /no column ag/],
  ["normal() as x with correlation={'age': 2}", /from -1 to 1/],
  ["age + normal(0, 20) as x with correlation={'age': 0.1}", /lose its distribution/],
])('%s is refused', (line, message) => {
  expect(errorOf(table(line, 2000)).message).toMatch(message);
});
