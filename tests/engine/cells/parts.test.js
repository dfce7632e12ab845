// The parts that cells are made of, each by itself.
import { describe, expect, test } from 'vitest';
import { Diagnostic } from '../../../src/core/errors/diagnostic';
import { keyOf } from '../../../src/core/random/random';
import { CalendarDate, DateTime } from '../../../src/core/values/calendar';
import { Decimal } from '../../../src/core/values/decimal';
import { Candidates } from '../../../src/engine/cells/candidates';
import { createCellHasher } from '../../../src/engine/cells/cell-hasher';
import { LinkedCells } from '../../../src/engine/cells/cells';
import { drawnRanges, equalRanges } from '../../../src/engine/cells/child-ranges';
import { readChunk } from '../../../src/engine/cells/chunks';
import { Combinations } from '../../../src/engine/cells/combinations';
import { isSplit, rowRanges } from '../../../src/engine/cells/compiled-table';
import { outOfRetries, tooFewValues } from '../../../src/engine/cells/constraint-test';
import { DrawnCells, NOT_PICKED } from '../../../src/engine/cells/drawn-cells';
import { Fingerprint, FingerprintSet } from '../../../src/engine/cells/fingerprints';
import {
  inferStorageType,
  roughSize,
  sampleColumn,
} from '../../../src/engine/cells/infer-storage-type';
import { Nulls, shareOf } from '../../../src/engine/cells/nulls';
import { Orphans } from '../../../src/engine/cells/orphans';
import { ParentGroups } from '../../../src/engine/cells/parent-groups';
import { checkPassSize, Pass, runToEnd } from '../../../src/engine/cells/passes';
import {
  createRedrawLog,
  loggedAttempt,
  loggedCombination,
  logRow,
} from '../../../src/engine/cells/redraw-log';
import { Redraws } from '../../../src/engine/cells/redraws';
import { countDrawsNeeded } from '../../../src/engine/cells/salt';
import { estimateSpectrum } from '../../../src/engine/cells/spectrum-estimate';

const KEY = keyOf('test');
const upTo = (count) => Array.from({ length: count }, (_, i) => i);
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);
const candidatesOf = (selection) =>
  new Candidates({ parentRows: 10, coverage: 1, ...selection }, KEY, new Map());

describe('drawn cells', () => {
  /** Cells that hold their row number, and list the rows that were drawn. */
  function countingCells(rows, traits = {}) {
    const drawnRows = [];
    const draw = (_, row) => {
      drawnRows.push(row);
      return row;
    };
    return { cells: new DrawnCells({ draw, ...traits }, KEY, rows), drawnRows };
  }

  test.each([
    ['a small table', 3, false, {}, [0, 2, 0, 2], [0, 2]],
    ['a chunk for its own rows', 5000, false, {}, [0, 512, 0, 1024, 0], [0, 512, 1024, 0]],
    ['all of a parent', 2 ** 16, true, {}, [0, 2 ** 15, 0], [0, 2 ** 15]],
    ['a chunk of a large parent', 2 ** 16 + 1, true, {}, [0, 1024, 0], [0, 1024, 0]],
    ['nothing of a counter', 3, true, { counter: true }, [0, 0], [0, 0]],
    ['nothing of a list of words', 3, true, { pattern: { kind: 'words' } }, [0, 0], [0, 0]],
  ])('the cache holds %s', (_, rows, isReadInAnyRow, traits, reads, expectedDraws) => {
    const { cells, drawnRows } = countingCells(rows, traits);
    cells.enableCache(isReadInAnyRow);
    expect(reads.map((row) => cells.at(row))).toEqual(reads);
    expect(drawnRows).toEqual(expectedDraws);
  });

  test('a chunk uses the cache, and a forgotten row is drawn again', () => {
    const { cells, drawnRows } = countingCells(4);
    cells.enableCache(false);
    readChunk(cells, 0, 4);
    cells.forget(1);
    expect([readChunk(cells, 1, 3), drawnRows]).toEqual([
      [1, 2],
      [0, 1, 2, 3, 1],
    ]);
  });

  test('a column may read its earlier rows in the middle of a draw', () => {
    const plain = new DrawnCells({ draw: (random) => random.bits() }, KEY, 3);
    const draw = (random, row) => {
      if (row > 0) nested.at(row - 1);
      return random.bits();
    };
    const nested = new DrawnCells({ draw }, KEY, 3);
    expect(nested.at(2)).toBe(plain.at(2));
  });

  test('a row past the end is never null', () => {
    const { cells } = countingCells(2);
    cells.nulls = new Nulls(2, 2, KEY, false);
    expect([readChunk(cells, 0, 3), cells.nonNullRows]).toEqual([[null, null, 2], 0]);
  });

  test("a diagnostic gets the column's span", () => {
    const draw = () => {
      throw new Diagnostic('bad', 'Wrong.', '');
    };
    const cells = new DrawnCells({ draw }, KEY, 1, { start: 4 });
    for (const read of [() => cells.at(0), () => readChunk(cells, 0, 1)]) {
      expect(read).toThrow(expect.objectContaining({ span: { start: 4 } }));
    }
  });

  test('linked cells follow row numbers, apart from nulls', () => {
    const cells = new LinkedCells(
      { at: (row) => [1, null, 0][row] },
      { at: (row) => 'ab'[row], seek: (row) => row !== 0 },
    );
    expect(upTo(3).map((row) => [cells.at(row), cells.seek(row)])).toEqual([
      ['b', true],
      [null, false],
      ['a', false],
    ]);
  });
});

