// Makes the counters of a table, its `row_id` calls, go on from the values that the database has.

import { Builder } from '../../core/model/builder';
import type { Call, Expression } from '../../core/model/expression';
import {
  argumentOf,
  calleeOf,
  literal,
  literalValueOf,
  mapChildren,
} from '../../core/model/expression';
import { isCounter, REFERENCE_NAME } from '../../core/model/known-calls';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import type { LiveTables } from '../../outputs/database/live-tables';
import { boundsOf } from '../../sources/guess/bounds';

/** Larger keys, such as those made from timestamps, leave a gap below them, where counting is exact. */
const HIGHEST_COUNTED = 2 ** 52;

/** A counter's start or step, if it is left out or written as a number. */
function numberArgument(counter: Call, position: number, name: string): number | undefined {
  const value = literalValueOf(argumentOf(counter, position, name) ?? literal(1, counter.span));
  return typeof value === 'number' ? value : undefined;
}

/** The expression, with each counter in it starting where `chooseStart` says. */
export function withNewStarts(
  node: Expression,
  chooseStart: (start: number, step: number) => number,
): Expression {
  // A counter in the options of a reference numbers the parent's rows.
  if (calleeOf(node) === REFERENCE_NAME) return node;
  if (!isCounter(node)) return mapChildren(node, (child) => withNewStarts(child, chooseStart));
  const start = numberArgument(node, 0, 'start');
  const step = numberArgument(node, 1, 'step');
  if (start === undefined || !step) return node;
  return new Builder(node.span).counter({ start: chooseStart(start, step), step });
}

/** The first number of a counter that lies beyond `furthest`. */
export function firstBeyond(furthest: number, start: number, step: number): number {
  const numbersUsed = Math.floor((furthest - start) / step) + 1;
  return start + Math.max(0, numbersUsed) * step;
}

/** How many numbers a counter can give before it leaves the range of its column. */
export function numbersLeft(
  { type, minimum, maximum }: SchemaColumn,
  start: number,
  step: number,
): number {
  const [lowest, highest] = boundsOf({ type, limits: { min: minimum, max: maximum } });
  const end = step > 0 ? highest : lowest;
  return Math.floor((end - start) / step) + 1;
}

/** The highest value of a counter's column in the database, or the lowest if it counts down. */
export async function readFurthestValue(
  live: LiveTables,
  table: SchemaTable,
  columnName: string,
  counter: Call,
): Promise<number> {
  const countsDown = (numberArgument(counter, 1, 'step') ?? 1) < 0;
  const column = live.target.quotedColumns(table, [columnName]);
  const aggregate = countsDown ? `min(${column})` : `max(${column})`;
  const furthest = await live.selectNumber(table, aggregate);
  if ((countsDown ? -furthest : furthest) < HIGHEST_COUNTED) return furthest;

  // The bound is used only where it is needed. MariaDB lowers it to a small column's own maximum,
  // and then misses that value.
  const bound = countsDown ? `> -${HIGHEST_COUNTED}` : `< ${HIGHEST_COUNTED}`;
  return live.selectNumber(table, aggregate, `WHERE ${column} ${bound}`);
}
