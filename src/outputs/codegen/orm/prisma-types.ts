import type { SchemaColumn } from '../../../core/model/schema';
import type { StoredType } from './orm-schema';

/** By a type's name in SQL: its Prisma scalar, and its native type where the scalar's own differs. */
const COMMON = {
  varchar: 'String VarChar',
  char: 'String Char',
  boolean: 'Boolean',
  smallint: 'Int SmallInt',
  integer: 'Int',
  bigint: 'BigInt',
  numeric: 'Decimal Decimal',
  'double precision': 'Float',
  date: 'DateTime Date',
  time: 'DateTime Time',
  timestamp: 'DateTime Timestamp',
};
const POSTGRES = {
  ...COMMON,
  text: 'String',
  citext: 'String Citext',
  uuid: 'String Uuid',
  inet: 'String Inet',
  xml: 'String Xml',
  smallserial: 'Int SmallInt',
  serial: 'Int',
  bigserial: 'BigInt',
  real: 'Float Real',
  float: 'Float',
  money: 'Decimal Money',
  timetz: 'DateTime Timetz',
  timestamptz: 'DateTime Timestamptz',
  json: 'Json Json',
  jsonb: 'Json',
  bytea: 'Bytes',
};
const MYSQL = {
  ...COMMON,
  tinytext: 'String TinyText',
  text: 'String Text',
  mediumtext: 'String MediumText',
  longtext: 'String LongText',
  tinyint: 'Int TinyInt',
  mediumint: 'Int MediumInt',
  'tinyint unsigned': 'Int UnsignedTinyInt',
  'smallint unsigned': 'Int UnsignedSmallInt',
  'mediumint unsigned': 'Int UnsignedMediumInt',
  'integer unsigned': 'Int UnsignedInt',
  'bigint unsigned': 'BigInt UnsignedBigInt',
  serial: 'BigInt UnsignedBigInt',
  year: 'Int Year',
  float: 'Float Float',
  double: 'Float',
  datetime: 'DateTime DateTime',
  json: 'Json',
  binary: 'Bytes Binary',
  varbinary: 'Bytes VarBinary',
  tinyblob: 'Bytes TinyBlob',
  blob: 'Bytes Blob',
  mediumblob: 'Bytes MediumBlob',
  longblob: 'Bytes',
};
const TYPES = new Map([
  ['postgres', new Map(Object.entries(POSTGRES))],
  ['mysql', new Map(Object.entries(MYSQL))],
]);
const SQLITE_SCALARS: Readonly<Record<string, string>> = {
  integer: 'Int',
  float: 'Float',
  decimal: 'Decimal',
  boolean: 'Boolean',
  date: 'DateTime',
  datetime: 'DateTime',
  bytes: 'Bytes',
};

/** Returns a column's scalar and `@db` attribute. There is no scalar if Prisma lacks the type. */
export function prismaTypeOf(
  { type }: SchemaColumn,
  { name, sizes }: StoredType,
  dialect: string,
): { scalar?: string | undefined; native?: string | undefined } {
  if (type.kind === 'boolean') return { scalar: 'Boolean' };
  if (dialect === 'sqlite') {
    return { scalar: name === 'bigint' ? 'BigInt' : (SQLITE_SCALARS[type.kind] ?? 'String') };
  }
  const [scalar, native] = TYPES.get(dialect)?.get(name)?.split(' ') ?? [];
  if (!native) return { scalar };

  const takesSizes = !['Int', 'BigInt', 'Float'].includes(scalar) && sizes.length > 0;
  const allSizes = scalar === 'Decimal' ? [sizes[0], sizes[1] ?? 0] : sizes;
  return { scalar, native: takesSizes ? `@db.${native}(${allSizes.join(', ')})` : `@db.${native}` };
}
