import {
  type ForeignKey,
  getSchemaColumn,
  type SchemaColumn,
  type SchemaTable,
  type SqlName,
  uniqueKeysOf,
} from '../../../core/model/schema';
import { foldsNames } from '../../../sql/dialects/registry';
import { stringLiteral } from '../names';
import { alchemyIdentity } from './alchemy-identity';
import { alchemyIndex } from './alchemy-index';
import type { AlchemyModule } from './alchemy-module';
import { alchemyType } from './alchemy-types';
import { closesCycle } from './closes-cycle';
import { nativeType } from './native-types';
import { pythonCall, pythonList, pythonValue, sqlText } from './syntax';

const DEFAULT_SCHEMA = /^(public|dbo|main)$/i;
/** The kinds of value that Python cannot hash, and that therefore cannot identify a row. */
const UNHASHABLE_KINDS = ['list', 'object', 'any'];
/** Matches the digits that `CURRENT_TIMESTAMP(6)` asks for. */
const PRECISION = /\(\d\)/;

/** Writes the parts of a table in SQLAlchemy's terms, for the four targets that are built on it. */
export class AlchemyTable {
  constructor(
    private readonly module: AlchemyModule,
    private readonly table: SchemaTable,
  ) {}

  nameLiteral(): string {
    return stringLiteral(this.pathOf(this.table).at(-1) as string);
  }

  /** Lists the table's keyword arguments, each with its value as a literal. */
  keywords(): [keyword: string, value: string][] {
    const schema = this.pathOf(this.table).at(-2);
    const { description } = this.table;
    const keywords: [string, string][] = [];
    if (schema) keywords.push(['schema', stringLiteral(schema)]);
    if (description) keywords.push(['comment', stringLiteral(description)]);
    return keywords;
  }

  /** Writes a column as a call of `callee`, such as `sa.Column`. */
  columnCall(callee: string, column: SchemaColumn): string {
    const { generated, nullable, description } = column;
    const name = this.storedName(column);
    const key = this.keyOf(column);
    const enumClass = this.module.enumOf(column, this.table)?.name;
    const isInPrimaryKey = this.table.primaryKey.includes(column.name);
    const serverDefault = this.serverDefault(column);
    const numbering = alchemyIdentity(column, this.table, this.module);
    const native = numbering.native ?? nativeType(column, this.module.schema.dialect);
    const checkName = (): string => this.module.objectName(`${this.table.name}_${key}_check`);
    const isNumbered = numbering.identity || numbering.native;
    return pythonCall(
      callee,
      stringLiteral(name),
      alchemyType(column, {
        oldestVersion: this.module.library.oldestVersion,
        enumClass,
        native,
        checkName,
      }),
      numbering.identity,
      generated !== undefined && this.computed(column),
      key !== name && `key=${stringLiteral(key)}`,
      isInPrimaryKey ? 'primary_key=True' : `nullable=${pythonValue(nullable && !isNumbered)}`,
      numbering.keyword,
      serverDefault && `server_default=${serverDefault}`,
      description && `comment=${stringLiteral(description)}`,
    );
  }

  /** Writes the foreign keys, unique constraints and indexes. */
  constraints(): string[] {
    const { module, table } = this;
    const { foreignKeys, indexes } = table;
    const keyLiteral = (name: string): string => this.keyLiterals([name])[0];
    return [
      ...foreignKeys.filter(({ enforced }) => enforced).map((key) => this.foreignKeyCall(key)),
      ...indexes.flatMap((index) => alchemyIndex(index, { module, table, keyLiteral }) ?? []),
    ];
  }

  /** Writes the `__tablename__` and `__table_args__` lines of a mapped class. */
  classSettings(): string[] {
    const args = this.constraints();
    const keywords = this.keywords().map(([keyword, value]) => `"${keyword}": ${value}`);
    if (keywords.length > 0) args.push(`{${keywords.join(', ')}}`);

    const nameLine = `__tablename__ = ${this.nameLiteral()}`;
    if (args.length === 0) return [nameLine];
    return [nameLine, '__table_args__ = (', ...args.map((argument) => `    ${argument},`), ')'];
  }

