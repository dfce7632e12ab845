import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { namesIn } from '../../core/model/expression';
import type { Constraint } from '../../core/model/model';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { findByName } from '../../sql/parse/name-index';
import { isRunnable } from '../../sql/resolve/expressions/is-runnable';
import { translateSql } from '../../sql/resolve/expressions/translate-sql';
import type { Limits } from '../../sql/schema/column-limits';
import { intersectLimits } from '../../sql/schema/column-limits';
import { enclosingLimits } from '../../sql/schema/enclosing-limits';
import { conjunctsOf, limitsOfCondition } from '../../sql/schema/limits-of-condition';
import { patternGenerator } from '../guess/pattern-generator';
import type { BuildContext } from '../inferred-source';
import { lastAlternativeOf, passesNull } from './check-shapes';
import { allChecksOf, implicitlyRequiredColumns, type SqlCheck } from './implied-checks';

export type Check = Constraint & { kind: 'check' };

/** What a table's checks ask of its rows, sorted by how it can be met. */
export interface Conditions {
  /** What each column's own generator must keep within. */
  readonly limits: Map<string, Limits>;
  /** The checks that the limits do not settle, and that are met by redrawing. */
  readonly checks: Check[];
  /** The columns that a check sets equal to an expression over others. */
  readonly formulas: Map<string, Expression>;
  /** The columns that a check reads in a way that cannot be followed. */
  readonly doubtfulColumns: Set<string>;
}

export function conditionsOf(
  table: SchemaTable,
  dialect: string,
  context: BuildContext,
): Conditions {
  return new CheckSorter(table, dialect, context).sort();
}

/** Splits each check at its ANDs, and files every part under one of the `Conditions`. */
class CheckSorter {
  private readonly conditions: Conditions = {
    limits: new Map(),
    checks: [],
    formulas: new Map(),
    doubtfulColumns: new Set(),
  };
  /** Foreign keys and computed columns, which have no generator to keep them within limits. */
  private readonly derivedColumns: ReadonlySet<string>;

  constructor(
    private readonly table: SchemaTable,
    private readonly dialect: string,
    private readonly context: BuildContext,
  ) {
    this.derivedColumns = new Set([
      ...table.foreignKeys.flatMap(({ columns }) => columns),
      ...table.columns.filter(({ generated }) => generated).map(({ name }) => name),
    ]);
  }

  sort(): Conditions {
    const { table, dialect } = this;
    const { limits } = this.conditions;
    for (const { name, minimum, maximum, values } of table.columns) {
      limits.set(name, { min: minimum, max: maximum, values });
    }
    for (const name of implicitlyRequiredColumns(table, dialect)) {
      limits.set(name, { ...limits.get(name), nulls: 'never' });
    }
    for (const check of allChecksOf(table)) {
      const { sql, test: given, span } = check;
      const test =
        (sql === undefined && given) || translateSql(sql ?? '', dialect, this.findColumn, span);
      // Redraws may fail to hit partitions that are narrow and far apart, but limits can aim at one.
      const isOutOfReach = check.isBounds && this.context.isRefused(span);
      for (const part of isOutOfReach ? lastAlternativeOf(test) : conjunctsOf(test))
        this.addPart(part, check);
    }
    return this.conditions;
  }

  private readonly findColumn = (name: string): SchemaColumn | undefined =>
    findByName(this.table.columns, name);

  private addPart(part: Expression, check: SqlCheck): void {
    const { name = null, span } = check;
    const columns = [...new Set(namesIn(part))].filter(this.findColumn);
    if (check.heldByParent && columns.every((column) => passesNull(part, column))) return;
    if (check.isBounds && columns.length > 1) this.narrowToBounds(part, columns);
    if (columns.length === 1 && this.settleByLimits(part, columns[0], check)) return;

    const test = runnablePart(part);
    if (!test || this.context.isRefused(span)) {
      if (columns.length > 0) this.giveUp(columns, check);
    } else if (!this.settleByFormula(test)) {
      this.conditions.checks.push({ kind: 'check', name, test, span });
    }
  }

  /** Keeps each column near the partitions, so that a few redraws find one that takes the row. */
  private narrowToBounds(bounds: Expression, columns: readonly string[]): void {
    const { limits } = this.conditions;
    for (const name of columns) {
      const enclosing = enclosingLimits(
        bounds,
        getSchemaColumn(this.table, name),
        this.context.now,
      );
      if (enclosing) limits.set(name, intersectLimits(limits.get(name) ?? {}, enclosing));
    }
  }

  /** Narrows the column's limits by a test. True if they then guarantee that it passes. */
  private settleByLimits(test: Expression, column: string, { span }: SqlCheck): boolean {
    const asked = limitsOfCondition(test, getSchemaColumn(this.table, column), this.context.now);
    if (!asked) return false;

    const current = this.conditions.limits.get(column) as Limits;
    if (asked.pattern !== undefined) {
      // A column is drawn from one pattern at most.
      if (current.pattern !== undefined) return false;
      if (!patternGenerator(asked.pattern, span, this.context)) return false;
    }
    this.conditions.limits.set(column, intersectLimits(current, asked));
    if (asked.partial) return false;
    return asked.nulls !== undefined || !this.derivedColumns.has(column);
  }

  /** Makes a test such as `total = price * count`, which no redraw would hit on, a column's formula. */
  private settleByFormula(test: Expression): boolean {
    if (test.kind !== 'comparison' || test.operators.join() !== '==') return false;
    for (const [side, formula] of [test.operands, test.operands.toReversed()]) {
      if (side.kind === 'name' && this.canBeFormula(side.name, formula)) {
        this.conditions.formulas.set(side.name, formula);
        return true;
      }
    }
    return false;
  }

  private canBeFormula(column: string, formula: Expression): boolean {
    const { formulas } = this.conditions;
    if (this.derivedColumns.has(column) || formulas.has(column)) return false;
    if (this.findColumn(column)?.generated !== undefined) return false;

    // A formula that read another could lead back to itself.
    const inputs = namesIn(formula);
    return inputs.length > 0 && inputs.every((input) => input !== column && !formulas.has(input));
  }

  private giveUp(columns: readonly string[], { name, span }: SqlCheck): void {
    for (const column of columns) this.conditions.doubtfulColumns.add(column);

    const mayBeNull = ({ name, nullable }: SchemaColumn): boolean =>
      nullable && this.conditions.limits.get(name)?.nulls !== 'never';
    const haveSafeValues = columns
      .map((column) => getSchemaColumn(this.table, column))
      .every((column) => mayBeNull(column) || column.default);
    const outcome = haveSafeValues
      ? 'Its columns are left null, or at their defaults.'
      : 'Rows may break it: refine its columns in a template.';
    const label = name ?? `on ${columns.join(', ')}`;
    this.context.warn(
      `The check ${label} of ${this.table.name} cannot be followed in full. ${outcome}`,
      span,
    );
  }
}

/** A condition that implies this one and can be run: an OR without its untranslated parts. */
function runnablePart(test: Expression): Expression | undefined {
  if (isRunnable(test)) return test;
  if (test.kind !== 'logical') return undefined;

  const parts = test.operands.map(runnablePart).filter((part) => part !== undefined);
  const partsNeeded = test.operator === 'or' ? 1 : test.operands.length;
  if (parts.length < partsNeeded) return undefined;
  return new Builder(test.span).logical(test.operator, parts);
}
