import { fieldType, isListOfChildren, listOfChildren } from '../../core/model/type';
import type { Dict, List, Value } from '../../core/values/value';
import type { Compiled, Scope } from './compiled';
import { itemType } from './library/collections';

/**
 * Compiles a read of a column of a nested row, as in `items[0].amount`, or of a whole list of them, as in
 * `items.amount`. Returns undefined if the target is neither, or has no such column.
 */
export function compileField(target: Compiled, name: Value, scope: Scope): Compiled | undefined {
  const isManyRows = isListOfChildren(target.type);
  const type = fieldType(isManyRows ? itemType(target.type) : target.type, name);
  if (!type) return undefined;

  const readField = (object: Value): Value => (object as Dict | null)?.get(name) ?? null;
  if (!isManyRows) {
    scope.note('nullable');
    return { type, draw: (random, row) => readField(target.draw(random, row)) };
  }
  return {
    type: listOfChildren(type),
    draw: (random, row) => (target.draw(random, row) as List | null)?.map(readField) ?? null,
  };
}
