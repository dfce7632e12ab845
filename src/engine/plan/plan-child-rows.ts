// Finds the rows of a `per` table: from a number, a range or an expression, and cut short by `until`.

import { Diagnostic, withSpan } from '../../core/errors/diagnostic';
import { Builder } from '../../core/model/builder';
import { dottedName, type Expression, mapChildren } from '../../core/model/expression';
import { isReference } from '../../core/model/known-calls';
import type { PerParent, Table } from '../../core/model/model';
import { keyOf, subKey } from '../../core/random/random';
import { isNumber, toFloat } from '../../core/values/numbers';
import { quoteForMessage } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import { isTrue } from '../../language/expressions/comparisons';
import type { Cells } from '../cells/cells';
import { computedRanges, drawnRanges, equalRanges, type Parents } from '../cells/child-ranges';
import { DrawnCells } from '../cells/drawn-cells';
import { UntilRanges } from '../cells/until-ranges';
import { ColumnScope } from './column-scope';
import type { ChildRows, HeaderExpression, PlannedColumn, PlannedTable, Planner } from './planned';

/** An expression of a header, with its value in each row of the table that it reads. */
interface HeaderCells {
  readonly cells: Cells;
  readonly inputs: readonly PlannedColumn[];
}

/** The rows that the header's count gives, before any `until`. */
export function planChildRows(model: Table, rows: PerParent, planner: Planner): ChildRows {
  const parent = planner.table(rows.parent, model.span);
  const parents = parentsOf(model, parent, planner);
  if (!('count' in rows)) {
    const { min, max } = rows;
    const ranges = min === max ? equalRanges(parent.rows, min) : drawnRanges(parents, min, max);
    return { parent: rows.parent, ranges, inputs: [] };
  }

  const scope = new ColumnScope(`count of ${model.name}`, parent, planner, {
    key: subKey(parents.key, 'count'),
    readsAnyRow: true,
  });
  const count = withBareNames(rows.count, parent);
  const { cells, inputs } = compileForHeader(model.name, 'count', count, scope);
  const countOf = (row: number): number => readCount(cells.at(row), model, parent, row);
  const ranges = withSpan(rows.count.span, () => computedRanges(parents, countOf));
  return { parent: rows.parent, ranges, inputs };
}

/**
 * Ends each group after the first row in which `until` holds. The table has its upper limit of rows while the columns
 * that `until` reads are planned, and its true number afterwards.
 */
export function endGroups(table: PlannedTable, until: Expression, planner: Planner): void {
  const limits = table.perParent as ChildRows;
  const parents = parentsOf(table.model, planner.table(limits.parent, until.span), planner);
  const ranges = new UntilRanges(parents, limits.ranges, (row) => isTrue(cells.at(row)));
  setRows(table, table.rows, { ...limits, ranges, limitOf: (parent) => ranges.limitOf(parent) });

  const scope = new ColumnScope('until', table, planner, { key: subKey(parents.key, 'until') });
  const { cells, inputs } = compileForHeader(table.name, 'until', until, scope);
  const allInputs = [...limits.inputs, ...inputs];
  setRows(table, ranges.rows, { parent: limits.parent, ranges, inputs: allInputs });
}

/** In a count, `accounts.months` is the parent's own `months`. In `ref(accounts.months)` it keeps its meaning. */
function withBareNames(node: Expression, parent: PlannedTable): Expression {
  if (isReference(node) || parent.columnNames.includes(parent.name)) return node;
  if (node.kind === 'attribute' && dottedName(node.target) === parent.name) {
    return new Builder(node.span).name(node.name);
  }
  return mapChildren(node, (child) => withBareNames(child, parent));
}

function setRows(table: PlannedTable, rows: number, perParent: ChildRows): void {
  Object.assign(table, { rows, perParent });
}

function parentsOf({ name }: Table, { rows }: PlannedTable, planner: Planner): Parents {
  return { rows, key: keyOf(String(planner.settings.seed), name), passCache: planner.passCache };
}

function compileForHeader(
  table: string,
  kind: HeaderExpression['kind'],
  node: Expression,
  scope: ColumnScope,
): HeaderCells {
  const { planner } = scope;
  planner.headerStack.push({ table, kind, span: node.span });
  try {
    const { draw } = scope.compile(node);
    const inputs = scope.reads.map(({ column }) => column);
    planner.settle(inputs);
    return { cells: new DrawnCells({ draw }, scope.key, scope.table.rows, node.span), inputs };
  } finally {
    planner.headerStack.pop();
  }
}

function readCount(value: Value, child: Table, parent: PlannedTable, row: number): number {
  if (value === null || typeof value === 'boolean') return Number(value);
  const count = isNumber(value) ? toFloat(value) : Number.NaN;
  if (Number.isInteger(count) && count >= 0) return count;

  throw new Diagnostic(
    'bad-count',
    `Row ${row + 1} of ${parent.name} would have ${quoteForMessage(value)} rows of ${child.name}, ` +
      'but a count is a whole number from 0 up.',
    adviseOnCount(count),
  );
}

function adviseOnCount(count: number): string {
  if (Number.isNaN(count)) return 'Give a number, such as a column of integers or poisson(3).';
  return 'Put the count inside max(0, round(…)).';
}
