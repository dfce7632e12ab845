import type { PyCall, PyValue } from '../reader/syntax';
import { readReference } from './read-reference';
import { sqlCondition } from './sql-expression';
import { columnNamed, type TableDraft } from './table-draft';

export const CONSTRAINT = /^((Unique|PrimaryKey|ForeignKey|Check|Exclude)Constraint|Index)$/;

/** Adds a constraint or an index to a table, or warns that it cannot be read. */
export function addConstraint(draft: TableDraft, value: PyValue): void {
  const call = draft.project.as('call', value);
  if (call && tryConstraint(draft, call)) return;

  const message = `This part of ${draft.table.name} cannot be read without running it, and is left out.`;
  draft.project.warn(message, value.span);
}

function tryConstraint(draft: TableDraft, call: PyCall): boolean {
  const { project, table } = draft;
  const { keywords, span } = call;
  const args = project.spread(call.args);
  const kind = project.nameOf(call);
  const name = project.string(keywords.get('name'));

  if (kind === 'Index') return tryIndex(draft, call);
  if (kind === 'CheckConstraint') {
    const expression = conditionOf(draft, args[0] ?? keywords.get('sqltext'));
    if (expression) table.checks.push({ expression, name: name ?? project.string(args[1]), span });
    return Boolean(expression);
  }
  if (kind === 'ForeignKeyConstraint') {
    const columns = columnsOf(draft, project.items(args[0] ?? keywords.get('columns')) ?? []);
    const targets = project.items(args[1] ?? keywords.get('refcolumns')) ?? [];
    const references = readReference(draft, targets, keywords);
    if (columns && references) table.foreignKeys.push({ columns, references, name, span });
    return Boolean(columns && references);
  }

  const columns = columnsOf(draft, args);
  if (!columns) return false;
  if (kind === 'UniqueConstraint') table.uniques.push({ columns, name, span });
  else if (kind !== 'PrimaryKeyConstraint') return false;
  else if (columns.length > 0) table.primaryKey = columns;
  return true;
}

function tryIndex(draft: TableDraft, { args, keywords, span }: PyCall): boolean {
  const { project, table } = draft;
  const [name, ...elements] = project.spread(args);
  const columns = columnsOf(draft, elements);
  const unique = project.boolean(keywords.get('unique'));
  const condition = keywords.get('postgresql_where') ?? keywords.get('sqlite_where');
  const where = conditionOf(draft, condition);
  // An index that refuses no row is not worth a warning.
  if (!columns || (condition && !where)) return !unique;

  table.indexes.push({ name: project.string(name), columns, unique, where, span });
  return true;
}

export function conditionOf(draft: TableDraft, value: PyValue | undefined): string | undefined {
  return sqlCondition(draft.project, value, (part) => columnNamed(draft, part));
}

function columnsOf(draft: TableDraft, values: readonly PyValue[]): string[] | undefined {
  const names = values.flatMap((value) => columnNamed(draft, value) ?? []);
  return names.length === values.length ? names : undefined;
}
