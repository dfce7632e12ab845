// The calls that code outside the language has to recognise. `Builder` makes them, with `ref`,
// `listOf` and `counter`.

import { type Call, calleeOf, type Expression } from './expression';

export const REFERENCE_NAME = 'ref';
export const CHILDREN_NAME = 'children';
export const LIST_OF_NAME = 'list_of';
export const ANY_OF_NAME = 'any_of';
export const VALID_NAME = 'valid';
export const COUNTER_NAME = 'row_id';

/** Whether an expression is a foreign key: a call such as `ref(customers.id)`. */
export function isReference(node: Expression | undefined): node is Call {
  return calleeOf(node) === REFERENCE_NAME;
}

/** Whether an expression lists the rows that refer to its own: a call such as `children(lines)`. */
export function isChildrenCall(node: Expression | undefined): node is Call {
  return calleeOf(node) === CHILDREN_NAME;
}

/** Whether an expression numbers the rows: a call such as `row_id(start=100)`. */
export function isCounter(node: Expression | undefined): node is Call {
  return calleeOf(node) === COUNTER_NAME;
}