test.each([false, true])(
  'nulls rank below zero, and other rows from zero (first row included: %s)',
  (includesFirstRow) => {
    const nulls = new Nulls(2, 7, KEY, includesFirstRow);
    expect(ascending(upTo(7).map((row) => nulls.rankOf(row)))).toEqual([-2, -1, 0, 1, 2, 3, 4]);
    if (includesFirstRow) expect(nulls.rankOf(0)).toBe(-2);
  },
);

test('shares, ranges and splits', () => {
  expect([shareOf(100, 0.29), shareOf(10, 0.29), shareOf(1e15, 1)]).toEqual([29, 2, 1e15]);
  expect([[...rowRanges(1, 6, 2)], [...rowRanges(0, 1024)]]).toEqual([
    [
      [1, 3],
      [3, 5],
      [5, 6],
    ],
    [[0, 1024]],
  ]);
  const files = [{}, { count: 1 }, { count: 2 }, { rowsEach: 1 }];
  expect(files.map((split) => isSplit({ files: split }))).toEqual([false, false, true, true]);
});

describe('passes', () => {
  test('a pass runs once, can be started again, and shares its result', () => {
    const cache = new Map();
    let starts = 0;
    function* work() {
      starts++;
      yield;
      return 0;
    }
    const pass = new Pass(cache, 'id', work);
    expect(pass.run().next().done).toBe(false);
    expect([pass.get(), runToEnd(pass.run()), new Pass(cache, 'id', work).get(), starts]).toEqual([
      0, 0, 0, 2,
    ]);
  });

  test('a pass that needs itself is a cycle', () => {
    const pass = new Pass(new Map(), 'id', function* () {
      yield pass.get();
    });
    expect(() => pass.get()).toThrow('which is a cycle');
  });

  test('a pass is limited to a billion rows, and to the memory', () => {
    expect(() => checkPassSize('This', 1e9, 0.001, '')).not.toThrow();
    expect(() => checkPassSize('This', 1e9 + 1, 0.001, '')).toThrow(
      '1,000,000,001 rows that takes 1 GB',
    );
    expect(() => checkPassSize('This', 2, 2 ** 50, '')).toThrow('2 rows that takes 2097152 GB');
  });

  const ROWS = 16_384 * 2 + 1;
  const rowNumbers = { at: (row) => row };
  test.each([
    ['candidates', () => candidatesOf({ parentRows: ROWS, coverage: 0.5 }).pass.run(), 6],
    [
      'groups',
      () =>
        new ParentGroups(candidatesOf({ parentRows: ROWS }), () => [], new Map(), '').pass.run(),
      3,
    ],
    ['orphans', () => new Orphans({ cells: rowNumbers, rows: ROWS }, KEY, new Map()).pass.run(), 3],
    [
      'checks',
      () =>
        new Redraws({ tests: [], columns: [], rows: ROWS, hasRow: (row) => row < ROWS }).verify(),
      3,
    ],
  ])('the pass for %s pauses every 16,384 rows', (_, start, pauses) =>
    expect([...start()]).toHaveLength(pauses),
  );

  test.each([
    ['This reference', () => candidatesOf({ parentRows: 2 ** 40, coverage: 0.5 }), 16 * 1024],
    [
      'A range of rows per parent',
      () => drawnRanges({ rows: 2 ** 40, key: KEY, passCache: new Map() }, 1, 2),
      1024,
    ],
    ['matches', () => new Orphans({ rows: 2 ** 40 }, KEY, new Map()), 11 * 1024],
    [
      'Keeping x unique',
      () => new Redraws({ tests: [{ kind: 'unique', label: 'x' }], rows: 2 ** 40 }),
      21 * 1024,
    ],
  ])('%s is refused for 2^40 rows', (what, create, gigabytes) => {
    expect(create).toThrow(
      `${what} needs a pass over 1,099,511,627,776 rows that takes ${gigabytes} GB`,
    );
  });
});

