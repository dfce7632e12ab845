// Reads the keywords that hold no schema, and brings the spellings of older drafts up to date.

import { nearestNames, suggest } from '../../core/errors/suggest';
import { regexOf } from '../../core/json-schema/regex-of';
import { JSON_TYPES, NUMBER_KEYWORDS, type Schema } from '../../core/json-schema/schema';
import { ASSERTING_KEYWORDS } from '../../core/json-schema/schema-text';
import type { Value } from '../../core/values/value';
import type { Entry, Members } from '../document/entry';

const KNOWN_KEYWORDS = `const additionalItems dependencies dependentRequired nullable title
  description default example examples definitions id readOnly writeOnly deprecated discriminator xml
  externalDocs contentEncoding contentMediaType contentSchema`
  .split(/\s+/)
  .concat(ASSERTING_KEYWORDS);

/** Keys such as `x-note`, `$comment` and `java.type`, which belong to other tools. */
const NAMESPACED_KEY = /^(x-|\$)|\w\.\w/;
/** The types of Swagger 2 and draft 3 that JSON does not have. */
const OLD_TYPES = new Map([
  ['file', ['string']],
  ['any', JSON_TYPES],
]);

const LEADING_FLAGS = /^(\^?)\(\?[ims]+\)/;
const ESCAPE_OR_PYTHON_GROUP = /\\.|\(\?P</gs;
/** What schemas that were written for Python, Ruby, Go or Java have, and how JavaScript spells it. */
const FOREIGN_SPELLINGS = new Map([
  ['\\A', '^'],
  ['\\Z', '$'],
  ['\\z', '$'],
  ['(?P<', '(?<'],
]);

export function readPlainKeywords(members: Members, honoursNullable: boolean): Schema {
  const schema: Schema = {};
  for (const key of NUMBER_KEYWORDS) {
    const entry = members.optional(key);
    if (entry && typeof entry.scalar !== 'boolean') schema[key] = entry.asNumber();
  }
  // Draft 4 makes `minimum` exclusive with `exclusiveMinimum: true`.
  const isSet = (key: string): boolean => members.get(key)?.scalar === true;
  if (isSet('exclusiveMinimum') && schema.minimum !== undefined)
    schema.exclusiveMinimum = schema.minimum;
  if (isSet('exclusiveMaximum') && schema.maximum !== undefined)
    schema.exclusiveMaximum = schema.maximum;
  if (isSet('uniqueItems')) schema.uniqueItems = true;

  const types = members.optional('type')?.asItems().flatMap(readType);
  if (types) schema.type = honoursNullable && isSet('nullable') ? [...types, 'null'] : types;
  const listed = members.optional('enum')?.asList();
  if (listed) schema.enum = listed.map(valueOfEntry);
  const required = members.get('required');
  if (required?.isList) schema.required = required.asList().map(nameOf);

  for (const key of ['pattern', 'format', 'description'] as const) {
    const scalar = members.optional(key)?.scalar;
    if (scalar !== undefined && scalar !== '') schema[key] = String(scalar);
  }
  if (schema.pattern) schema.pattern = inJavaScriptSyntax(schema.pattern);
  if (members.get('contentEncoding')?.scalar === 'base64') schema.format ??= 'byte';
  const usual = members.get('default')?.scalar;
  if (typeof usual === 'string' || typeof usual === 'number' || typeof usual === 'boolean') {
    schema.default = usual;
  }
  schema.examples = examplesIn(members);
  return schema;
}

function inJavaScriptSyntax(pattern: string): string {
  // A text that matches without flags such as `(?i)` matches with them too.
  const withoutFlags = pattern.replace(LEADING_FLAGS, '$1');
  return withoutFlags.replace(
    ESCAPE_OR_PYTHON_GROUP,
    (match) => FOREIGN_SPELLINGS.get(match) ?? match,
  );
}

export function isUnreadablePattern({ pattern }: Schema): boolean {
  return pattern !== undefined && regexOf(pattern) === null;
}

/** An item of an `enum` that was most likely meant as a reference. */
export function listedReferenceIn(members: Members): Entry | undefined {
  const items = members.optional('enum')?.asItems() ?? [];
  return items.find((item) => item.isMap && item.asMap().has('$ref'));
}

function readType(entry: Entry): readonly string[] {
  const type = String(entry.scalar);
  if (JSON_TYPES.includes(type)) return [type];
  return OLD_TYPES.get(type) ?? entry.refuse(`cannot be ${type}`, suggest(type, JSON_TYPES));
}

function examplesIn(members: Members): Value[] {
  const examples = members.get('examples');
  const entries = [
    ...(examples?.isList ? examples.asList() : []),
    members.get('example'),
    members.get('default'),
  ];
  return entries.filter((entry) => entry !== undefined).map(valueOfEntry);
}

export function nameOf(entry: Entry): string {
  return entry.scalar === '' ? '' : entry.asText();
}

export function valueOfEntry(entry: Entry): Value {
  if (entry.isList) return entry.asList().map(valueOfEntry);
  if (!entry.isMap) return entry.scalar ?? null;
  return new Map([...entry.asMap()].map(([key, member]) => [key, valueOfEntry(member)]));
}

/** The warning for a key that validators ignore. Undefined for a keyword, or another tool's key. */
export function strayKeyWarning(key: string): string | undefined {
  if (KNOWN_KEYWORDS.includes(key) || NAMESPACED_KEY.test(key)) return undefined;
  const meant = nearestNames(key, KNOWN_KEYWORDS).find(
    (known) => Math.abs(known.length - key.length) <= 2,
  );
  return `The key ${key} has no effect on the data.${meant ? ` Did you mean ${meant}?` : ''}`;
}
