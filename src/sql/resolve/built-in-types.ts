// What the types that databases have built in mean. Those for numbers are in number-types.ts.

import { GEOMETRY_KINDS } from '../../core/model/schema';
import { BYTES, DATE, FLOAT, STRING, TIME, type Type } from '../../core/model/type';
import { TYPE_NAMES } from '../../core/model/type-names';
import type { Cursor } from '../parse/cursor';
import {
  integerType,
  resolveBit,
  resolveDecimal,
  resolveFloat,
  resolveInteger,
} from './number-types';
import type { ResolvedType } from './resolved-type';
import { parseWrittenType, type WrittenType } from './written-type';

/** The types whose values are text in a syntax of their own. */
const TYPES_WITH_SYNTAX: ReadonlySet<string> = new Set([
  ...['uuid', 'xml', 'inet', 'inet6', 'cidr', 'macaddr', 'macaddr8', 'tsvector', 'tsquery'],
  ...['ltree', 'hstore', 'hierarchyid', 'vector', 'halfvec', 'line', 'lseg', 'box', 'path'],
  ...['circle', 'pg_lsn', 'xid', 'xid8', 'pg_snapshot', 'txid_snapshot', 'jsonpath'],
  ...['regclass', 'regconfig', 'regtype'],
  ...GEOMETRY_KINDS,
]);
const RANGE_TYPE = /^(int4|int8|num|ts|tstz|date)(multi)?range$/;
/** A TINYTEXT holds 255 bytes, and a character may take four. */
const TINYTEXT_LENGTH = 60;

/**
 * Resolves a built-in type. `word` is its name in lower case, and the cursor holds all its tokens.
 */
export function resolveBuiltInType(word: string, cursor: Cursor): ResolvedType {
  const written = parseWrittenType(word, cursor);
  const special = resolveSpecialType(written);
  if (special) return special;

  const type = TYPE_NAMES.get(written.name);
  if (!type) return resolveUnknownType(written);
  switch (type.kind) {
    case 'integer':
      return resolveInteger(written, type.bits ?? 32);
    case 'decimal':
      return resolveDecimal(written);
    case 'float':
      return resolveFloat(written, type);
    case 'string':
      return resolveText(written);
    case 'bytes':
      return resolveBytes(written, type);
    case 'datetime':
      return resolveDateTime(written, type);
    default:
      return { type };
  }
}

/** Resolves the types that TYPE_NAMES lacks, or for which it has another meaning. */
function resolveSpecialType(written: WrittenType): ResolvedType | undefined {
  const { name, args } = written;
  if (TYPES_WITH_SYNTAX.has(name) || RANGE_TYPE.test(name)) {
    return { type: STRING, holds: name, ignoresCase: name === 'uuid' };
  }

  const values = args.map(({ tokens }) => tokens[0].text);
  if (name === 'enum') return { type: STRING, values };
  if (name === 'set') return { type: STRING, values, holds: 'set' };
  if (name === 'year') return { type: integerType(16), minimum: 1901, maximum: 2155 };
  if (name === 'bit' || name === 'varbit') return resolveBit(written);
  if (isRowVersion(written)) return { type: BYTES, holds: 'rowversion' };
  return resolveLongType(written);
}

function isRowVersion({ name, dialect }: WrittenType): boolean {
  return name === 'rowversion' || (name === 'timestamp' && dialect.timestampIsRowVersion);
}

/** Resolves LONG, LONG RAW, LONG VARCHAR and the like, and Db2's CHAR FOR BIT DATA. */
function resolveLongType({ name, keywords, dialect }: WrittenType): ResolvedType | undefined {
  const isLong = (name === 'long' && dialect.longIsText) || /BIT DATA|LONG VAR/.test(keywords);
  if (!isLong) return undefined;
  return { type: /RAW|BIT|BINARY/.test(keywords) ? BYTES : STRING };
}

function resolveUnknownType({ name, keywords, dialect }: WrittenType): ResolvedType {
  if (dialect.typeAffinity) return { type: typeByAffinity(`${name} ${keywords}`) };
  return { type: STRING, holds: name ? 'unknown' : undefined };
}

/** SQLite takes any name for a type, and looks for these parts in it. */
function typeByAffinity(typeName: string): Type {
  if (/int/i.test(typeName)) return integerType(64);
  if (/real|floa|doub/i.test(typeName)) return FLOAT;
  return /blob/i.test(typeName) ? BYTES : STRING;
}

function resolveText(written: WrittenType): ResolvedType {
  const length = written.sizes[0] || impliedLengthOf(written);
  return {
    type: length ? { kind: 'string', length } : STRING,
    ignoresCase: written.name === 'citext' || undefined,
    countsBytes: lengthCountsBytes(written),
  };
}

/** The length of a type for text that states none, if it is then limited. */
function impliedLengthOf({ name, keywords, dialect }: WrittenType): number | undefined {
  if (name === 'tinytext') return TINYTEXT_LENGTH;
  const isFixed = /^(n?char|character)$/.test(name) && !/VARYING|LARGE/.test(keywords);
  return isFixed && !dialect.typeAffinity ? 1 : undefined;
}

function lengthCountsBytes({ name, args, dialect }: WrittenType): boolean {
  const isNational = /^n|graphic/.test(name);
  // The unit follows the number, as in VARCHAR2(20 CHAR).
  const unit = args[0]?.tokens[1]?.key ?? '';
  return dialect.lengthsCountBytes && !isNational && !/CHAR|CODEUNITS/.test(unit);
}

/** The `maximum` of bytes is their length. */
function resolveBytes({ name, sizes, dialect }: WrittenType, type: Type): ResolvedType {
  const impliedLength = name === 'binary' ? dialect.defaultBinaryLength : undefined;
  return { type, maximum: sizes[0] || impliedLength };
}

function resolveDateTime({ name, keywords }: WrittenType, type: Type): ResolvedType {
  // Informix states the first and the last field: DATETIME YEAR TO DAY.
  if (/TO (DAY|MONTH)/.test(keywords)) return { type: DATE };
  if (/HOUR TO/.test(keywords)) return { type: TIME };

  const nameHasZone = /tz$|offset/.test(name) && !name.endsWith('ntz');
  return { type, naive: !nameHasZone && !/WITH (LOCAL )?TIME/.test(keywords) };
}
