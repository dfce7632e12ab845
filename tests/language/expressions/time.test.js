// Timelines, time zones and relativedelta. The expected values of expressions are those of Python and dateutil.

import { describe, expect, test } from 'vitest';
import { DATETIME } from '../../../src/core/model/type';
import { findTimeZone } from '../../../src/core/values/find-time-zone';
import { ZonedDateTime } from '../../../src/core/values/zoned-date-time';
import { findDialect } from '../../../src/sql/dialects/registry';
import { sqlLiteral } from '../../../src/sql/emit/sql-literal';
import { cases, evaluate } from '../../support/compile-expression';
import { column, distinct, errorOf, generate, values } from '../../support/data';

const isSorted = (times) => times.every((time, i) => i === 0 || times[i - 1] <= time);
const shareOf = (items, holds) => items.filter(holds).length / items.length;
const onlyHour = (hour) => `hours=[0] * ${hour} + [1] + [0] * ${23 - hour}`;

test.each(cases`
  date(2024, 1, 31) + relativedelta(months=1) => 2024-02-29 => date
  date(2024, 2, 29) - relativedelta(years=1, days=1) => 2023-02-27 => date
  date(2024, 1, 15) + two * relativedelta(months=1, day=31) => 2024-03-31 => date
  date(2024, 1, 1) + relativedelta(weeks=1, weekday=4) => 2024-01-12 => date
  date(2024, 1, 1) + relativedelta(hours=two - 2) => 2024-01-01T00:00:00Z => datetime
  date(2024, 1, 31) + (relativedelta(months=1) + relativedelta(months=1)) => 2024-03-31 => date
  relativedelta(date(2024, 2, 28), date(2000, 2, 29)).years => 23 => integer
  relativedelta(date(2024, 1, 31), date(2024, 3, 1)).months => -1 => integer
  relativedelta(years=1) == relativedelta(months=12) => True => boolean
  datetime(2025, 3, 30, 1).astimezone('Europe/Berlin') => 2025-03-30T03:00:00+02:00 => datetime
  datetime(2025, 3, 30, 0, 59, 59).astimezone('Europe/Berlin').hour => 1 => integer
  datetime(2025, 1, 1).astimezone('America/New_York').date() => 2024-12-31 => date
  datetime(2025, 7, 1).astimezone('Europe/Berlin').strftime('%H %z %Z %s') => '02 +0200 CEST 1751328000' => string
  datetime(2025, 7, 1).astimezone('Asia/Kathmandu').isoformat() => '2025-07-01T05:45:00+05:45' => string
  str(datetime(2025, 7, 1).astimezone('-03:30')) => '2025-06-30 20:30:00-03:30' => string
  datetime(2025, 3, 30, 2, 30, tzinfo='Europe/Berlin').timestamp() => 1743298200 => float
  datetime(2025, 10, 26, 2, 30, tzinfo=ZoneInfo('Europe/Berlin')) => 2025-10-26T02:30:00+02:00 => datetime
  datetime(2025, 3, 29, 12, tzinfo='Europe/Berlin') + timedelta(days=1) => 2025-03-30T12:00:00+02:00 => datetime
  (datetime(2025, 10, 26, 1, 20).astimezone('Europe/Berlin') - datetime(2025, 10, 26, 0, 50).astimezone('Europe/Berlin')).total_seconds() == -1800 => True => boolean
  datetime(2025, 10, 26, 1).astimezone('Europe/Berlin') + timedelta(minutes=5) => 2025-10-26T02:05:00+01:00 => datetime
  now('Asia/Tokyo').replace(hour=9) => 1970-01-02T09:00:00+09:00 => datetime
  now('Asia/Tokyo') == now() => True => boolean
`)('%s is %s', (expression, source, typeName) => {
  expect(evaluate(expression)).toMatchObject({ source, typeName });
});

test.each(cases`
  timeline(-1y, zone='Berlin') => Did you mean Europe/Berlin?
  now().astimezone('BST') => There is no time zone 'BST'.
  timeline(+1d, -1d) => which is after its end
  timeline(hours=[0] * 24) => Every weight in hours is 0.
  timeline(weekdays=[1, 2]) => a list of 7 weights
  timeline('2025-01-04', '2025-01-05', weekdays=[1, 1, 1, 1, 1, 0, 0]) => has a weight of 0
  timeline(peaks={'Friday': 2}) => a dict of days and factors
  list_of(timeline()) => ordered=False
  today() + relativedelta(months=1.5) => only whole years and months
  today() + relativedelta(month=13) => use months=
  today() + relativedelta(1) => either two dates, or amounts by name
`)('%s is refused: %s', (line, words) => {
  expect(errorOf(`t\n--\n${line} as x`).message).toContain(words);
});

