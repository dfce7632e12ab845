// Validates by interpreting a schema, so that no part of one is ever run as JavaScript.

import { getOrCreate } from '../runtime/once';
import { textOf } from '../values/text';
import { type Dict, isDict, isList, type List, type Value } from '../values/value';
import { hasFormat } from './formats';
import { allowsType, identityOf, jsonTypeOf } from './json-values';
import { matchesPattern } from './regex-of';
import type { Schema } from './schema';

/** The keys or indexes of a value that some keyword has covered, which `unevaluated…` passes over. */
type Evaluated = Set<Value>;

const identitiesByEnum = new WeakMap<readonly Value[], ReadonlySet<string>>();

export function isValid(value: Value, schema: Schema): boolean {
  return evaluate(value, schema, []) !== undefined;
}

/** The schemas that one schema's `properties` and `patternProperties` give for a name. */
export function namedSchemasOf(schema: Schema, name: string): Schema[] {
  const declared = schema.properties?.get(name);
  const schemas = declared ? [declared] : [];
  for (const [pattern, member] of schema.patternProperties ?? []) {
    if (matchesPattern(pattern, name)) schemas.push(member);
  }
  return schemas;
}

/** Undefined if the value is invalid. `enclosing` are the schemas that are being tried on this same value. */
function evaluate(value: Value, schema: Schema, enclosing: Schema[]): Evaluated | undefined {
  const evaluated: Evaluated = new Set();
  // In OpenAPI, a base may list its subtypes while each of them includes the base.
  if (enclosing.includes(schema)) return evaluated;
  if (!meetsOwnKeywords(value, schema)) return undefined;

  enclosing.push(schema);
  const meetsAll = meetsCombinations(value, schema, (part) => {
    const keys = evaluate(value, part, enclosing);
    for (const key of keys ?? []) evaluated.add(key);
    return keys !== undefined;
  });
  const isExcluded = meetsAll && schema.not && evaluate(value, schema.not, enclosing);
  enclosing.pop();

  if (!meetsAll || isExcluded) return undefined;
  if (isList(value) && !meetsItems(value, schema, evaluated)) return undefined;
  if (isDict(value) && !meetsProperties(value, schema, evaluated)) return undefined;
  return evaluated;
}

function meetsCombinations(
  value: Value,
  schema: Schema,
  meets: (part: Schema) => boolean,
): boolean {
  if (schema.allOf && !schema.allOf.every(meets)) return false;
  if (schema.anyOf?.filter(meets).length === 0) return false;
  if (schema.oneOf && schema.oneOf.filter(meets).length !== 1) return false;

  const consequence = schema.if && (meets(schema.if) ? schema.then : schema.else);
  if (consequence && !meets(consequence)) return false;
  if (!schema.dependentSchemas || !isDict(value)) return true;
  return [...schema.dependentSchemas].every(([name, part]) => !value.has(name) || meets(part));
}

function meetsOwnKeywords(value: Value, schema: Schema): boolean {
  const type = jsonTypeOf(value);
  if (schema.type && !allowsType(schema.type, type)) return false;
  if (schema.enum && !isListed(value, schema.enum)) return false;
  if (type === 'string') return meetsText(textOf(value), schema);
  return type === 'integer' || type === 'number'
    ? meetsNumber(Number(String(value)), schema)
    : true;
}

function isListed(value: Value, values: readonly Value[]): boolean {
  const identities = getOrCreate(identitiesByEnum, values, () => new Set(values.map(identityOf)));
  return identities.has(identityOf(value));
}

const isBetween = (count: number, min = -Infinity, max = Infinity): boolean =>
  count >= min && count <= max;

function meetsNumber(number: number, schema: Schema): boolean {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = schema;
  if (number <= exclusiveMinimum || number >= exclusiveMaximum) return false;
  // Most validators divide doubles, and so refuse 0.07 as a multiple of 0.01. Such values are avoided.
  if (multipleOf && !Number.isInteger(number / multipleOf)) return false;
  return isBetween(number, schema.minimum, schema.maximum);
}

function meetsText(text: string, { minLength, maxLength, pattern, format }: Schema): boolean {
  if (!isBetween([...text].length, minLength, maxLength)) return false;
  if (format !== undefined && !hasFormat(format, text)) return false;
  return pattern === undefined || matchesPattern(pattern, text);
}

function meetsItems(items: List, schema: Schema, evaluated: Evaluated): boolean {
  if (!isBetween(items.length, schema.minItems, schema.maxItems)) return false;
  if (schema.uniqueItems && new Set(items.map(identityOf)).size < items.length) return false;

  const { contains } = schema;
  if (contains) {
    const found = [...items.keys()].filter((index) => isValid(items[index], contains));
    if (!isBetween(found.length, schema.minContains ?? 1, schema.maxContains)) return false;
    for (const index of found) evaluated.add(index);
  }

  return items.every((item, index) => {
    const leftover = evaluated.has(index) ? undefined : schema.unevaluatedItems;
    const itemSchema = schema.prefixItems?.[index] ?? schema.items ?? leftover;
    if (!itemSchema) return true;
    evaluated.add(index);
    return isValid(item, itemSchema);
  });
}

function meetsProperties(object: Dict, schema: Schema, evaluated: Evaluated): boolean {
  if (!isBetween(object.size, schema.minProperties, schema.maxProperties)) return false;
  if (schema.required?.some((name) => !object.has(name))) return false;

  for (const [key, member] of object) {
    const name = textOf(key);
    if (schema.propertyNames && !isValid(name, schema.propertyNames)) return false;

    const schemas = namedSchemasOf(schema, name);
    const leftover = evaluated.has(key) ? undefined : schema.unevaluatedProperties;
    const fallback = schema.additionalProperties ?? leftover;
    if (schemas.length === 0 && fallback) schemas.push(fallback);
    if (schemas.length > 0) evaluated.add(key);
    if (!schemas.every((memberSchema) => isValid(member, memberSchema))) return false;
  }
  return true;
}
