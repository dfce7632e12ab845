import { describe, expect, test } from 'vitest';
import { Adjustments, TAKEN } from '../../src/api/run/adjustments';
import { KeptPasses } from '../../src/api/run/kept-passes';
import { NoKeysLeft, prepareInferred } from '../../src/api/run/prepare-inferred';
import { Diagnostic } from '../../src/core/errors/diagnostic';
import { Diagnostics } from '../../src/core/errors/diagnostics';
import { parseTemplate } from '../../src/language/syntax/parse-template';
import { plainTemplate } from '../../src/language/syntax/template';
import { inferFromSchema } from '../../src/sources/sql/infer-from-schema';
import { readCatalog } from '../../src/sql/parse/read-catalog';
import { schemaOfCatalog } from '../../src/sql/resolve/schema-of-catalog';

function fit(text, rows, revise) {
  const warnings = [];
  const source = inferFromSchema(schemaOfCatalog(readCatalog([{ text }]), () => {}));
  const options = {
    overrides: { seed: 1 },
    counts: { all: rows },
    warn: (message) => warnings.push(message),
  };
  const run = prepareInferred(source, options, revise);
  return { run, warnings, rows: run.tables.map((table) => table.rows) };
}

const TWO_KEYS = "CREATE TABLE t (k enum('x', 'y') PRIMARY KEY)";

test('rows are lowered only beyond what the keys allow, and only the last round warns', () => {
  expect(fit(TWO_KEYS, 2)).toMatchObject({ rows: [2], warnings: [] });
  const { rows, warnings, run } = fit(`${TWO_KEYS}; CREATE TABLE u (a mystery)`, 3);
  run.warn('later');
  expect(rows).toEqual([2, 3]);
  expect(warnings).toEqual([
    expect.stringContaining('mystery of u.a is not known'),
    't gets 2 rows and not 3: its keys have room for no more.',
    'later',
  ]);
});

test('a revision may lower the rows, and with none left it leaves the table to the database', () => {
  const allow = (rows) => (model, maxRows) => {
    maxRows.set('t', rows);
    return model;
  };
  const { run } = fit(TWO_KEYS, 2);
  expect(run.replan(allow(1)).tables[0].rows).toBe(1);
  expect(() => run.replan(allow(0))).toThrow(NoKeysLeft);
  expect(fit('CREATE TABLE t (a int, CHECK (false))', 2).rows).toEqual([0]);
});

describe('adjustments', () => {
  const span = { source: { name: 'a' }, start: 5 };
  function failure(code, rows) {
    const diagnostic = new Diagnostic(code, '', '', span);
    diagnostic.rowLimit = { table: 't', rows, columns: ['a'] };
    return diagnostic;
  }
  const modelWith = (constraint) => ({
    tables: [{ name: 't', columns: [{ name: 'a', span }], constraints: [constraint] }],
  });
  const model = modelWith({ name: 'other', span });

  test('columns are widened first, and then rows are lowered for as long as that helps', () => {
    const adjustments = new Adjustments(true);
    const learn = (...rows) => [
      adjustments.learnFrom(
        rows.map((count) => failure('maxed-out', count)),
        { model },
      ),
      adjustments.maxRows.get('t'),
    ];
    expect([learn(9, 8), learn(9), learn(9), learn(4)]).toEqual([
      [true, undefined],
      [true, 9],
      [false, 9],
      [true, 4],
    ]);
    expect([
      adjustments.isWidened('t', 'a'),
      adjustments.isWidened('t', 'b'),
      adjustments.isRefused(span),
    ]).toEqual([true, false, false]);
  });

  test.each([
    ['too few keys for fixed counts', false, 'maxed-out', model, [undefined, false]],
    ['keys that a database has', true, 'check', modelWith({ name: TAKEN, span }), [3, false]],
    ['such keys elsewhere', true, 'check', modelWith({ name: TAKEN, span: {} }), [undefined, true]],
    ['any other check', true, 'check', model, [undefined, true]],
  ])('after widening: %s', (_, mayLower, code, failedModel, expected) => {
    const adjustments = new Adjustments(mayLower);
    adjustments.learnFrom([failure(code, 3)], { model: failedModel });
    adjustments.learnFrom([failure(code, 3)], { model: failedModel });
    expect([adjustments.maxRows.get('t'), adjustments.isRefused(span)]).toEqual(expected);
  });

  test('a tentative column is relaxed and then given up, before any check is', () => {
    const adjustments = new Adjustments(true);
    const tentativeColumns = new Map([['t', new Set(['a'])]]);
    const learn = (inferred) => {
      adjustments.learnFrom([failure('check', 3)], inferred);
      const { maxRows } = adjustments;
      return [
        adjustments.isRelaxed('t'),
        adjustments.setbacksOf('t', 'a'),
        adjustments.isRefused(span),
        maxRows.get('t'),
      ];
    };
    const tentative = { model, tentativeColumns };
    const plain = { model };
    expect([tentative, tentative, tentative, plain, plain].map(learn)).toEqual([
      [false, 0, false, undefined],
      [true, 0, false, undefined],
      [true, 1, false, undefined],
      [true, 1, true, undefined],
      [true, 1, true, 3],
    ]);
  });

  test('a span is refused once, and a failure without one teaches nothing', () => {
    const adjustments = new Adjustments(true);
    const learn = (diagnostic) => adjustments.learnFrom([diagnostic], { model });
    expect([{ code: 'a' }, { code: 'a', span }, { code: 'a', span }].map(learn)).toEqual([
      false,
      true,
      false,
    ]);
  });
});

test('passes are kept between plans, unless their table or one that it reads has changed', () => {
  const modelOf = (parentRows, otherRows) =>
    parseTemplate(
      plainTemplate(
        `p {${parentRows}}\n--\nrow_id as id\nc\n--\nref(p.id) as x\no {${otherRows}}\n--\nname`,
      ),
      new Diagnostics(),
    );
  const kept = new KeptPasses();
  const cache = kept.cacheFor(modelOf(5, 5));
  for (const table of ['p', 'c', 'o']) kept.keep(table, cache, () => cache.set(table, 1));
  expect([...kept.cacheFor(modelOf(5, 4)).keys()]).toEqual(['p', 'c']);
  expect([...kept.cacheFor(modelOf(4, 4)).keys()]).toEqual([]);
});
