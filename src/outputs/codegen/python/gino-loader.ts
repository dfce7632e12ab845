import type { SchemaTable } from '../../../core/model/schema';
import type { PythonModule } from './python-module';
import type { RelationSide } from './relations';
import { pythonCall } from './syntax';

/** GINO has no `relationship()`. A side is an attribute, and a class method whose loader fills it through a join. */
export function ginoLoader(
  side: RelationSide,
  method: string,
  table: SchemaTable,
  module: PythonModule,
): string[] {
  const { relation, isChild, isList, name, other } = side;
  const { columns, references } = relation.key;
  const ownColumns = isChild ? columns : references;
  const otherColumns = isChild ? references : columns;
  const own = (column: string): string => `cls.${module.attribute(table, column)}`;

  const comparisons = ownColumns.map(
    (column, position) =>
      `${own(column)} == other.${module.attribute(other, otherColumns[position])}`,
  );
  const condition = comparisons.length > 1 ? pythonCall('sa.and_', ...comparisons) : comparisons[0];
  const rowKey = table.primaryKey.length > 0 ? table.primaryKey : ownColumns;
  const rows = isList ? pythonCall('cls.distinct', ...rowKey.map(own)) : 'cls';
  return [
    '',
    `${name} = ${isList ? 'RelatedRows()' : 'None'}`,
    '',
    '@classmethod',
    `def ${method}(cls):`,
    `    other = ${module.className(other)}.alias()`,
    `    return ${rows}.load(${name}=other.on(${condition}))`,
  ];
}
