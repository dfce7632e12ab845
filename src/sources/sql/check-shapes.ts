// What the shape of a check says about how to meet it.

import type { Expression, Literal } from '../../core/model/expression';
import {
  calleeOf,
  childrenOf,
  dottedName,
  literalValueOf,
  namesIn,
} from '../../core/model/expression';

/** Whether a check asks if the column is null, so that a redraw must be able to change that. */
export function testsForNull(test: Expression, column: string): boolean {
  const isNullTest = test.kind === 'comparison' && test.operators[0].startsWith('is');
  if (isNullTest && dottedName(test.operands[0]) === column) return true;
  return childrenOf(test).some((child) => testsForNull(child, column));
}

/** Whether a check is like `a IS NULL OR a > b`, which allows nulls in a column but needs none. */
export function onlyExcusesNulls(test: Expression, column: string): boolean {
  if (test.kind !== 'logical' || test.operator !== 'or') return false;
  const operators = test.operands.map((part) =>
    part.kind === 'comparison' ? part.operators[0] : undefined,
  );
  if (operators.includes(undefined) || operators.includes('is not')) return false;
  if (!operators.includes('is')) return true;
  return test.operands.some((part, i) => operators[i] !== 'is' && namesIn(part).includes(column));
}

/** Whether a null in a column is sure to pass a check that reads no other. */
export function passesNull(test: Expression, column: string): boolean {
  if (!testsForNull(test, column)) return true;
  const alternatives = test.kind === 'logical' && test.operator === 'or' ? test.operands : [test];
  return alternatives.some(
    (part) =>
      part.kind === 'comparison' &&
      part.operators[0] === 'is' &&
      dottedName(part.operands[0]) === column,
  );
}

/** Conditions that together meet a check, by the last alternative of each OR in it. */
export function lastAlternativeOf(test: Expression): Expression[] {
  if (test.kind !== 'logical') return [test];
  const parts = test.operator === 'or' ? test.operands.slice(-1) : test.operands;
  return parts.flatMap(lastAlternativeOf);
}

/** The constants that a check compares the column with, which no generator would hit on by chance. */
export function constantsComparedWith(test: Expression, column: string): Literal[] {
  const isEquality = test.kind === 'comparison' && ['==', 'in'].includes(test.operators[0]);
  if (!isEquality || dottedName(test.operands[0]) !== column) {
    return childrenOf(test).flatMap((child) => constantsComparedWith(child, column));
  }

  const other = test.operands[1];
  const items = other.kind === 'list' ? other.items : [other];
  return items.map(literalValueOf).filter((value) => value !== undefined && value !== null);
}

/** The intervals that a check names, in days. */
export function intervalsIn(test: Expression): number[] {
  if (test.kind === 'call' && calleeOf(test) === 'timedelta') {
    return [Number(literalValueOf(test.keywords[0].value))];
  }
  return childrenOf(test).flatMap(intervalsIn);
}

export interface Ordering {
  readonly earlier: string;
  readonly later: string;
}

/** The pairs of columns that a check puts in order, as `starts <= ends` does. */
export function orderingsIn(test: Expression): Ordering[] {
  if (test.kind === 'logical') return test.operands.flatMap(orderingsIn);
  if (test.kind !== 'comparison') return [];

  const [left, right] = test.operands;
  if (left.kind !== 'name' || right.kind !== 'name') return [];
  if (test.operators[0].startsWith('<')) return [{ earlier: left.name, later: right.name }];
  if (test.operators[0].startsWith('>')) return [{ earlier: right.name, later: left.name }];
  return [];
}
