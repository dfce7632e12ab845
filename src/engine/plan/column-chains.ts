// Gives each column one memory of its earlier cells, which all of its readers share.

import { getOrCreate } from '../../core/runtime/once';
import type { Cells } from '../cells/cells';
import { NeighbourChain, ScatteredChain } from '../cells/chains';
import type { PlannedColumn } from './planned';
import { rowGroupsOf } from './row-groups';

/** References that are drawn at random make a tree, which is never this deep and needs no memory. */
const MAX_TREE_DEPTH = 64;

const neighbourChains = new WeakMap<PlannedColumn, NeighbourChain>();
const byValueChains = new WeakMap<PlannedColumn, ScatteredChain>();
const referenceChains = new WeakMap<PlannedColumn, ScatteredChain>();

/** The cells are looked up late, since the column may still be being planned. */
const cellsOf = (column: PlannedColumn): Cells => ({ at: (row) => column.cells.at(row) });

/** The column as `previous` reads it. */
export function neighbourChainOf(column: PlannedColumn): NeighbourChain {
  const { table } = column;
  const create = (): NeighbourChain =>
    new NeighbourChain(cellsOf(column), table.rows, rowGroupsOf(table).firstRowOf);
  return getOrCreate(neighbourChains, column, create);
}

/** The column as `previous` reads it with `by=`. */
export function byValueChainOf(column: PlannedColumn): ScatteredChain {
  const create = (): ScatteredChain => new ScatteredChain(cellsOf(column), column.table.rows, 1);
  return getOrCreate(byValueChains, column, create);
}

/** The column as a dot reads it, after a reference to its own table. */
export function referenceChainOf(column: PlannedColumn): ScatteredChain {
  const create = (): ScatteredChain =>
    new ScatteredChain(cellsOf(column), column.table.rows, MAX_TREE_DEPTH);
  return getOrCreate(referenceChains, column, create);
}
