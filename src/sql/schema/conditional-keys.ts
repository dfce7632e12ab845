import type { Expression } from '../../core/model/expression';
import { isReference } from '../../core/model/known-calls';
import type { Table as ModelTable } from '../../core/model/model';
import type { ForeignKey } from '../../core/model/schema';
import type { CompiledTable } from '../../engine/cells/compiled-table';
import { referenceTargetOf } from '../../engine/plan/reference-options';

/** The references that only some rows hold, as in `ref(users.id) if active else None`. */
export function conditionalKeysOf(table: CompiledTable, modelTable: ModelTable): ForeignKey[] {
  const plainColumns = table.columns.filter(({ references }) => !references);
  return plainColumns.flatMap(({ name }) => {
    const outcomes = outcomesOfColumn(name, modelTable, new Set());
    return outcomes.filter(isReference).map((call) => {
      const { table: parent, column } = referenceTargetOf(call);
      return { columns: [name], table: parent, references: [column], enforced: false };
    });
  });
}

/** The expressions whose value a column may take, through its conditions and the columns that it repeats. */
function outcomesOfColumn(name: string, table: ModelTable, seen: Set<string>): Expression[] {
  const column = table.columns.find((candidate) => candidate.name === name);
  if (!column || seen.has(name)) return [];
  seen.add(name);

  function outcomesOf(node: Expression): Expression[] {
    if (node.kind === 'conditional') return [node.yes, node.no].flatMap(outcomesOf);
    return node.kind === 'name' ? outcomesOfColumn(node.name, table, seen) : [node];
  }
  return outcomesOf(column.expression);
}
