// What several schemas that must all hold say together. They are called the parts of a value's schema.

import { isValid, namedSchemasOf } from '../../core/json-schema/is-valid';
import { allowsType } from '../../core/json-schema/json-values';
import {
  JSON_TYPES,
  NOTHING,
  type NumberKeyword,
  type Schema,
} from '../../core/json-schema/schema';
import type { Value } from '../../core/values/value';

export type Parts = readonly Schema[];

/** The keywords that show which type a schema without `type` has in mind. */
const TELLING_KEYWORDS: Readonly<Record<string, readonly (keyof Schema)[]>> = {
  object: [
    'properties',
    'required',
    'additionalProperties',
    'patternProperties',
    'propertyNames',
    'minProperties',
    'maxProperties',
    'dependentSchemas',
    'unevaluatedProperties',
  ],
  array: [
    'items',
    'prefixItems',
    'contains',
    'minItems',
    'maxItems',
    'uniqueItems',
    'unevaluatedItems',
  ],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  string: ['pattern', 'minLength', 'maxLength', 'format'],
};

/** The schemas, and all that their `$ref` and `allOf` lead to. */
export function partsOf(schemas: readonly Schema[], earlier: Parts = []): Schema[] {
  const parts = new Set(earlier);
  const waiting = schemas.toReversed();
  for (let schema = waiting.pop(); schema; schema = waiting.pop()) {
    if (parts.has(schema)) continue;
    parts.add(schema);
    if (schema.allOf) waiting.push(...schema.allOf.toReversed());
  }
  return [...parts];
}

/** The value of a keyword in each part that has it. */
export function allOf<Key extends keyof Schema>(
  parts: Parts,
  key: Key,
): NonNullable<Schema[Key]>[] {
  const values: NonNullable<Schema[Key]>[] = [];
  for (const part of parts) {
    const value = part[key];
    if (value !== undefined) values.push(value);
  }
  return values;
}

/** The tightest of the lower limits that the parts give. */
export const largest = (parts: Parts, key: NumberKeyword, fallback = 0): number =>
  Math.max(fallback, ...allOf(parts, key));

export const smallest = (parts: Parts, key: NumberKeyword): number =>
  Math.min(...allOf(parts, key));

export const meetsAll = (value: Value, parts: Parts): boolean =>
  parts.every((part) => isValid(value, part));

/** The valid values of the shortest `enum`, if there is any. */
export function listedValuesOf(parts: Parts): Value[] | undefined {
  const [shortest] = allOf(parts, 'enum').sort((a, b) => a.length - b.length);
  return shortest?.filter((value) => meetsAll(value, parts));
}

/** The examples that are valid, apart from those that show nothing. */
export function examplesOf(parts: Parts): Value[] {
  const examples = new Set(allOf(parts, 'examples').flat());
  return [...examples].filter((value) => value !== null && value !== '' && meetsAll(value, parts));
}

/** The types that every `type` allows. */
export function allowedTypesOf(parts: Parts): string[] {
  const lists = allOf(parts, 'type');
  return JSON_TYPES.filter((type) => lists.every((list) => allowsType(list, type)));
}

export function impliedTypeOf(parts: Parts): string | undefined {
  return Object.keys(TELLING_KEYWORDS).find((type) =>
    TELLING_KEYWORDS[type].some((key) => parts.some((part) => part[key] !== undefined)),
  );
}

export const requiredNamesOf = (parts: Parts): Set<string> =>
  new Set(allOf(parts, 'required').flat());

/** The properties that are described, and then those that are only required. */
export function propertyNamesOf(parts: Parts): Set<string> {
  const described = allOf(parts, 'properties').flatMap((properties) => [...properties.keys()]);
  return new Set([...described, ...requiredNamesOf(parts)]);
}

/** What the parts ask of a property, leaving `unevaluatedProperties` aside. */
export function statedSchemasOf(parts: Parts, name: string): Schema[] {
  const schemas: Schema[] = [];
  for (const part of parts) {
    if (part.propertyNames && !isValid(name, part.propertyNames)) return [NOTHING];
    if (!part.properties && !part.patternProperties && !part.additionalProperties) continue;
    const named = namedSchemasOf(part, name);
    if (named.length === 0 && part.additionalProperties) schemas.push(part.additionalProperties);
    schemas.push(...named);
  }
  return schemas;
}

/** All that the parts ask of a property, once every branch has been chosen. */
export function propertySchemasOf(parts: Parts, name: string): Schema[] {
  const covers = (part: Schema): boolean =>
    part.additionalProperties !== undefined || namedSchemasOf(part, name).length > 0;
  return [
    ...statedSchemasOf(parts, name),
    ...unevaluatedSchemasOf(parts, 'unevaluatedProperties', covers),
  ];
}

/** All that the parts ask of the item at an index, which meets the `contained` schemas. */
export function itemSchemasOf(parts: Parts, index: number, contained: Parts = []): Schema[] {
  const stated = (part: Schema): Schema | undefined => part.prefixItems?.[index] ?? part.items;
  const covers = (part: Schema): boolean =>
    stated(part) !== undefined ||
    (part.contains !== undefined && contained.includes(part.contains));
  const schemas = parts.map(stated).filter((schema) => schema !== undefined);
  return [...schemas, ...contained, ...unevaluatedSchemasOf(parts, 'unevaluatedItems', covers)];
}

/** An `unevaluated…` keyword applies unless its own schema, or a part inside that, covers the member. */
function unevaluatedSchemasOf(
  parts: Parts,
  key: 'unevaluatedProperties' | 'unevaluatedItems',
  covers: (part: Schema) => boolean,
): Schema[] {
  const isLeftTo = (owner: Schema): boolean =>
    !partsInside(owner, parts).some((part) => covers(part) || (part !== owner && part[key]));
  return allOf(
    parts.filter((part) => part[key] && isLeftTo(part)),
    key,
  );
}

function partsInside(owner: Schema, parts: Parts): Schema[] {
  const inside = new Set([owner]);
  for (const part of inside) {
    const dependents = [...(part.dependentSchemas?.values() ?? [])];
    const children = [
      part.allOf,
      part.anyOf,
      part.oneOf,
      part.if,
      part.then,
      part.else,
      dependents,
    ].flat();
    for (const child of children) {
      if (child && parts.includes(child)) inside.add(child);
    }
  }
  return [...inside];
}
