import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { prepareTemplate } from '../../../src/api/run/prepare-run';
import { Diagnostics } from '../../../src/core/errors/diagnostics';
import { optionsLine, resolveSettings } from '../../../src/engine/plan/settings';
import { plainTemplate } from '../../../src/language/syntax/template';
import { column, distinct, errorOf, generate } from '../../support/data';

/** A template from tables that are each written `header; line; line`. */
const template = (...tables) =>
  tables.map((table) => table.replace('; ', '\n--\n').replaceAll('; ', '\n')).join('\n\n');

/** The last table as it is planned. No row is made. */
const planned = (...tables) =>
  prepareTemplate(plainTemplate(template(...tables)), {
    overrides: { seed: 1 },
    counts: {},
    warn() {},
  }).tables.at(-1);

function warningsOf(text, options) {
  const warnings = [];
  generate(text, { ...options, onWarning: (message) => warnings.push(message) });
  return warnings;
}

const PARENT = 'p {6}; row_id as id; id % 3 as kind; city as town with null=0.5';

describe('settings', () => {
  const settingsFor = (overrides, options = []) =>
    resolveSettings(options, overrides, new Diagnostics(1));

  test.each([
    [
      { seed: '42' },
      { seed: 42, seeded: true, now: Date.parse('2026-06-15T12:00Z'), givenNow: false },
    ],
    [{ seed: '042' }, { seed: '042' }],
    [{ seed: 2n ** 53n }, { seed: '9007199254740992' }],
    [{}, { seeded: false, repeat: 0.25, maxRetries: 1000, coherent: false, preview: true }],
    [{ now: new Date(1999) }, { now: 1000, givenNow: 'moment' }],
    [{ now: 'now' }, { givenNow: 'clock' }],
    [
      { repeat: '0', maxRetries: 1 },
      { repeat: 0, maxRetries: 1 },
    ],
    [
      { repeat: 1, maxRetries: '10_000_000' },
      { repeat: 1, maxRetries: 1e7 },
    ],
    [
      { coherent: 'TRUE', preview: 0 },
      { coherent: true, preview: false },
    ],
    [
      { coherent: 1, preview: 'False' },
      { coherent: true, preview: false },
    ],
  ])('overrides are read (%#)', (overrides, settings) =>
    expect(settingsFor(overrides)).toMatchObject(settings),
  );

  test.each([
    [{ seed: '' }, 'seed cannot be empty'],
    [{ seed: 1.5 }, 'seed cannot be 1.5'],
    [{ seed: null }, 'seed cannot be null'],
    [{ lang: {} }, 'lang cannot be an object'],
    [{ now: 5 }, 'now cannot be 5'],
    [{ now: new Date(Number.NaN) }, 'now cannot be Invalid Date'],
    [{ repeat: -0.1 }, 'repeat cannot be -0.1'],
    [{ repeat: 1.1 }, 'repeat cannot be 1.1'],
    [{ repeat: true }, 'repeat cannot be true'],
    [{ repeat: '' }, 'repeat cannot be empty'],
    [{ maxRetries: 0 }, 'max_retries cannot be 0'],
    [{ maxRetries: 1.5 }, 'max_retries cannot be 1.5'],
    [{ maxRetries: 1e7 + 1 }, 'max_retries cannot be 10000001'],
    [{ coherent: 'yes' }, 'coherent cannot be yes'],
  ])('%j is refused', (overrides, message) => {
    expect(() => settingsFor(overrides)).toThrow(
      expect.objectContaining({ code: 'wrong-call', message: expect.stringContaining(message) }),
    );
  });

  test('an override wins over the options line, which names each option once', () => {
    const line = [
      { name: 'now', value: 'today' },
      { name: 'repeat_threshold', value: '0.5' },
    ];
    expect(settingsFor({ repeat: 0.1 }, line)).toMatchObject({ repeat: 0.1, givenNow: 'clock' });
    expect(() => settingsFor({}, [...line, { name: 'repeat', value: '1' }])).toThrow(
      'repeat is given twice',
    );
    expect(() => settingsFor({}, [{ name: 'sed', value: '1' }])).toThrow(
      'Unknown option sed.\nDid you mean seed?',
    );
  });

  test.each([
    [{}, {}],
    [
      { seed: 1, now: 'now', coherent: true },
      { seed: '1', now: 'today', coherent: 'True' },
    ],
    [
      { now: '2020-01-02', lang: 'ja' },
      { now: '2020-01-02T00:00:00Z', lang: 'ja' },
    ],
    [
      { repeat: 0, maxRetries: 5, preview: false },
      { repeat: '0', max_retries: '5', preview: 'False' },
    ],
  ])('%j is printed without the defaults', (overrides, line) => {
    expect(Object.fromEntries(optionsLine(settingsFor(overrides)))).toEqual(line);
  });
});

