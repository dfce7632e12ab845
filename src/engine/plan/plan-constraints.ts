import { Diagnostic } from '../../core/errors/diagnostic';
import { namesIn } from '../../core/model/expression';
import type { Constraint } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { BOOLEAN } from '../../core/model/type';
import { truncateText } from '../../core/text/truncate-text';
import { isTrue } from '../../language/expressions/comparisons';
import { printExpression } from '../../language/syntax/print-expression';
import type { ConstraintTest, UniqueTest } from '../cells/constraint-test';
import { DrawnCells } from '../cells/drawn-cells';
import { checkVerdicts } from './check-verdicts';
import { withSameRowInputs } from './column-inputs';
import { ColumnScope } from './column-scope';
import { narrowedCells } from './float32-cells';
import {
  defaultColumn,
  type PlannedColumn,
  type PlannedTable,
  type Planner,
  qualifiedName,
} from './planned';

const MAX_LABEL_LENGTH = 80;

type UniqueLine = Extract<Constraint, { kind: 'unique' }>;
type CheckLine = Extract<Constraint, { kind: 'check' }>;

export interface PlannedConstraint {
  readonly test: ConstraintTest;
  /** The columns that must be unique. For a check, it is one unlisted column that holds each row's verdict. */
  readonly columns: readonly PlannedColumn[];
}

/** Lists what must hold in a table: the stars and the key among these columns, and these `unique` and `check` lines. */
export function planConstraints(
  table: PlannedTable,
  columns: readonly PlannedColumn[],
  lines: readonly Constraint[],
  planner: Planner,
): PlannedConstraint[] {
  const constraints: PlannedConstraint[] = [];

  const starredNames = new Set(
    table.model.columns.filter(({ unique }) => unique).map(({ name }) => name),
  );
  for (const column of columns.filter(({ name }) => starredNames.has(name))) {
    constraints.push(
      uniqueConstraint([column], qualifiedName(column), 'remove the *', column.span),
    );
  }

  const keyColumns = columns.filter((column) => column.key);
  if (keyColumns.length > 0) {
    const label = keyColumns.length > 1 ? `the key of ${table.name}` : qualifiedName(keyColumns[0]);
    constraints.push(uniqueConstraint(keyColumns, label, 'remove key=True', keyColumns[0].span));
  }

  for (const line of lines) {
    const constraint = planner.diagnostics.attempt(line.span, () =>
      line.kind === 'unique' ? planUniqueLine(line, table) : planCheckLine(line, table, planner),
    );
    if (constraint) constraints.push(constraint);
  }
  return withoutImplied(constraints);
}

/** What messages call a line: its name if it has one, and otherwise its text. */
const labelOf = (line: Constraint, text: string, table: PlannedTable): string =>
  `${line.name ?? truncateText(text, MAX_LABEL_LENGTH)} in ${table.name}`;

function planUniqueLine(line: UniqueLine, table: PlannedTable): PlannedConstraint {
  const { columns: names, span } = line;
  const text = `unique(${names.join(', ')})`;
  const repeatedName = names.find((name, i) => names.indexOf(name) < i);
  if (repeatedName !== undefined) {
    throw new Diagnostic('duplicate-name', `${text} names ${repeatedName} twice.`, 'Remove one.');
  }
  const columns = names.map((name) => table.column(name, span));
  return uniqueConstraint(columns, labelOf(line, text, table), 'remove the line', span);
}

function planCheckLine(line: CheckLine, table: PlannedTable, planner: Planner): PlannedConstraint {
  const { span } = line;
  const text = `check(${printExpression(line.test)})`;
  const scope = new ColumnScope(text, table, planner, { isCheck: true });
  const { draw } = scope.compile(line.test);
  const verdicts = new DrawnCells({ draw }, scope.key, table.rows, span);
  const column: PlannedColumn = {
    ...defaultColumn(text, table, span),
    type: BOOLEAN,
    cells: verdicts,
    drawn: verdicts,
    isRandom: scope.facts.has('random'),
    isPositional: scope.facts.has('positional'),
    reads: scope.reads,
    passes: scope.passes,
  };

  const judged = checkVerdicts(column);
  // As in SQL, a check that gives null holds.
  function holds(row: number): boolean {
    const verdict = judged.at(row);
    return verdict === null || isTrue(verdict);
  }

  const label = labelOf(line, text, table);
  const columnNames = namesIn(line.test);
  const readsTimeline = withSameRowInputs([column]).some((input) => input.isTimeline);
  return {
    columns: [column],
    test: { kind: 'check', label, span, table: table.name, columnNames, holds, readsTimeline },
  };
}

function uniqueConstraint(
  columns: readonly PlannedColumn[],
  label: string,
  howToDrop: string,
  span: SourceSpan,
): PlannedConstraint {
  const { table } = columns[0];
  const nullCount = columns.reduce((sum, column) => sum + (column.drawn?.nulls?.count ?? 0), 0);
  const rowsWanted = Math.max(0, table.rows - nullCount);
  const test: UniqueTest = {
    kind: 'unique',
    label,
    span,
    table: table.name,
    columnNames: columns.map((column) => column.name),
    columns: columns.map(narrowedCells),
    rowsWanted,
    howToWiden: adviseWidening(columns, rowsWanted),
    howToDrop,
  };
  return { columns, test };
}

function adviseWidening(columns: readonly PlannedColumn[], rowsWanted: number): string {
  if (columns.length > 1) return 'Give its columns more values';
  return columns[0].drawn?.sampler.widen?.(rowsWanted) || 'Use a generator with more values';
}

/** Drops each constraint that another implies. Of two that imply each other, the first stays. */
function withoutImplied(constraints: readonly PlannedConstraint[]): PlannedConstraint[] {
  const isRedundant = (constraint: PlannedConstraint, index: number): boolean =>
    constraints.some((other, otherIndex) => {
      if (!implies(other, constraint)) return false;
      return otherIndex < index || !implies(constraint, other);
    });
  return constraints.filter((constraint, index) => !isRedundant(constraint, index));
}

/** Where `a` is unique, so is `(a, b)`. */
function implies(narrow: PlannedConstraint, wide: PlannedConstraint): boolean {
  const areBothUnique = narrow.test.kind === 'unique' && wide.test.kind === 'unique';
  return areBothUnique && narrow.columns.every((column) => wide.columns.includes(column));
}
