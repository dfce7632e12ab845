import { calleeOf, type Expression } from '../../core/model/expression';
import { isCounter } from '../../core/model/known-calls';
import type { Column, Table } from '../../core/model/model';
import type { SchemaColumn, SchemaTable } from '../../core/model/schema';
import { INTEGER, isNumeric, STRING } from '../../core/model/type';
import { columnKey } from '../../engine/plan/with-keys';
import type { Field } from '../guess/field';

/** The field for which each generator was guessed. */
export type Guesses = ReadonlyMap<Expression, Field>;

const UUID_LENGTH = 36;

/** Describes a table's key, and the columns whose generators were guessed, as SQL would. */
export function schemaTableOf(table: Table, guesses: Guesses): SchemaTable | undefined {
  const { name, span, rows, constraints } = table;
  if (rows.kind !== 'count' || rows.count === 0) return undefined;

  const keys = table.columns.filter((column) => columnKey(column, 'key'));
  const inUniques = constraints.flatMap((line) => (line.kind === 'unique' ? line.columns : []));
  const columns: SchemaColumn[] = [];
  for (const column of table.columns) {
    const isKey = keys.includes(column);
    const isBound = column.unique || column.labels.length > 0 || inUniques.includes(column.name);
    if (isKey ? keys.length > 1 : isBound || hasSetting(column, 'also')) continue;

    // A counter or a UUID that the user has asked for stays, even if it has the name of a reference.
    if (!isKey && !guesses.has(column.expression)) continue;

    const type = typeOf(column.expression, guesses.get(column.expression));
    const nullable = hasSetting(column, 'null');
    // As an identity, the key is never taken for a reference or a moment.
    const identity = isKey ? 'by default' : undefined;
    if (!type) continue;
    columns.push({
      name: column.name,
      exact: true,
      span: column.span,
      nullable,
      identity,
      ...type,
    });
  }
  if (columns.length === 0) return undefined;

  const primaryKey = columns.filter(({ identity }) => identity).map((column) => column.name);
  const path = [{ name, exact: true }];
  return { name, path, span, columns, primaryKey, foreignKeys: [], indexes: [], checks: [] };
}

const hasSetting = ({ settings }: Column, key: string): boolean =>
  settings.some(({ name }) => name === key);

function typeOf(
  expression: Expression,
  field: Field | undefined,
): Pick<SchemaColumn, 'type' | 'holds' | 'minimum' | 'maximum'> | undefined {
  if (!field) {
    if (isCounter(expression)) return { type: INTEGER };
    return calleeOf(expression) === 'uuid4' ? { type: STRING, holds: 'uuid' } : undefined;
  }

  const { type, holds, limits } = field;
  const { min, max, shortest = 0, longest = Infinity, ...others } = limits;
  if (Object.values(others).some((limit) => limit !== undefined) || shortest > 1) return undefined;
  const hasBounds = min !== undefined || max !== undefined;
  if (longest < UUID_LENGTH || (hasBounds && !isNumeric(type))) return undefined;
  const isUuid = calleeOf(expression) === 'uuid4' && field.role === 'unique';
  return { type, holds: isUuid ? 'uuid' : holds, minimum: min, maximum: max };
}
