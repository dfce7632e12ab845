import type { ForeignKey, Schema, SchemaTable } from '../../../core/model/schema';

/** Whether a key leads to another table from which keys lead back to its own. */
export function closesCycle(key: ForeignKey, child: SchemaTable, { tables }: Schema): boolean {
  if (key.table === child.name) return false;
  // A Set's loop also visits what is added during it.
  const reached = new Set([key.table]);
  for (const name of reached) {
    const keys = tables.find((table) => table.name === name)?.foreignKeys ?? [];
    for (const next of keys) if (next.enforced) reached.add(next.table);
  }
  return reached.has(child.name);
}
