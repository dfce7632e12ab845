// Decides which rows of a child table belong to a row of the parent: by its `per` header, or by one of its references.

import { Diagnostic } from '../../core/errors/diagnostic';
import { calleeOf, childrenOf, type Expression } from '../../core/model/expression';
import { isChildrenCall, isReference, REFERENCE_NAME } from '../../core/model/known-calls';
import type { Column } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { printName, printTableName } from '../../language/syntax/print-expression';
import { ChildIndex } from '../cells/child-index';
import { passId } from '../cells/passes';
import { type ParentRow, type PlannedColumn, type PlannedTable, qualifiedName } from './planned';
import { type ReferenceScope, referenceTargetOf } from './reference-options';

export interface ChildLink {
  /** Whether a parent's children lie anywhere in their table, and not side by side. */
  readonly areScattered: boolean;
  /** The positions of the rows that may be a parent's children. */
  rangeOf(parentRow: number): { start: number; end: number };
  /** The row at a position, or undefined if that does not refer to the parent, as where its reference is null. */
  rowAt(position: number, parentRow: number): number | undefined;
}

/** A column's name, and where it was written. */
export interface NamedColumn {
  readonly name: string;
  readonly span: SourceSpan;
}

/** Whether a name is that of the scope's table. A snapshot has the same rows as its original, so that counts too. */
const isOwnTable = (name: string | undefined, { table }: ReferenceScope): boolean =>
  name === table.name || (name !== undefined && name === table.original?.name);

/**
 * Whether the `lines` in `lines.amount` is a table whose rows refer to the scope's. A column of that name wins,
 * unless it is made of that table's rows itself, as `children(lines) as lines` is.
 */
export function isChildTable(name: string, scope: ReferenceScope): boolean {
  if (!scope.isTable(name)) return false;
  const { model } = scope.table;
  const column = model.columns.find((candidate) => candidate.name === name);
  if (scope.columnNames.includes(name) && !(column && standsForTable(column))) return false;

  const child = scope.planner.table(name, model.span);
  return isOwnTable(child.perParent?.parent, scope) || referencesIn(child, scope).length > 0;
}

/** Whether a column reads all the children in the table that it is named after. */
function standsForTable({ name, expression }: Column): boolean {
  const isName = (node: Expression): boolean => node.kind === 'name' && node.name === name;
  function readsTable(node: Expression): boolean {
    if (calleeOf(node) === REFERENCE_NAME) return false;
    if (node.kind === 'attribute' && isName(node.target)) return true;
    const isOfRows = isChildrenCall(node) && node.positional.some(isName);
    return isOfRows || childrenOf(node).some(readsTable);
  }
  const isSomeOfTheRows = isChildrenCall(expression) && expression.keywords.length > 0;
  return !isSomeOfTheRows && readsTable(expression);
}

/** The names of a table's columns that are references to the scope's table. None of them is planned for this. */
function referencesIn({ model }: PlannedTable, scope: ReferenceScope): string[] {
  function parentOf({ name, expression }: Column): string | undefined {
    const owner = scope.planner.labelOwners.parentOf(model.name, name);
    if (owner) return owner.table;
    return isReference(expression) ? referenceTargetOf(expression).table : undefined;
  }
  const references = model.columns.filter((column) => isOwnTable(parentOf(column), scope));
  return references.map(({ name }) => name);
}

export function linkToChildren(
  child: PlannedTable,
  via: NamedColumn | undefined,
  span: SourceSpan,
  scope: ReferenceScope,
): ChildLink {
  const references = referencesIn(child, scope);
  const ranges = isOwnTable(child.perParent?.parent, scope) ? child.perParent?.ranges : undefined;
  if (!via && ranges && references.length === 0) {
    return { areScattered: false, rangeOf: (row) => ranges.rangeOf(row), rowAt: (row) => row };
  }

  const name = via?.name ?? onlyReference(references, child, scope);
  const column = child.column(name, via?.span ?? span, 'any');
  const { rowFor } = parentRowOf(column, references, scope);
  scope.reads.push({ column, kind: 'any' });
  // Reading each child's reference also tells a load when a child that it has left out is counted.
  const ifReferring = (row: number, parentRow: number): number | undefined =>
    rowFor(row) === parentRow ? row : undefined;

  // The header speaks of the first reference to its parent.
  if (ranges && name === references[0]) {
    return { areScattered: false, rangeOf: (row) => ranges.rangeOf(row), rowAt: ifReferring };
  }

  const index = new ChildIndex(
    { parentRows: scope.table.rows, childRows: child.rows, parentOf: rowFor },
    scope.planner.passCache,
    passId('children', child.name, name),
  );
  scope.passes.push(index);
  return {
    areScattered: true,
    rangeOf: (row) => index.rangeOf(row),
    rowAt: (position, parentRow) => ifReferring(index.rowAt(position), parentRow),
  };
}

function onlyReference(
  references: readonly string[],
  child: PlannedTable,
  { table }: ReferenceScope,
): string {
  if (references.length === 1) return references[0];
  if (references.length === 0) {
    throw new Diagnostic(
      'bad-argument',
      `No column of ${child.name} is a reference to ${table.name}, so its rows are not children of this table.`,
      `Give ${child.name} a column that is just ${exampleReference(table)}. It may have hidden=True.`,
    );
  }
  const choices = references.map((name) => `via=${printName(name)}`).join(' or ');
  throw new Diagnostic(
    'missing-argument',
    `${child.name} refers to ${table.name} in more than one column: ${references.join(', ')}.`,
    `Write children(…) with ${choices}.`,
  );
}

function exampleReference({ name, columnNames }: PlannedTable): string {
  return `ref(${printTableName(name)}.${printName(columnNames[0])})`;
}

function parentRowOf(
  column: PlannedColumn,
  references: readonly string[],
  scope: ReferenceScope,
): ParentRow {
  const { parent } = column;
  if (parent && isOwnTable(parent.table.name, scope)) return parent;

  const name = qualifiedName(column);
  if (references.includes(column.name)) {
    const message = `With also=, some values of ${name} belong to no row of ${scope.table.name}.`;
    throw new Diagnostic('bad-argument', message, 'Remove also, or use null= or matches= instead.');
  }
  const remedy =
    references.length > 0
      ? `Write via=${printName(references[0])}.`
      : `Give ${column.table.name} a column that is just ${exampleReference(scope.table)}, and remove via.`;
  throw new Diagnostic(
    'bad-argument',
    `${name} is not a reference to ${scope.table.name}.`,
    remedy,
  );
}
