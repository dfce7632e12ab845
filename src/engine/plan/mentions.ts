// Finds the calls in a table that say something about a row's person or region, such as `first_name()` or `zipcode()`.

import {
  argumentOf,
  type Call,
  calleeOf,
  childrenOf,
  type Expression,
  literalValueOf,
} from '../../core/model/expression';
import type { Column } from '../../core/model/model';
import { getOrCreate } from '../../core/runtime/once';
import { GENERATORS } from '../../generators/registry';
import { type Trait, traitInRun } from '../../generators/row-entity';
import { specialFormOf } from '../../language/expressions/special-forms/registry';
import { settleIncidentalMentions } from './incidental-mentions';
import type { Mention } from './mention';
import { withOneDecidingPart } from './place-bits';
import type { PlannedTable, Planner } from './planned';
import type { Settings } from './settings';
import { numberByNames, numberInOrder, type UnnumberedMention } from './subject-numbers';

const mentionsByTable = new WeakMap<PlannedTable, Mention[]>();

export function mentionsIn(table: PlannedTable, planner: Planner): Mention[] {
  return getOrCreate(mentionsByTable, table, () => {
    // A column that draws from a label's owner never calls its own generator.
    const columns = table.model.columns.filter(
      (column) => !planner.labelOwners.parentOf(table.name, column.name),
    );
    const mentions = columns.flatMap((column) => mentionsInColumn(column, planner));
    mentions.sort(compareMentions);
    const numbered = planner.settings.realistic
      ? numberByNames(mentions, table.model.name)
      : numberInOrder(mentions);
    return withOneDecidingPart(settleIncidentalMentions(numbered, table.model), table, planner);
  });
}

function mentionsInColumn(column: Column, planner: Planner): UnnumberedMention[] {
  const mentions: UnnumberedMention[] = [];
  for (const generator of new Set(functionsCalledIn(column.expression))) {
    const trait = traitInRun(GENERATORS.get(generator)?.trait, planner.settings.realistic);
    if (!trait || planner.generators.has(generator)) continue;
    if (!isInForce(trait, planner.settings)) continue;
    mentions.push({
      column,
      generator,
      trait,
      isWholeColumn: calleeOf(column.expression) === generator,
      slot: `${generator} ${spellingOf(column, generator, trait)}`,
    });
  }
  return mentions;
}

function isInForce({ agrees = 'coherent' }: Trait, { coherent, realistic }: Settings): boolean {
  if (agrees === 'always') return true;
  return agrees === 'realistic' ? coherent && realistic : coherent;
}

/** The names that an expression calls on behalf of its own row. */
function functionsCalledIn(node: Expression): string[] {
  if (specialFormOf(node)?.argumentsDescribeRow === false) return [];
  const name = calleeOf(node);
  const innerNames = childrenOf(node).flatMap(functionsCalledIn);
  return name ? [name, ...innerNames] : innerNames;
}

/**
 * Puts whole columns first, then those that are named after their generator, then shorter names. The order goes by name
 * and not by position, so that moving a column changes nothing.
 */
function compareMentions(a: UnnumberedMention, b: UnnumberedMention): number {
  const isNamedAfterGenerator = ({ column, generator }: UnnumberedMention): boolean =>
    column.name === generator;
  return (
    Number(b.isWholeColumn) - Number(a.isWholeColumn) ||
    Number(isNamedAfterGenerator(b)) - Number(isNamedAfterGenerator(a)) ||
    a.column.name.length - b.column.name.length ||
    (a.column.name < b.column.name ? -1 : 1)
  );
}

/** The spelling that a call asks for, such as `alpha-3` for a country's code. */
function spellingOf(column: Column, generator: string, { spelledBy }: Trait): string {
  if (!spelledBy) return '';
  const call = findCall(column.expression, generator);
  const argument = call && argumentOf(call, 0, spelledBy.parameter);
  return String(literalValueOf(argument) ?? spelledBy.byDefault).toLowerCase();
}

/** An expression's first call of a generator. */
export function findCall(node: Expression, generator: string): Call | undefined {
  if (node.kind === 'call' && calleeOf(node) === generator) return node;
  return childrenOf(node)
    .map((child) => findCall(child, generator))
    .find(Boolean);
}
