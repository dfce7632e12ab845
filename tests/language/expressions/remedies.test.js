// A remedy that shows code is followed here: each row has a mistake, words of its remedy, and what they lead to.
import { expect, test } from 'vitest';
import { errorOf, generate } from '../../support/data';

const PARENT = 'customers {9}\n--\nrow_id as id\nrandint(1, 2) as shop_id';
const table = (lines, header = 't {4}') =>
  `${PARENT}\n\n${header}\n--\nrandint(1, 2) as shop_id\n${lines}`;

test.each([
  ['random.random() as x', 'as in random()', 'random() as x'],
  ['random.gauss(0, 1) as x', 'Leave out "random."', 'gauss(0, 1) as x'],
  ['fake.city() as x', 'as in city()', 'city() as x'],
  ['fake.unique.city() as x', 'put a * after', 'city() as x*'],
  ['shop_id as x', 'write (shop_id)', '(shop_id) as x'],
  ['check(shop_id = 1)', 'write ==', 'check(shop_id == 1)'],
  ['len(city) as x', 'city()', 'len(city()) as x'],
  ['max([]) as y', 'max(x) if x else None', '[] as x\nmax(x) if x else None as y'],
  ['1 / 0 as x', 'a / b if b else None', '1 as a\n0 as b\na / b if b else None as x'],
  ['1 / 0 as x', 'a / b if b else None', '1 / 0 if 0 else None as x'],
  ["'ab'.split('') as x", 'list(…)', "list('ab') as x"],
  ["re.findall('(a)(b)', 'ab') as x", '(?:…)', "re.findall('(a)(?:b)', 'ab') as x"],
  ["{'a': 1}['b'] as x", '.get(key, default)', "{'a': 1}.get('b', 0) as x"],
  [
    "bytes.fromhex('ff').decode() as x",
    "errors='ignore'",
    "bytes.fromhex('ff').decode(errors='ignore') as x",
  ],
  ['date.today().year() as x', '.year without brackets', 'date.today().year as x'],
  ["'a'.upper as x", '.upper()', "'a'.upper() as x"],
  ['[][0] as x', '[:1]', '[][:1] as x'],
  ['date.today() + 1 as x', 'timedelta(days=…)', 'date.today() + timedelta(days=1) as x'],
  ['1 + date.today() as x', 'timedelta(days=…)', 'timedelta(days=1) + date.today() as x'],
  ['date.today() - 1.5 as x', 'timedelta(days=…)', 'date.today() - timedelta(days=1.5) as x'],
  ["'a' + 1 as x", 'str(…)', "'a' + str(1) as x"],
  ["int('1,0') as x", 'replace(…)', "int('1,0'.replace(',', '')) as x"],
  ["'{n}'.format(1) as x", 'n=…', "'{n}'.format(n=1) as x"],
  ['x = randint(1, 9)', 'randint(1, 9) as x', 'randint(1, 9) as x'],
  ['x = shop_id', 'as x', '(shop_id) as x'],
  ["'\\U00110000' as x", '\\U0010ffff', "'\\U0010ffff' as x"],
  ['city with unique=True', 'Put a * after', 'city*'],
  [
    "uniform(0, 9) as x with type='int32'",
    'round(…)',
    "round(uniform(0, 9)) as x with type='int32'",
  ],
  [
    'ref(customers.id, having=1) as x',
    "having={'shop_id': shop_id}",
    "ref(customers.id, having={'shop_id': shop_id}) as x",
  ],
  [
    'ref(customers.id, by=id) as x',
    "distribution='weighted', by=",
    "ref(customers.id, distribution='weighted', by=id) as x",
  ],
  ['ref(customers.id, s=2) as x', 'Add that', "ref(customers.id, s=2, distribution='zipf') as x"],
  [
    'normal() as x with correlation=1',
    "{'age': 0.6}",
    "normal() as age\nnormal() as x with correlation={'age': 0.6}",
  ],
  [
    'normal() as age\nnormal() as x with correlation={age: 0.9}',
    "in quotes: 'age'",
    "normal() as age\nnormal() as x with correlation={'age': 0.6}",
  ],
  ['ref(customers.id) as c\nid + 1 as x', 'write c.id', 'ref(customers.id) as c\nc.id + 1 as x'],
  [
    'ref(customers.id) as c\nprevious(c).shop_id as x',
    'give it a column of its own',
    'ref(customers.id) as c\nc.shop_id as own\nprevious(own) as x',
  ],
  ['shop_id.round() as x', 'round(x)', 'round(shop_id) as x'],
  ...['cumsum(shop_id)', 'running_total(shop_id)', 'shop_id.cumsum()'].map((call) => [
    `${call} as x`,
    'previous(total, 0) + amount as total',
    '1 as amount\nprevious(total, 0) + amount as total',
  ]),
  ...['lag(shop_id)', 'LAG(shop_id)', 'shift(shop_id)', 'shop_id.shift(1)'].map((call) => [
    `${call} as x`,
    'previous(amount)',
    '1 as amount\nprevious(amount) as x',
  ]),
  ...['row_number', 'row_number()', 'row_number + 1'].map((call) => [
    `${call} as x`,
    'position()',
    'position() as x',
  ]),
])('%s: %s', (mistake, words, mended) => {
  expect(errorOf(table(mistake)).message).toContain(words);
  expect(generate(table(mended)).t).toHaveLength(4);
});

