import { withSpan } from '../../core/errors/diagnostic';
import type { Call } from '../../core/model/expression';
import type { Type } from '../../core/model/type';
import type { Random } from '../../core/random/random';
import { buildSampler, nameArguments, readArgument } from '../../generators/bind';
import type { Generator, GeneratorContext, Parameter } from '../../generators/generator';
import { type Compiled, type Draw, type Scope, valueOfConstant } from './compiled';

/** An argument whose value differs from row to row, such as `max` in `random_int(max=stock)`. */
interface VaryingArgument {
  readonly name: string;
  readonly parameter: Parameter<unknown>;
  readonly draw: Draw;
}

export interface CompiledArguments {
  /** The checked value of each argument that is constant or left out, by name. */
  readonly fixed: Record<string, unknown>;
  readonly varying: VaryingArgument[];
  /** The type of each argument that the call has, by name. */
  readonly types: Record<string, Type>;
}

/**
 * Compiles a call of a built-in generator. With constant arguments its sampler is built once.
 * Otherwise it is built for each row.
 */
export function compileGeneratorCall(
  name: string,
  generator: Generator,
  call: Call,
  scope: Scope,
): Compiled {
  const context = scope.contextFor(generator, call);
  const args = compileArguments(name, generator, call, scope, context);
  const declaredType =
    typeof generator.returns === 'function' ? generator.returns(args.types) : generator.returns;

  if (args.varying.length > 0) {
    const draw = drawWithVaryingArguments(name, generator, args, context);
    scope.note('random');
    if (declaredType.kind === 'any') scope.note('nullable');
    return {
      type: declaredType,
      draw: context.subject ? scope.followRowEntity(context, draw) : draw,
    };
  }

  const sampler = buildSampler(generator, args.fixed, context);
  if (sampler.nullable) scope.note('nullable');
  if (sampler.isDerived) return { type: declaredType, draw: sampler.draw };

  scope.note(sampler.counter ? 'positional' : 'random');
  // A choice among floats that are all whole is still a float, though its sampler sees integers.
  const type = declaredType.kind === 'float' ? declaredType : (sampler.type ?? declaredType);
  const draw = scope.followRowEntity(context, (random, row) => sampler.draw(random, row));
  return { type, draw, sampler };
}

export function compileArguments(
  generatorName: string,
  generator: Pick<Generator, 'parameters'>,
  call: Call,
  scope: Scope,
  context: GeneratorContext,
): CompiledArguments {
  const keywords = call.keywords.map((keyword) => ({
    ...keyword,
    name: resolveAlias(keyword.name, generator),
  }));
  const parameterNames = Object.keys(generator.parameters);
  const nodes = nameArguments(generatorName, parameterNames, { ...call, keywords });

  const args: CompiledArguments = { fixed: {}, varying: [], types: {} };
  for (const [name, parameter] of Object.entries(generator.parameters)) {
    const node = nodes.get(name);
    const argument = node && scope.compile(node);
    if (argument) args.types[name] = argument.type;

    if (argument && !argument.constant) {
      args.varying.push({ name, parameter, draw: argument.draw });
    } else {
      args.fixed[name] = withSpan(node?.span ?? call.span, () => {
        const value = argument && valueOfConstant(argument);
        return readArgument(generatorName, name, parameter, value, context);
      });
    }
  }
  return args;
}

/** Finds the parameter of which a keyword is another name. Any other keyword stays as it is. */
function resolveAlias(keyword: string, { parameters }: Pick<Generator, 'parameters'>): string {
  const names = Object.keys(parameters);
  return names.find((name) => parameters[name].aliases?.includes(keyword)) ?? keyword;
}

/** Makes a draw that builds the sampler anew in each row. It gives null where an argument is null. */
function drawWithVaryingArguments(
  generatorName: string,
  generator: Generator,
  { fixed, varying }: CompiledArguments,
  context: GeneratorContext,
): Draw {
  // One object serves every row, and has all its keys from the start.
  const values = { ...fixed };
  for (const { name } of varying) values[name] = null;

  // An argument may read this column in an earlier row, which would overwrite `values`. So the
  // recursion holds each value until all of them are drawn.
  function fillFrom(index: number, random: Random, row: number): boolean {
    const { name, parameter, draw } = varying[index];
    const drawn = draw(random, row);
    if (drawn === null) return false;

    const value = readArgument(generatorName, name, parameter, drawn, context);
    if (index + 1 < varying.length && !fillFrom(index + 1, random, row)) return false;
    values[name] = value;
    return true;
  }

  return (random, row) =>
    fillFrom(0, random, row) ? buildSampler(generator, values, context).draw(random, row) : null;
}
