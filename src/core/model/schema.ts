import type { CounterOptions, IndexElement, OtherObject } from './catalog';
import type { Expression } from './expression';
import { namesIn } from './expression';
import type { SourceSpan } from './source-span';
import type { Type } from './type';

/** Tables as a database or a program declares them. SQL, loaders and the targets of `convert` all read this. */
export interface Schema {
  /** The source's dialect, if the source is SQL. */
  readonly dialect?: string | undefined;
  /** If the source is no SQL but gives its tables' names in SQL: the dialect that their quotes show, or `generic`. */
  readonly dialectOfNames?: string | undefined;
  readonly tables: readonly SchemaTable[];
  /** The names of the types and domains that the source declares. */
  readonly typeNames?: readonly string[] | undefined;
  /** The source's objects that are no part of these tables: views, triggers, routines and the like. */
  readonly otherObjects?: readonly OtherObject[] | undefined;
}

/** A name in SQL. One that is not `exact` takes the case that its database gives to unquoted names. */
export interface SqlName {
  readonly name: string;
  readonly exact: boolean;
  /** A column's name in the database, where that is not its `name` in the dataset. */
  readonly inDatabase?: string | undefined;
}

/** A declared option that no other field holds, such as an engine or a character set. */
export interface Clause {
  /** The clause's name in snake_case, such as `character_set`. */
  readonly name: string;
  /** The clause's value, which is empty if it takes none. */
  readonly value: string;
  /** The words that name the clause in a message. */
  readonly words: string;
}

export interface SchemaTable {
  readonly span: SourceSpan;
  /** The table's name in the dataset. */
  readonly name: string;
  /** The table's name in SQL, after that of its schema if it has one. */
  readonly path: readonly SqlName[];
  readonly description?: string | undefined;
  readonly columns: readonly SchemaColumn[];
  readonly primaryKey: readonly string[];
  readonly primaryKeyOptions?: Key | undefined;
  readonly foreignKeys: readonly ForeignKey[];
  /** A template's references inside conditions. They describe joins, and are no constraints. */
  readonly conditionalKeys?: readonly ForeignKey[] | undefined;
  /** The indexes, and the unique constraints too. */
  readonly indexes: readonly Index[];
  readonly exclusions?: readonly Exclusion[] | undefined;
  readonly checks: readonly Check[];
  /** The condition that a row belongs to one of the table's partitions, in the source's SQL. */
  readonly bounds?: string | undefined;
  /** The columns that choose a row's partition, and for which no partition takes a null. */
  readonly partitionColumns?: readonly string[] | undefined;
  /** The dialect of the table's SQL, if a load took the table from its database and not from its source. */
  readonly dialect?: string | undefined;
  /** The tables into which this table's triggers insert rows. */
  readonly fills?: readonly string[] | undefined;
  readonly engine?: string | undefined;
  /** MySQL's `AUTO_INCREMENT=n`: the number that the next row gets. */
  readonly nextNumber?: string | undefined;
  readonly clauses?: readonly Clause[] | undefined;
}

