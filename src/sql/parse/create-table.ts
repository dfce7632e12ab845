import type { CatalogTable } from '../../core/model/catalog';
import type { SourceSpan } from '../../core/model/source-span';
import { type CatalogBuilder, emptyTable } from './catalog-builder';
import { readColumn, readOptions } from './column';
import { readConstraint, startsConstraint } from './constraints';
import { copyTable, inheritTables, readQuery } from './copy-table';
import { copyTree } from './copy-tree';
import type { Cursor } from './cursor';
import { isSameName } from './name-index';
import { attachPartition, readPartitioning } from './partitions';
import { startsProperty, takeProperty, takeValue } from './properties';
import { namesClash, readTableElements } from './table-elements';

/** The words between CREATE and TABLE that are not kept as properties. */
const STATEMENT_MODIFIER = /^(OR|REPLACE|VIRTUAL)$/;
/** Phrases that are followed by the name of a table to copy. */
const COPY_PHRASES = ['LIKE', 'CLONE', 'DEEP CLONE', 'SHALLOW CLONE', 'COPY'];
/** Words that start the next statement, before which SQL Server needs no semicolon. */
const NEXT_STATEMENT =
  /^(END|IF|SET|PRINT|COMMIT|BEGIN|GRANT|USE|INSERT|DROP|ELSE|DECLARE|UPDATE)$/;

/** Applies what follows CREATE … TABLE. `modifiers` are the words between the two. */
export function createTable(
  cursor: Cursor,
  modifiers: readonly string[],
  catalog: CatalogBuilder,
): void {
  const keepsExisting = cursor.take('IF NOT EXISTS') || catalog.forgivesDuplicates;
  const { span } = cursor;
  const name = cursor.takeQualifiedName();
  if (!name) {
    catalog.warn(span, 'This table has no name, so it is left out.');
    return;
  }

  if (cursor.done) catalog.warn(span, `The table ${name.name} has no list of columns.`);

  const table = emptyTable(catalog.qualify(name), span);
  noteModifiers(modifiers, table);
  noteDatabase(span, catalog);

  const existing = catalog.tables
    .allNamed(table.name)
    .find((namesake) => isSameName(namesake.schema, table.schema) && namesClash(namesake, table));
  if (existing && keepsExisting) return;
  if (existing && !modifiers.includes('REPLACE')) {
    catalog.warn(span, `The table ${name.name} is created again, which replaces the earlier one.`);
  }

  if (modifiers.includes('VIRTUAL')) readVirtualTable(cursor, table);
  else readBody(cursor, table, catalog);
  if (existing) catalog.removeTable(existing);
  catalog.tables.add(table);
}

/** Warns at the first table of each further database, since a catalog holds only one. */
function noteDatabase(span: SourceSpan, catalog: CatalogBuilder): void {
  const { currentDatabase, databases } = catalog;
  if (currentDatabase === undefined || databases.has(currentDatabase)) return;

  const [first] = databases;
  databases.add(currentDatabase);
  if (first === undefined) return;
  catalog.warn(
    span,
    `The tables of the database ${currentDatabase} are read together with those of ${first}, ` +
      'and replace any with the same name. Dump one database at a time.',
  );
}

function noteModifiers(modifiers: readonly string[], table: CatalogTable): void {
  for (const word of modifiers) {
    if (STATEMENT_MODIFIER.test(word)) continue;
    const property = word === 'TEMP' ? 'temporary' : word.toLowerCase();
    table.properties[property] = true;
  }
  // SQL Server marks a temporary table by its name.
  if (table.name.startsWith('#')) table.properties.temporary = true;
}

/** Reads SQLite's `USING module (column, option = value)`. */
function readVirtualTable(cursor: Cursor, table: CatalogTable): void {
  cursor.take('USING');
  table.virtual = true;
  table.properties.using = cursor.takeName()?.text ?? true;
  for (const item of cursor.takeList()) {
    if (item.keyAt(1) === '=') continue;
    table.columns.push({ name: item.tokens[0].text, type: '', nullable: true, default: null });
  }
}