describe('fingerprints', () => {
  const hashOf = (...values) =>
    values.reduce((hash, value) => hash.add(value), new Fingerprint().reset());

  test.each([
    [[0], [-0], true],
    [[new Decimal(150, 2)], [new Decimal(15, 1)], true],
    [[new Decimal(100, 1)], [new Decimal(10, 0)], true],
    [[new CalendarDate(1)], [new DateTime(86_400_000)], true],
    [[new Decimal(10, 0)], [new Decimal(1, 0)], false],
    [[1], [1 + 2 ** -52], false],
    [[1], [2], false],
    [['ab', 'c'], ['a', 'bc'], false],
    [[[1]], [[2]], false],
  ])('equal values hash alike, and others do not (%#)', (a, b, areEqual) => {
    expect(hashOf(...a).low === hashOf(...b).low).toBe(areEqual);
  });

  test('a full set tells all its values apart, in another thread too', () => {
    const set = new FingerprintSet(500);
    expect(upTo(500).every((value) => set.add(hashOf(value)))).toBe(true);
    expect([set.add(hashOf(7)), set.size]).toEqual([false, 500]);
    const copy = new FingerprintSet(500, set.slots);
    expect(upTo(1000).filter((value) => copy.has(hashOf(value)))).toEqual(upTo(500));
  });

  test('both halves count, and a search wraps round', () => {
    const set = new FingerprintSet(5);
    const halves = [
      [-1, 1],
      [-1, 2],
      [-3, 1],
      [0, 0],
      [-1, 2],
      [0, 0],
    ];
    expect(halves.map(([low, high]) => set.add({ low, high }))).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
    ]);
  });

  test('a cell hashes alike whether its pattern writes it or it is read', () => {
    const at = (row) => ['abcde', 'abcde', 'abcdefgh', 'abcde', 'abcdf', null][row];
    const addCell = createCellHasher(
      { pattern: { kind: 'text', text: 'abcde' }, at, seek: (row) => row === 0 },
      2000,
    );
    const hashes = upTo(6).map((row) => {
      const fingerprint = new Fingerprint().reset();
      return addCell(row, fingerprint) && fingerprint.low;
    });
    expect(hashes.map((hash) => hash && hashes.indexOf(hash))).toEqual([0, 0, 2, 0, 4, false]);
  });
});

describe('combinations', () => {
  const domainOf = (letters) => ({
    size: letters.length,
    at: (index) => letters[index],
    complete: true,
  });
  const listAll = (combinations) =>
    upTo(combinations.size).map((position) =>
      combinations.domains
        .map((domain, i) => domain.at(combinations.indexOf(i, combinations.at(position))))
        .join(''),
    );

  test("a lone column's plain values come first", () => {
    const combinations = new Combinations([[domainOf('abc'), domainOf('x'), domainOf('yz')]], KEY);
    const values = listAll(combinations);
    expect([values.slice(0, 3).sort(), values[3], values.slice(4).sort()]).toEqual([
      ['a', 'b', 'c'],
      'x',
      ['y', 'z'],
    ]);
    expect([combinations.plainSize, combinations.at(6)]).toEqual([3, NOT_PICKED]);
  });

  test('several columns give each combination once', () => {
    const combinations = new Combinations([[domainOf('a'), domainOf('b')], [domainOf('123')]], KEY);
    expect(listAll(combinations).sort()).toEqual(['a1', 'a2', 'a3', 'b1', 'b2', 'b3']);
    expect([
      combinations.plainSize,
      combinations.indexOf(0, NOT_PICKED),
      combinations.indexOf(1, NOT_PICKED),
    ]).toEqual([6, -1, -1]);
  });

  test('a column that would take the count past 2^52 is drawn as usual', () => {
    const combinations = new Combinations(
      [2 ** 50, 5, 4].map((size) => [{ size }]),
      KEY,
    );
    expect(combinations.size).toBe(2 ** 52);
    expect(upTo(3).map((column) => combinations.indexOf(column, 3 * 2 ** 50 + 7))).toEqual([
      7,
      NOT_PICKED,
      3,
    ]);
  });
});

