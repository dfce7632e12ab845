import fc from 'fast-check';
import { expect, test } from 'vitest';
import { prepareTemplate } from '../../../src/api/run/prepare-run';
import { Diagnostics } from '../../../src/core/errors/diagnostics';
import { rowRanges } from '../../../src/engine/cells/compiled-table';
import { runToEnd } from '../../../src/engine/cells/passes';
import { ByteBuffer } from '../../../src/engine/encode/byte-buffer';
import { dataset } from '../../../src/index';
import { parseTemplate } from '../../../src/language/syntax/parse-template';
import { printTemplate } from '../../../src/language/syntax/print-template';
import { plainTemplate } from '../../../src/language/syntax/template';
import { jsonl } from '../../../src/outputs/formats/json';
import { anyExpression, schemas } from '../../support/arbitraries';
import { ROOT, read } from '../../support/command';
import { distinct, generate } from '../../support/data';

const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 1, numRuns });

function parsed(text) {
  const faults = new Diagnostics();
  const model = parseTemplate(plainTemplate(text), faults);
  faults.throwIfAny();
  return model;
}

const withoutPlaces = (model) =>
  JSON.stringify(model, (key, value) => {
    if (key === 'span') return undefined;
    return typeof value === 'bigint' ? `${value}n` : value;
  });

test('random schemas have no orphan and no broken unique', () => {
  holds(150, schemas, ({ text, links, uniques }) => {
    const tables = generate(text);
    for (const { table, name, parent } of links) {
      const tags = new Map(tables[parent].map((row) => [row.id, row.tag]));
      expect(
        tables[table].filter(
          (row) => row[`${name}_tag`] !== (row[name] === null ? null : tags.get(row[name])),
        ),
      ).toEqual([]);
    }
    for (const [table, ...names] of uniques) {
      const keys = tables[table]
        .map((row) => names.map((name) => row[name]))
        .filter((key) => !key.includes(null));
      expect(distinct(keys)).toBe(keys.length);
    }
  });
});

test('any chunk size, in any order, gives the same data', () => {
  const chunks = (text, size, order) =>
    order(
      prepareTemplate(plainTemplate(text), { overrides: {}, counts: {}, warn() {} }).tables,
    ).map((table) => {
      runToEnd(table.prepare());
      const [run, sink] = [
        jsonl.segments({ slices: [{ table, start: 0, end: table.rows }] })[0],
        new ByteBuffer(),
      ];
      const written = order([...rowRanges(0, table.rows, size)]).map(([start, end]) => {
        run.write(start, end, sink);
        return sink.take().toString();
      });
      return order(written).join('');
    });
  holds(60, schemas, fc.integer({ min: 1, max: 20 }), ({ text }, size) => {
    expect(chunks(text, size, (list) => list.toReversed()).reverse()).toEqual(
      chunks(text, 1000, (list) => list),
    );
  });
});

test('parse(print(model)) equals the model', () => {
  const templates = fc.oneof(
    schemas.map(({ text }) => text),
    anyExpression.map((expression) => `t\n--\n${expression} as x`),
  );
  holds(300, templates, (text) => {
    expect(withoutPlaces(parsed(printTemplate(parsed(text))))).toBe(withoutPlaces(parsed(text)));
  });
});

test('odd names and forms survive printing', () => {
  const text =
    "%%fakedata seed='a b'\n`my table` {1_000_000} with file='x y'\n--\ncity as 'it\\'s' [1,2]*\n(`it's`) as `if`\ncity\ncity\nfaker.food.dish\n-(1 + 2) ** -2 * ([1] + [2])[0] as n\nf\"{{{`if`[:2] + 'a'!r:>4}\\n\" as f\nunique(`if`, n) as pair\nu from `my table` + u-2\nu-2 from 'a.csv'";
  expect(withoutPlaces(parsed(printTemplate(parsed(text))))).toBe(withoutPlaces(parsed(text)));
});

test('a printed template carries the options of the run, and gives the same data', () => {
  const [text, options] = [
    read(ROOT, 'examples', 'shop.fake'),
    { seed: 'x', lang: 'ja', scale: 0.1, now: '2020-01-01' },
  ];
  expect(
    generate(dataset(text, { ...options, onWarning() {} }).convert('template'), {
      seed: undefined,
    }),
  ).toEqual(generate(text, options));
});

test('the seeded values of a relational template are pinned', async () => {
  const lines = Object.entries(
    generate(read(import.meta.dirname, 'golden', 'shop.fake'), {
      seed: 3,
      repeat: 0.25,
      scale: 0.1,
    }),
  ).flatMap(([name, rows]) => rows.slice(0, 12).map((row) => `${name} ${JSON.stringify(row)}\n`));
  await expect(lines.join('')).toMatchFileSnapshot('golden/shop.txt');
});
