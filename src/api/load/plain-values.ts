import { getSchemaColumn, type SchemaColumn } from '../../core/model/schema';
import type { Type } from '../../core/model/type';
import { createDatabaseValueReader } from '../../core/values/cast';
import { fromJavaScript } from '../../core/values/javascript';
import type { Value } from '../../core/values/value';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { PlainValues } from '../../engine/cells/reviser';
import type { Match } from '../../outputs/database/live-tables';

/** For each column of the dataset, whether it may be null in the database, and its default there. */
export function plainValuesOf(
  { table, columns }: Match,
  data: CompiledTable,
): Map<string, PlainValues> {
  const typesByLiveName = new Map(data.columns.map(({ name, type }) => [name, type]));
  const now = fromJavaScript(new Date());
  const plainValues = new Map<string, PlainValues>();
  for (const [name, liveName] of columns) {
    const column = getSchemaColumn(table, liveName);
    const cellType = typesByLiveName.get(liveName) ?? column.type;
    const followsClock = column.default?.kind === 'now' && cellType.kind.startsWith('date');
    plainValues.set(name, {
      allowsNull: column.nullable,
      default: constantDefaultOf(column, cellType),
      clock: followsClock ? createDatabaseValueReader(cellType)(now) : undefined,
    });
  }
  return plainValues;
}

function constantDefaultOf(column: SchemaColumn, cellType: Type): Value | undefined {
  if (column.default?.kind !== 'value') return undefined;
  const { value } = column.default;
  switch (cellType.kind) {
    case 'bytes':
      return undefined;
    case 'list':
      return value === '{}' || value === '[]' ? [] : undefined;
    case 'object':
    case 'any':
      return readJson(String(value));
    default:
      return createDatabaseValueReader(cellType)(value);
  }
}

function readJson(text: string): Value | undefined {
  try {
    return fromJavaScript(JSON.parse(text));
  } catch {
    return undefined;
  }
}
