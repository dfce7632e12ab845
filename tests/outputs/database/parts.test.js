import { describe, expect, test } from 'vitest';
import { firstBeyond, numbersLeft } from '../../../src/api/load/counters';
import { explainLoadFailure } from '../../../src/api/load/explain-failure';
import { UNQUOTED } from '../../../src/engine/encode/quoting';
import { RowWriter } from '../../../src/engine/encode/row-writer';
import { parseDdl } from '../../../src/index';
import {
  movedToNamedSchema,
  withinNamedSchemas,
} from '../../../src/outputs/database/named-schemas';
import { statementBatches } from '../../../src/outputs/database/statement-batches';
import { schemaOfCatalog } from '../../../src/sql/resolve/schema-of-catalog';

describe('statements', () => {
  function batches(values, rows, maxBytes) {
    const column = { type: { kind: 'string' }, cells: { at: (row) => values[row] } };
    const writer = new RowWriter(
      [column],
      { before: () => '(', after: '),' },
      { quoting: UNQUOTED, text: String },
    );
    const statement = { head: 'H', between: ',', tail: ';', writer, rows };
    return Array.from(
      statementBatches(statement, { start: 0, end: values.length }, maxBytes),
      (batch) => `${batch.rows} ${batch.sql}`,
    );
  }

  test.each([
    [2, undefined, ['2 H(a),(é);', '1 H(c);']],
    [3, 14, ['3 H(a),(é),(c);']],
    [3, 13, ['2 H(a),(é);', '1 H(c);']],
    [3, 6, ['1 H(a);', '1 H(é);', '1 H(c);']],
  ])('of at most %i rows and %s bytes', (rows, maxBytes, expected) =>
    expect(batches(['a', 'é', 'c'], rows, maxBytes)).toEqual(expected),
  );

  test('name a row that fits none', () =>
    expect(() => batches(['a', 'b', 'é'], 2, 5)).toThrow(/^row 3 takes 6 bytes.*room for 5$/));
});

describe('named schemas', () => {
  const catalogOf = (sql) => parseDdl(sql, { dialect: 'postgres' });
  const pathsIn = (sql, named) =>
    movedToNamedSchema(
      schemaOfCatalog(catalogOf(sql), () => {}),
      named,
    ).tables.map(({ path }) => path.map(({ name }) => name).join('.'));
  const tables = (...names) => names.map((name) => `CREATE TABLE ${name} (id int);`).join('');

  test.each([
    [['a.t', 'a.u'], undefined, ['a.t', 'a.u']],
    [['a.t', 'a.u'], ['b'], ['t', 'u']],
    [['public.t', 'auth.u'], ['b'], ['t', 'auth.u']],
    [['public.t', 'b.u'], ['b'], ['public.t', 'b.u']],
  ])('%j under %j go to %j', (names, named, paths) =>
    expect(pathsIn(tables(...names), named)).toEqual(paths),
  );

  test('a source keeps its own tables and their ancestors', () => {
    const catalog =
      catalogOf(`CREATE TABLE x.top (id int PRIMARY KEY); CREATE TABLE x.apart (id int);
      CREATE TABLE x.middle (id int PRIMARY KEY REFERENCES x.top); CREATE TABLE app.t (id int REFERENCES x.middle)`);
    expect(withinNamedSchemas(catalog, ['app']).tables.map(({ name }) => name)).toEqual([
      'top',
      'middle',
      't',
    ]);
  });
});

describe('counters', () => {
  test.each([
    [10, 1, 1, 11],
    [10, 1, 3, 13],
    [10, 50, 1, 50],
    [80, 100, -10, 70],
  ])('beyond %i, one from %i by %i goes on at %i', (furthest, start, step, next) =>
    expect(firstBeyond(furthest, start, step)).toBe(next),
  );

  test.each([
    [120, 1, 8],
    [120, 5, 2],
    [-126, -1, 3],
  ])('from %i by %i, a byte has %i numbers left', (start, step, left) =>
    expect(numbersLeft({ type: { kind: 'integer', bits: 8 } }, start, step)).toBe(left),
  );
});

test.each([
  [{ message: 'Boom.' }, false, 'Cannot fill t: Boom.\nNo row was changed.'],
  [
    { message: 'gone' },
    true,
    'Cannot fill t: gone.\nThe commit may not have gone through: look before you load again.',
  ],
  [
    { message: 'no', constraint: 'k', detail: 'Key 1.' },
    false,
    'Cannot fill t: no (k). Key 1.\nNo row was changed.',
  ],
  [
    { message: 'constraint k', constraint: 'k' },
    true,
    /^Cannot fill t: constraint k.\nNo row was changed. Change/,
  ],
  [{ message: 'no', where: 'PL/pgSQL function f' }, false, /A trigger raised this/],
])('the failure %j is explained', (fields, wasCommitting, expected) => {
  const { message } = explainLoadFailure(Object.assign(new Error(), fields), 't', wasCommitting);
  expect(message).toEqual(
    typeof expected === 'string' ? expected : expect.stringMatching(expected),
  );
});
