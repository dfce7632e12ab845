import type { Expression } from '../../core/model/expression';
import type { Schema, SchemaColumn } from '../../core/model/schema';
import { isNumeric } from '../../core/model/type';
import type { InferredSource } from '../inferred-source';
import type { Field } from './field';

/** Makes a source describe each guessed column by its field's own limits, and not by the guess's. */
export function withGuessesUndeclared(source: InferredSource): InferredSource {
  const fields = new Map<string, Field | undefined>();
  const keyOf = (table: string, column: string): string => JSON.stringify([table, column]);

  function describe(schema: Schema): Schema {
    const tables = schema.tables.map((table) => {
      const columns = table.columns.map((column) =>
        withLimitsOf(fields.get(keyOf(table.name, column.name)), column),
      );
      return { ...table, columns };
    });
    return { ...schema, tables };
  }

  return {
    ...source,
    describe: source.describe ?? describe,
    build(context) {
      const guesses = new Map<Expression, Field>();
      const inferred = source.build({
        ...context,
        noteGuess(expression, field) {
          guesses.set(expression, field);
          context.noteGuess?.(expression, field);
        },
      });
      for (const table of inferred.model.tables) {
        for (const { name, expression } of table.columns) {
          fields.set(keyOf(table.name, name), guesses.get(expression));
        }
      }
      return inferred;
    },
  };
}

function withLimitsOf(field: Field | undefined, column: SchemaColumn): SchemaColumn {
  if (!field) return column;
  const { values, min, max } = field.limits;
  const bounds = isNumeric(column.type) ? { minimum: min, maximum: max } : {};
  return { ...column, ...bounds, values: values && column.values, holds: field.holds };
}
