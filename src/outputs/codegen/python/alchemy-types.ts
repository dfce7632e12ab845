// SQLAlchemy's column types.

import type { SchemaColumn } from '../../../core/model/schema';
import type { Type } from '../../../core/model/type';
import { signedBits } from '../../../sql/dialects/type-sizes';
import { stringLiteral } from '../names';
import type { NativeType } from './native-types';
import { pythonCall } from './syntax';

const FIXED_TYPES: Readonly<Record<string, string>> = {
  float: 'sa.Float()',
  boolean: 'sa.Boolean()',
  date: 'sa.Date()',
  time: 'sa.Time()',
  duration: 'sa.Interval()',
  bytes: 'sa.LargeBinary()',
};
const INTEGER = 'sa.Integer()';
const NARROW_INTEGERS: Readonly<Record<number, string>> = { 16: 'sa.SmallInteger()', 32: INTEGER };

export interface AlchemyTypeOptions {
  /** The name of the column's Python enum, if it has one. */
  readonly enumClass: string | undefined;
  /** Names the CHECK that keeps an enum without a type of its own to its values. */
  checkName(): string;
  /** The oldest version of SQLAlchemy that must run the code. Version 1 has no Uuid. */
  readonly oldestVersion: number;
  /** The type of the column, or of its items, in the source's database. */
  readonly native: NativeType | undefined;
}

/** Writes the type of a column. */
export function alchemyType(column: SchemaColumn, options: AlchemyTypeOptions): string {
  const { type } = column;
  const { native } = options;
  if (type.kind === 'list') {
    if (type.of.kind === 'list') return jsonType('sa.JSON', column);
    const items = postgresItemType(type.of, column, options);
    // SQLAlchemy 1.3 creates no enum type for the items of a variant.
    if (column.enumName && options.oldestVersion < 1.4) return `sa.ARRAY(${items})`;
    return withVariant(jsonType('sa.JSON', column), `sa.ARRAY(${items})`, 'postgresql');
  }
  if (options.enumClass) return enumType(options.enumClass, column, options.checkName);
  if (column.holds === 'uuid' && options.oldestVersion < 2) {
    return withVariant('sa.String(36)', 'postgresql.UUID()', 'postgresql');
  }
  if (column.declared?.toLowerCase() === 'jsonb') {
    const jsonb = jsonType('postgresql.JSONB', column);
    return withVariant(jsonType('sa.JSON', column), jsonb, 'postgresql');
  }

  const plain = plainType(type, column);
  const general = native ? withVariant(plain, native.type, native.database) : plain;
  // Only an INTEGER numbers itself in SQLite.
  return column.identity && plain !== INTEGER ? withVariant(general, INTEGER, 'sqlite') : general;
}

function postgresItemType(type: Type, column: SchemaColumn, options: AlchemyTypeOptions): string {
  const { enumClass, oldestVersion, native } = options;
  if (enumClass) return enumType(enumClass, column);
  if (column.holds === 'uuid' && oldestVersion < 2) return 'postgresql.UUID()';
  if (column.declared?.toLowerCase() === 'jsonb[]') return 'postgresql.JSONB()';
  return native?.database === 'postgresql' ? native.type : plainType(type, column);
}

/** Unless it is told otherwise, SQLAlchemy stores None as JSON's null, and not as SQL's. */
function jsonType(name: string, { nullable }: SchemaColumn): string {
  return pythonCall(name, nullable && 'none_as_null=True');
}

/** Writes a type that one database, under SQLAlchemy's name for it, replaces with another. */
function withVariant(type: string, variant: string, database: string): string {
  return `${type}.with_variant(${variant}, "${database}")`;
}

function enumType(enumClass: string, { enumName }: SchemaColumn, checkName?: () => string): string {
  return pythonCall(
    'sa.Enum',
    enumClass,
    enumName ? `name=${stringLiteral(enumName)}` : 'native_enum=False',
    !enumName && checkName && `create_constraint=True, name=${stringLiteral(checkName())}`,
    'values_callable=lambda members: [member.value for member in members]',
  );
}

function plainType(type: Type, column: SchemaColumn): string {
  const { holds, naive } = column;
  switch (type.kind) {
    case 'string':
      if (holds === 'uuid') return 'sa.Uuid()';
      return type.length ? `sa.String(${type.length})` : 'sa.Text()';
    case 'integer':
      return NARROW_INTEGERS[signedBits(type)] ?? 'sa.BigInteger()';
    case 'decimal':
      return type.precision ? `sa.Numeric(${type.precision}, ${type.scale ?? 0})` : 'sa.Numeric()';
    case 'datetime':
      return naive ? 'sa.DateTime()' : 'sa.DateTime(timezone=True)';
    default:
      return FIXED_TYPES[type.kind] ?? jsonType('sa.JSON', column);
  }
}
