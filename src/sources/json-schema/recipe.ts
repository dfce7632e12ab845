import type { Schema } from '../../core/json-schema/schema';
import type { Builder } from '../../core/model/builder';
import { calleeOf, type Expression, literalValueOf } from '../../core/model/expression';
import { ANY_OF_NAME } from '../../core/model/known-calls';
import type { Value } from '../../core/values/value';
import type { FieldIdentity, GuessContext } from '../guess/field';
import { nestedValue, type ValueRecipe } from '../guess/value-recipe';
import { expressionOf } from './expression-of';
import type { Trials } from './trials';

export interface Recipe extends ValueRecipe {
  /** About how many values it stands for. One, unless it says. */
  readonly size?: number;
  /** Whether a longer reach would have made more of it. */
  readonly isCut?: boolean;
  /** Whether it is an empty object or list. */
  readonly isEmpty?: boolean;
}

/** A value that is to be made. */
export interface Slot extends FieldIdentity {
  /** How many levels of objects and lists get their optional members. Below those, only what is required is made. */
  readonly reach: number;
  /** Whether it is an object inside another of its kind, which gets only its first few optional members. */
  readonly isRepeat?: boolean;
}

/** What the makers of each type share. */
export interface Maker {
  readonly context: GuessContext;
  readonly trials: Trials;
  /** Undefined if no value was found that meets all the schemas. */
  recipeOf(schemas: readonly Schema[], slot: Slot): Recipe | undefined;
}

/** The measures of a recipe that holds others. */
export function measuresOf(inner: readonly Recipe[]): { size: number; isCut: boolean } {
  const size = inner.reduce((sum, recipe) => sum + (recipe.size ?? 1), 1);
  return { size, isCut: inner.some((recipe) => recipe.isCut) };
}

export const isOnlyNull = ({ expression }: Recipe): boolean => literalValueOf(expression) === null;

/** A recipe for any one of several. Nulls among them get the usual small share. */
export function eitherOf(recipes: readonly Recipe[], build: Builder): Recipe | undefined {
  const filled = [...new Set(recipes)].filter((recipe) => !isOnlyNull(recipe));
  if (filled.length === 0) return recipes[0];
  const nullable = recipes.some((recipe) => recipe.nullable || isOnlyNull(recipe));
  if (filled.length === 1) return { ...filled[0], nullable };

  const branches = filled.map((recipe) => nestedValue({ ...recipe, nullable: false }));
  const constants = branches.map(constantsIn);
  const expression = constants.every((items) => items !== undefined)
    ? build.call('choice', [{ kind: 'list', items: constants.flat(), span: build.span }])
    : build.call(ANY_OF_NAME, branches);
  return {
    expression,
    nullable,
    ...measuresOf(filled),
    isEmpty: filled.every((recipe) => recipe.isEmpty),
  };
}

/** The values of a literal, or of an even choice among literals. */
function constantsIn(node: Expression): readonly Expression[] | undefined {
  if (literalValueOf(node) !== undefined) return [node];
  if (node.kind !== 'call' || calleeOf(node) !== 'choice' || node.keywords.length > 0)
    return undefined;
  const [list] = node.positional;
  return list?.kind === 'list' && list.items.every((item) => literalValueOf(item) !== undefined)
    ? list.items
    : undefined;
}

/** A recipe for any of some values. Undefined if there are none. */
export function recipeOfValues(values: readonly Value[], build: Builder): Recipe | undefined {
  return eitherOf(
    values.map((value) => ({ expression: expressionOf(value, build), size: 0 })),
    build,
  );
}
