// A constraint in the form in which rows are tested against it, and the errors for one that cannot be met.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { SourceSpan } from '../../core/model/source-span';
import { formatCount, pluralize } from '../../core/text/count';
import type { Cells } from './cells';

interface TestDescription {
  /** What messages call the constraint, such as `orders.code` or `unique(order_id, sku) in items`. */
  readonly label: string;
  readonly span: SourceSpan;
  readonly table: string;
  /** The columns that the constraint names. */
  readonly columnNames: readonly string[];
}

export interface CheckTest extends TestDescription {
  readonly kind: 'check';
  /** Whether it reads a timeline that is in order, whose rows cannot move far. */
  readonly readsTimeline?: boolean;
  holds(row: number): boolean;
}

export interface UniqueTest extends TestDescription {
  readonly kind: 'unique';
  readonly columns: readonly Cells[];
  /** How many rows need a value of their own. Those with a null do not. */
  readonly rowsWanted: number;
  /** What to change in order to get more values, such as `Use digits=3 or more`. */
  readonly howToWiden: string;
  /** How to do without the constraint, such as `remove the *`. */
  readonly howToDrop: string;
}

export type ConstraintTest = CheckTest | UniqueTest;

/** The error for columns that have fewer values than rows. `available` is exact, or else an upper bound. */
export function tooFewValues(test: UniqueTest, available: number, isExact: boolean): Diagnostic {
  const reason = `it has ${isExact ? 'only' : 'at most'} ${pluralize(available, 'possible value')}`;
  return maxedOut(test, reason, available);
}

const CHECK_REMEDY =
  'Narrow the generators so that it holds more often, loosen the check, or raise max_retries.';
const NO_REDRAW_REMEDY =
  "No redraw can change what it reads, such as a counter, a total of children or a snapshot's step. " +
  'Change the generators that those values come from so that it always holds, or loosen the check.';
const TIMELINE_REMEDY =
  "A timeline's row stays between its neighbours. Shape the timeline with its bounds, months=, " +
  'weekdays= or hours= so that the check holds, or give it ordered=False.';

/** The error for a row that still breaks a constraint after every attempt. */
export function outOfRetries(
  test: ConstraintTest,
  row: number,
  distinctValues: number,
  attempts: number,
  canRedraw: boolean,
): Diagnostic {
  const draws = pluralize(attempts, 'draw');
  if (test.kind === 'unique') {
    const reason =
      `only ${formatCount(distinctValues)} distinct values were found: ` +
      `${draws} for the next row all repeated one`;
    return maxedOut(test, reason, distinctValues, attempts > 1 ? 'raise max_retries, ' : '');
  }
  const remedy = canRedraw ? CHECK_REMEDY : NO_REDRAW_REMEDY;
  const diagnostic = new Diagnostic(
    'check-failed',
    `${test.label} still fails for row ${formatCount(row + 1)} after ${draws}.`,
    test.readsTimeline ? TIMELINE_REMEDY : remedy,
    test.span,
  );
  return withRowLimit(diagnostic, test, row);
}

/** The error for a unique constraint. `reason` finishes the sentence "… 500 rows wanted, but". */
function maxedOut(
  test: UniqueTest,
  reason: string,
  available: number,
  otherRemedy = '',
): Diagnostic {
  const diagnostic = new Diagnostic(
    'maxed-out',
    `Maxed out unique checks for ${test.label}: ${pluralize(test.rowsWanted, 'row')} wanted, but ${reason}.`,
    `${test.howToWiden}, ask for at most ${pluralize(available, 'row')}, ${otherRemedy}or ${test.howToDrop}.`,
    test.span,
  );
  return withRowLimit(diagnostic, test, available);
}

function withRowLimit(diagnostic: Diagnostic, test: ConstraintTest, rows: number): Diagnostic {
  diagnostic.rowLimit = { table: test.table, rows, columns: test.columnNames };
  return diagnostic;
}
