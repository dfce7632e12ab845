// Refuses tables whose DataFrames would not fit the heap, since Node cannot recover from a full one.
import v8 from 'node:v8';
import { Diagnostic } from '../../core/errors/diagnostic';
import { pluralize } from '../../core/text/count';
import { textOf } from '../../core/values/text';
import type { Cells } from '../../engine/cells/cells';
import type { CompiledTable } from '../../engine/cells/compiled-table';

const SAMPLED_ROWS = 20;

// Rough sizes in V8. A cell has a slot in its row and another in its column.
const ROW_BYTES = 64;
const CELL_BYTES = 16;
const STRING_BYTES = 48;
const OBJECT_BYTES = 96;

/** The share of the heap that may be filled. */
const USABLE_SHARE = 0.9;
/** The share of the heap that is allowed even if it looks full, which may be from garbage. */
const ALWAYS_ALLOWED_SHARE = 0.02;

/** The bytes that a cell's value takes outside its slots. */
function valueBytes(cells: Cells, row: number): number {
  const value = cells.at(row);
  if (typeof value === 'string') {
    // The words of a list exist once, however many cells hold them.
    return cells.pattern?.kind === 'words' ? 0 : STRING_BYTES + value.length;
  }
  if (typeof value !== 'object' || value === null) return 0;
  return OBJECT_BYTES + textOf(value).length * 2;
}

/** The least that a row's cells can take. It needs no cell to be generated. */
export const minimumRowBytes = (table: CompiledTable): number => table.columns.length * CELL_BYTES;

/** What a row's cells take, on average over the first rows. */
export function sampledRowBytes({ rows, columns }: CompiledTable): number {
  const sampledRows = Math.min(rows, SAMPLED_ROWS);
  if (sampledRows === 0) return 0;

  let bytes = 0;
  for (let row = 0; row < sampledRows; row++) {
    for (const { cells } of columns) bytes += CELL_BYTES + valueBytes(cells, row);
  }
  return bytes / sampledRows;
}

const formatMegabytes = (bytes: number): string =>
  pluralize(Math.ceil(bytes / 2 ** 20), 'megabyte');

/** Throws if the tables would not fit, given an estimate of the bytes in each one's rows. */
export function checkHeap(
  tables: readonly CompiledTable[],
  estimateRowBytes: (table: CompiledTable) => number,
  heap?: { heap_size_limit: number; used_heap_size: number },
  what = 'DataFrames',
): void {
  let rows = 0;
  let neededBytes = 0;
  for (const table of tables) {
    rows += table.rows;
    neededBytes += table.rows * (ROW_BYTES + estimateRowBytes(table));
  }

  const { heap_size_limit: limit, used_heap_size: used } = heap ?? v8.getHeapStatistics();
  const allowedBytes = Math.max(limit * USABLE_SHARE - used, limit * ALWAYS_ALLOWED_SHARE);
  if (neededBytes < allowedBytes) return;

  throw new Diagnostic(
    'too-large',
    `${what} of ${pluralize(rows, 'row')} need at least ${formatMegabytes(neededBytes)}, ` +
      `and the heap has ${formatMegabytes(limit - used)} free.`,
    'Stream them with dataset(…).rows() or .write(), or with the command; ' +
      "or ask for fewer rows, or raise Node's --max-old-space-size.",
  );
}
