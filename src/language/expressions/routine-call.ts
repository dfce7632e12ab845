import { Diagnostic } from '../../core/errors/diagnostic';
import type { Call, Expression } from '../../core/model/expression';
import type { Type } from '../../core/model/type';
import type { Value } from '../../core/values/value';
import { nameArguments } from '../../generators/bind';
import {
  type Compiled,
  constant,
  type Draw,
  derived,
  type Scope,
  valueOfConstant,
} from './compiled';
import { parseParameters, type Routine, type StaticArgument } from './library/routine';

type CallArguments = Pick<Call, 'positional' | 'keywords'>;

/** One argument of a call, in the position of its parameter. */
interface Argument {
  /** Undefined for an optional argument that is left out. */
  readonly compiled: Compiled | undefined;
  /** Whether null in this argument makes the whole call null. */
  readonly spreadsNull: boolean;
}

/** An argument that must be drawn in each row. */
interface VaryingArgument {
  readonly index: number;
  readonly draw: Draw;
  readonly spreadsNull: boolean;
}

/** The optional parameters for which None means the default, as in `split(None)`. */
const NONE_MEANS_DEFAULT = ['sep', 'chars', 'default', 'tz', 'tzinfo', 'ndigits'];

/** Compiles a call of a built-in function, or of a method of `target`. */
export function compileRoutineCall(
  name: string,
  routine: Routine,
  call: CallArguments,
  scope: Scope,
  target?: Compiled,
): Compiled {
  const args = compileArguments(name, routine, call, scope);
  if (target) args.unshift({ compiled: target, spreadsNull: !routine.takesNull });

  const staticArgs = args.map(({ compiled }) => compiled && describeArgument(compiled));
  const type =
    typeof routine.returns === 'function' ? routine.returns(staticArgs) : routine.returns;
  const { givesNull } = routine;
  if (typeof givesNull === 'function' ? givesNull(staticArgs) : givesNull) scope.note('nullable');

  const isAlwaysNull = args.some((arg, i) => arg.spreadsNull && staticArgs[i]?.value === null);
  if (isAlwaysNull) return constant(null, type);

  const operands = args.map((arg) => arg.compiled).filter((compiled) => compiled !== undefined);
  return derived(type, operands, createDraw(routine, args, staticArgs, scope.now));
}

function compileArguments(
  name: string,
  routine: Routine,
  call: CallArguments,
  scope: Scope,
): Argument[] {
  const { named, takesMore } = parseParameters(routine);
  const positional = takesMore ? call.positional.slice(0, named.length) : call.positional;
  const extraNodes = call.positional.slice(positional.length);
  const parameterNames = named.map((parameter) => parameter.name);
  const nodes = nameArguments(name, parameterNames, { positional, keywords: call.keywords });

  const missing = named.find((parameter) => !parameter.isOptional && !nodes.has(parameter.name));
  if (missing) {
    const message = `${name} needs the argument ${missing.name}.`;
    throw new Diagnostic('missing-argument', message, 'Add it.');
  }

  const compileArgument = (node: Expression | undefined, noneMeansDefault: boolean): Argument => ({
    compiled: node && scope.compile(node),
    spreadsNull: !routine.takesNull && !noneMeansDefault,
  });
  const namedArgs = named.map((parameter) => {
    const noneMeansDefault = parameter.isOptional && NONE_MEANS_DEFAULT.includes(parameter.name);
    return compileArgument(nodes.get(parameter.name), noneMeansDefault);
  });
  return [...namedArgs, ...extraNodes.map((node) => compileArgument(node, false))];
}

function describeArgument(compiled: Compiled): StaticArgument {
  const { type } = compiled;
  return compiled.constant ? { type, value: valueOfConstant(compiled) } : { type };
}

/** Makes the function that runs in each row. The constants are filled in once, and a row draws only the rest. */
function createDraw(
  routine: Routine,
  args: readonly Argument[],
  staticArgs: readonly (StaticArgument | undefined)[],
  now: number,
): Draw {
  const types = staticArgs.map((arg) => arg?.type) as Type[];
  const constants = staticArgs.map((arg) => arg?.value) as Value[];
  const varying: VaryingArgument[] = [];
  for (const [index, { compiled, spreadsNull }] of args.entries()) {
    if (compiled && !compiled.constant) varying.push({ index, draw: compiled.draw, spreadsNull });
  }

  // With one varying argument nothing else is drawn before the call, so all rows can share one array.
  if (varying.length === 1 && !parseParameters(routine).takesMore) {
    const [{ index, draw, spreadsNull }] = varying;
    return (random, row) => {
      const value = draw(random, row);
      if (value === null && spreadsNull) return null;
      constants[index] = value;
      return routine.run(constants, types, now);
    };
  }

  return (random, row) => {
    const values = constants.slice();
    for (let i = 0; i < varying.length; i++) {
      const value = varying[i].draw(random, row);
      if (value === null && varying[i].spreadsNull) return null;
      values[varying[i].index] = value;
    }
    return routine.run(values, types, now);
  };
}
