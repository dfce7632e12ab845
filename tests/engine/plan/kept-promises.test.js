// Options that must still hold when they meet each other.
import { expect, test } from 'vitest';
import { dataset } from '../../../src/index';
import { column, distinct, generate, values } from '../../support/data';

const COHERENT = { coherent: true, repeat: 0 };
const snapshots = (lines, options) =>
  generate(`t {40} with snapshots=2\n--\n${lines}`, { ...COHERENT, ...options });

test("a column's repeat holds under coherence", () => {
  expect(distinct(values('name as x with repeat=0.9', 500, COHERENT))).toBe(50);
  expect(distinct(values('name as x with repeat=0', 200, { ...COHERENT, repeat: 0.5 }))).toBe(200);
});

test('two different repeats for one person are warned of', () => {
  const warnings = [];
  const template = 't {9}\n--\nname with repeat=0.5\nemail with repeat=0.1';
  generate(template, { ...COHERENT, onWarning: (warning) => warnings.push(warning) });
  expect(warnings.join()).toContain('repeat=0.5 holds');
});

test.each([
  ['last_name', 'en_US', ['first_name', 'sex', 'user_name']],
  ['first_name', 'en_US', ['last_name', 'sex', 'user_name']],
  ['last_name', 'ru', ['first_name', 'sex']],
  ['name', 'en_US', ['user_name']],
  ['email', 'en_US', ['name', 'sex']],
])('a snapshot with a new %s in %s still describes one person', (changed, lang, kept) => {
  const lines = ['first_name', 'last_name', 'name', 'sex', 'email', 'user_name*'].map((name) =>
    name === changed ? `${name} with next='random'` : name,
  );
  const { t, t_2 } = snapshots(lines.join('\n'), { lang });
  expect(column(t_2, changed)).not.toEqual(column(t, changed));
  for (const name of kept) expect(column(t_2, name)).toEqual(column(t, name));
  for (const row of t_2) {
    expect(row.name).toContain(row.first_name);
    expect(row.name).toContain(row.last_name);
  }
});

test("a snapshot's address follows a new state", () => {
  const { t_2 } = snapshots("state_abbr with next='random'\naddress");
  for (const row of t_2) expect(row.address).toContain(row.state_abbr);
});

test.each([
  'uniform(100, 101)',
  'pyfloat(right_digits=6, min_value=100, max_value=101)',
  'randint(2 ** 25, 2 ** 25 + 20000)',
])('%s is unique as a float32', (call) => {
  expect(distinct(values(`${call} as x* with type='float32'`, 2000).map(Math.fround))).toBe(2000);
});

test.each([1, 2, 3])('matches is a share of the rows that are not null, with seed %d', (seed) => {
  const child = 'ref(p.id, matches=0.7) as p_id with null=0.2\np_id.id as found';
  const { c } = generate(`p {50}\n--\nrow_id as id\n\nc {100}\n--\n${child}`, { seed });
  expect(c.filter((row) => row.found !== null)).toHaveLength(56);
});

test.each([
  ['2 ** randint(-2, 2)', 'number'],
  ['1 + pow(2, randint(-2, 2))', 'number'],
  ['2 ** randint(0, 2)', 'integer'],
])('%s is stored as a %s', (expression, type) => {
  const schema = dataset(`t {30}\n--\n${expression} as x`, { seed: 1 }).convert('json-schema');
  expect(JSON.stringify(JSON.parse(schema))).toContain(`"x":{"type":"${type}"`);
});

test('a bound that is a power of ten goes with one digit fewer', () => {
  const drawn = values('pyfloat(1, 0, min_value=-10, max_value=10) as x', 400);
  expect([Math.min(...drawn), Math.max(...drawn)]).toEqual([-9, 9]);
});

test.each([
  ["Decimal('1.1') ** 2", '1.21'],
  ["Decimal('3') ** -1", `0.${'3'.repeat(28)}`],
  ["Decimal('-7.50') // 2", '-3'],
  ["Decimal('-7.50') % 2", '-1.50'],
  ["Decimal('0.3') / Decimal('0.1')", '3.0'],
  ["json.dumps({'p': 1.0, 'q': 1})", '{"p": 1.0, "q": 1}'],
  ["'{n} {0!r}'.format('a', n=1)", "1 'a'"],
])('%s is %s', (expression, text) => {
  expect(values(`str(${expression}) as x`, 1)).toEqual([text]);
});
