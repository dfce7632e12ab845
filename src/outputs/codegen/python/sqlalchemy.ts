import type { SchemaTable } from '../../../core/model/schema';
import { stringLiteral } from '../names';
import type { Target } from '../target';
import { AlchemyModule } from './alchemy-module';
import { backPopulates, relationAnnotation, relationKeywords } from './alchemy-relationship';
import { AlchemyTable } from './alchemy-table';
import { type Relation, relationsOf, sidesOf } from './relations';
import { pythonCall } from './syntax';

/** Declarative models for the ORM of SQLAlchemy 2. */
export const sqlalchemy: Target = {
  name: 'sqlalchemy',
  options: ['singular', 'defaults', 'relationships'],
  convert(source, options) {
    const module = new AlchemyModule(source, options, {
      oldestVersion: 2,
      metadata: 'Base.metadata',
    });
    const relations = relationsOf(module);
    const classes = module.schema.tables.map((table) => classText(module, table, relations));
    return module.text(
      ['import sqlalchemy as sa', 'from sqlalchemy import orm'],
      ['class Base(orm.DeclarativeBase):\n    pass\n', ...classes],
    );
  },
};

function classText(
  module: AlchemyModule,
  table: SchemaTable,
  relations: readonly Relation[],
): string {
  const alchemy = new AlchemyTable(module, table);
  const lines = Array.from(module.attributes(table), ([column, name]) => {
    const annotation = `orm.Mapped[${module.annotation(column, table)}]`;
    return `${name}: ${annotation} = ${alchemy.columnCall('orm.mapped_column', column)}`;
  });
  const relationLines = sidesOf(table, relations).map((side) => {
    const keywords = relationKeywords(side, relations, module).map((pair) => pair.join('='));
    const call = pythonCall(
      'orm.relationship',
      stringLiteral(module.className(side.other)),
      backPopulates(side),
      ...keywords,
    );
    return `${side.name}: orm.Mapped[${relationAnnotation(side, module)}] = ${call}`;
  });
  return module.classText(table, 'Base', [
    ...alchemy.classSettings(),
    ...alchemy.mapperSettings(),
    '',
    ...lines,
    ...relationLines,
  ]);
}
