import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { Column, Constraint } from '../../core/model/model';
import type { ForeignKey, SchemaColumn, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { freeName } from '../../core/text/free-name';
import { keysToDraw, startsCycle } from './foreign-keys';
import type { TableIndex } from './table-index';

/** Gives the condition that a column puts on the parent rows from which it draws, if any. */
type ParentFilter = (
  column: string,
  target: SchemaColumn,
  key: ForeignKey,
) => Expression | undefined;

/** A column of a foreign key, and the parent's column that it refers to. */
interface Pair {
  readonly column: string;
  readonly target: string;
}

/**
 * A table's foreign keys, as references. One column of each key, its lead, draws a parent row. The
 * key's other columns copy from that row or, if they have values already, restrict the draw.
 */
export class Links {
  /** The expression for each column that a key fills. */
  readonly expressions = new Map<string, Expression>();
  readonly keysByLead = new Map<string, ForeignKey>();
  /** Leads for keys whose columns all have values. They only make sure that a parent exists. */
  readonly hiddenColumns: Column[] = [];
  readonly checks: Constraint[] = [];
  /** The leads that are drawn more narrowly than their keys demand, to make the rows believable. */
  readonly adjustedColumns = new Set<string>();
  /** The share of nulls for a column that needs other than the usual one. Undefined is none. */
  readonly nullShares = new Map<string, number | undefined>();

  constructor(
    private readonly table: SchemaTable,
    private readonly index: TableIndex,
    private readonly filterFor: ParentFilter,
  ) {
    for (const key of keysToDraw(table, index)) this.addKey(key);
  }

  private addKey(key: ForeignKey): void {
    const pairs = key.columns.map((column, i) => ({ column, target: key.references[i] }));
    const filled = pairs.filter((pair) => this.hasValue(pair, key));
    const unfilled = pairs.filter((pair) => !filled.includes(pair));
    const build = new Builder(getSchemaColumn(this.table, (unfilled[0] ?? filled[0]).column).span);

    if (key.table === this.table.name && filled.length > 0) {
      // Only the row itself is sure to share the columns that are filled.
      for (const { column, target } of unfilled) {
        const value = this.takesNull(column, key) ? build.value(null) : build.name(target);
        this.expressions.set(column, value);
      }
    } else if (unfilled.length > 0) {
      this.drawParent(key, filled, unfilled, build);
    } else {
      this.requireParent(key, filled, build);
    }
  }

  private hasValue({ column, target }: Pair, key: ForeignKey): boolean {
    if (this.expressions.has(column)) return true;
    if (key.table === this.table.name) return column === target;
    return startsCycle(this.table, column, this.index);
  }

  private drawParent(key: ForeignKey, filled: Pair[], unfilled: Pair[], build: Builder): void {
    const lead = unfilled.find(({ column }) => !this.isNullable(column)) ?? unfilled[0];
    const having = filled.length > 0 ? sharedValues(filled, build) : undefined;
    const where = this.filterFor(
      lead.column,
      getSchemaColumn(this.index.get(key.table), lead.target),
      key,
    );
    this.expressions.set(lead.column, build.ref(key.table, lead.target, { where, having }));
    this.keysByLead.set(lead.column, key);

    for (const { column, target } of unfilled) {
      if (column === lead.column) continue;
      this.expressions.set(column, build.attribute(build.name(lead.column), target));
    }

    // A draw with `having` is null if no parent matches.
    if (having && !this.takesNull(lead.column, key)) {
      this.addCheck(key, build.isNull(build.name(lead.column), false));
    }
  }

  /** For a key whose columns all have values: the row is redrawn until some parent has them too. */
  private requireParent(key: ForeignKey, filled: Pair[], build: Builder): void {
    const columns = [...this.table.columns, ...this.hiddenColumns];
    const lead = freeName(`${key.table}_row`, (name) =>
      columns.some((column) => column.name === name),
    );
    const parent = build.ref(key.table, key.references[0], { having: sharedValues(filled, build) });
    this.hiddenColumns.push(build.column(lead, parent, { hidden: true }));
    this.keysByLead.set(lead, key);

    const nullTests = filled
      .filter(({ column }) => this.isNullable(column))
      .map(({ column }) => build.isNull(build.name(column)));
    const hasParent = build.isNull(build.name(lead), false);
    this.addCheck(key, build.logical('or', [...nullTests, hasParent]));
  }

  /** Adds a check that a row must pass to meet a key. */
  addCheck(key: ForeignKey, test: Expression): void {
    this.checks.push({ kind: 'check', name: key.name ?? null, test, span: test.span });
  }

  private isNullable(column: string): boolean {
    return getSchemaColumn(this.table, column).nullable;
  }

  /** Under MATCH FULL, a column cannot be null unless all of the key's columns are. */
  private takesNull(column: string, key: ForeignKey): boolean {
    return this.isNullable(column) && key.match !== 'FULL';
  }
}

/** The `having` of a reference: the values that the parent must share with this row. */
function sharedValues(filled: readonly Pair[], build: Builder): Expression {
  return build.dict(filled.map(({ column, target }) => [target, build.name(column)]));
}
