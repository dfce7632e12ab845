// The members of a nested object cannot read each other. Their dates are put in order by giving
// each step a period of its own.

import { Builder } from '../../core/model/builder';
import {
  childrenOf,
  type Expression,
  literalValueOf,
  mapChildren,
} from '../../core/model/expression';
import type { Table } from '../../core/model/model';
import type { Field } from '../guess/field';
import { guessEarlierDate, guessPeriod } from '../guess/guess-dates';
import { namesCreation, namesOutsideEvent } from '../sql/moments/moment-names';
import { findRangeStart } from '../sql/range-pairs';
import type { Guesses } from './guessed-table';

const PAST_DAYS = 5 * 365;

export function withNestedDatesInOrder(table: Table, guesses: Guesses): Table {
  const replacements = new Map<Expression, Expression>();
  const visit = (node: Expression): void => {
    if (node.kind === 'dict') orderDates(node.entries, guesses, replacements);
    for (const child of childrenOf(node)) visit(child);
  };
  for (const { expression } of table.columns) visit(expression);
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
  entries: readonly (readonly [Expression, Expression])[],
  guesses: Guesses,
  replacements: Map<Expression, Expression>,
): void {
  const dates = new Map<string, Expression>();
  for (const [key, value] of entries) {
    // A member that may be null or absent is the first branch of a conditional.
    const date = value.kind === 'conditional' ? value.yes : value;
    if (isFreePastDate(guesses.get(date))) dates.set(String(literalValueOf(key)), date);
  }

  const names = [...dates.keys()];
  const steps = new Map(names.map((name) => [name, stepOf(name, names)]));
  const periods = Math.max(0, ...steps.values()) + 1;
  if (periods === 1) return;

  const days = Math.floor(PAST_DAYS / periods);
  for (const [name, date] of dates) {
    const daysLeft = (periods - 1 - (steps.get(name) as number)) * days;
    const generator =
      guesses.get(date)?.type.kind === 'date' ? 'date_between' : 'date_time_between';
    const period = {
      start_date: `-${daysLeft + days - 1}d`,
      end_date: daysLeft > 0 ? `-${daysLeft}d` : undefined,
    };
    replacements.set(date, new Builder(date.span).call(generator, [], period));
  }
}

function isFreePastDate(field: Field | undefined): boolean {
  if (field?.type.kind !== 'date' && field?.type.kind !== 'datetime') return false;
  if (Object.values(field.limits).some((limit) => limit !== undefined)) return false;
  return guessPeriod(field.name).to === 0 && !namesOutsideEvent(field.name);
}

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
