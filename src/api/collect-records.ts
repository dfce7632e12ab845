import { toGenerationError } from '../core/errors/diagnostic';
import { checkHeapOccasionally } from '../core/errors/heap';
import type { CompiledTable } from '../engine/cells/compiled-table';
import { runToEnd } from '../engine/cells/passes';
import { checkHeap, minimumRowBytes, sampledRowBytes } from '../outputs/dataframes/check-heap';
import { iterateRows } from './iterate-rows';
import type { Records } from './types/dataset';

/** Generates every table as an array of plain objects, unless they would not fit in memory. */
export function collectRecords(tables: readonly CompiledTable[]): Records {
  try {
    // Its number of rows alone can rule a table out, before any pass over it.
    checkHeap(tables, minimumRowBytes, undefined, 'Records');
    for (const table of tables) runToEnd(table.prepare());
    checkHeap(tables, sampledRowBytes, undefined, 'Records');
  } catch (error) {
    throw toGenerationError(error);
  }
  return Object.fromEntries(tables.map((table) => [table.name, collectRows(table)]));
}

function collectRows(table: CompiledTable): Record<string, unknown>[] {
  const what = `Every row of ${table.name} at once`;
  const rows: Record<string, unknown>[] = [];
  for (const row of iterateRows(table)) {
    // The estimate goes by the first rows, and later ones may be larger.
    checkHeapOccasionally(what);
    rows.push(row);
  }
  return rows;
}
