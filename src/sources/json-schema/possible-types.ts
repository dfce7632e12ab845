import { allowsType, jsonTypeOf } from '../../core/json-schema/json-values';
import type { Schema } from '../../core/json-schema/schema';
import { ASSERTING_KEYWORDS } from '../../core/json-schema/schema-text';
import {
  allOf,
  allowedTypesOf,
  largest,
  listedValuesOf,
  type Parts,
  partsOf,
  requiredNamesOf,
  smallest,
  statedSchemasOf,
} from './parts';

/** How far into required properties a contradiction is sought. */
const MAX_DEPTH = 2;

/** Whether it is plain that no value meets all the parts. It may be so without being plain. */
export function isImpossible(parts: Parts, depth = 0): boolean {
  return possibleTypesOf(parts, depth).length === 0;
}

/** The types that the parts do not plainly rule out. */
export function possibleTypesOf(parts: Parts, depth = 0): string[] {
  const listed = listedValuesOf(parts);
  if (listed) return [...new Set(listed.map(jsonTypeOf))];

  const excluded = allOf(parts, 'not');
  return allowedTypesOf(parts).filter(
    (type) =>
      !excluded.some((schema) => takesEvery(type, schema, parts)) && hasRoomFor(type, parts, depth),
  );
}

/** Whether a schema takes every value of a type that meets the parts. */
function takesEvery(type: string, schema: Schema, parts: Parts): boolean {
  return partsOf([schema]).every((part) => {
    if (parts.includes(part)) return true;
    if (part.isUnread || (part.type && !allowsType(part.type, type))) return false;
    return ASSERTING_KEYWORDS.every(
      (key) => key === 'type' || key === 'allOf' || part[key] === undefined,
    );
  });
}

function hasRoomFor(type: string, parts: Parts, depth: number): boolean {
  switch (type) {
    case 'string':
      return largest(parts, 'minLength') <= smallest(parts, 'maxLength');
    case 'array':
      return largest(parts, 'minItems') <= smallest(parts, 'maxItems');
    case 'integer':
    case 'number':
      return hasRoomForNumber(parts);
    case 'object':
      return hasRoomForObject(parts, depth);
    default:
      return true;
  }
}

function hasRoomForNumber(parts: Parts): boolean {
  const minimum = largest(parts, 'minimum', -Infinity);
  const maximum = smallest(parts, 'maximum');
  const above = largest(parts, 'exclusiveMinimum', -Infinity);
  const below = smallest(parts, 'exclusiveMaximum');
  return minimum <= maximum && minimum < below && above < Math.min(maximum, below);
}

function hasRoomForObject(parts: Parts, depth: number): boolean {
  const required = [...requiredNamesOf(parts)];
  if (largest(parts, 'minProperties', required.length) > smallest(parts, 'maxProperties'))
    return false;
  if (depth >= MAX_DEPTH) return true;
  return !required.some((name) => isImpossible(partsOf(statedSchemasOf(parts, name)), depth + 1));
}
