import type { CatalogColumn, CatalogTable } from '../../core/model/catalog';
import { type ColumnDefault, GEOMETRY_KINDS, type SchemaColumn } from '../../core/model/schema';
import { DECIMAL, STRING, type Type } from '../../core/model/type';
import type { ReadDialect } from '../parse/dialects/read-dialect';
import { clausesOfColumn, resolveConstraint } from './clauses';
import { resolveDefault } from './column-default';
import { isRequiredByRelative } from './inheritance';
import { integerType, SERIAL_TYPE } from './number-types';
import type { ResolvedType } from './resolved-type';
import { type Scope, spanInTable } from './scope';
import { sequencesIn } from './sequences';

const SRID_CLAUSE = /\s+srid\s+(\d+)/i;
/** The SRID among a type's arguments, as in PostGIS's `geometry(Point, 4326)`. */
const SRID_ARGUMENT = /,\s*(\d+)\s*\)/;
/** A default that is `nextval('name')`. Captures the name. */
const NEXTVAL = /^nextval\s*\(\(?'([^']+)'/i;
const CASE_INSENSITIVE_COLLATION = /nocase|_ci|insensitive|level[12]|^ci/i;

/** Resolves a column of a catalog, given what its type means. */
export function columnOfCatalog(
  column: CatalogColumn,
  { domains = [], ...resolved }: ResolvedType,
  table: CatalogTable,
  scope: Scope,
): SchemaColumn {
  const { dialect } = scope;
  const defaultSql = column.default ?? domains.find((domain) => domain.default)?.default ?? '';
  const sequences = sequencesIn(defaultSql, table, scope);
  const isNullable = column.nullable && domains.every(({ nullable }) => nullable);

  const defaultValue = resolveDefault(defaultSql, resolved.type, dialect, spanInTable(table));
  const isLengthVoid = dialect.typeAffinity && isLongerThan(resolved.type, defaultValue);

  return {
    ...resolved,
    type: isLengthVoid ? STRING : typeOfColumn(column, resolved.type),
    ...shapeOf(column, resolved, dialect),
    name: column.name,
    exact: Boolean(column.quoted),
    span: spanInTable(table, column),
    nullable: isNullable && !isRequiredByRelative(column.name, table, scope),
    description: column.comment,
    default: defaultValue,
    clientDefault: column.clientDefault,
    ...(column.clientValues && { values: column.clientValues, hasClientValues: true }),
    identity: column.identity,
    counter: column.identity && (column.counter ?? sequences.at(0)?.options),
    serial: SERIAL_TYPE.test(column.type),
    onNull: column.onNull,
    autoincrement: column.autoincrement,
    collation: column.collation,
    sequence: NEXTVAL.exec(defaultSql)?.[1],
    sequences,
    generated: resolved.holds === 'rowversion' ? '' : column.generated,
    stored: column.stored,
    ignoresCase: ignoresCase(column, resolved, table, dialect),
    defaultConstraint: column.defaultConstraint && resolveConstraint(column.defaultConstraint),
    notNullConstraint: column.notNullConstraint && resolveConstraint(column.notNullConstraint),
    clauses: clausesOfColumn(column, domains),
  };
}

/** Oracle's plain NUMBER is the usual type of a key, so it is an integer in what looks like one. */
function typeOfColumn({ name, identity }: CatalogColumn, declaredType: Type): Type {
  const looksLikeKey = identity !== undefined || /(^|_)id$/i.test(name);
  return declaredType === DECIMAL && looksLikeKey ? integerType(64) : declaredType;
}

/** SQLite enforces no length, so one that the column's own default exceeds is not meant. */
function isLongerThan(type: Type, value: ColumnDefault | undefined): boolean {
  if (type.kind !== 'string' || value?.kind !== 'value') return false;
  return String(value.value).length > (type.length ?? Infinity);
}

function ignoresCase(
  column: CatalogColumn,
  resolved: ResolvedType,
  { properties }: CatalogTable,
  dialect: ReadDialect,
): boolean {
  if (resolved.type.kind !== 'string') return false;
  if (resolved.ignoresCase) return true;

  const collation = column.collation ?? properties.collate ?? properties.default_collate;
  if (collation === undefined) return dialect.ignoresCase;
  return CASE_INSENSITIVE_COLLATION.test(String(collation));
}

/** Says whether a column holds a geometry in well-known text, and in which SRID. */
function shapeOf(
  { properties }: CatalogColumn,
  { holds = '', declared = '' }: ResolvedType,
  dialect: ReadDialect,
): Partial<SchemaColumn> {
  const isShape = dialect.nativeShapes ? holds === 'geometry' : GEOMETRY_KINDS.includes(holds);
  if (!isShape) return {};

  const sridInType = SRID_CLAUSE.exec(declared) ?? SRID_ARGUMENT.exec(declared);
  const srid = String(properties?.srid ?? properties?.ref_system_id ?? sridInType?.[1]);
  return {
    isShape,
    srid: /^\d{1,10}$/.test(srid) ? Number(srid) : undefined,
    declared: declared.replace(SRID_CLAUSE, ''),
  };
}