describe('row counts', () => {
  const text = template(
    'a {10}; row_id as id',
    'b {2 per a}; ref(a.id) as a',
    'c {0}; city',
    'u from a + c',
  );
  const countsWith = (options) => Object.values(generate(text, options)).map((rows) => rows.length);

  test.each([
    [{ rows: 3 }, [3, 6, 3, 6]],
    [{ rows: 0 }, [0, 0, 0, 0]],
    [{ scale: 0.01 }, [1, 2, 0, 1]],
    [{ rows: { b: 5 }, scale: 2 }, [20, 5, 0, 20]],
  ])('%j gives %j', (options, counts) => expect(countsWith(options)).toEqual(counts));

  test.each([
    [{ rows: -1 }, 'A row count cannot be -1.'],
    [{ rows: 1.5 }, 'A row count cannot be 1.5.'],
    [{ rows: { a: 1e15 + 1 } }, 'A row count cannot be 1000000000000001.'],
    [{ scale: 0 }, 'scale cannot be 0.'],
    [{ scale: Infinity }, 'scale cannot be Infinity.'],
    [{ rows: { z: 1 } }, 'There is no table z to set the rows of.'],
    [{ rows: { u: 1 } }, 'The rows of u come from other data'],
  ])('%o is refused', (options, message) => expect(() => countsWith(options)).toThrow(message));
});

describe('what is refused', () => {
  test.each([
    ['ref(p) as x', 'ref takes one column'],
    ['ref(p.id, 1) as x', 'ref takes one column'],
    ['ref(q.id) as x', 'There is no table q.'],
    ['ref(p.z) as x', 'The table p has no column z.'],
    ['ref(p.id, s=2) as x', "s belongs to distribution='zipf'"],
    ['ref(p.id, by=kind) as x', 'go together'],
    ['ref(p.id, weights={1: 2}) as x', 'go together'],
    ['ref(p.id, distribution=weighted) as x', 'go together'],
    ['ref(p.id, distribution=weighted, by=kind, weights={1: -1}) as x', '-1 cannot be a weight'],
    ['ref(p.id, where=id > 6) as x', 'p.id, which has no row that can be drawn'],
    ['ref(p.id, having=1) as x', "having takes the parent's columns"],
    ["ref(p.id, having={'id': 1, 2: 1}) as x", "having takes the parent's columns"],
    ["ref(p.id, having={'id': 1}, distribution=weighted, by=id) as x", 'having does not go with'],
    ["row_id as id; ref(t.id, having={'id': 1}) as x with null=0", 'having does not go with'],
    ["ref(p.town) as x with type='int8'", 'could no longer match its parent'],
    ['ref(p.id) as x*', 'only 6 possible values.\n'],
    ['ref(p.id, where=id > 2) as x*', 'Give p more rows, ask for at most 4 rows, or remove the *.'],
    ['randint(1, 3) as x* with also=[7]', 'at most 4 possible values'],
    ['randint(1, 3) as x with key=True', 't.x: 8 rows wanted'],
    [
      'randint(1, 2) as x with key=True; randint(1, 2) as y with key=True',
      'the key of t: 8 rows wanted',
    ],
    [
      'randint(1, 2) as x; randint(1, 2) as y; unique(x, y)',
      'Give its columns more values, ask for at most 4 rows, or remove the line.',
    ],
    ['randint(1, 3) as x* with null=0.5; unique(x)', 't.x: 4 rows wanted'],
    ['city as x; unique(x, x)', 'unique(x, x) names x twice.'],
    ['row_id as x; check(x < 3)', 'check(x < 3) in t still fails for row 3 after 1 draw.'],
    ['(y) as x; (x) as y', 'These columns form a cycle: x -> y -> x.'],
    ['city with null=0.1, null=0.2', 'A column was given null twice.'],
    ['city with unique=True', "Put a * after the column's name."],
    ['city with null=uniform(0, 1)', 'null must be the same for every row.'],
    ['city with type=1', 'A column cannot take type=1.'],
    ['city with lang=1', 'A column cannot take lang=1.'],
    ['city with key=True, also=[None]', 'A key cannot be null.'],
    ['city with key=True, hidden=True', 'A key cannot be hidden.'],
    ['cty with hidden=True; city as x with hidden=True', 'cty'],
  ])('%s', (lines, message) => {
    const error = errorOf(template(PARENT, `t {8}; ${lines}`));
    expect(error.message).toContain(message);
    expect(error.problems).toHaveLength(1);
  });

  test.each([
    [['t; city', 't; city'], 'There is already a table named t.'],
    [['t with hidden=True; city'], 'No table is written out'],
    [['t with files=2, rows_per_file=2; city'], 'both say how to split'],
    [['a {0}; row_id as id', 't {1}; ref(a.id) as x'], 'a.id, which has no rows'],
    [['a {1000000000000000}; row_id', 't {2 per a}; row_id'], 't would have more than 10^15 rows.'],
    [
      ['a {1000000000000000}; row_id', 'b {1}; row_id', 'u from a + b'],
      'This union has more than 10^15 rows.',
    ],
    [[PARENT, 'u from p + p with repeat=0'], 'A union draws nothing'],
    [[PARENT, 'u from p + p with lang=ja'], 'A union draws nothing'],
    [[PARENT, 'u from p + p with snapshots=2'], 'A union draws nothing'],
    [[PARENT, 't {1 per p}; ref(p.id, coverage=0.5) as x'], 'this reference takes no options'],
    [['a {1 per b}; city', 'b {1 per c}; city', 'c {1 per b}; city'], 'form a cycle: b -> c -> b.'],
    [['a; ref(b.x) as x', 'b; ref(a.x) as x'], 'form a cycle: a.x -> b.x -> a.x.'],
    [[PARENT, 't with snapshots=2; ref(p.id) as x with next=inc'], 'but this is a reference.'],
    [["t {0}; 300 as x with type='int8'"], 'does not fit'],
    [["t {0}; row_id as x with type='int8', also=[300]"], 'does not fit'],
  ])('%j', (tables, message) => expect(() => planned(...tables)).toThrow(message));

  test('a value that is counted out is refused before any row is made', () => {
    expect(() => planned('t {4}; randint(1, 3) as x*')).toThrow('it has only 3 possible values');
  });
});