test.each([
  'list_of()',
  'valid()',
  'any_of()',
  'ref(customers.id, 1)',
  'random.randrange(9)',
  'random.getrandbits(8)',
  'random.randbytes(2)',
  'random.choices([1])',
  'random.sample([1], 1)',
  'random.shuffle([1])',
])('the example that %s is shown runs as it stands', (mistake) => {
  const { message } = errorOf(table(`${mistake} as x`));
  const [, example] = /Write it as (.*\))/.exec(message);
  expect(generate(table(`${example} as x`)).t).toHaveLength(4);
});

test.each([
  ['t {1,000}', '1_000', 't {1_000}'],
  ['t {3..1 per customers}', '1..3', 't {1..3 per customers}'],
  ['t u {3}', 'backticks', '`t u` {3}'],
])('the header %s: %s', (mistake, words, mended) => {
  expect(errorOf(table('city', mistake)).message).toContain(words);
  expect(Object.keys(generate(table('city', mended)))).toHaveLength(2);
});

test.each([
  [table("city with next='random'"), 'with snapshots=2'],
  [table("city with next='inc'", 't {4} with snapshots=2'), "next='random'"],
])('the remedies for next lead to a snapshot, case %#', (mistake, words) => {
  expect(errorOf(mistake).message).toContain(words);
  expect(generate(table("city with next='random'", 't {4} with snapshots=2')).t_2).toHaveLength(4);
});

const family = (parentLines, childLines = '5 as a') =>
  `p {3}\n--\nrow_id as id\n${parentLines}\n\nc {2 per p}\n--\n${childLines}`;

test.each(['max(c.a * 2)', 'max(2 * c.a)', "max(c.a * choice([2, 'x']))", 'max(all * 2)'])(
  '%s is refused, and does not repeat the list',
  (mistake) => {
    const { message } = errorOf(family(`c.a as all\n${mistake} as x`));
    expect(message).toContain("max, mean or count, or compute this in a column of the child's");
    expect(generate(family('max(c.a) * 2 as x')).p[0].x).toBe(10);
    expect(generate(family('max(c.b) as x', '5 as a\na * 2 as b')).p[0].x).toBe(10);
  },
);

test('a check that no redraw can change does not advise max_retries', () => {
  const total = 'sum(c.a) as s\ncheck(s > 10)';
  const { message } = errorOf(family(total, 'randint(1, 5) as a'));
  expect(message).toContain('No redraw can change what it reads');
  expect(message).not.toContain('max_retries');
  expect(generate(family(total, 'randint(6, 9) as a')).p).toHaveLength(3);

  const drawn = `%%fakedata max_retries=1\n${table('check(shop_id > 2)')}`;
  expect(errorOf(drawn).message).toContain('raise max_retries');
});

test("a per table with no reference is shown how to read its parent's column", () => {
  const born = "date_between('-1y', '-1d') as born";
  const timeline = "timeline(born, 'now') as at";
  const [, line] = /add the line (.*)\./.exec(errorOf(family(born, timeline)).message);
  expect(generate(family(born, `${line}\n${timeline}`)).c).toHaveLength(6);
});
