import type { Entry } from '../document/entry';
import { hasTopKey } from '../source-input';
import type { SourceKind } from '../source-kind';
import { inferFromJsonSchema } from './infer-from-json-schema';

const TELLING_KEYS = [
  '$schema',
  'openapi',
  'swagger',
  'properties',
  '$defs',
  'definitions',
  '$ref',
  'items',
  'allOf',
  'oneOf',
  'anyOf',
];

/** A JSON Schema, or an OpenAPI document. */
export const jsonSchemaSource: SourceKind = {
  description: 'a JSON Schema file',
  options: ['guessReferences'],
  detect: (input) => hasTopKey(input, TELLING_KEYS),
  read: (input) => ({
    kind: 'inferred',
    source: inferFromJsonSchema(input.document() as Entry),
  }),
};
