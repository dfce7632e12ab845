// The tables that Prisma makes for relations which are a list on both sides.

import type { CatalogColumn, CatalogForeignKey, CatalogTable } from '../../core/model/catalog';
import { setSpan } from '../../sql/parse/spans';
import { attributeOf, databaseNameOf, listOf, mainArgumentOf, stringOf } from './attributes';
import { emptyTable } from './empty-table';
import { holdsKey } from './foreign-keys-of';
import { objectNameOf, type Project } from './project';
import { madeUpName } from './providers';
import { type Block, type Field, mistake } from './syntax';
import { typeOfField } from './type-of-field';

export function joinTablesOf(project: Project): CatalogTable[] {
  const tables: CatalogTable[] = [];
  const joined = new Set<Field>();
  for (const model of project.all('model')) {
    for (const field of model.fields) {
      const target = project.targetOf(field);
      if (target?.keyword !== 'model' || holdsKey(field) || joined.has(field)) continue;

      const opposite = oppositeOf(field, model, target);
      if (!opposite || holdsKey(opposite)) continue;
      if (!field.isList || !opposite.isList) {
        const remedy = 'Give one side @relation(fields: […], references: […]).';
        throw mistake(`Neither side of ${model.name}.${field.name} has a key.`, remedy, field.span);
      }
      joined.add(opposite);
      const sides = model.name < target.name ? [model, target] : [target, model];
      tables.push(joinTable(field, sides, project));
    }
  }
  return tables;
}

function relationNameOf(field: Field): string | undefined {
  return stringOf(mainArgumentOf(attributeOf(field, 'relation'), 'name'));
}

/** The other side of a relation. Prisma lets it be missing where one side is ignored. */
function oppositeOf(field: Field, model: Block, target: Block): Field | undefined {
  const name = relationNameOf(field);
  const candidates = target.fields.filter(
    (other) => other !== field && other.type === model.name && relationNameOf(other) === name,
  );
  if (candidates.length === 1) return candidates[0];
  const isIgnored = [field, model, target].some((owner) => attributeOf(owner, 'ignore'));
  if (isIgnored) return undefined;

  const relation = `${model.name}.${field.name}`;
  if (candidates.length > 1) {
    const remedy = 'Name each relation on both of its sides, as in: @relation("author")';
    throw mistake(`${relation} fits several fields of ${target.name}.`, remedy, field.span);
  }
  const remedy = `Add a field of the type ${model.name} to ${target.name}, with the same relation name if it has one.`;
  throw mistake(`${relation} has no opposite field in ${target.name}.`, remedy, field.span);
}

function joinTable(field: Field, [first, second]: Block[], project: Project): CatalogTable {
  const { provider } = project;
  const relationName = relationNameOf(field) ?? `${first.name}To${second.name}`;
  const name = madeUpName(`_${relationName}`, '', provider);
  const table = emptyTable({ name, schema: objectNameOf(first).schema }, field.span);
  addSide(table, 'A', first, field, project);
  addSide(table, 'B', second, field, project);

  const named = (suffix: string): { name: string; quoted: true } => ({
    name: madeUpName(name, suffix, provider),
    quoted: true,
  });
  // Since Prisma 6, the pair is the primary key on PostgreSQL.
  if (provider.name === 'postgresql') {
    table.primaryKey = ['A', 'B'];
    table.primaryKeyOptions = named('_AB_pkey');
  } else {
    table.indexes.push({ ...named('_AB_unique'), unique: true, columns: ['A', 'B'] });
  }
  table.indexes.push({ ...named('_B_index'), unique: false, columns: ['B'] });
  return table;
}

function addSide(
  table: CatalogTable,
  name: string,
  model: Block,
  { span }: Field,
  project: Project,
): void {
  const id = idOf(model, project);
  if (!id) {
    const remedy = 'Give it one, or declare a model for the pairs.';
    throw mistake(`This relation needs ${model.name} to have an @id of one field.`, remedy, span);
  }
  const type = typeOfField(id, project);
  const column: CatalogColumn = { name, type, nullable: false, default: null, quoted: true };
  table.columns.push(setSpan(column, span));

  const parent = objectNameOf(model);
  const key: CatalogForeignKey = {
    name: madeUpName(table.name, `_${name}_fkey`, project.provider),
    quoted: true,
    columns: [name],
    table: parent.name,
    schema: parent.schema,
    references: [databaseNameOf(id)],
    onDelete: 'CASCADE',
    onUpdate: 'CASCADE',
  };
  if (!project.hasForeignKeys) key.clientOnly = true;
  table.foreignKeys.push(setSpan(key, span));
}

function idOf(model: Block, project: Project): Field | undefined {
  const parts = listOf(mainArgumentOf(attributeOf(model, 'id'), 'fields'));
  if (parts.length === 1) return project.fieldNamed(parts[0], model);
  return model.fields.find((field) => attributeOf(field, 'id'));
}
