// The list in brackets of a CREATE TABLE.

import type { Cursor } from '../parse/cursor';
import { takeDefinition } from './column';
import { type Constraint, describeIndex, seesConstraint, takeConstraint } from './constraint';
import { type Draft, findColumn } from './draft';
import { type Parent, referenceAt } from './references';
import { takeSettings } from './shared-clauses';
import type { Fields, Table } from './types';
import { append, takeDotted, takeTableName, takeTexts } from './written';

/** A `--` comment on the rest of a line, after any comma. Captures its text. */
const TRAILING_COMMENT = /[ \t,]*--(.*)/y;

export function takeTableElements(cursor: Cursor, draft: Draft): void {
  const { table, clauses } = draft;
  const constraints: Constraint[] = [];
  for (const item of cursor.takeList()) {
    if (item.take('LIKE')) table.like = takeTableName(item);
    else if (item.take('PERIOD FOR SYSTEM_TIME')) clauses.period_for_system_time = takeTexts(item);
    else if (!seesConstraint(item)) addColumn(item, draft);

    while (seesConstraint(item)) {
      const constraint = takeConstraint(item);
      constraints.push(constraint);
      addConstraint(constraint, item, draft);
    }
  }

  // A constraint may come before its columns.
  for (const constraint of constraints) markColumns(constraint, table);
  for (const name of table.primary_key) {
    const column = findColumn(table, name);
    if (column) column.nullable = false;
  }
}

function addColumn(item: Cursor, { table, clauses }: Draft): void {
  const { column, isPrimaryKey, isDistributionKey, isSortKey } = takeDefinition(item);
  table.columns.push(column);
  if (isPrimaryKey) table.primary_key.push(column.name);
  if (isDistributionKey) clauses.distkey = column.name;
  if (isSortKey) clauses.sortkey = { type: null, keys: [column.name] };

  TRAILING_COMMENT.lastIndex = item.tokens[item.tokens.length - 1].end;
  const remark = TRAILING_COMMENT.exec(item.source.text)?.[1].trim();
  if (remark) column.comment ??= remark;
}

function addConstraint(constraint: Constraint, options: Cursor, { table, clauses }: Draft): void {
  const { name, columns } = constraint;
  if (constraint.kind === 'primary key') {
    table.primary_key = [...columns];
    if (name) listConstraint(table, 'primary_keys', { columns, constraint_name: name });
    if (constraint.isClustered) {
      clauses.clustered_primary_key = constraint.parts.map((part) => ({
        column: part.name,
        order: part.order,
      }));
    }
    takePrimaryKeyOptions(options, clauses);
  } else if (constraint.kind === 'unique' && (constraint.isNamed || columns.length > 1)) {
    listConstraint(table, 'uniques', {
      columns,
      constraint_name: name ?? `UC_${columns.join('_')}`,
    });
  } else if (constraint.kind === 'check') {
    const check = { constraint_name: name, statement: constraint.statement };
    table.checks.push(check);
    if (name) listConstraint(table, 'checks', { ...check });
  } else if (constraint.kind === 'foreign key' && name) {
    listConstraint(table, 'references', describeForeignKey(name, columns, constraint.parent));
  } else if (constraint.kind === 'index') {
    const index = describeIndex(name, constraint.parts, false);
    index.clustered = constraint.isClustered;
    const visibility = options.seek('VISIBLE', 'INVISIBLE');
    if (visibility) index.visible = visibility === 'VISIBLE';
    table.index.push(index);
  }
}

function takePrimaryKeyOptions(options: Cursor, clauses: Fields): void {
  while (!options.done && !seesConstraint(options)) {
    if (options.take('WITH')) clauses.with = { properties: takeSettings(options), on: null };
    else if (options.take('ON CONFLICT')) options.next();
    else if (options.take('ON')) clauses.on = takeDotted(options);
    else if (options.take('NOT ENFORCED')) clauses.primary_key_enforced = false;
    else if (options.take('ENFORCED')) clauses.primary_key_enforced = true;
    else if (options.take('USING INDEX')) continue;
    else if (options.take('USING')) clauses.using = takeDotted(options);
    else options.next();
  }
}

function listConstraint(table: Table, kind: string, constraint: Fields): void {
  table.constraints ??= {};
  append(table.constraints, kind, constraint);
}

function describeForeignKey(name: string, columns: string[], parent: Parent): Fields {
  return {
    ...parent.reference,
    columns: columns.map((_, position) => parent.columns[position] ?? null),
    name: columns.length === 1 ? columns[0] : columns,
    constraint_name: name,
  };
}

function markColumns(constraint: Constraint, table: Table): void {
  for (const [position, name] of constraint.columns.entries()) {
    const column = findColumn(table, name);
    if (!column) continue;
    if (constraint.kind === 'unique' && constraint.columns.length === 1) column.unique = true;
    if (constraint.kind !== 'foreign key') continue;

    column.references = referenceAt(constraint.parent, position);
    if (constraint.name) column.references.constraint_name = constraint.name;
  }
}
