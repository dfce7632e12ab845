import { describe, expect, test } from 'vitest';
import { printExpression } from '../../../src/language/syntax/print-expression';
import { isRunnable } from '../../../src/sql/resolve/expressions/is-runnable';
import { jsonColumnIn } from '../../../src/sql/resolve/expressions/json-checks';
import {
  regexOfGlob,
  regexOfLike,
  regexOfSimilar,
} from '../../../src/sql/resolve/expressions/patterns';
import { translateSql } from '../../../src/sql/resolve/expressions/translate-sql';

const SPAN = { source: { text: '' }, start: 0, end: 0 };
const KINDS = {
  n: 'integer',
  m: 'integer',
  x: 'float',
  s: 'string',
  b: 'boolean',
  d: 'date',
  e: 'date',
  t: 'datetime',
};

function findColumn(spelling) {
  const name = spelling.toLowerCase();
  return KINDS[name] && { name, type: { kind: KINDS[name] } };
}

const translated = (sql, dialect = 'postgres') => translateSql(sql, dialect, findColumn, SPAN);
const NUDGE = "Decimal('1.000000000000001')";

test.each([
  ['N = 1 OR n <> 2 AND NOT b', 'n == 1 or n != 2 and not b'],
  ['(n < 1 OR n >= 2) AND n ^= 3', '(n < 1 or n >= 2) and n != 3'],
  ['n > 0 AND odd(N, m, n, z)', 'n > 0 and untranslated(n, m)'],
  ["odd('n')", 'untranslated()'],
  ['n m', 'untranslated(n, m)'],
  ['n<-1', 'n < -1'],
  ['n < = 1', 'untranslated(n)'],
  ['n <=> 1', 'untranslated(n)'],
  ['1 + n * 2 - m % 3', '1 + n * 2 - m % 3'],
  ['(1 + n) / -m', '(1 + n) / -m'],
  ['+n', 'n'],
  ["s || 'a' COLLATE c", "s + 'a'"],
  ['q.n = 12345678901234567891', 'n == 12345678901234567891'],
  ['1e999', 'untranslated()'],
  ['"text"', "'text'"],
  ['ARRAY[TRUE, FALSE, NULL]', '[True, False, None]'],
  ['ARRAY[n', 'untranslated(n)'],
  ['n IS NULL OR m NOTNULL', 'n is None or m is not None'],
  ['b IS TRUE', 'b is not None and b == True'],
  ['b IS NOT TRUE', 'not (b is not None and b == True)'],
  ['n IS DISTINCT FROM 1', 'not (n is not None and n == 1)'],
  [
    'n IS NOT DISTINCT FROM m',
    'n is not None and m is not None and n == m or n is None and m is None',
  ],
  ["n IN ('1', 2)", 'n in [1, 2]'],
  ['s NOT IN (1)', "s not in ['1']"],
  ['n IN 1', 'untranslated(n)'],
  ['n NOT', 'untranslated(n)'],
  ['n = ANY (ARRAY[1, 2])', 'n in [1, 2]'],
  ["s <> ALL ('{a,b}'::text[])", "s not in ['a', 'b']"],
  [`'{"a, b",c}'::text[]`, "['a, b', 'c']"],
  [`'{{a}}'::text[]`, 'untranslated()'],
  ['n > ANY (m)', 'untranslated(n, m)'],
  ['n = ALL (m)', 'untranslated(n, m)'],
  ["n BETWEEN '1' AND '2' AND b", 'n >= 1 and n <= 2 and b'],
  ['n NOT BETWEEN 1 AND 2', 'not (n >= 1 and n <= 2)'],
  ["b = 't' OR 0 = b", 'b == True or False == b'],
  ["n = ' ' OR n = 'a' OR s = NULL OR d = '1'", "n == ' ' or n == 'a' or s == None or d == '1'"],
  ['d < 719529', "d < '1970-01-02T00:00:00Z'"],
  ['t < 86400000', "t < '1972-09-27T00:00:00Z'"],
  ['d < 719528 OR d < 10000000000', 'd < 719528 or d < 10000000000'],
  ["d > DATE '2020-01-01'", "d > '2020-01-01'"],
  ['d + 1', 'd + timedelta(days=1)'],
  ['d - n', 'd - timedelta(days=n)'],
  ['d - e', '(d - e).days'],
  ['t + 1', 't + 1'],
  ["d + INTERVAL '1 week 2 days'", 'd + timedelta(days=9)'],
  ['INTERVAL 1 YEAR', 'timedelta(days=365)'],
  ["'-2 mons'::interval", 'timedelta(days=-61)'],
  ["'27 days 12:00'::interval", 'timedelta(days=27.5)'],
  ["'6 hours 360 minutes 21600 seconds'::interval", 'timedelta(days=0.75)'],
  ["'00:360'::interval", 'timedelta(days=0.25)'],
  ["'1.2.3 days'::interval", 'untranslated()'],
  ["'1.5'::double precision + 'a'::int + '1'::varchar(2)", "1.5 + 'a' + '1'"],
  ['t::date > d::date', 't.date() > d'],
  ['CAST(n > 0 AS integer) + n::int', 'int(n > 0) + n'],
  ['(n > 0)::text', 'n > 0'],
  ['CAST(n)', 'untranslated(n)'],
  ['CASE WHEN b AND n THEN 1 WHEN m THEN 2 ELSE 3 END', '1 if b and n else 2 if m else 3'],
  ['CASE n WHEN 1 THEN m END', 'm if n == 1 else None'],
  ['CASE WHEN b END', 'untranslated(b)'],
  ["s LIKE 'a%'", "matches_regex(s, '^a[a-z]*$')"],
  ["s !~~ 'A%'", "not s.lower().startswith('a')"],
  ["s NOT LIKE '%a'", "not s.lower().endswith('a')"],
  ["s NOT ILIKE '%a%'", "not 'a' in s.lower()"],
  ["s NOT LIKE 'a'", "not s.lower() == 'a'"],
  ["s NOT LIKE 'a_'", "not matches_regex(s, '^a[a-z]$')"],
  ['s LIKE 1', 'untranslated(s)'],
  ["s ~* 'a' OR s NOT REGEXP 'b'", "matches_regex(s, 'a') or not matches_regex(s, 'b')"],
  ["s !~ 'a'", "not matches_regex(s, 'a')"],
  ["s ~ '\\b'", 'untranslated(s)'],
  ["s GLOB 'a?'", "matches_regex(s, '^a[a-z]$')"],
  ["s SIMILAR TO 'a|b'", "matches_regex(s, '^(?:a|b)$')"],
  ["s ? 'k'", "has_key(s, 'k')"],
  ["s ?& ARRAY['k', 'l']", "has_key(s, 'k') and has_key(s, 'l')"],
  ['s ?& ARRAY[]', 'untranslated(s)'],
  ['s <@ ARRAY[1]', 'items_in(s, [1])'],
  ["s ->> 'k'", "json_field(s, 'k')"],
  ['s IS JSON OBJECT (STRICT) WITH UNIQUE KEYS', 'is_json(s)'],
  ['s IS JSON ARRAY', "json_kind(s) == 'array'"],
  ['ISJSON(s, SCALAR) = 1', "json_kind(s) == 'string'"],
  ['ISJSON(s) > 0 AND json_valid(s, 6) IS TRUE', 'is_json(s) and is_json(s)'],
  ['ISJSON(s) = 0', 'is_json(s) == 0'],
  ['lower(trim(BOTH FROM s))', 's.strip().lower()'],
  ["trim(s, 'a')", "s.strip('a')"],
  ["trim(LEADING 'a' FROM s)", "s.lstrip('a')"],
  ['octet_length(s) + length(s)', 'len(str(s).encode()) + len(s)'],
  ["replace(s, 'a', 'b')", "s.replace('a', 'b')"],
  ["replace(s, 'a')", 'untranslated(s)'],
  ["concat(n, '-')", "str(n) + '-'"],
  ['concat() OR coalesce()', 'untranslated() or untranslated()'],
  ['substr(s, 2, 3) || substr(s, 3) || left(s, 2)', 's[1:4] + s[2:] + s[:2]'],
  [
    'substr(s, 0) OR substr(s, 1, n) OR left(s)',
    'untranslated(s) or untranslated(s, n) or untranslated(s)',
  ],
  ["POSITION('@' IN s)", "s.find('@') + 1"],
  ["starts_with(s, 'a')", "matches_regex(s, '^a[a-z]*$')"],
  ['starts_with(s, s)', 'untranslated(s)'],
  ["regexp_like(s, 'a')", "matches_regex(s, 'a')"],
  ['mod(n, 2) + greatest(n, m) + ceil(x)', 'n % 2 + max(n, m) + math.ceil(x)'],
  ['round(x, 1)', 'round(x, 1)'],
  ['round(x::numeric, 1)', `round(x * ${NUDGE}, 1)`],
  ['round(n)', `round(n * ${NUDGE})`],
  ['abs(x)', 'abs(x)'],
  ['coalesce(n, m, 0)', 'n if n is not None else m if m is not None else 0'],
  ['isnull(n)', 'n is None'],
  ['nullif(n, 0)', 'None if n == 0 else n'],
  ['iif(b, 1, 2)', '1 if b else 2'],
  ['num_nulls(n, m) + num_nonnulls(s)', 'int(n is None) + int(m is None) + int(s is not None)'],
  [
    "EXTRACT(YEAR FROM d) + date_part('day', d) + date_part('month', d)",
    'd.year + d.day + d.month',
  ],
  ["date_part('week', d)", 'untranslated(d)'],
  ['EXTRACT(DOW FROM d)', 'd.isoweekday() % 7'],
  ["date_trunc('month', t)", "start_of(t, 'month')"],
  ['DATE(t) < CURRENT_DATE OR to_days(t) < now()', 't.date() < date.today() or t < datetime.now()'],
  ["DATE('now') OR DATE(t, 1)", 'untranslated() or untranslated(t)'],
  ['array_length(s, 1) + array_ndims(s)', 'len(s) + 1'],
  ['typeof(x)', "'null' if x is None else 'real'"],
  ['typeof(d)', "'null' if d is None else 'text'"],
  ['typeof(1)', 'untranslated()'],
])('%s', (sql, expression) => expect(printExpression(translated(sql))).toBe(expression));

