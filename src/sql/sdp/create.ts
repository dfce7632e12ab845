import type { Cursor } from '../parse/cursor';
import { describeIndex, takeKeyParts } from './constraint';
import { type Draft, findColumn, newDraft } from './draft';
import {
  takeDatabase,
  takeDomain,
  takeNewTablespace,
  takeSchema,
  takeSequence,
  takeType,
  takeView,
} from './other-entities';
import type { GroupName, Script } from './script';
import { selectedColumns } from './selected-columns';
import { takeTableBody } from './table-clauses';
import type { Fields } from './types';
import { takeDotted, takeWrittenName } from './written';

type Reader = (cursor: Cursor, modifiers: readonly string[]) => Fields;

const READERS: Readonly<Record<string, [GroupName, Reader]>> = {
  TYPE: ['types', takeType],
  DOMAIN: ['domains', takeDomain],
  SEQUENCE: ['sequences', takeSequence],
  SCHEMA: ['schemas', takeSchema],
  DATABASE: ['databases', takeDatabase],
  TABLESPACE: ['tablespaces', takeNewTablespace],
  VIEW: ['views', takeView],
};

/** Kinds that the JSON has no place for, and whose text may hold the word for another kind. */
const OTHER_KINDS = [
  'FUNCTION',
  'PROCEDURE',
  'PROC',
  'TRIGGER',
  'EVENT',
  'PACKAGE',
  'TYPE BODY',
  'TABLE FUNCTION',
  'DATABASE LINK',
  'EXTENSION',
  'POLICY',
  'RULE',
  'PUBLICATION',
  'USER',
  'ROLE',
  'STREAM',
  'ON',
  'FOR',
  'AS',
  'WITH',
];

/** The key that each word before TABLE sets. */
const TABLE_FLAGS: Readonly<Record<string, string>> = {
  TEMP: 'temp',
  TEMPORARY: 'temp',
  GLOBAL: 'is_global',
  EXTERNAL: 'external',
  TRANSIENT: 'transient',
};

/** Applies what follows CREATE, and returns whether the JSON has a place for it. */
export function create(cursor: Cursor, script: Script): boolean {
  const start = cursor.index;
  const kinds = [...OTHER_KINDS, 'TABLE', 'INDEX', ...Object.keys(READERS)];
  cursor.skipUntil(() => cursor.sees(...kinds));
  const modifiers = cursor.tokens.slice(start, cursor.index).map(({ key }) => key);
  const kind = cursor.take(...kinds);
  if (!kind || cursor.done || OTHER_KINDS.includes(kind)) return false;
  if (kind === 'TABLE') return createTable(cursor, modifiers, script);
  if (kind === 'INDEX') return createIndex(cursor, modifiers, script);

  const [group, read] = READERS[kind];
  const entity = read(cursor, modifiers);
  if (modifiers.includes('REMOTE')) entity.remote = true;
  script.add(group, entity);
  return true;
}

function createTable(cursor: Cursor, modifiers: readonly string[], script: Script): boolean {
  const isConditional = cursor.take('IF NOT EXISTS');
  const draft = newDraft(takeWrittenName(cursor));
  if (!draft.table.table_name) return false;
  if (isConditional) draft.table.if_not_exists = true;
  if (modifiers.includes('REPLACE')) draft.table.replace = true;
  for (const word of modifiers) {
    if (TABLE_FLAGS[word]) draft.clauses[TABLE_FLAGS[word]] = true;
  }

  takeTableBody(cursor, draft);
  if (!cursor.done && !addSelectedColumns(draft, cursor, script))
    script.openQueries.set(draft, cursor);
  script.addTable(draft);
  return true;
}

/** Gives a table the columns of its query, and returns whether they could be worked out. */
export function addSelectedColumns({ table }: Draft, query: Cursor, script: Script): boolean {
  const columns = selectedColumns(query.fork(), script);
  if (!columns) return false;
  table.columns.push(...columns.filter(({ name }) => !findColumn(table, name)));
  return true;
}

function createIndex(cursor: Cursor, modifiers: readonly string[], script: Script): boolean {
  cursor.take('CONCURRENTLY');
  cursor.take('IF NOT EXISTS');
  const name = cursor.sees('ON') ? null : takeDotted(cursor);
  if (!cursor.seek('ON')) return false;
  cursor.take('ONLY', 'TABLE');
  const draft = script.requireTable(takeWrittenName(cursor), cursor);
  if (!draft) return false;

  cursor.skipUntil(() => cursor.atGroup);
  const index = describeIndex(name, takeKeyParts(cursor), modifiers.includes('UNIQUE'));
  draft.clustering.set(index, modifiers.includes('CLUSTERED'));
  draft.table.index.push(index);
  return true;
}
