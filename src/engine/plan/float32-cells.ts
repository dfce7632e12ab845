// A float32 column keeps all its digits until a file or a database narrows it. It must be unique after that too.

import { Random } from '../../core/random/random';
import type { Cells } from '../cells/cells';
import { domainsOf } from './column-domains';
import type { PlannedColumn } from './planned';

/** More values than this are not listed, and are taken to collide. */
const MAX_LISTED_VALUES = 2 ** 22;

const isFloat32 = ({ type }: PlannedColumn): boolean => type.kind === 'float' && type.bits === 32;

/** The column's cells as they are stored. */
export function narrowedCells(column: PlannedColumn): Cells {
  if (!isFloat32(column)) return column.cells;
  return {
    at(row) {
      const value = column.cells.at(row);
      return typeof value === 'number' ? Math.fround(value) : value;
    },
  };
}

/** Whether two of the column's plain values may become one when they are stored. */
export function mayCollideWhenNarrowed(column: PlannedColumn): boolean {
  if (!isFloat32(column) || column.isLinked) return false;
  const [domain] = domainsOf(column);
  if (!domain || domain.late || domain.size > MAX_LISTED_VALUES) return true;

  const random = new Random();
  const narrowed = new Float32Array(domain.size).map((_, i) => Number(domain.at(i, random))).sort();
  return narrowed.some((value, i) => value === narrowed[i - 1]);
}
