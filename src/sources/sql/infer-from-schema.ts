import type { Table } from '../../core/model/model';
import type { Schema, SchemaTable } from '../../core/model/schema';
import { type InferredSource, inferredModelOptions } from '../inferred-source';
import { withoutKeysToClosedTables } from './closed-tables';
import { type Conditions, conditionsOf } from './conditions';
import { fitKeysToChildren, withSharedKeys } from './parent-keys';
import { TableBuilder } from './table-builder';
import { TableIndex } from './table-index';

/** Infers a model whose rows the declared tables accept: their types, keys and checks all hold. */
export function inferFromSchema(schema: Schema): InferredSource {
  const dialectOf = (table: SchemaTable): string => table.dialect ?? schema.dialect ?? 'generic';
  const closed = withoutKeysToClosedTables(schema.tables);
  const declaredTables = withSharedKeys(closed.tables);
  const index = new TableIndex(declaredTables);
  const options = inferredModelOptions(declaredTables[0].span);
  return {
    options,
    declared: schema,
    build(context) {
      closed.report(context.warn);
      const conditionsByTable = new Map(
        declaredTables.map((table) => [table.name, conditionsOf(table, dialectOf(table), context)]),
      );
      fitKeysToChildren(declaredTables, conditionsByTable, index);

      const tables: Table[] = [];
      const maxRows = new Map<string, number>();
      for (const table of declaredTables) {
        const conditions = conditionsByTable.get(table.name) as Conditions;
        const builder = new TableBuilder(table, dialectOf(table), conditions, index, context);
        tables.push(builder.build());
        if (builder.maxRows < Infinity) maxRows.set(table.name, builder.maxRows);
      }
      return { model: { options, tables }, maxRows };
    },
  };
}
