// The parts of `relationship()`, which SQLAlchemy and SQLModel share.

import { getSchemaColumn } from '../../../core/model/schema';
import { stringLiteral } from '../names';
import { closesCycle } from './closes-cycle';
import type { PythonModule } from './python-module';
import type { Relation, RelationSide } from './relations';
import { pythonCall } from './syntax';

type Keyword = [keyword: string, value: string];

/** Writes the type of what a side holds. */
export function relationAnnotation(side: RelationSide, module: PythonModule): string {
  const model = stringLiteral(module.className(side.other));
  if (side.isList) return `typing.List[${model}]`;
  return side.isChild && !isNullable(side.relation) ? model : `typing.Optional[${model}]`;
}

/** Writes the argument that ties a side to the other. */
export function backPopulates({ relation, isChild }: RelationSide): string {
  return `back_populates=${stringLiteral(isChild ? relation.toChildren : relation.toParent)}`;
}

/** Lists the other keyword arguments of a side's `relationship()`. */
export function relationKeywords(
  side: RelationSide,
  relations: readonly Relation[],
  module: PythonModule,
): Keyword[] {
  const { relation, isChild } = side;
  const { key, child, isOnlyPath, isOneToOne } = relation;
  const keywords: Keyword[] = [];
  if (!isOnlyPath) keywords.push(['primaryjoin', joinCondition(side, module)]);
  if (!isChild && isOneToOne) keywords.push(['uselist', 'False']);
  if (!isChild) keywords.push(...deleteKeywords(relation));

  // Rows that refer to each other can only be inserted if one key is set afterwards.
  if (isNullable(relation) && closesCycle(key, child, module.schema)) {
    keywords.push(['post_update', 'True']);
  }

  const overlapping = relations
    .filter((other) => other !== relation && other.child === child)
    .filter((other) => other.key.columns.some((name) => key.columns.includes(name)))
    .flatMap(({ toParent, toChildren }) => [toParent, toChildren]);
  if (overlapping.length > 0) keywords.push(['overlaps', stringLiteral(overlapping.join(','))]);
  return keywords;
}

const isNullable = ({ key, child }: Relation): boolean =>
  key.columns.some((name) => getSchemaColumn(child, name).nullable);

/** Leaves a deleted parent's children to the key's own action. Otherwise the ORM would set their key to null. */
function deleteKeywords({ key }: Relation): Keyword[] {
  if (key.onDelete !== 'CASCADE') return [['passive_deletes', '"all"']];
  return [
    ['cascade', '"all"'],
    ['passive_deletes', 'True'],
  ];
}

/** Writes the join as a function, since it names classes that may be defined later. */
function joinCondition({ relation, isChild }: RelationSide, module: PythonModule): string {
  const { key, child, parent } = relation;
  const comparisons = key.columns.map((name, position) => {
    const foreign = `orm.foreign(${module.className(child)}.${module.attribute(child, name)})`;
    const referred = `${module.className(parent)}.${module.attribute(parent, key.references[position])}`;
    return isChild
      ? `${foreign} == orm.remote(${referred})`
      : `orm.remote(${foreign}) == ${referred}`;
  });
  return `lambda: ${comparisons.length > 1 ? pythonCall('sa.and_', ...comparisons) : comparisons[0]}`;
}
