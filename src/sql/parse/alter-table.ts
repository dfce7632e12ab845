// ALTER TABLE. Each of its actions starts with a verb such as ADD, or else sets some option.

import type { CatalogTable } from '../../core/model/catalog';
import { takeActions } from './alter-actions';
import { alterColumns, takeExistingColumn } from './alter-column';
import type { CatalogBuilder } from './catalog-builder';
import { type ConstraintList, dropConstraint, INDEX_LISTS } from './constraint-lookup';
import { readConstraint, startsConstraint } from './constraints';
import type { Cursor } from './cursor';
import { dropColumn, dropDanglingKeys } from './drop';
import { takeConstraintName } from './key-options';
import { checkConstraintCommas, checkValueCommas } from './mistakes/missing-comma';
import { findByName, isSameName } from './name-index';
import {
  addListedPartition,
  attachPartition,
  detachPartition,
  readPartitioning,
} from './partitions';
import { startsProperty, takeProperty } from './properties';
import { renameColumn, renameConstraint, renameTable } from './rename';
import { addColumn, readTableElements } from './table-elements';
import { addSetting } from './table-settings';

const VERBS = ['ADD', 'DROP', 'MODIFY', 'ALTER', 'CHANGE', 'RENAME'];

/** The first words of actions that change nothing about which rows fit. */
const HARMLESS_WORDS: ReadonlySet<string> = new Set(
  `OWNER ENABLE DISABLE FORCE NO CLUSTER REPLICA SET RESET UNSET VALIDATE CHECK NOCHECK CONVERT
  ORDER REBUILD MOVE INHERIT REORGANIZE TRUNCATE DISCARD RECOVER LOCK`.split(/\s+/),
);

/** Where to look for a constraint, by the words after DROP. CONSTRAINT means any list. */
const LISTS_BY_KIND: Readonly<Record<string, readonly ConstraintList[] | undefined>> = {
  'FOREIGN KEY': ['foreignKeys'],
  CHECK: ['checks'],
  INDEX: INDEX_LISTS,
  KEY: INDEX_LISTS,
  CONSTRAINT: undefined,
};
const DROPPED_KINDS = [
  ...Object.keys(LISTS_BY_KIND),
  'PRIMARY KEY',
  'PARTITION',
  'COLUMN',
  'PERIOD',
  'SYSTEM VERSIONING',
];

/** Applies what follows ALTER TABLE. */
export function alterTable(cursor: Cursor, catalog: CatalogBuilder): void {
  const mayBeMissing = cursor.take('IF EXISTS');
  cursor.take('ONLY');
  const { span } = cursor;
  const name = cursor.takeQualifiedName();
  cursor.take('*');
  checkValueCommas(cursor);
  if (name && cursor.done) catalog.warn(span, 'This ALTER TABLE has no action.');

  const isQuiet = mayBeMissing || HARMLESS_WORDS.has(cursor.key);
  const table = isQuiet ? catalog.findTable(name) : catalog.findTableOrWarn(name, span);
  if (!table) return;

  cursor.take('WITH CHECK', 'WITH NOCHECK');
  let verb: string | undefined;
  for (const item of takeActions(cursor)) {
    // Oracle needs no comma between actions, so an item may hold several.
    while (!item.done) {
      if (!continuesLastAction(item)) verb = item.take(...VERBS);
      const inheritors = isInherited(verb, item) ? catalog.inheritors.get(table) : undefined;
      const start = item.index;
      const { primaryKey } = table;
      for (const target of [table, ...(inheritors ?? [])]) {
        item.index = start;
        applyAction(verb, item, target, catalog);
      }
      if (verb === 'DROP' && item.take('CASCADE')) dropDanglingKeys(table, primaryKey, catalog);
      if (!item.sees(...VERBS)) item.takeRest();
    }
  }
}

/** Whether the verb of the item before applies to this one too, as in `ADD a int, b int`. */
function continuesLastAction(item: Cursor): boolean {
  if (!item.dialect.alterVerbCarriesOver || item.index > 0) return false;
  return !item.sees(...VERBS, 'OWNER', 'SET', 'ALGORITHM') && item.keyAt(1) !== '=';
}

/** Whether an action is on a column, and so reaches the tables that inherit from this one. */
function isInherited(verb: string | undefined, action: Cursor): boolean {
  if (verb === 'ADD') return !startsConstraint(action);
  return action.key === 'COLUMN' && (verb === 'DROP' || verb === 'ALTER' || verb === 'RENAME');
}