function readBody(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  let parent: CatalogTable | undefined;
  if (cursor.take('PARTITION OF')) {
    const { span } = cursor;
    parent = catalog.findTableOrWarn(cursor.takeQualifiedName(), span);
  }
  if (cursor.take('OF')) {
    const type = catalog.types.find(cursor.takeQualifiedName() ?? table);
    table.columns = copyTree(type?.columns ?? []);
  }

  if (!isAtBracketedQuery(cursor)) readTableElements(cursor, table, catalog);
  if (parent) attachPartition(cursor, parent, table, catalog);
  while (!cursor.done) {
    if (!takeMeaningfulClause(cursor, table, catalog)) readOtherClause(cursor, table, catalog);
  }
}

function isAtBracketedQuery(cursor: Cursor): boolean {
  const firstKey = cursor.peek()?.inner[0]?.key;
  return firstKey === 'SELECT' || firstKey === 'WITH';
}

/** Takes a clause that a catalog has a field for, and returns whether one came next. */
function takeMeaningfulClause(
  cursor: Cursor,
  table: CatalogTable,
  catalog: CatalogBuilder,
): boolean {
  // Snowflake's COPY GRANTS names no table to copy.
  if (cursor.take('COPY GRANTS')) return true;

  if (cursor.take('COMMENT')) table.comment = cursor.takeString() ?? '';
  else if (cursor.sees('OPTIONS')) readOptions(cursor, table);
  else if (cursor.take(...COPY_PHRASES)) copyTable(cursor, table, catalog, { withKeys: true });
  else if (cursor.take('INHERITS')) inheritTables(cursor, table, catalog);
  else if (cursor.take('PARTITIONED BY')) readPartitionColumns(cursor, table, catalog);
  else if (cursor.take('PARTITION BY')) readPartitioning(cursor, table);
  else if (cursor.take('CLUSTER BY')) readClustering(cursor, table, catalog);
  else if (cursor.sees('AS', 'SELECT') || isAtBracketedQuery(cursor)) {
    readQuery(cursor, table, catalog);
  } else {
    return false;
  }
  return true;
}

/** Reads a constraint or a list that comes late, a property, or a clause that is not known. */
function readOtherClause(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  // Here INDEX starts Db2's INDEX IN tablespace.
  if (startsConstraint(cursor) && cursor.key !== 'INDEX') {
    readConstraint(cursor, table, catalog);
  } else if (cursor.atGroup && table.columns.length === 0) {
    readTableElements(cursor, table, catalog);
  } else if (NEXT_STATEMENT.test(cursor.key)) {
    cursor.takeRest();
  } else if (cursor.key === ',' || cursor.atGroup) {
    cursor.next();
  } else if (!takeProperty(cursor, table)) {
    skipUnknownClause(cursor, table, catalog);
  }
}

/** Skips to the next line, or to the next clause that is known. */
function skipUnknownClause(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const { index: start, span } = cursor;
  cursor.next();
  cursor.skipUntil(
    () =>
      cursor.peek()?.startsLine ||
      startsProperty(cursor) ||
      cursor.sees('PARTITION', 'PARTITIONED', 'COMMENT'),
  );
  catalog.keepUnknown(table, cursor.textFrom(start), span);
}

/** Reads what follows CLUSTER BY. In Snowflake the table's columns may come after it. */
function readClustering(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const keys = [takeValue(cursor)];
  while (cursor.take(',')) keys.push(takeValue(cursor));
  table.properties.cluster_by = keys.join(', ');
  readTableElements(cursor, table, catalog);
}

/** Reads the list after PARTITIONED BY. Hive's declares more columns, and Spark's names some. */
function readPartitionColumns(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const items = cursor.takeList();
  const hasType = ({ tokens }: Cursor): boolean => tokens.length > 1 && tokens[1].kind !== 'group';
  if (items.some(hasType)) {
    const columns = items.map((item) => readColumn(item, table, catalog));
    table.partitionedBy = columns.filter((column) => column !== undefined);
  } else {
    table.partitionBy = { method: 'value', keys: items.map((item) => item.takeRest()) };
  }
}
