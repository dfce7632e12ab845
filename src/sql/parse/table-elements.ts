// The list in brackets of a table: its columns, its constraints, and any LIKE.

import type { CatalogColumn, CatalogTable } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import { readColumn } from './column';
import { readConstraint, startsConstraint } from './constraints';
import { copyTable } from './copy-table';
import type { Cursor } from './cursor';
import { checkColumnCommas, checkConstraintCommas } from './mistakes/missing-comma';
import { isSameName } from './name-index';

/** The types after which LIKE is taken for the name of a column. */
const TYPE_AFTER_LIKE = /^(INT|INTEGER|BOOL|BOOLEAN|TEXT)$/;

type QuotableName = { readonly name: string; readonly quoted?: boolean };

/** Whether two declarations have the same name. Case matters only if one is in quotes. */
export function namesClash(a: QuotableName, b: QuotableName): boolean {
  return a.quoted || b.quoted ? a.name === b.name : isSameName(a.name, b.name);
}

/** Reads the list that comes next, if one does, into the table. */
export function readTableElements(
  cursor: Cursor,
  table: CatalogTable,
  catalog: CatalogBuilder,
): void {
  const constraints: Cursor[] = [];
  for (const item of cursor.takeList()) {
    if (startsConstraint(item)) {
      constraints.push(item);
    } else if (item.key === 'LIKE' && !TYPE_AFTER_LIKE.test(item.keyAt(1))) {
      const withKeys = /including (all|indexes)/i.test(item.textOf(item.tokens));
      item.next();
      copyTable(item, table, catalog, { withKeys });
    } else {
      addColumn(item, table, catalog);
    }
  }

  // Constraints come last, since one may stand before the columns that it names.
  for (const item of constraints) {
    checkConstraintCommas(item, table, catalog);
    while (!item.done) readConstraint(item, table, catalog);
  }
}

/** Reads a column, and adds it to the table. */
export function addColumn(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const { span } = cursor;
  checkColumnCommas(cursor, catalog);
  const column = readColumn(cursor, table, catalog);
  if (!column) return;

  if (indexOfNamesake(column, table) >= 0) {
    catalog.warn(span, `${table.name} declares ${column.name} twice. Only the first is filled.`);
  }
  const position = takePosition(cursor, table) ?? table.columns.length;
  table.columns.splice(position, 0, column);
}

/** Reads a column, which takes the place of the one with its name. */
export function replaceColumn(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  checkColumnCommas(cursor, catalog);
  const column = readColumn(cursor, table, catalog);
  if (!column) return;

  let oldPosition = indexOfNamesake(column, table);
  if (oldPosition >= 0) table.columns.splice(oldPosition, 1);
  else oldPosition = table.columns.length;
  table.columns.splice(takePosition(cursor, table) ?? oldPosition, 0, column);
}

function indexOfNamesake(column: CatalogColumn, { columns }: CatalogTable): number {
  return columns.findIndex((candidate) => namesClash(candidate, column));
}

/** Takes MySQL's `FIRST` or `AFTER column`, and returns the index that it asks for. */
function takePosition(cursor: Cursor, table: CatalogTable): number | undefined {
  if (cursor.take('FIRST')) return 0;
  if (!cursor.take('AFTER')) return undefined;
  const predecessor = cursor.takeName()?.text;
  return table.columns.findIndex(({ name }) => isSameName(name, predecessor)) + 1;
}