describe('parents', () => {
  const rowsOf = (candidates) => upTo(candidates.size).map((index) => candidates.rowAt(index));

  test('all rows are candidates without a pass', () => {
    const all = candidatesOf({});
    expect([all.pass, rowsOf(all), all.countBefore(4), all.countBefore(99)]).toEqual([
      undefined,
      upTo(10),
      4,
      10,
    ]);
  });

  test('rows that are not allowed, or that weigh nothing, are no candidates', () => {
    const even = candidatesOf({ isAllowed: (row) => row % 2 === 0, weightOf: (row) => row });
    expect([rowsOf(even), [...even.weightTotals]]).toEqual([
      [2, 4, 6, 8],
      [2, 6, 12, 20],
    ]);
    expect([4, 5].map((row) => even.countBefore(row))).toEqual([1, 2]);
  });

  test('coverage keeps its share, and at least one', () => {
    expect([0.3, 0.01].map((coverage) => candidatesOf({ coverage }).size)).toEqual([3, 1]);
  });

  test('groups hold the rows with equal values, of whatever kind', () => {
    const groups = new ParentGroups(
      candidatesOf({ isAllowed: (row) => row > 0 }),
      (row) => [row % 3, 'a'],
      new Map(),
      '',
    );
    const wanted = [
      [0, 'a'],
      [new Decimal(10, 1), 'a'],
      [1, 'b'],
    ];
    expect(wanted.map((values) => [...groups.rowsLike(values)])).toEqual([
      [3, 6, 9],
      [1, 4, 7],
      [],
    ]);
  });

  test.each([
    [0, 2],
    [1, 4],
    [3, 3],
  ])('from %i to %i children a parent, read in any order', (min, max) => {
    const parentTable = { rows: 41, key: KEY, passCache: new Map() };
    const children = min === max ? equalRanges(41, min) : drawnRanges(parentTable, min, max);
    const rows = upTo(children.rows);
    const parents = rows.map((row) => children.parentOf(row));
    const counts = upTo(41).map((parent) => parents.filter((other) => other === parent).length);
    expect([Math.min(...counts), Math.max(...counts), parents]).toEqual([
      min,
      max,
      ascending(parents),
    ]);
    expect(counts.reduce((sum, count) => sum + count)).toBe(children.rows);
    expect(
      rows
        .toReversed()
        .map((row) => children.parentOf(row))
        .reverse(),
    ).toEqual(parents);
  });
});

describe('orphans', () => {
  /** Orphans of existing data, which has no rows past its end. */
  function orphansOf(values) {
    const at = (row) => {
      if (row >= values.length) throw new Diagnostic('bad-index', 'No such row.', '');
      return values[row];
    };
    const orphans = new Orphans(
      { label: 't.x', cells: { at }, rows: values.length },
      KEY,
      new Map(),
    );
    return upTo(200).map((number) => orphans.at(number));
  }

  // With one parent row, a step is from 1 to 11.
  test.each([
    [100, (value) => value - 100],
    [2n ** 60n, (value) => Number(value - 2n ** 60n)],
    [new Decimal(100, 2), ({ units, scale }) => (scale === 2 ? units - 100 : 0)],
    [new CalendarDate(100), ({ days }) => 100 - days],
    [new DateTime(0), ({ ms }) => -ms / 86_400_000],
    ['東', (value) => Number(value.slice(1))],
  ])('%s is altered by a small step', (value, stepOf) => {
    expect(ascending([...new Set(orphansOf([value]).map(stepOf))])).toEqual(upTo(12).slice(1));
  });

  test("text keeps its shape, and none is the parent's", () => {
    expect(orphansOf(['Ab-1']).filter((text) => !/^[A-Z][a-z]-\d$/.test(text))).toEqual([]);
    expect(orphansOf(upTo(50)).filter((value) => value < 50)).toEqual([]);
  });

  test.each([[[true]], [[]]])('there are none for %j', (values) => {
    expect(() => orphansOf(values)).toThrow(
      'No orphan could be made: every value that looks like those of t.x',
    );
  });

  test.each([
    [10, 109],
    [150, 299],
  ])('a counter of %i rows goes on to %i', (rows, highest) => {
    const orphans = new Orphans(
      { cells: { at: (row) => row }, rows, isCounter: true },
      KEY,
      new Map(),
    );
    const values = upTo(1500).map((number) => orphans.at(number));
    expect([Math.min(...values), Math.max(...values), orphans.pass]).toEqual([
      rows,
      highest,
      undefined,
    ]);
  });
});

