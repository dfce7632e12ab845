import { readDefault } from '../parse/column-text';
import type { Cursor } from '../parse/cursor';
import { takeColumnType } from './column-type';
import { referenceAt, takeParent } from './references';
import { castOrText, takeCondition, takeOptions, takeTags } from './shared-clauses';
import type { Column, Fields } from './types';
import {
  numberOrText,
  signedNumberOrText,
  takeDotted,
  takeTexts,
  takeToken,
  takeValue,
} from './written';

/** A column, and what its definition says about its table. */
export interface Definition {
  readonly column: Column;
  isPrimaryKey?: boolean;
  isDistributionKey?: boolean;
  isSortKey?: boolean;
}

/** The clauses that set one key of a column: their phrases, the key, and how to take its value. */
const SIMPLE_CLAUSES: readonly [string[], string, (cursor: Cursor) => unknown][] = [
  [['NOT NULL'], 'nullable', () => false],
  [['NULL'], 'nullable', () => true],
  [['UNIQUE KEY', 'UNIQUE'], 'unique', () => true],
  [['DEFAULT', 'WITH DEFAULT'], 'default', takeDefault],
  [['REFERENCES'], 'references', (cursor) => referenceAt(takeParent(cursor), 0)],
  [['AUTO_INCREMENT', 'AUTOINCREMENT'], 'autoincrement', () => true],
  [['AUTO INCREMENT'], 'increment', () => true],
  [['IDENTITY'], 'identity', takeIdentity],
  [['COMMENT'], 'comment', takeValue],
  [['COLLATE'], 'collate', takeDotted],
  [['CHARACTER SET', 'CHARSET'], 'character_set', takeDotted],
  [['ON UPDATE'], 'on_update', takeExpression],
  [['OPTIONS'], 'options', takeOptions],
  [['ENCODE'], 'encode', takeToken],
  [['ENCRYPT'], 'encrypt', takeEncryption],
  [['WITH TAG', 'TAG'], 'with_tag', takeTags],
  [['WITH MASKING POLICY', 'MASKING POLICY'], 'with_masking_policy', takeDotted],
  [['START WITH', 'START'], 'start', takeValue],
  [['INCREMENT BY', 'INCREMENT'], 'increment', takeValue],
  [['ORDER'], 'increment_order', () => true],
  [['NOORDER'], 'increment_order', () => false],
  [['INDEX'], 'index', () => true],
  [['AS'], 'generated', (cursor) => ({ as: (cursor.takeGroup() ?? cursor).takeRest() })],
];

/** Takes a column's definition, up to the end or to a table's constraint whose comma is missing. */
export function takeDefinition(cursor: Cursor): Definition {
  const name = takeColumnName(cursor);
  const column: Column = {
    name,
    ...takeColumnType(cursor),
    references: null,
    unique: false,
    nullable: true,
    default: null,
    check: null,
  };
  const definition = { column };
  while (!cursor.done && !seesTableKey(cursor) && !cursor.sees('FIRST', 'AFTER')) {
    takeClause(cursor, definition);
  }
  return definition;
}

/** A name without quotes runs up to a space, as `unit-price` does. Hive may put a colon after it. */
function takeColumnName(cursor: Cursor): string {
  const isBare = cursor.peek()?.kind === 'word';
  let name = takeToken(cursor);
  const goesOn = (): boolean =>
    !cursor.atGroup && cursor.peek()?.kind !== 'name' && !cursor.sees(':');
  while (isBare && cursor.touches() && goesOn()) name += takeToken(cursor);
  cursor.take(':');
  return name;
}

function seesTableKey(cursor: Cursor): boolean {
  const ahead = cursor.fork();
  if (ahead.take('CONSTRAINT')) ahead.next();
  return ahead.take('PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE') !== undefined && ahead.atGroup;
}

function takeClause(cursor: Cursor, definition: Definition): void {
  const { column } = definition;
  const constraintName = cursor.take('CONSTRAINT') && takeToken(cursor);
  if (cursor.take('CHECK')) {
    const statement = takeCondition(cursor);
    if (constraintName) column.check = { constraint_name: constraintName, statement };
    else column.check = typeof statement === 'string' ? statement : [statement];
    return;
  }
  if (constraintName) column.constraint = { name: constraintName };

  for (const [phrases, key, takeClauseValue] of SIMPLE_CLAUSES) {
    if (!cursor.take(...phrases)) continue;
    column[key] = takeClauseValue(cursor);
    return;
  }
  if (cursor.take('PRIMARY KEY')) definition.isPrimaryKey = true;
  else if (cursor.take('GENERATED')) Object.assign(column, takeGeneration(cursor));
  else if (cursor.take('DISTKEY')) definition.isDistributionKey = true;
  else if (cursor.take('SORTKEY')) definition.isSortKey = true;
  // The JSON has no key for any other clause.
  else cursor.next();
}

function takeExpression(cursor: Cursor): string {
  return readDefault(cursor) ?? 'NULL';
}

export function takeDefault(cursor: Cursor): Column['default'] {
  if (cursor.take('NEXT VALUE FOR')) return { next_value_for: takeDotted(cursor) };
  const start = cursor.index;
  const expression = takeExpression(cursor);
  const isOneGroup = cursor.index === start + 1 && cursor.peek(-1)?.kind === 'group';
  if (!isOneGroup) return numberOrText(expression);

  // Brackets around the whole of a default are dropped.
  let inside = cursor.over(cursor.tokens.slice(start, cursor.index));
  while (inside.tokens.length === 1 && inside.atGroup) inside = inside.takeGroup() as Cursor;
  return numberOrText(inside.takeRest());
}

function takeIdentity(cursor: Cursor): unknown[] | null {
  return cursor.atGroup ? takeTexts(cursor).map(signedNumberOrText) : null;
}

/** An identity that is by default, or has options, is a text under another key than the rest. */
function takeGeneration(cursor: Cursor): Fields {
  const hasOptions = cursor.sees('ALWAYS AS IDENTITY') && cursor.peek(3)?.kind === 'group';
  if (!hasOptions && cursor.take('ALWAYS AS')) return { generated: takeGenerated(cursor) };
  cursor.take('BY');
  return { generated_by: takeGeneratedBy(cursor) };
}

function takeGenerated(cursor: Cursor): Fields {
  const expression = cursor.takeGroup();
  const as = expression
    ? castOrText(expression)
    : (cursor.take('ROW START', 'ROW END') ?? takeToken(cursor));
  return { always: true, as, stored: cursor.take('STORED') !== undefined };
}

function takeGeneratedBy(cursor: Cursor): string {
  const start = cursor.index;
  cursor.seek('IDENTITY');
  cursor.takeGroup();
  return cursor.textFrom(start).toUpperCase();
}

/** What the clause leaves out has Oracle's default. */
function takeEncryption(cursor: Cursor): Fields {
  const encryption = { salt: true, encryption_algorithm: "'AES192'", integrity_algorithm: 'SHA-1' };
  for (;;) {
    if (cursor.take('USING')) encryption.encryption_algorithm = takeToken(cursor);
    else if (cursor.take('NO SALT')) encryption.salt = false;
    else if (cursor.peek()?.kind === 'string') encryption.integrity_algorithm = takeToken(cursor);
    else if (!cursor.take('SALT')) return encryption;
  }
}
