import { expect, test } from 'vitest';
import { inferFromJsonSchema } from '../../../src/sources/json-schema/infer-from-json-schema';
import { buildContext, documentOf, headerOf, linesOf, problemOf } from '../inferring';

const tablesOf = (schema, context) =>
  inferFromJsonSchema(documentOf(schema)).build(buildContext(context)).model.tables;
const object = (properties, more) => ({ properties, ...more });
const $defs = { 'a/b c~': { type: 'boolean' }, list: [{ const: 7 }] };
const describeProperty = (schema, name = 'x') =>
  linesOf(tablesOf(object({ [name]: schema }, { $defs }))[0]).join('; ');
const integer = (keywords) => ({ type: 'integer', ...keywords });
const BOOLEAN = { type: 'boolean' };
const SELF = { $ref: '#' };
const validated = (expression) => expect.stringContaining(`valid(${expression}, '{`);

test.each([
  [true, 'word()'],
  [{ type: 'null' }, 'None'],
  [{ type: ['null', 'boolean'], description: 'd' }, "boolean() null=0.1 description='d'"],
  [{ type: 'boolean', nullable: true }, 'boolean() null=0.1'],
  [{ allOf: [{ type: ['null', 'boolean'] }, BOOLEAN] }, 'boolean()'],
  [
    { anyOf: [{ type: 'null' }, BOOLEAN, integer()] },
    'any_of(boolean(), random_int(1, 1000)) null=0.1',
  ],
  [{ oneOf: [{ anyOf: [BOOLEAN] }] }, 'boolean()'],
  [{ const: [1], nullable: true }, '[1]'],
  [{ enum: [1, null], nullable: true }, '1 null=0.1'],
  [{ enum: [1], nullable: true }, '1'],
  [{ enum: [null] }, 'None'],
  [{ $ref: '#/$defs/a~1b%20c~0' }, 'boolean()'],
  [{ $ref: '#/$defs/list/0' }, '7'],

  [integer({ minimum: 1.5, maximum: 4.5 }), 'random_int(2, 4)'],
  [integer({ exclusiveMinimum: 1, exclusiveMaximum: 5 }), 'random_int(2, 4)'],
  [
    integer({ minimum: 1, maximum: 5, exclusiveMinimum: true, exclusiveMaximum: true }),
    'random_int(2, 4)',
  ],
  [
    integer({ minimum: 1, maximum: 5, exclusiveMinimum: false, exclusiveMaximum: false }),
    'random_int(1, 5)',
  ],
  [
    { type: 'number', minimum: 1, maximum: 9, allOf: [integer({ minimum: 3, maximum: 7 })] },
    'random_int(3, 7)',
  ],
  [{ type: ['boolean', 'integer'] }, 'any_of(random_int(1, 1000), boolean())'],
  [integer({ format: 'int32' }), "random_int(1, 1000) type='int32'"],
  [integer({ format: 'unix-time' }), 'random_int(1600000000, 1780000000)'],
  [{ exclusiveMinimum: 0, maximum: 1 }, "round(uniform(0.0001, 1), 4) type='float'"],
  [{ multipleOf: 5, minimum: 6, maximum: 24 }, 'random_int(2, 4) * 5'],
  [{ multipleOf: 0.1, minimum: 0, maximum: 0.3 }, validated('round(random_int(0, 3) * 0.1, 1)')],

  [{ maxLength: 6, minLength: 2 }, "word()[:6].ljust(2, 'x')"],
  [{ format: 'date' }, "date_between(start_date='-5y')"],
  [{ format: 'date-time' }, "date_time_between(start_date='-5y')"],
  [{ format: 'email' }, 'email()'],
  [{ format: 'email', maxLength: 20 }, "regex('[a-z]{5,8}@example[.]com')"],
  [{ format: 'email', maxLength: 59 }, "regex('[a-z]{5,8}@example[.]com')"],
  [{ format: 'email', maxLength: 19 }, "regex('[a-z]{3}@x[.]test')"],
  [{ format: 'email', pattern: '.@.' }, validated('email()')],
  [{ pattern: '.@.' }, "regex('[a-z]@[a-z]')"],
  [{ pattern: '(?i)\\A(?P<n>ab)\\z' }, "regex('(?:ab)')"],
  [{ pattern: '\\.json$' }, expect.stringContaining('valid(slug() + regex(')],
  [{ pattern: '^[0-9]+\\.0$' }, expect.stringContaining('[0-9]{1,3}')],
  [integer({ format: 'uint8' }), "random_int(1, 255) type='uint8'"],
  [{ format: 'password' }, 'password(length=12)'],
  [{ format: 'password', minLength: 20 }, 'password(length=20)'],
  [{ format: 'password', maxLength: 4 }, 'password(length=4)'],
  [{ format: 'password', maxLength: 3 }, expect.stringContaining('lexify')],
  [{ format: 'uuid', minLength: 1, maxLength: 36 }, 'uuid4()'],
  [{ pattern: '^a{1,4}$', minLength: 2, maxLength: 4 }, validated("regex('a{2,4}')")],
  [
    { type: 'string', examples: ['ab', 'abcdef'], default: 'cd', maxLength: 3 },
    "choice(['ab', 'cd'])",
  ],
  [integer({ default: 7 }), '7'],

  [{ items: BOOLEAN }, 'list_of(boolean(), min=0, max=3)'],
  [{ items: BOOLEAN, minItems: 4, maxItems: 5 }, 'list_of(boolean(), min=4, max=5)'],
  [{ items: {}, minItems: 1, uniqueItems: true }, 'list_of(word(), min=1, max=4, unique=True)'],
  [
    { items: {}, minItems: 2, uniqueItems: true },
    validated('list_of(word(), min=2, max=5, unique=True)'),
  ],
  [{ prefixItems: [BOOLEAN, {}] }, '[boolean(), word()]'],
  [{ items: [BOOLEAN] }, '[boolean()]'],
  [{ items: SELF }, '[]'],
  [{ anyOf: [SELF, { type: 'null' }] }, "{'x': None} null=0.1"],
  [{ additionalProperties: BOOLEAN }, '{word(): boolean()}'],
  [{ additionalProperties: true }, '{}'],
  [
    object(
      { id: integer(), no: false, up: SELF },
      { required: ['more'], additionalProperties: BOOLEAN },
    ),
    "{'id': random_int(1, 1000), 'up': {'x': {'more': boolean()}}, 'more': boolean()}",
  ],
  [
    object({ a: object({ b: object({ c: {}, d: {} }, { required: ['d'] }) }) }),
    "{'a': {'b': {'c': word(), 'd': word()}}}",
  ],
])('%j', (schema, expected) =>
  expect(describeProperty(schema).slice('x: '.length)).toEqual(expected),
);