describe('redraws', () => {
  test('the log holds any attempt up to max_retries, and combinations', () => {
    const log = createRedrawLog(10, 2 ** 16);
    logRow(log, 1, 0, NOT_PICKED);
    logRow(log, 9, 2 ** 16, NOT_PICKED);
    expect([[...log.redrawn], log.combinations]).toEqual([[0, 2], undefined]);
    logRow(log, 2, 0, 0);
    const entries = [1, 2, 9].map((row) => [loggedAttempt(log, row), loggedCombination(log, row)]);
    expect(entries).toEqual([
      [0, NOT_PICKED],
      [0, 0],
      [2 ** 16, NOT_PICKED],
    ]);
  });

  test('a check is settled once a row, within max_retries attempts', () => {
    const trials = [];
    const holds = (row) => {
      trials.push(row);
      return redraws.attemptFor(row) === row;
    };
    const columns = [new DrawnCells({}, KEY, 4)];
    const redraws = new Redraws({
      tests: [{ kind: 'check', label: 'c', holds }],
      columns,
      rows: 4,
      maxRetries: 3,
    });
    expect([[2, 0, 2].map((row) => redraws.attemptFor(row)), trials]).toEqual([
      [2, 0, 2],
      [2, 2, 2, 0],
    ]);
    expect(() => redraws.attemptFor(3)).toThrow('c still fails for row 4 after 3 draws.');
  });

  const unique = {
    kind: 'unique',
    label: 't.x',
    table: 't',
    columnNames: ['x'],
    rowsWanted: 9,
    howToWiden: 'Widen',
    howToDrop: 'drop',
  };
  test.each([
    [
      tooFewValues(unique, 4, true),
      'it has only 4 possible values.',
      'Widen, ask for at most 4 rows, or drop.',
    ],
    [
      tooFewValues(unique, 4, false),
      'it has at most 4 possible values.',
      'Widen, ask for at most 4 rows, or drop.',
    ],
    [
      outOfRetries(unique, 6, 4, 1),
      'only 4 distinct values were found: 1 draw for',
      '4 rows, or drop.',
    ],
    [
      outOfRetries(unique, 6, 4, 2),
      'only 4 distinct values were found: 2 draws for',
      '4 rows, raise max_retries, or drop.',
    ],
    [
      outOfRetries({ ...unique, kind: 'check' }, 4, 0, 2),
      't.x still fails for row 5 after 2 draws.',
      'loosen the check',
    ],
  ])('an error gives its reason and its remedy (%#)', (diagnostic, message, remedy) => {
    expect(diagnostic.message).toContain(message);
    expect(diagnostic.remedy).toContain(remedy);
  });

  test('an error says how many rows would fit', () => {
    const limit = { table: 't', rows: 4, columns: ['x'] };
    expect(tooFewValues(unique, 4, true).rowLimit).toEqual(limit);
    expect(outOfRetries(unique, 6, 4, 2).rowLimit).toEqual(limit);
    expect(outOfRetries({ ...unique, kind: 'check' }, 4, 0, 2).rowLimit).toEqual(limit);
  });
});

describe('salt', () => {
  const drawsFor = (rows, repeat, sampler) =>
    runToEnd(countDrawsNeeded(new DrawnCells(sampler, KEY, rows), repeat));

  test('draws are counted up to 20,000 rows, and worked out from the odds above that', () => {
    // Each value comes twice, though the odds say that none repeats.
    const sampler = { draw: (_, row) => row >> 1, spectrum: () => [{ chance: 1e-30, mass: 1 }] };
    expect([
      drawsFor(20_000, 0.9, sampler),
      drawsFor(20_001, 0.9, sampler),
      drawsFor(10, 0.25, sampler),
    ]).toEqual([4000, 2000, 10]);
  });

  test('among n even values, half of them take n ln 2 draws', () => {
    expect(drawsFor(1e6, 0.5, { spectrum: () => [{ chance: 1e-6, mass: 1 }] }) / 1e6).toBeCloseTo(
      Math.LN2,
      5,
    );
  });

  test('the odds are estimated from a sample', () => {
    // Half of 1,000 draws are values that came once, and the other half are 10 values that came 50 times each.
    const spectrum = estimateSpectrum(1000, 500, Array(10).fill(50), 2000);
    const massWhere = (isIncluded) =>
      spectrum.filter(isIncluded).reduce((sum, { mass }) => sum + mass, 0);
    expect(massWhere(({ chance }) => chance < 1e-4)).toBeCloseTo(0.5, 2);
    expect(massWhere(({ chance }) => chance > 0.02)).toBeCloseTo(0.5, 2);
  });
});

