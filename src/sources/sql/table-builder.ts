import { Builder } from '../../core/model/builder';
import { type Expression, literalValueOf, namesIn } from '../../core/model/expression';
import type { Column, Constraint, Table } from '../../core/model/model';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import { findByName } from '../../sql/parse/name-index';
import { maxLengthOf } from '../guess/bounds';
import { typeSettingOf } from '../guess/generator';
import { keepsWithin, lengthCheck } from '../guess/length-check';
import { type BuildContext, DEFAULT_INFERRED_ROWS } from '../inferred-source';
import { ColumnExpressions } from './column-expressions';
import type { ColumnRules } from './column-rules';
import type { Links } from './links';
import { MomentExpressions } from './moments/moment-expressions';
import type { Timeline } from './moments/timeline';
import { orderRangePairs } from './range-pairs';
import type { GuessedTable } from './references/with-guesses';
import { extraValuesOf, nullShareOf } from './special-values';
import type { TableDraft } from './table-draft';
import { Uniques } from './uniques';

/** Turns one declared table into a table of the model. */
export class TableBuilder {
  private readonly table: SchemaTable;
  private readonly rules: ColumnRules;
  private readonly links: Links;
  private readonly chooser: ColumnExpressions;
  /** By column. A computed column that cannot be followed has none, and is left out. */
  private readonly expressions = new Map<string, Expression>();

  constructor(
    private readonly draft: TableDraft,
    private readonly guesses: GuessedTable,
    timeline: Timeline,
    private readonly dialect: string,
    private readonly context: BuildContext,
  ) {
    this.table = draft.table;
    this.rules = draft.rules;
    this.links = draft.links;
    const moments = new MomentExpressions(
      timeline.momentsOf(draft),
      timeline.windowOf(draft),
      draft.rules,
      context.now,
    );
    this.chooser = new ColumnExpressions(draft, moments, guesses.fixedValues, dialect, context);
  }

  /** The most rows that the table can take. It is known once the table is built. */
  get maxRows(): number {
    const { bounds, checks } = this.table;
    const takesNoRow =
      bounds === 'false' || checks.some(({ test }) => literalValueOf(test) === false);
    return Math.min(takesNoRow ? 0 : Infinity, this.chooser.maxRows);
  }

  build(): Table {
    const { table, links, expressions } = this;
    const { name, span, description } = table;
    if (table.bounds === 'false') {
      this.context.warn(
        `${name} has no partition that could take a row. ` +
          'If they are made at run time, load into a database that has some.',
        span,
      );
    }
    for (const column of table.columns) {
      const expression = this.chooser.choose(column);
      if (expression) expressions.set(column.name, expression);
    }
    const ranges = orderRangePairs(this.draft, this.chooser.freeColumns, expressions);

    const uniques = new Uniques(table, this.dialect, expressions);
    const declaredColumns = table.columns
      .filter((column) => expressions.has(column.name))
      .map((column) => this.buildColumn(column));
    const columns = [
      ...declaredColumns,
      ...links.hiddenColumns,
      ...ranges,
      ...uniques.hiddenColumns,
    ];
    return {
      name,
      rows: { kind: 'count', count: DEFAULT_INFERRED_ROWS },
      columns: columns.map((column) => ({ ...column, unique: uniques.isUnique(column.name) })),
      constraints: [
        ...uniques.constraints(),
        ...this.runnableChecks(),
        ...this.lengthChecks(),
        ...links.checks,
      ],
      settings: new Builder(span).keywords({ description }),
      span,
    };
  }

  private buildColumn(column: SchemaColumn): Column {
    const { rules, links, expressions } = this;
    const { name, span, description } = column;
    const { primaryKey } = this.table;
    const build = new Builder(span);
    const expression = expressions.get(name) as Expression;

    const isKey = primaryKey.includes(name) && primaryKey.every((part) => expressions.has(part));
    const hasParentsType = links.expressions.has(name);
    const extraValues = extraValuesOf(column, expression, rules, links);
    const nullShare = links.nullShares.has(name)
      ? links.nullShares.get(name)
      : nullShareOf(column, expression, rules, links);
    const built = build.column(name, expression, {
      key: isKey || undefined,
      type: hasParentsType ? undefined : typeSettingOf(rules.fieldOf(column)),
      null: nullShare,
      also: extraValues.length > 0 ? build.value(extraValues) : undefined,
      description,
    });
    return { ...built, comment: this.guesses.comments.get(name) };
  }

  /** The checks that read no column which is left out. */
  private runnableChecks(): Constraint[] {
    const isLeftOut = (name: string): boolean =>
      !this.expressions.has(name) && findByName(this.table.columns, name) !== undefined;
    return this.rules.conditions.checks.filter(({ test }) => !namesIn(test).some(isLeftOut));
  }

  /** A text that must match a pattern cannot be cut to length, so its length is checked. */
  private lengthChecks(): Constraint[] {
    const checks: Constraint[] = [];
    for (const column of this.table.columns) {
      const { type, name, span } = column;
      const limits = this.rules.limitsOf(column);
      const expression = this.expressions.get(name);
      if (limits.pattern === undefined || expression?.kind !== 'call') continue;

      const range = { shortest: limits.shortest ?? 0, longest: maxLengthOf({ type, limits }) };
      if (!keepsWithin(expression, range, this.context)) {
        checks.push(lengthCheck(name, range, span));
      }
    }
    return checks;
  }
}
