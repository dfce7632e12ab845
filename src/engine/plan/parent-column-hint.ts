import { isReference } from '../../core/model/known-calls';
import type { Column } from '../../core/model/model';
import { printName, printTableName } from '../../language/syntax/print-expression';
import type { ReferenceScope } from './reference-options';

/** The remedy for a bare name that is a column of a parent, and not of the scope's own table. */
export function parentColumnHint(name: string, scope: ReferenceScope): string | undefined {
  const { model, perParent } = scope.table;
  const paths = model.columns
    .filter((column) => column.name !== scope.name)
    .filter((column) => columnNamesOf(parentTableOf(column), scope).includes(name))
    .map((column) => `${printName(column.name)}.${printName(name)}`);
  if (paths.length > 0) return `For the parent's column, write ${paths.join(' or ')}.`;

  if (!perParent || !columnNamesOf(perParent.parent, scope).includes(name)) return undefined;
  const reference = `ref(${printTableName(perParent.parent)}.${printName(name)})`;
  return `For the parent's column, add the line ${reference} as ${printName(name)} with hidden=True.`;
}

function parentTableOf({ expression }: Column): string | undefined {
  const target = isReference(expression) ? expression.positional[0] : undefined;
  if (target?.kind !== 'attribute' || target.target.kind !== 'name') return undefined;
  return target.target.name;
}

function columnNamesOf(table: string | undefined, scope: ReferenceScope): readonly string[] {
  const { planner } = scope;
  if (table === undefined || !scope.isTable(table) || planner.isUncounted(table)) return [];
  return planner.table(table, scope.table.model.span).columnNames;
}
