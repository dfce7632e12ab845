// Ajv, which shares no code with our validator, judges the JSON that is written.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { afterAll, expect, test } from 'vitest';
import { dataset, open } from '../../../src/index';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'json-schema-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const ajv = addFormats(new Ajv({ strict: false }));

function save(name, content) {
  fs.writeFileSync(path.join(folder, name), JSON.stringify(content));
  return path.join(folder, name);
}

const openSchema = (schema) =>
  open(save('t.json', schema), {
    seed: 1,
    rows: 40,
    onWarning: (warning) => expect.fail(String(warning)),
  });

async function written(data, options) {
  const file = path.join(folder, 'rows.jsonl');
  await data.write(file, { force: true, ...options });
  return fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const rowsOf = async (schema, options) => written(await openSchema(schema), options);
const object = (properties, more) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
});
const text = (more) => ({ type: 'string', ...more });
const INTEGER = { type: 'integer' };
const distinct = (values) => [...new Set(values)].sort();

test.each([
  { allOf: [{ enum: ['a', 'b'] }, { enum: ['b', 'c'] }] },
  { type: 'number', minimum: 5, exclusiveMinimum: 1, maximum: 6 },
  { type: 'number', exclusiveMinimum: 1e-12, exclusiveMaximum: 2e-12 },
  { type: 'number', exclusiveMinimum: 1e20 },
  { type: 'integer', allOf: [{ multipleOf: 4 }, { multipleOf: 6 }] },
  { type: 'number', multipleOf: 0.01 },
  { not: { unevaluatedProperties: false } },
  { type: 'integer', minimum: 0, maximum: 30, oneOf: [{ multipleOf: 2 }, { multipleOf: 3 }] },
  text({ pattern: '^[a-f0-9]+$', minLength: 32, maxLength: 32 }),
  text({ pattern: '^(?=.*\\d)(?=.*[A-Z])\\w+$', minLength: 10 }),
  text({ format: 'email', pattern: '@corp\\.example$' }),
  text({ format: 'uri', pattern: '^s3://' }),
  text({ format: 'uri', maxLength: 16 }),
  text({ format: 'date', pattern: '^2024' }),
  text({ allOf: [{ pattern: '^ab' }, { pattern: 'yz$' }] }),
  text({ default: 'a', not: { const: 'a' } }),
  { type: 'array', items: { enum: [1, 2, 3, 4] }, minItems: 4, uniqueItems: true },
  {
    type: 'array',
    items: INTEGER,
    contains: { const: 5 },
    minContains: 2,
    maxContains: 2,
    minItems: 4,
  },
  { type: 'array', prefixItems: [INTEGER], unevaluatedItems: text(), minItems: 3 },
  {
    type: 'object',
    patternProperties: { '^x-': INTEGER },
    additionalProperties: false,
    minProperties: 3,
  },
  { type: 'object', propertyNames: { pattern: '^[A-Z]{2}$' }, minProperties: 1 },
  {
    type: 'object',
    allOf: [{ properties: { a: INTEGER }, unevaluatedProperties: false }],
    properties: { b: INTEGER },
  },
])('a nested value of %j is valid', async (schema) => {
  const whole = object({ outer: object({ x: schema }) });
  const isValid = ajv.compile(whole);
  expect((await rowsOf(whole)).filter((row) => !isValid(row))).toEqual([]);
});

const optional = (more) => ({ type: 'object', properties: { a: INTEGER, b: text() }, ...more });

test.each([
  [optional({ oneOf: [{ required: ['a'] }, { required: ['b'] }] }), ['a', 'b']],
  [optional({ maxProperties: 1 }), ['a', 'b']],
  [optional({ not: { required: ['a', 'c'] } }), ['a,b']],
  [optional({ dependentRequired: { a: ['c'] } }), ['a,b,c']],
  [
    // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema.
    optional({ if: { properties: { a: { minimum: 9 } } }, then: { required: ['c'] } }),
    ['a,b', 'a,b,c'],
  ],
  [
    { anyOf: [object({ a: INTEGER }, { additionalProperties: false }), object({ b: text() })] },
    ['a', 'b'],
  ],
])('the rows of %j are valid, with the keys %j', async (schema, keys) => {
  const rows = await rowsOf(schema);
  const isValid = ajv.compile(schema);
  expect(rows.filter((row) => !isValid(row))).toEqual([]);
  expect(distinct(rows.map((row) => String(Object.keys(row))))).toEqual(keys);
});

test('a template that is converted from a schema gives the same rows', async () => {
  const code = text({ pattern: "^[a-z']\\d+$", minLength: 6 });
  const data = await openSchema({ oneOf: [object({ code }), object({ size: INTEGER })] });
  const template = await data.convert('template');
  expect(await written(dataset(template, { seed: 1 }))).toEqual(await written(data));
});

test('references reach other files, by path and by $id, and anchors', async () => {
  save('units.json', {
    $id: 'https://example.test/v1/measures',
    $defs: { a: { $anchor: 'mass', const: 'kg' } },
  });
  const schema = object({
    a: { $ref: 'https://example.test/v1/measures#mass' },
    b: { $ref: 'units.json#/$defs/a' },
  });
  expect((await rowsOf(schema))[0]).toEqual({ a: 'kg', b: 'kg' });
});

test('a discriminator holds the key of its branch, or the name of a schema that inherits it', async () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const schemas = {
    Vehicle: {
      oneOf: [ref('Van'), ref('Bike')],
      discriminator: { propertyName: 'kind', mapping: { van: 'Van' } },
    },
    Van: object({ kind: text(), doors: INTEGER }),
    Bike: object({ kind: text(), gears: INTEGER }),
    Pet: object({ kind: text() }, { discriminator: 'kind' }),
    Cat: { allOf: [ref('Pet'), object({ lives: INTEGER })] },
  };
  const kindsOf = async (table) => {
    const rows = await rowsOf({ openapi: '3.0.3', components: { schemas } }, { tables: [table] });
    return distinct(rows.map((row) => `${row.kind} ${Object.keys(row)[1]}`));
  };
  expect(await kindsOf('Vehicle')).toEqual(['Bike gears', 'van doors']);
  expect(await kindsOf('Cat')).toEqual(['Cat lives']);
});
