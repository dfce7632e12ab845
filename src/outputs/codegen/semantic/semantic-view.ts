// A semantic model in Snowflake's YAML: each table's dimensions, time dimensions and facts, and the joins.

import type { SchemaColumn, SchemaTable } from '../../../core/model/schema';
import { pluralize } from '../../../core/text/count';
import { Namespace } from '../names';
import type { Target } from '../target';
import { asYaml, type YamlMap } from './as-yaml';
import { relationshipEntries } from './relationships';
import { sqlName } from './sql-name';
import { COLUMN_ROLES, type ViewColumn, type ViewTable } from './view';
import { isUniqueIn, viewOfSchema } from './view-of-schema';

function tableEntry(table: ViewTable, declared: SchemaTable): YamlMap {
  const path = declared.path.map(sqlName);
  const entries = table.columns.map((column, index) =>
    columnEntry(column, declared.columns[index], table, declared),
  );
  const groups = COLUMN_ROLES.map((role) => {
    const group = entries.filter((_, index) => table.columns[index].role === role);
    return [role, group.length > 0 ? group : undefined];
  });
  return {
    name: table.name,
    description: declared.description || `Logical table for ${table.name}`,
    base_table: {
      database: path.at(-3) || '<database>',
      schema: path.at(-2) || '<schema>',
      table: path.at(-1),
    },
    primary_key: table.primaryKey.length > 0 ? { columns: table.primaryKey } : undefined,
    ...Object.fromEntries(groups),
  };
}

function columnEntry(
  { name, sql, role, dataType, choices }: ViewColumn,
  declared: SchemaColumn,
  table: ViewTable,
  declaredTable: SchemaTable,
): YamlMap {
  const isDimension = role === 'dimensions';
  const isUnique = isDimension && isUniqueIn(declaredTable, [declared.name]);
  const listsChoices = isDimension && choices !== undefined;
  return {
    name,
    description: declared.description || `The ${name} column in ${table.name}`,
    expr: sql,
    data_type: dataType,
    unique: isUnique || undefined,
    sample_values: listsChoices ? choices : undefined,
    is_enum: listsChoices || undefined,
  };
}

export const semanticView: Target = {
  name: 'semantic-view',
  describesOnly: true,
  options: [],
  convert(source) {
    const schema = source.schema();
    const view = viewOfSchema(schema, source.warn);
    const firstName = view.tables[0]?.name ?? 'empty';
    return asYaml({
      name: new Namespace().claim(`${firstName}_semantic_model`, 'table_'),
      description: `Semantic model containing ${pluralize(view.tables.length, 'table')}`,
      tables: view.tables.map((table, index) => tableEntry(table, schema.tables[index])),
      relationships: view.relationships.length > 0 ? relationshipEntries(view) : undefined,
    });
  },
};
