// Python's names and values as PostgreSQL's SQL.

import type { Project } from './project';
import type { PyValue } from './reader/syntax';

export const CURRENT_TIME = 'CURRENT_TIMESTAMP';

const SQL_OF_FUNCTIONS = new Map([
  ['now', CURRENT_TIME],
  ['utcnow', CURRENT_TIME],
  ['current_timestamp', CURRENT_TIME],
  ['today', 'CURRENT_DATE'],
  ['current_date', 'CURRENT_DATE'],
  ['uuid4', 'gen_random_uuid()'],
  ['gen_random_uuid', 'gen_random_uuid()'],
]);

export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function sqlValue(value: string | number): string {
  return typeof value === 'number' ? String(value) : `'${value.replaceAll("'", "''")}'`;
}

/** The SQL of a default: a literal, the current time or a UUID. Any other has none. */
export function sqlDefault(project: Project, written: PyValue | undefined): string | undefined {
  const value = written && project.resolve(project.as('lambda', written)?.body ?? written);
  if (value?.kind === 'string') return sqlValue(value.value);
  if (value?.kind === 'number') return value.text;
  if (value?.kind === 'boolean') return String(value.value);

  const name = project.nameOf(value);
  if (name !== 'Decimal' || value?.kind !== 'call') return SQL_OF_FUNCTIONS.get(name);
  const digits = project.string(value.args[0]) ?? project.as('number', value.args[0])?.text;
  return digits && Number.isFinite(Number(digits)) ? digits : undefined;
}
