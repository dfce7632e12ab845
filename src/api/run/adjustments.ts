import type { Diagnostic } from '../../core/errors/diagnostic';
import type { Model } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import type { InferredModel } from '../../sources/inferred-source';

/** The name of a check that keeps new rows off the keys that a database has. */
export const TAKEN = 'a key that is not taken';

/** A check that is seldom met may pass fewer rows than this by luck. */
const LEAST_LATE_ROW = 20;

const columnKey = (table: string, column: string): string => `${table} ${column}`;
const spanKey = ({ source, start }: SourceSpan): string => `${source.name} ${start}`;

/** The changes to an inferred model that its failed plans have called for. */
export class Adjustments {
  /** The most rows that each table's keys turned out to allow. */
  readonly maxRows = new Map<string, number>();
  private readonly widenedColumns = new Set<string>();
  private readonly refusedSpans = new Set<string>();
  private readonly relaxedTables = new Set<string>();
  private readonly setbacks = new Map<string, number>();

  constructor(private readonly mayLowerRowCounts: boolean) {}

  isWidened(table: string, column: string): boolean {
    return this.widenedColumns.has(columnKey(table, column));
  }

  isRefused(span: SourceSpan): boolean {
    return this.refusedSpans.has(spanKey(span));
  }

  isRelaxed(table: string): boolean {
    return this.relaxedTables.has(table);
  }

  setbacksOf(table: string, column: string): number {
    return this.setbacks.get(columnKey(table, column)) ?? 0;
  }

  /**
   * Takes the mildest remedy that is left for each failure: wider generators, then freer references,
   * then fewer rows, then giving up a guess, and then leaving out what failed. False if nothing is
   * new, so that another plan would fail the same way.
   */
  learnFrom(diagnostics: readonly Diagnostic[], inferred: InferredModel): boolean {
    const widenedBefore = new Set(this.widenedColumns);
    const relaxedBefore = new Set(this.relaxedTables);
    const blamedColumns = new Set<string>();
    let hasChanged = false;
    for (const diagnostic of diagnostics) {
      const isRemedied =
        this.widenColumns(diagnostic, widenedBefore) ||
        this.relaxTable(diagnostic, inferred, relaxedBefore) ||
        this.lowerRowCount(diagnostic, inferred.model) ||
        blameTentativeColumns(diagnostic, inferred, blamedColumns) ||
        this.refuseSpan(diagnostic) ||
        this.stopBeforeFailure(diagnostic);
      if (isRemedied) hasChanged = true;
    }
    for (const key of blamedColumns) this.setbacks.set(key, (this.setbacks.get(key) ?? 0) + 1);
    return hasChanged;
  }

  private relaxTable(
    { rowLimit: limit }: Diagnostic,
    { tentativeColumns }: InferredModel,
    relaxedBefore: ReadonlySet<string>,
  ): boolean {
    if (!limit || !tentativeColumns?.get(limit.table)?.size) return false;
    this.relaxedTables.add(limit.table);
    return !relaxedBefore.has(limit.table);
  }

  private widenColumns({ rowLimit: limit }: Diagnostic, widenedBefore: Set<string>): boolean {
    if (!limit) return false;
    const keys = limit.columns.map((column) => columnKey(limit.table, column));
    for (const key of keys) this.widenedColumns.add(key);
    return keys.some((key) => !widenedBefore.has(key));
  }

  private lowerRowCount({ rowLimit: limit, code, span }: Diagnostic, model: Model): boolean {
    if (!limit || !this.mayLowerRowCounts) return false;
    const { table, rows } = limit;
    const isOutOfKeys =
      code === 'maxed-out' || isTakenCheck(model, table, span) || isLateFailure(model, limit);
    const isLower = rows < (this.maxRows.get(table) ?? Infinity);
    if (!isOutOfKeys || !isLower) return false;
    this.maxRows.set(table, rows);
    return true;
  }

  /** A key's check cannot be left out. It may fail only once the parents that pass it are used up. */
  private stopBeforeFailure({ rowLimit: limit }: Diagnostic): boolean {
    if (!limit || !this.mayLowerRowCounts || limit.rows === 0) return false;
    if (limit.rows >= (this.maxRows.get(limit.table) ?? Infinity)) return false;
    this.maxRows.set(limit.table, limit.rows);
    return true;
  }

  private refuseSpan({ code, span }: Diagnostic): boolean {
    if (!span || code === 'maxed-out' || this.isRefused(span)) return false;
    this.refusedSpans.add(spanKey(span));
    return true;
  }
}

/** A check that held for most of a table's rows can be met, so it has failed for want of unused keys. */
function isLateFailure(model: Model, { table, rows }: { table: string; rows: number }): boolean {
  const asked = model.tables.find(({ name }) => name === table)?.rows;
  return asked?.kind === 'count' && rows >= Math.max(LEAST_LATE_ROW, asked.count / 2);
}

function isTakenCheck(model: Model, tableName: string, span: SourceSpan | undefined): boolean {
  const constraints = model.tables.find(({ name }) => name === tableName)?.constraints ?? [];
  return constraints.some((constraint) => constraint.name === TAKEN && constraint.span === span);
}

/** Adds the tentative columns that a failure names or points at to `blamed`. False if there are none. */
function blameTentativeColumns(
  { rowLimit: limit, span }: Diagnostic,
  { model, tentativeColumns }: InferredModel,
  blamed: Set<string>,
): boolean {
  let hasBlamed = false;
  for (const table of model.tables) {
    const tentative = tentativeColumns?.get(table.name);
    for (const column of table.columns.filter(({ name }) => tentative?.has(name))) {
      const isNamed = limit?.table === table.name && limit.columns.includes(column.name);
      if (!isNamed && !(span && spanKey(span) === spanKey(column.span))) continue;
      blamed.add(columnKey(table.name, column.name));
      hasBlamed = true;
    }
  }
  return hasBlamed;
}
