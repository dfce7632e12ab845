/**
 * Everything that a SQL script declares, once every ALTER has been applied. Names carry no quoting,
 * and expressions are SQL text.
 *
 * @example
 * ```js
 * const catalog = parseDdl("CREATE TYPE mood AS ENUM ('sad', 'glad'); CREATE TABLE days (m mood)");
 * catalog.dialect; // => 'postgres'
 * catalog.types[0].values; // => ['sad', 'glad']
 * ```
 */
export interface Catalog {
  /** The name of the script's dialect, or `generic` if nothing in the SQL shows it. */
  dialect: string;
  /** The tables. A partition is inside its parent, and not listed here. */
  tables: CatalogTable[];
  /** What CREATE SEQUENCE has declared. */
  sequences: CatalogSequence[];
  /** What CREATE TYPE has declared. */
  types: CatalogType[];
  /** What CREATE DOMAIN has declared. */
  domains: CatalogDomain[];
  /** What CREATE SCHEMA has declared. */
  schemas: CatalogObject[];
  /** The triggers that matter when rows are inserted. */
  triggers: CatalogTrigger[];
  /** Views, routines, extensions, triggers on any event and the like, by name alone. */
  otherObjects: OtherObject[];
  /** The parts of the SQL that were not understood. */
  warnings: CatalogWarning[];
}

/** Clauses that do not affect the rows, keyed by their words in snake_case, such as `character_set`. */
export type Properties = Record<string, string | true>;

/** The fields of anything that is declared by name in a schema. */
export interface CatalogObject {
  /** The name, without its schema. */
  name: string;
  /** The schema that the name is qualified with, or null. */
  schema: string | null;
  /** The name was in quotes, so its case is exact. */
  quoted?: true;
  /** The text of a COMMENT clause or statement. */
  comment?: string;
  /** The clauses that no other field holds. */
  properties: Properties;
}

/**
 * A table that the SQL declares, with its columns and constraints.
 *
 * @example
 * ```js
 * const sql = 'CREATE TABLE books (id int PRIMARY KEY, author int REFERENCES authors (id))';
 * const [books] = parseDdl(sql).tables;
 * books.primaryKey; // => ['id']
 * books.foreignKeys[0].table; // => 'authors'
 * ```
 */
export interface CatalogTable extends CatalogObject {
  /** The columns, in their order. */
  columns: CatalogColumn[];
  /** The names of the primary key's columns. Empty if there is no primary key. */
  primaryKey: string[];
  /** The primary key's name and clauses, if it has any. */
  primaryKeyOptions?: CatalogKey;
  /** The UNIQUE constraints. */
  uniques: (CatalogKey & { columns: string[] })[];
  /** The CHECK constraints, including those that were written on a column. */
  checks: CatalogCheck[];
  /** The foreign keys, including those that were written on a column. */
  foreignKeys: CatalogForeignKey[];
  /** The indexes. */
  indexes: CatalogIndex[];
  /** Exclusion constraints. Each of their elements has an `operator`. */
  exclusions?: (CatalogKey & { where?: string })[];
  /** ALTER TABLE settings that no other field holds, such as `ENABLE ROW LEVEL SECURITY`. */
  settings?: string[];
  /** The PARTITION BY clause, such as `{ method: 'range', keys: ['day'] }`. */
  partitionBy?: { method: string; keys: string[] };
  /** The tables that are partitions of this one. */
  partitions?: CatalogTable[];
  /** The bound of a partition, such as `FROM (1) TO (10)` or `DEFAULT`. */
  bound?: string;
  /** Hive's partition columns, which are not among `columns`. */
  partitionedBy?: CatalogColumn[];
  /** The tables named by PostgreSQL's INHERITS, whose columns are among `columns`. */
  inherits?: string[];
  /** The table whose columns were copied with LIKE. */
  like?: string;
  /** The table was made by SQLite's CREATE VIRTUAL TABLE. */
  virtual?: true;
}

