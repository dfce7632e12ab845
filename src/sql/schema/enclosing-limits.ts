import type { Expression } from '../../core/model/expression';
import { intersectLimits, type Limits, limitsOfAlternatives } from './column-limits';
import type { LimitedColumn } from './comparison-limits';
import { limitsOfCondition } from './limits-of-condition';

/**
 * The limits within which a column must lie to meet a condition that also reads others, as the
 * bounds of partitions within partitions do. Values within them may still fail it.
 */
export function enclosingLimits(
  condition: Expression,
  column: LimitedColumn,
  now: number,
): Limits | undefined {
  if (condition.kind !== 'logical') return limitsOfCondition(condition, column, now);

  const parts = condition.operands.map((operand) => enclosingLimits(operand, column, now));
  const known = parts.filter((limits) => limits !== undefined);
  if (known.length === 0) return undefined;
  if (condition.operator === 'and') return known.reduce(intersectLimits);
  return known.length === parts.length ? limitsOfAlternatives(known) : undefined;
}
