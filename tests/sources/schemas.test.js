import path from 'node:path';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import avro from 'avsc';
import { describe, expect, test } from 'vitest';
import { dataset } from '../../src/index';
import { read, scratch } from '../support/command';
import { opened, tablesOf } from '../support/sources';

async function jsonOf(data) {
  const file = path.join(scratch(), 'a.json');
  await data.write(file);
  return JSON.parse(read(file));
}

describe('JSON Schema', () => {
  const object = (properties, required = Object.keys(properties)) => ({
    type: 'object',
    properties,
    required,
    additionalProperties: false,
  });
  const FORMATS = [
    'email',
    'uuid',
    'uri',
    'hostname',
    'ipv4',
    'ipv6',
    'date',
    'date-time',
    'time',
    'duration',
    'json-pointer',
    'uri-reference',
  ];
  const ORDER = {
    title: 'order',
    ...object({
      id: { type: 'integer', minimum: 10 },
      ...Object.fromEntries(FORMATS.map((format) => [format, { type: 'string', format }])),
      short_email: { type: 'string', format: 'email', maxLength: 20 },
      code: { type: 'string', pattern: '^[A-Z]{2}\\d+$', maxLength: 5 },
      name: { type: ['string', 'null'], minLength: 15, maxLength: 16 },
      state: { enum: ['a', 2, null] },
      kind: { const: { a: [1] } },
      price: { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 0.01 },
      cold: { type: 'integer', exclusiveMaximum: -40, multipleOf: 5 },
      half: { type: 'number', multipleOf: 0.5, minimum: 1, maximum: 3 },
      tags: { type: 'array', items: { enum: ['x', 'y', 'z'] }, uniqueItems: true, minItems: 2 },
      pair: { type: 'array', prefixItems: [{ type: 'boolean' }, { type: 'null' }], items: false },
      counts: { type: 'object', additionalProperties: { type: 'integer' } },
      tree: { $ref: '#/$defs/node' },
      both: {
        allOf: [
          { properties: { a: { type: 'integer', minimum: 5 } } },
          { properties: { a: { maximum: 6 } }, required: ['a', 'b'] },
        ],
      },
      either: { oneOf: [{ type: 'null' }, { $ref: '#/$defs/a~1b' }, { type: 'string' }] },
    }),
    $defs: {
      node: object(
        {
          city: { type: 'string' },
          parent: { $ref: '#/$defs/node' },
          children: { type: 'array', items: { $ref: '#/$defs/node' } },
        },
        ['children'],
      ),
      'a/b': { type: 'boolean' },
    },
  };

  test('rows validate, and the template gives the same', async () => {
    const [data, validate] = [
      await opened({ 'a.json': JSON.stringify(ORDER) }, { rows: 300 }),
      addFormats(new Ajv({ strict: false })).compile(ORDER),
    ];
    const { order } = await jsonOf(data);
    expect([order.length, order.flatMap((row) => (validate(row) ? [] : validate.errors))]).toEqual([
      300,
      [],
    ]);
    expect(tablesOf(dataset(data.convert('template')))).toEqual(tablesOf(data));
  });

  test("OpenAPI's components are tables", async () => {
    const text = `openapi: 3.0.3
components:
  schemas:
    Size: {type: string, enum: [S, M]}
    Pet:
      properties:
        size: {$ref: '#/components/schemas/Size'}
        age: {type: integer, nullable: true, minimum: 1, exclusiveMinimum: true, maximum: 2}`;
    const tables = tablesOf(await opened({ 'api.yaml': text }));
    expect([Object.keys(tables), new Set(tables.Pet.map(({ size, age }) => size + age))]).toEqual([
      ['Pet'],
      new Set(['S2', 'M2', 'Snull', 'Mnull']),
    ]);
  });

  test.each([
    [{ $ref: 'other.json#/a' }, 'which is not beside this file'],
    [{ type: 'string', maxLenght: 3 }, 'Did you mean maxLength?'],
  ])('%j gets a warning', async (a, message) => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    await opened({ 'a.json': JSON.stringify(object({ a })) }, { onWarning });
    expect(warnings.join('\n')).toContain(message);
  });

  test.each([
    [{ $ref: '#/$defs/none' }, 'leads nowhere'],
    [{ $ref: '#' }, 'requires itself'],
  ])('%j is refused', (a, message) =>
    expect(opened({ 'a.json': JSON.stringify(object({ a })) })).rejects.toThrow(message),
  );
});

test('an Avro type that names itself is refused', () =>
  expect(
    opened({
      'a.avsc': JSON.stringify({
        type: 'record',
        name: 'r',
        fields: [{ name: 'a', type: { type: 'f', name: 'f' } }],
      }),
    }),
  ).rejects.toThrow('no record, enum or fixed'));

test('rows from an Avro schema validate', async () => {
  const fields = {
    id: 'long',
    email: ['null', 'string'],
    weight: 'float',
    either: ['int', 'string'],
    photo: 'bytes',
    hash: { type: 'fixed', name: 'Hash', size: 3 },
    again: 'test.Hash',
    suit: { type: 'enum', name: 'Suit', symbols: ['A', 'B'] },
    born: { type: 'int', logicalType: 'date' },
    token: { type: 'string', logicalType: 'uuid' },
    scores: { type: 'map', values: { type: 'array', items: 'double' } },
    home: {
      type: 'record',
      name: 'Place',
      fields: [
        { name: 'city', type: ['null', 'string'] },
        { name: 'next', type: ['null', 'Place'] },
      ],
    },
    friends: { type: 'array', items: 'Person' },
  };
  const schema = {
    type: 'record',
    name: 'Person',
    namespace: 'test',
    fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
  };
  const [type, { Person: rows }] = [
    avro.Type.forSchema(schema),
    tablesOf(await opened({ 'a.avsc': JSON.stringify(schema) })),
  ];
  const invalid = [];
  for (const row of rows)
    type.isValid({ ...row, born: row.born / 86_400_000 }, { errorHook: (at) => invalid.push(at) });
  expect([rows.length, rows.filter(({ email }) => email?.includes('@')).length, invalid]).toEqual([
    100,
    90,
    [],
  ]);
});
