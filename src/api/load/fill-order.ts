import type { SchemaTable } from '../../core/model/schema';
import { stronglyConnectedComponents } from '../../core/runtime/strongly-connected-components';
import type { CompiledTable } from '../../engine/cells/compiled-table';

export const lacksTransactions = ({ engine }: SchemaTable): boolean =>
  /myisam|memory|csv|aria/i.test(engine ?? '');

/**
 * The order in which tables go in, as far as their foreign keys leave a choice. A table comes after those that it
 * reads, so that their rows can still be redrawn or left out. Those that a failure could not take back come last.
 */
export function preferredOrder(
  planned: ReadonlyMap<SchemaTable, CompiledTable>,
  tables: readonly SchemaTable[],
): SchemaTable[] {
  const byDatasetName = new Map([...planned].map(([table, { name }]) => [name, table]));
  const readBy = (table: SchemaTable): SchemaTable[] => {
    const data = planned.get(table);
    const names = data?.reviser?.tablesReadBy(data.name) ?? [];
    return names.flatMap((name) => byDatasetName.get(name) ?? []);
  };
  const undoableFirst = [
    ...tables.filter((table) => !lacksTransactions(table)),
    ...tables.filter(lacksTransactions),
  ];
  return stronglyConnectedComponents(undoableFirst, readBy).flat();
}