/**
 * A column of a table, or a field of a composite type.
 *
 * @example
 * ```js
 * const [tags] = parseDdl('CREATE TABLE tags (uses int NOT NULL DEFAULT 0)').tables;
 * tags.columns[0]; // => { name: 'uses', type: 'int', nullable: false, default: '0' }
 * ```
 */
export interface CatalogColumn {
  /** The column's name. */
  name: string;
  /** The type as it was written, such as `varchar(20)`. Empty if there is none. */
  type: string;
  /** Whether the column accepts nulls. */
  nullable: boolean;
  /** The DEFAULT expression as SQL, such as `'paper'` with its quotes, or null. */
  default: string | null;
  /** The name was in quotes, so its case is exact. */
  quoted?: true;
  /** The database numbers the column: always, or unless a value is given. */
  identity?: 'always' | 'by default';
  /** The options of the column's identity. */
  counter?: CounterOptions;
  /** Oracle's ON NULL: the identity or the default also replaces a null. */
  onNull?: true;
  /** The function with which an ORM's client fills the column, such as `cuid()` or `updatedAt()`. */
  clientDefault?: string;
  /** The only values that an ORM's client takes, where the database's type does not list them. */
  clientValues?: string[];
  /** The column has the word AUTOINCREMENT, with which SQLite never gives a number twice. */
  autoincrement?: true;
  /** The expression that computes a generated column. */
  generated?: string;
  /** The computed value is stored, and not virtual. */
  stored?: true;
  /** The name of the default, as in `CONSTRAINT df_total DEFAULT 0`. */
  defaultConstraint?: CatalogConstraint;
  /** The name and clauses of the NOT NULL constraint, if it has any. */
  notNullConstraint?: CatalogConstraint;
  /** The name after COLLATE. */
  collation?: string;
  /** The text of a COMMENT clause or statement. */
  comment?: string;
  /** The clauses that no other field holds. */
  properties?: Properties;
}

/** The fields that every constraint has. */
export interface CatalogConstraint {
  /** The name of the constraint or index, or null if it was given none. */
  name: string | null;
  /** The name was in quotes, so its case is exact. */
  quoted?: true;
  /** The constraint is DEFERRABLE: a transaction may put off checking it. */
  deferrable?: true;
  /** The constraint is INITIALLY DEFERRED: it is checked at the commit. */
  initiallyDeferred?: true;
  /** The clauses that no other field holds. */
  properties?: Properties;
}

/** A CHECK constraint. */
export interface CatalogCheck extends CatalogConstraint {
  /** The condition as SQL, such as `price > 0`. */
  expression: string;
}

/** A foreign key, from columns of a child table to those of its parent. */
export interface CatalogForeignKey extends CatalogConstraint {
  /** The child's columns. */
  columns: string[];
  /** The parent table. */
  table: string;
  /** The parent's schema, or null. */
  schema: string | null;
  /** The parent's columns, in the order of `columns`. */
  references: string[];
  /** The ON DELETE action in upper case, such as `SET NULL`. */
  onDelete?: string;
  /** The only columns that ON DELETE sets, as in `SET NULL (author)`. */
  onDeleteColumns?: string[];
  /** The ON UPDATE action in upper case, such as `CASCADE`. */
  onUpdate?: string;
  /** Only an ORM's client keeps to the key. The database has no constraint for it. */
  clientOnly?: true;
  /** The MATCH clause, which decides about a key that is partly null. */
  match?: 'FULL' | 'PARTIAL';
}

/** The options of a primary key, a unique constraint or an index, apart from its columns. */
export interface CatalogKey extends CatalogConstraint {
  /** The full list of elements, if any element is more than a column's name. */
  elements?: IndexElement[];
  /** The index method in lower case, such as `gin`, `hash`, `fulltext` or `spatial`. */
  method?: string;
  /** The columns after INCLUDE, which are stored and not compared. */
  include?: string[];
  /** NULLS NOT DISTINCT: two nulls count as duplicates. */
  nullsNotDistinct?: true;
}

