// Shared by the sources whose values nest: Avro and JSON Schema.

import { Builder } from '../../core/model/builder';
import type { Expression } from '../../core/model/expression';
import { MAX_NESTING } from '../../core/model/limits';
import type { Column } from '../../core/model/model';
import type { Field, FieldIdentity, GuessContext } from './field';
import { generatorFor, typeSettingOf } from './generator';

/** How a value is made. `type` and `nullable` become settings of its column, if it has one. */
export interface ValueRecipe {
  readonly expression: Expression;
  readonly type?: string | undefined;
  readonly nullable?: boolean | undefined;
}

/** A member of a record or an object. At the top level, it becomes a column. */
export interface MemberRecipe {
  readonly field: FieldIdentity;
  readonly recipe: ValueRecipe;
  readonly description: string | undefined;
}

/** Types that refer to each other can stand for any number of values. */
export const MAX_NESTED_VALUES = 50_000;
/** Each level of a value takes several levels of an expression. */
export const MAX_VALUE_DEPTH = MAX_NESTING / 4;
const NULL_PERCENT = 10;

export function recipeFor(field: Field, context: GuessContext): ValueRecipe {
  return { expression: generatorFor(field, context), type: typeSettingOf(field) };
}

export function columnOfMember(member: MemberRecipe, isKey: boolean): Column {
  const { field, recipe, description } = member;
  return new Builder(field.span).column(field.name, recipe.expression, {
    key: (isKey && !recipe.nullable) || undefined,
    type: recipe.type,
    null: recipe.nullable ? NULL_PERCENT / 100 : undefined,
    description,
  });
}

export function dictOfMembers(members: readonly MemberRecipe[], build: Builder): Expression {
  return build.dict(members.map(({ field, recipe }) => [field.name, nestedValue(recipe)]));
}

/** An object with one made-up key, for a map whose keys are free. */
export function dictWithAnyKey(value: ValueRecipe, build: Builder): Expression {
  return { kind: 'dict', entries: [[build.call('word'), nestedValue(value)]], span: build.span };
}

/** A value inside a list or an object. No setting applies there, so it does its own rounding and nulls. */
export function nestedValue({ expression, type, nullable }: ValueRecipe): Expression {
  const build = new Builder(expression.span);
  const scale = /^decimal\(\d+,(\d+)/.exec(type ?? '')?.[1];
  const value = scale ? build.call('round', [expression, build.value(Number(scale))]) : expression;
  if (!nullable) return value;

  const isPresent = build.call('boolean', [build.value(100 - NULL_PERCENT)]);
  return build.conditional(isPresent, value, build.value(null));
}
