import type { SourceSpan } from '../../core/model/source-span';
import { loadDependency } from '../../core/runtime/load-dependency';
import type { Entry } from '../document/entry';
import { findNamed, findNamedOrWarn, isSameName } from '../document/find-named';
import { tableNameOfFile } from '../document/table-name-of-file';
import type { Warn } from '../read-context';
import type { FakemeField, FakemeTable } from './fields';

const RELATION_KEYS = ['table', 'alias', 'matches', 'coverage', 'revers'];

/** The parent's column that a column refers to. */
export interface Relation {
  readonly table: string;
  readonly column: string;
  readonly matches?: number | undefined;
  readonly coverage?: number | undefined;
  readonly span: SourceSpan;
}

/** A table to which another may refer. The columns of existing data are not known yet. */
interface Parent {
  readonly name: string;
  readonly fields?: readonly FakemeField[];
}

export type Relations = Map<FakemeField, Relation>;

/** Reads `rls`, which maps each child table to its columns, and each of those to its parent. */
export function readRelations(
  rls: Entry | undefined,
  tables: readonly FakemeTable[],
  parents: readonly Parent[],
  warn: Warn,
): Relations {
  const relations: Relations = new Map();
  for (const [tableName, columns] of rls?.asMap() ?? []) {
    const child = findNamedOrWarn(tables, tableName, 'table', columns.keySpan, warn);
    if (!child) continue;
    for (const [columnName, entry] of columns.asMap()) {
      const field = findNamedOrWarn(child.fields, columnName, 'column', entry.keySpan, warn);
      if (field) relations.set(field, readRelation(entry, field, parents, warn));
    }
  }
  return relations;
}

function readRelation(
  entry: Entry,
  field: FakemeField,
  parents: readonly Parent[],
  warn: Warn,
): Relation {
  const keys = entry.asMap(RELATION_KEYS);
  const revers = keys.optional('revers');
  if (revers?.scalar)
    warn('revers has no effect, since parents are drawn at random.', revers.keySpan);

  // Existing data may be named by its file.
  const table = keys.required('table');
  const parent =
    parents.find(({ name }) => name === table.asText()) ??
    findNamed(parents, tableNameOfFile(table.asText()), 'table', table.span);
  const column = keys.optional('alias')?.asText() ?? field.alias ?? field.name;
  return {
    table: parent.name,
    column: columnOf(parent, column) ?? column,
    matches: keys.optional('matches')?.asNumber(),
    coverage: keys.optional('coverage')?.asNumber(),
    span: entry.keySpan,
  };
}

/** Adds the relations that the names of columns imply, where `rls` gives none. */
export function addImpliedRelations(relations: Relations, tables: readonly FakemeTable[]): void {
  for (const child of tables) {
    const otherTables = tables.filter((table) => table !== child);
    for (const field of child.fields) {
      const relation =
        relations.get(field) ??
        impliedRelation(field, otherTables) ??
        prefixedRelation(field, otherTables);
      if (relation) relations.set(field, relation);
    }
  }
}

/** `group_id` refers to `groups.id`, and a column with an alias to any column of that name. */
function impliedRelation(
  { name, alias, span }: FakemeField,
  tables: readonly FakemeTable[],
): Relation | undefined {
  const stem = /^(.+)_ids?$/.exec(name)?.[1];
  if (!stem && !alias) return undefined;

  const column = alias ?? 'id';
  const candidates = tables.filter(({ fields }) => fields.some((field) => field.name === column));
  const parentNames = stem ? tableNamesFor(stem) : [];
  const namedParent = candidates.find((table) => parentNames.includes(table.name));
  const parent = namedParent ?? (alias ? candidates[0] : undefined);
  return parent && { table: parent.name, column, span };
}

/** A name or an alias such as `group_title` refers to `groups.title`. */
function prefixedRelation(
  { name, alias = name, span }: FakemeField,
  tables: readonly FakemeTable[],
): Relation | undefined {
  for (const { index } of alias.matchAll(/_/g)) {
    const parentNames = tableNamesFor(alias.slice(0, index));
    const parent = tables.find((table) => parentNames.some((one) => isSameName(one, table.name)));
    const column = parent && columnOf(parent, alias.slice(index + 1));
    if (parent && column) return { table: parent.name, column, span };
  }
  return undefined;
}

function tableNamesFor(stem: string): string[] {
  return [stem, loadDependency<typeof import('pluralize')>('pluralize').plural(stem)];
}

/** fakeme puts the names of columns in lower case, so any case finds one. */
function columnOf({ fields = [] }: Parent, name: string): string | undefined {
  const names = fields.map((field) => field.name);
  return names.includes(name) ? name : names.find((candidate) => isSameName(candidate, name));
}
