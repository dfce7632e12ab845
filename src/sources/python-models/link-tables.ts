import type { Project } from './project';
import type { ColumnFacts, KeyFacts, Reference, TableFacts } from './table-facts';

type ForeignKey = TableFacts['foreignKeys'][number];

export function primaryKeyOf({ primaryKey, columns }: TableFacts): string[] {
  const flagged = columns.filter((column) => column.primaryKey).map(({ name }) => name);
  return [...(primaryKey ?? flagged)];
}

/**
 * Copies of the tables in which every foreign key is in `foreignKeys` and names its parent's
 * columns. A key that leads nowhere is left out with a warning, and so is a second table of one name.
 */
export function linkTables(found: readonly TableFacts[], project: Project): TableFacts[] {
  const tables = distinctTables(found, project).map((table) => withKnownKeys(table, project));
  const parentColumns = new Map<ColumnFacts, ColumnFacts>();
  for (const table of tables) {
    table.foreignKeys = table.foreignKeys.flatMap((key) => {
      const parent = findParent(key.references, table, tables);
      const names = key.references.columns ?? (parent ? primaryKeyOf(parent) : []);
      const referenced = names.flatMap((name) => columnNamed(parent, name) ?? []);
      if (!parent || referenced.length !== key.columns.length) {
        project.warn(describeLostKey(key, table, parent), key.span ?? table.span);
        return [];
      }

      for (const [i, name] of key.columns.entries()) {
        parentColumns.set(columnNamed(table, name) as ColumnFacts, referenced[i]);
      }
      return { ...key, references: { ...key.references, schema: parent.schema, columns: names } };
    });
  }
  for (const column of parentColumns.keys()) inheritType(column, parentColumns);
  return tables;
}

function distinctTables(found: readonly TableFacts[], project: Project): TableFacts[] {
  const tables = new Map<string, TableFacts>();
  for (const table of found) {
    const { name, schema, span } = table;
    const key = JSON.stringify([schema, name]);
    if (table.columns.length === 0) {
      project.warn(`The table ${name} is left out, since none of its columns could be read.`, span);
    } else if (tables.has(key)) {
      project.warn(`The table ${name} is declared again here. Only the first is read.`, span);
    } else tables.set(key, table);
  }
  return [...tables.values()];
}

function withKnownKeys(table: TableFacts, project: Project): TableFacts {
  const isKnown = (key: KeyFacts): boolean => {
    const missing = key.columns.find((name) => !columnNamed(table, name));
    if (missing === undefined) return key.columns.length > 0;
    const message = `This key or index is left out, since ${table.name} has no column ${missing}.`;
    project.warn(message, key.span ?? table.span);
    return false;
  };
  const ofColumns = table.columns.flatMap(({ name, span, references }) =>
    references ? { columns: [name], span, references } : [],
  );
  const primaryKey = primaryKeyOf(table);
  return {
    ...table,
    columns: [...new Map(table.columns.map((column) => [column.name, { ...column }])).values()],
    primaryKey: isKnown({ columns: primaryKey }) ? [...new Set(primaryKey)] : [],
    uniques: table.uniques.filter(isKnown),
    indexes: table.indexes.filter(isKnown),
    foreignKeys: [...ofColumns, ...table.foreignKeys].filter(isKnown),
  };
}

function columnNamed(table: TableFacts | undefined, name: string): ColumnFacts | undefined {
  return table?.columns.find((column) => column.name === name);
}

function findParent(
  { table, schema }: Reference,
  child: TableFacts,
  tables: readonly TableFacts[],
): TableFacts | undefined {
  const candidates = tables.filter(({ name }) => name === table);
  const inSchema = (wanted?: string) => candidates.find((each) => each.schema === wanted);
  return inSchema(schema) ?? inSchema(child.schema) ?? candidates[0];
}

function describeLostKey(key: ForeignKey, table: TableFacts, parent?: TableFacts): string {
  const { table: parentName, columns } = key.references;
  const start = `${table.name}.${key.columns.join(', ')} refers to ${parentName}`;
  if (parent)
    return `${start}, which has no ${columns?.join(', ') ?? 'such key'}. The key is left out.`;
  return `${start}, which is not among these models. The column is kept, without its key.`;
}

/** Gives a column without a type that of the column that it refers to, through any chain of keys. */
function inheritType(column: ColumnFacts, parents: ReadonlyMap<ColumnFacts, ColumnFacts>): void {
  const seen = new Set<ColumnFacts>();
  let origin: ColumnFacts | undefined = column;
  while (origin && origin.type === undefined && !seen.has(origin)) {
    seen.add(origin);
    origin = parents.get(origin);
  }
  column.type = origin?.type;
  if (origin?.enumName === undefined) return;
  column.enumName = origin.enumName;
  column.choices = origin.choices;
}