function applyAction(
  verb: string | undefined,
  cursor: Cursor,
  table: CatalogTable,
  catalog: CatalogBuilder,
): void {
  if (verb === 'ADD') applyAdd(cursor, table, catalog);
  else if (verb === 'DROP') applyDrop(cursor, table, catalog);
  else if (verb === 'RENAME') applyRename(cursor, table, catalog);
  else if (verb) alterColumns(verb, cursor, table, catalog);
  else applyOption(cursor, table, catalog);
}

function applyOption(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const { span } = cursor;
  if (cursor.take('ATTACH PARTITION', 'DETACH PARTITION')) {
    const partition = catalog.findTableOrWarn(cursor.takeQualifiedName(), span);
    if (!partition) return;
    if (cursor.sees('FOR', 'DEFAULT')) attachPartition(cursor, table, partition, catalog);
    else detachPartition(partition, catalog);
  } else if (cursor.take('SET SCHEMA')) {
    const schema = cursor.takeName()?.text ?? null;
    renameTable(table, { name: table.name, schema, quoted: Boolean(table.quoted) }, catalog);
  } else if (cursor.take('PARTITION BY')) {
    readPartitioning(cursor, table);
  } else if (cursor.take('COMMENT')) {
    table.comment = cursor.takeString() ?? '';
  } else if (HARMLESS_WORDS.has(cursor.key)) {
    addSetting(table, cursor.takeRest());
  } else if (startsProperty(cursor)) {
    while (takeProperty(cursor, table));
    cursor.takeRest();
  } else {
    catalog.keepUnknown(table, cursor.takeRest(), span);
  }
}

function applyAdd(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  if (cursor.take('PARTITION', 'IF NOT EXISTS PARTITION')) {
    const items = cursor.atGroup ? cursor.takeList() : [cursor];
    // Hive's partitions are only folders, and its tables list none.
    if (!table.partitions) return;
    for (const item of items) addListedPartition(item, table);
    return;
  }

  // Informix puts the constraint in brackets, and its name last.
  if (cursor.key === 'CONSTRAINT' && cursor.peek(1)?.kind === 'group') cursor.next();
  if (startsConstraint(cursor) || cursor.key === 'DEFAULT') {
    checkConstraintCommas(cursor, table, catalog);
    readConstraint(cursor, table, catalog);
    return;
  }

  cursor.take('COLUMN', 'COLUMNS');
  const keepsExisting = cursor.take('IF NOT EXISTS') || catalog.forgivesDuplicates;
  if (cursor.atGroup) {
    readTableElements(cursor, table, catalog);
  } else if (!keepsExisting || !findByName(table.columns, cursor.peek()?.text ?? '')) {
    addColumn(cursor, table, catalog);
  }
}

function applyDrop(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const { span } = cursor;
  const kind = cursor.take(...DROPPED_KINDS) ?? 'COLUMN';
  const mayBeMissing = cursor.take('IF EXISTS');
  const names = takeNameOrNames(cursor);
  const [firstName] = names;

  if (kind === 'PRIMARY KEY') {
    table.primaryKey = [];
  } else if (kind === 'PARTITION') {
    table.partitions &&= table.partitions.filter(({ name }) => !isSameName(name, firstName));
  } else if (kind in LISTS_BY_KIND) {
    const existed = dropConstraint(table, firstName, LISTS_BY_KIND[kind]);
    // SQL Server's defaults are constraints too, but they cannot be found by name.
    const namesDefault = /^df_/i.test(firstName);
    if (existed || mayBeMissing || namesDefault) return;
    catalog.warn(span, `${table.name} has no constraint ${firstName} to drop.`);
  } else if (kind === 'COLUMN') {
    for (const name of names) {
      const column = findByName(table.columns, name);
      if (column) {
        dropColumn(table, column, cursor.dialect);
      } else if (!mayBeMissing && !dropConstraint(table, name)) {
        // In SQL Server, a bare name after DROP is a constraint's.
        catalog.warn(span, `${table.name} has no column ${name} to drop.`);
      }
    }
  }
}

function takeNameOrNames(cursor: Cursor): string[] {
  const names = cursor.takeNames();
  return names.length > 0 ? names : [cursor.takeName()?.text ?? ''];
}

function applyRename(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  if (cursor.take('CONSTRAINT', 'INDEX', 'KEY')) {
    const oldName = cursor.takeName()?.text ?? '';
    cursor.take('TO');
    renameConstraint(table, oldName, takeConstraintName(cursor));
  } else if (cursor.take('COLUMN') || cursor.keyAt(1) === 'TO') {
    const column = takeExistingColumn(cursor, table, catalog);
    cursor.take('TO');
    const newName = cursor.takeName();
    if (column && newName) renameColumn(table, column, newName, cursor.dialect, catalog);
  } else {
    cursor.take('TO', 'AS');
    const newName = cursor.takeQualifiedName();
    if (newName) renameTable(table, newName, catalog);
  }
}
