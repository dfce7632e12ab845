// Compiles the unary and arithmetic operators.

import type { Arithmetic, Node } from '../../core/model/expression';
import { INTEGER } from '../../core/model/type';
import { type Compiled, constant, derived, type Scope, valueOfConstant } from './compiled';
import { throwWrongTypes } from './errors';
import { compileNot } from './logic';
import { operatorType, powerType } from './operator-types';
import { operatorFor } from './operators';

export function compileUnary(node: Node<'unary'>, scope: Scope): Compiled {
  const operand = scope.compile(node.operand);
  if (node.operator === 'not') return compileNot(operand, scope);

  // A sign multiplies by 1 or -1, which would repeat a string or a list instead of refusing it.
  if (operand.type.kind === 'string' || operand.type.kind === 'list') {
    throwWrongTypes(node.operator, operand.type);
  }
  return combine('*', operand, constant(node.operator === '-' ? -1 : 1, INTEGER));
}

export function compileBinary(node: Node<'binary'>, scope: Scope): Compiled {
  return combine(node.operator, scope.compile(node.left), scope.compile(node.right));
}

function combine(operator: Arithmetic, left: Compiled, right: Compiled): Compiled {
  const apply = operatorFor(operator, left.type, right.type);
  const type =
    operator === '**'
      ? powerType(left.type, right.type, right.constant ? valueOfConstant(right) : undefined)
      : operatorType(operator, left.type, right.type);
  return derived(type, [left, right], (random, row) =>
    apply(left.draw(random, row), right.draw(random, row)),
  );
}