test.each([
  [integer(), 'id: row_id() key=True'],
  [{ format: 'uuid' }, 'id: uuid4() key=True'],
  [{ format: 'ipv4' }, 'id: ipv4()'],
])('an id of %j', (schema, line) => expect(describeProperty(schema, 'id')).toBe(line));

const ROW = object({ x: {} });

test.each([
  [{ ...ROW, description: 'd' }, ["t 100 description='d'"]],
  [{ title: 'u', items: ROW }, ['u 100']],
  [{ oneOf: [ROW] }, ['t 100']],
  [object({ a: { items: ROW }, b: { items: ROW } }), ['a 100', 'b 100']],
  [object({ a: { items: ROW }, b: { items: BOOLEAN } }), ['t 100']],
  [{ $defs: { a: ROW, b: { ...ROW, type: 'string' }, c: { type: 'object' } } }, ['a 100']],
  [{ openapi: '3', components: { schemas: { a: ROW } } }, ['a 100']],
  [
    {
      swagger: '2',
      paths: { '/pets': { get: { responses: { 200: { schema: { items: ROW } } } } } },
    },
    ['get_pets_response 100'],
  ],
  [
    {
      openapi: '3',
      paths: {
        '/a': { put: { operationId: 'add', requestBody: { content: { json: { schema: ROW } } } } },
      },
    },
    ['add_request 100'],
  ],
  [{ swagger: '2', definitions: { a: ROW }, ...ROW }, ['a 100']],
])('the tables of %j', (schema, headers) =>
  expect(tablesOf(schema).map(headerOf)).toEqual(headers),
);

test.each([
  [{ items: BOOLEAN }, 'describes no object with properties'],
  [object({ x: SELF }, { required: ['x'] }), 'requires itself, without end'],
  [object({ x: { items: SELF, minItems: 1 } }, { required: ['x'] }), 'requires itself'],
  [object({ x: { prefixItems: [SELF], minItems: 1 } }, { required: ['x'] }), 'requires itself'],
  [object({ x: { type: 'strnig' } }), 'cannot be strnig. Did you mean string'],
  [object({ x: { $ref: 'other.json' } }), 'which is not beside this file'],
  [object({ x: { $ref: '#/propertes' } }), 'there is no propertes. Did you mean properties'],
])('%j is refused', (schema, message) =>
  expect(problemOf(() => tablesOf(schema))).toContain(message),
);

test('lists that hold themselves end', () =>
  expect(describeProperty({ items: { $ref: '#/properties/x' } })).toBe('x: []'));

const openApi = (schemas) => ({ openapi: '3.0.3', components: { schemas } });
const SHORT_UUID = { type: 'string', format: 'uuid', maxLength: 35 };

test.each([
  [object({ x: { max_items: 1 }, y: { max_items: 2 } }), 'Did you mean maxItems?'],
  [
    object({ x: SHORT_UUID }, { required: ['x'] }),
    'No value was found that meets the schema of t.x',
  ],
  [object({ x: SHORT_UUID, y: {} }), 't.x is left out'],
  [object({ x: {} }, { oneOf: [{}, {}] }), 'meets the schema of a whole row'],
  [object({ x: { enum: [SELF] } }), 'A $ref in an enum is a plain value'],
  [object({ x: { pattern: '(' } }), 'not a regular expression'],
  [object({ x: { items: { $ref: 'https://example.test/a' } } }), 'nothing is fetched'],
  [openApi({ good: ROW, bad: { type: 'strnig' } }), 'cannot be strnig'],
])('%j gets one warning', (schema, message) => {
  const warnings = [];
  expect(tablesOf(schema, { warn: (warning) => warnings.push(warning) })).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

test('a required name may be written as a number', () => {
  expect(linesOf(tablesOf(object({ x: BOOLEAN }, { required: [404] }))[0])).toEqual([
    'x: boolean()',
    '404: word()',
  ]);
});
