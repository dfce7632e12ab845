import { expect, test } from 'vitest';
import { parseDdl } from '../../../src/index';
import { opened } from '../../support/sources';

test("NO INHERIT belongs to a column's check, which heirs then lack", () => {
  const { tables } = parseDdl(
    'CREATE TABLE p (n int CHECK (n < 0) NO INHERIT NOT NULL); CREATE TABLE t () INHERITS (p)',
  );
  expect(tables.map(({ checks }) => checks.length)).toEqual([1, 0]);
  expect(tables[0].columns).toEqual([{ name: 'n', type: 'int', nullable: false, default: null }]);
});

const keyToPartition = (bound) =>
  `CREATE TABLE p (id int PRIMARY KEY) PARTITION BY RANGE (id);
   CREATE TABLE p1 PARTITION OF p FOR VALUES ${bound}; CREATE TABLE p2 PARTITION OF p DEFAULT;
   CREATE TABLE t (x int NOT NULL REFERENCES p1)`;

test('a key that names a partition draws from its rows', async () => {
  const data = await opened({ 'a.sql': keyToPartition('FROM (5) TO (8)') });
  expect(new Set([...data.rows('t')].map(({ x }) => x))).toEqual(new Set([5, 6, 7]));
});

test('a key to a partition that gets no rows has a warning', async () => {
  const warnings = [];
  await opened(
    { 'a.sql': keyToPartition('FROM (500) TO (800)') },
    { onWarning: (text) => warnings.push(text) },
  );
  expect(warnings).toEqual([expect.stringContaining('No row of p falls into its partition p1')]);
});
