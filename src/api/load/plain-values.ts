import { getSchemaColumn } from '../../core/model/schema';
import { createDatabaseValueReader } from '../../core/values/cast';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import type { PlainValues } from '../../engine/cells/reviser';
import type { Match } from '../../outputs/database/live-tables';

/** Whether each column of the dataset may be null in the database, and its default there if that is a constant. */
export function plainValuesOf(
  { table, columns }: Match,
  data: CompiledTable,
): Map<string, PlainValues> {
  const typesByLiveName = new Map(data.columns.map(({ name, type }) => [name, type]));
  const plainValues = new Map<string, PlainValues>();
  for (const [name, liveName] of columns) {
    const { nullable, default: declared, type } = getSchemaColumn(table, liveName);
    const read = createDatabaseValueReader(typesByLiveName.get(liveName) ?? type);
    // The default of an array or of JSON is text in the database's own syntax, which a cell cannot hold.
    const isScalar = !['list', 'object', 'any', 'bytes'].includes(type.kind);
    const value = declared?.kind === 'value' && isScalar ? read(declared.value) : undefined;
    plainValues.set(name, { allowsNull: nullable, default: value });
  }
  return plainValues;
}
