// Sources other than SQL guess each column by itself. This step then has the SQL reader look at the
// guessed columns together, so that they get its references, tenants, times and ranges too.

import { calleeOf, namesIn } from '../../core/model/expression';
import type { Column, Table } from '../../core/model/model';
import { columnKey } from '../../engine/plan/with-keys';
import { printExpression } from '../../language/syntax/print-expression';
import type { Field } from '../guess/field';
import type { BuildContext, InferredModel, InferredSource } from '../inferred-source';
import { inferFromSchema } from '../sql/infer-from-schema';
import { type Guesses, schemaTableOf } from './guessed-table';
import { withNestedDatesInOrder } from './nested-dates';

export function withRelatedColumns(
  source: InferredSource,
  guessesReferences = true,
): InferredSource {
  return {
    ...source,
    build(context) {
      const guesses = new Map<Column['expression'], Field>();
      const inferred = source.build({
        ...context,
        noteGuess: (expression, field) => guesses.set(expression, field),
      });
      return relate(inferred, guesses, guessesReferences, context);
    },
  };
}

function relate(
  inferred: InferredModel,
  guesses: Guesses,
  guessesReferences: boolean,
  context: BuildContext,
): InferredModel {
  const { model } = inferred;
  const schemaTables = model.tables.flatMap((table) => schemaTableOf(table, guesses) ?? []);
  const related =
    schemaTables.length > 0
      ? inferFromSchema({ tables: schemaTables }, guessesReferences).build({
          ...context,
          warn() {},
        })
      : undefined;
  const relatedTables = new Map(related?.model.tables.map((table) => [table.name, table]));

  const tables: Table[] = [];
  for (const table of model.tables) {
    const relatedTable = relatedTables.get(table.name);
    relatedTables.delete(table.name);
    const merged = relatedTable ? withRelations(table, relatedTable) : table;
    tables.push(withNestedDatesInOrder(merged, guesses));
  }
  // What is left are the hidden tables that stand in for tenants.
  tables.push(...relatedTables.values());
  return { ...inferred, model: { ...model, tables }, tentativeColumns: related?.tentativeColumns };
}

/** The table, with those columns of `related` that depend on others, and what they need. */
function withRelations(table: Table, related: Table): Table {
  const relatedColumns = new Map(related.columns.map((column) => [column.name, column]));
  const inputsOf = ({ expression }: Column): string[] =>
    namesIn(expression).filter((name) => relatedColumns.has(name));
  const dependents = related.columns.filter(
    (column) => column.comment || inputsOf(column).length > 0,
  );
  const inputs = new Set(dependents.flatMap(inputsOf));

  const columns = table.columns.map((column) => {
    const relatedColumn = relatedColumns.get(column.name);
    relatedColumns.delete(column.name);
    if (!relatedColumn || columnKey(column, 'key')) return column;
    const isRelated = dependents.includes(relatedColumn) || inputs.has(column.name);
    if (isRelated) return withExpressionOf(relatedColumn, column);
    // A creation time may end early for the sake of other tables, though it reads nothing.
    const { expression } = relatedColumn;
    const isDate = calleeOf(expression)?.startsWith('date_');
    const differs = isDate && printExpression(expression) !== printExpression(column.expression);
    return differs ? { ...column, expression } : column;
  });
  return {
    ...table,
    columns: [...columns, ...relatedColumns.values()],
    constraints: [...table.constraints, ...related.constraints],
  };
}

/** A column keeps its own share of nulls, unless the others count on its having none. */
function withExpressionOf(related: Column, column: Column): Column {
  const getsNulls = related.settings.some(({ name }) => name === 'null');
  const settings = column.settings.filter(({ name }) => name !== 'null' || getsNulls);
  return { ...column, expression: related.expression, comment: related.comment, settings };
}
