import type { Project } from '../project';
import type { PyCall, PyValue } from '../reader/syntax';
import { sqlName, sqlValue } from '../sql-text';

/** The name of the column that a value stands for, if it is one of the table at hand. */
export type ColumnNamer = (value: PyValue) => string | undefined;

const OPERATORS = new Map([
  ...['<', '<=', '>', '>=', '+', '-', '*', '/', '%'].map((each): [string, string] => [each, each]),
  ['==', '='],
  ['!=', '<>'],
  ['&', 'AND'],
  ['|', 'OR'],
]);
const MAX_DEPTH = 12;

/** The SQL of a condition that is given as text, or is built from columns. */
export function sqlCondition(
  project: Project,
  value: PyValue | undefined,
  columnOf: ColumnNamer,
): string | undefined {
  return project.string(value) ?? (value && sqlExpression(project, value, columnOf));
}

/** The SQL of an expression such as `func.length(name) > 2`, or undefined if it is not understood. */
export function sqlExpression(
  project: Project,
  written: PyValue,
  columnOf: ColumnNamer,
  depth = 0,
): string | undefined {
  const value = project.resolve(written);
  if (value.kind === 'string') return sqlValue(value.value);
  if (value.kind === 'number') return value.text;
  if (value.kind === 'boolean') return String(value.value);
  if (value.kind === 'none') return 'NULL';

  const column = columnOf(written);
  if (column !== undefined) return sqlName(column);
  if (depth > MAX_DEPTH) return undefined;

  const sqlOfAll = (values: readonly PyValue[]): string[] | undefined => {
    const parts = values.flatMap((each) => sqlExpression(project, each, columnOf, depth + 1) ?? []);
    return parts.length === values.length ? parts : undefined;
  };
  if (value.kind === 'call') return sqlOfCall(project, value, sqlOfAll(value.args));
  if (value.kind !== 'operation') return undefined;

  const [left, right] = sqlOfAll(value.operands) ?? [];
  const operator = OPERATORS.get(value.operator);
  if (!operator || right === undefined) return undefined;
  if (right === 'NULL') return `(${left} IS ${operator === '=' ? '' : 'NOT '}NULL)`;
  return `(${left} ${operator} ${right})`;
}

function sqlOfCall(project: Project, call: PyCall, args: string[] | undefined): string | undefined {
  const path = project.pathOf(call);
  const name = path.at(-1);
  if (name === 'text' || name === 'literal_column') return project.string(call.args[0]);
  if (name === 'true' || name === 'false') return name;
  if (!args) return undefined;
  if (name === 'and_') return `(${args.join(' AND ')})`;
  if (name === 'or_') return `(${args.join(' OR ')})`;
  return path.at(-2) === 'func' ? `${name}(${args.join(', ')})` : undefined;
}
