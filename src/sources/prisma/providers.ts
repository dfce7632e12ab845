// What Prisma's migrations create on each kind of database.

export interface Provider {
  readonly name: string;
  /** The dialect that the catalog is in. */
  readonly dialect: string;
  /** The SQL type of each of Prisma's scalar types. */
  readonly types: ReadonlyMap<string, string>;
  /** The SQL type of each `@db.` type, without its arguments. */
  readonly nativeTypes: ReadonlyMap<string, string>;
  /** Prisma cuts the names that it makes up to this many bytes. */
  readonly maxNameBytes: number;
}

/** Reads `A=b, C`, in which a name that stands alone is spelt the same in SQL. */
function typesOf(list: string): Map<string, string> {
  const entries = list.split(',').map((entry) => entry.trim().split('='));
  return new Map(entries.map(([name, sql = name]) => [name, sql.toUpperCase()]));
}

/** Lists the SQL types of the scalar types, in the order of `SCALAR_TYPES`. */
function scalarsOf(list: string): Map<string, string> {
  return new Map(list.split('; ').map((sql, index) => [SCALAR_TYPES[index], sql]));
}

export const SCALAR_TYPES = 'String Boolean Int BigInt Float Decimal DateTime Bytes Json'.split(
  ' ',
);

const POSTGRESQL: Provider = {
  name: 'postgresql',
  dialect: 'postgres',
  types: scalarsOf(
    'TEXT; BOOLEAN; INTEGER; BIGINT; DOUBLE PRECISION; DECIMAL(65,30); TIMESTAMP(3); BYTEA; JSONB',
  ),
  nativeTypes: typesOf(`Text, Char, VarChar, Bit, VarBit, Uuid, Xml, Inet, Citext, Boolean, Integer,
    SmallInt, BigInt, Oid, Real, DoublePrecision=double precision, Decimal, Money, Timestamp,
    Timestamptz, Date, Time, Timetz, Json, JsonB, ByteA`),
  maxNameBytes: 63,
};

/** CockroachDB's types are given the names that it shares with PostgreSQL. */
const COCKROACHDB: Provider = {
  ...POSTGRESQL,
  name: 'cockroachdb',
  types: new Map([...POSTGRESQL.types, ['Int', 'INT4'], ['BigInt', 'INT8']]),
  nativeTypes: typesOf(`String=varchar, Char, CatalogSingleChar=char, Bit, VarBit, Uuid, Inet, Bool,
    Int2, Int4, Int8, Oid, Float4, Float8, Decimal, Timestamp, Timestamptz, Date, Time, Timetz,
    JsonB, Bytes=bytea`),
};

const MYSQL: Provider = {
  name: 'mysql',
  dialect: 'mysql',
  types: scalarsOf(
    'VARCHAR(191); BOOLEAN; INTEGER; BIGINT; DOUBLE; DECIMAL(65,30); DATETIME(3); LONGBLOB; JSON',
  ),
  nativeTypes: typesOf(`VarChar, Char, TinyText, Text, MediumText, LongText, Bit, TinyInt, SmallInt,
    MediumInt, Int=integer, BigInt, UnsignedTinyInt=tinyint unsigned,
    UnsignedSmallInt=smallint unsigned, UnsignedMediumInt=mediumint unsigned,
    UnsignedInt=integer unsigned, UnsignedBigInt=bigint unsigned, Year, Float, Double, Decimal,
    DateTime, Timestamp, Date, Time, Json, Binary, VarBinary, TinyBlob, Blob, MediumBlob, LongBlob`),
  maxNameBytes: 64,
};

const SQLITE: Provider = {
  name: 'sqlite',
  dialect: 'sqlite',
  types: scalarsOf('TEXT; BOOLEAN; INTEGER; BIGINT; REAL; DECIMAL; DATETIME; BLOB; JSONB'),
  nativeTypes: new Map(),
  maxNameBytes: Infinity,
};

const SQLSERVER: Provider = {
  name: 'sqlserver',
  dialect: 'mssql',
  types: scalarsOf(
    'NVARCHAR(1000); BIT; INT; BIGINT; FLOAT(53); DECIMAL(32,16); DATETIME2; VARBINARY(MAX)',
  ),
  nativeTypes: typesOf(`Char, NChar, VarChar, NVarChar, Text, NText, Xml, UniqueIdentifier, Bit,
    TinyInt, SmallInt, Int, BigInt, Float, Real, Money, SmallMoney, Decimal, Date, Time, DateTime,
    DateTime2, SmallDateTime, DateTimeOffset, Binary, VarBinary, Image`),
  maxNameBytes: 128,
};

/** MongoDB has no SQL. Its collections are described with PostgreSQL's types. */
const MONGODB: Provider = {
  ...POSTGRESQL,
  name: 'mongodb',
  types: new Map([...POSTGRESQL.types, ['DateTime', 'TIMESTAMPTZ(3)']]),
  nativeTypes: typesOf(`String=text, ObjectId=varchar(24), Bool=boolean, Int=integer, Long=bigint,
    Double=double precision, Date=timestamptz(3), Timestamp=timestamptz(0), BinData=bytea, Json=jsonb`),
};

export const DEFAULT_PROVIDER = POSTGRESQL;

export const PROVIDERS: ReadonlyMap<string, Provider> = new Map([
  ...[POSTGRESQL, COCKROACHDB, MYSQL, SQLITE, SQLSERVER, MONGODB].map(
    (provider) => [provider.name, provider] as const,
  ),
  ['postgres', POSTGRESQL],
]);

/** A name as Prisma makes one up: a stem that is cut to leave room for the suffix. */
export function madeUpName(stem: string, suffix: string, { maxNameBytes }: Provider): string {
  const characters = [...stem.slice(0, maxNameBytes)];
  while (Buffer.byteLength(characters.join('') + suffix) > maxNameBytes) characters.pop();
  return characters.join('') + suffix;
}
