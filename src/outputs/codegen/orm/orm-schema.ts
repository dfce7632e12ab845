import { wrongCall } from '../../../core/errors/diagnostic';
import {
  type Index,
  indexesWholeValues,
  isPlainIndex,
  type SchemaColumn,
  type SchemaTable,
} from '../../../core/model/schema';
import { getOrCreate } from '../../../core/runtime/once';
import { chooseDialect } from '../../../sql/dialects/registry';
import { typeText } from '../../../sql/emit/column-type';
import { SqlTarget } from '../../../sql/emit/sql-target';
import { Namespace } from '../names';
import { type Relation, relationsOf } from '../python/relations';
import type { Printable, TargetOptions } from '../target';

const DIALECTS = ['postgres', 'mysql', 'sqlite'];
/** Captures what stands in the brackets of `numeric(8, 2)`. */
const SIZES = /\(([\d\s,]+)\)/;
const USUAL_TYPE_NAMES = new Map([
  ['character varying', 'varchar'],
  ['character', 'char'],
  ['timestamp without time zone', 'timestamp'],
  ['timestamp with time zone', 'timestamptz'],
  ['time without time zone', 'time'],
  ['time with time zone', 'timetz'],
  ['decimal', 'numeric'],
  ['int', 'integer'],
  ['int2', 'smallint'],
  ['int4', 'integer'],
  ['int8', 'bigint'],
  ['int unsigned', 'integer unsigned'],
  ['float4', 'real'],
  ['float8', 'double precision'],
  ['bool', 'boolean'],
]);

/** A column's type in the database. */
export interface StoredType {
  readonly text: string;
  /** The usual name of the type, or of its items. */
  readonly name: string;
  readonly sizes: readonly number[];
  readonly isArray: boolean;
}

/** Makes an identifier of ASCII letters, digits and underscores. */
export const claimAscii = (names: Namespace, text: string, prefix: string): string =>
  names.claim(text.replace(/\W/g, '_'), prefix);

/** What the Prisma and Drizzle targets share: a schema's names, types and relations in one database. */
export class OrmSchema {
  readonly sql: SqlTarget;
  readonly dialect: string;
  readonly tables: readonly SchemaTable[];
  readonly relations: readonly Relation[];
  readonly warn: (message: string) => void;
  private readonly fields = new Map<SchemaTable, Map<string, string>>();

  constructor(
    source: Printable,
    readonly options: TargetOptions,
  ) {
    const schema = source.schema();
    this.sql = new SqlTarget(schema, chooseDialect(options.dialect, schema.dialect));
    this.dialect = this.sql.dialect.name;
    if (!DIALECTS.includes(this.dialect)) {
      const remedy = 'Choose postgres, mysql or sqlite with --dialect.';
      throw wrongCall(`This target cannot be written for ${this.dialect}.`, remedy);
    }
    this.tables = schema.tables;
    this.warn = source.warn;
    this.relations = relationsOf({
      schema,
      options: { relationships: true },
      freeAttributes: (table) => new Namespace([...this.fieldsOf(table).values()]),
    });
  }

  /** Names a field for each column, by the column's name. */
  fieldsOf(table: SchemaTable): Map<string, string> {
    return getOrCreate(this.fields, table, () => {
      const names = new Namespace(['AND', 'OR', 'NOT']);
      return new Map(table.columns.map(({ name }) => [name, claimAscii(names, name, 'f_')]));
    });
  }

  fieldList(table: SchemaTable, columns: readonly string[], prefix = ''): string {
    return columns.map((name) => prefix + this.fieldsOf(table).get(name)).join(', ');
  }

  /** Returns a table's name in the database, and its schema if that is not PostgreSQL's usual one. */
  placeOf(table: SchemaTable): { name: string; schema: string | undefined } {
    const [name, schema] = this.sql
      .pathOf(table)
      .map((part) => this.sql.stored(part))
      .reverse();
    return {
      name,
      schema: this.dialect === 'postgres' && schema !== 'public' ? schema : undefined,
    };
  }

  typeOf(column: SchemaColumn, table: SchemaTable): StoredType {
    const text = typeText(column, table, this.sql);
    const words = text.toLowerCase().replace(SIZES, '').replace('[]', '').trim();
    const sizes = SIZES.exec(text)?.[1].split(',').map(Number) ?? [];
    return {
      text,
      name: USUAL_TYPE_NAMES.get(words) ?? words,
      sizes,
      isArray: text.endsWith('[]'),
    };
  }

  /** Returns a column's default, unless defaults are not wanted or it is another database's SQL. */
  defaultOf(column: SchemaColumn, table: SchemaTable): SchemaColumn['default'] {
    if (this.options.defaults === false) return undefined;
    if (column.default?.kind !== 'expression' || this.sql.isNative) return column.default;
    this.warn(
      `The default of ${table.name}.${column.name} is left out, since it is not ${this.dialect} SQL.`,
    );
    return undefined;
  }

  /** Lists a table's indexes on whole columns, and warns of the others. */
  indexesOf(table: SchemaTable): Index[] {
    const declared = table.indexes.filter((index) => !index.implied);
    const kept = declared.filter(isSimpleIndex);
    for (const { name, columns } of declared.filter((index) => !kept.includes(index))) {
      this.warn(
        `The index ${name ?? columns.join(', ')} of ${table.name} is left out, since it is more than a list of columns.`,
      );
    }
    return kept;
  }
}

export const isSimpleIndex = (index: Index): boolean =>
  isPlainIndex(index) && indexesWholeValues(index) && !index.elements?.some(({ length }) => length);

export const isNumbered = ({ identity, serial, sequence, type }: SchemaColumn): boolean =>
  Boolean(identity || serial || sequence) && type.kind === 'integer';
