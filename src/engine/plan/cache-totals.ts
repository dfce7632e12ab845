import { isListOfChildren, type Type } from '../../core/model/type';
import { CHUNK_ROWS } from '../cells/compiled-table';
import type { DrawnCells } from '../cells/drawn-cells';
import { withAllInputs } from './column-inputs';
import type { ColumnRead } from './planned';

/** The most rows of a total that are kept. Each takes about 16 bytes. */
const MAX_CACHED_TOTALS = 2 ** 24;

/**
 * Sizes the cache of a column that reads children. Each child may read it back, as a share of a total does, and
 * computing it again for each would take time in the square of their number.
 */
export function cacheTotals(drawn: DrawnCells, type: Type, reads: readonly ColumnRead[]): void {
  const childReads = reads.filter((read) => read.children);
  if (childReads.length === 0) return;

  const inputs = withAllInputs(childReads.map(({ column }) => column));
  const allReads = [...childReads, ...inputs.flatMap((input) => input.reads)];
  // Scattered children ask for their parents in any order. Adjacent ones ask for one parent after another.
  if (allReads.some((read) => read.children?.areScattered)) {
    drawn.maxCachedRows = MAX_CACHED_TOTALS;
  } else if (isListOfChildren(type)) {
    drawn.maxCachedRows = CHUNK_ROWS;
  }
  drawn.enableCache(false);
}