/** One element of an index: a column or an expression, and how it is compared. */
export interface IndexElement {
  /** The column's name, if the element is a column. */
  column?: string;
  /** The SQL of the element, if it is not a column. */
  expression?: string;
  /** Only this many characters of the column count. */
  length?: number;
  /** The name after COLLATE. */
  collation?: string;
  /** PostgreSQL's operator class, such as `text_pattern_ops`. */
  operatorClass?: string;
  /** The element is sorted with DESC. */
  descending?: true;
  /** Where NULLS FIRST or NULLS LAST puts the nulls. */
  nulls?: 'first' | 'last';
  /** The operator of an exclusion constraint, such as `&&`. */
  operator?: string;
}

/** An index, from CREATE INDEX or from a clause of a table. */
export interface CatalogIndex extends CatalogKey {
  /** Whether the index refuses duplicates. */
  unique: boolean;
  /** The indexed columns by name, and any expressions as SQL. */
  columns: string[];
  /** The condition of a partial index, as SQL. */
  where?: string;
  /** The index was declared as a UNIQUE constraint. */
  constraint?: true;
  /** The index only restates a key or an exclusion constraint of the table. */
  implied?: true;
}

/** A type from CREATE TYPE. */
export interface CatalogType extends CatalogObject {
  /** Whether the type is an enum, a composite of columns, or neither. */
  kind: 'enum' | 'composite' | 'other';
  /** The labels of an enum. */
  values?: string[];
  /** The fields of a composite type. */
  columns?: CatalogColumn[];
}

/** A domain: a type with constraints of its own. */
export interface CatalogDomain extends CatalogObject {
  /** The underlying type, as it was written. */
  type: string;
  /** Whether the domain accepts nulls. */
  nullable: boolean;
  /** The DEFAULT expression as SQL, or null. */
  default: string | null;
  /** The domain's checks, in which the column is called `VALUE`. */
  checks: CatalogCheck[];
}

/** The options of a sequence or an identity. Numbers are text, since a double may lack the digits. */
export interface CounterOptions {
  /** The first number. */
  start?: string;
  /** The step from one number to the next. */
  increment?: string;
  /** The lowest number. */
  minimum?: string;
  /** The highest number. */
  maximum?: string;
  /** How many numbers the database reserves at a time. */
  cache?: string;
  /** The numbers start again after the last one. */
  cycle?: true;
  /** The integer type of a sequence. */
  type?: string;
}

/** A sequence from CREATE SEQUENCE. */
export interface CatalogSequence extends CatalogObject {
  /** The sequence's options, if it has any. */
  counter?: CounterOptions;
  /** The table that owns the sequence, and with which it is dropped. */
  ownedBy?: string;
}

/** An object of which only the name is kept, such as a view. */
export interface OtherObject {
  /** The kind of object in lower case, such as `view` or `trigger`. */
  kind: string;
  /** The name, without its schema. */
  name: string;
  /** The schema that the name is qualified with, or null. */
  schema: string | null;
  /** The table of a trigger, a policy or a rule. */
  table?: string;
}

/** The effects of a trigger that matter when rows are inserted. */
export interface CatalogTrigger {
  /** The trigger's name. */
  name: string;
  /** The table that the trigger is on. */
  table: string;
  /** The tables that the trigger inserts rows into. */
  fills: string[];
  /** Columns that the trigger requires to agree with a row of another table, as a foreign key would. */
  requires: { table: string; columns: string[]; references: string[] }[];
}

/** A part of the SQL that was not understood, and was skipped. */
export interface CatalogWarning {
  /** What was not understood. */
  message: string;
  /** The line of the SQL, counting from 1. */
  line: number;
  /** The name of the file, if the SQL came from one. */
  file?: string;
}