export interface SchemaColumn extends SqlName {
  readonly span: SourceSpan;
  readonly type: Type;
  /** The type of the cells in the engine, where `type` was inferred from a sample of them. */
  readonly cellType?: Type | undefined;
  readonly nullable: boolean;
  readonly description?: string | undefined;
  /** The type in the source's dialect, with any domain resolved. */
  readonly declared?: string | undefined;
  /** The kind of text, where a database has a type for it: `uuid`, `inet`, `geometry`, `xml` and the like. */
  readonly holds?: string | undefined;
  /** The column's text is a geometry in well-known text. */
  readonly isShape?: boolean | undefined;
  /** The spatial reference system of the column's geometries. */
  readonly srid?: number | undefined;
  /** The column is a timestamp that is declared with no time zone. */
  readonly naive?: boolean | undefined;
  /** The only values that the column, or its items, can have. */
  readonly values?: readonly string[] | undefined;
  /** Only an ORM's client keeps to those values. The database takes any. */
  readonly hasClientValues?: boolean | undefined;
  /** The function with which an ORM's client fills the column, such as `cuid()` or `updatedAt()`. */
  readonly clientDefault?: string | undefined;
  /** The enum type that lists those values. */
  readonly enumName?: string | undefined;
  /** The type of the column, or of its items, if the source makes that with CREATE TYPE. */
  readonly createdType?: CreatedType | undefined;
  readonly minimum?: number | undefined;
  readonly maximum?: number | undefined;
  /** The length of the longest text that a sample showed. */
  readonly longest?: number | undefined;
  /** What a JSON Schema says of the column, beyond what SQL can say. */
  readonly property?: Property | undefined;
  readonly default?: ColumnDefault | undefined;
  /** The database numbers the rows. It takes a number from outside only `by default`, or when overridden. */
  readonly identity?: 'always' | 'by default' | undefined;
  /** The options of the column's identity, or of the sequence that numbers it. */
  readonly counter?: Readonly<CounterOptions> | undefined;
  /** The column is declared as `serial`, `bigserial` or the like. */
  readonly serial?: boolean | undefined;
  /** The identity or the default also replaces a null that is inserted. */
  readonly onNull?: boolean | undefined;
  /** The column is declared with the word AUTOINCREMENT. */
  readonly autoincrement?: boolean | undefined;
  /** The sequence that numbers the column, as the argument of PostgreSQL's `nextval`. */
  readonly sequence?: string | undefined;
  /** Every sequence that the default draws from. */
  readonly sequences?: readonly Sequence[] | undefined;
  /** Present if the database computes the column. It holds the SQL, if that is known. */
  readonly generated?: string | undefined;
  /** The computed value is stored, and not virtual. */
  readonly stored?: boolean | undefined;
  readonly collation?: string | undefined;
  /** The column's length counts bytes of UTF-8, and not characters. */
  readonly countsBytes?: boolean | undefined;
  readonly ignoresCase?: boolean | undefined;
  readonly defaultConstraint?: Constraint | undefined;
  readonly notNullConstraint?: Constraint | undefined;
  readonly clauses?: readonly Clause[] | undefined;
}

/** A column as a property of a JSON object. The column is `nullable` if it is optional or takes null. */
export interface Property {
  readonly isOptional: boolean;
  readonly takesNull: boolean;
  readonly rules: ValueRules;
  /** The properties of an object. */
  readonly members?: readonly SchemaColumn[] | undefined;
  /** The items of a list. */
  readonly item?: SchemaColumn | undefined;
}

/** Limits on a value, in JSON Schema's words. */
export interface ValueRules {
  readonly minLength?: number | undefined;
  readonly pattern?: string | undefined;
  readonly format?: string | undefined;
  readonly exclusiveMinimum?: number | undefined;
  readonly exclusiveMaximum?: number | undefined;
  readonly multipleOf?: number | undefined;
  readonly enum?: readonly number[] | undefined;
  readonly minItems?: number | undefined;
  readonly maxItems?: number | undefined;
}

/** A type that CREATE TYPE makes: an enum with `values`, a composite with `fields`, or a range. */
export interface CreatedType {
  readonly path: readonly SqlName[];
  readonly values?: readonly string[] | undefined;
  readonly fields?:
    | readonly (SqlName & Pick<SchemaColumn, 'declared' | 'createdType'>)[]
    | undefined;
  /** In the source's SQL, such as `RANGE (subtype = float8)`. */
  readonly range?: string | undefined;
}

export interface Sequence {
  readonly path: readonly SqlName[];
  readonly options: Readonly<CounterOptions>;
  /** The sequence is dropped with the column that draws from it. */
  readonly owned: boolean;
}

export type ColumnDefault =
  | { readonly kind: 'value'; readonly value: string | number | boolean; readonly sql: string }
  | { readonly kind: 'now' | 'expression'; readonly sql: string };

/** The options that any constraint or index may have. */
export interface Constraint {
  readonly name?: string | undefined;
  /** The name keeps its case. */
  readonly exact?: boolean | undefined;
  readonly deferrable?: boolean | undefined;
  readonly initiallyDeferred?: boolean | undefined;
  readonly clauses?: readonly Clause[] | undefined;
}

export interface ForeignKey extends Constraint {
  readonly columns: readonly string[];
  readonly table: string;
  readonly references: readonly string[];
  /** False for a reference that no database could enforce, such as one with orphans. */
  readonly enforced: boolean;
  /** The key refers to its own table, and not only to earlier rows. */
  readonly forward?: boolean | undefined;
  readonly onDelete?: string | undefined;
  /** The only columns that ON DELETE sets. */
  readonly onDeleteColumns?: readonly string[] | undefined;
  readonly onUpdate?: string | undefined;
  /** The MATCH clause. Under FULL, the key's columns are all null or none is. */
  readonly match?: 'FULL' | 'PARTIAL' | undefined;
  /** Set if the key names one partition of `table`. `bounds` is SQL for its rows, unless a hash picks them. */
  readonly partition?: { readonly name: string; readonly bounds: string | undefined } | undefined;
}

