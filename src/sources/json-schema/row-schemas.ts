import type { Schema } from '../../core/json-schema/schema';
import type { Entry } from '../document/entry';
import { tableNameOfFile } from '../document/table-name-of-file';
import type { Warn } from '../read-context';
import { bodySchemasIn } from './body-schemas';
import {
  allOf,
  allowedTypesOf,
  impliedTypeOf,
  type Parts,
  partsOf,
  propertyNamesOf,
  statedSchemasOf,
} from './parts';
import { SchemaReader } from './schema-reader';

/** The schemas that the rows of each table must meet, by the table's name. */
export type RowSchemas = Map<string, readonly Schema[]>;

/** Finds the tables of a document: the object that it describes, or each one that it defines. */
export function rowSchemasIn(root: Entry, warn: Warn): RowSchemas {
  const reader = new SchemaReader(root, warn);
  const top = root.asMap();
  const definedIn = (definitions: Entry | undefined): RowSchemas => {
    const schemas = [...reader.read(definitions?.asMap() ?? new Map())];
    const objects = schemas.filter(([, schema]) => describesRow([schema], hasProperties));
    return new Map(objects.map(([name, schema]) => [name, [schema]]));
  };
  if (top.has('openapi') || top.has('swagger')) {
    const components = top.optional('components')?.asMap().optional('schemas');
    const defined = definedIn(components ?? top.optional('definitions'));
    return defined.size > 0
      ? defined
      : bodyTables(reader.read(bodySchemasIn(top.optional('paths'))));
  }

  const name =
    String(top.optional('title')?.scalar ?? '') || tableNameOfFile(root.span.source.name);
  const schemas = [...reader.read(new Map([[name, root]])).values()];
  const lists = listsIn(partsOf(schemas));
  if (lists) return lists;
  if (describesRow(schemas, hasProperties)) return new Map([[name, schemas]]);

  const items = rowItemsOf(schemas);
  if (items) return new Map([[name, items]]);
  if (describesRow(schemas, hasOtherKeys)) return new Map([[name, schemas]]);
  return definedIn(top.optional('$defs') ?? top.optional('definitions'));
}

/** A table for each body that is an object, or a list of them. */
function bodyTables(bodies: ReadonlyMap<string, Schema>): RowSchemas {
  const tables: RowSchemas = new Map();
  for (const [name, body] of bodies) {
    const schemas = describesRow([body], hasProperties) ? [body] : rowItemsOf([body]);
    if (schemas) tables.set(name, schemas);
  }
  return tables;
}

/** The tables of an object that has only lists of objects, which is what the json format writes. */
function listsIn(parts: Parts): RowSchemas | undefined {
  if (parts.some((part) => part.oneOf || part.anyOf || part.if || part.not)) return undefined;
  const lists: RowSchemas = new Map();
  for (const name of propertyNamesOf(parts)) {
    const items = objectItemsOf(partsOf(statedSchemasOf(parts, name)));
    if (!items) return undefined;
    lists.set(name, items);
  }
  return lists.size > 0 ? lists : undefined;
}

/** The schemas of the objects in a list, which may be one branch of a union. */
function rowItemsOf(schemas: readonly Schema[]): Schema[] | undefined {
  const parts = partsOf(schemas);
  const branches = branchesOf(parts).map((branch) => partsOf([branch], parts));
  return [parts, ...branches].map(objectItemsOf).find(Boolean);
}

function objectItemsOf(parts: Parts): Schema[] | undefined {
  const items = allOf(parts, 'items');
  return describesRow(items, hasProperties) ? items : undefined;
}

const hasProperties = (part: Schema): boolean =>
  Boolean(part.properties?.size || part.required?.length);
const hasOtherKeys = (part: Schema): boolean =>
  Boolean(part.patternProperties?.size || part.additionalProperties?.span);
const branchesOf = (parts: Parts): Schema[] =>
  [
    ...allOf(parts, 'oneOf'),
    ...allOf(parts, 'anyOf'),
    allOf(parts, 'then'),
    allOf(parts, 'else'),
  ].flat();

/** Whether the schemas, or one of their branches, describe an object whose keys pass a test. */
function describesRow(
  schemas: readonly Schema[],
  hasKeys: (part: Schema) => boolean,
  seen = new Set<Schema>(),
): boolean {
  const parts = partsOf(schemas).filter((part) => !seen.has(part));
  for (const part of parts) seen.add(part);
  if (!allowedTypesOf(parts).includes('object')) return false;
  if (impliedTypeOf(parts) === 'object' && parts.some(hasKeys)) return true;
  return branchesOf(parts).some((branch) => describesRow([branch], hasKeys, seen));
}
