// Tells what kind of statement a cursor holds, and passes it to the function that applies it.

import { lineOf } from '../../core/errors/describe-diagnostic';
import { nearestNames } from '../../core/errors/suggest';
import { alterTable } from './alter-table';
import { BlockBranches } from './block-branches';
import type { CatalogBuilder } from './catalog-builder';
import { commentOn } from './comment-on';
import { createIndex } from './create-index';
import { createTable } from './create-table';
import type { Cursor } from './cursor';
import { dropObjects } from './drop';
import { checkValueCommas } from './mistakes/missing-comma';
import {
  createRoutine,
  createRule,
  createTrigger,
  createView,
  noteOtherObject,
} from './other-objects';
import { renameByProcedure, renameIndex, renameTables } from './rename';
import {
  alterSequence,
  createSchema,
  createSequence,
  setSearchPath,
  useDatabase,
} from './sequences-and-schemas';
import { splitStatements } from './statements';
import { flattenGroups, type Token } from './tokens';
import { alterDomain, alterType, createDomain, createType } from './types-and-domains';

/** Applies a statement whose first words the cursor has passed. */
type StatementReader = (cursor: Cursor, catalog: CatalogBuilder) => void;

/** The readers of statements, by their first words. */
const READERS: Readonly<Record<string, StatementReader>> = {
  CREATE: create,
  'ALTER TABLE': alterTable,
  'ALTER FOREIGN TABLE': alterTable,
  'ALTER IGNORE TABLE': alterTable,
  'ALTER TYPE': alterType,
  'ALTER DOMAIN': alterDomain,
  'ALTER SEQUENCE': alterSequence,
  'ALTER INDEX': renameIndex,
  'COMMENT ON': commentOn,
  DROP: dropObjects,
  'RENAME TABLE': renameTables,
  'INSERT INTO SQLITE_SCHEMA': applySchemaRow,
  'INSERT INTO SQLITE_MASTER': applySchemaRow,
  USE: useDatabase,
  'SET SEARCH_PATH': setSearchPath,
  'SET LOCAL SEARCH_PATH': setSearchPath,
};
const FIRST_WORDS = Object.keys(READERS);

/** The readers of CREATE statements that need no more than what follows the object's kind. */
const CREATORS: Readonly<Record<string, StatementReader>> = {
  DOMAIN: createDomain,
  SEQUENCE: createSequence,
  SCHEMA: createSchema,
  VIEW: createView,
  TRIGGER: createTrigger,
  RULE: createRule,
  FUNCTION: createRoutine,
  PROCEDURE: createRoutine,
};

/** The words that say what a CREATE makes. Any words before them are modifiers. */
const OBJECT_KINDS: ReadonlySet<string> = new Set(
  `TABLE INDEX TYPE DOMAIN SEQUENCE SCHEMA VIEW TRIGGER FUNCTION PROCEDURE PROC TABLESPACE DATABASE
  EXTENSION ROLE USER POLICY RULE EVENT PUBLICATION STREAM STAGE SYNONYM AGGREGATE PACKAGE
  STATISTICS`.split(/\s+/),
);

/** The verbs of statements whose strings are data or messages, and are never run. */
const NEVER_RUNS_STRINGS = /^(INSERT|COPY|UPDATE|GRANT|REVOKE|ALTER|PRINT|RAISE)$/;
const RUNS_STRINGS = /^(EXEC|EXECUTE|DO|PREPARE|SET)$/;
/** SQL that would add a table, a column or a constraint. */
const DECLARATION =
  /\b(create\s+(\w+\s+)?table|create\s+unique\s+index|add\s+(constraint|column|foreign|primary|unique))\b/i;
/** A handler with which a block goes on if what it adds is there already. */
const FORGIVES_DUPLICATES = /\bexception\s+when\s+(duplicate_\w+|others)\b/i;
const MAX_BLOCK_DEPTH = 5;
const MISSPELT_TABLE = 'This looks like a table, but it is not understood, so it is left out.';

/** Applies one statement to the catalog. `blockDepth` counts the DO blocks around it. */
export function applyStatement(cursor: Cursor, catalog: CatalogBuilder, blockDepth = 0): void {
  const firstWords = cursor.take(...FIRST_WORDS);
  if (firstWords) READERS[firstWords](cursor, catalog);
  else if (cursor.key === 'DO') applyBlock(cursor, catalog, blockDepth);
  else if (cursor.has('SP_RENAME')) renameByProcedure(cursor, catalog);
  else if (!NEVER_RUNS_STRINGS.test(cursor.key)) warnOfMissedDeclaration(cursor, catalog);
}