/** The options of a primary key, a unique constraint or an index, apart from its columns. */
export interface Key extends Constraint {
  /** The elements as they were declared, if any element is more than a column's name. */
  readonly elements?: readonly Readonly<IndexElement>[] | undefined;
  /** The index method in lower case, such as `gin` or `fulltext`. */
  readonly method?: string | undefined;
  readonly include?: readonly string[] | undefined;
  readonly nullsNotDistinct?: boolean | undefined;
}

export interface Exclusion extends Key {
  readonly where?: string | undefined;
}

export interface Index extends Key {
  readonly unique: boolean;
  /** The columns that the index reads. */
  readonly columns: readonly string[];
  /** The index's parts in the source's SQL, if some are more than a column. */
  readonly parts?: readonly string[] | undefined;
  readonly where?: string | undefined;
  /** The index was declared as an index, and not as a constraint. */
  readonly standalone?: boolean | undefined;
  /** The index only restates a key or an exclusion constraint, so it is never created. */
  readonly implied?: boolean | undefined;
}

export interface Check extends Constraint {
  readonly span: SourceSpan;
  /** The condition in the source's dialect. */
  readonly sql?: string | undefined;
  /** The condition as an expression. It is missing if the SQL cannot be translated. */
  readonly test?: Expression | undefined;
  /** The column's name, if the check only requires that column to be valid JSON. */
  readonly jsonColumn?: string | undefined;
  /** The check comes from the domain of a column, and so does its name. */
  readonly ofDomain?: boolean | undefined;
  /** The check reads only a reference, and the column that it refers to has the same check. */
  readonly heldByParent?: boolean | undefined;
}

/** Gets a column that the table is known to have. */
export function getSchemaColumn(table: SchemaTable, name: string): SchemaColumn {
  return table.columns.find((column) => column.name === name) as SchemaColumn;
}

/** Lists the created types that a table needs, each after the types of its fields. */
export function createdTypesOf(table: SchemaTable): CreatedType[] {
  const seen = new Set<CreatedType>();
  const ordered: CreatedType[] = [];

  function visit(type: CreatedType | undefined): void {
    if (!type || seen.has(type)) return;
    seen.add(type);
    for (const field of type.fields ?? []) visit(field.createdType);
    ordered.push(type);
  }

  for (const column of table.columns) visit(column.createdType);
  return ordered;
}

const WHOLE_VALUE_METHODS = ['btree', 'hash', 'brin', 'bitmap'];

/** Whether an index keeps whole values in order or by hash, and not words, shapes or items. */
export const indexesWholeValues = ({ method = 'btree' }: Key): boolean =>
  WHOLE_VALUE_METHODS.includes(method);

/** Whether an index is on whole columns and covers all rows. */
export const isPlainIndex = (index: Index): boolean => !index.parts && !index.where;

/** Lists the sets of columns that are unique in every row, the primary key first. */
export function uniqueKeysOf({ primaryKey, indexes }: SchemaTable): (readonly string[])[] {
  const uniqueIndexes = indexes.filter((index) => index.unique && isPlainIndex(index));
  const keys = uniqueIndexes.map((index) => index.columns);
  return primaryKey.length > 0 ? [primaryKey, ...keys] : keys;
}

/** The values of `SchemaColumn.holds` that mean a geometry in well-known text. */
export const GEOMETRY_KINDS: readonly string[] = [
  'geometry',
  'point',
  'linestring',
  'polygon',
  'multipoint',
  'multilinestring',
  'multipolygon',
  'geometrycollection',
];

/** Whether two lists of distinct names hold the same names, in any order. */
export function haveSameNames(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((name) => right.includes(name));
}

/** Whether any check of the table may read the column. A check that is only SQL is searched as text. */
export function isReadByCheck({ name }: { name: string }, table: SchemaTable): boolean {
  return table.checks.some(({ test, sql }) =>
    test ? namesIn(test).includes(name) : sql?.toLowerCase().includes(name.toLowerCase()),
  );
}
