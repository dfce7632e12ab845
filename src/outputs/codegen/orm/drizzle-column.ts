// Writes one column of a Drizzle table. `db` is the dialect's module in the generated code.

import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { stringLiteral } from '../names';
import { isNumbered, type OrmSchema, type StoredType } from './orm-schema';

/** The types whose builder has their name, and takes no options. */
const PLAIN_TYPES: Readonly<Record<string, readonly string[]>> = {
  postgres:
    'text uuid inet cidr macaddr boolean smallint integer smallserial serial real date time interval json jsonb'.split(
      ' ',
    ),
  mysql: 'tinytext text mediumtext longtext boolean serial float double date time year json'.split(
    ' ',
  ),
};
const SQLITE_BUILDERS: Readonly<Record<string, Builder>> = {
  integer: ['integer'],
  boolean: ['integer', 'mode: "boolean"'],
  float: ['real'],
  decimal: ['numeric'],
  bytes: ['blob', 'mode: "buffer"'],
  object: ['text', 'mode: "json"'],
  list: ['text', 'mode: "json"'],
};
const MYSQL_INTEGERS = ['tinyint', 'smallint', 'mediumint', 'integer', 'bigint'];

type Builder = readonly [name: string, ...options: (string | false)[]];

/** `enumName` is the variable of the column's PostgreSQL enum, if it has one. */
export function drizzleColumn(
  column: SchemaColumn,
  table: SchemaTable,
  orm: OrmSchema,
  enumName: string | undefined,
): string {
  const stored = orm.typeOf(column, table);
  const name = stringLiteral(orm.sql.stored(column));
  const isKey = table.primaryKey.length === 1 && table.primaryKey[0] === column.name;
  const counts = isNumbered(column) && !stored.name.endsWith('serial');

  let text = enumName ? `${enumName}(${name})` : builderText(name, column, stored, orm.dialect);
  if (stored.isArray) text += '.array()';
  if (isKey)
    text +=
      column.autoincrement && orm.dialect === 'sqlite'
        ? '.primaryKey({ autoIncrement: true })'
        : '.primaryKey()';
  else if (!column.nullable) text += '.notNull()';

  if (counts && !text.startsWith('db.customType')) return text + counterText(column, stored, orm);
  if (column.generated && orm.sql.computes(column)) {
    const mode = column.stored && orm.dialect !== 'postgres' ? ', { mode: "stored" }' : '';
    return `${text}.generatedAlwaysAs(${rawSql(column.generated)}${mode})`;
  }
  return isNumbered(column) ? text : text + defaultText(column, table, orm);
}

const rawSql = (text: string): string => `sql.raw(${stringLiteral(text)})`;

function counterText({ identity }: SchemaColumn, { name }: StoredType, orm: OrmSchema): string {
  if (orm.dialect === 'sqlite' || name === 'numeric') return '';
  if (orm.dialect === 'mysql') return '.autoincrement()';
  return identity === 'always' ? '.generatedAlwaysAsIdentity()' : '.generatedByDefaultAsIdentity()';
}

function defaultText(column: SchemaColumn, table: SchemaTable, orm: OrmSchema): string {
  const given = orm.defaultOf(column, table);
  if (!given) return '';
  if (given.kind === 'now' && !orm.sql.isNative) {
    return `.default(${rawSql(column.type.kind === 'date' ? '(CURRENT_DATE)' : 'CURRENT_TIMESTAMP')})`;
  }
  if (given.kind !== 'value' || orm.sql.isNative) return `.default(${rawSql(given.sql)})`;
  const { value } = given;
  return `.default(${rawSql(typeof value === 'string' ? orm.sql.dialect.string(value) : String(value))})`;
}

function builderText(
  name: string,
  column: SchemaColumn,
  stored: StoredType,
  dialect: string,
): string {
  if (dialect === 'mysql' && stored.name.startsWith('enum') && column.values) {
    return `db.mysqlEnum(${name}, [${column.values.map(stringLiteral).join(', ')}])`;
  }
  const builder = builderOf(column, stored, dialect);
  if (!builder) {
    const type = stringLiteral(stored.isArray ? stored.text.slice(0, -2) : stored.text);
    return `db.customType<{ data: unknown }>({ dataType: () => ${type} })(${name})`;
  }
  const options = builder.slice(1).filter(Boolean).join(', ');
  return `db.${builder[0]}(${name}${options && `, { ${options} }`})`;
}

function builderOf(
  { type }: SchemaColumn,
  { name, sizes }: StoredType,
  dialect: string,
): Builder | undefined {
  if (dialect === 'sqlite') return SQLITE_BUILDERS[type.kind] ?? ['text'];
  if (type.kind === 'boolean') return ['boolean'];
  if (PLAIN_TYPES[dialect].includes(name)) return [name];

  const size = (option: string, index = 0): string | false =>
    sizes[index] !== undefined && `${option}: ${sizes[index]}`;
  const isMysql = dialect === 'mysql';
  const [word, sign] = name.split(' ');
  if (isMysql && MYSQL_INTEGERS.includes(word)) {
    const mode = word === 'bigint' && 'mode: "bigint"';
    return [word === 'integer' ? 'int' : word, mode, sign === 'unsigned' && 'unsigned: true'];
  }
  switch (name) {
    case 'varchar':
    case 'char':
      return [name, size('length')];
    case 'bigint':
    case 'bigserial':
      return [name, 'mode: "bigint"'];
    case 'numeric':
      return ['decimal', size('precision'), size('scale', 1)];
    case 'double precision':
      return [isMysql ? 'double' : 'doublePrecision'];
    case 'datetime':
    case 'timestamp':
      return [name, size(isMysql ? 'fsp' : 'precision')];
    case 'timestamptz':
      return ['timestamp', size('precision'), 'withTimezone: true'];
    default:
      return undefined;
  }
}
