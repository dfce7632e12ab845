// The types that a column needs in its own kind of database, where SQLAlchemy's general type would not do.

import { GEOMETRY_KINDS, type SchemaColumn } from '../../../core/model/schema';
import { stringLiteral } from '../names';

/** A type, and the database that takes it, under SQLAlchemy's name. */
export interface NativeType {
  readonly type: string;
  readonly database: string;
}

/** The kinds of text that name no type that a new PostgreSQL database has, or that SQLAlchemy has a type for. */
const NOT_DECLARED_IN_POSTGRES = ['uuid', 'unknown', 'checked items'];
/** MySQL's types that hold more than the general type does, or that can be a key where that cannot. */
const DECLARED_IN_MYSQL =
  /^((var)?binary|(tiny|medium|long)(text|blob)|double|real|year|set|timestamp|datetime\s*\()/i;
/** Captures the 6 of `time(6)`. */
const SIZE = /\((\d+)\)/;
const DIMENSIONS = /(\[\])+$/;

export const declaredType = (sql: string): string => `DeclaredType(${stringLiteral(sql)})`;

/** Returns the type of a column, or of its items, in the database of the source. */
export function nativeType(
  column: SchemaColumn,
  dialect: string | undefined,
): NativeType | undefined {
  const declared = column.declared?.replace(DIMENSIONS, '');
  if (!declared || column.createdType) return undefined;

  if (dialect === 'mysql') {
    const type = mysqlType(column, declared);
    return type ? { type, database: 'mysql' } : undefined;
  }
  // SQL that shows no dialect may be PostgreSQL's.
  const isMoney = /^money$/i.test(declared) && (dialect === 'postgres' || dialect === 'generic');
  if (isMoney) return { type: 'PostgresMoney()', database: 'postgresql' };
  const type = dialect === 'postgres' && postgresType(column, declared);
  return type ? { type, database: 'postgresql' } : undefined;
}

function postgresType({ holds }: SchemaColumn, declared: string): string | undefined {
  const hasOwnSyntax = holds !== undefined && !NOT_DECLARED_IN_POSTGRES.includes(holds);
  if (hasOwnSyntax || /\bcitext\b/i.test(declared)) return declaredType(declared);
  return /^timetz|^time\b.* with time zone/i.test(declared) ? 'sa.Time(timezone=True)' : undefined;
}

function mysqlType({ type, holds = '', srid }: SchemaColumn, declared: string): string | undefined {
  const size = SIZE.exec(declared)?.[1];
  if (GEOMETRY_KINDS.includes(holds)) return `MysqlShape(${stringLiteral(declared)}, ${srid ?? 0})`;
  if (/^bit\b/i.test(declared)) return `mysql.BIT(${size ?? 1})`;
  if (type.kind === 'time' && size) return `mysql.TIME(fsp=${size})`;
  if (type.kind === 'integer' && type.bits === 64 && type.unsigned) {
    return 'mysql.BIGINT(unsigned=True)';
  }
  return DECLARED_IN_MYSQL.test(declared) ? declaredType(declared) : undefined;
}
