import { Diagnostic } from '../../core/errors/diagnostic';
import { ALREADY_REPORTED } from '../../core/errors/diagnostics';
import { checkHeapOccasionally } from '../../core/errors/heap';
import { suggest } from '../../core/errors/suggest';
import type { SourceSpan } from '../../core/model/source-span';
import { NULL } from '../../core/model/type';
import { findHiddenCycle, leadsToEarlierRows } from './chain-cycles';
import { asProvisional, nextGuess, type TypeGuess } from './chain-types';
import { withAllInputs } from './column-inputs';
import {
  type ColumnRead,
  defaultColumn,
  type PlannedColumn,
  type PlannedTable,
  type Planner,
  qualifiedName,
  type ReadKind,
} from './planned';

/** How many columns may each wait for the next. It keeps planning within the call stack. */
const MAX_CHAIN = 300;

/** Completes a table with a `column` method that plans each column once, when it is first asked for. */
export function withLazyColumns(
  header: Omit<PlannedTable, 'column'>,
  planner: Planner,
  planColumn: (name: string, table: PlannedTable) => PlannedColumn,
): PlannedTable {
  const { columnStack, diagnostics } = planner;
  const names = new Set(header.columnNames);
  const spans = new Map(header.model.columns.map(({ name, span }) => [name, span]));
  /** Null stands for a column whose problem has been reported. */
  const columns = new Map<string, PlannedColumn | null>();
  /** The columns that were read through `previous` while they were being planned. */
  const chained = new Set<PlannedColumn>();
  /** The last guess at the type of each such column. With it, one that is planned again needs only one round. */
  const guesses = new Map<string, TypeGuess>();
  const table: PlannedTable = { ...header, column: getColumn };

  function getColumn(name: string, span: SourceSpan, kind: ReadKind = 'same'): PlannedColumn {
    if (!names.has(name)) {
      const message = `The table ${header.name} has no column ${name}.`;
      throw new Diagnostic('unknown-name', message, suggest(name, names), span);
    }
    if (!columns.has(name)) addColumn(name, kind);

    const column = columns.get(name);
    if (!column) throw ALREADY_REPORTED;
    const cycle = findCycle({ column, kind }, columnStack);
    if (cycle && !leadsToEarlierRows(cycle)) throw cycleError(column, cycle, span);
    if (cycle?.some((step) => step.kind === 'previous')) chained.add(column);
    return column;
  }

  function addColumn(name: string, kind: ReadKind): void {
    checkHeapOccasionally('This many columns');
    const span = spans.get(name) ?? header.model.span;
    const column = Object.assign(createStandIn(name, table, span), guesses.get(name));
    columns.set(name, column);

    columnStack.push({ column, kind });
    const planned = diagnostics.attempt(span, () => {
      checkChainLength(columnStack);
      const firstRound = planColumn(name, table);
      const cycle = chained.has(column) && findHiddenCycle(column, firstRound.reads);
      if (cycle) throw cycleError(column, cycle, column.span);

      if (readsUntypedChain(column, firstRound)) return asProvisional(firstRound);
      return chained.has(column) ? planChain(column, firstRound) : firstRound;
    });
    columnStack.pop();

    if (planned) Object.assign(column, planned);
    else columns.set(name, null);
  }

  /** Whether a column rests on another that has no type yet. It is planned again once that has one. */
  function readsUntypedChain(standIn: PlannedColumn, planned: PlannedColumn): boolean {
    const untyped = columnStack
      .map(({ column }) => column)
      .filter((column) => column !== standIn && chained.has(column) && column.type.kind === 'null');
    return untyped.length > 0 && withAllInputs([planned]).some((input) => untyped.includes(input));
  }

  /** Plans a column that reads itself again and again, until it has the type that it was taken to have. */
  function planChain(standIn: PlannedColumn, firstRound: PlannedColumn): PlannedColumn {
    let planned = firstRound;
    for (let round = 1; ; round++) {
      const guess = nextGuess(standIn, planned, round);
      if (!guess) return planned;

      guesses.set(standIn.name, guess);
      Object.assign(standIn, guess);
      dropReadersOf(standIn, planned);
      planned = planColumn(standIn.name, table);
    }
  }

  /** Forgets the columns that were planned with a wrong guess at a column's type. */
  function dropReadersOf(standIn: PlannedColumn, planned: PlannedColumn): void {
    for (const input of withAllInputs([planned])) {
      const isListed = input !== standIn && columns.get(input.name) === input;
      if (isListed && withAllInputs([input]).includes(standIn)) columns.delete(input.name);
    }
  }

  return table;
}

/**
 * A column that stands for one that is being planned, since that may read itself in an earlier row. The finished
 * column is copied into it, after which the cells that were handed out lead to the real ones.
 */
function createStandIn(name: string, table: PlannedTable, span: SourceSpan): PlannedColumn {
  const column: PlannedColumn = {
    ...defaultColumn(name, table, span),
    type: NULL,
    nullable: true,
    cells: { at: (row) => column.cells.at(row) },
  };
  return column;
}

function checkChainLength(columnStack: readonly ColumnRead[]): void {
  if (columnStack.length <= MAX_CHAIN) return;
  throw new Diagnostic(
    'too-deep',
    `More than ${MAX_CHAIN} columns each wait for the next.`,
    'Put the columns in the order in which they are used.',
  );
}

/** For a read of a column that is still being planned, the reads that lead from it back to it. */
function findCycle(read: ColumnRead, columnStack: readonly ColumnRead[]): ColumnRead[] | undefined {
  const start = columnStack.findIndex(({ column }) => column === read.column);
  return start < 0 ? undefined : [...columnStack.slice(start + 1), read];
}

function cycleError(
  first: PlannedColumn,
  steps: readonly ColumnRead[],
  span: SourceSpan,
): Diagnostic {
  const cycle = [first, ...steps.map((step) => step.column)];
  const isInOneTable = cycle.every((column) => column.table === first.table);
  const names = cycle.map((column) => (isInOneTable ? column.name : qualifiedName(column)));
  return new Diagnostic(
    'cycle',
    `These columns form a cycle: ${names.join(' -> ')}.`,
    'Make one of them draw a value of its own.',
    span,
  );
}
