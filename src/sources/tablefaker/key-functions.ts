// tablefaker's own functions, which read other tables.

import type { Builder } from '../../core/model/builder';
import { type Expression, literalValueOf } from '../../core/model/expression';
import type { Rewrite, TakeArgument } from '../python/rewrite';
import type { TableScope } from './table-scope';

/** The position of `is_unique` among the arguments of `foreign_key`. */
export const IS_UNIQUE_POSITION = 6;

/** Turns `foreign_key("users", "id")` into a reference. */
export function rewriteForeignKey(take: TakeArgument, build: Builder): Expression | undefined {
  const table = literalValueOf(take(0, 'table_name') ?? take(0, 'parent_table'));
  const column = literalValueOf(take(1, 'column_name') ?? take(1, 'parent_column'));
  const settings = {
    distribution: distributionOf(take(2, 'distribution')),
    s: take(3, 'param'),
    by: take(4, 'parent_attr'),
    weights: take(5, 'weights'),
  };
  // This one is a setting of the column, and not of the reference.
  take(IS_UNIQUE_POSITION, 'is_unique');

  if (typeof table !== 'string' || typeof column !== 'string') return undefined;
  return build.ref(table, column, settings);
}

function distributionOf(argument: Expression | undefined): Expression | string | undefined {
  const name = literalValueOf(argument);
  if (name === 'uniform') return undefined;
  return name === 'weighted_parent' ? 'weighted' : argument;
}

/** The rewrite of `copy_from_fk("users", "user_id", "email")`, which reads from a parent's row. */
export function copyFromParent(scope: TableScope): Rewrite {
  return (take, build) => {
    const table = literalValueOf(take(0, 'parent_table'));
    const key = literalValueOf(take(1, 'fk_column'));
    const attribute = literalValueOf(take(2, 'parent_attr'));
    if (typeof table !== 'string' || typeof key !== 'string' || typeof attribute !== 'string') {
      return undefined;
    }

    // Earlier versions of tablefaker took the key first.
    const isTable = (name: string): boolean =>
      scope.configuration.tables.some((candidate) => candidate.name === name);
    if (!isTable(table) && isTable(key)) return scope.parentValue(key, table, attribute, build);
    return scope.parentValue(table, key, attribute, build);
  };
}
