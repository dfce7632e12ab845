// The clauses around the columns of a CREATE TABLE.

import type { Cursor } from '../parse/cursor';
import type { Draft } from './draft';
import { takePartitionColumns, takePartitioning } from './partitions';
import { takeOptions, takeSettings, takeTablespace, takeTags } from './shared-clauses';
import { takeTableElements } from './table-elements';
import type { Fields } from './types';
import {
  numberOrText,
  takeBracketedPairs,
  takeDotted,
  takeTableName,
  takeTexts,
  takeToken,
  takeValue,
} from './written';

/** A clause's phrases, its key, and how to take its value. */
type Clause = [phrases: string[], key: string, take: (cursor: Cursor) => unknown];

/** The clauses that are at the top of a table in every output mode. */
const COMMON_CLAUSES: readonly Clause[] = [
  [['COMMENT'], 'comment', takeValue],
  [['LIKE'], 'like', takeTableName],
  [['PARTITIONED BY'], 'partitioned_by', takePartitionColumns],
  [['PARTITION BY'], 'partition_by', takePartitioning],
  [['TABLESPACE'], 'tablespace', takeTablespace],
  [['IN'], 'tablespace', takeDotted],
];

const DIALECT_CLAUSES: readonly Clause[] = [
  [['CLONE'], 'clone', takeTableName],
  [['INHERITS'], 'inherits', (cursor) => takeTableName(cursor.takeGroup() ?? cursor)],
  [['DEFAULT CHARSET', 'DEFAULT CHARACTER SET', 'CHARACTER SET ='], 'default_charset', takeValue],
  [['CHARACTER SET'], 'character', takeValue],
  [['DEFAULT COLLATE'], 'collate', takeValue],
  [['AUTO_INCREMENT'], 'auto_increment', takeValue],
  [['WITH TAG', 'TAG'], 'with_tag', takeTags],
  [['WITH ROW ACCESS POLICY', 'ROW ACCESS POLICY'], 'with_row_access_policy', takePolicy],
  [['ON COMMIT'], 'on_commit', (cursor) => cursor.take('DELETE ROWS', 'PRESERVE ROWS', 'DROP')],
  [['ON'], 'on', takeValue],
  [['STORAGE'], 'storage', takeStorage],
  [['ORGANIZATION INDEX'], 'organization_index', () => true],
  [['ORGANIZE BY'], 'organize_by', (cursor) => takeToken(cursor).toUpperCase()],
  [['INDEX IN'], 'index_in', takeDotted],
  [['EXTENT SIZE'], 'extent_size', takeValue],
  [['NEXT SIZE'], 'next_size', takeValue],
  [['LOCK MODE'], 'lock', takeValue],
  [['LOCATION'], 'location', takeLocation],
  [['CLUSTER BY'], 'cluster_by', takeColumnList],
  [['CLUSTERED BY'], 'clustered_by', takeColumnList],
  [['CLUSTERED ON'], 'clustered_on', takeColumnList],
  [['SORTED BY'], 'sorted_by', takeColumnList],
  [['INTO'], 'into_buckets', takeBucketCount],
  [['SKEWED BY'], 'skewed_by', takeSkew],
  [['DISTSTYLE'], 'diststyle', (cursor) => cursor.take('KEY') ?? takeToken(cursor)],
  [['DISTKEY'], 'distkey', (cursor) => takeColumnList(cursor)[0]],
  [['ROW FORMAT'], 'row_format', takeRowFormat],
  [['STORED AS'], 'stored_as', takeFileFormat],
  [['FIELDS TERMINATED BY'], 'fields_terminated_by', takeTerminator],
  [['LINES TERMINATED BY'], 'lines_terminated_by', takeTerminator],
  [['MAP KEYS TERMINATED BY'], 'map_keys_terminated_by', takeTerminator],
  [['COLLECTION ITEMS TERMINATED BY'], 'collection_items_terminated_by', takeTerminator],
  [['ESCAPED BY'], 'escaped_by', (cursor) => cursor.takeString()],
  [['NULL DEFINED AS'], 'null_defined_as', takeToken],
  [['TBLPROPERTIES'], 'tblproperties', takeBracketedPairs],
];

/** Takes the columns and the clauses, in any order, up to the end or to a query. */
export function takeTableBody(cursor: Cursor, draft: Draft): void {
  const { table, clauses } = draft;
  while (!cursor.done && !cursor.sees('AS', 'SELECT')) {
    if (cursor.atGroup && table.columns.length === 0) {
      takeTableElements(cursor, draft);
      continue;
    }
    const isTaken = takeListed(cursor, COMMON_CLAUSES, table) || takeSortKey(cursor, clauses);
    if (!isTaken) takeDialectClause(cursor, clauses);
  }
}

