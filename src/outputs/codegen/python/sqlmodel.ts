import type { SchemaTable } from '../../../core/model/schema';
import type { Target } from '../target';
import { AlchemyModule } from './alchemy-module';
import { backPopulates, relationAnnotation, relationKeywords } from './alchemy-relationship';
import { AlchemyTable } from './alchemy-table';
import { fieldArguments } from './pydantic';
import { isOptional } from './python-module';
import { type Relation, relationsOf, sidesOf } from './relations';
import { pythonCall, pythonDict } from './syntax';

/** Models for SQLModel, each of which is both a Pydantic model and a SQLAlchemy table. */
export const sqlmodel: Target = {
  name: 'sqlmodel',
  options: ['singular', 'defaults', 'relationships'],
  convert(source, options) {
    const module = new AlchemyModule(source, options, {
      oldestVersion: 2,
      metadata: 'sqlmodel.SQLModel.metadata',
    });
    const relations = relationsOf(module);
    const classes = module.schema.tables.map((table) => classText(module, table, relations));
    const imports = ['import sqlalchemy as sa', 'import sqlmodel'];
    if (relations.some(({ isOnlyPath }) => !isOnlyPath)) imports.push('from sqlalchemy import orm');
    return module.text(imports, classes);
  },
};

function classText(
  module: AlchemyModule,
  table: SchemaTable,
  relations: readonly Relation[],
): string {
  const alchemy = new AlchemyTable(module, table);
  const lines = Array.from(module.attributes(table), ([column, name]) => {
    // An identity is None until the database has numbered the row.
    const annotation = module.annotation(column, table, isOptional(column) || !!column.identity);
    const field = pythonCall(
      'sqlmodel.Field',
      column.identity ? 'default=None' : module.defaultArgument(column, table),
      ...fieldArguments(column),
      `sa_column=${alchemy.columnCall('sa.Column', column)}`,
    );
    return `${name}: ${annotation} = ${field}`;
  });
  const relationLines = sidesOf(table, relations).map((side) => {
    const entries = relationKeywords(side, relations, module).map(
      ([keyword, value]) => `"${keyword}": ${value}`,
    );
    const call = pythonCall(
      'sqlmodel.Relationship',
      backPopulates(side),
      entries.length > 0 && `sa_relationship_kwargs=${pythonDict(entries)}`,
    );
    return `${side.name}: ${relationAnnotation(side, module)} = ${call}`;
  });
  const settings = [...alchemy.classSettings(), ...alchemy.mapperSettings()];
  return module.classText(table, 'sqlmodel.SQLModel, table=True', [
    ...settings,
    '',
    ...lines,
    ...relationLines,
  ]);
}
