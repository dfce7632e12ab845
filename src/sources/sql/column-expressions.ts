import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SchemaColumn } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { generatorFor } from '../guess/generator';
import type { BuildContext } from '../inferred-source';
import type { ColumnRules } from './column-rules';
import { computedValue } from './computed-value';
import { counterCapacity } from './counters';
import { FollowingDates } from './following-dates';
import { keptDefault } from './kept-default';
import type { Links } from './links';
import { takeParentFilter } from './parent-filter';
import type { TableIndex } from './table-index';

/** Chooses the expression for each column of one declared table. */
export class ColumnExpressions {
  /** The most rows that the counters chosen so far can number. */
  maxRows = Infinity;
  /** The columns that were made references although no key declares them. */
  readonly guessedReferences = new Set<string>();
  private readonly followingDates: FollowingDates;

  constructor(
    private readonly rules: ColumnRules,
    private readonly links: Links,
    private readonly index: TableIndex,
    private readonly dialect: string,
    private readonly context: BuildContext,
  ) {
    this.followingDates = new FollowingDates(rules, links);
  }

  /** Undefined for a computed column whose SQL cannot be followed. */
  choose(column: SchemaColumn): Expression | undefined {
    const { rules } = this;
    const { name, generated, holds } = column;
    if (generated !== undefined)
      return computedValue(column, rules.table, this.dialect, this.context);

    if (holds === 'unknown') this.warnOfUnknownType(column);
    const isDoubtful = holds === 'unknown' || rules.conditions.doubtfulColumns.has(name);
    const prefersNull = isDoubtful || rules.limitsOf(column).nulls === 'always';
    if (prefersNull && rules.mayBeNull(column)) return new Builder(column.span).value(null);

    const dictated = this.links.expressions.get(name) ?? rules.conditions.formulas.get(name);
    if (dictated) return dictated;

    return (
      keptDefault(column, rules, isDoubtful) ??
      this.guessReference(column) ??
      this.guessValue(column)
    );
  }

  private warnOfUnknownType(column: SchemaColumn): void {
    const fullName = `${this.rules.table.name}.${column.name}`;
    const values = this.rules.mayBeNull(column) ? 'nulls' : 'plain text';
    this.context.warn(
      `The type ${column.declared} of ${fullName} is not known, so the column gets ${values}.`,
      column.span,
    );
  }

  /** A column that is named after another table refers to it, though no key says so. */
  private guessReference(column: SchemaColumn): Expression | undefined {
    const { rules, index, context } = this;
    const { table } = rules;
    const { name, span } = column;
    const isOwnKey =
      column.identity || table.primaryKey.join() === name || index.isReferenced(table, name);
    const hasFailed = context.isWidened(table.name, name) || context.isRefused(span);
    if (isOwnKey || hasFailed || !rules.isUnrestricted(column)) return undefined;

    const parent = index.guessParent(column, table);
    if (!parent) return undefined;
    this.guessedReferences.add(name);
    const key = getSchemaColumn(parent, parent.primaryKey[0]);
    const where = takeParentFilter(column, key, rules.conditions.checks, 'guessed');
    return new Builder(span).ref(parent.name, key.name, { where });
  }

  private guessValue(column: SchemaColumn): Expression {
    const field = this.rules.fieldOf(column);
    this.maxRows = Math.min(this.maxRows, counterCapacity(column, field));
    return this.followingDates.generatorFor(column, field) ?? generatorFor(field, this.context);
  }
}
