import type { Literal } from '../../core/model/expression';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import { isReadByCheck } from '../../core/model/schema';
import { isNumeric } from '../../core/model/type';
import type { Limits } from '../../sql/schema/column-limits';
import { isUsuallySet } from '../guess/column-traits';
import type { Field } from '../guess/field';
import { siblingsOf } from '../guess/name-reading';
import type { BuildContext } from '../inferred-source';
import { constantsComparedWith } from './check-shapes';
import type { Conditions } from './conditions';
import { counterOf } from './counters';
import { hiddenKeyName } from './uniques';

/** Names whose own generator is likelier than plain letters to pass a check on them. */
const FORMATTED_NAME = /mail|url|phone/i;
const LONG_TEXT_TYPE = /^(n?text|mediumtext|longtext|n?clob)$/i;
const TEXT_KINDS = ['string', 'bytes'];

/** Answers what a table's keys and checks allow in each of its columns. */
export class ColumnRules {
  private readonly roles: ReadonlyMap<string, Field['role']>;
  private readonly keyCarriers: ReadonlySet<string>;
  private readonly siblings: Field['siblings'];
  private readonly hasVarchar: boolean;

  constructor(
    readonly table: SchemaTable,
    readonly conditions: Conditions,
    private readonly context: BuildContext,
  ) {
    this.roles = rolesOf(table);
    this.keyCarriers = keyCarriersOf(table);
    this.siblings = siblingsOf(table.columns.map(({ name }) => name));
    this.hasVarchar = table.columns.some(({ type }) => type.kind === 'string' && type.length);
  }

  limitsOf({ name }: SchemaColumn): Limits {
    return this.conditions.limits.get(name) ?? {};
  }

  /** Whether a column is an identity, or is in a primary or unique key. */
  isInKey({ name }: SchemaColumn): boolean {
    return this.roles.has(name);
  }

  /** Whether nothing but its type restricts a column. */
  isUnrestricted(column: SchemaColumn): boolean {
    const { table } = this;
    const choosesPartition = table.bounds?.toLowerCase().includes(column.name.toLowerCase());
    return !column.values && !isReadByCheck(column, table) && !choosesPartition;
  }

  mayBeNull(column: SchemaColumn): boolean {
    return column.nullable && this.limitsOf(column).nulls !== 'never';
  }

  /** Whether a column should have some nulls, to be believable. */
  getsNulls(column: SchemaColumn): boolean {
    if (!this.mayBeNull(column) || this.isInKey(column)) return false;
    const hasDefault = Boolean(column.default ?? column.clientDefault);
    return !hasDefault && !isUsuallySet(column.name);
  }

  /** The constants that the checks compare a column with. */
  constantsOf({ name }: SchemaColumn): Literal[] {
    const constants = this.conditions.checks.flatMap(({ test }) =>
      constantsComparedWith(test, name),
    );
    return [...new Set(constants)];
  }

  /** Describes a column for guessing its generator. */
  fieldOf(column: SchemaColumn): Field {
    const { name, type, holds, declared, countsBytes, span } = column;
    const table = this.table.name;
    const isWidened =
      this.context.isWidened(table, name) || this.context.isWidened(table, hiddenKeyName(name));
    // PostgreSQL's own point and polygon are not written as the spatial types of those names are.
    const isPostgresShape = !column.isShape && (holds === 'point' || holds === 'polygon');
    return {
      name: this.needsPlainLetters(column, isWidened) ? 'user_name' : name,
      table,
      type,
      holds: isPostgresShape ? `postgres ${holds}` : holds,
      declared,
      countsBytes,
      limits: this.likelyLimitsOf(column),
      role: this.roles.get(name),
      counter: counterOf(column),
      isWidened,
      carriesKey: this.keyCarriers.has(name),
      usual: isWidened ? undefined : usualValueOf(column),
      isLong: this.hasVarchar && LONG_TEXT_TYPE.test(declared ?? ''),
      siblings: this.siblings,
      span,
    };
  }

  /** Plain letters are the likeliest to pass a check that the column's own generator may not. */
  private needsPlainLetters(column: SchemaColumn, isWidened: boolean): boolean {
    if (column.type.kind !== 'string' || FORMATTED_NAME.test(column.name)) return false;
    const missedCheck = isWidened && !this.isInKey(column);
    return missedCheck || this.conditions.doubtfulColumns.has(column.name);
  }

  /** The limits, narrowed to the constants that checks name for a text. */
  private likelyLimitsOf(column: SchemaColumn): Limits {
    const limits = this.limitsOf(column);
    if (this.isInKey(column)) return limits;
    if (column.type.kind !== 'string' || limits.values) return limits;

    const values = this.constantsOf(column);
    return values.length > 1 ? { ...limits, values } : limits;
  }
}

/** A constant default. A number's `DEFAULT false`, as SQLite has it, stays a boolean to show a flag. */
function usualValueOf({ default: fallback, type }: SchemaColumn): Field['usual'] {
  if (fallback?.kind !== 'value') return undefined;
  const isFlag = isNumeric(type) && /^(true|false)$/i.test(fallback.sql);
  return isFlag ? Boolean(fallback.value) : fallback.value;
}

function uniqueSetsOf({ primaryKey, indexes }: SchemaTable): (readonly string[])[] {
  return [primaryKey, ...indexes.filter(({ unique }) => unique).map(({ columns }) => columns)];
}

/** The last text, or else number, of each unique set in which no reference, id or date varies enough. */
function keyCarriersOf(table: SchemaTable): Set<string> {
  const references = new Set(table.foreignKeys.flatMap(({ columns }) => columns));
  const hasManyValues = ({ name, type }: SchemaColumn): boolean =>
    references.has(name) || /id$/i.test(name) || type.kind === 'date' || type.kind === 'datetime';

  const carriers = new Set<string>();
  for (const names of uniqueSetsOf(table)) {
    const columns = table.columns.filter(({ name }) => names.includes(name));
    const texts = columns.filter(({ type, values }) => TEXT_KINDS.includes(type.kind) && !values);
    const carrier = texts.at(-1) ?? columns.findLast(({ type }) => isNumeric(type));
    if (carrier && !columns.some(hasManyValues)) carriers.add(carrier.name);
  }
  return carriers;
}

function rolesOf(table: SchemaTable): Map<string, Field['role']> {
  const roles = new Map<string, Field['role']>();
  for (const columns of uniqueSetsOf(table)) {
    for (const name of columns) {
      if (columns.length === 1) roles.set(name, 'unique');
      else if (!roles.has(name)) roles.set(name, 'part');
    }
  }
  for (const { name, identity } of table.columns) {
    if (identity) roles.set(name, 'unique');
  }
  return roles;
}
