import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parseDdl } from '../../../src/index';
import { enumsAlone } from '../../../src/outputs/codegen/enums-alone';
import { opened } from '../../support/sources';

const properties = {
  role: { type: 'string' },
  code: { type: 'string', minLength: 2, maxLength: 8, pattern: '^[a-z/]+$' },
  mail: { type: 'string', format: 'email' },
  age: { type: 'integer' },
  heat: { type: ['number', 'null'], exclusiveMinimum: 0, maximum: 9 },
  lit: { type: 'boolean', default: true },
  note: { type: 'string', default: "it's" },
  cone: { type: 'integer', enum: [4, 6] },
  tags: { type: 'array', maxItems: 2, items: { type: 'string', enum: ['a', 'b'] } },
  site: { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] },
};
const required = ['role', 'heat'];
const kilns = await opened({
  'kiln.json': JSON.stringify({ title: 'Kiln', properties, required }),
});

test('a JSON Schema comes back as it was declared', () => {
  const { Kiln } = JSON.parse(kilns.convert('json-schema')).$defs;
  expect(Kiln.properties).toEqual(properties);
  expect(Kiln.required).toEqual(required);
});

test.each([
  ['typescript', '  role: string;\n'],
  ['typescript', '  heat: number | null;\n'],
  ['typescript', '  site?: { city: string };\n'],
  ['pydantic', '    role: str\n'],
  ['pydantic', 'min_length=2, max_length=8'],
  ['pydantic', 'pattern="^[a-z/]+$"'],
  ['sql', '"code" varchar(8)'],
  ['sql', `DEFAULT 'it''s'`],
])('%s has %j', (target, text) => {
  expect(kilns.convert(target)).toContain(text);
});

test('Zod takes what the source allows, and no more', () => {
  const module = {};
  const { code } = transformSync(kilns.convert('zod'), { loader: 'ts', format: 'cjs' });
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  const takes = (row) => module.exports.Kiln.safeParse({ role: '?', heat: null, ...row }).success;
  expect(takes({ age: -5000, code: 'a/b' })).toBe(true);
  const bad = [
    { code: 'A1' },
    { mail: 'x' },
    { heat: 0 },
    { age: null },
    { cone: 5 },
    { site: {} },
  ];
  expect(bad.filter(takes)).toEqual([]);
});

test('an Avro string stays a string, and an Avro enum an enum', async () => {
  const fields = [
    { name: 'role', type: 'string' },
    { name: 'tide', type: { type: 'enum', name: 'Tide', symbols: ['ebb', 'flood'] } },
  ];
  const crew = await opened({ 'a.avsc': JSON.stringify({ type: 'record', name: 'Crew', fields }) });
  expect(crew.convert('typescript')).toContain('  role: string;\n  tide: "ebb" | "flood";\n');
});

test.each([
  ['dataclass', 'class Tide(str, enum.Enum):\n    EBB = "ebb"'],
  ['typescript', 'export type Tide = "ebb";'],
  ['zod', 'export const Tide = z.enum(["ebb"]);'],
])('%s prints enums without tables', (target, text) => {
  expect(enumsAlone(parseDdl("CREATE TYPE tide AS ENUM ('ebb')"), target)).toContain(text);
});
