// What every generator must do, in every locale.
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { listGeneratorEntries } from '../../src/api/generator-entries';
import { prepareModel } from '../../src/api/run/prepare-run';
import { Diagnostics } from '../../src/core/errors/diagnostics';
import { commonType } from '../../src/core/model/type';
import { keyOf, Random } from '../../src/core/random/random';
import { getOrCreate } from '../../src/core/runtime/once';
import { jsonOf, textOf, toTemplateSource } from '../../src/core/values/text';
import { typeOf } from '../../src/core/values/value';
import { ByteBuffer } from '../../src/engine/encode/byte-buffer';
import { quote } from '../../src/engine/encode/quoting';
import { LOCALES } from '../../src/generators/locales/codes';
import { GENERATORS } from '../../src/generators/registry';
import { parseTemplate } from '../../src/language/syntax/parse-template';
import { plainTemplate } from '../../src/language/syntax/template';
import { csv } from '../../src/outputs/formats/csv';
import { jsonl } from '../../src/outputs/formats/json';
import { errorOf, values } from '../support/data';

const ROWS = 25;
const NEED_ARGUMENTS = /^faker\.(date\.between|helpers\.|string\.fromCharacters)/;
const BUILT_IN = listGeneratorEntries().filter(({ name }) => GENERATORS.has(name));
const FAKER_METHODS = listGeneratorEntries().filter(
  ({ name }) => name.startsWith('faker.') && !NEED_ARGUMENTS.test(name),
);

/** A model with one column for each entry. Parsing is slow, so each model serves many locales. */
function modelOf(entries, rows = ROWS) {
  const lines = entries.map(({ call, name }) => `${call} as '${name}'`);
  return parseTemplate(plainTemplate(`t {${rows}}\n--\n${lines.join('\n')}`), new Diagnostics());
}

function planned(model, lang) {
  const options = { overrides: { seed: 3, lang, repeat: 0 }, counts: {}, warn() {} };
  return prepareModel(model, options).tables[0];
}

const EVERY_GENERATOR = modelOf([...BUILT_IN, ...FAKER_METHODS]);

const ASCII_FORMS = {
  email: /^[a-z][a-z.]+\d*@example\.(com|org|net)$/,
  slug: /^[a-z]+(-[a-z]+)+$/,
  domain_name: /^[a-z]+(-[a-z]+)?\.\S+$/,
  'faker.internet.email': /^[a-z][a-z._-]*\d{0,2}@/i,
  'faker.lorem.slug': /[a-z]/i,
};
const ASCII_GENERATORS = modelOf(Object.keys(ASCII_FORMS).map((name) => ({ name, call: name })));

const cellsByColumn = new WeakMap();

/** A column's values. They are drawn once for all the laws. */
const cellsOf = (table, column) =>
  getOrCreate(cellsByColumn, column, () =>
    Array.from({ length: table.rows }, (_, row) => column.cells.at(row)),
  );
const everything = (table) =>
  table.columns.map((column) => toTemplateSource(cellsOf(table, column)));

function bytesOf(format, table) {
  const buffer = new ByteBuffer();
  format
    .segments({ slices: [{ table, start: 0, end: table.rows }] })
    .at(-1)
    .write(0, table.rows, buffer);
  return buffer.take().toString();
}

