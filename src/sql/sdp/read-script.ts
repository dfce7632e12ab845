import type { Source } from '../../core/model/source-span';
import type { Cursor } from '../parse/cursor';
import { detectDialect } from '../parse/detect-dialect';
import type { ReadDialect } from '../parse/dialects/read-dialect';
import { splitStatements } from '../parse/statements';
import { alterTable } from './alter-table';
import { commentOn } from './comment-on';
import { addSelectedColumns, create } from './create';
import { newDraft } from './draft';
import { Script } from './script';
import type { Fields } from './types';
import { UnquotingCursor } from './unquoting-cursor';
import { takeDotted, takeWrittenName } from './written';

/** Statements that declare no part of a schema, so that the JSON lacks nothing without them. */
const NO_DECLARATION = [
  'USE',
  'GO',
  'INSERT',
  'UPDATE',
  'DELETE',
  'COPY',
  'SELECT',
  'GRANT',
  'REVOKE',
  'BEGIN',
  'START TRANSACTION',
  'COMMIT',
  'LOCK',
  'UNLOCK',
  'PRAGMA',
  'DROP TABLE',
  'CREATE USER',
  'DROP USER',
  'CREATE ROLE',
  'DROP ROLE',
];

/** Reads a script into the entities of simple-ddl-parser. */
export function readScript(source: Source, normalizeNames: boolean): Script {
  const { text } = source;
  const script = new Script();
  const dialect = dialectOf(text);
  const noteComment = (start: number, end: number): void => {
    for (const line of listedLines(text, start, end)) script.comments.push(line);
  };

  for (const statement of splitStatements(source, dialect, 0, text.length, noteComment)) {
    const { tokens } = statement;
    const cursor = normalizeNames ? new UnquotingCursor(tokens, source, dialect) : statement;
    if (!applyStatement(cursor, script)) script.skip(cursor);
  }
  closeQueries(script);
  return script;
}

/** A query may read a table that is declared after it. A table with no known column is left out. */
function closeQueries(script: Script): void {
  for (const [draft, query] of script.openQueries) {
    if (addSelectedColumns(draft, query, script)) continue;
    script.skip(query);
    if (draft.table.columns.length === 0) script.removeTable(draft);
  }
}

function dialectOf(text: string): ReadDialect {
  // The SET statements of SQL*Plus are entities here, and so must not be passed over.
  return { ...detectDialect([text]), sqlPlusSettings: false };
}

/** What the JSON lists of a comment: a block's lines, or a `--` comment that has code before it. */
function listedLines(text: string, start: number, end: number): string[] {
  const body = text.slice(start + '--'.length, end);
  if (text[start] === '/') return body.split(/\r?\n/).filter((line) => line.trim() !== '');
  const lineStart = text.lastIndexOf('\n', start) + 1;
  return text.slice(lineStart, start).trim() === '' ? [] : [body];
}

/** Returns whether the JSON has a place for all that the statement declares. */
function applyStatement(cursor: Cursor, script: Script): boolean {
  if (cursor.sees(...NO_DECLARATION)) return true;
  if (cursor.take('CREATE')) return create(cursor, script);
  if (cursor.take('ALTER TABLE')) return alter(cursor, script);
  if (cursor.take('COMMENT ON')) return commentOn(cursor, script);

  if (cursor.take('SET')) script.add('ddl_properties', takeSetting(cursor));
  else if (cursor.take('DROP VIEW')) dropViews(cursor, script);
  else if (cursor.take('DROP DATABASE')) dropDatabase(cursor, script);
  else if (cursor.take('TRUNCATE TABLE', 'TRUNCATE')) listTruncated(cursor, script);
  else return false;
  return true;
}

/** A truncated table is listed without columns, and no later statement changes that entry. */
function listTruncated(cursor: Cursor, script: Script): void {
  for (const item of cursor.takeItems()) {
    item.take('ONLY');
    script.entries.push({ group: 'tables', draft: newDraft(takeWrittenName(item)) });
  }
}

function dropDatabase(cursor: Cursor, script: Script): void {
  const condition = takeIfExists(cursor);
  script.add('drop_databases', { drop_database_name: takeDotted(cursor), ...condition });
}

function alter(cursor: Cursor, script: Script): boolean {
  const isConditional = cursor.take('IF EXISTS');
  cursor.take('ONLY');
  const name = takeWrittenName(cursor);
  if (isConditional && !script.findTable(name)) return true;
  const draft = script.requireTable(name, cursor);
  return draft !== undefined && alterTable(cursor, draft);
}

function takeSetting(cursor: Cursor): Fields {
  if (cursor.keyAt(1) !== '=') cursor.take('SESSION', 'LOCAL', 'GLOBAL');
  const name = takeDotted(cursor);
  cursor.take('=', 'TO');
  return { name, value: cursor.takeRest() };
}

function dropViews(cursor: Cursor, script: Script): void {
  const condition = takeIfExists(cursor);
  for (const item of cursor.takeItems()) {
    const { name, schema } = takeWrittenName(item);
    script.add('drop_views', { schema, drop_view_name: name, ...condition });
  }
}

function takeIfExists(cursor: Cursor): Fields {
  return cursor.take('IF EXISTS') ? { if_exists: true } : {};
}
