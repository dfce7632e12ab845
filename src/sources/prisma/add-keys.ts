// A model's primary key, unique keys and indexes, under the names that Prisma gives them.

import type { CatalogIndex, CatalogTable, IndexElement } from '../../core/model/catalog';
import { setSpan } from '../../sql/parse/spans';
import { argumentOf, databaseNameOf, listOf, mainArgumentOf, stringOf } from './attributes';
import { literalOf } from './literal-of';
import type { Project } from './project';
import { madeUpName } from './providers';
import { quoteName } from './quoting';
import { type Attribute, type Block, type Field, mistake, type Value } from './syntax';

const KEY_ATTRIBUTES = ['id', 'unique', 'index', 'fulltext'];

interface DeclaredKey {
  readonly attribute: Attribute;
  readonly elements: IndexElement[];
}

export function addKeys(table: CatalogTable, model: Block, project: Project): void {
  for (const key of declaredKeysOf(model, project)) {
    if (key.attribute.name === 'id') setPrimaryKey(table, key, project);
    else addIndex(table, key, model, project);
  }
}

function declaredKeysOf(model: Block, project: Project): DeclaredKey[] {
  const isKey = ({ name }: Attribute): boolean => KEY_ATTRIBUTES.includes(name);
  const keys: DeclaredKey[] = [];
  for (const field of model.fields) {
    for (const attribute of field.attributes.filter(isKey)) {
      const stored = project.fieldNamed({ text: field.name, span: attribute.span }, model);
      keys.push({ attribute, elements: [elementOf(stored, attribute)] });
    }
  }

  for (const attribute of model.attributes.filter(isKey)) {
    const { name, span } = attribute;
    const parts = listOf(mainArgumentOf(attribute, 'fields'));
    if (parts.length === 0) {
      throw mistake(`@@${name} names no field.`, `Write it as in: @@${name}([a, b])`, span);
    }
    // MongoDB can index a member of a composite field, as `address.city`, which is no column.
    const namesMember = parts.some(({ text }) => text.includes('.'));
    if (namesMember && project.provider.name === 'mongodb') {
      if (name !== 'index') project.warn(`@@${name} on a member of a field is not kept.`, span);
      continue;
    }
    const elements = parts.map((part) => elementOf(project.fieldNamed(part, model), part));
    keys.push({ attribute, elements });
  }
  return keys;
}

function elementOf(field: Field, options: Attribute | Value): IndexElement {
  const element: IndexElement = { column: databaseNameOf(field) };
  const length = argumentOf(options, 'length');
  const operators = argumentOf(options, 'ops');
  if (length?.kind === 'number') element.length = Number(length.text);
  if (operators) element.operatorClass = operatorClassOf(operators);
  if (argumentOf(options, 'sort')?.text === 'Desc') element.descending = true;
  return element;
}

/** `JsonbPathOps` is `jsonb_path_ops`, and `raw("…")` holds the class itself. */
function operatorClassOf({ kind, text, items }: Value): string {
  if (kind === 'call') return stringOf(items[0]) ?? '';
  const joined = text.replace('MinMax', 'Minmax').replace('TimestampTz', 'Timestamptz');
  return joined.replace(/\B[A-Z]/g, '_$&').toLowerCase();
}

const columnsOf = ({ elements }: DeclaredKey): string[] =>
  elements.map(({ column }) => column as string);

/** A catalog lists the elements only if some are more than a column. */
function detailsOf({ elements }: DeclaredKey): { elements?: IndexElement[] } {
  return elements.some((element) => Object.keys(element).length > 1) ? { elements } : {};
}

function setPrimaryKey(table: CatalogTable, key: DeclaredKey, { provider }: Project): void {
  const { span } = key.attribute;
  if (table.primaryKey.length > 0) {
    throw mistake(`${table.name} has a second id.`, 'List its fields in one @@id([a, b]).', span);
  }
  table.primaryKey = columnsOf(key);
  const optional = table.columns.find(
    ({ name, nullable }) => nullable && table.primaryKey.includes(name),
  );
  if (optional) {
    throw mistake(`${optional.name} is in an id, so it must be required.`, 'Remove its ?.', span);
  }

  const isNamed = provider.dialect === 'postgres' || provider.dialect === 'mssql';
  const name =
    stringOf(argumentOf(key.attribute, 'map')) ?? madeUpName(table.name, '_pkey', provider);
  const details = detailsOf(key);
  if (isNamed) table.primaryKeyOptions = { name, quoted: true, ...details };
  else if (details.elements) table.primaryKeyOptions = { name: null, ...details };
}

function addIndex(table: CatalogTable, key: DeclaredKey, model: Block, project: Project): void {
  const { attribute } = key;
  const columns = columnsOf(key);
  const unique = attribute.name === 'unique';
  // The `name` of a unique key is the client's name for it, but that of an index is the database's.
  const given =
    argumentOf(attribute, 'map') ?? (unique ? undefined : argumentOf(attribute, 'name'));
  const stem = [table.name, ...columns].join('_');
  const name = stringOf(given) ?? madeUpName(stem, unique ? '_key' : '_idx', project.provider);
  const index: CatalogIndex = { name, quoted: true, unique, columns, ...detailsOf(key) };

  const method = attribute.name === 'fulltext' ? 'fulltext' : argumentOf(attribute, 'type')?.text;
  if (method) index.method = method.toLowerCase();
  const condition = argumentOf(attribute, 'where');
  if (condition) index.where = conditionOf(condition, model, project);

  if (unique && !condition && project.provider.dialect === 'mssql') {
    table.uniques.push(setSpan({ name, quoted: true, columns, ...detailsOf(key) }, attribute.span));
  } else {
    table.indexes.push(setSpan(index, attribute.span));
  }
}

/** The SQL of a partial index's `raw("…")`, or of its `{ active: true, name: { not: null } }`. */
function conditionOf(condition: Value, model: Block, project: Project): string {
  const { kind, items, span } = condition;
  if (items.length === 0 || (kind !== 'call' && kind !== 'object')) {
    throw mistake('This is not a condition.', 'Write it as in: raw("price > 0")', span);
  }
  if (kind === 'call') return stringOf(items[0]) as string;

  const tests = items.map((item) => {
    const field = project.fieldNamed({ text: item.key ?? '', span: item.span }, model);
    const column = quoteName(databaseNameOf(field), project.provider);
    const excluded = argumentOf(item, 'not');
    const value = excluded ?? item;
    if (value.kind === 'name' && value.text === 'null') {
      return `${column} ${excluded ? 'IS NOT NULL' : 'IS NULL'}`;
    }
    return `${column} ${excluded ? '<>' : '='} ${literalOf(value, field, project)}`;
  });
  return tests.join(' AND ');
}
