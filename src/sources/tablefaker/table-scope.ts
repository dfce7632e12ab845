import { Diagnostic } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import type { Column } from '../../core/model/model';
import type { SourceSpan } from '../../core/model/source-span';
import { freeName } from '../../core/text/free-name';
import { findNamed } from '../document/find-named';
import type { KnownFunctions, Warn } from '../read-context';
import { type ColumnSpec, codeOf, type TableSpec } from './specs';
import type { Twins } from './twins';

/** What all the tables of one file share. */
export interface Configuration {
  readonly tables: readonly TableSpec[];
  readonly functions: KnownFunctions;
  /** The Python modules and providers that the file imports, and where it does. */
  readonly imports: ReadonlyMap<string, SourceSpan>;
  /** Whether a column's data may be `auto`. */
  readonly infersAttributes: boolean;
  /** Whether no rows will be made. */
  readonly describesOnly?: boolean | undefined;
  readonly warn: Warn;
}

/** Code that is one call of `foreign_key`, with the table that it names. */
const PLAIN_FOREIGN_KEY = /^\s*foreign_key\(\s*(?:\w+\s*=\s*)?["']([^"']+)["'][^()]*\)\s*$/;

/** What the code in one table can reach: the other columns of its row, and its parents' rows. */
export class TableScope {
  /** The columns that `addHiddenColumn` has made. */
  readonly hiddenColumns: Column[] = [];
  private readonly columns: ReadonlyMap<string, ColumnSpec>;
  private readonly takenNames = new Set<string>();

  constructor(
    readonly table: TableSpec,
    readonly configuration: Configuration,
    private readonly twins: Twins,
  ) {
    this.columns = new Map(table.columns.map((column) => [column.name, column]));
    for (const name of this.columns.keys()) {
      this.takenNames.add(name);
      this.takenNames.add(this.twinOf(name) ?? name);
    }
  }

  twinOf(name: string): string | undefined {
    const column = this.columns.get(name);
    return column && this.twins.nameOf(column, this.table);
  }

  /** The column that holds another's value from before its nulls. Undefined if there is no such column. */
  resolveColumn(name: string): string | undefined {
    return this.columns.has(name) ? (this.twinOf(name) ?? name) : undefined;
  }

  /** The table that a column draws from, if its code is one call of `foreign_key`. */
  parentOf(name: string): string | undefined {
    const column = this.columns.get(name);
    return column && PLAIN_FOREIGN_KEY.exec(codeOf(column))?.[1];
  }

  /** Adds a hidden column, and gives an expression that reads it. */
  addHiddenColumn(stem: string, expression: Expression, isUnique = false): Expression {
    const build = new Builder(expression.span);
    const name = freeName(`_${stem}`, (candidate) => this.takenNames.has(candidate));
    this.takenNames.add(name);
    this.hiddenColumns.push(build.column(name, expression, { hidden: true }, isUnique));
    return build.name(name);
  }

  /** Reads `attribute` from the row of a parent that the column `key` refers to. */
  parentValue(parentName: string, key: string, attribute: string, build: Builder): Expression {
    const parent = findNamed(this.configuration.tables, parentName, 'table', build.span);
    const keyColumn = this.resolveColumn(key);
    if (keyColumn === undefined) {
      const message = `${this.table.name} has no column ${key}.`;
      throw new Diagnostic('unknown-name', message, suggest(key, this.columns.keys()), build.span);
    }

    // A reference knows its row. Any other value is looked up in the parent's primary key.
    let row: Expression = build.name(keyColumn);
    if (this.parentOf(key) !== parentName) {
      const primaryKey = (parent.columns.find(({ isKey }) => isKey) ?? parent.columns[0]).name;
      row = build.ref(parentName, primaryKey, { having: build.dict([[primaryKey, row]]) });
    }
    const copied = parent.columns.find(({ name }) => name === attribute);
    const twin = copied && this.twins.nameOf(copied, parent);
    return build.attribute(row, twin ?? attribute);
  }
}
