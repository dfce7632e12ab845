// Gives each column one memory of its earlier cells, which all of its readers share.

import { getOrCreate, once } from '../../core/runtime/once';
import type { Cells } from '../cells/cells';
import { NeighbourChain, type RowMemory, ScatteredChain } from '../cells/chains';
import { withAllInputs } from './column-inputs';
import type { PlannedColumn } from './planned';
import { isLeftOut, rowGroupsOf } from './row-groups';

/** References that are drawn at random make a tree, which is never this deep and needs no memory. */
const MAX_TREE_DEPTH = 64;

type Chain = Cells & RowMemory;

const viewsBeneathNulls = new WeakMap<PlannedColumn, PlannedColumn>();
const neighbourChains = new WeakMap<PlannedColumn, NeighbourChain>();
const byValueChains = new WeakMap<PlannedColumn, ScatteredChain>();
const referenceChains = new WeakMap<PlannedColumn, ScatteredChain>();

/** The cells are looked up late, since the column may still be being planned. A row that is left out has none. */
const cellsOf = (column: PlannedColumn): Cells => ({
  at: (row) => (isLeftOut(column.table, row) ? null : column.cells.at(row)),
});

/**
 * The chain by which `reader` reads a column of its table. If the column is computed from that reader in turn, it is a
 * running value, which goes on beneath the nulls of its `null=`. Any other reader sees what is written out.
 */
export function chainForReader(
  column: PlannedColumn,
  reader: string,
  chainOf: (column: PlannedColumn) => Chain,
): Chain {
  // The choice is made late, since what the column reads is not known while it is being planned.
  const chain = once(() => {
    const { table, beneathNulls } = column;
    const isReader = (input: PlannedColumn): boolean =>
      input.table === table && input.name === reader;
    if (!beneathNulls || !withAllInputs([column]).some(isReader)) return chainOf(column);

    const createView = (): PlannedColumn => ({ ...column, cells: beneathNulls });
    return chainOf(getOrCreate(viewsBeneathNulls, column, createView));
  });
  return { at: (row) => chain().at(row), forgetFrom: (row) => chain().forgetFrom(row) };
}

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
export function referenceChainOf(column: PlannedColumn): Chain {
  const { table } = column;
  const create = (): ScatteredChain =>
    new ScatteredChain(cellsOf(column), table.rows, MAX_TREE_DEPTH);
  const chain = getOrCreate(referenceChains, column, create);
  return {
    // A reference does not pass over a row that is left out, so the load must learn that it has read one.
    at: (row) => (isLeftOut(table, row) ? column.cells.at(row) : chain.at(row)),
    forgetFrom: (row) => chain.forgetFrom(row),
  };
}
