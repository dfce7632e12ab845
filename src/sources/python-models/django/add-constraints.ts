import { nameGroups, stringsOf } from '../field-call';
import type { Project } from '../project';
import type { PyClass, PyValue } from '../reader/syntax';
import { sqlDefault, sqlName } from '../sql-text';
import type { TableFacts } from '../table-facts';
import type { Apps } from './apps';

type ColumnOf = (field: string) => string;

const COMPARISONS = new Map(Object.entries({ exact: '=', gt: '>', gte: '>=', lt: '<', lte: '<=' }));
const CONNECTIVES = new Map(Object.entries({ '&': ' AND ', '|': ' OR ' }));

/** Adds the keys, indexes and checks of a model's `Meta`. */
export function addConstraints(
  apps: Apps,
  owner: PyClass,
  table: TableFacts,
  columnOf: ColumnOf,
): void {
  const { project } = apps;
  for (const names of nameGroups(project, apps.option(owner, 'unique_together'))) {
    table.uniques.push({ columns: names.map(columnOf) });
  }

  const items = ['constraints', 'indexes'].flatMap(
    (name) => project.items(apps.option(owner, name)) ?? [],
  );
  for (const item of items) {
    const { span } = item;
    const kind = project.nameOf(item);
    const keywords = project.as('call', item)?.keywords;
    const name = project
      .string(keywords?.get('name'))
      ?.replace('%(class)s', owner.name.toLowerCase())
      .replace('%(app_label)s', apps.labelOf(owner));
    const fields = stringsOf(project, keywords?.get('fields'));
    const columns = fields.map((field) => columnOf(field.replace(/^-/, '')));
    const condition = keywords?.get('condition') ?? keywords?.get('check');
    const where = condition && conditionSql(project, condition, columnOf);

    if (kind.endsWith('Index')) table.indexes.push({ name, columns, span });
    else if (kind === 'CheckConstraint' && where)
      table.checks.push({ name, expression: where, span });
    else if (kind !== 'UniqueConstraint' || columns.length === 0 || (condition && !where)) {
      project.warn('This constraint cannot be read, so rows may break it.', span);
    } else if (where) table.indexes.push({ name, columns, unique: true, where, span });
    else table.uniques.push({ name, columns, span });
  }
}

/** The SQL of `Q` objects, if every part of them is understood. */
function conditionSql(project: Project, written: PyValue, columnOf: ColumnOf): string | undefined {
  const value = project.resolve(written);
  const inner = (part: PyValue) => conditionSql(project, part, columnOf);
  const join = (parts: (string | undefined)[], word: string | undefined) =>
    word && parts.length > 0 && parts.every(Boolean) ? `(${parts.join(word)})` : undefined;
  if (value.kind === 'operation') {
    const parts = value.operands.map(inner);
    if (value.operator === '~') return parts[0] && `NOT ${parts[0]}`;
    return join(parts, CONNECTIVES.get(value.operator));
  }
  if (value.kind !== 'call' || project.nameOf(value) !== 'Q') return undefined;

  const lookups = [...value.keywords].map(([key, operand]) =>
    lookupSql(project, key, operand, columnOf),
  );
  return join([...value.args.map(inner), ...lookups], ' AND ');
}

function lookupSql(
  project: Project,
  key: string,
  operand: PyValue,
  columnOf: ColumnOf,
): string | undefined {
  const [field, lookup = 'exact', ...further] = key.split('__');
  if (further.length > 0 || !/^[a-z]/i.test(field)) return undefined;

  const column = sqlName(columnOf(field));
  if (project.as('none', operand)) return `${column} IS NULL`;
  if (lookup === 'isnull') return `${column} IS ${project.boolean(operand) ? '' : 'NOT '}NULL`;
  if (lookup === 'in') {
    const values = project.items(operand)?.map((item) => sqlDefault(project, item));
    return values?.length && values.every(Boolean)
      ? `${column} IN (${values.join(', ')})`
      : undefined;
  }

  const other =
    project.nameOf(operand) === 'F' && project.string(project.as('call', operand)?.args[0]);
  const right = other ? sqlName(columnOf(other)) : sqlDefault(project, operand);
  const operator = COMPARISONS.get(lookup);
  return operator && right && `${column} ${operator} ${right}`;
}
