// What a declared type means: an array, a domain, a type that the SQL creates, or a built-in one.

import type { CatalogDomain, CatalogType } from '../../core/model/catalog';
import type { CreatedType } from '../../core/model/schema';
import { listOf, OBJECT, STRING, type Type } from '../../core/model/type';
import { TYPE_NAMES } from '../../core/model/type-names';
import { readType } from '../parse/column-text';
import { Cursor, type QualifiedName } from '../parse/cursor';
import type { Token } from '../parse/tokens';
import { resolveBuiltInType } from './built-in-types';
import { expandSerial } from './number-types';
import { pathOf } from './path';
import type { ResolvedType } from './resolved-type';
import type { Scope } from './scope';

/** How far types are followed into other types. Domains may refer to each other in a circle. */
const MAX_DEPTH = 20;
/** `int[]`, `int[3]` or `int ARRAY[3]`. Captures what comes before the last dimension. */
const ARRAY_TYPE = /^(.*?)\s*(?:\[\d*\]|\barray(?:\s*\[\d*\])?)$/is;
const DIMENSIONS = /(\s*\[\d*\])+$/;
/** The underscore of `_text` or `public."_mood"`, as PostgreSQL names the array of a type. */
const ARRAY_UNDERSCORE = /(?<=^"?|\."?)_(?![^.(]*\.)/;
/** Captures the type of a range's ends. */
const SUBTYPE = /\bsubtype\s*=([^,()]+)/i;
const BUILT_IN_RANGES: Readonly<Partial<Record<Type['kind'], string>>> = {
  integer: 'int4range',
  float: 'numrange',
  decimal: 'numrange',
  date: 'daterange',
  datetime: 'tsrange',
};
const NO_NAME: QualifiedName = { name: '', schema: null, quoted: false };

/** Resolves a type as it was declared. One that is not known is text that `holds` `unknown`. */
export function resolveType(declared: string, scope: Scope, depth = 0): ResolvedType {
  const cursor = Cursor.of(declared, scope.dialect);
  const itemType = ARRAY_TYPE.exec(declared)?.[1];
  const endsInQuotedName = cursor.tokens.at(-1)?.kind === 'name';
  const name = cursor.takeQualifiedName() ?? NO_NAME;
  const word = name.name.toLowerCase();

  const resolveAsBuiltIn = (): ResolvedType => ({
    declared: scope.dialect.serialIsShorthand ? expandSerial(declared) : declared,
    ...resolveBuiltInType(word, cursor),
  });
  if (depth >= MAX_DEPTH) return resolveAsBuiltIn();
  if (itemType && !endsInQuotedName) return resolveArray(itemType, scope, depth);

  const { domain, catalogType } = findDeclarations(name, scope);
  if (domain) return resolveDomain(domain, scope, depth);

  const createdType = catalogType && createdTypeOf(catalogType, scope, depth);
  const enumOrRecord = catalogType && resolveEnumOrRecord(catalogType, scope);
  if (enumOrRecord) return { ...enumOrRecord, declared, createdType };

  if (scope.dialect.underscoreMakesArray && word.startsWith('_') && !createdType?.range) {
    return resolveArray(declared.replace(ARRAY_UNDERSCORE, ''), scope, depth);
  }
  if (cursor.key === '<') {
    return { type: resolveGenericType(word, cursor, scope, depth + 1), declared };
  }
  if (!createdType?.range) return resolveAsBuiltIn();
  return { ...resolveRange(createdType.range, scope, depth), declared, createdType };
}

/** Finds the domain and the created type that a name may refer to. */
function findDeclarations(
  name: QualifiedName,
  scope: Scope,
): { domain?: CatalogDomain | undefined; catalogType?: CatalogType | undefined } {
  // Where one has the name of a built-in type, only quotes or a schema tell them apart.
  const word = name.name.toLowerCase();
  if (TYPE_NAMES.has(word) && !name.quoted && name.schema === null) return {};

  const domain = scope.domains.find(name);
  const isOwnBase = domain?.type.toLowerCase() === word;
  return { domain: isOwnBase ? undefined : domain, catalogType: scope.types.find(name) };
}

/** An array of any number of dimensions is a list. The bounds of its items are not its own. */
function resolveArray(itemType: string, scope: Scope, depth: number): ResolvedType {
  const resolvedItem = resolveType(itemType.replace(DIMENSIONS, ''), scope, depth + 1);
  const { minimum: _minimum, maximum: _maximum, domains = [], ...item } = resolvedItem;

  // No item is drawn that a domain's check could refuse.
  const hasChecks = domains.some(({ checks }) => checks.length > 0);
  const holds = hasChecks ? 'checked items' : item.holds;
  return { ...item, holds, type: listOf(item.type), declared: `${item.declared}[]` };
}

function resolveDomain(domain: CatalogDomain, scope: Scope, depth: number): ResolvedType {
  const base = resolveType(domain.type, scope, depth + 1);
  return { ...base, domains: [domain, ...(base.domains ?? [])] };
}

/** A created range takes the values of the built-in one for its subtype. Any range can be empty. */
function resolveRange(definition: string, scope: Scope, depth: number): ResolvedType {
  const subtype = SUBTYPE.exec(definition)?.[1] ?? '';
  const holds = BUILT_IN_RANGES[resolveType(subtype.trim(), scope, depth + 1).type.kind];
  return holds ? { type: STRING, holds } : { type: STRING, holds: 'range', values: ['empty'] };
}

function resolveEnumOrRecord(
  { name, values, columns }: CatalogType,
  { dialect }: Scope,
): ResolvedType | undefined {
  if (values?.length) return { type: STRING, values, enumName: name };
  if (!columns || !dialect.recordsAsText) return undefined;

  // The only value given to a record has nulls in all its fields: `(,,)`.
  const emptyRecord = `(${columns.map(() => '').join(',')})`;
  return { type: STRING, holds: 'record', values: [emptyRecord] };
}

/** Gathers what it takes to create a type again. */
function createdTypeOf(type: CatalogType, scope: Scope, depth: number): CreatedType {
  const known = scope.resolvedTypes.get(type);
  if (known) return known;

  const definition = String(type.properties.definition);
  const createdType: CreatedType = {
    path: pathOf(type, scope.schemas),
    values: type.values,
    range: /^range\b/i.test(definition) ? definition : undefined,
  };
  // It is noted before its fields are resolved, since one may name the type itself.
  scope.resolvedTypes.set(type, createdType);

  const fields = type.columns?.map((field) => {
    const { declared, createdType: fieldType } = resolveType(field.type, scope, depth + 1);
    return { name: field.name, exact: Boolean(field.quoted), declared, createdType: fieldType };
  });
  return Object.assign(createdType, { fields });
}

/** Resolves `ARRAY<…>`, `STRUCT<…>` or `MAP<…>`. The cursor stands at the `<`. */
function resolveGenericType(word: string, cursor: Cursor, scope: Scope, depth: number): Type {
  // Splitting looks for a type only after an item's first token, so a blank one stands in front.
  const blank = { ...(cursor.next() as Token), key: '' };
  const items = cursor.over([blank, ...cursor.remaining.slice(0, -1)]).takeItems();
  items[0].next();

  const readItemType = (item: Cursor): Type => resolveType(readType(item), scope, depth).type;
  if (word === 'array') return listOf(readItemType(items[0]));
  if (word !== 'struct') return OBJECT;

  const fields = items.map((item): [string, Type] => {
    const fieldName = item.takeName()?.text ?? '';
    item.take(':');
    return [fieldName, readItemType(item)];
  });
  return { kind: 'object', fields };
}
