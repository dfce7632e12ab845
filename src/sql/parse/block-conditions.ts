// The conditions with which a migration asks what the schema has so far. The catalog can answer.

import type { CatalogBuilder } from './catalog-builder';
import { findConstraints } from './constraint-lookup';
import { Cursor } from './cursor';
import { findByName, isSameName } from './name-index';
import type { Token } from './tokens';

/** Undefined where only a database could tell. */
export type Truth = boolean | undefined;

/** The values that a query asks for, by the key of each column: `TABLE_NAME` to `users`. */
type Filters = ReadonlyMap<string, string>;

interface SystemView {
  /** The columns that name an object. */
  readonly naming: readonly string[];
  has(names: readonly string[], catalog: CatalogBuilder): boolean;
}

const hasTable: SystemView['has'] = ([name], catalog) =>
  catalog.tables.allNamed(name).length > 0 || catalog.viewNames.has(name.toLowerCase());

const hasColumn: SystemView['has'] = ([table, column], catalog) =>
  catalog.tables.allNamed(table).some(({ columns }) => findByName(columns, column));

const hasType: SystemView['has'] = ([name], catalog) =>
  [catalog.types, catalog.domains, catalog.tables].some((all) => all.allNamed(name).length > 0);

const hasConstraint: SystemView['has'] = ([name], catalog) =>
  [...catalog.tables.all].some((table) => {
    const keyName = table.primaryKeyOptions?.name ?? `${table.name}_pkey`;
    const isPrimaryKey = table.primaryKey.length > 0 && isSameName(keyName, name);
    return isPrimaryKey || findConstraints(table, name).length > 0;
  });

const SYSTEM_VIEWS: ReadonlyMap<string, SystemView> = new Map([
  ['tables', { naming: ['TABLE_NAME'], has: hasTable }],
  ['pg_tables', { naming: ['TABLENAME'], has: hasTable }],
  ['columns', { naming: ['TABLE_NAME', 'COLUMN_NAME'], has: hasColumn }],
  ['pg_type', { naming: ['TYPNAME'], has: hasType }],
  ['table_constraints', { naming: ['CONSTRAINT_NAME'], has: hasConstraint }],
  ['pg_constraint', { naming: ['CONNAME'], has: hasConstraint }],
  ['pg_indexes', { naming: ['INDEXNAME'], has: hasConstraint }],
]);

/** Whether the condition in a cursor holds for the catalog as it now is. */
export function truthOf(condition: Cursor, catalog: CatalogBuilder): Truth {
  const alternatives = splitAt('OR', condition).map((alternative) => {
    const parts = splitAt('AND', alternative).map((part) => truthOfPart(part, catalog));
    if (parts.includes(false)) return false;
    return parts.includes(undefined) ? undefined : true;
  });
  if (alternatives.includes(true)) return true;
  return alternatives.includes(undefined) ? undefined : false;
}

export function negated(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function splitAt(keyword: string, cursor: Cursor): Cursor[] {
  const parts: Token[][] = [[]];
  for (const token of cursor.remaining) {
    if (token.key === keyword) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts.map((tokens) => cursor.over(tokens));
}

function truthOfPart(part: Cursor, catalog: CatalogBuilder): Truth {
  part.take('SELECT');
  const isNegated = part.take('NOT');
  const truth = truthOfOperand(part, catalog);
  if (!part.done) return undefined;
  return isNegated ? negated(truth) : truth;
}

function truthOfOperand(part: Cursor, catalog: CatalogBuilder): Truth {
  const word = part.take('EXISTS', 'TO_REGCLASS');
  const inner = part.takeGroup();
  if (!inner) return undefined;
  if (!word) return truthOf(inner, catalog);
  if (word === 'EXISTS') return truthOfQuery(inner, catalog);

  const written = inner.takeString();
  const name = written && inner.done && Cursor.of(written, part.dialect).takeQualifiedName();
  const test = part.take('IS NOT NULL', 'IS NULL');
  if (!name || !test) return undefined;
  const exists =
    hasTable([name.name], catalog) ||
    hasConstraint([name.name], catalog) ||
    catalog.sequences.find(name) !== undefined;
  return exists === (test === 'IS NOT NULL');
}

/** Whether a query of a system view finds a row. */
function truthOfQuery(query: Cursor, catalog: CatalogBuilder): Truth {
  const viewName = query.seek('FROM') && query.takeQualifiedName()?.name.toLowerCase();
  const view = SYSTEM_VIEWS.get(viewName || '');
  if (!view || query.has('OR') || query.has('JOIN') || !query.seek('WHERE')) return undefined;

  const parts = splitAt('AND', query);
  const filters = filtersOf(parts);
  const names = view.naming.map((column) => filters.get(column));
  if (!names.every((name) => name !== undefined)) return undefined;
  if (!view.has(names, catalog)) return false;

  // Any further filter, such as on a column's type, may still leave no row.
  return parts.length === names.length + countDefaultSchemas(parts) ? true : undefined;
}

function filtersOf(parts: readonly Cursor[]): Filters {
  const filters = new Map<string, string>();
  for (const part of parts) {
    const filter = part.fork();
    const column = filter.takePath().at(-1)?.key;
    const value = filter.key === '=' ? filter.takeString() : undefined;
    if (column && value !== undefined && filter.done) filters.set(column, value);
  }
  return filters;
}

function countDefaultSchemas(parts: readonly Cursor[]): number {
  const namesDefaultSchema = /schema(name)? ?= ?('public'|current_schema)/i;
  return parts.filter((part) => namesDefaultSchema.test(part.textOf(part.tokens))).length;
}