describe('what a plan says of a column', () => {
  const reference = { table: 'p', column: 'id', enforced: true };

  test.each([
    ['city as x', { nullable: false, unique: false, key: false, references: undefined }],
    ['row_id as x', { unique: true }],
    ['city as x; unique(x)', { unique: true }],
    ['city as y; city as x; unique(x, y)', { unique: false }],
    ['None as x', { type: { kind: 'any' } }],
    ['city as x with also=[None]', { nullable: true }],
    ['randint(1, 9) as x with also=[0.5]', { nullable: false, type: { kind: 'float' } }],
    ['city as y with null=0.5; (y) as x', { nullable: true, references: undefined }],
    ['ref(p.id) as x', { nullable: false, references: reference }],
    ["ref(p.id) as x with type='int16'", { type: { bits: 16 }, references: reference }],
    ['ref(p.id) as x with also=[0]', { references: undefined }],
    [
      'ref(p.id, matches=0.5) as x',
      { nullable: false, references: { ...reference, enforced: false } },
    ],
    ['ref(p.town) as x', { nullable: false }],
    ["ref(p.id, having={'kind': 1}) as x", { nullable: true }],
    ['ref(p.id).kind as x', { nullable: false }],
    ['ref(p.id, matches=0.5).kind as x', { nullable: true }],
    ['ref(p.id) as y; y.kind as x', { nullable: false, references: undefined }],
    ['ref(p.id) as y; y.town as x', { nullable: true }],
    ['ref(p.id, matches=0.5) as y; y.kind as x', { nullable: true }],
    ['row_id as y; ref(t.y) as x', { nullable: true }],
    ['row_id as y; ref(t.y) as x with null=0', { nullable: false }],
  ])('%s', (lines, expected) =>
    expect(planned(PARENT, `t {4}; ${lines}`).columns.at(-1)).toMatchObject(expected),
  );

  test("a header's parent may be null where the parent's column is", () => {
    const { columns } = planned(PARENT, 't {1 per p}; ref(p.town) as x');
    expect(columns[0].nullable).toBe(true);
  });

  test('a table lists its composite uniques and its files', () => {
    expect(
      planned(
        "t with snapshots=2, file='out', files=3; city as x; city as y; unique(x); unique(y, x)",
      ),
    ).toMatchObject({
      name: 't_2',
      uniques: [['y', 'x']],
      files: { name: 'out_2', count: 3, rowsEach: undefined },
    });
  });

  test.each([
    ["bothify('???') as x with type='varchar(3)'", true],
    ["bothify('???') as x with type='varchar(2)'", false],
    ["bothify('###') as x with type='int32'", false],
  ])('%s keeps its pattern: %s', (line, hasPattern) => {
    expect(planned(`t; ${line}`).columns[0].cells.pattern !== undefined).toBe(hasPattern);
  });

  // A pass over this many rows would be refused.
  test.each([
    'row_id as x*',
    'uuid4 as x*',
    'random_number(digits=12) as x*',
    'random_number(digits=6) as x; random_number(digits=6) as y; unique(x, y)',
    'random_number(digits=12) as x*; city as y; unique(x, y)',
  ])('%s needs no pass', (lines) => expect(planned(`t {2000000000}; ${lines}`).rows).toBe(2e9));
});

