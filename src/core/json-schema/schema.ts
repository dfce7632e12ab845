import type { SourceSpan } from '../model/source-span';
import type { Value } from '../values/value';

export const JSON_TYPES = ['string', 'integer', 'number', 'boolean', 'object', 'array', 'null'];

export const NUMBER_KEYWORDS = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const;
export const SCHEMA_KEYWORDS = [
  'not',
  'if',
  'then',
  'else',
  'items',
  'contains',
  'unevaluatedItems',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
] as const;
export const LIST_KEYWORDS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'] as const;
export const MAP_KEYWORDS = ['properties', 'patternProperties', 'dependentSchemas'] as const;
export const PLAIN_KEYWORDS = [
  'type',
  'enum',
  'required',
  'pattern',
  'format',
  'uniqueItems',
] as const;

export type NumberKeyword = (typeof NUMBER_KEYWORDS)[number];

/**
 * A JSON Schema of any draft, in the words of 2020-12. A `$ref` is an `allOf` of the schema that it
 * names, so schemas may form cycles. `const` is an `enum` of one value.
 */
export interface Schema
  extends Partial<Record<NumberKeyword, number>>,
    Partial<Record<(typeof SCHEMA_KEYWORDS)[number], Schema>>,
    Partial<Record<(typeof LIST_KEYWORDS)[number], readonly Schema[]>>,
    Partial<Record<(typeof MAP_KEYWORDS)[number], ReadonlyMap<string, Schema>>>,
    Annotations {
  type?: readonly string[];
  enum?: readonly Value[];
  required?: readonly string[];
  pattern?: string;
  format?: string;
  uniqueItems?: boolean;
}

/** What guides the making of values, and has no bearing on whether one is valid. */
interface Annotations {
  span?: SourceSpan;
  description?: string;
  /** Its `default`, if that is a text, a number or a boolean. */
  default?: string | number | boolean;
  /** Its `examples`, `example` and `default`. */
  examples?: readonly Value[];
  /** The value of the discriminator that stands for this schema. */
  tag?: Tag;
  /** The schemas among which its discriminator chooses, each with its tag. */
  subtypes?: ReadonlyMap<Schema, Tag>;
  /** Whether it stands for a schema that could not be read, so that no value is known to meet it. */
  isUnread?: boolean;
  /** Whether its `not` cannot be met by construction, and is left to validation. */
  isOnlyChecked?: boolean;
}

export interface Tag {
  readonly property: string;
  readonly values: readonly string[];
}

/** The schema `true`. */
export const ANYTHING: Schema = {};
/** The schema `false`. */
export const NOTHING: Schema = { enum: [] };
