import type { SchemaTable } from '../../../core/model/schema';
import type { Target } from '../target';
import { AlchemyModule } from './alchemy-module';
import { AlchemyTable } from './alchemy-table';
import { indented } from './syntax';

/** Table objects for SQLAlchemy Core, without classes. */
export const sqlalchemyCore: Target = {
  name: 'sqlalchemy-core',
  options: ['defaults'],
  convert(source, options) {
    const module = new AlchemyModule(source, options, {
      oldestVersion: 1.4,
      metadata: 'metadata',
    });
    const tables = module.schema.tables.map((table) => tableText(module, table));
    return module.text(['import sqlalchemy as sa'], ['metadata = sa.MetaData()\n', ...tables]);
  },
};

function tableText(module: AlchemyModule, table: SchemaTable): string {
  const alchemy = new AlchemyTable(module, table);
  const args = [
    alchemy.nameLiteral(),
    'metadata',
    ...table.columns.map((column) => alchemy.columnCall('sa.Column', column)),
    ...alchemy.constraints(),
    ...alchemy.keywords().map(([keyword, value]) => `${keyword}=${value}`),
  ];
  const lines = args.map((argument) => `${argument},`);
  return `${module.variable(table.name)} = sa.Table(\n${indented(lines)})\n`;
}
