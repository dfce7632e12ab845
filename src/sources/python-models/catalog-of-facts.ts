import type {
  Catalog,
  CatalogColumn,
  CatalogForeignKey,
  CatalogTable,
  CatalogType,
} from '../../core/model/catalog';
import { setSpan } from '../../sql/parse/spans';
import { fitDefault } from './fit-default';
import { linkTables, primaryKeyOf } from './link-tables';
import type { Project } from './project';
import { sqlName, sqlValue } from './sql-text';
import type { ColumnFacts, TableFacts } from './table-facts';

const INTEGER_TYPES = new Set(['smallint', 'integer', 'bigint']);
/** A name that PostgreSQL keeps as it is without quotes. */
const PLAIN_NAME = /^[a-z_][a-z0-9_]*$/;

/** The catalog of some tables, in PostgreSQL's dialect. */
export function catalogOfFacts(found: readonly TableFacts[], project: Project): Catalog {
  const tables = linkTables(found, project);
  const types = enumTypesOf(tables);
  const schemas = new Set(tables.flatMap(({ schema }) => schema ?? []));
  return {
    dialect: 'postgres',
    tables: tables.map(catalogTable),
    sequences: [],
    types,
    domains: [],
    schemas: [...schemas].map((name) => ({ ...named(name), schema: null, properties: {} })),
    triggers: [],
    otherObjects: [],
    warnings: project.warnings,
  };
}

function named(name: string): { name: string; quoted?: true } {
  return PLAIN_NAME.test(name) ? { name } : { name, quoted: true };
}

/** Declares each enum once. A column whose enum's name is taken by other values gets a check instead. */
function enumTypesOf(tables: readonly TableFacts[]): CatalogType[] {
  const types = new Map<string, CatalogType>();
  const tableNames = new Set(tables.map(({ name }) => name));
  for (const column of tables.flatMap(({ columns }) => columns)) {
    const { enumName: name, choices, span } = column;
    if (name === undefined) continue;

    const values = [...new Set(choices?.map(String))];
    const earlier = types.get(name)?.values;
    const isTaken = earlier ? String(earlier) !== String(values) : tableNames.has(name);
    if (isTaken || values.length === 0) column.enumName = undefined;
    else if (!earlier) {
      const type: CatalogType = {
        ...named(name),
        schema: null,
        properties: {},
        kind: 'enum',
        values,
      };
      types.set(name, setSpan(type, span));
    }
  }
  return [...types.values()];
}

function catalogTable(facts: TableFacts): CatalogTable {
  const { columns, span } = facts;
  const primaryKey = primaryKeyOf(facts);
  const ownKey = (column: ColumnFacts) => ({ columns: [column.name], span: column.span });
  const uniques: TableFacts['uniques'] = [
    ...columns.filter(({ name, unique }) => unique && String(primaryKey) !== name).map(ownKey),
    ...facts.uniques,
  ];
  const indexes: TableFacts['indexes'] = [
    ...columns.filter(({ index, unique }) => index && !unique).map(ownKey),
    ...facts.indexes,
  ];
  const checks = [...columns.flatMap(checkOfChoices), ...facts.checks];

  const table: CatalogTable = {
    ...named(facts.name),
    schema: facts.schema ?? null,
    ...(facts.comment && { comment: facts.comment }),
    properties: {},
    columns: columns.map((column) => catalogColumn(column, primaryKey)),
    primaryKey,
    uniques: uniques.map((key) =>
      setSpan({ name: key.name ?? null, columns: [...key.columns] }, key.span ?? span),
    ),
    checks: checks.map((check) =>
      setSpan({ name: check.name ?? null, expression: check.expression }, check.span),
    ),
    foreignKeys: facts.foreignKeys.map((key) => setSpan(catalogForeignKey(key), key.span ?? span)),
    indexes: indexes.map(({ name = null, unique = false, where, ...key }) =>
      setSpan(
        { name, unique, columns: [...key.columns], ...(where && { where }) },
        key.span ?? span,
      ),
    ),
  };
  return setSpan(table, span);
}

function checkOfChoices(column: ColumnFacts): TableFacts['checks'] {
  const { name, type, choices, enumName, span } = column;
  if (!choices?.length || enumName !== undefined || type?.endsWith('[]')) return [];
  return [{ expression: `${sqlName(name)} IN (${choices.map(sqlValue).join(', ')})`, span }];
}

function catalogColumn(facts: ColumnFacts, primaryKey: readonly string[]): CatalogColumn {
  const { name, generated, comment } = facts;
  const type = typeOf(facts);
  const isCounted = facts.identity && INTEGER_TYPES.has(type) && facts.default === undefined;
  const column: CatalogColumn = {
    ...named(name),
    type,
    nullable: facts.nullable && !primaryKey.includes(name),
    default: fitDefault({ ...facts, type }) ?? null,
    ...(isCounted && { identity: 'by default' }),
    ...(generated && { generated, stored: true }),
    ...(comment && { comment }),
  };
  return setSpan(column, facts.span);
}

function typeOf({ type: own, typeWithoutParent, enumName }: ColumnFacts): string {
  const type = own ?? typeWithoutParent ?? 'integer';
  if (enumName === undefined) return type;
  return sqlName(enumName) + (type.endsWith('[]') ? '[]' : '');
}

function catalogForeignKey(key: TableFacts['foreignKeys'][number]): CatalogForeignKey {
  const { table, schema, columns = [], onDelete, onUpdate, name } = key.references;
  return {
    name: key.name ?? name ?? null,
    columns: [...key.columns],
    table,
    schema: schema ?? null,
    references: [...columns],
    ...(onDelete && { onDelete }),
    ...(onUpdate && { onUpdate }),
  };
}
