import { describe, expect, test } from 'vitest';
import { opened, tablesOf } from '../../support/sources';

const record = (name, types, rest) => ({
  type: 'record',
  name,
  fields: Object.entries(types).map(([field, type]) => ({ name: field, type })),
  ...rest,
});
const enumOf = (name, symbol, rest) => ({ type: 'enum', name, symbols: [symbol], ...rest });
const hinted = (type, hints) => ({
  ...(typeof type === 'string' ? { type } : type),
  'arg.properties': hints,
});
const logical = (type, logicalType, rest) => ({ type, logicalType, ...rest });
const arrayOf = (items) => ({ type: 'array', items });
const mapOf = (values) => ({ type: 'map', values });
const asText = (content) => (typeof content === 'string' ? content : JSON.stringify(content));

/** Runs the first of the files. */
async function run(files, rows = 60) {
  const warnings = [];
  const texts = Object.entries(files).map(([name, content]) => [name, asText(content)]);
  const onWarning = (warning) => warnings.push(warning);
  const tables = tablesOf(await opened(Object.fromEntries(texts), { rows, onWarning }));
  return { tables, warnings: warnings.join('\n') };
}

async function columnOf(type, otherFiles) {
  const { tables, warnings } = await run({ 'a.avsc': record('t', { x: type }), ...otherFiles });
  return { values: tables.t.map(({ x }) => x), warnings };
}

const distinct = (values) => [...new Set(values.map((value) => JSON.stringify(value)))].sort();

describe('names and files', () => {
  const user = record('shop.t', { x: 'E' });
  const E = enumOf('shop.E', 'A');
  const other = enumOf('other.E', 'B');

  test.each([
    ['a short name in the enclosing namespace', { 'a.avsc': [other, E, user] }],
    ['a full name', { 'a.avsc': [other, E, record('other.t', { x: 'shop.E' })] }],
    ['a dotted name before a namespace', { 'a.avsc': [other, { ...E, namespace: 'other' }, user] }],
    ['no namespace', { 'a.avsc': [other, enumOf('E', 'A'), user] }],
    ['a later definition', { 'a.avsc': [user, E] }],
    ['a neighbour', { 'a.avsc': user, 'b.avsc': other, 'c.avsc': E, 'd.json': '{"E": ' }],
    [
      'a type inside a neighbour',
      { 'a.avsc': user, 'in/b.avsc': record('shop.u', { e: enumOf('E', 'A') }) },
    ],
    ['a tree of schemas', { 'avro/a/a.avsc': user, 'avro/common/e.avsc': E }],
    ["a namespace's folders", { 'shop/a.avsc': user, 'common/e.avsc': E }],
    [
      'a protocol',
      {
        'a.avpr': {
          protocol: 'P',
          namespace: 'shop',
          types: [other, enumOf('E', 'A'), record('t', { x: 'E' })],
        },
      },
    ],
    ["a registry's wrapper", { 'a.json': { id: 4, schema: JSON.stringify(user) }, 'e.avsc': E }],
    [
      'comments',
      { 'a.avsc': `/* a\n * "b */ ${asText({ ...user, doc: ' // /*' })} // c`, 'e.avsc': E },
    ],
  ])('%s', async (_, files) => {
    expect(await run(files, 1)).toEqual({ tables: { t: [{ x: 'A' }] }, warnings: '' });
  });

  test('records with one short name are told apart', async () => {
    const schema = [record('a.t', { x: 'null' }), record('b.t', { y: 'a.t' })];
    const { tables } = await run({ 'a.avsc': schema }, 1);
    expect(tables).toEqual({ a_t: [{ x: null }], b_t: [{ y: { x: null } }] });
  });

  test('records in two files may hold each other', async () => {
    const files = {
      'a.avsc': record('t', { u: ['null', 'u'] }),
      'u.avsc': record('u', { t: 't' }),
    };
    expect((await run(files, 1)).tables).toEqual({ t: [{ u: null }] });
  });

  test('a schema that is no record gives one column', async () => {
    expect((await run({ 'key.json': E }, 1)).tables).toEqual({ key: [{ value: 'A' }] });
  });

  test('a list without a record is a union', async () => {
    const { tables } = await run({ 'key.json': ['null', 'boolean', E] });
    expect(distinct(tables.key.map(({ value }) => value))).toEqual(
      distinct([null, true, false, 'A']),
    );
  });

  test('a name that two types could answer to is refused', () =>
    expect(run({ 'a.avsc': [E, other, record('t', { x: 'E' })] })).rejects.toThrow(
      'could be shop.E or other.E',
    ));

  test('neighbours that disagree are named', async () => {
    const { warnings } = await run({
      'a.avsc': user,
      'b.avsc': E,
      'c.avsc': enumOf('shop.E', 'Z'),
    });
    expect(warnings).toMatch(/shop.E is defined more than once.*b.avsc is used/);
  });
});

