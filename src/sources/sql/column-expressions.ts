import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { SchemaColumn } from '../../core/model/schema';
import { generatorFor } from '../guess/generator';
import type { BuildContext } from '../inferred-source';
import { clientValue } from './client-value';
import { computedValue } from './computed-value';
import { counterCapacity } from './counters';
import { keptDefault } from './kept-default';
import type { MomentExpressions } from './moments/moment-expressions';
import { isDoubtful, isLeftNull, type TableDraft } from './table-draft';

/** Chooses the expression for each column of one declared table. */
export class ColumnExpressions {
  /** The most rows that the counters chosen so far can number. */
  maxRows = Infinity;
  /** The columns so far that draw values of their own, with no regard to other columns. */
  readonly freeColumns: SchemaColumn[] = [];

  constructor(
    private readonly draft: TableDraft,
    private readonly moments: MomentExpressions,
    private readonly fixedValues: ReadonlyMap<string, Expression>,
    private readonly dialect: string,
    private readonly context: BuildContext,
  ) {}

  /** Undefined for a computed column whose SQL cannot be followed. */
  choose(column: SchemaColumn): Expression | undefined {
    const { table, rules, links } = this.draft;
    const { name, generated, holds } = column;
    if (generated !== undefined) return computedValue(column, table, this.dialect, this.context);

    if (holds === 'unknown') this.warnOfUnknownType(column);
    if (isLeftNull(column, rules)) return new Builder(column.span).value(null);

    return (
      links.expressions.get(name) ??
      rules.conditions.formulas.get(name) ??
      this.fixedValues.get(name) ??
      clientValue(column) ??
      this.moments.expressionFor(name) ??
      keptDefault(column, rules, isDoubtful(column, rules)) ??
      this.guessValue(column)
    );
  }

  private warnOfUnknownType(column: SchemaColumn): void {
    const { table, rules } = this.draft;
    const values = rules.mayBeNull(column) ? 'nulls' : 'plain text';
    this.context.warn(
      `The type ${column.declared} of ${table.name}.${column.name} is not known, so the column gets ${values}.`,
      column.span,
    );
  }

  private guessValue(column: SchemaColumn): Expression {
    const field = this.draft.rules.fieldOf(column);
    this.maxRows = Math.min(this.maxRows, counterCapacity(column, field));
    if (!field.isWidened) this.freeColumns.push(column);
    return generatorFor(field, this.context);
  }
}
