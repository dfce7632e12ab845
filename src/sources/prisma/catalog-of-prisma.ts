import type { Catalog, CatalogColumn, CatalogTable, CatalogType } from '../../core/model/catalog';
import { addKeys } from './add-keys';
import { databaseNameOf } from './attributes';
import { columnOfField } from './column-of-field';
import { emptyTable } from './empty-table';
import { foreignKeysOf } from './foreign-keys-of';
import { joinTablesOf } from './join-tables-of';
import { objectNameOf, Project, refuseRepeats } from './project';
import { type Block, mistake } from './syntax';
import { labelsOf } from './type-of-field';

/** What Prisma's migrations create for a schema. */
export function catalogOfPrisma(blocks: readonly Block[]): Catalog {
  const project = new Project(blocks);
  const models = project.all('model');
  refuseRepeats(models, (model) => {
    const { schema, name } = objectNameOf(model);
    return `The table ${schema === null ? name : `${schema}.${name}`}`;
  });

  const tables = models.map((model) => tableOf(model, project));
  const types = typesOf(project);
  const schemas = new Set([...tables, ...types].flatMap(({ schema }) => schema ?? []));
  return {
    dialect: project.provider.name === 'mongodb' ? 'generic' : project.provider.dialect,
    tables: [...tables, ...joinTablesOf(project)],
    sequences: [],
    types,
    domains: [],
    schemas: [...schemas].map((name) => ({ name, schema: null, quoted: true, properties: {} })),
    triggers: [],
    otherObjects: project.all('view').map((view) => ({ kind: 'view', ...objectNameOf(view) })),
    warnings: project.warnings,
  };
}

function tableOf(model: Block, project: Project): CatalogTable {
  const table = emptyTable(objectNameOf(model), model.span);
  if (model.comment) table.comment = model.comment;
  table.columns = columnsOf(model, project);
  addKeys(table, model, project);
  table.foreignKeys = foreignKeysOf(model, project);
  return table;
}

function columnsOf(block: Block, project: Project): CatalogColumn[] {
  const fields = project.storedFieldsOf(block);
  refuseRepeats(fields, (field) => `The column ${databaseNameOf(field)} of ${block.name}`);
  return fields.map((field) => columnOfField(field, project));
}

/** The enums, where the database makes them with CREATE TYPE. */
function typesOf(project: Project): CatalogType[] {
  const enums = project.all('enum');
  const empty = enums.find(({ fields }) => fields.length === 0);
  if (empty) throw mistake(`${empty.name} has no values.`, 'Give it at least one.', empty.span);
  if (project.provider.dialect !== 'postgres') return [];

  return enums.map((block) => ({
    ...objectNameOf(block),
    quoted: true,
    kind: 'enum',
    values: labelsOf(block),
    properties: {},
  }));
}
