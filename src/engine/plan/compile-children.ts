// Compiles `children(lines.amount)` and `children(lines)`. A parent computes its children's cells again, and keeps none.

import { Diagnostic, withSpan } from '../../core/errors/diagnostic';
import { type Call, dottedName, type Expression } from '../../core/model/expression';
import { CHILDREN_NAME } from '../../core/model/known-calls';
import type { Column } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { BOOLEAN, type Type } from '../../core/model/type';
import { type Key, Random } from '../../core/random/random';
import type { Value } from '../../core/values/value';
import { nameArguments } from '../../generators/bind';
import { isTrue } from '../../language/expressions/comparisons';
import type { Children, ChildrenUse, Compiled } from '../../language/expressions/compiled';
import { refuseCycleThrough } from './children-cycle';
import { type ChildLink, linkToChildren, type NamedColumn } from './link-to-children';
import type { PlannedColumn, PlannedTable } from './planned';
import type { ReferenceScope } from './reference-options';
import { snapshotName, snapshotNumberOf } from './snapshot-names';
import { COLUMN_KEYS, readKeys } from './with-keys';

/** What is taken from each child. */
interface Item {
  readonly type: Type;
  at(childRow: number): Value;
}

/** Rows that are only counted read none of their columns, so those may read the count. */
const COUNTED_ROW: Item = { type: BOOLEAN, at: () => true };

export function compileChildren(
  call: Call,
  use: ChildrenUse,
  key: Key,
  scope: ReferenceScope,
): Children {
  const { source, where, via } = readArguments(call);
  const child = childTableOf(source, scope);
  const firstRead = scope.reads.length;

  const rows = withSpan(call.span, () => linkToChildren(child, via, call.span, scope));
  const test = where && inChildRow(scope.compileIn(child, where), key);
  const item = compileItem(source, child, use, key, scope);

  const reads = scope.reads.splice(firstRead);
  const children = { table: child.name, areScattered: rows.areScattered };
  scope.reads.push(...reads.map((read) => ({ ...read, children })));
  refuseCycleThrough(reads, scope.planner.columnStack, call.span);
  scope.note('positional');
  return { itemType: item.type, of: createReader(rows, test, item, scope.table) };
}

function readArguments(call: Call): {
  source: Expression;
  where: Expression | undefined;
  via: NamedColumn | undefined;
} {
  const [source, extra] = call.positional;
  if (!source || dottedName(source) === undefined || extra) {
    throw new Diagnostic(
      'bad-argument',
      'children takes one table or column, then where and via by name.',
      'Write it as children(lines.amount, where=amount > 0). To list what is computed, give the child a column ' +
        'for it. A name with dashes goes in backticks.',
      (extra ?? source ?? call).span,
    );
  }
  const { keywords } = call;
  const options = nameArguments(CHILDREN_NAME, ['where', 'via'], { positional: [], keywords });
  const via = options.get('via');
  return { source, where: options.get('where'), via: via && readVia(via, rootOf(source)) };
}

/** The column may be written as `sender`, `'sender'` or `messages.sender`. */
function readVia(node: Expression, table: Expression): NamedColumn {
  const { span } = node;
  if (node.kind === 'name') return { name: node.name, span };
  if (node.kind === 'literal' && typeof node.value === 'string') return { name: node.value, span };
  if (node.kind === 'attribute' && dottedName(node.target) === dottedName(table)) {
    return { name: node.name, span };
  }
  const remedy = 'Give the name of the reference, as in via=sender_id.';
  throw new Diagnostic('bad-argument', "via takes one of the child's columns.", remedy, span);
}

const rootOf = (node: Expression): Expression =>
  node.kind === 'attribute' ? rootOf(node.target) : node;

/** The table that is named. A snapshot reads the same snapshot of its children, or else their last. */
function childTableOf(source: Expression, { table, planner }: ReferenceScope): PlannedTable {
  const root = rootOf(source);
  const child = planner.table(dottedName(root) as string, root.span);
  if (!table.original || child.original) return child;

  const number = Math.min(snapshotNumberOf(table), child.keys.snapshots);
  return number > 1 ? planner.table(snapshotName(child.name, number), root.span) : child;
}

function compileItem(
  source: Expression,
  child: PlannedTable,
  use: ChildrenUse,
  key: Key,
  scope: ReferenceScope,
): Item {
  if (source.kind !== 'attribute') {
    return use === 'count' ? COUNTED_ROW : compileWholeRow(child, source.span, scope);
  }
  if (source.target.kind !== 'name') {
    return inChildRow(scope.compileIn(child, withoutTable(source)), key);
  }
  const { type, cells } = readColumn(child, source.name, source.span, scope);
  return { type, at: (row) => cells.at(row) };
}

/** Turns `lines.product.price` into what the child itself would write: `product.price`. */
function withoutTable(node: Expression): Expression {
  if (node.kind !== 'attribute') return node;
  if (node.target.kind === 'name') return { kind: 'name', name: node.name, span: node.span };
  return { ...node, target: withoutTable(node.target) };
}

function readColumn(
  child: PlannedTable,
  name: string,
  span: SourceSpan,
  scope: ReferenceScope,
): PlannedColumn {
  const column = child.column(name, span, 'any');
  scope.reads.push({ column, kind: 'any' });
  return column;
}

/** A child as an object with the columns that its table shows. */
function compileWholeRow(child: PlannedTable, span: SourceSpan, scope: ReferenceScope): Item {
  // A hidden column is not even planned here, so it may read the list.
  const shown = child.model.columns.filter((column) => !isHidden(column, scope));
  const columns = shown.map(({ name }) => readColumn(child, name, span, scope));
  return {
    type: { kind: 'object', fields: columns.map(({ name, type }) => [name, type]) },
    at(row) {
      const object = new Map<Value, Value>();
      for (const { name, cells, omitsNull } of columns) {
        const value = cells.at(row);
        if (value !== null || !omitsNull) object.set(name, value);
      }
      return object;
    },
  };
}

function isHidden({ settings }: Column, scope: ReferenceScope): boolean {
  const keywords = settings.filter(({ name }) => name === 'hidden');
  return readKeys('A column', COLUMN_KEYS, keywords, scope).hidden;
}

/** An expression of the child's columns. What it draws goes by the child's row, whatever attempt the parent is at. */
function inChildRow({ type, draw }: Compiled, key: Key): Item {
  const random = new Random();
  return { type, at: (row) => draw(random.seek(key, row, 0), row) };
}

function createReader(
  rows: ChildLink,
  test: Item | undefined,
  item: Item,
  parent: PlannedTable,
): Children['of'] {
  const parentsBeingRead: number[] = [];

  return function* readChildren(parentRow) {
    // A row past the end, which an orphan reads, has no children.
    if (parentRow >= parent.rows) return;
    if (parentsBeingRead.includes(parentRow)) throw constraintCycle(parent);

    parentsBeingRead.push(parentRow);
    try {
      const { start, end } = rows.rangeOf(parentRow);
      for (let position = start; position < end; position++) {
        const row = rows.rowAt(position, parentRow);
        if (row === undefined || (test && !isTrue(test.at(row)))) continue;
        yield item.at(row);
      }
    } finally {
      parentsBeingRead.pop();
    }
  };
}

/** The planner refuses the cycles among columns. One that runs through a constraint shows only in a row. */
const constraintCycle = (parent: PlannedTable): Diagnostic =>
  new Diagnostic(
    'cycle',
    `A constraint redraws the children of ${parent.name}, and needs this value of theirs to do so, which is a cycle.`,
    'Remove the check or unique that reads this column.',
  );