describe('rows', () => {
  test('a union has the columns of all its parts', () => {
    const tables = [
      'a {2}; row_id as id; 1 as n; 0 as h with hidden=True',
      'b {1}; row_id as id; 0.5 as n; 7 as z',
      'u from a + b',
    ];
    expect(generate(template(...tables)).u).toEqual([
      { id: 1, n: 1, z: null },
      { id: 2, n: 1, z: null },
      { id: 1, n: 0.5, z: 7 },
    ]);
    expect(planned(...tables).columns.map(({ nullable }) => nullable)).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('having draws among the parents with the same values, or else gives null', () => {
    const { t } = generate(
      template(PARENT, "t {100}; choice([0, 1, 5, None]) as k; ref(p.id, having={'kind': k}) as x"),
    );
    const pairs = new Set(t.map(({ k, x }) => `${k}:${x}`));
    expect([...pairs].sort()).toEqual(['0:3', '0:6', '1:1', '1:4', '5:null', 'null:null']);
  });

  test('a check that draws is tested, though the columns that it reads do not', () => {
    const lines = 't {3}; row_id as id; check(id > randint(5, 9))';
    expect(() => generate(template(lines))).toThrow('still fails for row 1');
  });

  test('having follows a dotted key through the references of the parent', () => {
    const { t, q } = generate(
      template(
        PARENT,
        'q {30}; row_id as id; ref(p.id) as p_id',
        "t {100}; choice([0, 1]) as k; ref(q.id, having={'p_id.kind': k}) as x",
      ),
    );
    expect(t.map(({ x }) => q[x - 1].p_id % 3)).toEqual(t.map(({ k }) => k));
  });

  test('having within one table draws an earlier row of the same group, in any order of reading', () => {
    const lines = "t {300}; row_id as id; randint(1, 5) as k; ref(t.id, having={'k': k}) as x";
    const { t } = generate(template(lines));
    for (const { id, k, x } of t) {
      const earlier = t.filter((row) => row.k === k && row.id < id).map((row) => row.id);
      expect(earlier.length > 0 ? earlier : [null]).toContain(x);
    }
    // This table reads the other's rows out of order, before they are read in order.
    const both = generate(template('u {50}; ref(t.id) as r; r.x as x', lines));
    expect(both.t).toEqual(t);
    expect(both.u.map(({ x }) => x)).toEqual(both.u.map(({ r }) => t[r - 1].x));
  });

  test.each([
    ['id > 4 as w', '', [5, 6]],
    ['(1 if id == 2 else None) as w', '', [2]],
    ['(kind) as w', ', weights={0: 0, 1: 0}', [2, 5]],
    ['(kind) as w', ", weights={'0': 0, '2': 0}", [1, 4]],
  ])('the weights of %s%s', (line, weights, ids) => {
    const { t } = generate(
      template(
        `${PARENT}; ${line}`,
        `t {40}; ref(p.id, distribution=weighted, by=w${weights}) as x`,
      ),
    );
    expect([...new Set(column(t, 'x'))].sort()).toEqual(ids);
  });

  test.each([
    ['ref(t.id) as x*', [null, 1, 2, 3]],
    ['ref(t.id, where=id != 2) as x*', [null, 1, null, 3]],
    ['ref(t.id) as x* with null=0', [1, 2, 3, 4]],
  ])('%s', (line, ids) =>
    expect(column(generate(template(`t {4}; row_id as id; ${line}`)).t, 'x')).toEqual(ids),
  );

  test('an empty parent is allowed where nothing is drawn from it', () => {
    const parent = 'a {0}; row_id as id';
    expect(generate(template(parent, 't {0}; ref(a.id) as x')).t).toEqual([]);
    expect(generate(template(parent, 't {1}; (ref(a.id) if row_id() > 1 else 0) as x')).t).toEqual([
      { x: 0 },
    ]);
  });

  test('two rows are enough to repeat', () => {
    expect(distinct(column(generate(template('t {2}; uuid4 as x')).t, 'x'))).toBe(1);
  });

  test.each([
    ['uuid4 as id', 'ref(a.id) as x', 1],
    ['uuid4 as id*', 'ref(a.id) as x', 0],
    ['uuid4 as paid', 'ref(a.paid) as x', 0],
    ['uuid4 as id [1]', 'uuid4 as x [1]', 0],
    ['row_id as n; uuid4 as id', 'ref(a.n) as y; y.id as x', 0],
  ])('beside %s, %s gives %i warnings of repeats', (parent, child, count) => {
    const warnings = warningsOf(template(`a {9}; ${parent}`, `t {2}; ${child}`));
    expect(warnings.filter((warning) => warning.includes('a.id may repeat'))).toHaveLength(count);
    expect(warnings).toHaveLength(count);
  });
});

// Users rely on a seed giving the same data in every release. Each template takes another path through the planner.
test('seeded values are pinned', async () => {
  const templates = [
    ['randint(1, 30) as x*; check(x > 0)'],
    ['randint(1, 15) as x* with null=0.5'],
    ['randint(1, 28) as x* with also=[98, 99]'],
    ['choice([1, 2]) as x* with also=[None]'],
    ['randint(1, 5) as x; randint(1, 6) as y; unique(x, y)'],
    ['randint(1, 5) as x with null=0.2; randint(1, 5) as y; unique(x, y)'],
    ['randint(1, 6) as x; randint(1, 6) as y; unique(x, y); check(x != y)'],
    ['randint(1, 6) as x; randint(1, 6) as y; randint(1, 40) as z; unique(y, z); unique(x, y)'],
    ['randint(1, 30) as x*; uniform(0, 1) as y; check(y > x / 40)'],
    ['randint(1, 15) as x; row_id() % 2 as y; unique(x, y)'],
    ['randint(1, 15) as x; round(uniform(0, 1)) as y; unique(x, y)'],
    ['randint(1, 15) as x with null=0.5; (None if x is None else x + 1) as y*'],
    ['randint(1, 29) as x; (x if x > 2 else None) as y*'],
    [
      'randint(1, 9) as x; randint(1, 9) as y; randint(1, 9) as z; check(x > 5); check(y > 5); check(x + y > z + 9)',
    ],
    ['randint(1, 9) as x; randint(1, 9) as y; check(y <= ref(t.x, where=x > 0) + x)'],
    ['ref(p.id, where=id > 1) as x; randint(1, 6) as y; unique(x, y)'],
    ['ref(p.id, distribution=zipf) as x; ref(p.id, distribution=zipf, s=2, coverage=0.9) as y'],
    [
      'ref(p.id, where=uniform(0, 1) < 0.7) as x; ref(p.town, matches=0.5) as y; [ref(p.id, matches=0.5), ref(p.id, coverage=0.5)] as z',
    ],
    [
      'row_id as id; ref(t.id) as up with null=0.2; up.up as grandparent; (up.depth or 0) + 1 as depth',
    ],
    [
      'first_name as b; first_name as a; first_name; first_name().upper() as c; sex; sex as s; list_of(first_name, max=2) as d',
      true,
    ],
    ['first_name*; last_name*; sex; email; name*', true],
    [
      'first_name_female; first_name_male; last_name; name with null=0.2; first_name() + first_name() as twice',
      true,
    ],
    ['state*; zipcode*; city; address', true],
    ['zipcode*; city*; state; address', true],
    [
      'first_name; email*; last_name with next=random; first_name + last_name as whole; randint(1, 9) as n with next=dec',
      true,
      ' with snapshots=3',
    ],
  ];
  const lines = templates.map(([columns, coherent = false, header = '']) => {
    const tables = generate(template(PARENT, `t {30}${header}; ${columns}`), { coherent });
    return `${createHash('sha256').update(JSON.stringify(tables)).digest('hex').slice(0, 12)} ${columns}\n`;
  });
  await expect(lines.join('')).toMatchFileSnapshot('golden/paths.txt');
});
