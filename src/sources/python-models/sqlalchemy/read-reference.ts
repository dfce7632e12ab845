import type { PyArguments, PyValue } from '../reader/syntax';
import type { Reference } from '../table-facts';
import type { TableDraft } from './table-draft';

const ACTION = /^(CASCADE|RESTRICT|SET NULL|SET DEFAULT|NO ACTION)$/;

/** What a foreign key refers to. `options` are the keywords of its call. */
export function readReference(
  draft: TableDraft,
  targets: readonly PyValue[],
  options: PyArguments['keywords'],
): Reference | undefined {
  const { project } = draft;
  const found = targets.flatMap((target) => readTarget(draft, target) ?? []);
  if (found.length === 0 || found.length < targets.length) return undefined;

  const action = (keyword: string): string | undefined =>
    ACTION.exec(project.string(options.get(keyword))?.toUpperCase() ?? '')?.[0];
  const columns = found.flatMap((each) => each.columns ?? []);
  return {
    ...found[0],
    columns: columns.length > 0 ? columns : undefined,
    name: project.string(options.get('name')),
    onDelete: action('ondelete'),
    onUpdate: action('onupdate'),
  };
}

/** Reads `"schema.table.column"`, `Model.attribute`, `table.c.column` or `Model.__table__.c.column`. */
function readTarget(draft: TableDraft, target: PyValue): Reference | undefined {
  const { project } = draft;
  const text = project.string(target);
  if (text !== undefined) {
    const parts = text.split('.');
    if (parts.length === 1) return { table: text };
    return { schema: parts.at(-3), table: parts[parts.length - 2], columns: parts.slice(-1) };
  }
  if (target.kind !== 'name') return undefined;

  const path = target.path.filter((part) => part !== '__table__');
  const isOfTable = path.at(-2) === 'c' || path.at(-2) === 'columns';
  const holder = project.resolve({ ...target, path: path.slice(0, isOfTable ? -2 : -1) });
  const column = path[path.length - 1];
  if (holder.kind === 'class') return draft.targetOf(holder, column);

  const table = holder.kind === 'call' ? project.string(holder.args[0]) : undefined;
  return table === undefined ? undefined : { table, columns: [column] };
}
