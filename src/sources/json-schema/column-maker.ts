import type { Schema } from '../../core/json-schema/schema';
import { nestedValue } from '../guess/value-recipe';
import type { Maker, Recipe, Slot } from './recipe';
import type { SchemaValues } from './schema-values';

/** The reaches that are tried in turn, for as long as the value grows and stays small enough. */
const REACHES = [1, 2, 3, 4, 6, 8, 12];
/** A column's own members and branches are worth this many times the usual size. */
const FIRST_LEVEL_ALLOWANCE = 10;
/** Some recipes are made for branches that fail, and so add nothing to a value's size. */
const EFFORT_PER_VALUE = 3;
const PROOF_DRAWS = 4;

/** Makes the members of a row: each as full as `maxSize` allows, and tried against its whole schema. */
export function columnMaker(values: SchemaValues, maxSize: number): Maker {
  const proven = new Map<Recipe, Recipe | undefined>();

  function fullest(schemas: readonly Schema[], slot: Slot): Recipe | undefined {
    let best: Recipe | undefined;
    for (const reach of REACHES) {
      const limit = best && !best.isEmpty ? maxSize : maxSize * FIRST_LEVEL_ALLOWANCE;
      const recipe = values.recipeWithin(limit * EFFORT_PER_VALUE, schemas, { ...slot, reach });
      if (!recipe || (recipe.size ?? 1) > limit) break;
      best = recipe;
      if (!recipe.isCut) break;
    }
    return best ?? values.recipeOf(schemas, { ...slot, reach: 0 });
  }

  /** Recipes are valid by construction. One that a trial shows not to be is validated in every row. */
  function prove(recipe: Recipe, schema: Schema): Recipe | undefined {
    const expression = nestedValue({ ...recipe, nullable: false });
    if (values.trials.passRate(expression, schema, PROOF_DRAWS) === 1) return recipe;
    const guarded = values.trials.guard(expression, schema);
    return guarded && { ...recipe, expression: guarded, type: undefined };
  }

  return {
    context: values.context,
    trials: values.trials,
    recipeOf(schemas, slot) {
      const recipe = fullest(schemas, slot.name === 'id' ? { ...slot, role: 'unique' } : slot);
      if (recipe && !proven.has(recipe)) proven.set(recipe, prove(recipe, { allOf: schemas }));
      return recipe && proven.get(recipe);
    },
  };
}
