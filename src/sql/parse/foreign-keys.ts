import type { CatalogForeignKey, CatalogTable } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import type { Cursor, QualifiedName } from './cursor';
import { type ConstraintName, takeDeferral } from './key-options';
import { checkNameCommas } from './mistakes/missing-comma';
import { isSameName } from './name-index';
import { setSpan } from './spans';

export const REFERENTIAL_ACTIONS = ['CASCADE', 'RESTRICT', 'NO ACTION', 'SET NULL', 'SET DEFAULT'];

/** Reads what follows REFERENCES, and adds a foreign key on `columns` to the table. */
export function readReferences(
  cursor: Cursor,
  name: ConstraintName,
  columns: string[],
  table: CatalogTable,
  catalog: CatalogBuilder,
): CatalogForeignKey | undefined {
  const { span } = cursor;
  const parent = cursor.takeQualifiedName();
  if (!parent) {
    catalog.warn(span, 'This foreign key names no table, so it is left out.');
    return undefined;
  }

  checkNameCommas(cursor);
  const key: CatalogForeignKey = {
    ...name,
    columns,
    table: parent.name,
    schema: schemaOfParent(parent, table, catalog),
    references: cursor.takeNames(),
  };
  table.foreignKeys.push(setSpan(key, span));
  catalog.noteMention(key.table, table);

  while (takeAction(cursor, key) || takeMatch(cursor, key) || takeDeferral(cursor, key));
  return key;
}

/** Finds the foreign keys, of any table, that refer to this one. */
export function findForeignKeysTo(
  parent: CatalogTable,
  catalog: CatalogBuilder,
): CatalogForeignKey[] {
  return catalog
    .tablesMentioning(parent.name)
    .flatMap((child) =>
      child.foreignKeys.filter(
        ({ table: name, schema }) =>
          isSameName(name, parent.name) &&
          catalog.tables.find({ name, schema }, child.schema) === parent,
      ),
    );
}

function schemaOfParent(
  parent: QualifiedName,
  child: CatalogTable,
  catalog: CatalogBuilder,
): string | null {
  if (parent.schema !== null) return parent.schema;
  if (isSameName(parent.name, child.name)) return child.schema;
  return catalog.findTable(parent)?.schema ?? null;
}

/** Takes an ON DELETE or an ON UPDATE. MySQL's `ON UPDATE now()` is left for the column. */
function takeAction(cursor: Cursor, key: CatalogForeignKey): boolean {
  const ahead = cursor.fork();
  const event = ahead.take('ON DELETE', 'ON UPDATE');
  const action = event && ahead.take(...REFERENTIAL_ACTIONS);
  if (!action) return false;

  if (event === 'ON DELETE') key.onDelete = action;
  else key.onUpdate = action;
  if (ahead.atGroup) key.onDeleteColumns = ahead.takeNames();
  cursor.index = ahead.index;
  return true;
}

function takeMatch(cursor: Cursor, key: CatalogForeignKey): boolean {
  const phrase = cursor.take('MATCH FULL', 'MATCH PARTIAL', 'MATCH SIMPLE');
  if (phrase === 'MATCH FULL') key.match = 'FULL';
  if (phrase === 'MATCH PARTIAL') key.match = 'PARTIAL';
  return phrase !== undefined;
}
