// Templates, each with the type that the rows of its table `t` should get.

const table = (...lines) => ['t {20}', '--', ...lines].join('\n');
const PARENT = 'p {30}\n--\nrow_id as id [1]\ncity* [c] with null=0.2\n';
const OPEN = 'Record<string, unknown>';

export const CASES = [
  [
    table('row_id as id', 'email*', 'past_date with null=0.1'),
    '{ id: number; email: string; past_date: Date | null }',
  ],
  [
    '\n  %%fakedata seed=1, now=2030-01-01T00:00:00Z\r\n\r\n  t<3> # a\r\n\t---- # b\r\n  # c\r\n  boolean\tas\tok\r\n',
    '{ ok: boolean }',
  ],
  [
    table('city', 'city', 'age as city1', 'city'),
    '{ city: string; city2: string; city1: number; city3: string }',
  ],
  [
    table('city as `a b`', 'age as "it\'s # x"', 'name as 名前*'),
    `{ 'a b': string; "it's # x": number; 名前: string }`,
  ],
  [table("choice(['a # b', 'c as d']) as x # as y"), "{ x: 'a # b' | 'c as d' }"],
  [table("choice(['it\\'s', 'a, b]']) as x"), '{ x: string }'],
  [
    table('choice([', "  'a', # it's (", '  1, None,', '], weights=[1, 2, 3]) as x', 'age'),
    "{ x: 'a' | number | null; age: number }",
  ],
  [
    table("random_element(elements=('a', 'b')) as x", "choice({'c': 1, 'd': 2}) as y"),
    "{ x: 'a' | 'b'; y: 'c' | 'd' }",
  ],
  [table('random_sample([1, 2]) as x', 'choice([1] + [None]) as y'), '{ x: number[]; y: unknown }'],
  [
    table('age', 'age * 2 as x', 'age in [1, 2] as y', 'words()[0] as z', '(age) as w'),
    '{ age: number; x: unknown; y: unknown; z: unknown; w: unknown }',
  ],
  [
    table('random_int as n* (min=1, max=1_000_000)', 'unique(n)', 'check(n > 0) as c'),
    '{ n: number }',
  ],
  [
    table('random_number(digits=20) as a', 'random_int(0, 10**18) as b', 'random_number(5) as c'),
    '{ a: number | bigint; b: number | bigint; c: number }',
  ],
  [
    table('pydecimal(left_digits=4, right_digits=2) as a', 'pydecimal(20, 2) as b'),
    '{ a: number; b: number | string }',
  ],
  [
    table(
      'pydecimal(right_digits=6) as a',
      'pydecimal(left_digits=9) as b',
      'pydecimal(min_value=0.000001, max_value=99999999) as c',
    ),
    '{ a: number; b: number; c: number }',
  ],
  [
    table("uuid4(cast_to='int') as a", 'uuid4 as b'),
    '{ a: string | number | bigint | Uint8Array; b: string }',
  ],
  [table("date('%Y') as a", 'date(2020, 1, 2) as b'), '{ a: string; b: unknown }'],
  [
    table(
      'past_date as d',
      'past_date as n with null=0.5',
      'date_between(d, +1y) as a',
      'date_between(start_date=n) as b',
      'date_between(start_date=-30d) as c',
    ),
    '{ d: Date; n: Date | null; a: Date; b: Date | null; c: Date }',
  ],
  [
    table('random_int(1, 9) as n with null=0.5', 'date_of_birth(minimum_age=n) as b', 'age'),
    '{ n: number | null; b: Date | null; age: number | null }',
  ],
  [
    table(
      'city with also=[None]',
      "age with also=['?'], null=0",
      "past_date with also=['9999-12-31']",
    ),
    "{ city: string | null; age: number | '?'; past_date: Date }",
  ],
  [
    table(
      "age as a with type='varchar(9)'",
      "age as b with type='decimal(20,2)'",
      'age as c with type=int64 null=0.5',
      '1 + 1 as d with type=float',
    ),
    '{ a: string; b: string; c: number | null; d: number | null }',
  ],
  [
    table('age with hidden=True', 'city with hidden=False', "name with description='hidden=True'"),
    '{ city: string; name: string }',
  ],
  [table('age with hidden=1 == 1', 'city'), OPEN],
  [
    table('faker.person.firstName', 'faker.number.bigInt() as n'),
    '{ firstName: string; n: bigint }',
  ],
  [
    PARENT +
      table('ref(p.id) as a', 'ref(p.city) as b', 'name as c [1]', 'age as d[c]*', 'uuid4[1]'),
    '{ a: number; b: string; c: number; d: string; uuid4: number }',
  ],
  [`${PARENT}t {1..2 per p}\n--\nref(p.city) as a`, '{ a: string | null }'],
  [
    PARENT +
      table(
        'row_id as id',
        'ref(t.id) as a',
        'ref(t.id) as b with null=0',
        "ref(p.city, having={'id': id}) as c",
      ),
    '{ id: number; a: number | null; b: number; c: string | null }',
  ],
  [
    `${table('ref(a-b.id) as a', 'ref(`c d`.`e f`) as b')}\na-b\n--\nuuid4 as id*\n\`c d\`\n--\nage as 'e f'`,
    '{ a: string; b: number }',
  ],
  [`${table('ref(s.value) as a')}\ns from ['S', 'M']`, '{ a: unknown }'],
  ["t from ['S'] with hidden=False", OPEN],
  ['a {2}\n--\ncity\nb {2}\n--\ncity\nt from a + b', OPEN],
  [
    'h with hidden=True, snapshots=2\n--\ncity\nt {2} with snapshots=3\n--\nage with next=inc',
    '{ age: number }',
  ],
  ['BEGIN;\n--\nCREATE TABLE t (id int)', OPEN],
  ['CREATE TABLE t (\n  id int\n)\n--\n', OPEN],
  [table('choice([‘a’]) as x'), OPEN],
  [table(...Array(40).fill('age')), OPEN],
  [table('age', 'random_int(max=age) as n'), '{ age: number; n: number }'],
  [
    PARENT + table('ref(p.city, matches=0.5) as a', 'ref(p.id, where=id > 3) as b'),
    '{ a: string; b: number }',
  ],
  [
    `${table('row_id as id', 'ref(u.id) as a')}\nu\n--\nrow_id as id\nref(t.id) as b`,
    '{ id: number; a: number }',
  ],
  [
    table('row_id(step=900000000000000)', 'row_id(100, 10)'),
    '{ row_id: number | bigint; row_id1: number }',
  ],
  ['t\r--\rcity', OPEN],
  [table('age', '\n'.repeat(600), 'city'), OPEN],
  [table(`choice([${"'a', ".repeat(2000)}]) as x`), OPEN],
  [table(`choice([${'1, '.repeat(2000)}]) as x`), '{ x: unknown }'],
];
