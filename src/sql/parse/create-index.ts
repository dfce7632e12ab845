import type { CatalogIndex } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import type { Cursor } from './cursor';
import { noteElements, takeIndexParts } from './index-elements';
import { takeConstraintName, takeIndexClause, takeMethod, UNNAMED } from './key-options';
import { addIndex } from './keys';
import { checkNameCommas } from './mistakes/missing-comma';
import { findByName } from './name-index';
import { setProperty } from './properties';

/** Words before INDEX that name a kind of index. */
const METHOD_WORD = /^(FULLTEXT|SPATIAL|BITMAP|COLUMNSTORE|XML|VECTOR|SEARCH)$/;
/** Words that start the next statement, before which SQL Server needs no semicolon. */
const NEXT_STATEMENT = ['END', 'IF', 'SET', 'UPDATE', 'DELETE', 'SELECT', 'DECLARE'];

/** Applies what follows CREATE … INDEX. `modifiers` are the words between the two. */
export function createIndex(
  cursor: Cursor,
  modifiers: readonly string[],
  catalog: CatalogBuilder,
): void {
  const { span } = cursor;
  cursor.take('CONCURRENTLY');
  const keepsExisting = cursor.take('IF NOT EXISTS');
  const name = cursor.key === 'ON' ? UNNAMED : takeConstraintName(cursor);
  const index: CatalogIndex = { ...name, unique: modifiers.includes('UNIQUE'), columns: [] };
  for (const word of modifiers) {
    if (METHOD_WORD.test(word)) index.method = word.toLowerCase();
    else if (word.endsWith('CLUSTERED')) index.properties = { [word.toLowerCase()]: true };
  }

  // MySQL puts the method before the table, and PostgreSQL after it.
  takeMethod(cursor, index);
  cursor.seek('ON ONLY', 'ON TABLE', 'ON');
  const tableName = cursor.takeQualifiedName();
  takeMethod(cursor, index);

  // Only a unique index bears on the rows, so no other is worth a warning.
  const table = index.unique
    ? catalog.findTableOrWarn(tableName, span)
    : catalog.findTable(tableName);
  if (!table) return;
  if (keepsExisting && index.name && findByName(table.indexes, index.name)) return;

  if (index.unique && cursor.done) {
    catalog.warn(span, 'This UNIQUE INDEX is not whole, so it is left out.');
    return;
  }

  checkNameCommas(cursor, table);
  noteElements(cursor, index, table);
  index.columns = takeIndexParts(cursor, table);
  while (!cursor.done && !cursor.sees(...NEXT_STATEMENT)) readClause(cursor, index);
  addIndex(table, index, span);
  if (index.name) catalog.noteMention(index.name, table);
}

function readClause(cursor: Cursor, index: CatalogIndex): void {
  if (cursor.take('WHERE')) {
    index.where = readCondition(cursor);
  } else if (cursor.take('INDEXTYPE IS')) {
    index.method = cursor.takeQualifiedName()?.name.toLowerCase() ?? '';
  } else if (cursor.take('REVERSE')) {
    setProperty(index, 'reverse', true);
  } else if (!takeIndexClause(cursor, index)) {
    cursor.next();
  }
}

/** Reads the condition of a partial index, up to any clause about storage or the END of a block. */
function readCondition(cursor: Cursor): string {
  const start = cursor.index;
  const hasCase = cursor.has('CASE');
  cursor.next();
  cursor.skipUntil(() => {
    if (cursor.key === 'END') return !hasCase;
    return cursor.sees('WITH', 'ON', 'TABLESPACE') && !cursor.sees('WITH TIME');
  });
  return cursor.textFrom(start);
}
