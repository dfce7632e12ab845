import { failure } from '../../core/errors/diagnostic';
import { suggest } from '../../core/errors/suggest';
import type { SchemaTable } from '../../core/model/schema';
import { getSchemaColumn } from '../../core/model/schema';
import { createDatabaseValueReader } from '../../core/values/cast';
import type { Value } from '../../core/values/value';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import { SqlTarget } from '../../sql/emit/sql-target';
import {
  findByName,
  type IndexedTable,
  indexTables,
  type NameIndex,
  toIndexedTable,
} from '../../sql/parse/name-index';
import { schemaOfCatalog } from '../../sql/resolve/schema-of-catalog';
import { type DescribedDatabase, describeDatabase } from './connect';
import type { Connection } from './connection';

/** A table of the dataset, and the one in the database that it goes into. */
export interface Match {
  readonly table: SchemaTable;
  /** The database's name for each of the dataset's columns. */
  readonly columns: ReadonlyMap<string, string>;
}

/** The tables of a database, and the rows that they have already. */
export class LiveTables {
  readonly target: SqlTarget;
  private readonly index: NameIndex<IndexedTable>;

  private constructor(
    private readonly connection: Connection,
    private readonly described: DescribedDatabase,
  ) {
    const schema = schemaOfCatalog(described.catalog, () => {});
    this.target = new SqlTarget(schema, connection.dialect);
    this.index = indexTables(schema);
  }

  /** The tables that another session keeps locked, and that are therefore unknown. */
  get locked(): readonly string[] {
    return this.described.locked;
  }

  /** `needed` are the source's tables that the load cannot do without. */
  static async of(
    connection: Connection,
    url: string,
    needed: readonly SchemaTable[],
  ): Promise<LiveTables> {
    const names = new Set(needed.map((table) => toIndexedTable(table).name.toLowerCase()));
    const isNeeded = (name: string): boolean => names.has(name.toLowerCase());
    return new LiveTables(connection, await describeDatabase(connection, url, isNeeded));
  }

  /** Finds a source's table by its schema and name, or else by the name that the dataset gives it. */
  find(table: SchemaTable): SchemaTable | undefined {
    const declared = toIndexedTable(table);
    const byPath =
      declared.schema === null ? this.findUnqualified(declared.name) : this.findQualified(declared);
    return (byPath ?? this.findUnqualified(table.name) ?? this.findDotted(table.name))?.table;
  }

  /** Finds a table of which only the name is known. */
  findNamed({ name, schema }: Pick<IndexedTable, 'name' | 'schema'>): SchemaTable | undefined {
    const qualified = schema === null ? undefined : this.findQualified({ name, schema });
    return (qualified ?? this.findUnqualified(name))?.table;
  }

  /** A template can name a table of another schema only as `schema.table`. */
  private findDotted(name: string): IndexedTable | undefined {
    const [schema, ...rest] = name.split('.');
    return rest.length > 0 ? this.findQualified({ name: rest.join('.'), schema }) : undefined;
  }

  /** Refuses a table that the database has but would not describe. */
  checkReadable(table: SchemaTable): void {
    const reason = this.described.unreadable.get(toIndexedTable(table).name);
    if (reason !== undefined && !this.find(table)) {
      throw failure(
        'database',
        `Cannot fill ${table.name}: ${reason}.`,
        'No row was changed. Mend that, or leave the table as it is with --exclude.',
      );
    }
  }

  /** Two schemas may differ only in case, so the exact spelling comes first. */
  private findQualified(wanted: Pick<IndexedTable, 'name' | 'schema'>): IndexedTable | undefined {
    const inSchema = this.index
      .allNamed(wanted.name)
      .filter(({ schema }) => schema === wanted.schema);
    return findByName(inSchema, wanted.name) ?? this.index.find(wanted);
  }

  /** If the URL names schemas, a table of the same name in any other is not the one that is meant. */
  private findUnqualified(name: string): IndexedTable | undefined {
    const { homeSchema = null, namedSchemas } = this.connection;
    if (!namedSchemas) return this.index.find({ name, schema: null }, homeSchema);
    const tables = this.index.allNamed(name);
    const inOrder = namedSchemas.flatMap((schema) =>
      tables.filter((table) => table.schema === schema),
    );
    return findByName(inOrder, name);
  }

  /** Pairs a table of the dataset and its columns with the database's, or refuses what is missing. */
  match(wanted: SchemaTable, data: CompiledTable): Match {
    const table = this.find(wanted);
    if (!table) throw this.missingTableFailure(wanted.name);

    const columns = new Map<string, string>();
    for (const { name } of data.columns) {
      const declared = wanted.columns.find((column) => column.name === name);
      const liveColumn = findByName(table.columns, declared?.inDatabase ?? name);
      if (!liveColumn) {
        const known = table.columns.map((column) => column.name);
        throw failure(
          'database',
          `The database's table ${table.name} has no column ${name}.`,
          suggest(name, known),
        );
      }
      columns.set(name, liveColumn.name);
    }
    return { table, columns };
  }

  /** `doubt` is a reason to think that this is the wrong database. */
  missingTableFailure(name: string, doubt = ''): Error {
    const { namedSchemas } = this.connection;
    const isInReach = ({ path }: SchemaTable): boolean =>
      namedSchemas?.includes(path[0].name) ?? true;
    const known = this.target.schema.tables.filter(isInReach).map((table) => table.name);
    const where = namedSchemas?.length ? ` in the schema ${namedSchemas.join(' or ')}` : '';
    return failure(
      'database',
      `The database has no table ${name}${where}.`,
      [suggest(name, known, ''), 'Pass --create to create it.', doubt].filter(Boolean).join(' '),
    );
  }

  /** Selects expressions from a table, as the driver gives them. `clauses` are such as WHERE or LIMIT. */
  selectTexts(table: SchemaTable, expressions: string, clauses = ''): Promise<Value[][]> {
    return this.connection.rows(
      `SELECT ${expressions} FROM ${this.target.quotedName(table)} ${clauses}`,
    );
  }

  /** Selects one number, such as `count(*)`. A null is 0. */
  async selectNumber(table: SchemaTable, expression: string, clauses = ''): Promise<number> {
    const [[value]] = await this.selectTexts(table, expression, clauses);
    return Number(value);
  }

  /** Whether a table has a row to which a key could refer. */
  async hasRows(table: SchemaTable): Promise<boolean> {
    const rows = await this.connection.rows(`SELECT 1 FROM ${this.ownRowsOf(table)} LIMIT 1`);
    return rows.length > 0;
  }

  /** In PostgreSQL a table shows the rows of those that inherit from it, which its keys do not cover. */
  private ownRowsOf(table: SchemaTable): string {
    const isPartitioned = table.clauses?.some(({ name }) => name === 'partitioning');
    const mayHaveHeirs = this.target.dialect.name === 'postgres' && !isPartitioned;
    return `${mayHaveHeirs ? 'ONLY ' : ''}${this.target.quotedName(table)}`;
  }

  /** Selects columns, as values of their declared types. */
  async selectValues(
    table: SchemaTable,
    columns: readonly string[],
    clauses = '',
  ): Promise<Value[][]> {
    const readers = columns.map((name) =>
      createDatabaseValueReader(getSchemaColumn(table, name).type),
    );
    const list = this.target.quotedColumns(table, columns);
    const rows = await this.connection.rows(
      `SELECT ${list} FROM ${this.ownRowsOf(table)} ${clauses}`,
    );
    return rows.map((row) => row.map((value, index) => readers[index](value)));
  }
}
