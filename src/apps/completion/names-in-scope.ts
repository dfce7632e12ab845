import {
  dottedName,
  type Expression,
  literalValueOf,
  type Node,
} from '../../core/model/expression';
import { isReference } from '../../core/model/known-calls';
import type { Table } from '../../core/model/model';
import { FUNCTIONS } from '../../language/expressions/calls';
import { printName } from '../../language/syntax/print-expression';
import { listChildColumns } from './children-names';
import type { CursorContext } from './cursor-context';
import { CONSTRAINTS, getExpressionEntries } from './entries';

const FROM_FIRST_DOT = /\..*/;

/**
 * Lists the names that an expression can use at the cursor: columns, generators and functions. After
 * a reference and a dot, as in `shop.`, they are the columns of its parent.
 */
export function listNamesInScope(context: CursorContext): readonly string[] {
  const { word, textBefore, table, tables } = context;
  const path = word.split('.').slice(0, -1);
  const hasDot = path.length > 0;

  const parent = hasDot ? followReferences(path, table, tables) : undefined;
  if (parent) return listColumnNames(parent).map((column) => [...path, column].join('.'));

  const fullNames = [...getExpressionEntries().keys(), ...FUNCTIONS.keys()];
  // Until a dot is typed, all of faker-js's methods show as one name, `faker.`.
  const names = hasDot ? fullNames : fullNames.map((name) => name.replace(FROM_FIRST_DOT, '.'));

  const childColumns = hasDot ? listChildColumns(context) : [];

  const isLineStart = textBefore.trim() === '';
  const syntaxWords = isLineStart ? CONSTRAINTS.map(({ name }) => name) : ['as', 'with'];
  return [...listColumnNames(table), ...childColumns, ...names.sort(), ...syntaxWords];
}

/** Lists a table's columns as a template writes them, in backticks where they need those. */
export function listColumnNames(table: Table | undefined): string[] {
  if (table?.rows.kind === 'written') return listWrittenKeys(table.rows.list).map(printName);
  return table?.columns.map((column) => printName(column.name)) ?? [];
}

/** The keys of the rows of a table that is written in place. Plain values are in a column named `value`. */
function listWrittenKeys({ items }: Node<'list'>): string[] {
  const keysOf = (row: Expression): unknown[] =>
    row.kind === 'dict' ? row.entries.map(([key]) => literalValueOf(key)) : ['value'];
  return [...new Set(items.flatMap(keysOf))].filter((key) => typeof key === 'string');
}

/** Finds the table that a chain of references leads to, such as `order.customer`. */
function followReferences(
  path: readonly string[],
  start: Table | undefined,
  tables: readonly Table[],
): Table | undefined {
  let table = start;
  for (const columnName of path) {
    const expression = table?.columns.find((column) => column.name === columnName)?.expression;
    if (!isReference(expression)) return undefined;

    const [firstArgument] = expression.positional;
    const target = firstArgument && dottedName(firstArgument);
    table = tables.find(({ name }) => target?.startsWith(`${name}.`));
  }
  return table;
}
