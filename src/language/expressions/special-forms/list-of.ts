import { Diagnostic } from '../../../core/errors/diagnostic';
import { identityOf } from '../../../core/json-schema/json-values';
import type { Call, Expression } from '../../../core/model/expression';
import { LIST_OF_NAME } from '../../../core/model/known-calls';
import { listOf } from '../../../core/model/type';
import { Random } from '../../../core/random/random';
import { checkSize, sizeOf, type Value } from '../../../core/values/value';
import { nameArguments, readArgument } from '../../../generators/bind';
import { checkBoundsInOrder } from '../../../generators/generator';
import { count, flag } from '../../../generators/parameters';
import { asInteger } from '../coerce';
import type { Compiled, Scope } from '../compiled';
import type { SpecialForm } from './special-form';

/** `list_of(word(), min=1, max=3)`: a list of random length, with a new draw for each item. */
export const LIST_OF: SpecialForm = {
  name: LIST_OF_NAME,
  signature: 'list_of(expression, min=0, max=4, unique=False)',
  summary: 'A list, each element drawn afresh. A unique list is shorter if the values run out.',
  argumentsDescribeRow: false,
  allowsBareWords: true,
  compile: compileListOf,
};

const DEFAULT_MAX_LENGTH = 4;
/** How many repeats in a row show that a unique list has used up its values, apart from a few for each item. */
const MAX_REPEATS = 20;
const REPEATS_PER_ITEM = 10;

function compileListOf(call: Call, scope: Scope): Compiled {
  const args = nameArguments(LIST_OF_NAME, ['expression', 'min', 'max', 'length', 'unique'], call);
  const itemNode = args.get('expression');
  if (!itemNode) {
    throw new Diagnostic(
      'missing-argument',
      'list_of needs an expression.',
      'Write it as list_of(word(), min=0, max=4).',
    );
  }

  const item = scope.compileRepeated(itemNode);
  const drawLength = compileLength(args, scope);
  const isUnique = readUnique(args.get('unique'), scope);
  scope.note('random');

  return {
    type: listOf(item.type),
    draw(random, row) {
      const length = drawLength(random, row);
      const items: Value[] = [];
      let size = 0;
      const seen = isUnique ? new Set<string>() : undefined;
      let repeats = 0;
      while (items.length < length && repeats < MAX_REPEATS + items.length * REPEATS_PER_ITEM) {
        const value = item.draw(random, row);
        seen?.add(identityOf(value));
        repeats = seen?.size === items.length ? repeats + 1 : 0;
        if (repeats > 0) continue;

        items.push(value);
        size += sizeOf(value);
        checkSize(size);
      }
      return items;
    },
  };
}

/** A list has the `length` that its row gives, or else one between `min` and `max`. */
function compileLength(
  args: ReadonlyMap<string, Expression>,
  scope: Scope,
): (random: Random, row: number) => number {
  const lengthNode = args.get('length');
  if (!lengthNode) {
    const { min, max } = readBounds(args.get('min'), args.get('max'), scope);
    return (random) => random.between(min, max);
  }
  if (args.has('min') || args.has('max')) {
    const message = 'list_of takes a length, or min and max, but not both.';
    throw new Diagnostic('bad-argument', message, 'Remove one.', lengthNode.span);
  }

  const compiled = scope.compile(lengthNode);
  return (random, row) => {
    const length = Math.max(0, asInteger(compiled.draw(random, row) ?? 0));
    checkSize(length);
    // The draw makes `length=3` give the same items as `min=3, max=3`.
    return random.between(length, length);
  };
}

function readUnique(node: Expression | undefined, scope: Scope): boolean {
  const value = node && scope.compile(node).draw(new Random(), 0);
  return readArgument(LIST_OF_NAME, 'unique', flag(false), value, scope.contextFor(undefined));
}

/**
 * Reads the shortest and the longest length. Known limit: a bound that is not a constant, as in
 * `max=n`, is evaluated once, for the first row. Evaluating it for each row would change seeded values.
 */
function readBounds(
  minNode: Expression | undefined,
  maxNode: Expression | undefined,
  scope: Scope,
): { min: number; max: number } {
  const minArgument = minNode && scope.compile(minNode);
  const maxArgument = maxNode && scope.compile(maxNode);
  const context = scope.contextFor(undefined);
  const random = new Random();

  const min = readArgument(LIST_OF_NAME, 'min', count(0), minArgument?.draw(random, 0), context);
  const maxParameter = count(Math.max(DEFAULT_MAX_LENGTH, min));
  const max = readArgument(
    LIST_OF_NAME,
    'max',
    maxParameter,
    maxArgument?.draw(random, 0),
    context,
  );
  checkBoundsInOrder(['min', min], ['max', max]);
  return { min, max };
}
