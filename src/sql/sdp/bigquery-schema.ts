import type { Column, Entity, Fields, Table } from './types';

const TYPE_NAMES: readonly [RegExp, string][] = [
  [/^((TINY|SMALL|MEDIUM|BIG|BYTE)?(INT|SERIAL)(\d*|EGER))\b/, 'INTEGER'],
  [/^(FLOAT\d*|DOUBLE|REAL)\b/, 'FLOAT'],
  [/^DECIMAL\b/, 'NUMERIC'],
  [/^(N?(VAR)?CHAR(2|ACTER)?|(TINY|MEDIUM|LONG|N)?TEXT)\b/, 'STRING'],
  [/^BOOLEAN$/, 'BOOL'],
  [/^STRUCT\b/, 'RECORD'],
];

/** `ARRAY<T>` or `T[]`. Captures T. */
const ARRAY_TYPE = /^ARRAY ?<(.*)>$|^(.+?)(?:\[\d*\])+$/s;

/** Describes each table as BigQuery's JSON schemas do. The entities are in the mode `bigquery`. */
export function toBigQuerySchemas(entities: readonly Entity[]): Fields[] {
  const tables = entities.filter((entity): entity is Table => 'table_name' in entity);
  return tables.map(({ table_name, columns, dataset, project }) => {
    const described: Fields = { table_name, schema: columns.map(describeField) };
    if (dataset) described.dataset = dataset;
    if (project) described.project = project;
    return described;
  });
}

function describeField({ name, type, nullable }: Column): Fields {
  const written = type.toUpperCase();
  const array = ARRAY_TYPE.exec(written);
  if (array) return { name, type: typeNameOf((array[1] ?? array[2]).trim()), mode: 'REPEATED' };
  return { name, type: typeNameOf(written), mode: nullable ? 'NULLABLE' : 'REQUIRED' };
}

function typeNameOf(type: string): string {
  return TYPE_NAMES.find(([pattern]) => pattern.test(type))?.[1] ?? type;
}
