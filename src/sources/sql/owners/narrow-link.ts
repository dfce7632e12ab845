// The ways in which a table's link is changed, so that its parent is of the row's own owner.

import { Builder } from '../../../core/model/builder';
import type { Call, Expression } from '../../../core/model/expression';
import { getSchemaColumn } from '../../../core/model/schema';
import { isUnique, type Reference } from '../references/reference-graph';
import { isTested } from '../table-draft';

/** A unique reference that is also narrowed needs spare parents. */
const NULL_SHARE_OF_UNIQUE = 0.5;

/** An entry of `having`: what to read in the parent, and the value that it must have. */
export type SharedValue = readonly [string, Expression];

/** The value of an option of a `ref(…)`, such as its `where`. */
export function keywordOf({ keywords }: Call, name: string): Expression | undefined {
  return keywords.find((keyword) => keyword.name === name)?.value;
}

/** A copy of a `ref(…)` with this option, in place of any that it had of that name. */
export function withKeyword(call: Call, name: string, value: Expression): Call {
  const others = call.keywords.filter((keyword) => keyword.name !== name);
  return { ...call, keywords: [...others, { name, value, span: call.span }] };
}

/** Has a required reference take a value of its row, and draw nothing. */
export function copyValue(reference: Reference, value: Expression, mayBeNull: boolean): void {
  const { child, column } = reference;
  child.links.expressions.set(column.name, new Builder(column.span).copyHere(value));
  child.links.keysByLead.delete(column.name);
  child.links.adjustedColumns.add(column.name);
  if (mayBeNull) requireValue(reference);
}

/** Has a reference draw only among the parents with these values. */
export function drawAmong(reference: Reference, entries: readonly SharedValue[]): void {
  const { child, column, call, key } = reference;
  const { table, links, rules } = child;
  const build = new Builder(column.span);
  const having = build.copyHere(build.dict(entries));
  links.expressions.set(column.name, withKeyword(call, 'having', having));
  links.adjustedColumns.add(column.name);

  // A draw with `having` is null if no parent matches.
  if (key.columns.some((name) => !rules.mayBeNull(getSchemaColumn(table, name)))) {
    requireValue(reference);
  } else if (isUnique(reference) && !isTested(column, rules)) {
    links.nullShares.set(column.name, NULL_SHARE_OF_UNIQUE);
  }
}

function requireValue({ child, column, key }: Reference): void {
  const build = new Builder(column.span);
  child.links.addCheck({ ...key, name: undefined }, build.isNull(build.name(column.name), false));
}
