// A JSON Schema for what the json format writes. Keys whose value is undefined are dropped when it is printed.

import type { Schema, SchemaColumn, SchemaTable } from '../../core/model/schema';
import { isNumeric, type Type } from '../../core/model/type';
import {
  boundsOf,
  choicesOf,
  heldType,
  isComputed,
  literalDefault,
  takesNull,
} from './column-facts';
import { classNames, Namespace } from './names';
import { asJson, type Target, type TargetOptions } from './target';

type Json = Record<string, unknown>;

const FIXED_SCHEMAS: Readonly<Record<string, Json>> = {
  integer: { type: 'integer' },
  float: { type: 'number' },
  decimal: { type: 'number' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  datetime: { type: 'string', format: 'date-time' },
  time: { type: 'string', pattern: '^\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?$' },
  duration: { type: 'string', pattern: '^-?P' },
  bytes: { type: 'string', contentEncoding: 'base64' },
  object: { type: 'object' },
};

function valueSchema(type: Type, column: SchemaColumn, options: TargetOptions): Json {
  const { members, item } = column.property ?? {};
  if (members) return objectSchema(members, options);
  if (item) return { type: 'array', items: propertySchema(item, options) };
  if (type.kind === 'list')
    return { type: 'array', items: orNull(valueSchema(type.of, column, options)) };
  if (type.kind !== 'string') return FIXED_SCHEMAS[type.kind] ?? {};
  return {
    type: 'string',
    format: column.holds === 'uuid' ? 'uuid' : undefined,
    maxLength: type.length,
    enum: choicesOf(column),
  };
}

/** Makes a schema take null too. One without a type does already. */
function orNull(schema: Json): Json {
  if (!schema.type) return schema;
  const nullable: Json = { ...schema, type: [schema.type, 'null'] };
  if (Array.isArray(schema.enum)) nullable.enum = [...schema.enum, null];
  return nullable;
}

function propertySchema(column: SchemaColumn, options: TargetOptions): Json {
  // A number too wide for any decimal is stored as text, but JSON keeps it a number.
  const type = isNumeric(heldType(column)) ? heldType(column) : column.type;
  const rules = Object.entries(column.property?.rules ?? {}).filter(
    ([, rule]) => rule !== undefined,
  );
  const schema = {
    ...valueSchema(type, column, options),
    ...boundsOf(column),
    ...Object.fromEntries(rules),
  };
  return {
    ...(takesNull(column) ? orNull(schema) : schema),
    default: literalDefault(column, options),
    readOnly: isComputed(column) ? true : undefined,
    description: column.description,
  };
}

const isRequired = (column: SchemaColumn): boolean =>
  column.property ? !column.property.isOptional : !column.nullable && !isComputed(column);

function objectSchema(
  columns: readonly SchemaColumn[],
  options: TargetOptions,
  description?: string,
): Json {
  const properties = columns.map((column) => [column.name, propertySchema(column, options)]);
  const required = columns.filter(isRequired);
  return {
    type: 'object',
    description,
    properties: Object.fromEntries(properties),
    required: required.map(({ name }) => name),
  };
}

function rowSchema({ columns, description }: SchemaTable, options: TargetOptions): Json {
  return { ...objectSchema(columns, options, description), additionalProperties: false };
}

/** Makes the schema of each table's row, in the tables' order, by a name that OpenAPI allows. */
export function rowSchemas(schema: Schema, options: TargetOptions): Map<string, Json> {
  const classes = classNames(schema, options, new Namespace());
  const asciiNames = new Namespace();
  const schemas = new Map<string, Json>();
  for (const table of schema.tables) {
    const className = classes.get(table.name) as string;
    const name = asciiNames.claim(className.replace(/\W/g, ''), 'Table');
    schemas.set(name, rowSchema(table, options));
  }
  return schemas;
}

export const jsonSchema: Target = {
  name: 'json-schema',
  options: ['singular', 'defaults'],
  convert(source, options) {
    const schema = source.schema();
    const definitions = rowSchemas(schema, options);
    const properties = [...definitions.keys()].map((name, i) => [
      schema.tables[i].name,
      { type: 'array', items: { $ref: `#/$defs/${name}` } },
    ]);
    return asJson({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: Object.fromEntries(properties),
      $defs: Object.fromEntries(definitions),
    });
  },
};
