import { Diagnostic } from '../core/errors/diagnostic';
import { STRING, type Type } from '../core/model/type';
import type { Value } from '../core/values/value';
import type { Locale } from './locales/locale';
import type { PatternOrText } from './patterns/pattern';
import type { RowBirthday } from './row-birthday';
import type { RowEntity, Trait } from './row-entity';
import type { Sampler } from './sampler';

/** What a generator may know about the run and its column. */
export interface GeneratorContext extends RowBirthday {
  readonly locale: Locale;
  /** The run's clock, in milliseconds. */
  readonly now: number;
  /** The other generators, for arguments that name one. */
  readonly vocabulary: ReadonlyMap<string, Generator>;
  /** With `coherent=True`, the person and the region that the row describes. */
  readonly subject?: RowEntity | undefined;
}

/** One parameter of a generator, which reads its argument as a `T`. */
export interface Parameter<T> {
  /** What the parameter takes, to finish the sentence "digits must be …". */
  readonly expects: string;
  /** The default. A parameter without one is required. */
  readonly defaultValue: Value | undefined;
  /** Other keywords for the parameter. */
  readonly aliases?: readonly string[];
  /** Every value that the parameter takes, if they are few. */
  readonly choices?: readonly Value[] | undefined;
  /** Converts an argument. The result is undefined for one that the parameter does not take. */
  read(value: Value, context: GeneratorContext): T | undefined;
}

export type ParameterMap = Readonly<Record<string, Parameter<unknown>>>;

/** The arguments that `build` gets for these parameters. */
export type Arguments<P extends ParameterMap> = {
  readonly [Name in keyof P]: P[Name] extends Parameter<infer T> ? T : never;
};

/**
 * Which of a generator's arguments say what its values can be. Schemas made from a template use
 * this to describe the column, as with an enum for `choice(['a', 'b'])`.
 */
export type ValueRange<ParameterName = string> =
  /** Numbers between two arguments, both included. */
  | { readonly kind: 'bounds'; readonly low: ParameterName; readonly high: ParameterName }
  /** Items of the argument `list`. */
  | { readonly kind: 'choices'; readonly list: ParameterName }
  /** UUIDs as text, as long as the argument `form` has its default. */
  | { readonly kind: 'uuid'; readonly form: ParameterName };

/** A generator's one definition. Validation, `fakermaker list`, the docs and completion all read it. */
export interface Generator<P extends ParameterMap = ParameterMap> {
  readonly summary: string;
  /** The parameters, in the order in which they are passed without names. */
  readonly parameters: P;
  /** The type of the values, or how it follows from the types of the call's arguments. */
  readonly returns: Type | ((argumentTypes: Readonly<Record<string, Type | undefined>>) => Type);
  /** Arguments for an example, where some are required. */
  readonly example?: string;
  /** How the values relate to the row's person or region, with `coherent=True`. */
  readonly trait?: Trait | undefined;
  readonly range?: ValueRange<keyof P & string>;
  /** Makes the sampler: once for a column, or for each row if an argument varies. */
  build(args: Arguments<P>, context: GeneratorContext): Sampler | PatternOrText;
}

/** Generators by name. */
export type Topic = Readonly<Record<string, Generator>>;

/** Defines a generator. The types of `build`'s arguments are inferred from its parameters. */
export const generator = <P extends ParameterMap>(definition: Generator<P>): Generator =>
  definition as unknown as Generator;

/** A generator of strings that takes no arguments. */
export function textGenerator(
  summary: string,
  build: (context: GeneratorContext) => Sampler | PatternOrText,
  trait?: Trait,
): Generator {
  return { summary, parameters: {}, returns: STRING, trait, build: (_, context) => build(context) };
}

/** A generator of any type that takes no arguments. */
export function simpleGenerator(
  summary: string,
  returns: Type,
  build: (context: GeneratorContext) => Sampler,
  trait?: Trait,
): Generator {
  return { summary, parameters: {}, returns, trait, build: (_, context) => build(context) };
}

/** Throws the error for arguments that a generator cannot work with. */
export function refuseArguments(message: string, remedy: string): never {
  throw new Diagnostic('bad-argument', message, remedy);
}

/** Refuses a lower bound that is above its upper one. */
export function checkBoundsInOrder(
  low: readonly [name: string, value: number | bigint],
  high: readonly [name: string, value: number | bigint],
): void {
  if (low[1] > high[1]) {
    refuseArguments(
      `${low[0]} (${low[1]}) is greater than ${high[0]} (${high[1]}).`,
      'Swap them, or widen the range.',
    );
  }
}
