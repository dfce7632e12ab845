import { Diagnostic } from '../../../core/errors/diagnostic';
import type { Call } from '../../../core/model/expression';
import { ANY_OF_NAME } from '../../../core/model/known-calls';
import { commonType } from '../../../core/model/type';
import { nameArguments } from '../../../generators/bind';
import { asInteger } from '../coerce';
import type { Compiled, Scope } from '../compiled';
import { throwBadValue } from '../errors';
import type { SpecialForm } from './special-form';

/** `any_of(email(), random_int())`: unlike `choice`, it computes only the expression that it picks. */
export const ANY_OF: SpecialForm = {
  name: ANY_OF_NAME,
  signature: 'any_of(expression, …, index=…)',
  summary: 'One of the expressions: at random, or the one at an index from 0.',
  argumentsDescribeRow: true,
  allowsBareWords: false,
  compile: compileAnyOf,
};

function compileAnyOf(call: Call, scope: Scope): Compiled {
  const indexNode = nameArguments(ANY_OF_NAME, ['index'], { ...call, positional: [] }).get('index');
  if (call.positional.length === 0) {
    throw new Diagnostic(
      'missing-argument',
      'any_of needs an expression.',
      'Write it as any_of(email(), phone_number()).',
    );
  }

  const branches = call.positional.map((node) => scope.compile(node));
  const type = branches.map((branch) => branch.type).reduce(commonType);
  if (!indexNode) {
    scope.note('random');
    return { type, draw: (random, row) => random.pick(branches).draw(random, row) };
  }

  const index = scope.compile(indexNode);
  return {
    type,
    draw(random, row) {
      const position = index.draw(random, row);
      if (position === null) return null;
      const branch =
        branches[asInteger(position)] ??
        throwBadValue(
          `any_of has no expression at index ${position}.`,
          `Give an index from 0 to ${branches.length - 1}.`,
        );
      return branch.draw(random, row);
    },
  };
}
