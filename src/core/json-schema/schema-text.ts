// A schema as the JSON text that `valid(…)` takes, so that a template can hold it.

import { Diagnostic } from '../errors/diagnostic';
import { suggest } from '../errors/suggest';
import { parseJson } from '../input/parse-json';
import { fromJavaScript } from '../values/javascript';
import { isNumber } from '../values/numbers';
import { jsonOf, textOf } from '../values/text';
import { type Dict, isDict, isList, type Value } from '../values/value';
import { regexOf } from './regex-of';
import {
  ANYTHING,
  JSON_TYPES,
  LIST_KEYWORDS,
  MAP_KEYWORDS,
  NOTHING,
  NUMBER_KEYWORDS,
  PLAIN_KEYWORDS,
  SCHEMA_KEYWORDS,
  type Schema,
} from './schema';

const DEFINITIONS = '#/$defs/';
export const ASSERTING_KEYWORDS = [
  ...PLAIN_KEYWORDS,
  ...NUMBER_KEYWORDS,
  ...SCHEMA_KEYWORDS,
  ...LIST_KEYWORDS,
  ...MAP_KEYWORDS,
];

/** Writes a schema without its annotations. What has properties or branches goes into `$defs`, which ends any cycle. */
export function writeSchema(root: Schema): string {
  const names = new Map<Schema, string>();

  function write(schema: Schema): Value {
    const isFlat = [...SCHEMA_KEYWORDS, ...LIST_KEYWORDS, ...MAP_KEYWORDS].every(
      (key) => !schema[key],
    );
    if (isFlat) return keywordsOf(schema, write);
    if (!names.has(schema)) names.set(schema, `s${names.size + 1}`);
    return new Map([['$ref', DEFINITIONS + names.get(schema)]]);
  }

  const document = keywordsOf(root, write);
  const definitions = new Map<Value, Value>();
  // Writing one definition may name more, which this loop then reaches too.
  for (const [schema, name] of names) definitions.set(name, keywordsOf(schema, write));
  if (definitions.size > 0) document.set('$defs', definitions);
  return jsonOf(document);
}

function keywordsOf(schema: Schema, write: (part: Schema) => Value): Map<Value, Value> {
  const keywords = new Map<Value, Value>();
  const add = (key: string, value: Value | undefined): void => {
    if (value !== undefined) keywords.set(key, value);
  };
  for (const key of [...PLAIN_KEYWORDS, ...NUMBER_KEYWORDS]) add(key, schema[key]);
  for (const key of SCHEMA_KEYWORDS) add(key, schema[key] && write(schema[key]));
  for (const key of LIST_KEYWORDS) add(key, schema[key]?.map(write));
  for (const key of MAP_KEYWORDS) {
    const members = schema[key] && [...schema[key]];
    add(key, members && new Map(members.map(([name, member]) => [name, write(member)])));
  }
  return keywords;
}

/** Reads what `writeSchema` writes. Any other keyword is refused. */
export function parseSchema(text: string): Schema {
  const document = fromJavaScript(parseJson(text, { text }));
  const written = dictOf('$defs', (isDict(document) && document.get('$defs')) || new Map());
  const definitions = new Map(
    [...written.keys()].map((name) => [DEFINITIONS + name, {} as Schema]),
  );

  function read(value: Value): Schema {
    if (typeof value === 'boolean') return value ? ANYTHING : NOTHING;
    const keywords = [...dictOf('A schema', value)].filter(
      ([key]) => key !== '$defs' && key !== '$ref',
    );
    const schema: Schema = Object.fromEntries(
      keywords.map(([key, content]) => [key, readKeyword(textOf(key), content, read)]),
    );
    const reference = dictOf('A schema', value).get('$ref');
    if (reference === undefined) return schema;
    const target =
      definitions.get(textOf(reference)) ??
      refuse('$ref', `${DEFINITIONS}NAME, for a name in $defs`);
    return { ...schema, allOf: [target, ...(schema.allOf ?? [])] };
  }

  for (const [name, value] of written) {
    Object.assign(definitions.get(DEFINITIONS + name) as Schema, read(value));
  }
  return read(document);
}

function readKeyword(key: string, value: Value, read: (value: Value) => Schema): unknown {
  const isAmong = (keys: readonly string[]): boolean => keys.includes(key);
  if (isAmong(SCHEMA_KEYWORDS)) return read(value);
  if (isAmong(LIST_KEYWORDS)) return listOf(key, value).map(read);
  if (isAmong(MAP_KEYWORDS)) {
    return new Map([...dictOf(key, value)].map(([name, member]) => [name, read(member)]));
  }
  if (isAmong(NUMBER_KEYWORDS))
    return isNumber(value) ? Number(String(value)) : refuse(key, 'a number');
  if (key === 'enum' || key === 'required') return listOf(key, value);
  if (key === 'format') return textOf(value);
  if (key === 'uniqueItems') return value === true;
  if (key === 'pattern')
    return regexOf(textOf(value)) ? textOf(value) : refuse(key, 'a regular expression');
  if (key === 'type') {
    const types = (isList(value) ? value : [value]).map(textOf);
    return types.every((type) => JSON_TYPES.includes(type))
      ? types
      : refuse(key, `among ${JSON_TYPES.join(', ')}`);
  }
  const remedy = suggest(key, ASSERTING_KEYWORDS, 'Remove it, or say it with other keywords.');
  throw new Diagnostic('bad-argument', `valid does not take the keyword ${key}.`, remedy);
}

const dictOf = (key: string, value: Value): Dict =>
  isDict(value) ? value : refuse(key, 'an object');
const listOf = (key: string, value: Value): readonly Value[] =>
  isList(value) ? value : refuse(key, 'a list');

function refuse(key: string, expected: string): never {
  throw new Diagnostic('bad-argument', `${key} must be ${expected}.`, 'Correct the schema.');
}
