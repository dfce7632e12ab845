import { Builder } from '../../core/model/builder';
import type { Call, Expression } from '../../core/model/expression';
import { calleeOf, childrenOf, literalValueOf, namesIn } from '../../core/model/expression';
import { isCounter, isReference } from '../../core/model/known-calls';
import type { Column, Constraint } from '../../core/model/model';
import type { Index, SchemaColumn, SchemaTable } from '../../core/model/schema';
import { getSchemaColumn, haveSameNames, isReadByCheck } from '../../core/model/schema';
import { freeName } from '../../core/text/free-name';
import { findByName } from '../../sql/parse/name-index';
import { isRunnable } from '../../sql/resolve/expressions/is-runnable';
import { translateSql } from '../../sql/resolve/expressions/translate-sql';

/** Generators whose values never differ by case or accent alone. */
const ONE_CASE_GENERATORS = new Set([
  'bothify',
  'country_code',
  'currency_code',
  'domain_name',
  'email',
  'ipv4',
  'lexify',
  'mac_address',
  'md5',
  'numerify',
  'phone_number',
  'slug',
  'url',
  'user_name',
  'uuid4',
]);

/** What a hidden column holds for a null that must clash with other nulls. */
const NULL_AS_TEXT = '(null)';

/** The name of the hidden column that holds what an index makes of a column. */
export const hiddenKeyName = (column: string): string => `${column}_key`;

/**
 * A table's unique indexes, as sets of columns. Where an index is on an expression such as
 * `lower(email)`, ignores case, or covers only some rows, a hidden column holds what it compares.
 */
export class Uniques {
  readonly hiddenColumns: Column[] = [];
  /** The primary key is not among them, unless it needs a hidden column. */
  private readonly sets: (readonly string[])[] = [];

  constructor(
    private readonly table: SchemaTable,
    private readonly dialect: string,
    private readonly expressions: ReadonlyMap<string, Expression>,
  ) {
    this.addIndex({ unique: true, columns: table.primaryKey });
    for (const index of table.indexes) {
      if (index.unique) this.addIndex(index);
    }
  }

  /** Whether a column is unique by itself. */
  isUnique(column: string): boolean {
    return this.sets.some((set) => set.length === 1 && set[0] === column);
  }

  /** A constraint for each set of several columns. */
  constraints(): Constraint[] {
    return this.sets
      .filter((columns) => columns.length > 1)
      .map((columns) => ({ kind: 'unique', name: null, columns, span: this.table.span }));
  }

  /** Finds only the columns that are generated. */
  private readonly findColumn = (name: string): SchemaColumn | undefined => {
    const column = findByName(this.table.columns, name);
    return column && this.expressions.has(column.name) ? column : undefined;
  };

  private addIndex(index: Index): void {
    const columns = index.columns.filter(this.findColumn);
    if (columns.length === 0) return;

    const build = new Builder(getSchemaColumn(this.table, columns[0]).span);
    const names = this.comparedValues(index, columns, build).map((value) =>
      this.columnFor(value, build),
    );
    const knownSets = [this.table.primaryKey.filter(this.findColumn), ...this.sets];
    if (!knownSets.some((set) => haveSameNames(set, names))) this.sets.push([...new Set(names)]);
  }

  /** What an index compares. If its SQL cannot be followed, that is its columns, compared loosely. */
  private comparedValues(index: Index, columns: readonly string[], build: Builder): Expression[] {
    const read = (sql: string): Expression =>
      translateSql(sql, this.dialect, this.findColumn, build.span);
    const columnValues = columns.map((name) => build.name(name));
    const parts = index.parts?.map(read) ?? columnValues;
    const isFollowed = !index.parts || parts.every(isRunnable);

    // A slug ignores case, accents and trailing spaces, as the loosest collations do.
    const folded = (isFollowed ? parts : columnValues).map((part) =>
      this.needsFolding(part, isFollowed) ? build.call('slug', [part]) : part,
    );
    const values = index.nullsNotDistinct ? this.withNullsAsValues(folded, build) : folded;

    // Nulls never clash, so a null takes a row out of a partial index. A counter never clashes.
    const where = index.where === undefined ? undefined : read(index.where);
    const hasCounter = columns.some((name) => isCounter(this.expressions.get(name)));
    if (where && isRunnable(where) && !hasCounter) {
      values[0] = build.conditional(where, values[0], build.value(null));
    }
    return values;
  }

  /** Under NULLS NOT DISTINCT, a part that is always null tells no rows apart, and any other null is a value. */
  private withNullsAsValues(parts: readonly Expression[], build: Builder): Expression[] {
    const isAlwaysNull = (part: Expression): boolean =>
      part.kind === 'name' && literalValueOf(this.expressions.get(part.name)) === null;
    const varying = parts.filter((part) => !isAlwaysNull(part));
    if (varying.length === 0) return [build.value(NULL_AS_TEXT)];

    return varying.map((part) => {
      if (!this.mayBeNull(part)) return part;
      const text = build.call('str', [part]);
      return build.conditional(build.isNull(part), build.value(NULL_AS_TEXT), text);
    });
  }

  /** A column of a key gets no nulls, unless a check, a reference or its own SQL calls for them. */
  private mayBeNull(part: Expression): boolean {
    if (part.kind !== 'name') return true;
    const column = getSchemaColumn(this.table, part.name);
    if (!column.nullable) return false;
    const { table } = this;
    const isInOpenKey = table.foreignKeys.some(
      (key) =>
        key.columns.includes(part.name) && (key.table === table.name || key.columns.length > 1),
    );
    return isInOpenKey || column.generated !== undefined || isReadByCheck(column, table);
  }

  /** Whether the index may take for equal two values that differ only by case or accent. */
  private needsFolding(part: Expression, isFollowed: boolean): boolean {
    if (part.kind === 'slice') {
      return namesIn(part).some((name) => this.findColumn(name)?.ignoresCase);
    }
    if (part.kind !== 'name') return false;

    const column = this.findColumn(part.name);
    if (column?.type.kind !== 'string' || (isFollowed && !column.ignoresCase)) return false;
    return !hasOneCase(this.expressions.get(part.name));
  }

  /** The name of a column that holds a value. One is added if need be. */
  private columnFor(value: Expression, build: Builder): string {
    if (value.kind === 'name') return value.name;

    const columns = [...this.table.columns, ...this.hiddenColumns];
    // It is named for what it compares, and not for the condition of a partial index.
    const compared = value.kind === 'conditional' ? value.yes : value;
    const wanted = hiddenKeyName(namesIn(compared).at(0) ?? this.table.name);
    const name = freeName(wanted, (candidate) =>
      columns.some((column) => column.name === candidate),
    );
    this.hiddenColumns.push(build.column(name, value, { hidden: true }));
    return name;
  }
}

/** Whether no two values of a generator differ by case or accent alone. */
function hasOneCase(generator: Expression | undefined): boolean {
  const uncut = generator?.kind === 'slice' ? generator.target : generator;
  const callee = calleeOf(uncut) ?? '';
  if (callee === 'choice') return choicesDifferBeyondCase(uncut as Call);
  if (uncut?.kind === 'attribute' || ONE_CASE_GENERATORS.has(callee)) return true;
  return isReference(uncut) || isCounter(uncut);
}

function choicesDifferBeyondCase({ positional: [list] }: Call): boolean {
  const texts = childrenOf(list).map((item) => String(literalValueOf(item)).toLowerCase());
  return new Set(texts).size === texts.length;
}
