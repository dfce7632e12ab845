// Compiles comparisons, `and`, `or`, `not` and `if … else`. In a check they follow SQL, where a
// comparison with null is unknown: it gives null, which does not fail the row.

import { Diagnostic } from '../../core/errors/diagnostic';
import type { Expression, Node } from '../../core/model/expression';
import { BOOLEAN, commonType } from '../../core/model/type';
import type { Value } from '../../core/values/value';
import { COMPARATORS, checkComparable, isTrue } from './comparisons';
import { type Compiled, constant, derived, type Scope, valueOfConstant } from './compiled';

/** The None in `x is None`. Compiling it as a literal would mark the whole column as nullable. */
const NONE = constant(null);

function compileOperand(node: Expression, scope: Scope): Compiled {
  return node.kind === 'literal' && node.value === null ? NONE : scope.compile(node);
}

/** Compiles a chain such as `a < b <= c`, which stops at the first comparison that is false. */
export function compileComparison(node: Node<'comparison'>, scope: Scope): Compiled {
  const { operators } = node;
  const operands = node.operands.map((operand) => compileOperand(operand, scope));
  for (const [i, operator] of operators.entries()) {
    checkComparable(operator, operands[i].type, operands[i + 1].type);
  }

  const tests = operators.map((operator) => COMPARATORS[operator]);
  const nullIsUnknown = operators.map(
    (_, i) => scope.isCheck && operands[i] !== NONE && operands[i + 1] !== NONE,
  );

  return derived(BOOLEAN, operands, (random, row) => {
    let left = operands[0].draw(random, row);
    let result: Value = true;
    for (let i = 0; i < tests.length; i++) {
      const right = operands[i + 1].draw(random, row);
      if (nullIsUnknown[i] && (left === null || right === null)) result = null;
      else if (!tests[i](left, right)) return false;
      left = right;
    }
    return result;
  });
}

/** Compiles `and` or `or`. As in Python, the result is the operand that decides it, or else the last. */
export function compileLogical(node: Node<'logical'>, scope: Scope): Compiled {
  const decidingTruth = node.operator === 'or';
  const operands: Compiled[] = [];
  for (const operand of node.operands) {
    const isSkipped = operands.some((earlier) => isAlways(earlier, decidingTruth));
    operands.push(requireIfReached(compileBranch(operand, scope), isSkipped));
  }
  const type = operands.map((operand) => operand.type).reduce(commonType);
  const { isCheck } = scope;

  return derived(type, operands, (random, row) => {
    let value: Value = null;
    let isUnknown = false;
    for (const operand of operands) {
      value = operand.draw(random, row);
      if (isCheck && value === null) isUnknown = true;
      else if (isTrue(value) === decidingTruth) return value;
    }
    return isUnknown ? null : value;
  });
}

export function compileNot(operand: Compiled, { isCheck }: Scope): Compiled {
  return derived(BOOLEAN, [operand], (random, row) => {
    const value = operand.draw(random, row);
    return isCheck && value === null ? null : !isTrue(value);
  });
}

export function compileConditional(node: Node<'conditional'>, scope: Scope): Compiled {
  // The parts are compiled in the order they are written, which numbers the references in them.
  const yesBranch = compileBranch(node.yes, scope);
  const test = scope.compile(node.test);
  const yes = requireIfReached(yesBranch, isAlways(test, false));
  const no = requireIfReached(compileBranch(node.no, scope), isAlways(test, true));

  return derived(commonType(yes.type, no.type), [test, yes, no], (random, row) => {
    const branch = isTrue(test.draw(random, row)) ? yes : no;
    return branch.draw(random, row);
  });
}

/** Whether an expression is a constant with this truth. Null is left out, since a check reads on after it. */
function isAlways(compiled: Compiled, truth: boolean): boolean {
  const value = compiled.constant ? valueOfConstant(compiled) : null;
  return value !== null && isTrue(value) === truth;
}

/** Constants are computed as they are compiled. One such as `1 / 0` is no mistake in a branch that is never taken. */
function compileBranch(node: Expression, scope: Scope): Compiled | Diagnostic {
  try {
    return scope.compile(node);
  } catch (error) {
    if (error instanceof Diagnostic && error.code === 'bad-value') return error;
    throw error;
  }
}

function requireIfReached(branch: Compiled | Diagnostic, isSkipped: boolean): Compiled {
  if (!(branch instanceof Diagnostic)) return branch;
  if (isSkipped) return NONE;
  throw branch;
}
