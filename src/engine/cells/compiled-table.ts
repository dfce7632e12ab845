// What the planner hands to the outputs: tables whose cells can be read.

import type { SourceSpan } from '../../core/model/source-span';
import type { Type } from '../../core/model/type';
import type { Cells } from './cells';
import type { Work } from './passes';
import type { Reviser } from './reviser';
import type { RowBuilder } from './row-builder';

export interface CompiledColumn {
  readonly name: string;
  readonly type: Type;
  readonly cells: Cells;
  readonly span: SourceSpan;
  readonly nullable: boolean;
  /** Whether JSON leaves out its key where it is null. */
  readonly omitsNull?: boolean | undefined;
  readonly unique: boolean;
  /** Whether it is the primary key, or a part of it. */
  readonly key: boolean;
  readonly description: string | undefined;
  /** The column that this one is a foreign key to. That is not `enforced` where `matches` leaves orphans. */
  readonly references:
    | { readonly table: string; readonly column: string; readonly enforced: boolean }
    | undefined;
}

/** A table that is ready to be read, in any order and any number of times. */
export interface CompiledTable {
  readonly name: string;
  readonly rows: number;
  readonly columns: readonly CompiledColumn[];
  /** The sets of several columns that are unique together, apart from the primary key. */
  readonly uniques: readonly (readonly string[])[];
  readonly description: string | undefined;
  /** The name of its file, and how it is split: into `count` files, or into files of `rowsEach` rows. */
  readonly files: {
    readonly name: string;
    readonly count: number | undefined;
    readonly rowsEach: number | undefined;
  };
  /** The tables whose rows some of its columns are computed from, with `children(…)`. */
  readonly childTables?: readonly string[];
  /** Makes the passes that its cells need, so that what cannot be met fails before any row is out. */
  prepare(): Work;
  /** Draws single rows again. All the tables of a plan share it. */
  readonly reviser?: Reviser | undefined;
  /** Gives the table's one builder of single rows. It works in a plan of its own, and changes no cell of this one. */
  builder?(): RowBuilder;
}

/** Whether the table asks to be written as several files. */
export const isSplit = ({ files }: CompiledTable): boolean =>
  (files.count ?? 1) > 1 || files.rowsEach !== undefined;

/** How many rows are made at once: enough to spread the cost of a loop, and few enough for the processor's cache. */
export const CHUNK_ROWS = 1024;

/** Cuts `start` to `end` into ranges of at most `size` rows. */
export function* rowRanges(
  start: number,
  end: number,
  size = CHUNK_ROWS,
): Generator<readonly [start: number, end: number]> {
  for (let from = start; from < end; from += size) yield [from, Math.min(end, from + size)];
}

/** The rows of a table that go into one file. */
export interface Slice {
  readonly table: CompiledTable;
  readonly start: number;
  readonly end: number;
}