function create(cursor: Cursor, catalog: CatalogBuilder): void {
  const modifiers: string[] = [];
  while (!cursor.done && !OBJECT_KINDS.has(cursor.key) && !cursor.atGroup) {
    modifiers.push((cursor.next() as Token).key);
  }
  const kind = cursor.next()?.key ?? '';
  const { span } = cursor;
  noteOtherObject(cursor.fork(), kind, catalog);

  if (/^(TABLE|TYPE|DOMAIN)$/.test(kind) && cursor.key !== 'BODY') checkValueCommas(cursor);

  // TABLE FUNCTION is a routine, and the FOR TABLE of a publication or the like creates no table.
  if (kind === 'TABLE' && cursor.key !== 'FUNCTION' && !modifiers.includes('FOR')) {
    const words = modifiers.filter((modifier) => /^\w+$/.test(modifier));
    createTable(cursor, words, catalog);
  } else if (kind === 'INDEX') {
    createIndex(cursor, modifiers, catalog);
  } else if (kind === 'TYPE' && cursor.key !== 'BODY') {
    createType(cursor, catalog);
  } else if (kind in CREATORS) {
    CREATORS[kind](cursor, catalog);
  } else if (modifiers.some((word) => resembles(word, ['TABLE']))) {
    catalog.warn(span, MISSPELT_TABLE);
  }
}

/** Applies the statements in `DO $$ … $$`, which migrations use to be safe to repeat. */
function applyBlock(cursor: Cursor, catalog: CatalogBuilder, blockDepth: number): void {
  const { source, dialect } = cursor;
  const body = cursor.tokens.find(({ kind }) => kind === 'string');
  if (!body || source.text[body.start] !== '$' || blockDepth > MAX_BLOCK_DEPTH) {
    warnOfMissedDeclaration(cursor, catalog);
    return;
  }

  const quoteLength = (body.end - body.start - body.text.length) / 2;
  const start = body.start + quoteLength;
  const end = body.end - quoteLength;
  const branches = new BlockBranches(catalog);
  catalog.forgivesDuplicates = FORGIVES_DUPLICATES.test(body.text);
  for (const statement of splitStatements(source, dialect, start, end)) {
    branches.follow(statement);
    if (!branches.isSkipping) applyStatement(statement, catalog, blockDepth + 1);
  }
  catalog.forgivesDuplicates = false;
}

/** Applies the SQL in a row for SQLite's table of tables, as which .dump writes a virtual table. */
function applySchemaRow(cursor: Cursor, catalog: CatalogBuilder): void {
  const sql = flattenGroups(cursor.tokens).findLast(({ kind }) => kind === 'string');
  if (!sql) return;

  // Empty lines in front give a warning the line that the row has.
  const emptyLines = '\n'.repeat(lineOf({ ...sql, source: cursor.source }) - 1);
  const source = { name: cursor.source.name, text: emptyLines + sql.text };
  for (const statement of splitStatements(source, cursor.dialect)) {
    if (statement.take('CREATE')) create(statement, catalog);
  }
}

/** Warns of SQL that is put together at run time, and of a misspelt CREATE or ALTER of a table. */
function warnOfMissedDeclaration(cursor: Cursor, catalog: CatalogBuilder): void {
  const tokens = flattenGroups(cursor.tokens);
  const runsStrings = tokens.some(({ key }) => RUNS_STRINGS.test(key));
  const declaration =
    runsStrings && tokens.find(({ kind, text }) => kind === 'string' && DECLARATION.test(text));

  if (declaration) {
    const span = { source: cursor.source, start: declaration.start, end: declaration.end };
    catalog.warn(span, 'This SQL is inside a string, so it is left out.');
  } else if (cursor.keyAt(1) === 'TABLE' && resembles(cursor.key, ['CREATE', 'ALTER'])) {
    catalog.warn(cursor.span, MISSPELT_TABLE);
  }
}

function resembles(word: string, keywords: string[]): boolean {
  return nearestNames(word, keywords).length > 0;
}
