import type { Project } from '../project';
import type { PyClass, PyValue } from '../reader/syntax';
import type { Reference, TableFacts } from '../table-facts';

/** A table that is being read, with what reading its keys needs to know of the others. */
export interface TableDraft {
  readonly project: Project;
  readonly table: TableFacts;
  /** The names of columns by those of their attributes, or by their `key`. */
  readonly columnNames: Map<string, string>;
  /** The table and the column that an attribute of a model stands for. */
  targetOf(owner: PyClass, attribute: string): Reference | undefined;
}

/** The name of the column that `"name"`, `name`, `User.name` or `users.c.name.desc()` stands for. */
export function columnNamed(
  { project, columnNames }: TableDraft,
  value: PyValue,
): string | undefined {
  const text = project.string(value);
  if (text !== undefined)
    return [...columnNames.values()].includes(text) ? text : (columnNames.get(text) ?? text);
  if (value.kind === 'name') return columnNames.get(value.path[value.path.length - 1]);
  if (value.kind !== 'call' || value.callee.kind !== 'name') return undefined;

  const { path } = value.callee;
  const isOrdered = path.at(-1) === 'desc' || path.at(-1) === 'asc';
  if (!isOrdered && path.at(-1) !== 'column') return undefined;
  const name = value.args[0] ? project.string(value.args[0]) : path.at(-2);
  return name && (columnNames.get(name) ?? (value.args[0] && name));
}
