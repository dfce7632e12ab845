// Holds the map from names to types to the registries. Run with -u to write it again.
import { expect, test } from 'vitest';
import { TYPE_NAMES } from '../../../src/core/model/type-names';
import { exceedsDouble } from '../../../src/core/values/javascript';
import { fakerMethods } from '../../../src/generators/external/faker-catalog';
import { GENERATORS } from '../../../src/generators/registry';

const BY_KIND = {
  string: 'string',
  time: 'string',
  duration: 'string',
  boolean: 'boolean',
  integer: 'number',
  float: 'number',
  decimal: 'number',
  date: 'Date',
  datetime: 'Date',
  bytes: 'Uint8Array',
  object: 'Record<string, unknown>',
  any: 'unknown',
};

/** The generators whose declared type does not say all. */
const EXCEPTIONS = {
  null_boolean: 'boolean | null',
  random_digit_or_empty: "number | ''",
  random_digit_not_null_or_empty: "number | ''",
};

const FAKER_TYPES = ['string', 'number', 'boolean', 'bigint', 'Date', 'Date[]'];

function typeText(type) {
  if (type.kind === 'list') return `${typeText(type.of)}[]`;
  if (exceedsDouble(type)) return type.kind === 'integer' ? 'bigint' : 'string';
  return BY_KIND[type.kind];
}

function namedTypeText(type) {
  if (type.kind === 'decimal' && !type.precision) return "'decimal'";
  return type.kind === 'integer' && type.bits === 64 ? "'int64'" : typeText(type);
}

test('the types of generators and of type names are those of the registries', async () => {
  const generators = [...GENERATORS]
    .filter(([, { returns }]) => typeof returns !== 'function')
    .map(([name, { returns }]) => `  ${name}: ${EXCEPTIONS[name] ?? typeText(returns)};`);
  const methods = [...fakerMethods()]
    .filter(([, { returns }]) => FAKER_TYPES.includes(returns))
    .map(([path, { returns }]) => `  'faker.${path}': ${returns};`);
  const names = [...TYPE_NAMES].map(([name, type]) => `  ${name}: ${namedTypeText(type)};`);

  const source = [
    '// Written from the registries by `npx vitest run tests/api/types/generator-types.test.js -u`.',
    '',
    '/** What each generator gives in a row, with its default arguments. */',
    'export type GeneratorTypes = {',
    ...generators,
    ...methods,
    '};',
    '',
    '/** What each name after `type=` gives. Decimals and 64-bit integers depend on their size. */',
    'export type NamedTypes = {',
    ...names,
    '};',
    '',
  ].join('\n');
  await expect(source).toMatchFileSnapshot('../../../src/api/types/inference/generator-types.ts');
});
