// Decides what a call calls. A name is tried in this order: the user's own generators, faker-js methods,
// special forms, built-in functions, generators, and last a method of the value before the dot.

import { Diagnostic } from '../../core/errors/diagnostic';
import { type Call, dottedName } from '../../core/model/expression';
import { CHILDREN_NAME } from '../../core/model/known-calls';
import type { CustomGenerator } from '../../generators/custom-generator';
import { wrapCustomGenerator } from '../../generators/external/external-generator';
import { fakerMethods } from '../../generators/external/faker-catalog';
import { findFakerGenerator } from '../../generators/external/faker-generator';
import { GENERATORS } from '../../generators/registry';
import { unknownGenerator } from '../../generators/unsupported';
import type { Compiled, Scope } from './compiled';
import { compileExternalCall } from './external-call';
import { compileGeneratorCall } from './generator-call';
import { AGGREGATE_FUNCTIONS, AGGREGATES } from './library/aggregates';
import { BUILTINS } from './library/builtins';
import { DATE_FUNCTIONS } from './library/date-functions';
import { MATH_FUNCTIONS } from './library/math-functions';
import { compileMethod } from './members';
import { equivalentOf } from './module-hints';
import { orderHintFor } from './order-hints';
import { compileRoutineCall } from './routine-call';
import { compileAggregateOfChildren } from './special-forms/children';
import { SPECIAL_FORMS } from './special-forms/registry';

/** Every built-in function by name, such as `len`, `math.sqrt` and `date.today`. */
export const FUNCTIONS = new Map(
  Object.entries({ ...BUILTINS, ...AGGREGATE_FUNCTIONS, ...MATH_FUNCTIONS, ...DATE_FUNCTIONS }),
);

export function compileCall(call: Call, scope: Scope): Compiled {
  const { callee } = call;
  if (callee.kind === 'value' && typeof callee.value === 'function') {
    const generator = wrapCustomGenerator(callee.value as CustomGenerator);
    return compileExternalCall(callee.value.name || 'The function', generator, call, scope);
  }

  const name = dottedName(callee) ?? '';
  const compiled = compileNamedCall(name, call, scope);
  if (compiled) return compiled;

  const equivalent = equivalentOf(name);
  if (equivalent && !scope.columnNames.includes(name.split('.')[0])) {
    throw new Diagnostic('unknown-name', `There is no ${name} here.`, equivalent);
  }
  if (callee.kind === 'attribute' && !isInModule(name, scope)) {
    return compileMethod(scope.compile(callee.target), callee.name, call, scope);
  }
  throw notCallable(name, call, scope);
}

function compileNamedCall(name: string, call: Call, scope: Scope): Compiled | undefined {
  const custom = scope.customGenerators.get(name);
  const external = custom ? wrapCustomGenerator(custom) : findFakerGenerator(name);
  if (external) return compileExternalCall(name, external, call, scope);

  if (meansColumn(name, call, scope)) return undefined;

  const form = SPECIAL_FORMS.get(name);
  if (form) return form.compile(call, scope);

  const aggregate = compileAggregateOfChildren(name, call, scope);
  if (aggregate) return aggregate;

  // `datetime.date(…)` is `date(…)` with its module's name.
  const routine = FUNCTIONS.get(name.replace(/^datetime\.(?=date|time)/, ''));
  const generator = GENERATORS.get(name);
  if (generator && (!routine || asksForGenerator(call))) {
    return compileGeneratorCall(name, generator, call, scope);
  }
  return routine && compileRoutineCall(name, routine, call, scope);
}

/** Whether a call is a line such as `count as copy`, which names another column and gives the function no list. */
function meansColumn(name: string, { positional, keywords }: Call, scope: Scope): boolean {
  const needsArguments = name === CHILDREN_NAME || AGGREGATES.has(name);
  const isOtherColumn = name !== scope.name && scope.columnNames.includes(name);
  return needsArguments && isOtherColumn && positional.length + keywords.length === 0;
}

const DATE_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/**
 * Tells the two meanings of `date` and `time` apart. With a pattern or no argument they are Python
 * Faker's generators, and with numbers they are Python's classes.
 */
function asksForGenerator({ positional: [first], keywords }: Call): boolean {
  if (!first) return !keywords.some(({ name }) => DATE_PARTS.includes(name));
  if (first.kind === 'literal' || first.kind === 'value') return typeof first.value === 'string';
  return first.kind === 'formatted';
}

const MODULES = ['math', 'date', 'time', 'datetime'];

/** Whether a dotted name is meant as a module's function, such as `math.sqr`, and not as a method of a value. */
function isInModule(name: string, scope: Scope): boolean {
  const [root, ...members] = name.split('.');
  if (scope.columnNames.includes(root)) return false;
  return root === 'faker' || (members.length === 1 && MODULES.includes(root));
}

/** Explains why nothing can be called by this name, which is empty if the callee has none. */
function notCallable(name: string, { callee }: Call, scope: Scope): Diagnostic {
  if (!name) {
    return new Diagnostic(
      'wrong-type',
      'This value is not a function.',
      'Remove the brackets, or add an operator before them.',
    );
  }
  if (scope.columnNames.includes(name) && name !== scope.name) {
    return new Diagnostic(
      'unknown-generator',
      `${name} is a column, but here it is read as a generator.`,
      `To copy the column, write (${name}).`,
      callee.span,
    );
  }
  if (name === 'check') {
    return new Diagnostic(
      'syntax',
      'check takes one test, on a line of its own.',
      'To compare two values, write == and not =.',
    );
  }

  const orderHint = orderHintFor(name);
  if (orderHint) {
    return new Diagnostic(
      'unknown-generator',
      `Unknown generator ${name}.`,
      orderHint,
      callee.span,
    );
  }

  const diagnostic = unknownGenerator(name, callableNames(scope));
  diagnostic.span = callee.span;
  return diagnostic;
}

function callableNames(scope: Scope): string[] {
  const fakerNames = [...fakerMethods().keys()].map((path) => `faker.${path}`);
  return [
    ...scope.customGenerators.keys(),
    ...GENERATORS.keys(),
    ...FUNCTIONS.keys(),
    ...SPECIAL_FORMS.keys(),
    ...fakerNames,
  ];
}
