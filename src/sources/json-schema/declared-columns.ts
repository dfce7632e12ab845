// Describes columns by what their JSON Schemas say, and not by the values that were guessed for them.

import type { Schema as JsonSchema } from '../../core/json-schema/schema';
import type { Schema, SchemaColumn, SchemaTable, ValueRules } from '../../core/model/schema';
import { ANY, BOOLEAN, FLOAT, INTEGER, listOf, OBJECT, type Type } from '../../core/model/type';
import {
  allOf,
  impliedTypeOf,
  listedValuesOf,
  type Parts,
  partsOf,
  propertyNamesOf,
  requiredNamesOf,
  statedSchemasOf,
} from './parts';
import { possibleTypesOf } from './possible-types';
import type { RowSchemas } from './row-schemas';

/** Objects are written out in place, so those that refer to each other are followed only this far. */
const MAX_DEPTH = 4;
/** The most nested values that are described for one column. */
const MAX_NESTED = 500;
const KINDS_OF_FORMATS = new Map([
  ['date', 'date'],
  ['date-time', 'datetime'],
]);

/** Where a value lies inside a column. */
interface Nesting {
  readonly enclosing: readonly Parts[];
  readonly budget: { left: number };
}

/** Replaces what a run shows of each column with what the document declares. */
export function withDeclaredColumns(schema: Schema, rowSchemas: RowSchemas): Schema {
  const tables = schema.tables.map((table) => {
    const schemas = rowSchemas.get(table.name);
    return schemas ? declaredTable(table, partsOf(schemas)) : table;
  });
  return { ...schema, tables };
}

function declaredTable(table: SchemaTable, row: Parts): SchemaTable {
  const columns = table.columns.map((guessed) => {
    const column = declaredMember(guessed, row, { enclosing: [row], budget: { left: MAX_NESTED } });
    return table.primaryKey.includes(column.name) ? { ...column, nullable: false } : column;
  });
  return { ...table, columns };
}

function declaredMember(guessed: SchemaColumn, object: Parts, nesting: Nesting): SchemaColumn {
  const { name } = guessed;
  const branches = (unionOf(object) ?? []).map((branch) => partsOf([branch], object));
  const variants = branches.length > 0 ? branches : [object];
  const isRequired = variants.every((variant) => requiredNamesOf(variant).has(name));
  const alternatives = branches
    .filter((branch) => propertyNamesOf(branch).has(name))
    .map((branch) => ({ allOf: statedSchemasOf(branch, name) }));
  const common = statedSchemasOf(object, name);
  const schemas = alternatives.length > 0 ? [{ anyOf: alternatives }, ...common] : common;
  return declaredValue(guessed, schemas, !isRequired, nesting);
}

function declaredValue(
  guessed: SchemaColumn,
  schemas: readonly JsonSchema[],
  isOptional: boolean,
  nesting: Nesting,
): SchemaColumn {
  const types = typesOf(partsOf(schemas));
  const takesNull = types.includes('null');
  const parts = withOnlyBranch(partsOf(schemas));
  const jsonType = soleTypeOf(types, parts);
  const { name, exact, inDatabase, span } = guessed;
  const bare = { name, exact, inDatabase, span, type: ANY, nullable: takesNull || isOptional };

  nesting.budget.left -= 1;
  const inner = nestingInside(parts, nesting);
  const members = inner && jsonType === 'object' ? membersOf(bare, parts, inner) : undefined;
  const hasOneItemSchema = jsonType === 'array' && allOf(parts, 'prefixItems').length === 0;
  const item =
    inner && hasOneItemSchema
      ? declaredValue(bare, allOf(parts, 'items'), false, inner)
      : undefined;

  const type =
    jsonType === 'array' ? listOf(item?.type ?? ANY) : typeOf(jsonType, parts, guessed.type);
  const listed = listedValuesOf(parts)?.filter((value) => value !== null);
  const texts = listed?.filter((value) => typeof value === 'string');
  const isNumber = jsonType === 'integer' || jsonType === 'number';
  return {
    ...bare,
    type,
    description: allOf(parts, 'description')[0],
    holds: type.kind === 'string' && allOf(parts, 'format')[0] === 'uuid' ? 'uuid' : undefined,
    values: type.kind === 'string' && texts?.length ? texts : item?.values,
    minimum: isNumber ? tightest(Math.max, allOf(parts, 'minimum')) : undefined,
    maximum: isNumber ? tightest(Math.min, allOf(parts, 'maximum')) : undefined,
    default: defaultOf(parts, jsonType),
    property: { isOptional, takesNull, members, item, rules: rulesOf(type, parts) },
  };
}

