// `not`, the other branches of a `oneOf` and a false `if` all ask for a value that breaks a schema.

import { namedSchemasOf } from '../../core/json-schema/is-valid';
import {
  JSON_TYPES,
  NOTHING,
  type NumberKeyword,
  type Schema,
} from '../../core/json-schema/schema';
import { getOrCreate } from '../../core/runtime/once';
import { type Parts, partsOf, propertyNamesOf, statedSchemasOf } from './parts';
import { isImpossible } from './possible-types';

/** A way to break a schema, and how far it takes a value from what its own schemas describe. */
interface Way {
  readonly schema: Schema;
  readonly cost: number;
}

const COST = { none: 0, otherValue: 1, lostProperty: 2, oddValue: 3, otherType: 4, oddProperty: 5 };

/** Each limit, with the type that it applies to, its opposite, and the step from one to the other. */
const OPPOSITE_LIMITS: readonly [NumberKeyword, string, NumberKeyword, number][] = [
  ['minimum', 'number', 'exclusiveMaximum', 0],
  ['maximum', 'number', 'exclusiveMinimum', 0],
  ['exclusiveMinimum', 'number', 'maximum', 0],
  ['exclusiveMaximum', 'number', 'minimum', 0],
  ['minLength', 'string', 'maxLength', -1],
  ['maxLength', 'string', 'minLength', 1],
  ['minItems', 'array', 'maxItems', -1],
  ['maxItems', 'array', 'minItems', 1],
  ['minProperties', 'object', 'maxProperties', -1],
  ['maxProperties', 'object', 'minProperties', 1],
];

const UNDESCRIBED_NAME = 'other';

const negations = new WeakMap<Schema, Schema>();

/** The schema `not`, which is the same object each time. */
export function negationOf(schema: Schema): Schema {
  return getOrCreate(negations, schema, () => ({ not: schema }));
}

export const without = (name: string): Schema => ({ properties: new Map([[name, NOTHING]]) });

export function withProperty(name: string, schema: Schema): Schema {
  return { type: ['object'], required: [name], properties: new Map([[name, schema]]) };
}

/** Schemas whose values all break `excluded`, starting with those that suit the `own` parts best. */
export function waysToBreak(excluded: Schema, own: Parts): Schema[] {
  const ways = partsOf([excluded])
    .filter((part) => !own.includes(part))
    .flatMap((part) => [
      ...byValue(part),
      ...byProperties(part, own),
      ...byItems(part),
      ...byBranches(part),
    ]);
  const schemas = ways.sort((a, b) => a.cost - b.cost).map(({ schema }) => schema);
  const byChance = { not: excluded, isOnlyChecked: true };
  // A property that nothing describes breaks an object that is closed in any way.
  return [...schemas, byChance, { ...byChance, type: ['object'], required: [UNDESCRIBED_NAME] }];
}

function* byValue(part: Schema): Generator<Way> {
  const checked = (not: Schema, type?: string): Way => ({
    schema: { not, isOnlyChecked: true, ...(type && { type: [type] }) },
    cost: COST.otherValue,
  });
  if (part.enum) yield checked({ enum: part.enum });
  if (part.pattern) yield checked({ pattern: part.pattern }, 'string');
  if (part.multipleOf) yield checked({ multipleOf: part.multipleOf }, 'number');

  for (const [key, type, opposite, step] of OPPOSITE_LIMITS) {
    const limit = part[key];
    if (limit === undefined) continue;
    const cost = step < 0 ? COST.oddValue : COST.otherValue;
    yield { schema: { type: [type], [opposite]: limit + step }, cost };
  }

  const { type: types } = part;
  if (!types) return;
  const isNumeric = (type: string): boolean => type === 'integer' || type === 'number';
  const others = JSON_TYPES.filter((type) =>
    isNumeric(type) ? !types.some(isNumeric) : !types.includes(type),
  );
  // A list of types would make each of them occur, where any one is enough.
  for (const type of others) yield { schema: { type: [type] }, cost: COST.otherType };
}

function* byProperties(part: Schema, own: Parts): Generator<Way> {
  const ownNames = propertyNamesOf(own);
  for (const name of part.required ?? []) {
    const cost = ownNames.has(name) ? COST.lostProperty : COST.none;
    yield { schema: { type: ['object'], ...without(name) }, cost };
  }

  for (const name of new Set([...ownNames, ...(part.properties?.keys() ?? [])])) {
    const schema = namedSchemasOf(part, name)[0] ?? part.additionalProperties;
    if (!schema) continue;
    const cost = ownNames.has(name)
      ? costOfBreaking(schema, statedSchemasOf(own, name))
      : COST.oddProperty;
    yield { schema: withProperty(name, negationOf(schema)), cost };
  }

  if (part.additionalProperties && !part.properties?.size && !part.patternProperties) {
    const schema = withProperty(UNDESCRIBED_NAME, negationOf(part.additionalProperties));
    yield { schema, cost: COST.oddProperty };
  }
  for (const [name, dependent] of part.dependentSchemas ?? []) {
    yield { schema: { type: ['object'], required: [name], not: dependent }, cost: COST.oddValue };
  }
}

function costOfBreaking(schema: Schema, ownSchemas: readonly Schema[]): number {
  if (isImpossible(partsOf([schema, ...ownSchemas]))) return COST.none;
  return partsOf([schema]).some((part) => part.enum) ? COST.otherValue : COST.oddValue;
}

function* byItems(part: Schema): Generator<Way> {
  const array = (schema: Schema): Way => ({
    schema: { type: ['array'], ...schema },
    cost: COST.otherValue,
  });
  if (part.items && !part.prefixItems) yield array({ contains: negationOf(part.items) });
  if (part.contains && part.minContains !== 0) yield array({ items: negationOf(part.contains) });
  const [first] = part.prefixItems ?? [];
  if (first) yield array({ minItems: 1, prefixItems: [negationOf(first)] });
}

function* byBranches(part: Schema): Generator<Way> {
  const way = (...allOf: Schema[]): Way => ({ schema: { allOf }, cost: COST.otherValue });
  if (part.not) yield way(part.not);
  if (part.anyOf) yield way(...part.anyOf.map(negationOf));
  if (part.oneOf) yield way(...part.oneOf.map(negationOf));
  if (part.if && part.then) yield way(part.if, negationOf(part.then));
  if (part.if && part.else) yield way(negationOf(part.if), negationOf(part.else));
}
