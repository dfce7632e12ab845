// The constraints and indexes that stand among a table's columns, or follow ALTER TABLE … ADD.

import type { CatalogCheck, CatalogKey, CatalogTable } from '../../core/model/catalog';
import type { CatalogBuilder } from './catalog-builder';
import type { Cursor } from './cursor';
import { noteElements } from './index-elements';
import {
  type ConstraintName,
  takeConstraintName,
  takeIndexClause,
  takeMethod,
  UNNAMED,
} from './key-options';
import { addIndex, readKey } from './keys';
import { findByName } from './name-index';
import { setSpan } from './spans';

const CONSTRAINT_KINDS = [
  'PRIMARY KEY',
  'FOREIGN KEY',
  'UNIQUE',
  'DISTINCT',
  'CHECK',
  'DEFAULT',
  'EXCLUDE',
];
const INDEX_KINDS = ['FULLTEXT', 'SPATIAL', 'KEY', 'INDEX'];
/** Items of a table that are kept as its properties. */
const PROPERTY_ITEMS = ['PERIOD FOR', 'SUPPLEMENTAL LOG'];
/** Phrases with which no column starts. */
const UNAMBIGUOUS_STARTS = [
  'PRIMARY KEY',
  'FOREIGN KEY',
  'UNIQUE',
  'EXCLUDE USING',
  'CHECK NOT FOR',
  ...PROPERTY_ITEMS,
];
/** Words that a column's definition may have, and an index's may not. */
const COLUMN_WORD = /^(NULL|DEFAULT|REFERENCES|CHECK|AS|ENUM|SET|IDENTITY|OPTIONS)$/;

/**
 * Whether a constraint or an index comes next. `key`, `check` and the like may name a column too.
 */
export function startsConstraint(cursor: Cursor): boolean {
  if (cursor.sees(...UNAMBIGUOUS_STARTS)) return true;
  if (cursor.key === 'CONSTRAINT') return cursor.peek(2) !== undefined;
  if (cursor.sees('CHECK', 'EXCLUDE', 'DISTINCT')) return cursor.peek(1)?.kind === 'group';
  return INDEX_KINDS.includes(cursor.key) && startsIndex(cursor);
}

/** Tells the index `KEY by_name (name)` from the column `key varchar(20)`. */
function startsIndex(cursor: Cursor): boolean {
  if (/^(KEY|INDEX|CLUSTERED|NONCLUSTERED)$/.test(cursor.keyAt(1))) return true;
  if (cursor.key === 'INDEX' && cursor.keyAt(2).endsWith('CLUSTERED')) return true;

  // A constraint that follows without a comma has no say.
  const item = cursor.fork();
  item.skipUntil(() => item.sees('CONSTRAINT', 'FOREIGN KEY'));
  const tokens = cursor.tokens.slice(cursor.index, item.index);
  const list = tokens.find(({ kind }) => kind === 'group');
  if (!list || tokens.some(({ key }) => COLUMN_WORD.test(key))) return false;
  const isSizeOfType = list.inner[0]?.kind === 'number' || list.inner[0]?.key === 'MAX';
  return !isSizeOfType;
}

/** Reads one constraint or index of a table, and stops before any that follows without a comma. */
export function readConstraint(cursor: Cursor, table: CatalogTable, catalog: CatalogBuilder): void {
  const { span } = cursor;
  const hasKeyword = cursor.take('CONSTRAINT IF NOT EXISTS', 'CONSTRAINT');
  const isNamed = hasKeyword && !cursor.sees(...CONSTRAINT_KINDS);
  const name = isNamed ? takeConstraintName(cursor) : UNNAMED;
  const kind = cursor.take(...CONSTRAINT_KINDS, ...INDEX_KINDS);

  let constraint: CatalogKey | undefined;
  if (kind === 'CHECK') constraint = readCheck(cursor, name, table);
  else if (kind === 'DEFAULT') readDefaultFor(cursor, name, table);
  else if (kind === 'EXCLUDE') readExclusion(cursor, name, table, catalog);
  else if (kind) constraint = readKey(cursor, kind, name, table, catalog);
  else if (cursor.sees(...PROPERTY_ITEMS)) readPropertyItem(cursor, table);
  else catalog.keepUnknown(table, cursor.takeRest(), span);

  while (!cursor.done && !startsConstraint(cursor)) {
    if (takeIndexClause(cursor, constraint ?? { ...UNNAMED })) continue;
    const lastIndex = table.indexes.at(-1);
    if (cursor.take('WHERE') && lastIndex) lastIndex.where = cursor.takeRest();
    else if (!cursor.done) catalog.keepUnknown(table, cursor.takeRest(), span);
  }
}

function readPropertyItem(cursor: Cursor, table: CatalogTable): void {
  const property = cursor.key.toLowerCase();
  table.properties[property] = cursor.takeRest();
}

/** Reads what follows CHECK, and adds the check to the table. */
export function readCheck(cursor: Cursor, name: ConstraintName, table: CatalogTable): CatalogCheck {
  const { span } = cursor;
  const skipsReplicas = cursor.take('NOT FOR REPLICATION');
  const expression = (cursor.takeGroup() ?? cursor).takeRest();
  const check: CatalogCheck = { ...name, expression };
  if (skipsReplicas) check.properties = { not_for_replication: true };
  table.checks.push(setSpan(check, span));
  return check;
}

/** Reads what follows DEFAULT in SQL Server's `DEFAULT expression FOR column`. */
function readDefaultFor(cursor: Cursor, name: ConstraintName, table: CatalogTable): void {
  const indexOfFor = cursor.tokens.findLastIndex(({ key }) => key === 'FOR');
  if (indexOfFor <= cursor.index) {
    cursor.takeRest();
    return;
  }

  const expression = cursor.textOf(cursor.tokens.slice(cursor.index, indexOfFor));
  cursor.index = indexOfFor + 1;
  const column = findByName(table.columns, cursor.takeName()?.text ?? '');
  if (!column) return;
  column.default = expression;
  if (name.name) column.defaultConstraint = name;
}

/**
 * Reads what follows EXCLUDE. Rows that differ in the columns compared with `=` never exclude each
 * other, so an implied unique index on those columns enforces the constraint.
 */
function readExclusion(
  cursor: Cursor,
  constraintName: ConstraintName,
  table: CatalogTable,
  catalog: CatalogBuilder,
): void {
  const { span } = cursor;
  const { name } = constraintName;
  const exclusion: CatalogKey & { where?: string } = { ...constraintName };
  takeMethod(cursor, exclusion);
  noteElements(cursor, exclusion, table);

  const items = cursor.takeList();
  const property = name ? `exclude_${name}` : 'exclude';
  table.properties[property] = items.map((item) => item.takeRest()).join(', ');

  // These items are `column WITH =`.
  const equalities = items.filter(({ tokens }) => tokens.length === 3 && tokens[2].key === '=');
  const columns = equalities.map(({ tokens }) => tokens[0].text);
  if (columns.length > 0) {
    addIndex(table, { name, unique: true, columns, implied: true }, span);
  } else {
    catalog.warn(
      span,
      `The exclusion constraint of ${table.name} cannot be enforced, so some rows may break it.`,
    );
  }

  while (!cursor.done) {
    if (cursor.take('WHERE')) exclusion.where = (cursor.takeGroup() ?? cursor).takeRest();
    else if (!takeIndexClause(cursor, exclusion)) cursor.next();
  }
  table.exclusions = [...(table.exclusions ?? []), exclusion];
}
