// Finds a table's constraints by name, also by the names that a database gives to unnamed ones.

import type { CatalogConstraint, CatalogKey, CatalogTable } from '../../core/model/catalog';
import { isSameName } from './name-index';
import { MAX_NAME_LENGTH, postgresName } from './postgres-names';

const ALL_LISTS = ['uniques', 'indexes', 'foreignKeys', 'checks', 'exclusions'] as const;
/** A field of a table that lists constraints of one kind. */
export type ConstraintList = (typeof ALL_LISTS)[number];
/** The lists whose entries a statement about an INDEX may mean. */
export const INDEX_LISTS: readonly ConstraintList[] = ['indexes', 'uniques'];

/** The names that PostgreSQL and MySQL would have given to each constraint, had it none. */
const defaultNames = new WeakMap<CatalogConstraint, string[]>();

/** Records the default names of a table's constraints, which then outlast any renaming. */
export function recordDefaultNames(table: CatalogTable): void {
  const constraints = ALL_LISTS.flatMap((list): CatalogConstraint[] => table[list] ?? []);
  const takenNames = new Set(constraints.flatMap((known) => defaultNames.get(known)?.[0] ?? []));
  const record = (
    constraint: CatalogConstraint,
    columns: readonly string[],
    label: string,
    mysqlName: string,
  ): void => {
    if (constraint.name || defaultNames.has(constraint)) return;
    // A name that is taken gets a number: t_a_key, t_a_key1.
    let name = postgresName(table.name, columns, label);
    for (let number = 1; takenNames.has(name); number++) {
      name = postgresName(table.name, columns, `${label}${number}`);
    }
    takenNames.add(name);
    defaultNames.set(constraint, [name, mysqlName]);
  };

  for (const unique of table.uniques) record(unique, unique.columns, 'key', unique.columns[0]);
  for (const index of table.indexes) record(index, index.columns, 'idx', index.columns[0]);
  for (const key of table.foreignKeys) {
    record(key, key.columns, 'fkey', nextMysqlName(table, 'ibfk', table.foreignKeys));
  }
  for (const check of table.checks) {
    if (check.name || defaultNames.has(check)) continue;
    const words = check.expression.split(/[^\w$]+/);
    const columns = table.columns.filter(({ name }) =>
      words.some((word) => isSameName(word, name)),
    );
    const namingColumns = columns.length === 1 ? [columns[0].name] : [];
    record(check, namingColumns, 'check', nextMysqlName(table, 'chk', table.checks));
  }
}

/** MySQL numbers on from the highest number that a table's constraints of this kind have. */
function nextMysqlName(
  table: CatalogTable,
  label: string,
  constraints: readonly CatalogConstraint[],
): string {
  const numbered = new RegExp(`_${label}_(\\d+)$`);
  const numbers = constraints.map((constraint) => {
    const name = constraint.name ?? defaultNames.get(constraint)?.[1] ?? '';
    return Number(numbered.exec(name)?.[1] ?? 0);
  });
  return `${table.name}_${label}_${Math.max(0, ...numbers) + 1}`;
}

/** Finds the constraints in some of a table's lists that have a name, or get it by default. */
export function findConstraints(
  table: CatalogTable,
  name: string,
  lists: readonly ConstraintList[] = ALL_LISTS,
): CatalogConstraint[] {
  recordDefaultNames(table);
  const isSought = (candidate: string | undefined): boolean =>
    isSameName(candidate?.slice(0, MAX_NAME_LENGTH), name.slice(0, MAX_NAME_LENGTH));

  const constraints = lists.flatMap((list): CatalogConstraint[] => table[list] ?? []);
  return constraints.filter((constraint) =>
    constraint.name ? isSought(constraint.name) : defaultNames.get(constraint)?.some(isSought),
  );
}

/** Lists everything of a table that has an index behind it. */
export function indexedKeysOf(table: CatalogTable): CatalogKey[] {
  const { primaryKeyOptions, uniques, indexes, exclusions = [] } = table;
  const primaryKeys = primaryKeyOptions ? [primaryKeyOptions] : [];
  return [...primaryKeys, ...uniques, ...indexes, ...exclusions];
}

/**
 * Drops the constraints with a name, or else the primary key with it. Returns whether any had it.
 */
export function dropConstraint(
  table: CatalogTable,
  name: string,
  lists: readonly ConstraintList[] = ALL_LISTS,
): boolean {
  const dropped = findConstraints(table, name, lists);
  for (const list of lists) {
    const kept = table[list]?.filter((constraint) => !dropped.includes(constraint));
    if (kept) Object.assign(table, { [list]: kept });
  }
  if (dropped.length > 0) return true;

  const keyName = table.primaryKeyOptions?.name;
  const isPrimaryKey = keyName ? isSameName(keyName, name) : /(_pkey|^primary)$/i.test(name);
  if (isPrimaryKey) table.primaryKey = [];
  return isPrimaryKey;
}
