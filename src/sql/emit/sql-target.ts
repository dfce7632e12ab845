import type { Schema, SchemaColumn, SchemaTable, SqlName } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import type { Dialect } from '../dialects/dialect';

/** A schema, and the dialect in which it is to be written. It knows what each name is called there. */
export class SqlTarget {
  /** The schema was read from this dialect, so its types and expressions can be kept as they were written. */
  readonly isNative: boolean;
  /** The schema was read from SQL that shows no dialect, and that any database is taken to understand. */
  readonly isGeneric: boolean;
  private readonly byName: ReadonlyMap<string, SchemaTable>;

  constructor(
    readonly schema: Schema,
    readonly dialect: Dialect,
  ) {
    this.isNative = schema.dialect === dialect.name;
    this.isGeneric = schema.dialect === 'generic';
    this.byName = new Map(schema.tables.map((table) => [table.name, table]));
  }

  table(name: string): SchemaTable {
    return this.byName.get(name) as SchemaTable;
  }

  /** Returns a table's schema and name. Another kind of database has none of the source's schemas. */
  pathOf(table: SchemaTable): readonly SqlName[] {
    if (this.schema.dialectOfNames !== undefined) return this.writtenPathOf(table);
    const keepsSchema = this.isNative || (this.isGeneric && this.dialect.ddl.hasSchemas);
    if (keepsSchema) return table.path;
    return [{ name: table.name, exact: table.path[table.path.length - 1].exact }];
  }

  /** A `sql_name` stays whole, unless it is another dialect's or this one has no schemas. */
  private writtenPathOf({ name, path }: SchemaTable): readonly SqlName[] {
    const { dialect, schema } = this;
    const fitsDialect = ['generic', dialect.name].includes(schema.dialectOfNames ?? '');
    if (fitsDialect && dialect.ddl.hasSchemas) return path;

    const last = path[path.length - 1];
    const isTwinOfAnotherSchema = (other: SchemaTable): boolean =>
      other.path.at(-1)?.name === last.name && other.path.at(-2)?.name !== path.at(-2)?.name;
    return schema.tables.some(isTwinOfAnotherSchema) ? [{ name, exact: true }] : [last];
  }

  /** Writes a table's quoted name, such as `"sales"."orders"`. */
  quotedName(table: SchemaTable): string {
    return this.pathOf(table)
      .map((part) => this.quote(part))
      .join('.');
  }

  /** Returns the path of a type or a sequence. */
  objectPathOf(path: readonly SqlName[]): readonly SqlName[] {
    return this.isNative ? path : path.slice(-1);
  }

  objectNameOf(path: readonly SqlName[]): string {
    return this.objectPathOf(path)
      .map((part) => this.quote(part))
      .join('.');
  }

  /** Returns a name in the case in which the database stores it. */
  stored({ name, exact, inDatabase = name }: SqlName): string {
    return exact ? inDatabase : this.dialect.fold(inDatabase);
  }

  quote(name: SqlName): string {
    return this.dialect.quote(this.stored(name));
  }

  /** Writes the quoted names of some columns, such as `"a", "b"`. */
  quotedColumns(table: SchemaTable, columns: readonly string[]): string {
    return columns.map((name) => this.quote(getSchemaColumn(table, name))).join(', ');
  }

  /** Whether the database fills the column in, so that no INSERT may. */
  computes({ generated }: SchemaColumn): boolean {
    return generated !== undefined && (this.isNative || this.isGeneric);
  }
}