  /** Writes `__mapper_args__` for a table without a primary key. The ORM needs one, so it takes other columns. */
  mapperSettings(): string[] {
    if (this.table.primaryKey.length > 0) return [];
    const attributes = this.identifyingColumns().map((name) =>
      stringLiteral(this.module.attribute(this.table, name)),
    );
    return [`__mapper_args__ = {"primary_key": ${pythonList(attributes)}}`];
  }

  /** Returns a unique key that has no nulls, or else every column whose values can be compared. */
  private identifyingColumns(): readonly string[] {
    const { table } = this;
    const isRequired = (name: string): boolean => !getSchemaColumn(table, name).nullable;
    const uniqueKey = uniqueKeysOf(table).find((key) => key.every(isRequired));
    if (uniqueKey) return uniqueKey;
    const hashable = table.columns.filter(({ type }) => !UNHASHABLE_KINDS.includes(type.kind));
    return (hashable.length > 0 ? hashable : table.columns).map(({ name }) => name);
  }

  /** Writes how the database computes a column. Without the SQL, an INSERT only leaves the column out. */
  private computed({ generated, stored }: SchemaColumn): string {
    if (!generated || this.module.leavesOut(generated, `the expression ${generated}`, this.table)) {
      return 'sa.FetchedValue()';
    }
    return pythonCall('sa.Computed', sqlText(generated), stored && 'persisted=True');
  }

  /** Returns a name as SQLAlchemy wants it: in lower case if the database does not keep its case. */
  private storedName({ name, exact }: SqlName): string {
    return !exact && foldsNames(this.module.schema.dialect) ? name.toLowerCase() : name;
  }

  /** Returns a table's name, after its schema unless that is the default one. */
  private pathOf({ path }: SchemaTable): string[] {
    const schemas = path.slice(0, -1).filter(({ name }) => !DEFAULT_SCHEMA.test(name));
    return [...schemas, ...path.slice(-1)].map((part) => this.storedName(part));
  }

  /** SQLAlchemy splits the target of a foreign key at its dots, so a column with one in its name gets another key. */
  private keyOf(column: SchemaColumn): string {
    return this.storedName(column).replaceAll('.', '_');
  }

  private keyLiterals(columns: readonly string[]): string[] {
    return columns.map((name) => stringLiteral(this.keyOf(getSchemaColumn(this.table, name))));
  }

  private serverDefault({ default: declared, identity }: SchemaColumn): string | undefined {
    if (!declared || identity || this.module.options.defaults === false) return undefined;
    if (declared.kind === 'now') {
      // MySQL wants a default with as many digits as its column has.
      const needsDigits = this.module.schema.dialect === 'mysql' && PRECISION.test(declared.sql);
      return needsDigits ? sqlText(declared.sql) : 'sa.func.now()';
    }
    if (declared.kind !== 'value') {
      const isLeftOut = this.module.leavesOut(
        declared.sql,
        `the default ${declared.sql}`,
        this.table,
      );
      return isLeftOut ? 'sa.FetchedValue()' : sqlText(declared.sql);
    }
    if (typeof declared.value === 'boolean') return `sa.${declared.value}()`;
    if (typeof declared.value === 'string') return stringLiteral(declared.value);
    return sqlText(String(declared.value));
  }

  private foreignKeyCall(key: ForeignKey): string {
    const { columns, table, references, onDelete, onUpdate } = key;
    const parent = this.module.schema.tables.find(({ name }) => name === table) as SchemaTable;
    const targets = references.map((name) => {
      const path = [...this.pathOf(parent), this.keyOf(getSchemaColumn(parent, name))];
      return stringLiteral(path.join('.'));
    });
    // The tables of a cycle can be dropped only after its keys, and a key only by its name.
    const name =
      closesCycle(key, this.table, this.module.schema) &&
      this.module.objectName(key.name ?? `${this.table.name}_${columns.join('_')}_fkey`);
    return pythonCall(
      'sa.ForeignKeyConstraint',
      pythonList(this.keyLiterals(columns)),
      pythonList(targets),
      onDelete && `ondelete="${onDelete}"`,
      onUpdate && `onupdate="${onUpdate}"`,
      key.deferrable && 'deferrable=True',
      key.initiallyDeferred && 'initially="DEFERRED"',
      name && `name=${stringLiteral(name)}`,
    );
  }
}