test.each([
  ['sqlite', 'd + 1', 'untranslated(d)'],
  ['sqlite', 'round(x)', `round(x * ${NUDGE})`],
  ['sqlite', "s REGEXP '\\b'", "matches_regex(s, '\\\\b')"],
  ['mssql', "s LIKE '[0-9]'", "matches_regex(s, '^[0-9]$')"],
])('in %s, %s', (dialect, sql, expression) =>
  expect(printExpression(translated(sql, dialect))).toBe(expression),
);

test.each([
  ['nesting', (count) => `${'NOT '.repeat(count)}b`],
  ['a chain of operators', (count) => `n${' + 1'.repeat(count)}`],
  ['a CASE', (count) => `CASE ${'WHEN b THEN 1 '.repeat(count)}END`],
])('%s is translated up to a length of 25', (_name, sqlOf) => {
  expect(isRunnable(translated(sqlOf(25)))).toBe(true);
  const { operands } = translated(`${sqlOf(26)} OR ${sqlOf(25)}`);
  expect(operands.map(isRunnable)).toEqual([false, true]);
});

describe('patterns', () => {
  test.each([
    ['a%_.', '^a[a-z]*[a-z]\\.$'],
    ['\\%[a]', '^\\%\\[a\\]$'],
    ['https%', '^https'],
  ])('LIKE %s', (pattern, regex) => expect(regexOfLike(pattern, false)).toBe(regex));

  test('GLOB', () => expect(regexOfGlob('[ab]*_%')).toBe('^[ab][a-z]*_\\%$'));
  test('SIMILAR TO', () =>
    expect(regexOfSimilar('[_.]%._\\.')).toBe('^(?:[_.][a-z]*[.][a-z]\\.)$'));
});

test.each([
  ['json_valid(s)', 's'],
  ['s IS NULL OR s IS JSON', 's'],
  ['s IS NULL AND s IS JSON', undefined],
  ['n IS NULL OR s IS JSON', undefined],
  ['s IS NOT NULL OR s IS JSON', undefined],
  ['json_valid(lower(s))', undefined],
  ['s IS NULL', undefined],
])('%s asks only for JSON in %s', (sql, column) =>
  expect(jsonColumnIn(translated(sql))).toBe(column),
);