/** Returns the nesting of a value's own members, unless they lead in a circle or too far. */
function nestingInside(parts: Parts, { enclosing, budget }: Nesting): Nesting | undefined {
  const isCycle = parts.some(
    (part) => part.properties && enclosing.some((outer) => outer.includes(part)),
  );
  if (isCycle || enclosing.length > MAX_DEPTH || budget.left <= 0) return undefined;
  return { enclosing: [...enclosing, parts], budget };
}

function membersOf(owner: SchemaColumn, parts: Parts, nesting: Nesting) {
  const names = [...propertyNamesOf(parts)];
  if (names.length === 0 || unionOf(parts)) return undefined;
  return names.map((name) => declaredMember({ ...owner, name }, parts, nesting));
}

const unionOf = (parts: Parts): readonly JsonSchema[] | undefined =>
  allOf(parts, 'anyOf')[0] ?? allOf(parts, 'oneOf')[0];

/** Lists the JSON types that a value can have, in any branch of its unions. */
function typesOf(parts: Parts, depth = 0): string[] {
  const own = possibleTypesOf(parts);
  const union = unionOf(parts);
  if (!union || depth === MAX_DEPTH) return own;
  const inBranches = union.flatMap((branch) => typesOf(partsOf([branch]), depth + 1));
  return own.filter((type) => inBranches.includes(type));
}

/** Merges in the branch of a union whose other branches are only null. */
function withOnlyBranch(parts: Parts, depth = 0): Parts {
  const union = unionOf(parts);
  const branches = union?.filter((branch) => typesOf(partsOf([branch])).join() !== 'null');
  if (branches?.length !== 1 || depth === MAX_DEPTH) return parts;
  const others = parts.map((part) =>
    unionOf([part]) === union ? { ...part, anyOf: undefined, oneOf: undefined } : part,
  );
  return withOnlyBranch(partsOf(branches, others), depth + 1);
}

function soleTypeOf(types: readonly string[], parts: Parts): string | undefined {
  const distinct = types.filter(
    (type) => type !== 'null' && !(type === 'integer' && types.includes('number')),
  );
  if (distinct.length === 1) return distinct[0];
  return allOf(parts, 'type').length === 0 ? impliedTypeOf(parts) : undefined;
}

function typeOf(jsonType: string | undefined, parts: Parts, held: Type): Type {
  const [format = ''] = allOf(parts, 'format');
  switch (jsonType) {
    case 'string':
      if (KINDS_OF_FORMATS.get(format) === held.kind) return held;
      return { kind: 'string', length: tightest(Math.min, allOf(parts, 'maxLength')) };
    case 'integer':
      if (held.kind === 'integer' && held.big) return held;
      return format === 'int32' ? { kind: 'integer', bits: 32 } : INTEGER;
    case 'number':
      return FLOAT;
    case 'boolean':
      return BOOLEAN;
    case 'object':
      return OBJECT;
    default:
      return ANY;
  }
}

function rulesOf({ kind }: Type, parts: Parts): ValueRules {
  switch (kind) {
    case 'string':
      return {
        minLength: tightest(Math.max, allOf(parts, 'minLength')),
        pattern: allOf(parts, 'pattern')[0],
        format: allOf(parts, 'format')[0],
      };
    case 'integer':
    case 'float':
      return {
        exclusiveMinimum: tightest(Math.max, allOf(parts, 'exclusiveMinimum')),
        exclusiveMaximum: tightest(Math.min, allOf(parts, 'exclusiveMaximum')),
        multipleOf: allOf(parts, 'multipleOf')[0],
        enum: listedValuesOf(parts)?.filter((value) => typeof value === 'number'),
      };
    case 'list':
      return {
        minItems: tightest(Math.max, allOf(parts, 'minItems')),
        maxItems: tightest(Math.min, allOf(parts, 'maxItems')),
      };
    default:
      return {};
  }
}

/** Returns the default, if it is a constant of the value's own type. */
function defaultOf(parts: Parts, jsonType: string | undefined): SchemaColumn['default'] {
  const [value] = allOf(parts, 'default');
  const wanted = jsonType === 'integer' ? 'number' : jsonType;
  if (value === undefined || typeof value !== wanted) return undefined;
  const sql = typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
  return { kind: 'value', value, sql };
}

function tightest(pick: (...limits: number[]) => number, limits: number[]): number | undefined {
  return limits.length > 0 ? pick(...limits) : undefined;
}
