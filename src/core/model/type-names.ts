import * as types from './type';

const MAX_NAME_LENGTH = 200;
export const MAX_PRECISION = 1000;

function integer(bits: number, unsigned = false): types.Type {
  return unsigned ? { kind: 'integer', bits, unsigned } : { kind: 'integer', bits };
}

/**
 * The names of each type in SQL's dialects, Arrow and pandas, separated by spaces.
 * `int8` is Arrow's eight bits, and not PostgreSQL's eight bytes.
 */
const NAMES: readonly (readonly [names: string, type: types.Type])[] = [
  ['int8 tinyint byteint', integer(8)],
  ['int16 smallint int2 smallserial serial2 short', integer(16)],
  ['int32 int integer int4 serial serial4 mediumint', integer(32)],
  ['int64 bigint bigserial serial8 long', integer(64)],
  ...[8, 16, 32, 64].map((bits) => [`uint${bits}`, integer(bits, true)] as const),
  ['float16 float32 float4 real binary_float smallfloat', { kind: 'float', bits: 32 }],
  ['float64 float float8 double binary_double', types.FLOAT],
  ['decimal numeric number dec decimal128 decimal256 bignumeric bigdecimal', types.DECIMAL],
  ['money smallmoney', { kind: 'decimal', precision: 12, scale: 2 }],
  ['bool boolean', types.BOOLEAN],
  [
    'string str utf8 large_string large_utf8 category text tinytext mediumtext longtext ntext ' +
      'citext clob nclob char character nchar bpchar varchar varchar2 nvarchar nvarchar2 ' +
      'lvarchar graphic vargraphic uuid uniqueidentifier',
    types.STRING,
  ],
  ['date date32 date64', types.DATE],
  [
    'datetime datetime2 datetime64 smalldatetime datetimeoffset timestamp timestamptz ' +
      'timestamp_ntz timestamp_ltz timestamp_tz',
    types.DATETIME,
  ],
  ['time time32 time64 timetz', types.TIME],
  ['duration interval timedelta timedelta64', types.DURATION],
  [
    'bytes binary large_binary varbinary bytea blob tinyblob mediumblob longblob raw image',
    types.BYTES,
  ],
  ['json jsonb object variant super any', types.ANY],
];

/** The type that each one-word name stands for. */
export const TYPE_NAMES: ReadonlyMap<string, types.Type> = new Map(
  NAMES.flatMap(([names, type]) => names.split(' ').map((name) => [name, type] as const)),
);

/** `list<int>`, `array<int>` or `int[]`. */
const LIST_TYPE = /^(?:list|array)<(.*)>$|^(.*)\[\]$/;

/** The word that names the type. The second word of `double precision` or `character varying` adds nothing. */
const BASE_NAME = /(?<word>\w+)(?: varying| precision)?/.source;
/** `(20)`, `(8, 2)` or `(max)`. */
const SIZE = /\(\s*(?<size>\d+|max)\s*(?:,\s*(?<scale>\d+)\s*)?\)/.source;
/** Arrow's unit and zone, as in `timestamp[ms, tz=utc]`. */
const UNIT = /\[[\w, =]+\]/.source;
const SUFFIX = /(?<unsigned> unsigned)| with(?:out)? time zone/.source;
const SCALAR_TYPE = new RegExp(`^${BASE_NAME}\\s*(?:${SIZE}|${UNIT})?(?:${SUFFIX})?$`);

/**
 * Reads a name such as `int32`, `varchar(20)`, `decimal(8,2)`, `timestamp[ms]`, `text[]` or `list<int>`.
 * Returns undefined if it is not a type.
 */
export function parseType(text: string): types.Type | undefined {
  const name = text.trim().toLowerCase();
  if (name.length > MAX_NAME_LENGTH) return undefined;

  const list = LIST_TYPE.exec(name);
  if (!list) return parseScalarType(name);
  const itemType = parseType(list[1] ?? list[2]);
  return itemType && types.listOf(itemType);
}

function parseScalarType(name: string): types.Type | undefined {
  const { word, size, scale = '0', unsigned } = SCALAR_TYPE.exec(name)?.groups ?? {};
  const type = TYPE_NAMES.get(word);
  if (!type) return undefined;
  if (type.kind === 'integer' && unsigned) return integer(type.bits ?? 32, true);
  if (size === '0') return undefined;
  // A missing size and `max` both set no limit.
  return Number(size) ? withSize(type, Number(size), Number(scale)) : type;
}

/** Applies the numbers in a type's brackets. Only strings and decimals have a use for them. */
function withSize(type: types.Type, size: number, scale: number): types.Type | undefined {
  if (type.kind === 'string') return { kind: 'string', length: size };
  if (type.kind !== 'decimal') return type;
  const isValid = scale <= size && size <= MAX_PRECISION;
  return isValid ? { kind: 'decimal', precision: size, scale } : undefined;
}