describe('storage types', () => {
  const INT64 = { kind: 'integer', bits: 64 };
  const STRING = { kind: 'string' };
  const BIG = { kind: 'integer', big: true };
  const DECIMAL = { kind: 'decimal' };
  const OBJECT = { kind: 'object' };
  const decimal = (precision, scale) => ({ kind: 'decimal', precision, scale });
  const dict = (object) => new Map(Object.entries(object));
  const mixedPlaces = [new Decimal(1, 1), new Decimal(1, 2)];

  test.each([
    [{ kind: 'null' }, [], true, STRING],
    [{ kind: 'any' }, [1], true, INT64],
    [{ kind: 'any' }, [1, 'a'], true, { kind: 'any' }],
    [{ kind: 'integer', bits: 8 }, [], true, { kind: 'integer', bits: 8 }],
    [{ kind: 'integer' }, [2n ** 70n], true, INT64],
    [BIG, [2n ** 63n - 1n], true, INT64],
    [BIG, [1, 2n ** 63n], true, decimal(38, 0)],
    [BIG, [-(2n ** 63n)], true, decimal(38, 0)],
    [BIG, [2n ** 60n - 1n], false, INT64],
    [BIG, [2n ** 60n], false, decimal(38, 0)],
    [BIG, [10n ** 37n], true, decimal(38, 0)],
    [BIG, [10n ** 38n], true, STRING],
    [decimal(38, 2), [], true, decimal(38, 2)],
    [decimal(39, 2), [], true, STRING],
    [DECIMAL, [new Decimal(-(10 ** 13), 2)], false, decimal(18, 2)],
    [DECIMAL, [new Decimal(10 ** 14, 2)], true, decimal(38, 2)],
    [DECIMAL, mixedPlaces, true, decimal(18, 2)],
    [DECIMAL, mixedPlaces, false, decimal(18, 6)],
    [DECIMAL, [...mixedPlaces, 10n ** 30n], false, decimal(38, 4)],
    [{ kind: 'list', of: { kind: 'any' } }, [[1, null], [2]], true, { kind: 'list', of: INT64 }],
    [
      OBJECT,
      [dict({ a: 1, b: null }), dict({ b: 'x', a: 2 })],
      true,
      {
        ...OBJECT,
        fields: [
          ['a', INT64],
          ['b', STRING],
        ],
      },
    ],
    [OBJECT, [dict({ a: 1 }), dict({ a: 1, b: 2 })], true, OBJECT],
    [OBJECT, [dict({ a: 1, b: 2 }), dict({ a: 1, c: 2 })], true, OBJECT],
    [
      OBJECT,
      [
        new Map([
          ['a', 1],
          [1, 1],
        ]),
      ],
      true,
      OBJECT,
    ],
    [OBJECT, [], true, OBJECT],
  ])('%j is stored by its sample (%#)', (type, values, whole, stored) => {
    expect(inferStorageType(type, () => ({ values, whole }))).toEqual(stored);
  });

  test('a sample goes from both ends inwards, and is limited in rows and bytes', () => {
    const sampleOf = (at, rows) => sampleColumn({ cells: { at } }, rows);
    expect(sampleOf((row) => (row === 1 ? null : row), 5)).toEqual({
      values: [0, 4, 3, 2],
      whole: true,
    });
    expect(sampleOf((row) => row, 1).values).toEqual([0]);

    const spread = sampleOf((row) => row, 39_999);
    expect([spread.values.slice(0, 4), spread.values.length, spread.whole]).toEqual([
      [0, 39_998, 2, 39_996],
      20_000,
      false,
    ]);
    expect(sampleOf(() => 'x'.repeat(2 ** 23 - 16), 5).values.length).toBe(2);
  });

  test('rough sizes', () => {
    expect([1, 'abc', new Uint8Array(4), [1, 'a'], dict({ a: 1 })].map(roughSize)).toEqual([
      16, 19, 20, 49, 64,
    ]);
  });
});
