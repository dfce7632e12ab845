// The relations between models: one for each foreign key, with a name on each side.

import { type ForeignKey, type SchemaTable, uniqueKeysOf } from '../../../core/model/schema';
import { loadDependency } from '../../../core/runtime/load-dependency';
import { getOrCreate } from '../../../core/runtime/once';
import type { Namespace } from '../names';
import type { PythonModule } from './python-module';

export interface Relation {
  readonly key: ForeignKey;
  readonly child: SchemaTable;
  readonly parent: SchemaTable;
  /** The child's attribute that holds its parent. */
  readonly toParent: string;
  /** The parent's attribute that holds its children, or its only child. */
  readonly toChildren: string;
  readonly isOneToOne: boolean;
  /** The key is the only one between two different tables, so their names are enough to join them. */
  readonly isOnlyPath: boolean;
}

/** A relation as one of its two models sees it. */
export interface RelationSide {
  readonly relation: Relation;
  readonly isChild: boolean;
  readonly isList: boolean;
  readonly name: string;
  readonly other: SchemaTable;
}

type Link = Pick<Relation, 'key' | 'child' | 'parent'>;

/** Matches the place between the words of `orderItems`. */
const CAMEL_HUMP = /(?<=[\p{Ll}\d])(?=\p{Lu})/gu;
/** Captures the `author` of `author_id`. */
const KEY_STEM = /^(.+)_(?:id|uuid|key|code|fk|no)$/;

/** Lists a module's relations. There are none unless they were asked for. */
export function relationsOf(
  module: Pick<PythonModule, 'options' | 'schema' | 'freeAttributes'>,
): Relation[] {
  if (!module.options.relationships) return [];
  const links = module.schema.tables.flatMap((child) => linksOf(child, module.schema.tables));
  const namespaces = new Map<SchemaTable, Namespace>();
  const claim = (table: SchemaTable, name: string): string =>
    getOrCreate(namespaces, table, () => module.freeAttributes(table)).claim(name, 'r_');

  // A parent is named after its column, so it has the first choice of a name.
  const parentNames = links.map((link) => claim(link.child, parentName(link)));
  return links.map((link, position) => {
    const { key, child, parent } = link;
    const toParent = parentNames[position];
    const isOneToOne = uniqueKeysOf(child).some((unique) =>
      unique.every((name) => key.columns.includes(name)),
    );
    const paths = links.filter((other) => joinsSameTables(link, other));
    const isOnlyPath = paths.length === 1 && child !== parent;
    const noun = nounOf(child, isOneToOne ? 'singular' : 'plural');
    const hasTwin = paths.some((other) => other !== link && other.child === child);
    const toChildren = claim(parent, hasTwin || child === parent ? `${noun}_by_${toParent}` : noun);
    return { ...link, toParent, toChildren, isOneToOne, isOnlyPath };
  });
}

/** Lists the sides of relations that a table's model has: its parents, and then its children. */
export function sidesOf(table: SchemaTable, relations: readonly Relation[]): RelationSide[] {
  const parents = relations
    .filter(({ child }) => child === table)
    .map((relation) => {
      const { toParent: name, parent: other } = relation;
      return { relation, isChild: true, isList: false, name, other };
    });
  const children = relations
    .filter(({ parent }) => parent === table)
    .map((relation) => {
      const { toChildren: name, child: other, isOneToOne } = relation;
      return { relation, isChild: false, isList: !isOneToOne, name, other };
    });
  return [...parents, ...children];
}

/** Lists a table's keys, each once, apart from any by which a row only refers to itself. */
function linksOf(child: SchemaTable, tables: readonly SchemaTable[]): Link[] {
  const links = new Map<string, Link>();
  for (const key of child.foreignKeys) {
    const parent = tables.find(({ name }) => name === key.table);
    const isOwnRow = parent === child && key.columns.join() === key.references.join();
    if (!parent || !key.enforced || isOwnRow) continue;
    links.set(JSON.stringify([key.columns, key.table, key.references]), { key, child, parent });
  }
  return [...links.values()];
}

function joinsSameTables(left: Link, right: Link): boolean {
  if (left.child === right.child) return left.parent === right.parent;
  return left.child === right.parent && left.parent === right.child;
}

/** Gives `author` for `author_id`, `sold_by_clerk` for `sold_by`, and otherwise the parent's noun. */
function parentName({ key, child, parent }: Link): string {
  const noun = nounOf(parent, 'singular');
  // The columns that a composite key shares with its parent, such as a tenant's, say nothing of its role.
  const telling = key.columns.filter(
    (name, position) => key.columns.length === 1 || name !== key.references[position],
  );
  const column = telling.at(-1);
  if (column === undefined) return noun;

  const words = snakeCase(column);
  const stem = KEY_STEM.exec(words)?.[1];
  if (stem && !child.columns.some(({ name }) => name === stem)) return stem;
  const keysToParent = child.foreignKeys.filter(({ table }) => table === key.table);
  const needsRole = keysToParent.length > 1 || child === parent;
  return needsRole && words !== noun ? `${stem ?? words}_${noun}` : noun;
}

function nounOf({ path }: SchemaTable, form: 'singular' | 'plural'): string {
  const words = snakeCase(path[path.length - 1].name);
  return loadDependency<typeof import('pluralize')>('pluralize')[form](words);
}

const snakeCase = (name: string): string => name.replace(CAMEL_HUMP, '_').toLowerCase();
