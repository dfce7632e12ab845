// Reads a BigQuery-style schema: a list of columns such as {"name": "id", "type": "INTEGER"}.

import { suggest } from '../../core/errors/suggest';
import type { SourceSpan } from '../../core/model/source-span';
import { INTEGER, listOf, STRING, type Type } from '../../core/model/type';
import { parseType } from '../../core/model/type-names';
import type { Limits } from '../../sql/schema/column-limits';
import type { Entry, Members } from '../document/entry';
import { isMisspelling } from '../document/key-tolerance';
import type { Field } from '../guess/field';
import type { Warn } from '../read-context';

const FIELD_KEYS = [
  'name',
  'type',
  'mode',
  'description',
  'fields',
  'len',
  'alias',
  'min_number',
  'max_number',
  'maxLength',
  'precision',
  'scale',
  'policyTags',
  'defaultValueExpression',
];
const MODES = ['NULLABLE', 'REQUIRED', 'REPEATED'];
const SUGGESTED_TYPES = [
  'STRING',
  'INTEGER',
  'FLOAT',
  'NUMERIC',
  'BOOLEAN',
  'DATE',
  'TIMESTAMP',
  'LIST',
  'RECORD',
];
/** The most digits of an integer that a double holds exactly. */
const EXACT_DIGITS = 15;

export interface FakemeTable {
  readonly name: string;
  readonly fields: readonly FakemeField[];
  readonly span: SourceSpan;
}

export interface FakemeField extends Omit<Field, 'table'> {
  readonly nullable: boolean;
  /** The name that this column has in the table that it refers to. */
  readonly alias: string | undefined;
  readonly description: string | undefined;
}

/** Reads a list of columns, or a map from their names to their other keys. */
export function readFields(schema: Entry, warn: Warn): FakemeField[] {
  const inner = schema.isMap ? schema.asMap().optional('table_schema') : undefined;
  if (inner?.isList) return readFields(inner, warn);

  const fields = schema.isMap
    ? [...schema.asMap()].map(([name, entry]) => readField(entry, warn, name))
    : schema.asList().map((entry) => readField(entry, warn));
  if (fields.length === 0) schema.refuse('has no columns', 'Add one such as {"name": "id"}.');

  const byName = new Map<string, FakemeField>();
  for (const field of fields) {
    if (byName.has(field.name)) {
      warn(`The column ${field.name} is given twice, and the later one is used.`, field.span);
    }
    byName.set(field.name, field);
  }
  return [...byName.values()];
}

/** `key` is the column's key in a schema that is a map. It names a column that has no `name`. */
function readField(entry: Entry, warn: Warn, key?: string): FakemeField {
  const keys = entry.asMap(FIELD_KEYS);
  const name = key === undefined ? keys.required('name') : keys.optional('name');
  const mode = modeOf(keys, warn);
  const type = typeOf(keys, warn);
  const limits = limitsOf(keys, type);
  const isGeography = keys.optional('type')?.asText().toLowerCase() === 'geography';
  return {
    name: name?.asText() ?? String(key),
    type: mode === 'REPEATED' ? listOf(type) : type,
    holds: isGeography ? 'geometry' : undefined,
    limits,
    nullable: mode === 'NULLABLE',
    alias: keys.optional('alias')?.asText(),
    description: keys.optional('description')?.scalar?.toString(),
    span: name?.span ?? entry.keySpan,
  };
}

function modeOf(keys: Members, warn: Warn): string {
  const entry = keys.optional('mode');
  if (!entry) return 'REQUIRED';
  const mode = entry.asText().toUpperCase();
  if (MODES.includes(mode)) return mode;
  warn(
    `The mode ${mode} is not known, so it is read as REQUIRED. ${suggest(mode, MODES)}`,
    entry.span,
  );
  return 'REQUIRED';
}

function typeOf(keys: Members, warn: Warn): Type {
  const entry = keys.optional('type');
  const name = entry?.asText().toLowerCase() ?? 'string';
  if (name === 'record' || name === 'struct') {
    const members = readFields(keys.required('fields'), warn);
    return { kind: 'object', fields: members.map((member) => [member.name, member.type]) };
  }
  if (name === 'list') return listOf(STRING);

  const digits = digitsOf(keys);
  const type = name === 'geography' ? STRING : parseType(name + digits);
  if (type) return type.kind === 'integer' ? INTEGER : type;
  return typeOfUnknownName(entry as Entry, warn);
}

/** fakeme takes any word for a type. */
function typeOfUnknownName(entry: Entry, warn: Warn): Type {
  const name = entry.asText();
  const meant = SUGGESTED_TYPES.find((known) => isMisspelling(name, known));
  if (meant) entry.refuse(`cannot be ${name}`, `Did you mean ${meant}?`);
  warn(`The type ${name} is not known, so it is read as STRING.`, entry.span);
  return STRING;
}

/** What follows the name of a type, such as `(10,2)`, if the column has a precision. */
function digitsOf(keys: Members): string {
  const precision = keys.optional('precision')?.asCount(1);
  return precision ? `(${precision},${keys.optional('scale')?.asCount() ?? 0})` : '';
}

function limitsOf(keys: Members, type: Type): Limits {
  const min = keys.optional('min_number')?.asNumber();
  const max = keys.optional('max_number')?.asNumber();
  const longest = (keys.optional('len') ?? keys.optional('maxLength'))?.asNumber();
  // The length of an integer is its digits.
  if (type.kind === 'integer' && longest && longest <= EXACT_DIGITS) {
    return { min, max: Math.min(max ?? Infinity, 10 ** longest - 1), longest };
  }
  return { min, max, longest };
}
