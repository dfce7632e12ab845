// Finds the limits that a condition, such as a check, puts on one column. With them a generator can
// draw values that fit, and need not retry until one does.

import type { Call, Comparator, Expression } from '../../core/model/expression';
import { dottedName, literalValueOf, namesIn } from '../../core/model/expression';
import { intersectLimits, type Limits, limitsOfAlternatives } from './column-limits';
import { type LimitedColumn, limitsOfComparison } from './comparison-limits';

/** The names in `date.today()` and `datetime.now()`, which are not columns. */
const CLOCK_NAMES = ['date', 'datetime'];

/** The comparator that says the same when the two sides change places. */
const FLIPPED: Partial<Record<Comparator, Comparator>> = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** Splits a condition at every `and`. */
export function conjunctsOf(condition: Expression): readonly Expression[] {
  const isConjunction = condition.kind === 'logical' && condition.operator === 'and';
  return isConjunction ? condition.operands.flatMap(conjunctsOf) : [condition];
}

/**
 * The limits that a condition on just this column comes to, if it comes to any. `now` is the
 * present time in milliseconds.
 */
export function limitsOfCondition(
  condition: Expression,
  column: LimitedColumn,
  now: number,
): Limits | undefined {
  const isOtherColumn = (name: string): boolean =>
    name !== column.name && !CLOCK_NAMES.includes(name);
  if (namesIn(condition).some(isOtherColumn)) return undefined;

  switch (condition.kind) {
    case 'logical': {
      const parts = condition.operands.map((operand) => limitsOfCondition(operand, column, now));
      return condition.operator === 'or' ? limitsOfAlternatives(parts) : limitsOfConjuncts(parts);
    }
    case 'name':
      return { values: [true] };
    case 'unary':
      if (condition.operand.kind === 'unary') {
        return limitsOfCondition(condition.operand.operand, column, now);
      }
      return condition.operand.kind === 'name' ? { values: [false] } : undefined;
    case 'call':
      return limitsOfMarker(condition);
    case 'comparison': {
      if (condition.operators.length > 1) return undefined;
      const [operator] = condition.operators;
      const [left, right] = condition.operands;
      const comparison = namesIn(left).includes(column.name)
        ? { left, operator, right }
        : { left: right, operator: FLIPPED[operator] ?? operator, right: left };
      return limitsOfComparison(comparison, column, now);
    }
    default:
      return undefined;
  }
}

function limitsOfConjuncts(parts: readonly (Limits | undefined)[]): Limits | undefined {
  const known = parts.filter((limits) => limits !== undefined);
  if (known.length === 0) return undefined;
  return known.reduce(intersectLimits, { partial: known.length < parts.length });
}

/** The limits of a call that translated SQL has in the place of a test that cannot be run. */
function limitsOfMarker({ callee, positional: [column, argument] }: Call): Limits | undefined {
  if (column?.kind !== 'name') return undefined;

  const marker = dottedName(callee);
  if (marker === 'is_ordinary') return { loose: true };
  if (marker === 'is_json') return { json: 'any', loose: true };
  if (marker === 'matches_regex') return { pattern: String(literalValueOf(argument)), loose: true };
  if (marker === 'has_key') return { keys: [String(literalValueOf(argument))], loose: true };
  if (marker !== 'items_in' || argument.kind !== 'list') return undefined;
  return { values: argument.items.flatMap((item) => literalValueOf(item) ?? []), loose: true };
}
