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
