import { suggest } from '../../core/errors/suggest';
import type { CatalogForeignKey } from '../../core/model/catalog';
import { setSpan } from '../../sql/parse/spans';
import { argumentOf, attributeOf, databaseNameOf, listOf, stringOf } from './attributes';
import { objectNameOf, type Project } from './project';
import { madeUpName } from './providers';
import { type Attribute, type Block, type Field, mistake, type Value } from './syntax';

const ACTIONS: ReadonlyMap<string, string> = new Map([
  ['Cascade', 'CASCADE'],
  ['Restrict', 'RESTRICT'],
  ['NoAction', 'NO ACTION'],
  ['SetNull', 'SET NULL'],
  ['SetDefault', 'SET DEFAULT'],
]);

/** Whether a relation field is the side that holds the key. */
export function holdsKey(field: Field): boolean {
  return argumentOf(attributeOf(field, 'relation'), 'fields') !== undefined;
}

export function foreignKeysOf(model: Block, project: Project): CatalogForeignKey[] {
  const keys: CatalogForeignKey[] = [];
  for (const field of model.fields.filter(holdsKey)) {
    const parent = project.targetOf(field);
    if (!parent) {
      const remedy = 'Move @relation to the field whose type is the other model.';
      throw mistake(`${field.name} is not a relation.`, remedy, field.span);
    }
    if (parent.keyword === 'view') continue;
    if (field.isList) reportListOfKeys(field, project);
    else keys.push(foreignKeyOf(field, model, parent, project));
  }
  return keys;
}

function reportListOfKeys({ name, type, span }: Field, project: Project): void {
  if (project.provider.name !== 'mongodb') {
    const remedy = `Move fields and references to the relation in ${type}.`;
    throw mistake(`${name} is a list, so it cannot hold the key.`, remedy, span);
  }
  project.warn(`${name} is kept in a list of ids, which will not be those of ${type}.`, span);
}

function foreignKeyOf(
  field: Field,
  model: Block,
  parent: Block,
  project: Project,
): CatalogForeignKey {
  const relation = attributeOf(field, 'relation') as Attribute;
  const fieldsIn = (key: string, owner: Block): Field[] =>
    listOf(argumentOf(relation, key)).map((name) => project.fieldNamed(name, owner));
  const own = fieldsIn('fields', model);
  const referenced = fieldsIn('references', parent);
  checkPairs(own, referenced, relation);

  const { provider } = project;
  const columns = own.map(databaseNameOf);
  const stem = [databaseNameOf(model), ...columns].join('_');
  const refusal = provider.dialect === 'mssql' ? 'NO ACTION' : 'RESTRICT';
  const usualOnDelete = own.every(({ isOptional }) => isOptional) ? 'SET NULL' : refusal;
  const { name: table, schema } = objectNameOf(parent);
  const key: CatalogForeignKey = {
    name: stringOf(argumentOf(relation, 'map')) ?? madeUpName(stem, '_fkey', provider),
    quoted: true,
    columns,
    table,
    schema,
    references: referenced.map(databaseNameOf),
    onDelete: actionOf(argumentOf(relation, 'onDelete')) ?? usualOnDelete,
    onUpdate: actionOf(argumentOf(relation, 'onUpdate')) ?? 'CASCADE',
  };
  if (!project.hasForeignKeys) key.clientOnly = true;
  return setSpan(key, field.span);
}

function checkPairs(own: Field[], referenced: Field[], { span }: Attribute): void {
  if (own.length === 0 || own.length !== referenced.length) {
    const remedy = 'Write it as in: @relation(fields: [userId], references: [id])';
    throw mistake('A relation needs as many references as fields.', remedy, span);
  }
  for (const [index, { name, type }] of own.entries()) {
    const other = referenced[index];
    if (type === other.type) continue;
    const problem = `${name} is of the type ${type}, but refers to one of ${other.type}.`;
    throw mistake(problem, 'Give both the same type.', span);
  }
}

function actionOf(value: Value | undefined): string | undefined {
  if (!value) return undefined;
  const action = ACTIONS.get(value.text);
  if (action) return action;
  const remedy = suggest(value.text, ACTIONS.keys());
  throw mistake(`${value.text} is not a referential action.`, remedy, value.span);
}
