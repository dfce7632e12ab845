// The planner's view of tables and columns. It is the compiled form that outputs read, with what the planner needs in
// order to link columns and to enforce constraints.

import type { Diagnostics } from '../../core/errors/diagnostics';
import type { Table } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import type { Value } from '../../core/values/value';
import type { CustomGenerator } from '../../generators/custom-generator';
import type { Locale } from '../../generators/locales/locale';
import type { AddedPlace } from '../../language/expressions/compiled';
import type { Cells } from '../cells/cells';
import type { RowMemory } from '../cells/chains';
import type { ChildRanges } from '../cells/child-ranges';
import type { CompiledColumn } from '../cells/compiled-table';
import type { DrawnCells } from '../cells/drawn-cells';
import type { PassCache, Preparation } from '../cells/passes';
import type { RevisedRows } from '../cells/revised-rows';
import type { ValueGroups } from '../cells/value-groups';
import type { LabelOwners } from './labels';
import type { Mention } from './mention';
import type { Settings } from './settings';
import type { ColumnKeys, TableKeys } from './with-keys';

/** What the planning of every table shares. */
export interface Planner {
  readonly settings: Settings;
  readonly diagnostics: Diagnostics;
  readonly passCache: PassCache;
  /** The user's own generators. */
  readonly generators: ReadonlyMap<string, CustomGenerator>;
  readonly labelOwners: LabelOwners;
  /** The columns that are being planned, each asked for by the one before. */
  readonly columnStack: ColumnRead[];
  /** The expressions of headers that are being planned, each asked for by the one before. */
  readonly headerStack: HeaderExpression[];
  warn(message: string): void;
  /** Plans the table when it is first asked for. `span` is where its name was written. */
  table(name: string, span: SourceSpan): PlannedTable;
  tableNames(): readonly string[];
  /** Whether a table's rows are being counted, or wait for those of one that is. */
  isUncounted(name: string): boolean;
  /** Attaches the constraints that bear on the columns, so that their cells can be read before planning is done. */
  settle(columns: readonly PlannedColumn[]): void;
}

/** An expression in a table's header that decides how many rows it has. */
export interface HeaderExpression {
  readonly table: string;
  readonly kind: 'count' | 'until';
  readonly span: SourceSpan;
}

/** For `{2..5 per parent}`: the parent table's name, and which rows belong to each of its rows. */
export interface ChildRows {
  readonly parent: string;
  readonly ranges: ChildRanges;
  /** The columns that the count and `until` read. Their cells must stay as they were when the rows were counted. */
  readonly inputs: readonly PlannedColumn[];
  /** The most rows that a parent may have. It is given only while the columns that `until` reads are planned. */
  readonly limitOf?: (parent: number) => number;
}

/** Says where the row that a factory is building stands. It says nothing of a row that is in its planned place. */
export interface RowPlacer {
  inGroup(row: number): AddedPlace | undefined;
  byValue(groups: ValueGroups, row: number): AddedPlace | undefined;
}

export interface PlannedTable {
  readonly name: string;
  readonly rows: number;
  readonly model: Table;
  readonly keys: TableKeys;
  readonly columnNames: readonly string[];
  readonly perParent?: ChildRows | undefined;
  /** The rows that a load has drawn again or left out, once it has begun to. */
  revised?: RevisedRows | undefined;
  placer?: RowPlacer | undefined;
  /** The table that this one is a snapshot of. */
  readonly original?: PlannedTable | undefined;
  /** Plans the column when it is first asked for, so tables and columns may come in any order. */
  column(name: string, span: SourceSpan, readKind?: ReadKind): PlannedColumn;
}

/**
 * Which rows of one column another reads.
 *
 * - `same`: the reader's own row. Redrawing the reader redraws this column too.
 * - `settled`: the reader's own row, but redrawing the reader leaves this column alone.
 * - `earlier`: an earlier row of the reader's own table.
 * - `previous`: an earlier row of the reader's own group.
 * - `any`: any row of any table.
 */
export type ReadKind = 'same' | 'settled' | 'earlier' | 'previous' | 'any';

/** A column that another one reads. */
export interface ColumnRead {
  readonly column: PlannedColumn;
  readonly kind: ReadKind;
  /** Set where it is read in the reader's children: their table, and whether they lie anywhere in it. */
  readonly children?: { readonly table: string; readonly areScattered: boolean };
  /** What the reader remembers of the column's earlier rows. */
  readonly memory?: RowMemory | undefined;
  /** Whether the reader changes between snapshots when the column does, though it reads other rows. */
  readonly followsSnapshots?: boolean;
}

/** The row of a parent table that a column's value comes from. A dot reads it, as in `customer_id.name`. */
export interface ParentRow {
  readonly table: PlannedTable;
  /** Whether it is always an earlier row of the column's own table. */
  readonly isEarlier: boolean;
  /** Whether some rows have no parent. */
  readonly isOptional: boolean;
  /** The parent's row number for a row of the column, or null. */
  rowFor(row: number): Value;
}

export interface PlannedColumn extends CompiledColumn {
  readonly table: PlannedTable;
  /** The cells that constraints act on. */
  readonly drawn?: DrawnCells | undefined;
  /** Its cells as they are beneath the nulls of its `null=`. A running value goes on from these. */
  readonly beneathNulls?: Cells | undefined;
  /** Whether `drawn` holds row numbers of another column, as for a reference, and not the values. */
  readonly isLinked?: boolean;
  /** The column whose row numbers a linked column holds. */
  readonly linkTarget?: PlannedColumn;
  /** The share of nulls that its `null=` asks for. */
  readonly nullShare?: number;
  /** For a row's subject, the calls that describe it. */
  readonly describedBy?: { readonly mentions: readonly Mention[]; readonly locale: Locale };
  /** Whether another attempt may give another value. */
  readonly isRandom: boolean;
  /** Whether its value also depends on which row it is in, as a counter's does. */
  readonly isPositional: boolean;
  /** Whether it draws a timeline that is in order. */
  readonly isTimeline?: boolean;
  readonly isHidden: boolean;
  /** How it changes from one snapshot to the next. */
  readonly next?: ColumnKeys['next'];
  /** Whether it is a row's person or region, and some column's `next` changes that. */
  readonly isChangingSubject?: boolean;
  readonly parent?: ParentRow | undefined;
  readonly reads: readonly ColumnRead[];
  /** What has to be run before its cells are read. */
  readonly passes: Preparation[];
}

/** A column with every property at its default. The caller adds its type and its cells. */
export const defaultColumn = (
  name: string,
  table: PlannedTable,
  span: SourceSpan,
): Omit<PlannedColumn, 'type' | 'cells'> => ({
  name,
  table,
  span,
  nullable: false,
  unique: false,
  key: false,
  isHidden: false,
  isRandom: false,
  isPositional: true,
  description: undefined,
  references: undefined,
  reads: [],
  passes: [],
});

/** A column's name with its table's, such as `orders.id`. */
export const qualifiedName = (column: PlannedColumn): string =>
  `${column.table.name}.${column.name}`;
