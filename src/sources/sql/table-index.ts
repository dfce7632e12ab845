import type { SchemaTable } from '../../core/model/schema';

/** Finds a schema's tables by name. */
export class TableIndex {
  private readonly byName: ReadonlyMap<string, SchemaTable>;

  constructor(tables: readonly SchemaTable[]) {
    this.byName = new Map(tables.map((table) => [table.name, table]));
  }

  get(name: string): SchemaTable {
    return this.byName.get(name) as SchemaTable;
  }
}
