// The actions of an ALTER TABLE. Each is noted under `alter`, and those on columns also change them.

import type { Cursor } from '../parse/cursor';
import { mistake } from '../parse/mistakes/mistake';
import { takeDefault, takeDefinition } from './column';
import { takeColumnType } from './column-type';
import { describeIndex, seesConstraint, takeConstraint } from './constraint';
import { type Draft, findColumn } from './draft';
import { referenceAt } from './references';
import { takeTablespace } from './shared-clauses';
import { takeDialectClause } from './table-clauses';
import type { Column, Fields, Table } from './types';
import { append, takeDotted, takeToken, takeValue, takeWrittenName } from './written';

const VERBS = ['ADD', 'DROP', 'MODIFY', 'CHANGE', 'ALTER', 'RENAME'];
const TABLE_OPTIONS = ['DEFAULT', 'CHARACTER SET', 'CHARSET', 'COLLATE', 'ENGINE'];
/** What may be added, dropped or renamed, but has no key in the JSON. */
const OTHER_PARTS = ['CONSTRAINT', 'PRIMARY KEY', 'INDEX', 'KEY', 'CHECK', 'UNIQUE', 'PARTITION'];

/** Applies the actions, and returns whether the JSON has a place for every one of them. */
export function alterTable(cursor: Cursor, draft: Draft): boolean {
  cursor.take('WITH CHECK', 'WITH NOCHECK');
  let isWhole = true;
  let verb: string | undefined;
  for (const action of cursor.takeItems()) {
    const isOption = action.sees('AUTO_INCREMENT', ...TABLE_OPTIONS);
    const carriedVerb = action.dialect.alterVerbCarriesOver && !isOption ? verb : undefined;
    verb = action.take(...VERBS) ?? carriedVerb;
    // Oracle puts several columns in one pair of brackets.
    for (const item of action.atGroup ? action.takeList() : [action]) {
      const isApplied = verb ? applyAction(verb, item, draft.table) : setOptions(item, draft);
      if (!isApplied) isWhole = false;
    }
  }
  return isWhole;
}

function applyAction(verb: string, item: Cursor, table: Table): boolean {
  const namesColumn = item.take('COLUMN') !== undefined;
  if (!namesColumn) {
    if (verb === 'ADD' && addDefault(item, table)) return true;
    if (verb === 'ADD' && seesConstraint(item)) return addConstraint(item, table);
    if (verb === 'RENAME' && item.take('TO', 'AS')) {
      table.table_name = takeWrittenName(item).name;
      return true;
    }
    if (verb === 'DROP' && item.take('FOREIGN KEY')) {
      append(table.alter, 'foreign_keys_to_drop', takeDotted(item));
      return true;
    }
    if (item.sees(...OTHER_PARTS)) return false;
  }

  const isConditional = item.take('IF EXISTS', 'IF NOT EXISTS') !== undefined;
  if (item.done) return false;
  const column = findColumn(table, takeToken(item.fork()));
  if (verb === 'ADD') {
    if (!(column && isConditional)) addColumn(item, table);
    return true;
  }
  if (column) return changeColumn(verb, item, column, table);
  if (isConditional || !namesColumn) return isConditional;

  const message = `The table ${table.table_name} has no column ${takeToken(item.fork())}.`;
  throw mistake(item.source, item.span, message, 'Correct the name, or add the column first.');
}

function addColumn(item: Cursor, table: Table): void {
  const { column, isPrimaryKey } = takeDefinition(item);
  table.columns.push(column);
  append(table.alter, 'columns', { ...column });
  if (isPrimaryKey)
    append(table.alter, 'primary_keys', { constraint_name: null, columns: [column.name] });
}

