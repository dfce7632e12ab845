import { type FieldCall, fieldCalls } from '../field-call';
import type { Framework } from '../framework';
import type { PyClass } from '../reader/syntax';
import { type ColumnFacts, emptyTable, type TableFacts } from '../table-facts';
import { addConstraints } from './add-constraints';
import { addField, columnName, isRelation } from './add-field';
import { Apps } from './apps';
import { userColumns } from './user-columns';

export const django: Framework = {
  libraries: ['django'],
  tables(project) {
    const apps = new Apps(project);
    const tables = apps.models
      .filter((owner) => apps.hasTable(owner))
      .flatMap((owner) => tablesOf(apps, owner));
    return [...stockUserTable(tables), ...tables];
  },
};

/** Django's own table of users, if a model refers to it and none declares it. */
function stockUserTable(tables: readonly TableFacts[]): TableFacts[] {
  const name = 'auth_user';
  const columns = tables.flatMap((table) => table.columns);
  const span = columns.find(({ references }) => references?.table === name)?.span;
  if (!span || tables.some((table) => table.name === name)) return [];

  const table = emptyTable(name, span);
  table.columns.push(
    { name: 'id', span, type: 'integer', nullable: false, primaryKey: true, identity: true },
    ...(userColumns('AbstractUser', span) ?? []),
  );
  return [table];
}

/** A model's own table, and those of its many-to-many fields. */
function tablesOf(apps: Apps, owner: PyClass): TableFacts[] {
  const { project } = apps;
  const lineage = project.lineage(owner);
  // A base with a table keeps its fields there. A plain mixin gives none.
  const parents = lineage.slice(1).filter((each) => apps.hasTable(each));
  const elsewhere = new Set(parents.flatMap((parent) => project.lineage(parent)));
  const givers = lineage.filter((each) => !elsewhere.has(each) && apps.isModel(each));
  const fields = fieldCalls(project, givers);

  const table = emptyTable(apps.tableName(owner), owner.span);
  if (parents.length === 0) table.columns.push(...columnsOfBases(apps, owner));
  const links: TableFacts[] = [];
  for (const field of fields) {
    if (!field.kinds.some((kind) => kind.endsWith('ManyToManyField')))
      addField(apps, owner, field, table);
    else if (!field.options.has('through')) links.push(linkTable(apps, owner, field));
  }

  const columnOf = (name: string): string => {
    const field = fields.find((each) => each.name === name);
    return field ? columnName(apps, field) : name;
  };
  const composite = fields.find(({ kinds }) => kinds.includes('CompositePrimaryKey'));
  if (composite)
    table.primaryKey = composite.call.args.map((name) => columnOf(project.string(name) ?? ''));
  else addKey(apps, owner, parents[0], fields, table);
  addConstraints(apps, owner, table, columnOf);
  return [table, ...links];
}

function columnsOfBases({ project }: Apps, owner: PyClass): ColumnFacts[] {
  const columns = project.outsideBases(owner).flatMap((base) => {
    const name = project.nameOf(base);
    const known = userColumns(name, owner.span);
    if (!known && name !== 'object') {
      project.warn(
        `The base ${name} is not in this source, so its fields are missing.`,
        owner.span,
      );
    }
    return known ?? [];
  });
  return columns.filter(({ name }) => !project.attribute(owner, name));
}

/** Gives a table the link to its parent's table, or else an `id` if it has no key. */
function addKey(
  apps: Apps,
  owner: PyClass,
  parent: PyClass | undefined,
  fields: readonly FieldCall[],
  table: TableFacts,
): void {
  const primaryKey = !table.columns.some((column) => column.primaryKey);
  const key = { span: owner.span, nullable: false, primaryKey };
  const link = fields.find((field) => isRelation(field) && field.options.has('parent_link'));
  const linkColumn = link && table.columns.find(({ name }) => name === columnName(apps, link));
  if (linkColumn) linkColumn.primaryKey ||= primaryKey;
  else if (parent) {
    const name = `${parent.name.toLowerCase()}_ptr_id`;
    table.columns.unshift({
      ...key,
      name,
      unique: true,
      references: { table: apps.tableName(parent) },
    });
  } else if (primaryKey) {
    table.columns.unshift({ ...key, name: 'id', type: apps.keyType(owner), identity: true });
  }
}

function linkTable(apps: Apps, owner: PyClass, { name, options, call }: FieldCall): TableFacts {
  const { span } = call;
  const ownTable = apps.tableName(owner);
  const target = apps.target(options.get('to') ?? call.args[0], owner);
  const isSameName = target.name.toLowerCase() === owner.name.toLowerCase();
  const from = `${isSameName ? 'from_' : ''}${owner.name.toLowerCase()}_id`;
  const to = `${isSameName ? 'to_' : ''}${target.name.toLowerCase()}_id`;
  return {
    ...emptyTable(apps.project.string(options.get('db_table')) ?? `${ownTable}_${name}`, span),
    columns: [
      {
        name: 'id',
        span,
        type: apps.keyType(owner),
        nullable: false,
        primaryKey: true,
        identity: true,
      },
      { name: from, span, nullable: false, references: { table: ownTable } },
      { name: to, span, nullable: false, references: { table: target.table } },
    ],
    uniques: [{ columns: [from, to] }],
  };
}
