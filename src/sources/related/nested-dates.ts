// The members of a nested object cannot read each other, and a validated date is only a text to
// other columns. Such dates are put in order by giving each step a period of its own.

import { Builder } from '../../core/model/builder';
import {
  calleeOf,
  childrenOf,
  type Expression,
  literalValueOf,
  mapChildren,
} from '../../core/model/expression';
import type { Table } from '../../core/model/model';
import { printExpression } from '../../language/syntax/print-expression';
import { guessEarlierDate, guessPeriod } from '../guess/guess-dates';
import { namesCreation, namesOutsideEvent } from '../sql/moments/moment-names';
import { findRangeStart } from '../sql/range-pairs';
import type { Guesses } from './guessed-table';

const PAST_DAYS = 5 * 365;
const USUAL_DRAWS = ["date_between(start_date='-5y')", "date_time_between(start_date='-5y')"];

type Member = readonly [name: string, value: Expression];

export function withNestedDatesInOrder(table: Table, guesses: Guesses): Table {
  const replacements = new Map<Expression, Expression>();
  const visit = (node: Expression): void => {
    if (node.kind === 'dict') {
      const members = node.entries.map(
        ([key, value]): Member => [String(literalValueOf(key)), value],
      );
      orderDates(members, guesses, replacements);
    }
    for (const child of childrenOf(node)) visit(child);
  };
  for (const { expression } of table.columns) visit(expression);
  const ownColumns = table.columns.map(({ name, expression }): Member => [name, expression]);
  orderDates(ownColumns, guesses, replacements);
  if (replacements.size === 0) return table;

  const replace = (node: Expression): Expression =>
    replacements.get(node) ?? mapChildren(node, replace);
  const columns = table.columns.map((column) => ({
    ...column,
    expression: replace(column.expression),
  }));
  return { ...table, columns };
}

function orderDates(
  members: readonly Member[],
  guesses: Guesses,
  replacements: Map<Expression, Expression>,
): void {
  const dates = new Map<string, Expression>();
  for (const [name, value] of members) {
    const date = findDraw(value, guesses);
    if (date && isPastEvent(name)) dates.set(name, date);
  }

  const names = [...dates.keys()];
  const steps = new Map(names.map((name) => [name, stepOf(name, names)]));
  const periods = Math.max(0, ...steps.values()) + 1;
  if (periods === 1) return;

  const days = Math.floor(PAST_DAYS / periods);
  for (const [name, date] of dates) {
    const daysLeft = (periods - 1 - (steps.get(name) as number)) * days;
    const generator = calleeOf(date) as string;
    const period = {
      start_date: `-${daysLeft + days - 1}d`,
      end_date: daysLeft > 0 ? `-${daysLeft}d` : undefined,
    };
    replacements.set(date, new Builder(date.span).call(generator, [], period));
  }
}

/** The guessed draw from the usual years inside a value, which may format it, validate it or leave it out. */
function findDraw(node: Expression, guesses: Guesses, isGuessed = false): Expression | undefined {
  const isInGuess = isGuessed || guesses.has(node);
  if (node.kind === 'conditional') return findDraw(node.yes, guesses, isInGuess);
  if (node.kind !== 'call') return undefined;
  if (isInGuess && USUAL_DRAWS.includes(printExpression(node))) return node;
  if (node.callee.kind === 'attribute') return findDraw(node.callee.target, guesses, isInGuess);
  return calleeOf(node) === 'valid' ? findDraw(node.positional[0], guesses, isInGuess) : undefined;
}

const isPastEvent = (name: string): boolean =>
  guessPeriod(name).to === 0 && !namesOutsideEvent(name);

/** How many of the other dates come before this one, each after the next. */
function stepOf(name: string, names: readonly string[]): number {
  if (namesCreation(name)) return 0;
  const others = names.filter((other) => other !== name);
  const earlier =
    findRangeStart(name, others) ??
    guessEarlierDate(name, others)?.name ??
    others.find(namesCreation);
  return earlier === undefined ? 0 : stepOf(earlier, others) + 1;
}