/** Takes one clause, or else one token. A clause that is not listed is a word and its value. */
export function takeDialectClause(cursor: Cursor, clauses: Fields): void {
  if (takeListed(cursor, DIALECT_CLAUSES, clauses)) return;
  if (cursor.take('OPTIONS')) {
    const earlier = (clauses.options ?? []) as Fields[];
    clauses.options = [...earlier, ...takeOptions(cursor)];
    return;
  }
  if (cursor.sees('WITH') && cursor.peek(1)?.kind === 'group') {
    cursor.next();
    clauses.with = { properties: takeSettings(cursor), on: null };
    return;
  }

  const token = cursor.next();
  if (token?.kind !== 'word') return;
  const isFlag = cursor.done || cursor.key === ',' || seesListedClause(cursor);
  const value = isFlag ? true : takeProperty(cursor);
  // Defining the key, and not assigning to it, keeps a word such as __proto__ harmless.
  const attributes = { value, enumerable: true, writable: true, configurable: true };
  Object.defineProperty(clauses, token.text.toLowerCase(), attributes);
}

function seesListedClause(cursor: Cursor): boolean {
  return [...COMMON_CLAUSES, ...DIALECT_CLAUSES].some(([phrases]) => cursor.sees(...phrases));
}

function takeListed(cursor: Cursor, list: readonly Clause[], owner: Fields): boolean {
  for (const [phrases, key, takeClauseValue] of list) {
    if (!cursor.take(...phrases)) continue;
    owner[key] = takeClauseValue(cursor);
    return true;
  }
  return false;
}

function takeProperty(cursor: Cursor): unknown {
  cursor.take('=');
  if (cursor.atGroup) {
    const hasPairs = cursor.peek()?.inner.some(({ key }) => key === '=');
    return hasPairs ? takeBracketedPairs(cursor, takeListOrValue) : takeTexts(cursor);
  }
  const truth = cursor.take('TRUE', 'FALSE');
  return truth ? truth === 'TRUE' : numberOrText(takeValue(cursor));
}

/** An empty list is the text `()`. */
function takeListOrValue(cursor: Cursor): string | string[] {
  cursor.take('=');
  return cursor.peek()?.inner.length ? takeTexts(cursor) : takeValue(cursor);
}

/** Takes names with commas between them, in brackets or not. */
function takeColumnList(cursor: Cursor): string[] {
  if (cursor.atGroup) return takeTexts(cursor);
  const names = [takeDotted(cursor)];
  while (cursor.take(',')) names.push(takeDotted(cursor));
  return names;
}

function takeSortKey(cursor: Cursor, clauses: Fields): boolean {
  if (!cursor.sees('SORTKEY', 'COMPOUND SORTKEY', 'INTERLEAVED SORTKEY')) return false;
  const type = cursor.sees('SORTKEY') ? null : takeToken(cursor);
  cursor.next();
  clauses.sortkey = { type, keys: takeColumnList(cursor) };
  return true;
}

function takePolicy(cursor: Cursor): string {
  const name = takeDotted(cursor);
  if (cursor.take('ON')) cursor.takeGroup();
  return name;
}

function takeStorage(cursor: Cursor): Fields {
  const pairs = Object.entries(takeBracketedPairs(cursor));
  return Object.fromEntries(pairs.map(([key, value]) => [key.toLowerCase(), value]));
}

/** A control character other than white space is shown as Hive writes it, in octal. */
function takeTerminator(cursor: Cursor): string {
  const octal = (character: string): string =>
    `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return takeToken(cursor).replace(/(?!\s)\p{Cc}/gu, octal);
}

/** A location is a text, and so keeps double quotes even where names lose theirs. */
function takeLocation(cursor: Cursor): string {
  cursor.take('=');
  const token = cursor.peek();
  const value = takeValue(cursor);
  return token?.kind === 'name' ? cursor.source.text.slice(token.start, token.end) : value;
}

function takeBucketCount(cursor: Cursor): string {
  const count = takeToken(cursor);
  cursor.take('BUCKETS');
  return count;
}

function takeSkew(cursor: Cursor): Fields {
  const key = takeTexts(cursor).join(', ');
  cursor.take('ON');
  return { key, on: takeTexts(cursor) };
}

function takeRowFormat(cursor: Cursor): string | Fields {
  if (!cursor.take('SERDE')) return takeToken(cursor);
  const format: Fields = { serde: true, java_class: takeToken(cursor) };
  if (cursor.take('WITH SERDEPROPERTIES')) format.properties = takeBracketedPairs(cursor);
  return format;
}

function takeFileFormat(cursor: Cursor): string | Fields {
  if (!cursor.sees('INPUTFORMAT', 'OUTPUTFORMAT')) return takeToken(cursor);
  const format: Fields = {};
  if (cursor.take('INPUTFORMAT')) format.inputformat = takeToken(cursor);
  if (cursor.take('OUTPUTFORMAT')) format.outputformat = takeToken(cursor);
  return format;
}
