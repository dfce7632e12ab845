import { expect, test } from 'vitest';
import { dataset } from '../../../src/index';

/** The least and the greatest of many draws, as ISO text. */
function rangeOf(call) {
  const options = { seed: 1, now: '2026-01-01', repeat: 0 };
  const rows = [...dataset(`t {400}\n--\nstr(${call})[:10] as x`, options).rows('t')];
  const values = rows.map(({ x }) => x).sort();
  return [values[0], values.at(-1)];
}

test.each([
  ["date_after([date(2025, 12, 20), None, '2025-12-29'])", '2025-12-29', '2026-01-01'],
  ['date_after([datetime(2025, 12, 29, 8)])', '2025-12-30', '2026-01-01'],
  ["date_after([1766966400, 0, 'soon'])", '2025-12-29', '2026-01-01'],
  ['date_after([1766966400000])', '2025-12-29', '2026-01-01'],
  ["date_after(['2025-12-20'], spare_days=10)", '2025-12-20', '2025-12-22'],
  ["date_after(['2025-12-29'], spare_days=10)", '2025-12-29', '2026-01-01'],
  ["date_after(['2027-05-05'])", '2027-05-05', '2027-05-05'],
  ["date_after(['2025-12-29'], end_date='2025-06-01')", '2025-06-01', '2025-06-01'],
  ["date_time_after(['2025-12-29 06:00:00'])", '2025-12-29', '2025-12-31'],
  ["date_time_after(['2026-02-01'], end_date='2026-02-03 12:00:00')", '2026-02-01', '2026-02-03'],
])('%s lies from %s to %s', (call, first, last) => {
  expect(rangeOf(call)).toEqual([first, last]);
});

test('with no moment to follow, the last five years are drawn from', () => {
  expect(rangeOf('date_time_after([None])').map((day) => day.slice(0, 4))).toEqual([
    '2021',
    '2025',
  ]);
});
