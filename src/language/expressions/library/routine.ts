// How a built-in function, method or attribute is declared. The other files of this folder are tables of them.

import type { Type } from '../../../core/model/type';
import type { Value } from '../../../core/values/value';

/** What is known of an argument before any row is made: its type, and its value if that is constant. */
export interface StaticArgument {
  readonly type: Type;
  readonly value?: Value;
}

/** A call's arguments in the order of the parameters. One that is left out is undefined. */
export type StaticArguments = readonly (StaticArgument | undefined)[];

/** A built-in function, or a method or attribute with its target as the first argument. */
export interface Routine {
  /**
   * The names of the parameters, such as `number ndigits?`, without a method's target. `?` marks an
   * optional one, and a last name with `*` takes any number of arguments.
   */
  readonly parameters: string;
  readonly returns: Type | ((args: StaticArguments) => Type);
  /** Computes the result. An argument that is left out is undefined, and `now` is the dataset's clock. */
  run(args: readonly Value[], types: readonly Type[], now: number): Value;
  /** Whether `run` is given null arguments. Otherwise a null argument makes the result null. */
  readonly takesNull?: boolean;
  /** Whether the result may be null when no argument is. */
  readonly givesNull?: boolean | ((args: StaticArguments) => boolean);
}

/** Routines by name. */
export type Routines = Readonly<Record<string, Routine>>;

/** Methods or attributes by the kind of their target's type, such as `date`. */
export type RoutinesByKind = Readonly<Record<string, Routines | undefined>>;

export function routine(
  parameters: string,
  returns: Routine['returns'],
  run: Routine['run'],
): Routine {
  return { parameters, returns, run };
}

interface Parameters {
  readonly named: readonly { readonly name: string; readonly isOptional: boolean }[];
  /** Whether any number of positional arguments may follow the named ones. */
  readonly takesMore: boolean;
}

export function parseParameters({ parameters }: Routine): Parameters {
  const words = parameters.split(' ').filter((word) => word !== '' && !word.endsWith('*'));
  return {
    named: words.map((word) => ({ name: word.replace('?', ''), isOptional: word.endsWith('?') })),
    takesMore: parameters.endsWith('*'),
  };
}
