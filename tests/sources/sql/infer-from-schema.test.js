import { describe, expect, test } from 'vitest';
import { inferFromSchema } from '../../../src/sources/sql/infer-from-schema';
import { readCatalog } from '../../../src/sql/parse/read-catalog';
import { schemaOfCatalog } from '../../../src/sql/resolve/schema-of-catalog';
import { buildContext, headerOf, linesOf } from '../inferring';

/** Takes tables such as `p (id N)`, in which N and S stand for a required number and text. */
function infer(tables, { dialect = 'postgres', ...context } = {}) {
  const text = tables
    .replace(/(^|; )(?=\w+ \()/g, '$1CREATE TABLE ')
    .replace(/\bN\b/g, 'bigint NOT NULL')
    .replace(/\bS\b/g, 'text NOT NULL')
    .replace(/\bD\b/g, 'date NOT NULL');
  const warnings = [];
  const schema = schemaOfCatalog(readCatalog([{ text }], dialect), () => {});
  const { model, maxRows } = inferFromSchema(schema).build(
    buildContext({ warn: (message) => warnings.push(message), ...context }),
  );
  const lines = Object.fromEntries(model.tables.map((table) => [table.name, linesOf(table)]));
  return {
    ...lines,
    headers: model.tables.map(headerOf),
    maxRows: Object.fromEntries(maxRows),
    warnings,
  };
}

const NUMBER = 'random_int(1, 1000)';
const PAST = "date_between(start_date='-5y')";
const code = (length) =>
  `lexify('${'?'.repeat(length)}', letters='ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789')`;
const testTables = (cases) =>
  test.each(cases)('%s', (tables, lines, options) =>
    expect(infer(tables, options).t).toEqual(lines),
  );

describe('foreign keys', () => {
  const P = 'p (id N PRIMARY KEY)';
  const WIDE = 'p (a N, b N, PRIMARY KEY (a, b))';
  const TO_WIDE = 'FOREIGN KEY (a, b) REFERENCES p';
  const Q = 'q (id N PRIMARY KEY)';

  testTables([
    [`${P}; t (x bigint REFERENCES p)`, ['x: ref(p.id) null=0.1']],
    [`${P}; t (x N REFERENCES p, FOREIGN KEY (x) REFERENCES p)`, ['x: ref(p.id)']],
    [`${P}; t (x N REFERENCES p CHECK (x > 5))`, ['x: ref(p.id, where=id > 5)']],
    [`${P}; t (x smallint NOT NULL REFERENCES p)`, ['x: ref(p.id, where=id <= 32767)']],
    [`${P}; t (x int NOT NULL REFERENCES p)`, ['x: ref(p.id)']],
    ['p (id smallint PRIMARY KEY); t (x smallint NOT NULL REFERENCES p)', ['x: ref(p.id)']],
    [
      `${P}; t (x N REFERENCES p, y N, CHECK (x = y + 1))`,
      ['x: ref(p.id)', `y: ${NUMBER}`, 'check(x == y + 1)'],
    ],
    [`${WIDE}; t (a N, b N, ${TO_WIDE})`, ['a: ref(p.a)', 'b: a.b']],
    [`${WIDE}; t (a bigint, b N, ${TO_WIDE})`, ['a: b.a', 'b: ref(p.b)']],
    [`${WIDE}; t (a bigint, b bigint, ${TO_WIDE} MATCH FULL)`, ['a: ref(p.a) null=0.1', 'b: a.b']],
    [
      `${WIDE}; t (a bigint, b bigint PRIMARY KEY, ${TO_WIDE} MATCH FULL)`,
      ['a: b.a', 'b: ref(p.b) key=True'],
    ],
    [
      `${WIDE}; ${Q}; t (a N REFERENCES q, b bigint, ${TO_WIDE})`,
      ['a: ref(q.id)', "b: ref(p.b, having={'a': a}) null=0.1"],
    ],
    [
      `${WIDE}; ${Q}; t (a N REFERENCES q, b bigint, CONSTRAINT k ${TO_WIDE} MATCH FULL)`,
      ['a: ref(q.id)', "b: ref(p.b, having={'a': a})", 'check(b is not None) as k'],
    ],
    [`${WIDE}; ${Q}; t (a N REFERENCES q, b N, ${TO_WIDE})`, ['a: ref(p.a)', 'b: a.b']],
    [
      `${P}; ${Q}; t (x bigint REFERENCES p REFERENCES q)`,
      [
        'x: ref(p.id) null=0.1',
        "q_row: ref(q.id, having={'id': x}) hidden=True",
        'check(x is None or q_row is not None)',
      ],
    ],
    ['t (id N PRIMARY KEY, up N REFERENCES t)', ['id: row_id() key=True', 'up: ref(t.id) null=0']],
    [
      't (id N PRIMARY KEY, up bigint REFERENCES t)',
      ['id: row_id() key=True', 'up: ref(t.id) null=0.1'],
    ],
    [
      't (a N, b N, c N, d bigint, UNIQUE (a, b), FOREIGN KEY (a, c) REFERENCES t (a, b), FOREIGN KEY (a, d) REFERENCES t (a, b))',
      [`a: ${NUMBER}`, `b: ${NUMBER}`, 'c: b', 'd: None', 'unique(a, b)'],
    ],
  ]);

  test("a parent's key is shortened to fit its children, and theirs", () => {
    const { p, t } = infer(
      'p (id text UNIQUE); t (id varchar(6) PRIMARY KEY REFERENCES p (id)); u (x varchar(3) REFERENCES t)',
    );
    expect([p, t]).toEqual([[`id*: ${code(3)}`], ['id: ref(p.id) key=True']]);
    expect(infer('p (id varchar(20) PRIMARY KEY); t (x varchar(4) REFERENCES p)').p).toEqual([
      `id: ${code(4)} key=True type='varchar(20)'`,
    ]);
  });

  test('a free column of one parent follows the other parent of the same column', () => {
    const { p, q } = infer(`${WIDE}; ${Q}; t (a N REFERENCES q, b N, ${TO_WIDE})`);
    expect([p, q]).toEqual([
      ['a: ref(q.id) key=True', `b: ${NUMBER} key=True`],
      ['id: row_id() key=True'],
    ]);
  });

  test('a cycle of keys is cut in the table whose name comes first', () => {
    const { a, b } = infer(
      'b (id N PRIMARY KEY); a (id N PRIMARY KEY REFERENCES b); ALTER TABLE b ADD FOREIGN KEY (id) REFERENCES a',
    );
    expect([a, b]).toEqual([['id: row_id() key=True'], ['id: ref(a.id) key=True']]);
  });
});

describe('guessed references', () => {
  const USERS = 'users (id N PRIMARY KEY)';
  const NO_REFERENCE = [`user_id: ${NUMBER}`];
  testTables([
    [`${USERS}; t (user_id N)`, ['user_id: ref(users.id)']],
    [`${USERS}; t (user_id int NOT NULL)`, ['user_id: ref(users.id, where=id <= 2147483647)']],
    [`${USERS}; t (user_id N PRIMARY KEY)`, ['user_id: ref(users.id) key=True']],
    [`${USERS}; t (user_id N GENERATED ALWAYS AS IDENTITY)`, ['user_id: row_id()']],
    [`${USERS}; t (user_id N UNIQUE); u (x N REFERENCES t (user_id))`, ['user_id*: ref(users.id)']],
    [`${USERS}; t (user_id N CHECK (user_id > 0))`, ['user_id: ref(users.id, where=id > 0)']],
    [`${USERS}; t (user_id N)`, NO_REFERENCE, { setbacksOf: () => 2 }],
    [
      `${USERS}; t (user_no N, t_id N, id N PRIMARY KEY)`,
      [`user_no: ${NUMBER}`, `t_id: ${NUMBER}`, 'id: row_id() key=True'],
    ],
    ['users (id S PRIMARY KEY); t (user_id N)', NO_REFERENCE],
    ['users (m N, n N, PRIMARY KEY (m, n)); t (user_id N)', NO_REFERENCE],
    [
      'p (id N PRIMARY KEY); users (id N PRIMARY KEY REFERENCES p); t (user_id N)',
      ['user_id: ref(users.id)'],
    ],
    ['users (id uuid PRIMARY KEY); t (user_id uuid NOT NULL)', ['user_id: ref(users.id)']],
    ['users (id uuid PRIMARY KEY); t (user_id inet NOT NULL)', ['user_id: ipv4()']],
  ]);
});

describe('checks, defaults and computed columns', () => {
  testTables([
    ['t (a bigint CHECK (a IS NOT NULL), b bigint CHECK (b IS NULL))', [`a: ${NUMBER}`, 'b: None']],
    ['t (a bigint, b bigint, CHECK (a + 1 = b))', [`a: ${NUMBER}`, 'b: a + 1']],
    [
      't (a N, b N, c N, CHECK (a = b), CHECK (c = a + 1), CHECK (a = c * 2))',
      ['a: b', `b: ${NUMBER}`, `c: ${NUMBER}`, 'check(c == a + 1)', 'check(a == c * 2)'],
    ],
    [
      't (a N, b N, CONSTRAINT k CHECK (a < b OR mystery(a)))',
      [`a: ${NUMBER}`, `b: ${NUMBER}`, 'check(a < b) as k'],
    ],
    [
      't (a bigint, b bigint, CHECK (a IS NULL OR b IS NULL))',
      [`a: ${NUMBER} also=[None]`, `b: ${NUMBER} also=[None]`, 'check(a is None or b is None)'],
    ],
    [
      't (a bigint, b N, CHECK (a IS NULL OR a < b))',
      [`a: ${NUMBER} null=0.1`, `b: ${NUMBER}`, 'check(a is None or a < b)'],
    ],
    [
      't (a N, b N, CHECK (a = 7 OR a < b))',
      [`a: ${NUMBER} also=[7]`, `b: ${NUMBER}`, 'check(a == 7 or a < b)'],
    ],
    [
      "t (s S, n N, CHECK (s IN ('x', 'y') OR n > 5))",
      ["s: choice(['x', 'y'])", `n: ${NUMBER}`, "check(s in ['x', 'y'] or n > 5)"],
    ],
    [
      "t (s S, n N, CHECK (s = 'x' OR n > 5))",
      ["s: word() also=['x']", `n: ${NUMBER}`, "check(s == 'x' or n > 5)"],
    ],
    [
      "t (s varchar(3) NOT NULL CHECK (s ~ '^a{1,4}$'))",
      ["s: regex('^a{1,4}$')", 'check(0 <= len(s) <= 3)'],
    ],
    ["t (s varchar(4) NOT NULL CHECK (s ~ '^a{1,4}$'))", ["s: regex('^a{1,4}$')"]],
    ['t (a bigint CHECK (mystery(a)), b N DEFAULT 3 CHECK (mystery(b)))', ['a: None', 'b: 3']],
    [
      't (city S CHECK (mystery(city)), email S CHECK (mystery(email)))',
      ['city: user_name()', 'email: email()'],
    ],
    ['t (city S)', ['city: user_name()'], { isWidened: (_, column) => column === 'city' }],
    [
      "t (a jsonb NOT NULL DEFAULT '{}', b jsonb NOT NULL DEFAULT '[]', CHECK (mystery(a, b)))",
      ["a: {} type='json'", "b: [] type='json'"],
    ],
    ["t (d D DEFAULT '2020-01-01' CHECK (mystery(d)))", [`d: ${PAST}`]],
    [
      "t (mode S DEFAULT 'x', a_mode S DEFAULT '', b_mode S DEFAULT 'x' UNIQUE, s text DEFAULT 'x')",
      [
        "mode: 'x'",
        "a_mode: choice(['default', 'auto', 'manual'])",
        "b_mode*: choice(['default', 'auto', 'manual']) + numerify('-%!!')",
        "s: 'x'",
      ],
    ],
    [
      't (a tinyint NOT NULL DEFAULT 0, b tinyint NOT NULL DEFAULT 1, age tinyint NOT NULL DEFAULT 0)',
      [
        "a: choice([0, 1], weights=[90, 10]) type='int8'",
        "b: choice([0, 1], weights=[10, 90]) type='int8'",
        "age: random_int(18, 90) type='int8'",
      ],
      { dialect: 'mysql' },
    ],
    ['t (a bigint, b N GENERATED ALWAYS AS (a + 1) STORED)', [`a: ${NUMBER}`, 'b: a + 1']],
    [
      't (a bigint, b bigint GENERATED ALWAYS AS (a + 1) STORED)',
      [`a: ${NUMBER} null=0.1`, 'b: a + 1'],
    ],
    [
      't (a N, b N GENERATED ALWAYS AS (a / 2) STORED, CHECK (a > b), PRIMARY KEY (a, b))',
      [`a: ${NUMBER}`],
    ],
    ['t (p point NOT NULL)', ["p: f'({randint(0, 49)},{randint(50, 99)})'"]],
  ]);

  test.each([
    [
      't (a bigint CHECK (mystery(a)))',
      'The check on a of t cannot be followed in full. Its columns are left null, or at their defaults.',
    ],
    [
      't (a bigint, b N, CONSTRAINT k CHECK (mystery(a, b)))',
      'The check k of t cannot be followed in full. Rows may break it: refine its columns in a template.',
    ],
    ['t (a mystery)', 'The type mystery of t.a is not known, so the column gets nulls.'],
    [
      't (a mystery NOT NULL)',
      'The type mystery of t.a is not known, so the column gets plain text.',
    ],
    [
      't (a N, b N GENERATED ALWAYS AS (mystery(a)) STORED)',
      't.b is computed by the database, so it is not among the generated columns.',
    ],
    [
      't (a N) PARTITION BY RANGE (a)',
      expect.stringContaining('t has no partition that could take a row. If'),
    ],
  ])('%s warns', (tables, warning) => expect(infer(tables).warnings).toEqual([warning]));

  test('what failed to compile is left out', () => {
    const { t, warnings } = infer(
      't (a bigint CHECK (a % 2 = 0), b bigint GENERATED ALWAYS AS (a + 1) STORED)',
      { isRefused: () => true },
    );
    expect([t, warnings.length]).toEqual([['a: None'], 2]);
  });
});

describe('dates', () => {
  const later = (gap) => `b: a + timedelta(${gap})`;
  testTables([
    ['t (created D, updated D)', [`created: ${PAST}`, 'updated: date_between(start_date=created)']],
    [
      't (created date, updated date)',
      [`created: ${PAST}`, 'updated: date_between(start_date=created)'],
    ],
    ['t (starts date, ends D)', [`starts: ${PAST} null=0.1`, 'ends: date_after([starts])']],
    ['t (starts D, ends D UNIQUE)', [`starts: ${PAST}`, 'ends*: date_between(start_date=starts)']],
    [
      't (starts D, ends timestamp NOT NULL)',
      [`starts: ${PAST}`, 'ends: date_time_after([starts])'],
    ],
    [
      't (next_start D, ends D)',
      [
        "next_start: date_between(start_date='today', end_date='+2y')",
        'ends: next_start + timedelta(days=randint(1, 30))',
      ],
    ],
    ['t (a D, b D, CHECK (b > a))', [`a: ${PAST}`, later('days=randint(1, 30)'), 'check(b > a)']],
    [
      't (a D, b D, c D, CHECK (a <= b AND b <= c))',
      [
        `a: ${PAST}`,
        later('days=randint(1, 30)'),
        'c: b + timedelta(days=randint(1, 30))',
        'check(a <= b)',
        'check(b <= c)',
      ],
    ],
    [
      't (c D, b D, a D, CHECK (a <= b AND b <= c))',
      [
        'c: b + timedelta(days=randint(1, 30))',
        later('days=randint(1, 30)'),
        `a: ${PAST}`,
        'check(a <= b)',
        'check(b <= c)',
      ],
    ],
  ]);

  test.each([
    ['timestamp', '1 day', 'minutes=randint(1, 1440)'],
    ['timestamp', '2 days', 'days=randint(1, 2)'],
    ['date', '1 day', 'days=randint(1, 1)'],
  ])('a %s within %s of another', (type, interval, gap) => {
    const { t } = infer(
      `t (a ${type} NOT NULL, b ${type} NOT NULL, CHECK (a < b AND b <= a + interval '${interval}'))`,
    );
    expect(t[1]).toBe(later(gap));
  });
});

describe('unique indexes', () => {
  const mysql = { dialect: 'mysql' };
  const INDEX = 'CREATE UNIQUE INDEX i ON t';
  testTables([
    [
      't (a N PRIMARY KEY, b N, c N, UNIQUE (a), UNIQUE (b, c), UNIQUE (c, b)); CREATE INDEX ON t (b)',
      ['a: row_id() key=True', `b: ${NUMBER}`, `c: ${NUMBER}`, 'unique(b, c)'],
    ],
    ['t (a N UNIQUE, b N, UNIQUE (a, b))', ['a*: row_id()', `b: ${NUMBER}`, 'unique(a, b)']],
    [
      `t (city S, city_key N); ${INDEX} (lower(city))`,
      [
        'city: city()',
        `city_key: ${NUMBER}`,
        expect.stringMatching(/^city_key_?2\*: city.lower\(\) hidden=True$/),
      ],
    ],
    [`t (city S); ${INDEX} (mystery(city))`, ['city: city()', 'city_key*: slug(city) hidden=True']],
    [
      `t (city S, n N); ${INDEX} (city) WHERE n > 5`,
      [
        'city: city()',
        `n: ${NUMBER}`,
        expect.stringMatching(/_key\*: city if n > 5 else None hidden=True/),
      ],
    ],
    [`t (a N, n N); ${INDEX} (a) WHERE n > 5`, ['a*: row_id()', `n: ${NUMBER}`]],
    [
      't (city S UNIQUE, email S UNIQUE)',
      ['city: city()', 'email*: email()', 'city_key*: slug(city) hidden=True'],
      mysql,
    ],
    ['t (hash varchar(9) NOT NULL UNIQUE)', ["hash*: md5()[:9] type='varchar(9)'"], mysql],
    [
      "t (a S UNIQUE CHECK (a IN ('x', 'y')), b S UNIQUE CHECK (b IN ('x', 'X')))",
      ["a*: choice(['x', 'y'])", "b: choice(['x', 'X'])", 'b_key*: slug(b) hidden=True'],
      mysql,
    ],
    [
      't (email S, UNIQUE KEY (email(5)))',
      ['email: email()', 'email_key*: slug(email[:5]) hidden=True'],
      mysql,
    ],
  ]);
});

test.each([
  ['t (a N)', undefined],
  ['t (a smallint PRIMARY KEY)', 32_767],
  ['t (a int GENERATED ALWAYS AS IDENTITY (START WITH 10 INCREMENT BY 5 MAXVALUE 24))', 3],
  ['t (a int GENERATED ALWAYS AS IDENTITY (MINVALUE 7 MAXVALUE 8))', 2],
  ['t (a smallint GENERATED ALWAYS AS IDENTITY (START WITH 9 INCREMENT BY -1 MAXVALUE 9))', 32_767],
  ['t (a N, CHECK (false))', 0],
  ['t (a N) PARTITION BY RANGE (a)', 0],
])('%s takes %s rows', (tables, rows) => expect(infer(tables).maxRows.t).toBe(rows));

test('a table has 100 rows, and keeps its comments', () => {
  const { headers, t } = infer("t (a N); COMMENT ON TABLE t IS 'x'; COMMENT ON COLUMN t.a IS 'y'");
  expect([headers, t]).toEqual([["t 100 description='x'"], [`a: ${NUMBER} description='y'`]]);
});

describe('keys among several tables', () => {
  test('a key that another implies through its parent draws nothing', () => {
    const { t } = infer(
      'q (id N PRIMARY KEY); p (id N PRIMARY KEY REFERENCES q); t (x N REFERENCES q REFERENCES p)',
    );
    expect(t).toEqual(['x: ref(p.id)']);
  });

  test('a key to another table claims a column before a key to its own', () => {
    const { t } = infer(
      'q (id N PRIMARY KEY); t (id N PRIMARY KEY, x N REFERENCES t, FOREIGN KEY (x) REFERENCES q)',
    );
    expect(t).toEqual(['id: row_id() key=True', 'x: ref(q.id)']);
  });

  test('a cycle is cut at the column that is a key by itself', () => {
    const { a, b } = infer(
      'b (id N PRIMARY KEY); a (id N REFERENCES b, n N, UNIQUE (id, n)); ALTER TABLE b ADD FOREIGN KEY (id) REFERENCES a (id)',
    );
    expect([a[0], b]).toEqual(['id: ref(b.id)', ['id: row_id() key=True']]);
  });

  test('a lead has no nulls if a column that copies from it cannot', () => {
    const { t } = infer(
      'p (a N, b N, PRIMARY KEY (a, b)); t (a bigint, b bigint CHECK (b IS NOT NULL), FOREIGN KEY (a, b) REFERENCES p)',
    );
    expect(t).toEqual(['a: ref(p.a)', 'b: a.b']);
  });
});

describe('checks that are implied', () => {
  testTables([
    [
      't (a N) PARTITION BY RANGE (a); CREATE TABLE u PARTITION OF t FOR VALUES FROM (5) TO (9)',
      ['a: random_int(5, 8)'],
    ],
    [
      "t (j jsonb NOT NULL, s S GENERATED ALWAYS AS (j->>'k') STORED)",
      expect.arrayContaining(["j: {'k': word()} type='json'"]),
    ],
    [
      't (a bigint, b N GENERATED ALWAYS AS (coalesce(a, 1)) STORED)',
      expect.arrayContaining([`a: ${NUMBER} null=0.1`]),
    ],
  ]);
});
