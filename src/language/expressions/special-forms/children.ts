import { type Call, calleeOf, dottedName, type Expression } from '../../../core/model/expression';
import { CHILDREN_NAME } from '../../../core/model/known-calls';
import { listOfChildren } from '../../../core/model/type';
import { checkSize, sizeOf, type Value } from '../../../core/values/value';
import type { Children, Compiled, Scope } from '../compiled';
import { AGGREGATES } from '../library/aggregates';
import type { SpecialForm } from './special-form';

/** `children(lines.amount)`: what the rows that refer to this one hold. The planner finds those rows. */
export const CHILDREN: SpecialForm = {
  name: CHILDREN_NAME,
  signature: 'children(table.column, where=…, via=…)',
  summary:
    'Lists a column of the rows that refer to this row. With no column, it lists the rows as objects.',
  argumentsDescribeRow: false,
  allowsBareWords: false,
  fits: namesTable,
  compile: (call, scope) => asList(scope.children(call, 'values')),
};

function namesTable({ positional, keywords }: Call): boolean {
  const hasOwnOptions = keywords.every(({ name }) => name === 'where' || name === 'via');
  return positional.length === 1 && dottedName(positional[0]) !== undefined && hasOwnOptions;
}

function asList({ itemType, of }: Children): Compiled {
  return {
    type: listOfChildren(itemType),
    draw(_, row) {
      const items: Value[] = [];
      let size = 0;
      for (const item of of(row)) {
        size += Math.max(1, sizeOf(item));
        checkSize(size);
        items.push(item);
      }
      return items;
    },
  };
}

/** The call of `children` that an expression is, or that it is short for, as `lines.amount` is. */
export function childrenCallOf(node: Expression, scope: Scope): Call | undefined {
  if (node.kind === 'call') {
    const isChildren = calleeOf(node) === CHILDREN_NAME;
    return isChildren && !scope.customGenerators.has(CHILDREN_NAME) ? node : undefined;
  }
  if (node.kind !== 'attribute') return undefined;

  let root: Expression = node;
  while (root.kind === 'attribute') root = root.target;
  if (root.kind !== 'name' || !scope.isChildTable(root.name)) return undefined;

  const { span } = node;
  const callee: Expression = { kind: 'name', name: CHILDREN_NAME, span };
  return { kind: 'call', callee, positional: [node], keywords: [], span };
}

/**
 * Compiles a call such as `sum(lines.amount)` without making the list, so a parent may have any number of children.
 * Returns undefined for any other call.
 */
export function compileAggregateOfChildren(
  name: string,
  { positional, keywords }: Call,
  scope: Scope,
): Compiled | undefined {
  const aggregate = AGGREGATES.get(name);
  if (!aggregate || positional.length !== 1 || keywords.length > 0) return undefined;
  const call = childrenCallOf(positional[0], scope);
  if (!call) return undefined;

  const onlyCounts = name === 'len' || name === 'count';
  const { itemType, of } = scope.children(call, onlyCounts ? 'count' : 'values');
  const type = aggregate.typeFor(itemType);
  const reduce = aggregate.reducerFor(itemType);
  if (aggregate.givesNull) scope.note('nullable');
  return { type, draw: (_, row) => reduce(of(row)) };
}