describe('hints', () => {
  const DECIMAL = logical('bytes', 'decimal', { precision: 4, scale: 2 });
  const point = record('p', { a: 'int' });
  point.fields.push({ name: 'b', type: ['null', 'string'], default: null });

  test.each([
    [hinted('string', { options: ['', "it's"] }), ['', "it's"]],
    [
      hinted(point, { options: [{ a: 1 }, { a: 2, b: { string: 'x' } }] }),
      [
        { a: 1, b: null },
        { a: 2, b: 'x' },
      ],
    ],
    [hinted(arrayOf('int'), { options: [[], [1, 2]] }), [[], [1, 2]]],
    [hinted('bytes', { options: ['hi'] }), [Buffer.from('hi')]],
    [hinted(DECIMAL, { options: ['\u00ff', 2.5] }), [-0.01, 2.5]],
    [hinted(logical('int', 'date'), { options: [1] }), [new Date('1970-01-02')]],
    [hinted('int', { range: { min: -1, max: 2 } }), [-1, 0, 1]],
    [hinted('long', { range: { max: 2 } }), [0, 1]],
    [hinted(DECIMAL, { range: { min: 0.07, max: 0.09 } }), [0.07, 0.08]],
    [
      hinted(logical('long', 'timestamp-micros'), { range: { min: 1, max: 3000 } }),
      [new Date(1), new Date(2)],
    ],
    [hinted('string', { regex: '[ab]', prefix: '{', suffix: '}' }), ['{a}', '{b}']],
    [hinted('string', { regex: '\\Q.*\\E<09-10>' }), ['.*09', '.*10']],
    [
      hinted('string', { regex: 'a*', length: { min: 11, max: 13 } }),
      ['a'.repeat(11), 'a'.repeat(12)],
    ],
    [hinted('boolean', { odds: 1 }), [true]],
    [hinted(arrayOf('null'), { length: { min: 1, max: 3 } }), [[null], [null, null]]],
    [
      hinted(mapOf('null'), { length: 1, keys: { options: ['a', 'b'] } }),
      [{ a: null }, { b: null }],
    ],
    [
      ['null', hinted('int', { options: [7] })],
      [null, 7],
    ],
  ])('%j gives only %j', async (type, expected) => {
    const { values, warnings } = await columnOf(type);
    expect([distinct(values), warnings]).toEqual([distinct(expected), '']);
  });

  test.each([
    ['int', { start: 5 }, [5, 6, 7]],
    ['int', { start: 2, restart: 0 }, [2, 1, 2]],
    ['long', { start: -50, restart: 100, step: 47, initial: 0 }, [0, 47, 94, -9]],
    ['int', { start: 0, restart: 3, initial: 7 }, [7, 2, 0]],
    ['int', { start: 2 ** 31 - 2 }, [2 ** 31 - 2, 2 ** 31 - 1, 2 ** 31 - 2]],
    ['double', { start: 0.1, step: 0.1, restart: 0.4 }, [0.1, 0.2, 0.3, 0.1]],
    ['boolean', { start: false }, [false, true, false]],
    ['string', { start: 9 }, ['9', '10']],
    [logical('long', 'timestamp-millis'), { start: 5, step: 10 }, [new Date(5), new Date(15)]],
  ])('%j counts by %j', async (type, iteration, expected) => {
    const { values } = await columnOf(hinted(type, { iteration }));
    expect(values.slice(0, expected.length)).toEqual(expected);
  });

  test('the items of lists count on from row to row', async () => {
    const item = hinted('int', { iteration: { start: 1 } });
    const { values } = await columnOf(hinted(arrayOf(item), { length: 2 }));
    expect(values.flat()).toEqual(Array.from({ length: 120 }, (_, index) => index + 1));
  });

  test.each(['string', 'bytes', mapOf('int')])('%j has each of its lengths', async (type) => {
    const { values } = await columnOf(hinted(type, { length: { min: 2, max: 5 } }));
    expect(distinct(values.map((value) => Object.keys(value).length))).toEqual(['2', '3', '4']);
  });

  test.each(['"a b"\n"c"', '"a b" "c"', '["a b", "c"]'])('options come from %j', async (text) => {
    const type = hinted('string', { options: { file: 'in/o.json', encoding: 'json' } });
    const { values } = await columnOf(type, { 'in/o.json': text });
    expect(distinct(values)).toEqual(distinct(['a b', 'c']));
  });

  test('a listed record stays whole, and its id may repeat', async () => {
    const options = [
      { id: 1, option: 'a' },
      { id: 2, option: 'b' },
    ];
    const schema = hinted(record('t', { id: 'int', option: 'string' }), { options });
    expect(distinct((await run({ 'a.avsc': schema })).tables.t)).toEqual(distinct(options));
  });

  test('a hint wins over a name that suggests a reference', async () => {
    const counted = hinted('long', { iteration: { start: 500 } });
    const schema = [record('customer', { id: 'long' }), record('sale', { customer_id: counted })];
    const { tables } = await run({ 'a.avsc': schema }, 2);
    expect(tables.sale).toEqual([{ customer_id: 500 }, { customer_id: 501 }]);
  });

  test('hints beside the type hold, and an id with a range may repeat', async () => {
    const fields = [hinted({ name: 'id', type: 'int' }, { range: { min: 3, max: 4 } })];
    const { tables } = await run({ 'a.avsc': record('t', {}, { fields }) }, 2);
    expect(tables.t).toEqual([{ id: 3 }, { id: 3 }]);
  });

  test.each([
    [hinted('int', { regex: 'a' }), 'The hint regex in arg.properties has no effect on this int'],
    [hinted('int', { rnage: {} }), 'Did you mean range?'],
    [hinted('int', { range: { min: 1, mx: 2 } }), 'Did you mean max?'],
    [hinted('string', { regex: '(a)\\1' }), 'The hint regex is not followed'],
    [hinted('string', { regex: 'a', length: 2 }), 'The hint length is not followed'],
    [
      hinted('string', { options: { file: 'o', encoding: 'binary' } }),
      'The hint options is not followed',
    ],
    [hinted(arrayOf('t'), { length: 2 }), 'The hint length is not followed'],
    [arrayOf(hinted('int', { iteration: { start: 1 } })), 'The hint iteration skips numbers'],
    [{ type: 'int', 'args.properties': {} }, 'Did you mean arg.properties?'],
    [logical('long', 'date'), 'date belongs on int, so this is a plain long'],
    [logical('long', 'timestamp-milis'), 'Did you mean timestamp-millis?'],
    [logical('bytes', 'decimal'), 'needs a precision'],
  ])('%j warns: %s', async (type, warning) => {
    expect((await columnOf(type)).warnings).toContain(warning);
  });

  test.each([
    [hinted('int', { options: [2 ** 31] }), 'is not a valid int'],
    [hinted('int', { options: [] }), 'has no values'],
    [hinted('int', { options: { file: 'absent.json' } }), 'absent.json, which is not found'],
    [hinted('int', { range: { min: 1, max: 1 } }), 'holds no value'],
    [hinted('int', { iteration: { start: 1, restart: 5, step: -1 } }), 'steps away'],
    [hinted('string', { length: { min: 2, max: 2 } }), 'leaves no length'],
    [hinted('boolean', { odds: 25 }), 'must be from 0 to 1'],
  ])('%j is refused: %s', (type, message) => expect(columnOf(type)).rejects.toThrow(message));
});
