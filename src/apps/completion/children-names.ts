// The names that completion offers in `children(…)`, and after the name of a child table.

import { dottedName } from '../../core/model/expression';
import { isReference } from '../../core/model/known-calls';
import type { Column, Table } from '../../core/model/model';
import { printName, printTableName } from '../../language/syntax/print-expression';
import type { CursorContext, OpenCall } from './cursor-context';

/** Lists the child tables, then a table's columns, and after a comma the options and the columns that they take. */
export function listForChildren({ argumentsText }: OpenCall, context: CursorContext): string[] {
  const { keyword, word, table } = context;
  const childTables = childTablesAt(context);
  const isFirstArgument = !argumentsText.includes(',');
  if (isFirstArgument) {
    if (word.includes('.')) return listChildColumns(context);
    return childTables.map(({ name }) => printTableName(name));
  }

  const [childName] = argumentsText.trim().split(/[.,]/);
  const columns = childTables.find(({ name }) => printTableName(name) === childName)?.columns ?? [];
  const namesOf = (some: readonly Column[]): string[] => some.map(({ name }) => printName(name));
  if (keyword === 'via') return namesOf(columns.filter((column) => refersTo(column, table)));
  if (keyword === 'where') return namesOf(columns);

  const options = ['where=', 'via='];
  const mayBeInCondition = argumentsText.includes('where=');
  return mayBeInCondition ? [...options, ...namesOf(columns)] : options;
}

/** Lists the columns of the child tables, such as `lines.amount`. */
export function listChildColumns(context: CursorContext): string[] {
  return childTablesAt(context).flatMap(({ name, columns }) =>
    columns.map((column) => `${printTableName(name)}.${printName(column.name)}`),
  );
}

/** The tables whose rows refer to the one that the cursor is in. */
function childTablesAt({ table: parent, tables }: CursorContext): Table[] {
  return tables.filter(({ rows, columns }) => {
    const isPerParent = rows.kind === 'per' && rows.parent === parent?.name;
    return isPerParent || columns.some((column) => refersTo(column, parent));
  });
}

function refersTo({ expression }: Column, parent: Table | undefined): boolean {
  const target = isReference(expression) ? expression.positional[0] : undefined;
  return target?.kind === 'attribute' && dottedName(target.target) === parent?.name;
}
