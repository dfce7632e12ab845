import {
  getSchemaColumn,
  type Schema,
  type SchemaColumn,
  type SchemaTable,
} from '../../../core/model/schema';
import type { Type } from '../../../core/model/type';

/** A 64-bit integer holds every number of this many digits. */
const DIGITS_IN_BIGINT = 18;
/** Captures the 30 of `numeric(30, 0)`. */
const PRECISION = /^(?:numeric|decimal|dec|number|bignumeric)\s*\(\s*(\d+)/i;
const MONEY_TYPES: ReadonlyMap<string, Type> = new Map([
  ['money', { kind: 'decimal', precision: 19, scale: 4 }],
  ['smallmoney', { kind: 'decimal', precision: 10, scale: 4 }],
]);

/** Gives numbers the size that was declared, where values are drawn from a narrower type. */
export function withDeclaredNumbers(schema: Schema): Schema {
  const tables = schema.tables.map((table) => {
    const columns = table.columns.map((column) => {
      const type = wideType(column);
      // Only an integer can number itself, and a key to one must be an integer too.
      return type && !holdsCounter(column, table, schema) ? { ...column, type } : column;
    });
    return { ...table, columns };
  });
  return { ...schema, tables };
}

function wideType({ type, declared = '' }: SchemaColumn): Type | undefined {
  if (type.kind === 'decimal') return MONEY_TYPES.get(declared.toLowerCase());
  const precision = Number(PRECISION.exec(declared)?.[1]);
  if (!(precision > DIGITS_IN_BIGINT)) return undefined;

  const decimal: Type = { kind: 'decimal', precision, scale: 0 };
  if (type.kind === 'list' && type.of.kind === 'integer') return { kind: 'list', of: decimal };
  return type.kind === 'integer' ? decimal : undefined;
}

/** Whether a column is an identity, or leads to one through foreign keys. */
function holdsCounter(
  column: SchemaColumn,
  table: SchemaTable,
  schema: Schema,
  seen = new Set<SchemaColumn>(),
): boolean {
  if (column.identity) return true;
  if (seen.has(column)) return false;
  seen.add(column);
  return table.foreignKeys.some((key) => {
    const parent = schema.tables.find(({ name }) => name === key.table);
    const reference = key.references[key.columns.indexOf(column.name)];
    if (!parent || reference === undefined) return false;
    return holdsCounter(getSchemaColumn(parent, reference), parent, schema, seen);
  });
}
