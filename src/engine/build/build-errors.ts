// The errors for a row that cannot be built.

import { Diagnostic } from '../../core/errors/diagnostic';
import { pluralize } from '../../core/text/count';
import { quoteForMessage } from '../../core/values/text';
import type { Value } from '../../core/values/value';
import { withSameRowInputs } from '../plan/column-inputs';
import { type PlannedColumn, type PlannedTable, qualifiedName } from '../plan/planned';
import type { CheckRule, Rule } from './draft-rules';
import { canRedraw, type Drafter } from './drafter';
import { UniqueRule } from './unique-rule';

/** The error for a rule that the draft still breaks. */
export function brokenRule(rule: Rule, drafter: Drafter): Diagnostic {
  const given = withSameRowInputs(rule.columns).filter((column) => drafter.isGiven(column));
  const values = given
    .map(({ name, cells }) => `${name} ${quoteForMessage(cells.at(drafter.row))}`)
    .join(' and ');
  if (!(rule instanceof UniqueRule)) return failedCheck(rule, values);

  const inputs = drafter.openInputsOf(rule.columns);
  const isAllGiven = !inputs.some((input) => canRedraw(input) || input.isPositional);
  return isAllGiven && values ? givenTwice(rule, values) : noValueLeft(rule, values);
}

function failedCheck({ test }: CheckRule, givenValues: string): Diagnostic {
  const names = [...new Set(test.columnNames)].join(', ');
  return new Diagnostic(
    'check-failed',
    `${test.label} cannot be met ${givenValues ? `with ${givenValues}` : "past the table's end"}.`,
    `Override ${names} with values that meet it, or loosen the check.`,
    test.span,
  );
}

const givenTwice = ({ label, columns }: UniqueRule, givenValues: string): Diagnostic =>
  new Diagnostic(
    'maxed-out',
    `A row with ${givenValues} has been built already, which ${label} allows only once.`,
    'Give each row a value of its own, or call reset() on the factory first.',
    columns[0].span,
  );

function noValueLeft({ label, columns, builtCount }: UniqueRule, givenValues: string): Diagnostic {
  const names = columns.map(({ name }) => name).join(' or ');
  const condition = givenValues ? ` with ${givenValues}` : '';
  const parent = columns.find(({ references }) => references)?.references?.table;
  const remedy = parent
    ? `Build a row of ${parent} and give its key, ask for more rows of ${parent}, or call reset() on the factory.`
    : `Override ${names} with a new value, give it more values, or call reset() on the factory.`;
  return new Diagnostic(
    'maxed-out',
    `Maxed out unique checks for ${label}: no value is left${condition} after ${pluralize(builtCount, 'built row')}.`,
    remedy,
    columns[0].span,
  );
}

export const unknownParent = (
  column: PlannedColumn,
  target: PlannedColumn,
  key: Value,
): Diagnostic =>
  new Diagnostic(
    'empty-parent',
    `${qualifiedName(column)} is given ${quoteForMessage(key)}, but no row of ${target.table.name} has that ` +
      `${target.name}, and another column reads that row.`,
    `Build it first with the factory of ${target.table.name}, give the ${target.name} of a row that exists, ` +
      'or also override the columns that read it.',
    column.span,
  );

export const noParent = (column: PlannedColumn, parent: PlannedTable): Diagnostic =>
  new Diagnostic(
    'empty-parent',
    `${qualifiedName(column)} refers to ${parent.name}, which has no rows.`,
    `Build one first with the factory of ${parent.name}, or override ${column.name}.`,
    column.span,
  );
