import { Diagnostic } from '../../core/errors/diagnostic';
import type { SourceSpan } from '../../core/model/source-span';
import { type ColumnRead, type PlannedColumn, qualifiedName } from './planned';

/**
 * Refuses children that lead back to a column which is still being planned. Planning them finds most such cycles,
 * but not one through a column that is planned already, and was let off since it reads only earlier rows.
 */
export function refuseCycleThrough(
  reads: readonly ColumnRead[],
  columnStack: readonly ColumnRead[],
  span: SourceSpan,
): void {
  const waiting = columnStack.map(({ column }) => column);
  const path = findPath(reads, new Set(waiting), new Set());
  if (!path) return;

  const start = waiting.indexOf(path[path.length - 1]);
  const names = [...waiting.slice(start), ...path].map(qualifiedName);
  throw new Diagnostic(
    'cycle',
    `These columns form a cycle: ${names.join(' -> ')}.`,
    'Make one of them draw a value of its own.',
    span,
  );
}

/** The columns that lead from one of the reads to one of the goals, which is the last of them. */
function findPath(
  reads: readonly ColumnRead[],
  goals: ReadonlySet<PlannedColumn>,
  visited: Set<PlannedColumn>,
): PlannedColumn[] | undefined {
  for (const { column } of reads) {
    if (goals.has(column)) return [column];
    if (visited.has(column)) continue;
    visited.add(column);
    const rest = findPath(column.reads, goals, visited);
    if (rest) return [column, ...rest];
  }
  return undefined;
}
