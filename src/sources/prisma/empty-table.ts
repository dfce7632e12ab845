import type { CatalogTable } from '../../core/model/catalog';
import type { SourceSpan } from '../../core/model/source-span';
import { setSpan } from '../../sql/parse/spans';

export function emptyTable(
  name: Pick<CatalogTable, 'name' | 'schema'>,
  span: SourceSpan,
): CatalogTable {
  const table: CatalogTable = {
    ...name,
    quoted: true,
    columns: [],
    primaryKey: [],
    uniques: [],
    checks: [],
    foreignKeys: [],
    indexes: [],
    properties: {},
  };
  return setSpan(table, span);
}