function changeColumn(verb: string, item: Cursor, column: Column, table: Table): boolean {
  const position = table.columns.indexOf(column);
  if (verb === 'DROP') {
    table.columns.splice(position, 1);
    table.primary_key = table.primary_key.filter((name) => name !== column.name);
    append(table.alter, 'dropped_columns', column);
    return true;
  }

  const changed = verb === 'RENAME' ? renamed(item, column, table) : modified(verb, item, column);
  if (!changed) return false;
  if (verb !== 'RENAME') append(table.alter, 'modified_columns', column);
  table.columns[position] = changed;
  table.primary_key = table.primary_key.map((name) => (name === column.name ? changed.name : name));
  return true;
}

function renamed(item: Cursor, column: Column, table: Table): Column {
  const from = takeToken(item);
  item.take('TO');
  const to = takeToken(item);
  append(table.alter, 'renamed_columns', { from, to });
  return { ...column, name: to };
}

function modified(verb: string, item: Cursor, column: Column): Column | undefined {
  if (verb === 'CHANGE') item.next();
  const change = item.fork();
  change.next();
  if (change.take('SET NOT NULL', 'NOT NULL')) return { ...column, nullable: false };
  if (change.take('DROP NOT NULL', 'NULL')) return { ...column, nullable: true };
  if (change.take('SET DEFAULT', 'DEFAULT')) return { ...column, default: takeDefault(change) };
  if (change.take('DROP DEFAULT')) return { ...column, default: null };
  if (change.take('SET DATA TYPE', 'TYPE')) return { ...column, ...takeColumnType(change) };
  if (verb === 'ALTER' && change.sees('SET', 'DROP', 'ADD', 'RESET', 'RESTART')) return undefined;
  return takeDefinition(item).column;
}

/** Takes SQL Server's `DEFAULT … FOR column`, if that comes next. */
function addDefault(item: Cursor, table: Table): boolean {
  const ahead = item.fork();
  const name = ahead.take('CONSTRAINT') ? takeDotted(ahead) : null;
  if (!ahead.take('DEFAULT')) return false;

  const start = ahead.index;
  ahead.take('NEXT VALUE FOR');
  ahead.skipUntil(() => ahead.sees('FOR'));
  const value = takeDefault(ahead.over(ahead.tokens.slice(start, ahead.index)));
  ahead.next();
  const columnName = takeToken(ahead);
  append(table.alter, 'defaults', { constraint_name: name, columns: [columnName], value });
  const column = findColumn(table, columnName);
  if (column) column.default = value;
  return true;
}

function addConstraint(item: Cursor, table: Table): boolean {
  const constraint = takeConstraint(item);
  const { name, columns } = constraint;
  const key: Fields = { constraint_name: name, columns };
  if (item.take('USING INDEX TABLESPACE'))
    key.using = { tablespace: takeTablespace(item), index: true };

  if (constraint.kind === 'primary key') {
    append(table.alter, 'primary_keys', key);
  } else if (constraint.kind === 'unique') {
    append(table.alter, 'uniques', key);
    const column = columns.length === 1 && findColumn(table, columns[0]);
    if (column) column.unique = true;
  } else if (constraint.kind === 'check') {
    append(table.alter, 'checks', { constraint_name: name, statement: constraint.statement });
  } else if (constraint.kind === 'index') {
    table.index.push(describeIndex(name, constraint.parts, false));
  } else if (constraint.kind === 'foreign key') {
    for (const [position, column] of columns.entries()) {
      const references = referenceAt(constraint.parent, position);
      append(table.alter, 'columns', { name: column, constraint_name: name, references });
    }
  }
  return constraint.kind !== 'other';
}

function setOptions(item: Cursor, { table, clauses }: Draft): boolean {
  if (item.take('AUTO_INCREMENT')) {
    clauses.auto_increment = takeValue(item);
    append(table.alter, 'auto_increments', clauses.auto_increment);
    return true;
  }
  if (!item.sees(...TABLE_OPTIONS)) return false;

  const options: Fields = {};
  while (!item.done) takeDialectClause(item, options);
  append(table.alter, 'table_properties', options);
  Object.assign(clauses, options);
  return true;
}
