import { expect, test } from 'vitest';
import { groupWarnings } from '../../../src/apps/cli/group-warnings';
import { loadSummary } from '../../../src/apps/cli/load-summary';
import {
  isAboutRowsOf,
  isExplainedBetter,
  isMootInLoad,
} from '../../../src/apps/cli/moot-warnings';

const fewer = (table) => `${table} gets 2 rows and not 9: its keys have room for no more.`;
const unread = (line) =>
  `a.sql:${line} FROB ${line} is not understood, and has no effect on the data.`;
const unlisted = (key) => `The key ${key} has no effect on the data.`;

test.each([
  [
    [fewer('a'), unread(1)],
    [fewer('a'), unread(1)],
  ],
  [[...'abcdef'].map(fewer), [`${fewer('a')} (5 more like it: b, c, d, e, …; see --all-warnings)`]],
  [
    [unread(1), fewer('a'), unread(7)],
    [`${unread(1)} (1 more like it: a.sql:7; see --all-warnings)`, fewer('a')],
  ],
  [['x', 'y'].map(unlisted), [`${unlisted('x')} (1 more like it: y; see --all-warnings)`]],
])('warnings of one kind are one entry (%#)', (messages, entries) => {
  expect(groupWarnings(messages)).toEqual(entries);
});

test.each([
  [[1], 'Loaded 1 row into t0.'],
  [[1000, 1000], 'Loaded 2,000 rows into 2 tables: 1,000 each.'],
  [[9, 2, 9], 'Loaded 20 rows into 3 tables: 9 each, except t1 (2).'],
  [
    [6, 5, 4, 3, 2, 1],
    'Loaded 21 rows into 6 tables: t5 (1), t4 (2), t3 (3), t2 (4), t1 (5) and 1 more.',
  ],
])('a load of %j is summed up', (counts, summary) => {
  expect(loadSummary(counts.map((rows, i) => ({ table: `t${i}`, rows })))).toBe(summary);
});

test.each([
  ['a.sql:3 t.c is computed by the database, so it is not among the generated columns.', true],
  [fewer('a'), false],
  [fewer('excluded'), true],
  [unread(1), false],
])('in a load, %s is moot: %s', (message, isMoot) => {
  expect(isMootInLoad(message, [{ table: 'a', rows: 2 }])).toBe(isMoot);
});

test('a failed load does not tell how many rows a table was to get', () => {
  expect(isMootInLoad(fewer('a'), undefined)).toBe(true);
});

test.each([
  ['a.sql:3 The check c of s.t cannot be followed in full. Rows may break it.', true],
  ['a.sql:3 The check c of u cannot be followed in full. Rows may break it.', false],
  ['The type x of s.t.c is not known, so the column gets nulls.', true],
  ['The key s.t (a, b) is not kept, since the table p is never created.', true],
  ['s.t is left out, since the database lacks it.', false],
])('%s is about the rows of s.t: %s', (message, expected) => {
  expect(isAboutRowsOf(message, ['s.t'])).toBe(expected);
});

test('a table without partitions is not said to lack keys', () => {
  const all = ['a.sql:1 a has no partition that could take a row.', fewer('a'), fewer('b')];
  expect(all.map((message) => isExplainedBetter(message, all))).toEqual([false, true, false]);
});