describe.each([...new Set(['en_US', ...LOCALES.map(({ code }) => code)])])('in %s', (lang) => {
  let table;
  beforeAll(() => {
    table = planned(EVERY_GENERATOR, lang);
  });

  test('values have their declared type, and nothing is unfilled', () => {
    const problems = table.columns.flatMap((column) => {
      const cells = cellsOf(table, column);
      const wrongType = cells.find(
        (value) =>
          column.type.kind !== 'any' &&
          commonType(column.type, typeOf(value)).kind !== column.type.kind,
      );
      const unfilled = cells.find(
        (value) =>
          /undefined|NaN|\{\{|\[object/.test(textOf(value)) &&
          !/^faker\.(string|internet\.(jwt|password)|finance\.\w+Address)|^py|password/.test(
            column.name,
          ),
      );
      const missing =
        cells.every((value) => value === '') || (!column.nullable && cells.includes(null));
      return wrongType !== undefined || unfilled !== undefined || missing
        ? `${column.name}: ${toTemplateSource(wrongType ?? unfilled ?? cells)}`
        : [];
    });
    expect(problems).toEqual([]);
  });

  test('bytes and strings agree', () => {
    const columns = table.columns.filter(({ name }) => GENERATORS.has(name));
    const builtIn = { ...table, columns };
    const rows = Array.from({ length: ROWS }, (_, row) =>
      columns.map((column) => [column.name, cellsOf(table, column)[row]]),
    );
    expect(bytesOf(jsonl, builtIn)).toBe(rows.map((row) => `${jsonOf(new Map(row))}\n`).join(''));
    const quoting = {
      quote: 34,
      always: false,
      special: /[",\r\n]/,
      escape: (text) => text.replaceAll('"', '""'),
    };
    expect(bytesOf(csv, builtIn)).toBe(
      rows
        .map(
          (row) =>
            `${row.map(([, value]) => (value === null ? '' : quote(textOf(value), quoting)))}\n`,
        )
        .join(''),
    );
  });

  test('names on the internet are readable ASCII', () => {
    const names = planned(ASCII_GENERATORS, lang);
    for (const column of names.columns) {
      const form = ASCII_FORMS[column.name];
      expect(cellsOf(names, column).filter((value) => !form.test(value))).toEqual([]);
    }
  });
});

test('the same seed gives the same values whatever the clock and the time zone', () => {
  const model = modelOf([
    ...BUILT_IN,
    ...FAKER_METHODS,
    { name: 'a', call: "faker.date.between(from='2020-01-01T00:00:00', to='2020-01-02T00:00:00')" },
    { name: 'b', call: "faker.helpers.fake('{{date.past}}')" },
  ]);
  const first = everything(planned(model, 'en_US'));
  vi.stubEnv('TZ', 'America/Anchorage');
  vi.setSystemTime(new Date('2041-02-28T23:59:59Z'));
  try {
    expect(new Date(0).getHours()).not.toBe(13);
    expect(everything(planned(model, 'en_US'))).toEqual(first);
  } finally {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  }
});

const BUILT_IN_200_ROWS = modelOf(BUILT_IN, 200);

test.each(['en_US', 'ja', 'de'])(
  'a domain that says it is exact has no repeats, and holds what is drawn, in %s',
  (lang) => {
    const table = planned(BUILT_IN_200_ROWS, lang);
    for (const column of table.columns) {
      const [domain] = column.cells.sampler.domains?.() ?? [];
      if (!domain?.complete || domain.size > 5000) continue;
      const all = Array.from({ length: domain.size }, (_, index) =>
        toTemplateSource(domain.at(index, new Random().seek(keyOf(''), index, 0))),
      );
      const distinct = new Set(all);
      if (domain.exact) expect(distinct.size, column.name).toBe(domain.size);
      const cells = cellsOf(table, column).map(toTemplateSource);
      expect(
        cells.filter((value) => !distinct.has(value)),
        column.name,
      ).toEqual([]);
    }
  },
);

describe('every parameter has an effect, or is refused', () => {
  const CANDIDATES = [
    '2',
    '7',
    '25',
    '0.5',
    '10000',
    "'zq'",
    "'%d %M'",
    "'-40y'",
    "'+3d'",
    "'JPY'",
    "'JP'",
    "'123456'",
    "['x', 'yy']",
    "['45']",
    "['name']",
    "{'a': 'city'}",
    '[3, 1]',
    '0.25',
  ];
  /** Arguments without which a parameter has nothing to act on. */
  const WITH = {
    'coordinate.radius': 'center=5',
    'random_elements.use_weighting': "elements={'a': 9, 'b': 1}",
    'upc_e.safe_mode': "base='120003'",
    'randint.a': 'b=99',
    'randint.b': 'a=1',
    'poisson.max': '9',
    'choice.weights': "['a', 'b']",
    'random_number.fix_len': 'digits=2',
    'words.unique': 'nb=400',
    'randomize_nb_elements.min': 'number=5',
    'pystr_format.letters': "'?'",
    'date_between_dates.date_start': "date_end='+9d'",
    'time.end_datetime': "'%Y'",
  };
  /** The other arguments of the distributions that need some. */
  const NEEDED = {
    beta: { a: 2, b: 3 },
    betavariate: { alpha: 2, beta: 3 },
    binomial: { n: 9 },
    binomialvariate: { n: 9 },
    gamma: { shape: 2 },
    gammavariate: { alpha: 2, beta: 3 },
    pareto: { alpha: 1 },
    paretovariate: { alpha: 1 },
    triangular: { high: 9 },
    vonmisesvariate: { mu: 1, kappa: 2 },
    weibull: { shape: 2 },
    weibullvariate: { alpha: 2, beta: 3 },
  };
  const cases = BUILT_IN.flatMap(({ name, parameters }) =>
    parameters.map((parameter) => [`${name}.${parameter.name}`, name, parameter]),
  );

  test.each(cases)('%s', (id, name, parameter) => {
    const needed = Object.entries(NEEDED[name] ?? {})
      .filter(([keyword]) => keyword !== parameter.name)
      .map((entry) => entry.join('='));
    const call = (...args) => `${name}(${[WITH[id] ?? needed, ...args].flat().join(', ')}) as x`;
    if (parameter.name === 'tzinfo') {
      // A Date shows no zone, so these are compared as text. At this zone's midnight, it is noon in UTC.
      const texts = (...args) => values(`str(${call(...args).replace(' as x', '')}) as x`, 60);
      expect(texts("tzinfo='Pacific/Auckland'")).not.toEqual(texts());
      return;
    }
    if (parameter.expects.startsWith('only')) {
      expect(errorOf(`t\n--\n${call(`${parameter.name}='Asia/Tokyo'`)}`).code).toBe('bad-argument');
      return;
    }
    const valuesOf = (line) => {
      try {
        return JSON.stringify(values(line, 60), (_, value) =>
          typeof value === 'bigint' ? String(value) : value,
        );
      } catch (error) {
        expect(error.name).toBe('TemplateError');
        return undefined;
      }
    };
    const plain = valuesOf(call());
    const changes = (value) =>
      ![plain, undefined].includes(valuesOf(call(`${parameter.name}=${value}`)));
    expect([...(parameter.choices ?? []), ...CANDIDATES].some(changes)).toBe(true);
  });
});
