import type { SchemaTable } from '../../../core/model/schema';
import { Namespace } from '../names';
import type { Target } from '../target';
import { AlchemyModule } from './alchemy-module';
import { AlchemyTable } from './alchemy-table';
import { ginoLoader } from './gino-loader';
import { type Relation, relationsOf, sidesOf } from './relations';

/** Models for GINO, which is built on SQLAlchemy 1.3. */
export const gino: Target = {
  name: 'gino',
  options: ['singular', 'defaults', 'relationships'],
  convert(source, options) {
    const module = new AlchemyModule(source, options, {
      oldestVersion: 1.3,
      metadata: 'db',
    });
    const relations = relationsOf(module);
    const classes = module.schema.tables.map((table) => classText(module, table, relations));
    return module.text(
      ['import gino', 'import sqlalchemy as sa'],
      ['db = gino.Gino()\n', ...classes],
    );
  },
};

function classText(
  module: AlchemyModule,
  table: SchemaTable,
  relations: readonly Relation[],
): string {
  const alchemy = new AlchemyTable(module, table);
  const lines = Array.from(
    module.attributes(table),
    ([column, name]) => `${name} = ${alchemy.columnCall('db.Column', column)}`,
  );
  const sides = sidesOf(table, relations);
  const methods = new Namespace([
    ...module.attributes(table).values(),
    ...sides.map(({ name }) => name),
  ]);
  const loaders = sides.flatMap((side) =>
    ginoLoader(side, methods.claim(`with_${side.name}`, ''), table, module),
  );
  return module.classText(table, 'db.Model', [
    ...alchemy.classSettings(),
    '',
    ...lines,
    ...loaders,
  ]);
}
