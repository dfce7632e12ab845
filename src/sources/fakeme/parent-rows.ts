import { getOrCreate } from '../../core/runtime/once';
import type { FakemeField, FakemeTable } from './fields';
import type { Relation, Relations } from './relations';

/**
 * In fakeme, the columns that a table takes from one parent come from the same row of it. So one
 * of them draws the row, and this gives that leader for each of the others. A parent's column that
 * is taken twice, as for a sender and a receiver, starts a second row.
 */
export function leadersOf(table: FakemeTable, relations: Relations): Map<FakemeField, FakemeField> {
  const relationOf = (field: FakemeField): Relation => relations.get(field) as Relation;
  const groupsByParent = new Map<string, FakemeField[][]>();
  for (const field of table.fields) {
    if (!relations.has(field) || field.type.kind === 'list') continue;
    const { table: parent, column } = relationOf(field);
    const groups = getOrCreate(groupsByParent, parent, () => []);
    const group = groups.find((members) =>
      members.every((member) => relationOf(member).column !== column),
    );
    if (group) group.push(field);
    else groups.push([field]);
  }

  const leaders = new Map<FakemeField, FakemeField>();
  for (const group of [...groupsByParent.values()].flat()) {
    // A null leader has no row to read from.
    const required = group.filter(({ nullable }) => !nullable);
    const candidates = required.length > 0 ? required : group;
    const leader = candidates.find((field) => relationOf(field).column === 'id') ?? candidates[0];
    for (const field of group) {
      if (field !== leader) leaders.set(field, leader);
    }
  }
  return leaders;
}