describe('timeline', () => {
  test('has the gaps of random arrivals, and no salt', () => {
    const times = values('timeline(-9y) as x', 4000, { repeat: 0.5 });
    const gaps = times.slice(1).map((time, i) => time - times[i]);
    const meanGap = (times.at(-1) - times[0]) / gaps.length;
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    expect(shareOf(gaps, (gap) => gap > meanGap)).toBeCloseTo(Math.exp(-1), 1);
    expect(shareOf(gaps, (gap) => gap > 3 * meanGap)).toBeCloseTo(Math.exp(-3), 1);
  });

  test.each([
    ['growth=4', (time) => time >= new Date('2025-07-02'), 2 / 3],
    ['growth=0.25, ordered=False', (time) => time >= new Date('2025-07-02'), 1 / 3],
    ['months=[1] + [0] * 10 + [3]', (time) => time.getUTCMonth() === 11, 3 / 4],
    ['weekdays=[0, 0, 0, 0, 1, 1, 0]', (time) => time.getUTCDay() === 5, 1 / 2],
    ["peaks={'2025-11-28': 364}", (time) => time.toISOString().startsWith('2025-11-28'), 1 / 2],
  ])('follows %s', (options, holds, share) => {
    const times = values(`timeline('2025-01-01', '2026-01-01', ${options}) as x`, 3000);
    expect(shareOf(times, holds)).toBeCloseTo(share, 1);
    expect(isSorted(times)).toBe(!options.includes('ordered'));
  });

  test('skips the hour that the clocks skip, and fills both that they repeat', () => {
    const hoursOf = (start, end) => {
      const call = `timeline('${start}', '${end}', ${onlyHour(2)}, tzinfo='Europe/Berlin')`;
      return [...new Set(values(`${call}.strftime('%d %H%z') as x`))];
    };
    expect(hoursOf('2025-03-29', '2025-04-01')).toEqual(['29 02+0100', '31 02+0200']);
    expect(hoursOf('2025-10-26', '2025-10-27')).toEqual(['26 02+0200', '26 02+0100']);
  });

  test("takes its bounds and zone from each parent, and draws an argument once for the parent's rows", () => {
    const { users, visits } = generate(`
users {30}
--
row_id as id
date_time_between(-4y, -1y) as joined
choice(['Asia/Tokyo', 'America/Lima']) as zone

visits {0..12 per users}
--
ref(users.id) as user
timeline(user.joined, user.joined + timedelta(days=randint(2, 300)), ${onlyHour(9)}, zone=user.zone) as at
at.astimezone(user.zone).hour as hour`);
    expect(new Set(column(visits, 'hour'))).toEqual(new Set([9]));
    for (const { id, joined } of users) {
      const own = visits.filter((visit) => visit.user === id);
      expect(isSorted([joined, ...column(own, 'at')])).toBe(true);
    }
  });

  test('gives a reader of any row the value that the row itself has', () => {
    const { a, b } = generate(
      'a {70_000}\n--\nrow_id as id\ntimeline() as at\n\nb {50}\n--\nref(a.id) as a_id\na_id.at as at',
    );
    expect(column(b, 'at')).toEqual(b.map((row) => a[row.a_id - 1].at));
  });

  test('keeps its order when a check draws rows again', () => {
    const times = values('timeline(-9y) as x\ncheck(x.second % 2 == 0)', 300);
    expect(isSorted(times)).toBe(true);
    expect(shareOf(times, (time) => time.getUTCSeconds() % 2 === 0)).toBe(1);
  });

  test('explains a check that only a move past the neighbours could meet', () => {
    const error = errorOf('t {200}\n--\ntimeline(-1y) as x\ncheck(x.weekday() < 5)');
    expect(error.message).toContain('weekdays=');
  });

  test.each([300, 600])('gives %i unique rows a second each, out of 600', (rows) => {
    const times = values("timeline('2025-01-01', '2025-01-01T00:09:59') as x*", rows);
    expect(distinct(times)).toBe(rows);
    expect(isSorted(times)).toBe(true);
  });
});

test('tzinfo shows the same instants in a zone', () => {
  expect(values("date_time(tzinfo='Asia/Tokyo') as x")).toEqual(values('date_time() as x'));
  expect(values("str(date_time(tzinfo='Asia/Tokyo')) as x", 1)[0]).toMatch(/\+09:00$/);
});

test.each([
  ['postgres', "'2025-07-01T10:00:00Z'"],
  ['mysql', "'2025-07-01 10:00:00'"],
  ['sqlite', "'2025-07-01 10:00:00'"],
  ['mssql', "'2025-07-01T10:00:00'"],
  ['oracle', "'2025-07-01 10:00:00 +00:00'"],
])('%s is given a datetime in UTC, whatever its zone', (name, literal) => {
  const noon = new ZonedDateTime(Date.UTC(2025, 6, 1, 10), findTimeZone('Europe/Berlin'));
  const declared = { name: 'x', type: DATETIME, naive: false };
  expect(sqlLiteral(noon, declared, findDialect(name))).toContain(literal);
});
